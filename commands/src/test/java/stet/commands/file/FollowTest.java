package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.core.param.CommandLine;
import stet.text.file.Storage;
import stet.text.rope.Delta;
import stet.text.rope.Text;

/** Following a file that grows. */
class FollowTest {
    private final OtherProgram other = new OtherProgram();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE", "Shift_JIS", "GB18030", "ISO-2022-JP"})
    void appendsThatStopInsideCharactersAddUpToTheWholeText(String encoding) throws IOException {
        String text = "日本語 line\r\n".repeat(60);
        byte[] bytes = text.getBytes(Charset.forName(encoding));
        Random random = new Random(1);
        int written = 100;
        Path log = Files.write(folder.resolve("app.log"), Arrays.copyOf(bytes, written));
        TestEditor rig = new TestEditor(folder)
                .run("open encoding=" + encoding + " path=" + CommandLine.quote(log.toString()) + "; toggle-follow");
        while (written < bytes.length) {
            int next = Math.min(bytes.length, written + 1 + random.nextInt(9));
            other.append(log, Arrays.copyOfRange(bytes, written, next));
            written = next;
            rig.noticing();
        }
        assertThat(rig.marked()).isEqualTo(text + "|");
        assertThat(rig.said).as("it was never reloaded").isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,40000", "UTF-16,40000", "UTF-8,900000", "UTF-16,450000"})
    void anAppendKeepsAllButTheEndOfTheTextAndAddsNoUndoStep(String encoding, int lines) throws IOException {
        Charset charset = Charset.forName(encoding);
        Path log = Files.writeString(folder.resolve("app.log"), "a line of the log\n".repeat(lines), charset);
        TestEditor rig = new TestEditor(folder, Storage.in(folder)).open(log);
        Text first = rig.session.document().text();
        for (int i = 0; i < 100; i++) {
            other.append(log, "more\n".getBytes(encoding.equals("UTF-16") ? Charset.forName("UTF-16BE") : charset));
            rig.noticing();
        }
        Text last = rig.session.document().text();
        assertThat(last.string(first.length(), last.length())).isEqualTo("more\n".repeat(100));
        assertThat(Delta.between(first, last).pieces().get(0))
                .matches(piece -> piece.earlierStart() == 0 && piece.text().length() > first.length() - 300_000);
        assertThat(rig.run("undo").session.document().text()).isSameAs(first);
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** {@code -Dstet.appends=10000} is the thorough run. */
    @ParameterizedTest
    @CsvSource({"UTF-8,300000", "UTF-16BE,150000", "UTF-8,900000", "UTF-16BE,450000"})
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void memoryIsFlatOverManyAppends(String encoding, int lines) throws IOException {
        int appends = Integer.getInteger("stet.appends", 200);
        Charset charset = Charset.forName(encoding);
        Path log = Files.writeString(folder.resolve("app.log"), "a line of the log\n".repeat(lines), charset);
        TestEditor rig = new TestEditor(folder, Storage.in(folder)).open(log).run("toggle-follow");
        long before = heapInUse();
        for (int i = 0; i < appends; i++) {
            other.append(log, "more\n".getBytes(charset));
            rig.noticing();
        }
        long growth = heapInUse() - before;
        assertThat(rig.session.document().text().length()).isEqualTo(18L * lines + 5L * appends);
        // The page cache may fill meanwhile.
        assertThat(growth).isLessThan(18 << 20);
        if (Integer.getInteger("stet.appends") != null) {
            System.out.printf("%s, %d MB: the heap grew by %d KB%n", encoding, Files.size(log) >> 20, growth >> 10);
        }
    }

    @Test
    void aFileThatIsRewrittenAgainAndAgainIsOneUndoStep() throws IOException {
        Path file = Files.writeString(folder.resolve("status"), "0");
        TestEditor rig = new TestEditor(folder).open(file);
        for (int i = 1; i < 10; i++) {
            other.rewrite(file, ("" + i).getBytes(UTF_8));
            assertThat(rig.noticing().text()).isEqualTo("" + i);
        }
        assertThat(rig.run("undo").text()).isEqualTo("0");
    }

    @Test
    void theEndIsFollowedInEveryWindow() throws IOException {
        Path log = Files.writeString(folder.resolve("app.log"), "one\n");
        TestEditor rig = new TestEditor(folder).open(log).run("toggle-follow; new-window; new");
        other.append(log, "two\n".getBytes(UTF_8));
        rig.noticing()
                .session
                .workspace()
                .activate(rig.session.workspace().panes().get(0));
        assertThat(rig.marked()).isEqualTo("one\ntwo\n|");
    }

    @Test
    void aLogThatWasAllAsciiShowsItsEncodingLater() throws IOException {
        Path log = Files.writeString(folder.resolve("app.log"), "a line of the log\n".repeat(40_000));
        TestEditor rig = new TestEditor(folder, Storage.in(folder)).open(log);
        other.append(log, "déjà vu à côté\n".getBytes(ISO_8859_1));
        assertThat(rig.noticing().text().endsWith("déjà vu à côté\n")).isTrue();
    }

    @Test
    void aReaderWhoHasMovedUpInAShortLogStaysThereUntilItIsRotated() throws IOException {
        Path log = Files.writeString(folder.resolve("app.log"), "one\ntwo\n");
        TestEditor rig = new TestEditor(folder, Storage.in(folder)).open(log).run("toggle-follow; up");
        other.append(log, "three\n".getBytes(UTF_8));
        assertThat(rig.noticing().marked()).isEqualTo("one\n|two\nthree\n");
        assertThat(rig.said).isEmpty();
        other.rewrite(log, "new\n".getBytes(UTF_8));
        assertThat(rig.noticing().marked()).isEqualTo("new\n|");
    }
}
