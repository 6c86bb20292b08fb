package stet.core.document;

import static stet.core.Strings.MESSAGES;

import org.jspecify.annotations.Nullable;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The stretch of a document that a narrowed one shows. Every edit is passed on at once, so the whole is always the truth. */
final class Excerpt implements Document.Watcher {
    /** The whole's marks at one time. They still fit for as long as {@code outsideEdits} has not grown. */
    record WholeMarks(Marks marks, long outsideEdits) {}

    final Document whole;
    long from;
    private Text passedTo;
    private boolean passing;

    /** How often the whole has been changed other than through this. */
    private long outsideEdits;

    Excerpt(Document whole, long from) {
        this.whole = whole;
        this.from = from;
        this.passedTo = whole.text();
    }

    /** Fails unless the whole can be edited, and still has this text there. */
    void check(Text shown) {
        whole.checkWritable();
        long to = from + shown.length();
        if (whole.text() != passedTo
                && (to > whole.text().length() || !whole.text().slice(from, to).isLike(shown, new Progress()))) {
            throw MESSAGES.failure("narrow.stale", whole.name());
        }
    }

    void pass(Change change) {
        Selection place = Selection.caret(from);
        passing = true;
        try {
            whole.apply(
                    new Change(change.parts().stream()
                            .map(part -> new Change.Part(from + part.from(), from + part.to(), part.text()))
                            .toList()),
                    place,
                    place);
        } finally {
            passing = false;
        }
        passedTo = whole.text();
    }

    WholeMarks marksOfWhole() {
        return new WholeMarks(whole.marks(), outsideEdits);
    }

    /** Passes on the undoing or redoing of a step, and gives the whole back the marks that it had on the other side of it. */
    void travel(Change change, @Nullable WholeMarks left, @Nullable WholeMarks reached) {
        Marks now = whole.marks();
        pass(change);
        if (left != null
                && reached != null
                && left.outsideEdits() == outsideEdits
                && reached.outsideEdits() == outsideEdits) {
            whole.setMarks(now.restored(left.marks(), reached.marks(), whole.marks()));
        }
    }

    @Override
    public void changed(DocumentChange change) {
        OffsetMap offsets = change.offsets();
        outsideEdits += passing || offsets.changed().isEmpty() ? 0 : 1;
        from = offsets.map(from, OffsetMap.Side.BEFORE);
    }

    @Override
    public long[] offsets() {
        return new long[] {from};
    }
}
