package stet.macro.emacs.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.text.rope.OffsetMap;

/** What MicroEMACS knows of a document: its marks and its modes. A narrowing has marks of its own and the modes of its whole. */
public final class Buffer implements Document.Watcher {
    public static final int MARKS = 10;

    final long[] marks = new long[MARKS];
    private final @Nullable Buffer whole;
    private int modes;
    private boolean met;

    Buffer(Document document, @Nullable Buffer whole) {
        this.whole = whole;
        Arrays.fill(marks, -1);
        document.watch(this);
    }

    /** Returns true the first time. */
    boolean meet() {
        boolean first = !met;
        met = true;
        return first;
    }

    int modes() {
        return whole == null ? modes : whole.modes;
    }

    void setModes(int bits) {
        (whole == null ? this : whole).modes = bits;
    }

    @Override
    public void changed(DocumentChange change) {
        OffsetMap offsets = change.offsets();
        for (int i = 0; i < MARKS; i++) {
            marks[i] = marks[i] < 0 ? -1 : offsets.map(marks[i], OffsetMap.Side.BEFORE);
        }
    }

    @Override
    public long[] offsets() {
        return Arrays.stream(marks).filter(mark -> mark >= 0).toArray();
    }
}
