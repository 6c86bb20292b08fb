package stet.print;

import static stet.print.PrintFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import stet.commands.file.OpenCommands;
import stet.commands.preferences.SettingCommands;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.prompt.Prompt;
import stet.core.store.DocumentStore;
import stet.text.rope.Contents;

/** Commands that print and export. */
final class PrintCommands {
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
                            PrintJob.PAGES,
                            PrintJob.SELECTION,
                            PrintJob.EVERY,
                            DIALOG,
                            COLLATE,
                            SIDES,
                            QUALITY,
                            PrintJob.LINES,
                            PrintJob.FIRST_PAGE,
                            PrintJob.FIRST_LINE,
                            FILE)
                    .asksWhenBare()
                    .suggesting(session -> Arguments.NONE.with(
                            PrintJob.SELECTION, !session.view().selection().isEmpty()))
                    .does(PrintCommands::print),
            Command.named("print-preview")
                    .with(PrintJob.SELECTION, PrintJob.LINES, PrintJob.FIRST_PAGE, PrintJob.FIRST_LINE)
                    .does((session, arguments) -> new PreviewCommand(session, arguments).run()),
            Command.named("page-setup").does((session, arguments) -> session.run("settings page=printing")),
            Command.named("choose-printer").does((session, arguments) -> {
                List<String> names = printers(session);
                if (names.isEmpty()) {
                    throw MESSAGES.failure("print.no-printer");
                }
                Palette.pick(session.dialogue(), session.names().get("choose-printer"), names, name -> name, name -> "")
                        .ifPresent(name -> SettingCommands.set(session, PrintSetting.PRINTER, name, true));
            }),
            Command.named("export-pdf")
                    .with(TO)
                    .with(PrintJob.PARAMS)
                    .suggesting(session -> beside(session, ".pdf"))
                    .does((session, arguments) -> export(
                            session, arguments, () -> make(session, arguments).bytes())),
            Command.named("export-html")
                    .inMenu("printing")
                    .with(TO, PrintJob.SELECTION)
                    .suggesting(session -> beside(session, ".html"))
                    .does((session, arguments) -> export(
                            session,
                            arguments,
                            () -> Html.of(
                                    PrintJob.of(session, arguments).copies().get(0)))));

    private PrintCommands() {}

    private static Arguments beside(Session session, String ending) {
        return Arguments.NONE.with(
                TO,
                OpenCommands.folder(session).resolve(session.document().name().replace('/', '-') + ending));
    }

    private static List<String> printers(Session session) {
        return session.dialogue().work(MESSAGES.get("working"), progress -> Printers.names());
    }

    private static PrintJob.Made make(Session session, Arguments arguments) {
        PrintJob.Made made =
                session.dialogue().work(MESSAGES.get("print.working"), PrintJob.of(session, arguments)::make);
        if (!made.missing().isEmpty()) {
            session.dialogue().warn(MESSAGES.get("print.no-glyph", String.join(" ", made.missing())));
        }
        return made;
    }

    /** A script replaces the file, as {@code -o} does, and a person is asked. Neither can overwrite an open document. */
    private static void export(Session session, Arguments arguments, Supplier<Contents> contents) {
        Path file = arguments.get(TO).toAbsolutePath();
        if (session.workspace().documentOn(file).isPresent()) {
            throw MESSAGES.failure("save.copy-over-itself", file);
        }
        if (!session.dialogue().isInteractive()
                || !Files.exists(file)
                || session.dialogue().confirm(MESSAGES.get("save.replace", file), MESSAGES.get("answer.replace"))) {
            session.dialogue().remark(MESSAGES.get("save.done", Address.shown(file)));
            new DocumentStore(session).locate(file).write(contents.get());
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
            PrintJob.Made made = make(session, arguments);
            if (session.dialogue()
                            .work(
                                    MESSAGES.get("print.sending", MESSAGES.count("pages", made.pages())),
                                    progress -> Printers.print(made, order, progress))
                    && made.missing().isEmpty()) {
                session.dialogue().remark(MESSAGES.get("print.sent", MESSAGES.count("pages", made.pages())));
            }
        } else if (!session.dialogue().isInteractive()) {
            throw MESSAGES.failure("print.no-printer");
        } else if (session.dialogue()
                .ask(new Prompt.Question(
                        MESSAGES.get("print.no-printer"),
                        List.of(session.names().get("export-pdf"), MESSAGES.get("answer.cancel"))))
                .equals(Optional.of(0))) {
            Command pdf = session.setup().registry().named("export-pdf");
            session.ask(pdf, arguments).ifPresent(how -> session.run(new Invocation(pdf, how)));
        }
    }
}
