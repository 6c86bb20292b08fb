package stet.core.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stet.core.document.Document;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.text.rope.Range;

/** The places that jumps left from, across all documents. They are marks, so they follow edits and are remembered. */
public final class JumpList {
    private static final int MOST_IN_A_DOCUMENT = 50;
    private static final long AT_THE_END = Long.MAX_VALUE;

    private record Stop(Document document, Mark mark) {}

    private final Workspace workspace;

    /** The id of the place that going back or forward last led to. */
    private long at = AT_THE_END;

    JumpList(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Notes a place that a jump has just left. What lay forward of it is forgotten. */
    public void leave(Document document, long offset) {
        for (Document open : workspace.documents()) {
            open.setMarks(open.marks().without(mark -> mark.kind() == Mark.Kind.JUMP && mark.id() >= at));
        }
        at = AT_THE_END;
        add(document, offset);
    }

    private long add(Document document, long offset) {
        Marks marks = document.marks();
        List<Long> ids =
                marks.ofKind(Mark.Kind.JUMP).stream().map(Mark::id).sorted().toList();
        long oldest = ids.size() < MOST_IN_A_DOCUMENT ? 0 : ids.get(0);
        long id = Math.max(
                marks.nextId(),
                stops().mapToLong(stop -> stop.mark().id() + 1).max().orElse(0));
        document.setMarks(
                marks.without(mark -> mark.kind() == Mark.Kind.JUMP && (mark.id() == oldest || mark.offset() == offset))
                        .with(List.of(new Mark(Mark.Kind.JUMP, id, Range.caret(offset), ""))));
        return id;
    }

    private Stream<Stop> stops() {
        return workspace.documents().stream()
                .flatMap(document ->
                        document.marks().ofKind(Mark.Kind.JUMP).stream().map(mark -> new Stop(document, mark)));
    }

    /** Goes one place back or forward. Returns false if there is none. */
    public boolean step(boolean back) {
        if (back && at == AT_THE_END) {
            at = add(
                    workspace.view().document(),
                    workspace.view().selection().primary().head());
        }
        Comparator<Stop> order = Comparator.comparingLong(stop -> stop.mark().id());
        Optional<Stop> next = back
                ? stops().filter(stop -> stop.mark().id() < at).max(order)
                : stops().filter(stop -> stop.mark().id() > at).min(order);
        next.ifPresent(stop -> {
            at = stop.mark().id();
            workspace.show(stop.document());
            workspace.view().select(Range.caret(stop.mark().offset()));
        });
        return next.isPresent();
    }
}
