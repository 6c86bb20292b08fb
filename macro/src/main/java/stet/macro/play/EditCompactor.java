package stet.macro.play;

import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/**
 * Keeps memory flat while a macro is repeated down a document. Each small edit leaves rope leaves and an entry in the
 * undo step, some 200 bytes in all. So every so often the text that the macro has passed is written to a spill file.
 */
public final class EditCompactor implements Document.Watcher, AutoCloseable {
    private static final int EDITS_BETWEEN = 20_000;

    private final Session session;
    private final Document document;

    /** Where the text starts that has been passed but is not yet in a spill file. */
    private long start;

    private long edits;

    /** Watches the active document, for a macro that starts at an offset. */
    public EditCompactor(Session session, long start) {
        this.session = session;
        this.document = session.document();
        this.start = start;
        document.watch(this);
    }

    /** Notes, between two rounds, how far the macro has come. */
    public void reached(long offset) {
        if (edits < EDITS_BETWEEN || session.document() != document || !document.isChanging()) {
            return;
        }
        Text text = document.text();
        Storage storage = session.setup().storage();
        long from = Math.min(start, offset);
        long to = Math.max(start, offset);
        try (Spill spill = new Spill(storage)) {
            new TextCursor(text).copy(from, to, spill::write);
            text.verify();
            document.compact(text.apply(Change.of(from, to, spill.finish())));
        }
        // A short stretch has stayed in memory, and is taken again with the next.
        start = to - from > storage.memoryLimit() ? offset : start;
        edits = 0;
    }

    @Override
    public void changed(DocumentChange change) {
        OffsetMap offsets = change.offsets();
        start = offsets.map(start, OffsetMap.Side.BEFORE);
        edits++;
    }

    @Override
    public long[] offsets() {
        return new long[] {start};
    }

    @Override
    public void close() {
        document.unwatch(this);
    }
}
