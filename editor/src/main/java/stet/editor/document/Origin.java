package stet.editor.document;

import org.jspecify.annotations.Nullable;
import stet.text.encoding.FileFormat;
import stet.text.rope.Text;
import stet.text.store.Stamp;

/** A document as it was last read or saved. Each reading or saving makes a new one, and no two are equal. */
public final class Origin {
    private final Text text;
    private final FileFormat format;
    private final @Nullable Stamp stamp;

    public Origin(Text text, FileFormat format, @Nullable Stamp stamp) {
        this.text = text;
        this.format = format;
        this.stamp = stamp;
    }

    /** For text that comes from no file. */
    public static Origin of(Text text) {
        return new Origin(text, FileFormat.PLAIN.withLineEndsOf(text), null);
    }

    public Text text() {
        return text;
    }

    public FileFormat format() {
        return format;
    }

    /** The state of its file at that time, or null if it had none. */
    public @Nullable Stamp stamp() {
        return stamp;
    }
}
