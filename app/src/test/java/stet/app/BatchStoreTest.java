package stet.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** Batch mode on a full disk, on encrypted files and with output that cannot be written. */
class BatchStoreTest {
    @TempDir
    Path home;

    @TempDir
    Path folder;

    @Test
    void aDiskThatFillsAtTheSecondFileChangesNeither() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "one");
        Path second = Files.writeString(folder.resolve("second"), "two");
        AtomicBoolean full = new AtomicBoolean();
        Disk disk = new Disk() {
            @Override
            public void write(Contents contents, FileChannel out, Path file, Progress progress) throws IOException {
                contents.writeTo(out, progress);
                if (full.getAndSet(true)) {
                    throw new IOException("No space left on device");
                }
            }
        };
        Storage storage = TestEditor.tinyStorage(home, disk);

        assertThatThrownBy(() -> BatchRun.output(
                        TestEditor.REGISTRY,
                        storage,
                        "",
                        "-i",
                        "-e",
                        "insert text=x",
                        first.toString(),
                        second.toString()))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll("second", "no space left");
        assertThat(first).hasContent("one");
        assertThat(second).hasContent("two");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void theKeyInTheEnvironmentOpensFilesToSearchAndToReplaceIn() throws IOException, InterruptedException {
        Outcome outcome = Outcome.ofShell(folder, """
                mkdir d
                export STET_KEY=hush
                echo 'one needle' | "$STET" --batch -e encrypt -o d/a
                "$STET" --batch -e 'replace-in-files find=one with=two path=d apply' >/dev/null
                "$STET" --batch -e 'find-in-files find=needle path=d'
                head -1 d/a
                STET_KEY= "$STET" --batch -e 'find-in-files find=needle path=d'
                """);
        assertThat(outcome.out()).isEqualTo("d/a:1:two needle\nStet encrypted 1\n");
        assertThat(outcome.err()).contains("d/a is encrypted");
    }

    @Test
    void aReaderThatLeavesIsNoErrorAndAFullDeviceIsOne() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("long"), "line\n".repeat(200_000));
        Outcome outcome = Outcome.ofShell(folder, """
                { "$STET" --batch long; echo "pipe $?" >&2; } | head -1
                "$STET" --batch long >/dev/full; echo "full $?" >&2
                """);
        assertThat(outcome.err()).contains("pipe 0", "full 1");
    }
}
