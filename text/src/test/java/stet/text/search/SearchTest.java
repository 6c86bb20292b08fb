package stet.text.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.text.Samples;
import stet.text.file.ChangeWriter;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

class SearchTest {
    @TempDir
    Path folder;

    private final Progress progress = new Progress();

    private String replace(String text, Query query, String with) {
        Text original = Text.of(text);
        Search search = Search.of(query);
        try (ChangeWriter writer = new ChangeWriter(original, new long[0], Storage.in(folder))) {
            ReplacementTemplate template = search.template(with, LineEnd.usualIn(original, LineEnd.LF));
            search.replace(original, 0, original.length(), template, writer, progress);
            return Samples.contents(original.apply(writer.finish()));
        }
    }

    private void check(String text, String regex, String with, String expected) {
        assertThat(replace(text, Query.regex(regex), with)).as(regex).isEqualTo(expected);
    }

    @Test
    void anchorsMeanWhatTheyDoInSed() {
        check("a\n\nb\n", "^", ">", ">a\n>\n>b\n");
        check("a\n\nb\n", "$", "<", "a<\n<\nb<\n");
        check("a\n\nb\n", "^$", "-", "a\n-\nb\n");
        check("a\nb\n", ".*", "x", "x\nx\n");
        check("abxd", "x*", "-", "-a-b-d-");
        check("", "^|$", "x", "");
        check("a\n", "\\z", "end", "a\nend");
        check("a\nb\n", "\\A|\\Z", "!", "!a\nb!\n!");
    }

    @Test
    void aCrlfIsOneLineEnd() {
        check("a\r\nb\rc\n", "\\n", "|", "a|b|c|");
        check("a \r\nb", "\\s+$", "", "a\r\nb");
        check("a\r\nb", "[^\\n]+", "x", "x\r\nx");
        check("a,b\r\nc", "[,\\n]", ";", "a;b;c");
        check("a\r\nb\r\n", "(?<=a\\n).", "x", "a\r\nx\r\n");
        check("a,b\r\n", ",", "\\n", "a\r\nb\r\n");
        assertThat(replace("a\r\nb", Query.literal("a\nb"), "x")).isEqualTo("x");
    }

    @Test
    void theBytesOfALineEndCanStillBeNamed() {
        check("a\r\nb\nc\r", "\\r\\n", "|", "a|b\nc\r");
        check("a\r\nb\n", "\\r?\\n", "|", "a|b|");
        check("a\r\nb\nc\r", "\\r(?!\\n)|(?<!\\r)\\n", "|", "a\r\nb|c|");
        check("a\r\nb\n", "\\r", "", "a\nb\n");
        check("a\r\nb\r", "\\n", "\\x0A\\x{65E5}", "a\n日b\n日");
        check("a\nb", "\\n", "\\r\\n", "a\r\nb");
        check("a\r\nb\r", "\\x0A", "", "a\rb\r");
    }

    @Test
    void perlSyntax() {
        check("key=value", "(?<k>\\w+)=(\\w+)", "$2=${k} \\1 $& $$ \\$ $10", "value=key key key=value $ $ key0");
        check("a.b axb", "\\Qa.b\\E", "x", "x axb");
        check("foo: bar", "foo: \\K\\w+", "x", "foo: x");
        check("a\nb", "(?s)a.b", "x", "x");
        check("ab", "(?x) a  b # comment", "x", "x");
        check("aaa", "a{1,3}+a", "x", "aaa");
        check("e\u0301x", "^\\X", "-", "-x");
        check("f(a(b)c) g", "\\((?:[^()]|(?R))*\\)", "", "f g");
        check("<a> b", "(<)?\\w(?(1)>)", "x", "x x");
        check("the the The", "(?i)(\\w+) \\g1 \\g{-1}", "$1", "the");
        check("a \tb", "\\h+", "_", "a_b");
        check("aЖ1", "\\p{Cyrillic}|[[:digit:]]", "_", "a__");
        check("a]-[&", "[]\\-[&&]", "_", "a____");
        check("a{b", "a{b", "x", "x");
        check("a,b", "(?<=^|,)\\w", "x", "x,x");
    }

    @Test
    void ignoringCaseCoversUnicode() {
        assertThat(replace("ΟΔΟΣ οδος οδοσ", new Query("οδοσ", false, true, false), "x"))
                .isEqualTo("x x x");
        assertThat(replace("K k \u212A", new Query("k", false, true, false), "x"))
                .isEqualTo("x x x");
        assertThat(replace("ПРИВЕТ привет", new Query("Привет", false, true, false), "x"))
                .isEqualTo("x x");
        assertThat(replace("Éé", new Query("[é]", true, true, false), "x")).isEqualTo("xx");
    }

