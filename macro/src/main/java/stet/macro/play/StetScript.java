package stet.macro.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import stet.core.command.Invocation;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.view.Geometry;
import stet.text.message.Failure;
import stet.text.rope.Range;

/** Command lines, one after another. */
public record StetScript(List<Step> steps) implements Macro {
    /** {@code place} says where it came from, or is empty. */
    public record Step(Invocation invocation, String place) {
        public static Step of(String line, String place, Registry registry) {
            try {
                return new Step(registry.parse(line), place);
            } catch (Failure e) {
                throw e.at(place);
            }
        }
    }

    private static final Set<String> VERTICAL = Set.of("up", "down", "page-up", "page-down");
    private static final Set<String> SIDEWAYS = Set.of("left", "right", "word-left", "word-right");

    public static StetScript parse(String name, List<String> lines, Registry registry) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isBlank() && !lines.get(i).stripLeading().startsWith("#")) {
                SourcePlace place = new SourcePlace(name, i + 1);
                try {
                    steps.add(new Step(registry.parse(lines.get(i)), place.label()));
                } catch (Failure e) {
                    throw new SourceFailure(place, e);
                }
            }
        }
        return new StetScript(steps);
    }

    @Override
    public boolean undoes() {
        return steps.stream()
                .anyMatch(step -> step.invocation().command().name().matches("(undo|redo)(-all)?"));
    }

    @Override
    public void run(Session session) {
        run(session, false);
    }

    /** Returns false if a search found nothing or, with {@code strictly}, a move had nowhere to go. */
    public boolean run(Session session, boolean strictly) {
        for (Step step : steps) {
            session.dialogue().progress().check();
            Range before = session.view().selection().primary();
            try {
                session.run(step.invocation());
            } catch (Failure e) {
                throw e.at(step.place());
            }
            if (session.takeSkipping() || session.isEnded() || (strictly && isStuck(session, step, before))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isStuck(Session session, Step step, Range before) {
        String name = step.invocation().command().name();
        Range after = session.view().selection().primary();
        if (VERTICAL.contains(name)) {
            Geometry rows = session.geometry().rows();
            return rows.lineStart(before.head()) == rows.lineStart(after.head());
        }
        return SIDEWAYS.contains(name) && before.equals(after);
    }
}
