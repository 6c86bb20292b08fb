package stet.text.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.Samples;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.file.ChangeWriter;
import stet.text.file.EditedStream;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Holds search in pieces of a few bytes to what java.util.regex finds in the whole string. */
class ChunkedSearchTest {
    private static final List<String> PIECES =
            List.of("a", "a", "b", "ab", "abab", "c", "A", " ", "1", "\n", "\r\n", "\r", "é", "É", "日", "😀");
    private static final String NOT_IN_CRLF = "(?!(?<=\\r)\\n)";

    /** A pattern as Stet takes it, and the same for the JDK. */
    private record Twin(String stet, String jdk) {
        static Twin same(String both) {
            return new Twin(both, both);
        }

        Twin then(Twin next) {
            return new Twin(stet + next.stet, jdk + next.jdk);
        }

        Twin within(String open, String close) {
            return same(open).then(this).then(same(close));
        }
    }

    @TempDir
    Path folder;

    private final Progress progress = new Progress();

    private static Twin pick(Random random, String... options) {
        return Twin.same(options[random.nextInt(options.length)]);
    }

    private static Twin taking(Random random, int depth) {
        return switch (random.nextInt(depth > 0 ? 9 : 6)) {
            case 0, 1, 2 -> pick(random, "a", "b", "(?:ab)", "c", "é", "(?:aba)", " ", "😀");
            case 3 -> pick(random, "\\w", "\\s", "\\d", "[ab]", "[^a]", "\\S", "(?s:.)");
            case 4 -> new Twin(".", "[^\\r\\n]");
            case 5 -> new Twin("\\n", "(?>\\r\\n?|(?<!\\r)\\n)");
            case 6 ->
                sequence(random, depth - 1)
                        .then(Twin.same("|"))
                        .then(sequence(random, depth - 1))
                        .within("(?:", ")");
            case 7 -> sequence(random, depth - 1).within("(?>", ")");
            default -> sequence(random, depth - 1).within("(?:", ")");
        };
    }

    /** Leaves out loops over what can match in several ways, which take any engine exponential time. */
    private static Twin repeated(Random random, int depth, String... quantifiers) {
        Twin twin = taking(random, depth);
        boolean ambiguous = twin.stet().matches("(?s)(?!\\(\\?>).*([*+{|]|[^(]\\?).*");
        return twin.then(ambiguous ? Twin.same("") : pick(random, quantifiers));
    }

    /** Takes at least one character, since engines differ on loops over nothing. */
    private static Twin sequence(Random random, int depth) {
        Twin twin = repeated(random, depth, "", "", "+", "{2}", "+?", "{1,3}");
        for (int i = random.nextInt(3); i > 0; i--) {
            twin = random.nextBoolean()
                    ? twin.then(optional(random, depth))
                    : optional(random, depth).then(twin);
        }
        return twin;
    }

    private static Twin optional(Random random, int depth) {
        return switch (random.nextInt(9)) {
            case 0 -> new Twin("^", "(?<![^\\r\\n])(?!\\z)" + NOT_IN_CRLF);
            case 1 -> new Twin("$", "(?![^\\r\\n])" + NOT_IN_CRLF + "(?!(?<![^\\r\\n])\\z)");
            case 2 -> pick(random, "\\b", "\\B", "(?<=a)", "(?<!ab)", "(?<=b|é)");
            case 3 -> repeated(random, depth, "", "+").within(random.nextBoolean() ? "(?=" : "(?!", ")");
            default -> repeated(random, depth, "", "", "*", "?", "*?", "*+");
        };
    }