    @Test
    void aWholeWordMayStartWithPunctuation() {
        assertThat(replace("-v a-v -vv", new Query("-v", false, false, true), "x"))
                .isEqualTo("x a-v -vv");
    }

    @Test
    void anInvalidByteIsOneCharacter() {
        check("a\uDC93\uDCC3é\uDCF0\uDC9F", ".", "x", "xxxxxx");
        check("a\uDC93é", "[^\\x00-\\x7F]", "x", "axx");
        check("\uDC93é\uDCFF", "\\w", "x", "\uDC93x\uDCFF");
        assertThat(replace("é\uDCC3\uDCA9 \uDCA9", Query.literal("\uDCA9"), "x"))
                .isEqualTo("éé x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (ab; character 1: this parenthesis is never closed
            ab); character 3: this parenthesis closes no group
            x[ab; character 2: this bracket is never closed
            *a; * has nothing to repeat
            a\\; ends too soon
            \\y; \\y is not an escape
            [z-a]; runs backward
            a{3,2}; low to high
            (a)\\2; there is no group 2
            \\p{Nope}; no character class named Nope
            (?<=a+)b; fixed length
            """)
    void aBadPatternIsNamed(String regex, String message) {
        assertThatThrownBy(() -> Search.of(Query.regex(regex)))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBadReplacementIsNamed() {
        assertThatThrownBy(() -> replace("a", Query.regex("(a)"), "$2")).hasMessageContaining("no group 2");
        assertThatThrownBy(() -> replace("a", Query.regex("a"), "C:\\data"))
                .hasMessageContaining("\\d is not an escape");
    }

    @Test
    void anyPatternGivesAResultOrAClearError() {
        List<String> pieces = List.of(
                ("( ) (?: (?= (?! (?<= (?<! (?> (?<n> (?i) (?(1) (?R) (?1) [ [^ ] - [: :] | * + ? {2} {1, } \\ \\1 \\k<n>"
                                + " \\g \\K \\Q \\E \\p{L} \\x \\b \\X \\n \\z ^ $ . a b é \uDC93")
                        .split(" ", -1));
        Random random = new Random(1);
        int valid = 0;
        for (int round = 0; round < 30_000; round++) {
            String regex = Samples.string(random, pieces, 7);
            Text text = Text.of(Samples.bytes(random, 20));
            try {
                long whole =
                        Search.of(Query.regex(regex)).count(text, 0, progress).count();
                assertThat(new Search(Query.regex(regex), 64, 0)
                                .count(text, 0, progress)
                                .count())
                        .as(regex)
                        .isEqualTo(whole);
                valid++;
            } catch (Failure e) {
                assertThat(e.getMessage()).as(regex).matches("(?s)Bad pattern.*|There is nothing.*");
            } catch (RuntimeException e) {
                throw new AssertionError(regex, e);
            }
        }
        assertThat(valid).isGreaterThan(3000);
    }

    @Test
    void aMatchMaySpanManyPieces() {
        String middle = "some line\n".repeat(400_000);
        assertThat(replace("a BEGIN" + middle + "END z END", Query.regex("(?s)BEGIN.*?END"), "x"))
                .isEqualTo("a x z END");
    }

    @Test
    void aWholeVeryLongLineMatchesWithoutADeepStack() {
        Text text = Text.of("a".repeat(40_000_000) + "\n");
        assertThat(Search.of(Query.regex("^(.*)$")).next(text, 0, true, progress))
                .hasValue(new Range(0, 40_000_000));
    }

    @Test
    void aRunawayPatternStopsWhenCancelled() {
        Text text = Text.of(("a".repeat(60) + "!\n").repeat(50_000));
        CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(progress::cancel);
        assertThatThrownBy(() -> Search.of(Query.regex("^(a|aa)+\\1$")).count(text, 0, progress))
                .isInstanceOf(Cancelled.class);
    }

    @Test
    void keptOffsetsMapExactlyThroughADenseReplacement() {
        Text text = Text.of("a-a-here-a-a");
        Search search = Search.of(Query.literal("a"));
        try (ChangeWriter writer = new ChangeWriter(text, new long[] {6}, Storage.in(folder))) {
            search.replace(text, 0, text.length(), search.template("bbb", LineEnd.LF), writer, progress);
            Change change = writer.finish();
            assertThat(change.parts()).hasSize(2);
            assertThat(change.offsets().map(6, OffsetMap.Side.BEFORE)).isEqualTo(10);
        }
    }
}
