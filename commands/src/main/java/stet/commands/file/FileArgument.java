package stet.commands.file;

import static java.util.Objects.requireNonNull;
import static stet.commands.file.FileFeature.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import stet.commands.motion.GoToCommands;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.core.settings.EditSetting;
import stet.core.settings.FileFilter;
import stet.core.settings.Settings;
import stet.core.store.DocumentStore;
import stet.core.store.EncodingParams;
import stet.text.file.FileNames;
import stet.text.message.Messages;

/**
 * A file that someone has asked for. Opening it heeds the settings for that, which recovery and reloading do not.
 *
 * @param how any of the parameters of the command {@code open}
 */
public record FileArgument(Path file, Arguments how) {

    private static final int MOST_MATCHED = 10_000;

    /** Reads {@code FILE[:LINE[:COLUMN]]}, as compilers and grep print it. A file that really has such a name wins. */
    public static FileArgument parse(String argument) {
        if (argument.indexOf(':') >= 0 && !argument.matches("\\w+://[^/]*") && !exists(argument)) {
            Matcher parts = java.util.regex.Pattern.compile("(?s)(.+?):0*([1-9]\\d{0,17})(:\\d{1,18})?:?")
                    .matcher(argument);
            if (parts.matches()) {
                return new FileArgument(
                        Param.toPath(parts.group(1)),
                        Arguments.NONE.with(
                                GoToCommands.LINE, parts.group(2) + Objects.requireNonNullElse(parts.group(3), "")));
            }
        }
        return new FileArgument(Param.toPath(argument), Arguments.NONE);
    }

    /** The files that a name with wildcards stands for; or the name itself, if it has none or matches nothing. */
    public static List<String> expand(String name) {
        int slash = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1;
        String pattern = name.substring(slash);
        List<String> names = FileFilter.isWild(pattern) && !name.contains("://") && !exists(name)
                ? namesIn(Param.toPath(name.substring(0, slash)))
                : List.of();
        List<String> found = new ArrayList<>();
        for (String one : names) {
            if (FileFilter.matches(pattern, one)
                    && (pattern.startsWith(".") || !one.startsWith("."))
                    && Files.isRegularFile(Param.toPath(name.substring(0, slash) + one))) {
                found.add(name.substring(0, slash) + one);
            }
        }
        if (found.size() > MOST_MATCHED) {
            throw MESSAGES.failure("open.too-many", name, Messages.number(MOST_MATCHED));
        }
        Collections.sort(found);
        return found.isEmpty() ? List.of(name) : found;
    }

    private static boolean exists(String name) {
        try {
            return Files.exists(FileNames.parse(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<String> namesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> FileNames.written(requireNonNull(entry.getFileName())))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    public FileArgument with(Arguments more) {
        return new FileArgument(file, how.and(more));
    }

    public void open(Session session) {
        session.restrictedMode().check(file);
        boolean interactive = session.dialogue().isInteractive();
        boolean local = !new DocumentStore(session).locate(file).isRemote();
        boolean asBytesOrLocked = how.get(OpenCommands.READ_ONLY) || how.get(OpenCommands.HEX);
        if (interactive && session.offerFeatures(feature -> feature.opensInstead(session, file, asBytesOrLocked))) {
            return;
        }
        Settings settings = session.generalSettings();
        Path found = withExtension(settings);
        boolean fresh = session.workspace().documentOn(found.toAbsolutePath()).isEmpty();
        Optional<Arguments> chosen = fresh && interactive && local ? confirmed(session, found) : Optional.of(how);
        if (chosen.isEmpty()) {
            return;
        }
        OpenCommands.open(session, found, chosen.get());
        if (session.workspace().documentOn(found.toAbsolutePath()).isEmpty() && !local) {
            return;
        }
        for (Param<?> setting : OpenCommands.OWN_SETTINGS) {
            if (how.has(setting)) {
                session.setHere(setting, requireNonNull(how.written().get(setting.name())));
            }
        }
        if (fresh && session.document().isTidiable()) {
            if (settings.get(FileSetting.TRIM_ON_OPEN)) {
                EncodingCommands.trim(session);
            }
            if (settings.get(FileSetting.EXPAND_TABS_ON_OPEN)) {
                session.setHere(EditSetting.INSERT_SPACES, "true");
                session.run("tabs-to-spaces");
            }
            session.document().commit(null, 0);
        }
        if (fresh && interactive && !session.document().holdsBytes()) {
            Document document = session.document();
            session.tellFeatures(feature -> feature.openedByUser(session, document));
        }
        goToPlace(session);
        session.workspace().panel().setFocused(false);
    }

    private Path withExtension(Settings settings) {
        String name = String.valueOf(file.getFileName());
        String extensions = settings.get(FileSetting.DEFAULT_EXTENSIONS);
        if (extensions.isBlank() || Files.exists(file) || (name.contains(".") && !name.endsWith("."))) {
            return file;
        }
        return name.endsWith(".")
                ? file.resolveSibling(name.substring(0, name.length() - 1))
                : Stream.of(extensions.strip().split("[\\s,.]+", -1))
                        .map(extension -> Param.toPath(FileNames.written(file) + "." + extension))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElse(file);
    }

    /** How to open a file after any questions that the settings ask for, or nothing if the user backed out. */
    private Optional<Arguments> confirmed(Session session, Path found) {
        Settings settings = session.generalSettings();
        String name = String.valueOf(found.getFileName());
        if (Files.notExists(found) && settings.get(FileSetting.CONFIRM_NEW_FILE)) {
            int answer = ask(session, MESSAGES.get("open.create", found), "create", "choose-other");
            if (answer == 1) {
                session.run("open");
            }
            return Optional.of(how).filter(unused -> answer == 0);
        }
        FileSetting.BinaryFiles binary = settings.get(FileSetting.BINARY_FILES);
        boolean listed = settings.lists(FileSetting.HEX_EXTENSIONS, name);
        if (!how.has(OpenCommands.HEX)
                && !how.has(EncodingParams.ENCODING)
                && (listed || binary != FileSetting.BinaryFiles.TEXT)
                && Files.isRegularFile(found)
                && new DocumentStore(session).startOf(found).isBinary()) {
            int answer = listed || binary == FileSetting.BinaryFiles.HEX
                    ? 0
                    : ask(session, MESSAGES.get("open.binary", name), "as-hex", "as-text");
            return Optional.of(how.with(OpenCommands.HEX, answer == 0)).filter(unused -> answer < 2);
        }
        return Optional.of(how);
    }

    private static int ask(Session session, String question, String first, String second) {
        return session.dialogue()
                .ask(new Prompt.Question(
                        question,
                        Stream.of(first, second, "cancel")
                                .map(key -> MESSAGES.get("answer." + key))
                                .toList()))
                .orElse(2);
    }

    private void goToPlace(Session session) {
        if ((how.has(GoToCommands.LINE) || how.has(GoToCommands.COLUMN))
                && !session.document().holdsBytes()) {
            session.run(new Invocation(GoToCommands.GO_TO, how.only(List.of(GoToCommands.LINE, GoToCommands.COLUMN))));
        }
        if (how.has(OpenCommands.OFFSET)) {
            session.run(CommandCall.of("go-to-offset").and(how.only(List.of(OpenCommands.OFFSET))));
        }
        if (how.has(OpenCommands.FIND)) {
            session.run(CommandCall.of("find").and(how.only(List.of(OpenCommands.FIND))));
        }
    }
}
