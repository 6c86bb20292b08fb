package stet.text.column;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;
import stet.text.column.CharacterKinds.Kind;
import stet.text.rope.TextCursor;

/**
 * Steps through what a reader sees as single characters: a letter with its accents, a joined emoji, a flag, a CRLF.
 * Indic conjuncts are not joined, since they do not fit one cell. For one thread.
 */
public final class Graphemes {
    /** A longer grapheme is cut, so that a megabyte of accents costs no more than other text. */
    private static final int LONGEST = 256;

    private static final int EMOJI_STYLE = 0xFE0F;

    private final TextCursor cursor;
    private int first;
    private int width;
    private long passed;
    private @Nullable FieldScan fields;

    public Graphemes(TextCursor cursor) {
        this.cursor = cursor;
    }

    /** The end of the grapheme that starts at {@code offset}; the offset itself at the end of the text. */
    public long next(long offset) {
        passed = offset;
        first = cursor.codeAt(offset);
        if (first == TextCursor.END) {
            return offset;
        }
        Kind last = CharacterKinds.kind(first);
        if (last == Kind.CONTROL) {
            width = Escapes.width(first);
            return offset + Math.max(Utf8.lengthOf(first), cursor.lineEndLength(offset));
        }
        width = CharacterKinds.isWide(first) ? 2 : 1;
        boolean picture = last == Kind.PICTURE;
        int flagHalves = last == Kind.FLAG_HALF ? 1 : 0;
        long at = offset + Utf8.lengthOf(first);
        while (at - offset < LONGEST) {
            int code = cursor.codeAt(at);
            Kind kind = code == TextCursor.END ? Kind.CONTROL : CharacterKinds.kind(code);
            boolean flag = kind == Kind.FLAG_HALF && last == Kind.FLAG_HALF && flagHalves == 1;
            if (!flag && !joins(last, kind, picture)) {
                break;
            }
            if (flag || kind == Kind.SPACING_MARK || (code == EMOJI_STYLE && (picture || first < 0x80))) {
                width = 2;
            }
            flagHalves += kind == Kind.FLAG_HALF ? 1 : 0;
            picture = kind == Kind.PICTURE
                    || (picture && last != Kind.JOINER && (kind == Kind.EXTEND || kind == Kind.JOINER));
            last = kind;
            at += Utf8.lengthOf(code);
        }
        return at;
    }

    private static boolean joins(Kind last, Kind kind, boolean picture) {
        return switch (kind) {
            case CONTROL -> false;
            case EXTEND, JOINER, SPACING_MARK -> true;
            case PICTURE -> last == Kind.PREPEND || (picture && last == Kind.JOINER);
            case HANGUL_L, HANGUL_LV, HANGUL_LVT -> last == Kind.PREPEND || last == Kind.HANGUL_L;
            case HANGUL_V ->
                last == Kind.PREPEND || last == Kind.HANGUL_L || last == Kind.HANGUL_V || last == Kind.HANGUL_LV;
            case HANGUL_T ->
                last == Kind.PREPEND
                        || last == Kind.HANGUL_V
                        || last == Kind.HANGUL_T
                        || last == Kind.HANGUL_LV
                        || last == Kind.HANGUL_LVT;
            case OTHER, PREPEND, FLAG_HALF -> last == Kind.PREPEND;
        };
    }

    /** The first character of the grapheme that {@link #next} last passed, or {@link TextCursor#END}. */
    public int first() {
        return first;
    }

    /** The cells taken by the grapheme that {@link #next} last passed, when it starts at {@code column}. */
    public int width(long column, TabStops stops) {
        if (!stops.table() || !stops.leadsToStop(first)) {
            return stops.leadsToStop(first) ? (int) (stops.after(column) - column) : width;
        }
        int field = field(stops);
        return first != stops.separator() || requireNonNull(fields).isQuoted()
                ? 1
                : (int) Math.max(2, field < stops.listed().length ? stops.listed()[field] - column : 0);
    }

    /** In a table, the field of the grapheme that {@link #next} last passed, counted from 0. */
    public int field(TabStops stops) {
        fields = fields != null ? fields : new FieldScan(cursor);
        return fields.fieldAt(passed, stops);
    }

    /** The same in text that has no tabs. */
    public int width() {
        return width;
    }

    /** The start of the grapheme that ends at, or holds the byte before, {@code offset}. */
    public long previous(long offset) {
        if (offset <= 0) {
            return 0;
        }
        if (cursor.byteAt(offset - 1) >= ' ' && cursor.byteAt(offset - 1) < 0x80 && cursor.byteAt(offset - 2) < 0x80) {
            return offset - 1;
        }
        long start = cursor.boundary(offset - 1);
        while (start > 0 && offset - start < LONGEST && !surelyStarts(start)) {
            start = cursor.characterStart(start - 1);
        }
        for (long end = next(start); end < offset; end = next(end)) {
            start = end;
        }
        return start;
    }

    private boolean surelyStarts(long offset) {
        Kind before = CharacterKinds.kind(cursor.codeBefore(offset));
        Kind kind = CharacterKinds.kind(cursor.codeAt(offset));
        return before == Kind.CONTROL
                || !(joins(before, kind, true) || (before == Kind.FLAG_HALF && kind == Kind.FLAG_HALF));
    }
}
