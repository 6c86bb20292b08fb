package stet.language.lexer;

import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** A short stretch of text as a string, with the way back from its indexes to offsets. */
public final class DecodedRange {
    private final long start;
    private final String string;
    private final int @Nullable [] bytesBefore;

    public DecodedRange(Text text, long from, long to) {
        start = from;
        string = text.string(from, to);
        bytesBefore = string.length() == to - from ? null : measure(string);
    }

    private static int[] measure(String string) {
        int[] before = new int[string.length() + 1];
        for (int i = 0; i < string.length(); i++) {
            boolean second = i > 0 && Character.isSurrogatePair(string.charAt(i - 1), string.charAt(i));
            before[i + 1] = before[i] + (second ? 0 : Utf8.lengthOf(string.codePointAt(i)));
        }
        return before;
    }

    public String string() {
        return string;
    }

    public long offset(int index) {
        return start + (bytesBefore == null ? index : bytesBefore[index]);
    }

    public Range range(MatchResult found) {
        return new Range(offset(found.start()), offset(found.end()));
    }
}
