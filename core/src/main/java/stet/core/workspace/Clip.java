package stet.core.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.core.document.Provenance;
import stet.text.column.Escapes;
import stet.text.encoding.Carrier;
import stet.text.encoding.Transcoder;
import stet.text.file.Storage;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * One thing that was cut or copied. It is a slice of a text, so its size costs nothing.
 *
 * @param lineEnd the usual line end where it came from, or null if that is not known
 * @param pieces where in the text each caret's share lies, if it was copied at several; otherwise empty
 */
public record Clip(Text text, @Nullable LineEnd lineEnd, Form form, Provenance provenance, List<Range> pieces) {
    public enum Form {
        STREAM,
        /** Copied with nothing selected, and so pasted above the caret's line. */
        LINES,
        /** A rectangle, as a line for each of its rows. */
        BLOCK
    }

    public static final Clip EMPTY = of(Text.EMPTY);

    public Clip(Text text, @Nullable LineEnd lineEnd, Form form, Provenance provenance) {
        this(text, lineEnd, form, provenance, List.of());
    }

    /** For text that comes from no document. */
    public static Clip of(Text text) {
        return of(text, Provenance.OUTSIDE);
    }

    public static Clip of(Text text, Provenance provenance) {
        return new Clip(text, null, Form.STREAM, provenance);
    }

    /** Its text as plain UTF-8, for other programs. */
    public Text plainText(Storage storage, Progress progress) {
        return new Transcoder(provenance.carrier(), Carrier.NONE).convert(text, storage, progress);
    }

    /** The start of its text, as plain UTF-8. */
    public String start(int bytes) {
        return new Transcoder(provenance.carrier(), Carrier.NONE)
                .convert(text.string(0, new TextCursor(text).boundary(bytes)));
    }

    /** This clip and another after it, as one. It is confidential if either is. */
    public Clip followedBy(Clip more, Storage storage, Progress progress) {
        boolean alike = provenance.carrier().isLike(more.provenance.carrier());
        return new Clip(
                alike ? text.concat(more.text) : plainText(storage, progress).concat(more.plainText(storage, progress)),
                lineEnd == more.lineEnd ? lineEnd : null,
                form == more.form ? form : Form.STREAM,
                new Provenance(
                        alike ? provenance.carrier() : Carrier.NONE,
                        provenance.confidential() || more.provenance.confidential()));
    }

    /** Its start, as one line that is safe to show. */
    public String preview(int bytes) {
        return Escapes.visible(
                        LineEnd.LF.forAll(start(bytes)).replace('\n', '⏎').replace('\t', ' '))
                + (text.length() > bytes ? "…" : "");
    }
}
