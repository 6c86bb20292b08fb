package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import stet.commands.motion.GoToCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Param;
import stet.core.view.Popup;
import stet.core.view.View;
import stet.core.workspace.Pane;
import stet.core.workspace.Workspace;
import stet.macro.boxer.BoxerFunctions;
import stet.macro.play.Macro;
import stet.macro.play.MacroEditBuffer;
import stet.macro.play.Playback;
import stet.macro.play.SourceFailure;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** Commands for the macro that is being written in the active document. */
public final class MacroDebugCommands {
    private static final Param<String> GROUP = Param.word(
                    "group", List.of("all", "editor", "macro", "string", "math", "language"))
            .orElse("all");
    private static final Param<Debugger.Until> UNTIL = Param.choice("until", Debugger.Until.NEXT_LINE);

    public static final List<Command> ALL = List.of(
            inSource("check-macro").does((session, arguments) -> {
                compile(session);
                session.dialogue()
                        .report(MESSAGES.get("macro.sound", session.document().name()));
            }),
            inSource("run-this-macro").does((session, arguments) -> {
                Macro macro = compile(session);
                turnToSubject(session, false);
                Playback.run(session, macro);
            }),
            Command.named("debug-macro", Access.EDITOR)
                    .with(UNTIL)
                    .availableWhen(session -> Debugger.of(session).isOn() || isBoxer(session))
                    .does((session, arguments) -> Debugger.of(session).go(arguments.get(UNTIL))),
            Command.named("halt-macro", Access.EDITOR)
                    .availableWhen(session -> Debugger.of(session).isOn())
                    .does((session, arguments) -> Debugger.of(session).halt()),
            Command.named("toggle-breakpoint", Access.EDITOR)
                    .availableWhen(MacroDebugCommands::isBoxer)
                    .does((session, arguments) -> Debugger.toggleBreakpoint(session)),
            Command.named("clear-breakpoints", Access.EDITOR)
                    .availableWhen(MacroDebugCommands::isBoxer)
                    .does((session, arguments) -> session.document()
                            .setMarks(session.document().marks().without(Debugger::isBreakpoint))),
            Command.named("macro-functions", Access.EDITOR)
                    .with(GROUP)
                    .does((session, arguments) ->
                            session.workspace().panel().show(new FunctionPanel(session, arguments.get(GROUP)))),
            Command.named("function-help", Access.EDITOR)
                    .inMenu("this-macro")
                    .availableWhen(MacroDebugCommands::isBoxer)
                    .does((session, arguments) -> {
                        Range word = session.geometry()
                                .words()
                                .around(session.view().selection().primary().head());
                        String name = session.view().text().string(word.from(), Math.min(word.to(), word.from() + 100));
                        BoxerFunctions.Topic topic = BoxerFunctions.topics(session.setup()).stream()
                                .filter(one -> one.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow(() -> BoxerFunctions.unknown(name));
                        session.view().setPopup(Popup.tip(word.from(), List.of(topic.usage(), topic.help()), -1));
                    }));

    private MacroDebugCommands() {}

    private static Command.Builder inSource(String name) {
        return Command.named(name, Access.EDITOR)
                .availableWhen(session -> Dialect.of(session.document().name()).isPresent());
    }

    private static boolean isBoxer(Session session) {
        return Dialect.of(session.document().name()).equals(Optional.of(Dialect.BOXER));
    }

    /** Reads the active document as it stands. A fault takes the caret to its place. */
    static Macro compile(Session session) {
        Document source = session.document();
        Dialect dialect = Dialect.required(source.name());
        // A list of other macros would be read from their files.
        if (dialect == Dialect.BOXER
                && Dialect.isList(source.text()
                        .string(0, Math.min(source.text().length(), 1 << 23))
                        .lines()
                        .toList())) {
            session.restrictedMode().refuseIfRestricted();
        }
        Path file = source.path().orElse(Param.toPath(source.name()));
        try {
            return dialect.parse(
                    file,
                    MacroEditBuffer.of(session)
                            .string(0, source.text().length())
                            .lines()
                            .toList(),
                    session.setup().registry(),
                    0);
        } catch (SourceFailure e) {
            // The fault may lie in another file that this one lists.
            if (!e.place().file().equals(file.toString())) {
                throw e;
            }
            session.run(GoToCommands.GO_TO
                    .with(GoToCommands.LINE, e.place().line())
                    .with(GoToCommands.COLUMN, Math.max(1, e.place().column())));
            throw e.inFile(source.name());
        } finally {
            MacroEditBuffer.of(session).settle();
        }
    }

    /** Turns from a macro's source to the document that was last worked on; with {@code beside}, in another pane. */
    static void turnToSubject(Session session, boolean beside) {
        Workspace workspace = session.workspace();
        Optional<Document> subject = workspace.byVisit().stream()
                .filter(document -> Dialect.of(document.name()).isEmpty())
                .findFirst();
        Optional<Pane> showing = workspace.tiles().panes().stream()
                .filter(pane -> subject.equals(Optional.of(pane.view().document())))
                .findFirst();
        if (showing.isPresent()) {
            workspace.activate(showing.get());
            return;
        }
        Optional<Selection> place =
                subject.flatMap(workspace.activePane()::viewOf).map(View::selection);
        if (beside) {
            workspace.split(true);
        }
        subject.ifPresentOrElse(workspace::show, () -> session.run("new"));
        place.ifPresent(session.view()::select);
    }
}
