package stet.commands.explorer;

import static stet.commands.explorer.ExplorerFeature.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import stet.commands.file.FileArgument;
import stet.commands.file.OpenCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.text.rope.Range;
import stet.text.rope.TextCursor;

/** Commands that follow a name in the text, or hand something to another program. Nothing goes through a shell. */
public final class LaunchCommands {
    private static final int LONGEST_NAME = 4096;
    private static final int PATIENCE_MILLIS = 700;
    private static final String ENDS_LINK = " \t\r\n\"'`<>";
    private static final String ENDS_NAME = ENDS_LINK + "()[]{},;|=";
    public static final String LINK =
            "(?i)(?:https?|ftps?|file)://\\S+|mailto:\\S+|www\\.[\\w-]+\\.\\S+|[\\w.%+-]{1,64}@[\\w-]+(?:\\.[\\w-]+){1,8}";
    private static final Param<String> WITH = Param.text("with").optional();
    private static final Param<String> TO = Param.text("to");
    private static final Param<Boolean> OUTSIDE = Param.flag("outside", false);

    public static final List<Command> ALL = List.of(
            Command.named("open-at-caret").jumps().with(OUTSIDE).does(LaunchCommands::openAtCaret),
            Command.named("open-link").with(TO).does((session, arguments) -> openLink(session, arguments.get(TO))),
            Command.named("open-outside").with(OpenCommands.PATH, WITH).does(LaunchCommands::openOutside),
            Command.named("open-with")
                    .with(Param.text("with"), OpenCommands.PATH)
                    .does(LaunchCommands::openOutside),
            Command.named("show-folder")
                    .with(OpenCommands.PATH)
                    .does((session, arguments) -> launch(
                            session,
                            openerOf(session),
                            FolderCommands.folderIn(session, arguments).toString())));

    private LaunchCommands() {}

    private static void openOutside(Session session, Arguments arguments) {
        for (Path file : FolderCommands.targets(session, arguments)) {
            launch(session, arguments.find(WITH).map(LaunchCommands::words).orElse(openerOf(session)), file.toString());
        }
    }

    /** A program and its arguments, with spaces between them unless the whole names a file. */
    private static List<String> words(String program) {
        return Files.isRegularFile(Param.toPath(program))
                ? List.of(Param.toPath(program).toAbsolutePath().toString())
                : List.of(program.strip().split("\\s+", -1));
    }

    /** Hands an absolute path or a link to the system. */
    public static void hand(Session session, String target) {
        launch(session, openerOf(session), target);
    }

    private static List<String> openerOf(Session session) {
        String own = session.settings().get(ExplorerSetting.OPENER);
        String os = System.getProperty("os.name", "");
        return words(
                !own.isBlank()
                        ? own
                        : os.startsWith("Mac")
                                ? "open"
                                : os.startsWith("Windows") ? "rundll32 url.dll,FileProtocolHandler" : "xdg-open");
    }

