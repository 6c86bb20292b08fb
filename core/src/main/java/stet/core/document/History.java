package stet.core.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.text.encoding.FileFormat;
import stet.text.rope.OffsetMap;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** The steps that can be undone and redone. A step holds whole texts, which share nearly all their memory. */
final class History {
    /** A text, how it would be saved, and what was selected in it. */
    record State(Text text, FileFormat format, Selection selection) {}

    /** One command's changes, or a run of typing. */
    static final class Step {
        final State before;
        final List<OffsetMap> changes = new ArrayList<>(1);
        final Marks marksBefore;
        State after;
        Marks marksAfter;

        /** Whether it took what the file held, in place of the text. */
        boolean reloads;

        /** Whether it swapped a file's bytes for their text. Undoing it shows them in hex again, and not as text. */
        boolean leavesBytes;

        /** Set if it merged in another program's changes. Undoing it makes those unseen again. */
        @Nullable
        Origin originBefore;

        @Nullable
        Origin originAfter;

        /** In a narrowing, the marks of the whole document before and after it. */
        Excerpt.@Nullable WholeMarks wholeBefore;

        Excerpt.@Nullable WholeMarks wholeAfter;

        Step(State before, Marks marks) {
            this.before = before;
            this.after = before;
            this.marksBefore = marks;
            this.marksAfter = marks;
        }

        /** All its changes as one. */
        OffsetMap composed() {
            return OffsetMap.composed(changes);
        }
    }

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    /** The kind of run that the last step belongs to, while it may still grow. */
    private @Nullable String run;

    private int clearings;

    /** Adds a step, or extends the last one if both belong to a run of the same kind and the caret has not moved. */
    void add(Step step, @Nullable String kind, long limit) {
        Step last = done.peekLast();
        if (last != null
                && kind != null
                && kind.equals(run)
                && last.after.selection().equals(step.before.selection())) {
            last.changes.addAll(step.changes);
            last.wholeAfter = step.wholeAfter;
            last.after = step.after;
            last.marksAfter = step.marksAfter;
        } else {
            done.addLast(step);
        }
        run = kind;
        undone.clear();
        while (limit > 0 && done.size() > limit) {
            done.removeFirst();
        }
    }

    /** Adds a reload. One that follows another joins it, so that watching a file costs no memory. */
    void addReload(Step step) {
        Step last = done.peekLast();
        if (last != null && last.reloads) {
            OffsetMap both = last.composed().then(step.composed());
            last.changes.clear();
            last.changes.add(both);
            last.after = step.after;
            last.marksAfter = step.marksAfter;
            undone.clear();
        } else {
            step.reloads = true;
            add(step, null, 0);
        }
    }

    /** Lets the last step lead to another text of the same bytes. */
    void replace(Text old, Text same) {
        Step last = done.peekLast();
        if (last != null && last.after.text() == old) {
            last.after = new State(same, last.after.format(), last.after.selection());
        }
    }

    /** The steps that could be undone and redone at one time. */
    record Checkpoint(List<Step> done, List<Step> undone, int clearings) {}

    Checkpoint checkpoint() {
        return new Checkpoint(List.copyOf(done), List.copyOf(undone), clearings);
    }

    /**
     * Goes back to the steps that could be undone at a checkpoint. Returns false, and stays as it is, if there has been only
     * undoing and redoing since, or if it has been cleared.
     */
    boolean resetTo(Checkpoint then) {
        Step last = done.peekLast();
        if (clearings != then.clearings()
                || last == null
                || then.done().contains(last)
                || then.undone().contains(last)) {
            return false;
        }
        done.clear();
        done.addAll(then.done());
        undone.clear();
        return true;
    }

    @Nullable
    Step last() {
        return done.peekLast();
    }

    void endRun() {
        run = null;
    }

    /** Whether undoing leads to this text. */
    boolean reaches(Text text) {
        return done.stream().anyMatch(step -> step.before.text() == text);
    }

    boolean canUndo() {
        return !done.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    Step undo() {
        endRun();
        undone.addLast(done.removeLast());
        return undone.getLast();
    }

    Step redo() {
        endRun();
        done.addLast(undone.removeLast());
        return done.getLast();
    }

    void clear() {
        clearings++;
        done.clear();
        undone.clear();
    }
}