    private static Twin pattern(Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> optional(random, 1);
            case 1 ->
                sequence(random, 1).within("(", ")").then(optional(random, 0)).then(Twin.same("\\1"));
            default -> sequence(random, 2);
        };
    }

    private static long offset(String string, int index) {
        return Utf8.encode(string.substring(0, index)).length;
    }

    /** The JDK's matches under sed's rules for empty ones. */
    private static List<int[]> model(Pattern pattern, String string) {
        List<int[]> found = new ArrayList<>();
        Matcher matcher = pattern.matcher(string).useTransparentBounds(true).useAnchoringBounds(false);
        int lastEnd = -1;
        int at = 0;
        while (at <= string.length()) {
            boolean splitsPair = at < string.length() && Character.isLowSurrogate(string.charAt(at));
            int end = !splitsPair && matcher.region(at, string.length()).lookingAt() ? matcher.end() : -1;
            boolean afterLastLine = at == string.length() && (at == 0 || LineEnds.isLineEnd(string.charAt(at - 1)));
            if (end > at || (end == at && at != lastEnd && !afterLastLine && !string.startsWith("\r\n", at - 1))) {
                found.add(new int[] {at, end});
                lastEnd = end;
            }
            at = Math.max(at + 1, end);
        }
        return found;
    }

    @Test
    void regularExpressionsAgreeWithTheModel() throws IOException {
        for (int seed = 0; seed < 6000; seed++) {
            Random random = new Random(seed);
            Twin twin = pattern(random);
            check(random, new Query(twin.stet(), true, random.nextInt(4) == 0, random.nextInt(6) == 0), twin.jdk());
        }
    }

    @Test
    void literalsAgreeWithTheModel() throws IOException {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            String find = "a" + Samples.string(random, List.of("a", "b", "é", " ", "😀"), 3);
            check(random, new Query(find, false, random.nextInt(3) == 0, random.nextInt(4) == 0), find);
        }
    }

    private void check(Random random, Query query, String jdk) throws IOException {
        String string = Samples.string(random, PIECES, 40);
        int flags = Pattern.UNICODE_CHARACTER_CLASS | (query.ignoreCase() ? Pattern.CASE_INSENSITIVE : 0);
        // The emoji in a comment makes the JDK's look-behind step over whole characters.
        String whole = (query.word() ? "(?<!\\w)(?:" + jdk + ")(?!\\w)" : jdk) + "(?:😀){0}";
        List<int[]> found = model(Pattern.compile(whole, flags), string);
        List<Range> expected = found.stream()
                .map(m -> new Range(offset(string, m[0]), offset(string, m[1])))
                .toList();
        Search search = new Search(query, 1 + random.nextInt(random.nextBoolean() ? 8 : 60), random.nextInt(3));
        Text text = Samples.tiny(string);
        String label = query + " in " + Escapes.visible(string);

        assertThat(search.count(text, 1000, progress).places()).as(label).isEqualTo(expected);
        assertThat(search.next(text, 0, true, progress))
                .as(label)
                .isEqualTo(expected.stream().findFirst());

        StringBuilder replaced = new StringBuilder(string);
        for (int i = found.size() - 1; i >= 0; i--) {
            replaced.insert(found.get(i)[1], '>').insert(found.get(i)[0], '<');
        }
        if (query.regex()) {
            ByteArrayOutputStream streamed = new ByteArrayOutputStream();
            ReplacementTemplate template = search.template("<$0>", LineEnd.LF);
            EditedStream.of(text, (out, own) -> search.replace(text, 0, text.length(), template, out, own))
                    .writeTo(Channels.newChannel(streamed), progress);
            assertThat(streamed.toString(UTF_8)).as(label).isEqualTo(replaced.toString());
            long[] kept = {random.nextLong(text.length() + 1)};
            try (ChangeWriter writer = new ChangeWriter(text, kept, Samples.tinyStorage(folder))) {
                search.replace(text, 0, text.length(), search.template("<$0>", LineEnd.LF), writer, progress);
                assertThat(Samples.contents(text.apply(writer.finish())))
                        .as(label)
                        .isEqualTo(replaced.toString());
            }
        }
        if (!query.find().matches(".*(\\\\n|\\\\s|\\[\\^|\\(\\?s).*")) {
            long before = random.nextLong(text.length() + 2);
            assertThat(search.previous(text, before, progress))
                    .as(label + " before " + before)
                    .isEqualTo(expected.stream()
                            .filter(range -> range.from() < before)
                            .reduce((a, b) -> b));
        }
    }
}
