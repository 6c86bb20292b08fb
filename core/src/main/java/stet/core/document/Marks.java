package stet.core.document;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** A document's marks, in the order of their places. Immutable. */
public final class Marks {
    public static final Marks NONE = new Marks(List.of());

    private final List<Mark> all;

    private Marks(List<Mark> sorted) {
        this.all = sorted;
    }

    public static Marks of(List<Mark> marks) {
        List<Mark> sorted = new ArrayList<>(marks);
        sorted.sort(Comparator.comparingLong(Mark::offset));
        return new Marks(Collections.unmodifiableList(sorted));
    }

    public List<Mark> all() {
        return all;
    }

    public List<Mark> ofKind(Mark.Kind kind) {
        List<Mark> found = new ArrayList<>();
        for (Mark mark : all) {
            if (mark.kind() == kind) {
                found.add(mark);
            }
        }
        return found;
    }

    /** Ids are the time in microseconds, so that they also order the marks of different documents and runs. */
    public long nextId() {
        Instant now = Instant.now();
        long id = now.getEpochSecond() * 1_000_000 + TimeUnit.NANOSECONDS.toMicros(now.getNano());
        for (Mark mark : all) {
            id = Math.max(id, mark.id() + 1);
        }
        return id;
    }

    public Marks with(List<Mark> more) {
        List<Mark> both = new ArrayList<>(all);
        both.addAll(more);
        return of(both);
    }

    public Marks without(Predicate<Mark> which) {
        List<Mark> rest = new ArrayList<>(all);
        return rest.removeIf(which) ? new Marks(Collections.unmodifiableList(rest)) : this;
    }

    /** These marks after a change. A text mark goes with its text. */
    Marks map(OffsetMap offsets) {
        List<Mark> moved = new ArrayList<>();
        for (Mark mark : all) {
            Range range = mark.range().map(offsets);
            if (!range.isEmpty() || (mark.kind() != Mark.Kind.TEXT && mark.kind() != Mark.Kind.FOLD)) {
                moved.add(mark.at(range));
            }
        }
        return all.isEmpty() ? this : of(moved);
    }

    /** These marks, without the bookmarks whose lines a change deletes and without the last edit. */
    Marks surviving(Change change, Text text) {
        List<Change.Part> parts = change.parts();
        ReadBudget budget = ReadBudget.unlimited(new Progress());
        int[] next = {0};
        return without(mark -> {
            while (next[0] < parts.size() - 1 && parts.get(next[0]).to() <= mark.offset()) {
                next[0]++;
            }
            Change.Part part = parts.get(next[0]);
            if (mark.kind() != Mark.Kind.BOOKMARK
                    || !part.text().isEmpty()
                    || part.from() > mark.offset()
                    || part.to() < mark.offset()) {
                return mark.kind() == Mark.Kind.EDIT;
            }
            long start = text.lineStart(mark.offset(), budget);
            return part.from() <= start
                    && (part.to() > text.lineEnd(mark.offset(), budget)
                            || (part.to() == text.length() && part.from() < start));
        });
    }

    /**
     * The marks after undoing or redoing a step, which turns {@code from} into {@code to}. Marks that the user has set
     * or cleared since stay so.
     *
     * @param mapped these marks, carried through the step
     */
    Marks restored(Marks from, Marks to, Marks mapped) {
        Set<Long> now = ids();
        Set<Long> then = from.ids();
        Set<Long> wanted = to.ids();
        return mapped.without(mark -> mark.kind() != Mark.Kind.EDIT && wanted.contains(mark.id()))
                .without(mark ->
                        mark.kind() != Mark.Kind.EDIT && then.contains(mark.id()) && !wanted.contains(mark.id()))
                .with(to.without(mark ->
                                mark.kind() == Mark.Kind.EDIT || (!now.contains(mark.id()) && then.contains(mark.id())))
                        .all);
    }

    private Set<Long> ids() {
        Set<Long> ids = new HashSet<>();
        all.forEach(mark -> ids.add(mark.id()));
        return ids;
    }
}
