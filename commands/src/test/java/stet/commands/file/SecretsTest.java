package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.text.encoding.Secret;
import stet.text.file.Storage;
import stet.text.rope.Text;

class SecretsTest {
    @TempDir
    Path home;

    private static String bytesOf(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void plainTextReachesNoJournalSpillOrBackupAndAWrongKeyIsAskedForAgain() throws IOException {
        Path file = Files.writeString(home.resolve("a.txt"), "plain words\r\n".repeat(9));
        TestEditor rig = new TestEditor(home, Storage.in(home))
                .set("backup=every")
                .open(file)
                .type("plain")
                .journalled();
        rig.answering(List.of("k€y", "k€y"))
                .run("encrypt; save; upper-case; save; duplicate-line")
                .journalled();
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(Files::isRegularFile).map(SecretsTest::bytesOf))
                    .hasSize(3)
                    .allMatch(bytes -> bytes.contains("Stet encrypted 1\n") && !bytes.contains("words"));
        }
        TestEditor later = new TestEditor(home.resolve("later"));
        assertThat(later.answering(List.of("key"))
                        .answering(List.of("k€y"))
                        .open(file)
                        .run("sort-lines; reload discard")
                        .text())
                .startsWith("PLAINPLAIN words\r\n");
        later.run("decrypt; save");
        assertThat(bytesOf(file)).startsWith("PLAINPLAIN words\r\n");
    }

    @Test
    void aFileOfVersionOneOpensAndAnyDamageIsNoticed() {
        byte[] file = HexFormat.of()
                .parseHex(
                        "5374657420656e6372797074656420310a0000000a010101010101010101010101010101010202020202020202020202022b917786085d3f1aa0d751d653daf55769dfdf0394");
        assertThat(Secret.open(Text.of(file), "key", "f").contents().string(0, 5))
                .isEqualTo("hello");
        for (int at = 21; at < file.length; at++) {
            byte[] damaged = file.clone();
            damaged[at] ^= 1;
            assertThatThrownBy(() -> Secret.open(Text.of(damaged), "key", "f")).hasMessageContaining("is damaged");
        }
        file[15] = '2';
        assertThatThrownBy(() -> Secret.open(Text.of(file), "key", "f")).hasMessageContaining("later version");
    }

    @Test
    void keysThatDifferAreAskedForAgain() throws IOException {
        Path file = Files.writeString(home.resolve("a.txt"), "words");
        new TestEditor(home)
                .open(file)
                .answering(List.of("one", ""))
                .answering(List.of("two", "two"))
                .run("encrypt; save");
        assertThat(Secret.open(Text.of(Files.readAllBytes(file)), "two", "")
                        .contents()
                        .string(0, 5))
                .isEqualTo("words");
    }
}
