package stet.core.view;

import java.util.Optional;
import stet.text.bytes.LineEnds;
import stet.text.column.Graphemes;
import stet.text.rope.Range;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Finds the edges of words. A run of punctuation counts as a word of its own. */
public final class WordBoundaries {
    private enum Kind {
        WORD,
        BLANK,
        PUNCTUATION,
        EDGE
    }

    private final TextCursor cursor;
    private final Graphemes graphemes;
    private final String extraLetters;
    private final Progress progress;

    WordBoundaries(TextCursor cursor, String extraLetters, Progress progress) {
        this.cursor = cursor;
        this.graphemes = new Graphemes(cursor);
        this.extraLetters = extraLetters;
        this.progress = progress;
    }

    /** The start of the next word, stopping at each line's end and start. */
    public long right(long offset) {
        Kind kind = kindAt(offset);
        return kind == Kind.EDGE ? graphemes.next(offset) : skipRight(skipRight(offset, kind), Kind.BLANK);
    }

    /** The start of this word or the one before, stopping at each line's start and end. */
    public long left(long offset) {
        if (kindBefore(offset) == Kind.EDGE) {
            return graphemes.previous(offset);
        }
        long at = skipLeft(offset, Kind.BLANK);
        return kindBefore(at) == Kind.EDGE ? at : skipLeft(at, kindBefore(at));
    }

    /** The word that touches an offset; failing that, the run of blanks or punctuation there. */
    public Range around(long offset) {
        Kind kind =
                kindAt(offset) == Kind.EDGE || kindBefore(offset) == Kind.WORD ? kindBefore(offset) : kindAt(offset);
        return kind == Kind.EDGE ? Range.caret(offset) : new Range(skipLeft(offset, kind), skipRight(offset, kind));
    }

    /** The far edge of the word, the blanks or the one other character that lies beside an offset. */
    public long oneKindAway(long offset, boolean rightward) {
        Kind kind = rightward ? kindAt(offset) : kindBefore(offset);
        if (kind == Kind.EDGE || kind == Kind.PUNCTUATION) {
            return rightward ? graphemes.next(offset) : graphemes.previous(offset);
        }
        return rightward ? skipRight(offset, kind) : skipLeft(offset, kind);
    }

    /** The first word that starts at or after an offset in its line. */
    public Optional<Range> nextInLine(long offset) {
        long at = offset;
        while (kindAt(at) != Kind.WORD && kindAt(at) != Kind.EDGE) {
            at = skipRight(at, kindAt(at));
        }
        return kindAt(at) == Kind.WORD ? Optional.of(new Range(at, skipRight(at, Kind.WORD))) : Optional.empty();
    }

    public boolean touchesWord(long offset) {
        return kindAt(offset) == Kind.WORD || kindBefore(offset) == Kind.WORD;
    }

    private long skipRight(long offset, Kind kind) {
        long at = offset;
        while (kindAt(at) == kind) {
            progress.check();
            at = graphemes.next(at);
        }
        return at;
    }

    private long skipLeft(long offset, Kind kind) {
        long at = offset;
        while (kindBefore(at) == kind) {
            progress.check();
            at = graphemes.previous(at);
        }
        return at;
    }

    private Kind kindBefore(long offset) {
        return offset == 0 ? Kind.EDGE : kindAt(graphemes.previous(offset));
    }

    private Kind kindAt(long offset) {
        int code = cursor.codeAt(offset);
        if (code == TextCursor.END || LineEnds.isLineEnd(code)) {
            return Kind.EDGE;
        }
        if (Character.isLetterOrDigit(code) || extraLetters.indexOf(code) >= 0) {
            return Kind.WORD;
        }
        return code == '\t' || Character.isSpaceChar(code) ? Kind.BLANK : Kind.PUNCTUATION;
    }
}
