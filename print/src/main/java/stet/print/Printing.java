package stet.print;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import stet.editor.command.Command;
import stet.editor.command.Invocation;
import stet.editor.command.Session;
import stet.editor.files.Opening;
import stet.editor.files.Saving;
import stet.editor.param.Address;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.prompt.Prompt;
import stet.editor.settings.PrintSetting;
import stet.editor.viewing.Configuring;
import stet.text.rope.Contents;

/** Commands that print and export. */
final class Printing {
    private static final Param<Path> TO = Param.path("to");
    private static final Param<Path> FILE = Param.path("file").optional();
    private static final Param<String> PRINTER = Param.text("printer").optional();
    private static final Param<Long> COPIES = Param.number("copies", 1, 999).orElse("1");
    private static final Param<Boolean> COLLATE = Param.flag("collate", true);
    private static final Param<String> SIDES =
            Param.word("sides", List.of("one", "two", "two-short-edge")).orElse("one");
    private static final Param<String> QUALITY =
            Param.word("quality", List.of("draft", "normal", "high")).orElse("normal");
    private static final Param<Boolean> DIALOG = Param.flag("dialog", false);

    static final List<Command> ALL = List.of(
            Command.named("print")
                    .with(
                            PRINTER,
                            COPIES,
                            Job.PAGES,
                            Job.SELECTION,
                            Job.EVERY,
                            DIALOG,
                            COLLATE,
                            SIDES,
                            QUALITY,
                            Job.LINES,
                            Job.FIRST_PAGE,
                            Job.FIRST_LINE,
                            FILE)
                    .asksWhenBare()
                    .suggesting(session -> Arguments.NONE.with(
                            Job.SELECTION, !session.view().selection().isEmpty()))
                    .does(Printing::print),
            Command.named("print-preview")
                    .with(Job.SELECTION, Job.LINES, Job.FIRST_PAGE, Job.FIRST_LINE)
                    .does((session, arguments) -> new Previewing(session, arguments).run()),
            Command.named("page-setup").does((session, arguments) -> session.run("settings page=printing")),
            Command.named("choose-printer").does((session, arguments) -> {
                List<String> names = printers(session);
                if (names.isEmpty()) {
                    throw SAID.failure("print.no-printer");
                }
                Palette.pick(session.dialogue(), NAMES.get("choose-printer"), names, name -> name, name -> "")
                        .ifPresent(name -> Configuring.set(session, PrintSetting.PRINTER, name, true));
            }),
            Command.named("export-pdf")
                    .with(TO)
                    .with(Job.PARAMS)
                    .suggesting(session -> beside(session, ".pdf"))
                    .does((session, arguments) -> export(
                            session, arguments, () -> make(session, arguments).bytes())),
            Command.named("export-html")
                    .with(TO, Job.SELECTION)
                    .suggesting(session -> beside(session, ".html"))
                    .does((session, arguments) -> export(
                            session,
                            arguments,
                            () -> Html.of(Job.of(session, arguments).copies().get(0)))));

    private Printing() {}

    private static Arguments beside(Session session, String ending) {
        return Arguments.NONE.with(
                TO, Opening.folder(session).resolve(session.document().name().replace('/', '-') + ending));
    }

    private static List<String> printers(Session session) {
        return session.dialogue().work(SAID.get("working"), progress -> Printers.names());
    }

    private static Job.Made make(Session session, Arguments arguments) {
        Job.Made made = session.dialogue().work(SAID.get("print.working"), Job.of(session, arguments)::make);
        if (!made.missing().isEmpty()) {
            session.dialogue().warn(SAID.get("print.no-glyph", String.join(" ", made.missing())));
        }
        return made;
    }

    /** A script replaces the file, as {@code -o} does, and a person is asked. Neither can overwrite an open document. */
    private static void export(Session session, Arguments arguments, Supplier<Contents> contents) {
        Path file = arguments.get(TO).toAbsolutePath();
        if (session.workspace().documentOn(file).isPresent()) {
            throw SAID.failure("save.copy-over-itself", file);
        }
        if (!session.dialogue().isInteractive()
                || !Files.exists(file)
                || session.dialogue().confirm(SAID.get("save.replace", file), "answer.replace")) {
            session.dialogue().remark(SAID.get("save.done", Address.shown(file)));
            Saving.writeFile(session, contents.get(), file);
        }
    }

    private static void print(Session session, Arguments arguments) {
        Printers.Order order = new Printers.Order(
                session.document().name(),
                arguments.find(PRINTER).orElse(session.settings().get(PrintSetting.PRINTER)),
                arguments.get(COPIES).intValue(),
                arguments.get(COLLATE),
                arguments.get(SIDES),
                arguments.get(QUALITY),
                arguments.get(DIALOG));
        if (arguments.has(FILE)) {
            export(
                    session,
                    Arguments.NONE.with(TO, arguments.get(FILE)),
                    () -> Printers.toFile(make(session, arguments), order));
        } else if (!printers(session).isEmpty()) {
            Job.Made made = make(session, arguments);
            if (session.dialogue()
                            .work(
                                    SAID.get("print.sending", SAID.count("pages", made.pages())),
                                    progress -> Printers.print(made, order, progress))
                    && made.missing().isEmpty()) {
                session.dialogue().remark(SAID.get("print.sent", SAID.count("pages", made.pages())));
            }
        } else if (!session.dialogue().isInteractive()) {
            throw SAID.failure("print.no-printer");
        } else if (session.dialogue()
                .ask(new Prompt.Question(
                        SAID.get("print.no-printer"), List.of(NAMES.get("export-pdf"), SAID.get("answer.cancel"))))
                .equals(Optional.of(0))) {
            Command pdf = session.setup().registry().named("export-pdf");
            session.ask(pdf, arguments).ifPresent(how -> session.run(new Invocation(pdf, how)));
        }
    }
}
