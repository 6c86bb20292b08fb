package stet.editor.document;

import static java.util.Objects.requireNonNull;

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

        Step(State before, Marks marks) {
            this.before = before;
            this.after = before;
            this.marksBefore = marks;
            this.marksAfter = marks;
        }
    }

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    /** The kind of run that the last step belongs to, while it may still grow. */
    private @Nullable String run;

    /** Adds a step, or extends the last one if both belong to a run of the same kind and the caret has not moved. */
    void add(Step step, @Nullable String kind, long limit) {
        Step last = done.peekLast();
        if (last != null
                && kind != null
                && kind.equals(run)
                && last.after.selection().equals(step.before.selection())) {
            last.changes.addAll(step.changes);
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

    int size() {
        return done.size();
    }

    /** Takes off the steps past the first so many, as one. */
    @Nullable
    Step takeAfter(int kept) {
        Deque<Step> later = new ArrayDeque<>();
        while (done.size() > kept) {
            later.addFirst(done.removeLast());
        }
        Step first = later.pollFirst();
        for (Step step : later) {
            requireNonNull(first).changes.addAll(step.changes);
            first.after = step.after;
        }
        return first;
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
        done.clear();
        undone.clear();
    }
}
