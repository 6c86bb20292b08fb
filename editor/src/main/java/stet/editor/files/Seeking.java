package stet.editor.files;

import static stet.editor.Strings.SAID;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.param.Arguments;
import stet.editor.param.Completion;
import stet.editor.prompt.Palette;
import stet.editor.settings.RecentFiles;
import stet.text.column.Escapes;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Commands that open a file without its whole name being typed. */
public final class Seeking {
    private static final int MOST_LISTED = 100_000;
    private static final int LONGEST_NAME = 4096;
    private static final String ENDS_NAME = " \t\r\n\"'`<>()[]{},;|=";

    public static final List<Command> ALL = List.of(
            Command.named("quick-open").does((session, arguments) -> {
                Path root = projectOf(Opening.folder(session));
                List<Path> files =
                        session.dialogue().work(SAID.get("quick-open.working"), progress -> filesUnder(root, progress));
                pick(
                        session,
                        SAID.get(
                                files.size() < MOST_LISTED ? "quick-open.title" : "quick-open.too-many",
                                root,
                                Messages.number(MOST_LISTED)),
                        root,
                        files);
            }),
            Command.named("open-recent").does((session, arguments) -> {
                List<Path> files = recent(session).map(RecentFiles::read).orElse(List.of());
                pick(
                        session,
                        SAID.get("recent.title"),
                        Path.of(""),
                        files.stream().filter(Files::exists).toList());
            }),
            Command.named("clear-recent")
                    .does((session, arguments) -> recent(session).ifPresent(list -> list.add(List.of(), 0))),
            Command.named("reopen-closed")
                    .availableWhen(session -> !session.workspace().closed().isEmpty())
                    .does((session, arguments) -> Optional.ofNullable(
                                    session.workspace().closed().poll())
                            .ifPresent(closed -> {
                                Opening.open(session, closed.file());
                                session.view()
                                        .select(Range.caret(Math.min(
                                                closed.caret(),
                                                session.view().text().length())));
                            })),
            Command.named("open-at-caret").does((session, arguments) -> openAtCaret(session)));

    private Seeking() {}

    static Optional<RecentFiles> recent(Session session) {
        return Optional.ofNullable(session.setup().recent());
    }

    /** The nearest folder above that is a Git checkout, or else the folder itself. */
    private static Path projectOf(Path folder) {
        for (Path above = folder.normalize(); above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return above;
            }
        }
        return folder.normalize();
    }

    /** Nearer files first, leaving out hidden folders and those behind links. */
    private static List<Path> filesUnder(Path root, Progress progress) {
        List<Path> files = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(root));
        while (!folders.isEmpty() && files.size() < MOST_LISTED) {
            progress.check();
            try (Stream<Path> entries = Files.list(folders.remove())) {
                entries.sorted().forEach(entry -> {
                    if (!Files.isDirectory(entry)) {
                        files.add(root.relativize(entry));
                    } else if (!String.valueOf(entry.getFileName()).startsWith(".") && !Files.isSymbolicLink(entry)) {
                        folders.add(entry);
                    }
                });
            } catch (IOException | UncheckedIOException e) {
                // A folder that cannot be read has nothing that could be opened.
            }
        }
        return files.subList(0, Math.min(files.size(), MOST_LISTED));
    }

    private static void pick(Session session, String title, Path root, List<Path> files) {
        List<Palette.Entry> entries = new ArrayList<>();
        for (Path file : files) {
            String folder = Escapes.visible(Objects.toString(file.getParent(), ""));
            entries.add(new Palette.Entry(
                    file.toString(),
                    Escapes.visible(String.valueOf(file.getFileName())),
                    "",
                    Escapes.visible(file.toString()),
                    folder));
        }
        session.dialogue()
                .ask(new Palette(Escapes.visible(title), entries, typed -> new Completion(typed, List.of())))
                .ifPresent(chosen -> Opening.open(session, root.resolve(chosen)));
    }

    /** Opens the selected name or the one at the caret, from beside the document or from the current folder. */
    private static void openAtCaret(Session session) {
        Range range = session.view().selection().primary();
        TextCursor cursor = session.geometry().cursor();
        long from = range.from();
        long to = range.to();
        while (range.isEmpty() && to - from < LONGEST_NAME && isInName(cursor.byteAt(from - 1))) {
            from--;
        }
        while (range.isEmpty() && to - from < LONGEST_NAME && isInName(cursor.byteAt(to))) {
            to++;
        }
        String written =
                cursor.text().string(from, Math.min(to, from + LONGEST_NAME)).strip();
        for (String name :
                List.of(written, written.replaceAll("[.:!?]+$", ""), written.replaceAll("(:\\d+(:\\d+)?):.*", "$1"))) {
            FileArgument argument = FileArgument.parse(name);
            for (Path file : List.of(Opening.folder(session).resolve(argument.file()), argument.file())) {
                if (Files.isRegularFile(file)) {
                    new FileArgument(file, argument.place()).open(session, Arguments.NONE);
                    return;
                }
            }
        }
        throw SAID.failure(written.isEmpty() ? "at-caret.no-name" : "at-caret.missing", written);
    }

    private static boolean isInName(int b) {
        return b > 0 && ENDS_NAME.indexOf(b) < 0;
    }
}
