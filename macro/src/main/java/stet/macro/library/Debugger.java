package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.view.Geometry;
import stet.core.workspace.Pane;
import stet.core.workspace.TablePanel;
import stet.core.workspace.Workspace;
import stet.macro.boxer.language.BoxerProgram;
import stet.macro.play.Playback;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Runs a Boxer macro a piece at a time. Its source and the document that it works on each have a pane. */
final class Debugger {
    enum Until {
        NEXT_LINE,
        CARET,
        BREAKPOINT
    }

    private static final String BREAKPOINT = "B";

    private record Run(BoxerProgram program, Document source, Text compiled, int sourcePane, int subjectPane) {}

    private final Session session;
    private @Nullable Run run;
    private List<BoxerProgram.Watch> watched = List.of();

    private Debugger(Session session) {
        this.session = session;
    }

    static Debugger of(Session session) {
        return session.part(Debugger.class, Debugger::new);
    }

    boolean isOn() {
        return run != null;
    }

    static boolean isBreakpoint(Mark mark) {
        return mark.kind() == Mark.Kind.BOOKMARK && mark.label().equals(BREAKPOINT);
    }

    static void toggleBreakpoint(Session session) {
        Geometry geometry = session.geometry();
        long line = geometry.lineStart(session.view().selection().primary().from());
        Marks marks = session.document().marks();
        Marks rest = marks.without(mark -> isBreakpoint(mark) && geometry.lineStart(mark.offset()) == line);
        session.document()
                .setMarks(
                        rest != marks
                                ? rest
                                : marks.with(List.of(new Mark(
                                        Mark.Kind.BOOKMARK,
                                        marks.nextId(),
                                        new Range(line, Math.min(geometry.lineEnd(line), geometry.after(line))),
                                        BREAKPOINT))));
    }

    void go(Until until) {
        Workspace workspace = session.workspace();
        if (run != null
                && (run.source().text() != run.compiled()
                        || workspace.pane(run.sourcePane()).isEmpty()
                        || workspace.pane(run.subjectPane()).isEmpty()
                        || !workspace.documents().contains(run.source()))) {
            halt();
        }
        boolean fresh = run == null;
        Run now = run != null ? run : start();
        Pane sourcePane = workspace.pane(now.sourcePane()).orElseThrow();
        Set<Long> stops = new HashSet<>();
        now.source().marks().all().stream()
                .filter(Debugger::isBreakpoint)
                .forEach(mark -> stops.add(lineOf(now, mark.offset())));
        if (until == Until.CARET) {
            sourcePane
                    .viewOf(now.source())
                    .ifPresent(view ->
                            stops.add(lineOf(now, view.selection().primary().from())));
        }
        boolean ended = true;
        workspace.activate(workspace.pane(now.subjectPane()).orElseThrow());
        try {
            if (!(fresh
                    && (until == Until.NEXT_LINE
                            || stops.contains((long) now.program().line())))) {
                Playback.run(
                        session,
                        now.program().undoes(),
                        () -> now.program()
                                .resume(session, line -> until == Until.NEXT_LINE || stops.contains((long) line)));
            }
            ended = now.program().isDone();
        } finally {
            watched = now.program().watches();
            if (ended) {
                halt();
            }
            workspace.pane(now.sourcePane()).ifPresent(workspace::activate);
        }
        if (ended) {
            session.dialogue().remark(MESSAGES.get("macro.ended"));
        } else {
            workspace.show(now.source());
            long start = now.compiled()
                    .startOfLine(now.program().line() - 1, new Progress())
                    .orElse(0);
            session.view()
                    .select(new Range(
                            session.geometry().lineEnd(start),
                            session.geometry().indentEnd(start)));
            session.view().viewport(session.geometry()).scrollColumns(session.geometry(), -Integer.MAX_VALUE);
        }
    }

    private static long lineOf(Run of, long offset) {
        return of.compiled().lineOf(offset, ReadBudget.unlimited(new Progress())) + 1;
    }

    private Run start() {
        Document source = session.document();
        if (!(MacroDebugCommands.compile(session) instanceof BoxerProgram program)) {
            throw MESSAGES.failure("macro.only-boxer");
        }
        int sourcePane = session.workspace().activePane().id();
        MacroDebugCommands.turnToSubject(session, true);
        program.reset();
        run = new Run(
                program,
                source,
                source.text(),
                sourcePane,
                session.workspace().activePane().id());
        MacroActivity.DEBUGGING.begin(session);
        session.workspace().panel().show(new Watches());
        session.workspace().panel().setFocused(false);
        return run;
    }

    void halt() {
        if (run != null) {
            run = null;
            MacroActivity.NONE.begin(session);
        }
    }

    private final class Watches extends TablePanel<BoxerProgram.Watch> {
        Watches() {
            super(
                    "list-panel",
                    Stream.of("name", "value", "hex")
                            .map(key -> MESSAGES.get("heading." + key))
                            .toList());
        }

        @Override
        public String title() {
            return MESSAGES.get("macro.variables");
        }

        @Override
        protected List<BoxerProgram.Watch> things() {
            return watched;
        }

        @Override
        protected List<String> cells(BoxerProgram.Watch watch) {
            return List.of(watch.name(), watch.value(), watch.hex());
        }

        @Override
        protected void take(BoxerProgram.Watch watch) {
            session.dialogue().report(watch.name() + " = " + watch.value());
        }
    }
}
