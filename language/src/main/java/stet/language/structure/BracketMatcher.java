package stet.language.structure;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.language.lexer.LexerCache;
import stet.text.bytes.Utf8;
import stet.text.rope.Range;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Finds the other half of a bracket, a tag or a pair of words. Those in comments and strings do not count, unless it starts in one. */
public final class BracketMatcher {
    /** Where the two halves are. */
    public record Match(Range own, Range mate) {}

    private static final int LONGEST_TAG = 2000;

    private final LexerCache lexing;
    private final TextCursor cursor;
    private final Range bounds;
    private final Progress progress;

    public BracketMatcher(LexerCache lexing, Range bounds, Progress progress) {
        this.lexing = lexing;
        this.cursor = lexing.cursor();
        this.bounds = bounds;
        this.progress = progress;
    }

    /** For the bracket at a caret, or failing that the one before it. {@code brackets} has each opener before its closer. */
    public Optional<Match> ofBracket(long caret, String brackets) {
        long at = cursor.byteAt(caret) > 0 && brackets.indexOf(cursor.byteAt(caret)) >= 0 ? caret : caret - 1;
        int index = cursor.byteAt(at) > 0 ? brackets.indexOf(cursor.byteAt(at)) : -1;
        return index < 0
                ? Optional.empty()
                : seek(
                        new Range(at, at + 1),
                        List.of(brackets.substring(index & ~1, (index & ~1) + 1)),
                        brackets.substring(index | 1, (index | 1) + 1),
                        index % 2 == 0);
    }

    /** For the half of an {@code open=close} pair that touches a caret. Several openers may share a closer. */
    Optional<Match> ofWords(long caret, List<String> written) {
        List<String[]> pairs = written.stream()
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2 && !pair[0].isEmpty() && !pair[1].isEmpty())
                .toList();
        for (String[] pair : pairs) {
            for (int side = 0; side < 2; side++) {
                int length = Utf8.encode(pair[side]).length;
                for (long at = caret; at >= Math.max(0, caret - length); at--) {
                    if (isAt(pair[side], at)) {
                        return seek(
                                new Range(at, at + length),
                                pairs.stream()
                                        .filter(other -> other[1].equals(pair[1]))
                                        .map(other -> other[0])
                                        .toList(),
                                pair[1],
                                side == 0);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The pair for the tag whose name touches a caret. */
    Optional<String> tagAt(long caret) {
        long start = cursor.byteAt(caret) == '<' ? caret : caret - 1;
        while (caret - start < 100 && (isInName(cursor.byteAt(start)) || cursor.byteAt(start) == '/')) {
            start--;
        }
        long from = start + (cursor.byteAt(start + 1) == '/' ? 2 : 1);
        long to = from;
        while (to - from < 100 && isInName(cursor.byteAt(to))) {
            to++;
        }
        return cursor.byteAt(start) != '<' || to == from
                ? Optional.empty()
                : Optional.of("<" + cursor.text().string(from, to) + "=</"
                        + cursor.text().string(from, to));
    }

    private static boolean isInName(int b) {
        return isInWord(b) || b == '-' || b == ':' || b == '.';
    }

    private static boolean isInWord(int b) {
        return b >= 0x80 || b == '_' || (b > 0 && Character.isLetterOrDigit(b));
    }

    private boolean isAt(String mark, long at) {
        if (mark.charAt(0) < 0x80 && (cursor.byteAt(at) | 0x20) != (mark.charAt(0) | 0x20)) {
            return false;
        }
        byte[] bytes = Utf8.encode(mark);
        for (int i = 0; i < bytes.length; i++) {
            int b = cursor.byteAt(at + i);
            if (b != (bytes[i] & 0xFF)
                    && !(lexing.language().ignoresCase()
                            && b > 0
                            && b < 0x80
                            && Character.toLowerCase(b) == Character.toLowerCase(bytes[i]))) {
                return false;
            }
        }
        int after = cursor.byteAt(at + bytes.length);
        boolean tag = bytes[0] == '<' && bytes.length > 1;
        return !(isInWord(bytes[0] & 0xFF) && isInWord(cursor.byteAt(at - 1)))
                && !(isInWord(bytes[bytes.length - 1] & 0xFF) && (tag ? isInName(after) : isInWord(after)))
                && !(tag && closesItself(at));
    }

    private boolean closesItself(long tag) {
        long end = tag;
        while (end - tag < LONGEST_TAG && cursor.byteAt(end) != '>' && cursor.byteAt(end) != TextCursor.END) {
            end++;
        }
        return cursor.byteAt(end - 1) == '/';
    }

    private Optional<Match> seek(Range own, List<String> openers, String closer, boolean forward) {
        boolean inCode = lexing.around(own.from()).isCodeAt(own.from());
        BitSet firsts = new BitSet();
        Stream.concat(openers.stream(), Stream.of(closer))
                .forEach(mark -> firsts.set((Utf8.encode(mark)[0] & 0xFF) | 0x20));
        long depth = 0;
        for (long at = own.from(); at >= bounds.from() && at < bounds.to(); at += forward ? 1 : -1) {
            if ((at & 0xFFFF) == 0) {
                progress.check();
            }
            String mark = firsts.get(cursor.byteAt(at) | 0x20) ? markAt(at, openers, closer) : null;
            if (mark != null && (!inCode || lexing.around(at).isCodeAt(at))) {
                depth += mark.equals(closer) == forward ? -1 : 1;
                if (depth == 0) {
                    return Optional.of(new Match(own, new Range(at, at + Utf8.encode(mark).length)));
                }
            }
        }
        return Optional.empty();
    }

    private @Nullable String markAt(long at, List<String> openers, String closer) {
        for (String opener : openers) {
            if (isAt(opener, at)) {
                return opener;
            }
        }
        return isAt(closer, at) ? closer : null;
    }
}
