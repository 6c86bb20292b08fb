package stet.core.document;

import static stet.core.Strings.MESSAGES;

import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The stretch of a document that a narrowed one shows. Every edit is passed on at once, so the whole is always the truth. */
final class Excerpt implements Document.Watcher {
    final Document whole;
    long from;
    private Text passedTo;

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
        whole.apply(
                new Change(change.parts().stream()
                        .map(part -> new Change.Part(from + part.from(), from + part.to(), part.text()))
                        .toList()),
                place,
                place);
        passedTo = whole.text();
    }

    @Override
    public void moved(OffsetMap offsets) {
        from = offsets.map(from, OffsetMap.Side.BEFORE);
    }

    @Override
    public long[] offsets() {
        return new long[] {from};
    }
}
