package stet.core.document;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.encoding.FileFormat;
import stet.text.rope.Text;
import stet.text.store.FileStamp;

/** A document as it was last read or saved. Each reading or saving makes a new one, and no two are equal. */
public final class Origin {
    /** How the text relates to the file's bytes. */
    public enum Kind {
        /** Reading the file in its format gives the text. */
        READ,
        /**
         * The text was encoded to make the file. Reading that might give other bytes for the same characters, since
         * a carried byte can join its new neighbour or be converted.
         */
        ENCODED,
        /** The file is a container, such as a compressed file, with the encoded text inside. */
        WRAPPED,
        /** The file is a container that is encrypted. */
        ENCRYPTED
    }

    private final Text text;
    private final FileFormat format;
    private final @Nullable FileStamp stamp;
    private final Kind kind;
    private final @Nullable Origin beforeConflicts;

    public Origin(Text text, FileFormat format, @Nullable FileStamp stamp) {
        this(text, format, stamp, Kind.READ);
    }

    public Origin(Text text, FileFormat format, @Nullable FileStamp stamp, Kind kind) {
        this(text, format, stamp, kind, null);
    }

    private Origin(
            Text text, FileFormat format, @Nullable FileStamp stamp, Kind kind, @Nullable Origin beforeConflicts) {
        this.beforeConflicts = beforeConflicts;
        this.text = text;
        this.format = format;
        this.stamp = stamp;
        this.kind = kind;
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
    public @Nullable FileStamp stamp() {
        return stamp;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the file is a container, so that its bytes cannot be compared with the text or added to it. */
    public boolean isWrapped() {
        return kind == Kind.WRAPPED || kind == Kind.ENCRYPTED;
    }

    /** The same file in a later state, in which it holds another text or the same one. */
    public Origin with(Text nextText, @Nullable FileStamp nextStamp) {
        return new Origin(nextText, format, nextStamp, kind, beforeConflicts);
    }

    public Origin with(FileFormat nextFormat) {
        return new Origin(text, nextFormat, stamp, kind, beforeConflicts);
    }

    public Origin with(Kind nextKind) {
        return new Origin(text, format, stamp, nextKind, beforeConflicts);
    }

    /**
     * The last origin whose text the document took in whole, if merging this one left conflicts. Until the user saves,
     * the file has lines that the document lacks.
     */
    public Optional<Origin> beforeConflicts() {
        return Optional.ofNullable(beforeConflicts);
    }

    /** This origin, as merged into a document that had {@code earlier}. Conflicts that were open stay open. */
    public Origin mergedAfter(Origin earlier, boolean conflicts) {
        return new Origin(text, format, stamp, kind, earlier.beforeConflicts().orElse(conflicts ? earlier : null));
    }
}
