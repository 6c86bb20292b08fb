package stet.text.rope;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.Samples;
import stet.text.bytes.Utf8;
import stet.text.file.Storage;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

class TextTest {
    @TempDir
    Path folder;

    private final Progress progress = new Progress();

    /** In the model each byte is one ISO-8859-1 character. */
    private static String model(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    private Text someText(Random random, byte[] bytes) {
        return random.nextBoolean() ? Samples.spilled(bytes, folder) : Text.of(bytes, bytes.length, Samples.TINY);
    }

    @Test
    void randomChangesAgreeWithAString() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            byte[] start = Samples.bytes(random, 80);
            Text text = someText(random, start);
            String model = model(start);
            for (int step = 0; step < 20; step++) {
                Text before = text;
                String modelBefore = model;
                int[] edges = random.ints(2L * random.nextInt(4), 0, model.length() + 1)
                        .sorted()
                        .toArray();
                List<Change.Part> parts = new ArrayList<>();
                StringBuilder edited = new StringBuilder(model);
                for (int i = edges.length - 2; i >= 0; i -= 2) {
                    byte[] bytes = Samples.bytes(random, random.nextBoolean() ? 2 : 30);
                    parts.add(0, new Change.Part(edges[i], edges[i + 1], someText(random, bytes)));
                    edited.replace(edges[i], edges[i + 1], model(bytes));
                }
                text = text.apply(new Change(parts));
                model = edited.toString();
                checkBytes(text, model, random);
                checkLines(text, model, random);
                assertThat(model(before.bytes(0, before.length()))).isEqualTo(modelBefore);
            }
        }
    }

    private void checkBytes(Text text, String model, Random random) throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        text.writeTo(Channels.newChannel(written), progress);
        assertThat(model(written.toByteArray())).isEqualTo(model);
        int from = random.nextInt(model.length() + 1);
        int to = from + random.nextInt(model.length() - from + 1);
        assertThat(model(text.bytes(from, to))).isEqualTo(model.substring(from, to));
        assertThat(model(text.slice(from, to).bytes(0, to - from))).isEqualTo(model.substring(from, to));
        TextCursor cursor = new TextCursor(text);
        long at = 0;
        for (int code : Samples.contents(text).codePoints().toArray()) {
            assertThat(cursor.codeAt(at)).isEqualTo(code);
            at += Utf8.lengthOf(code);
            assertThat(cursor.codeBefore(at)).isEqualTo(code);
        }
    }

    private void checkLines(Text text, String model, Random random) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Integer> ends = new ArrayList<>();
        java.util.regex.Pattern.compile("\r\n|\r|\n").matcher(model).results().forEach(end -> {
            ends.add(end.start());
            starts.add(end.end());
        });
        ends.add(model.length());
        ReadBudget budget = ReadBudget.unlimited(progress);
        // Each question comes first sometimes, so each meets leaves that are not counted yet.
        for (int i = 0; i < 4; i++) {
            int line = random.nextInt(starts.size());
            int offset = starts.get(line) + random.nextInt(ends.get(line) - starts.get(line) + 1);
            switch (random.nextInt(6)) {
                case 0 -> assertThat(text.lineOf(offset, budget)).isEqualTo(line);
                case 1 -> assertThat(text.lineStart(offset, budget)).isEqualTo((long) starts.get(line));
                case 2 -> assertThat(text.lineEnd(offset, budget)).isEqualTo((long) ends.get(line));
                case 3 -> assertThat(text.startOfLine(line, progress)).hasValue(starts.get(line));
                case 4 -> assertThat(text.startOfLine(starts.size(), progress)).isEmpty();
                default -> assertThat(text.countLineEnds(progress)).isEqualTo(starts.size() - 1);
            }
        }
    }

    @Test
    void theTreeStaysShallowUnderLongTyping() {
        Text text = Samples.tiny("");
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            long at = i % 2 == 0 ? text.length() : random.nextLong(text.length() + 1);
            text = text.apply(Change.of(at, at, Text.of("x")));
        }
        int depth = 0;
        for (Node node = text.root; node instanceof Branch branch; node = branch.children[0]) {
            depth++;
        }
        assertThat(depth).isLessThan(20);
    }

    @Test
    void offsetsPassTwoToThe32AndLinesTwoToThe31() throws IOException {
        Path file = Files.writeString(folder.resolve("lines"), "a\n".repeat(8 << 20));
        Text text = Storage.in(folder).open(file, progress);
        for (int i = 0; i < 9; i++) {
            text = text.concat(text);
        }
        long line = (1L << 31) + 5;
        text = text.apply(Change.of(2 * line, 2 * line + 1, Text.of("here")));

        assertThat(text.length()).isEqualTo((1L << 33) + 3);
        assertThat(text.countLineEnds(progress)).isEqualTo(1L << 32);
        assertThat(text.startOfLine(line + 1, progress)).hasValue(2 * line + 5);
        assertThat(text.lineOf(2 * line + 2, ReadBudget.brief())).isEqualTo(line);
        assertThat(text.string(2 * line - 2, 2 * line + 6)).isEqualTo("a\nhere\na");
    }

    @Test
    void aBriefEffortAnswersNearbyQuestionsAndDeclinesFarOnes() {
        Text text = Samples.spilled(Utf8.encode("one\n".repeat(200)), folder);
        assertThat(text.lineOf(9, ReadBudget.brief())).isEqualTo(2);
        assertThat(text.lineStart(798, ReadBudget.brief())).isEqualTo(796);
        assertThat(text.lineOf(798, ReadBudget.brief())).isEqualTo(Text.UNKNOWN);
        text.countLineEnds(progress);
        assertThat(text.lineOf(798, ReadBudget.brief())).isEqualTo(199);
    }

    @Test
    void theUsualLineEndIsTheCommonest() {
        assertThat(LineEnd.usualIn(Text.of("a\r\nb\nc\r\n"), LineEnd.LF)).isEqualTo(LineEnd.CRLF);
        assertThat(LineEnd.usualIn(Text.of("a\rb"), LineEnd.LF)).isEqualTo(LineEnd.CR);
        assertThat(LineEnd.usualIn(Text.of("a"), LineEnd.CRLF)).isEqualTo(LineEnd.CRLF);
        assertThat(LineEnd.usualIn(Text.of("a".repeat(200_000) + "\r\n"), LineEnd.LF))
                .isEqualTo(LineEnd.CRLF);
    }
}