    /** {@code target} is an absolute path or a link, so it cannot be taken for an option. */
    private static void launch(Session session, List<String> program, String target) {
        List<String> command =
                Stream.concat(program.stream(), Stream.of(target)).toList();
        session.dialogue().work(MESSAGES.get("open.working", target), progress -> {
            try {
                Process process = new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                process.getOutputStream().close();
                if (process.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS) && process.exitValue() != 0) {
                    throw MESSAGES.failure("launch.failed", command.get(0), target, process.exitValue());
                }
                return process;
            } catch (IOException | InterruptedException e) {
                throw MESSAGES.failure("launch.missing", command.get(0));
            }
        });
    }

    /** Opens the selected name or the one at the caret, from beside the document or from the working folder. */
    private static void openAtCaret(Session session, Arguments arguments) {
        Matcher remote = java.util.regex.Pattern.compile("(?:s?ftp|ftps)://(?:\\([^)]+\\))?[^\\s\"'<>]*[^\\s\"'<>.,;)]")
                .matcher(around(session, "\r\n"));
        String near = around(session, ENDS_LINK);
        while (remote.find() && !arguments.get(OUTSIDE)) {
            if (remote.group().contains(near) || near.contains(remote.group())) {
                FileArgument.parse(remote.group()).open(session);
                return;
            }
        }
        String written = around(session, ENDS_NAME);
        Path beside = session.document()
                .path()
                .map(Path::toAbsolutePath)
                .map(Path::getParent)
                .orElse(session.workspace().folder());
        for (String name :
                List.of(written, written.replaceAll("[.:!?]+$", ""), written.replaceAll("(:\\d+(:\\d+)?):.*", "$1"))) {
            FileArgument argument = FileArgument.parse(name.contains("://") ? "" : name);
            for (Path file : List.of(
                    beside.resolve(argument.file()),
                    session.workspace().folder().resolve(argument.file()))) {
                if (Files.isRegularFile(file) && arguments.get(OUTSIDE)) {
                    run(session, file);
                    return;
                }
                if (Files.isRegularFile(file)) {
                    new FileArgument(file, argument.how()).open(session);
                    return;
                }
            }
        }
        Matcher link = java.util.regex.Pattern.compile(LINK).matcher(around(session, ENDS_LINK));
        if (!link.find()) {
            throw MESSAGES.failure(written.isEmpty() ? "at-caret.no-name" : "at-caret.missing", written);
        }
        String found = link.group();
        // A closing bracket belongs to the link only if it closes one of the link's own.
        while (found.matches(".*[.,;:!?\\]]")
                || (found.endsWith(")")
                        && found.replace(")", "").length()
                                < found.replace("(", "").length())) {
            found = found.substring(0, found.length() - 1);
        }
        hand(session, withScheme(found));
    }

    /** A program is run only after a question that names it. Any other file goes to the opener. */
    private static void run(Session session, Path file) {
        List<String> answers = List.of(MESSAGES.get("answer.cancel"), MESSAGES.get("answer.run"));
        if (File.separatorChar != '/' || !Files.isExecutable(file)) {
            launch(session, openerOf(session), file.toString());
        } else if (session.dialogue()
                .ask(new Prompt.Question(MESSAGES.get("launch.question", file), answers))
                .equals(Optional.of(1))) {
            launch(session, List.of(), file.toString());
        }
    }

    private static String around(Session session, String ends) {
        Range range = session.view().selection().primary();
        TextCursor cursor = session.geometry().cursor();
        LongPredicate within = at -> cursor.byteAt(at) > 0 && ends.indexOf(cursor.byteAt(at)) < 0;
        long from = range.from();
        long to = range.to();
        while (range.isEmpty() && to - from < LONGEST_NAME && within.test(from - 1)) {
            from--;
        }
        while (range.isEmpty() && to - from < LONGEST_NAME && within.test(to)) {
            to++;
        }
        return cursor.text().string(from, Math.min(to, from + LONGEST_NAME)).strip();
    }

    /** Takes a file, or the first web or mail address in some text. */
    private static void openLink(Session session, String text) {
        Matcher link = java.util.regex.Pattern.compile("(?:" + LINK + ")(?:\\?[^<>]*)?")
                .matcher(text.replace(">", "").replace('<', ' '));
        if (!text.contains("://") && !text.isBlank() && Files.exists(Param.toPath(text))) {
            hand(session, Param.toPath(text).toAbsolutePath().toString());
        } else if (link.find()) {
            hand(session, withScheme(link.group().strip().replace(" ", "%20")));
        } else {
            throw MESSAGES.failure("link.none", text);
        }
    }

    private static String withScheme(String link) {
        return link.matches("(?i)(https?|ftps?|file|mailto):.*")
                ? link
                : link.contains("@") ? "mailto:" + link : "https://" + link;
    }
}
