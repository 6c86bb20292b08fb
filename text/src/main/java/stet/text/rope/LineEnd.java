package stet.text.rope;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.LineEnds;

/** The three kinds of line end. */
public enum LineEnd {
    LF("\n"),
    CRLF("\r\n"),
    CR("\r");

    private static final int SAMPLE = 64 << 10;

    private static final int MIXED_SAMPLE = 128 << 10;

    private final String string;

    LineEnd(String string) {
        this.string = string;
    }

    public String string() {
        return string;
    }

    /** The commonest kind near the start of {@code text}, or failing that near its end; else {@code fallback}. */
    public static LineEnd usualIn(Text text, LineEnd fallback) {
        LineEnd atStart = commonest(text, 0);
        LineEnd usual = atStart != null ? atStart : commonest(text, Math.max(0, text.length() - SAMPLE));
        return usual != null ? usual : fallback;
    }

    /** Whether the first 128 KB of a text has line ends of more than one kind. */
    public static boolean areMixedIn(Text text) {
        Set<LineEnd> seen = EnumSet.noneOf(LineEnd.class);
        TextCursor cursor = new TextCursor(text);
        long at = 0;
        while (at < Math.min(text.length(), MIXED_SAMPLE) && seen.size() < 2) {
            Chunk chunk = cursor.chunkAt(at);
            int found = LineEnds.first(chunk.bytes(), chunk.index(at), chunk.index(chunk.end()));
            at = found < 0 ? chunk.end() : chunk.origin() + found;
            if (found >= 0) {
                int length = cursor.lineEndLength(at);
                seen.add(length == 2 ? CRLF : chunk.bytes()[found] == '\n' ? LF : CR);
                at += length;
            }
        }
        return seen.size() > 1;
    }

    private static @Nullable LineEnd commonest(Text text, long from) {
        byte[] bytes = text.bytes(from, Math.min(text.length(), from + SAMPLE + 1));
        int lf = 0;
        int crlf = 0;
        int cr = 0;
        // A hundred line ends say as much as thousands, and this runs before the first screen.
        int end = Math.min(bytes.length, SAMPLE);
        int at = LineEnds.first(bytes, 0, end);
        while (at >= 0 && lf + crlf + cr < 100) {
            if (bytes[at] == '\n') {
                lf++;
            } else if (at + 1 < bytes.length && bytes[at + 1] == '\n') {
                crlf++;
                at++;
            } else {
                cr++;
            }
            at = LineEnds.first(bytes, at + 1, end);
        }
        return lf + crlf + cr == 0 ? null : lf >= crlf && lf >= cr ? LF : crlf >= cr ? CRLF : CR;
    }

    /** Turns each bare LF into this kind. A CR or CRLF was written on purpose, and stays. */
    public String forBareLf(String text) {
        if (this == LF || text.indexOf('\n') < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' && (i == 0 || text.charAt(i - 1) != '\r')) {
                out.append(string);
            } else {
                out.append(text.charAt(i));
            }
        }
        return out.toString();
    }

    /** Turns every line end into this kind. */
    public String forAll(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", string);
    }
}
