package stet.text.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.Samples;
import stet.text.bytes.Utf8;
import stet.text.rope.Change;
import stet.text.rope.Text;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

class SafeSaveTest {
    @TempDir
    Path folder;

    private final Progress progress = new Progress();

    private Path file(String contents) throws IOException {
        return Files.writeString(folder.resolve("file.txt"), contents);
    }

    private String[] names() {
        return folder.toFile().list();
    }

    @Test
    void randomBytesComeBackExactlyAroundAnEdit() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            byte[] bytes = new byte[1 + random.nextInt(300)];
            random.nextBytes(bytes);
            Path file = Files.write(folder.resolve("bytes"), bytes);
            int at = random.nextInt(bytes.length);
            Text text = Samples.tinyStorage(folder).open(file, progress);
            SafeSave.save(text.apply(Change.of(at, at + 1, Text.of("x"))), file, Storage.in(folder), progress);
            bytes[at] = 'x';
            assertThat(file).hasBinaryContent(bytes);
        }
    }

    @Test
    void textReadFromTheOldFileOutlivesTheSave() throws IOException {
        Path file = file("the old contents, on disk");
        Text old = Samples.tinyStorage(folder).open(file, progress);
        SafeSave.save(Text.of("new"), file, Storage.in(folder), progress);
        assertThat(Samples.contents(old)).isEqualTo("the old contents, on disk");
        assertThat(file).hasContent("new");
    }

    @Test
    void aSymbolicLinkStaysALinkAndTheModeIsKept() throws IOException {
        Path file = Files.setPosixFilePermissions(file("old"), PosixFilePermissions.fromString("rwxr-x---"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        SafeSave.save(Text.of("new"), link, Storage.in(folder), progress);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-x---");
    }

    @Test
    void aFailureWhileWritingLeavesTheFileWholeAndNoLitter() throws IOException {
        Path source = Files.writeString(folder.resolve("source"), "long enough to stay on disk");
        Text text = Samples.tinyStorage(folder).open(source, progress);
        Files.writeString(source, "cut");
        Path file = file("old");
        assertThatThrownBy(() -> SafeSave.save(text, file, Storage.in(folder), progress))
                .hasMessageContaining("cut it short");
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactlyInAnyOrder("source", "file.txt");
    }

    @Test
    void aCancelledSaveLeavesTheFileWholeAndNoLitter() throws IOException {
        Path file = file("old");
        progress.cancel();
        assertThatThrownBy(() -> SafeSave.save(Text.of("new"), file, Storage.in(folder), progress))
                .isInstanceOf(Cancelled.class);
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactly("file.txt");
    }

    @Test
    void aReadOnlyFileIsNotReplaced() throws IOException {
        Path file = Files.setPosixFilePermissions(file("old"), PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> SafeSave.save(Text.EMPTY, file, Storage.in(folder), progress))
                .hasMessageContaining("read-only");
        assertThat(file).hasContent("old");
    }

    @Test
    void aMissingFolderAndALinkLoopAreNamed() throws IOException {
        assertThatThrownBy(() -> SafeSave.save(Text.EMPTY, folder.resolve("gone/file"), Storage.in(folder), progress))
                .hasMessageContaining("there is no folder");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> SafeSave.save(Text.EMPTY, loop, Storage.in(folder), progress))
                .hasMessageContaining("form a loop");
    }

    @Test
    void aSpillLeavesNoNameInItsFolder() {
        Text text = Samples.spilled(Utf8.encode("more than fits in memory"), folder);
        assertThat(Samples.contents(text)).isEqualTo("more than fits in memory");
        assertThat(names()).isEmpty();
    }
}
