package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.text.file.Storage;

/** Journals of version 1, as the release that wrote that version left them. They name files under {@link #FILES}. */
class ReleasedJournalsTest {
    private static final Path FILES = Path.of("target/released");
    private static final String LINE = "a line of a large file\n";

    @TempDir
    Path home;

    private TestEditor recover(String journal) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("version-1/" + journal + ".journal")) {
            Files.copy(in, Files.createDirectory(home.resolve("journals")).resolve("stet-1a.journal"));
        }
        return new TestEditor(home, Storage.in(home)).run("recover");
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(FILES).resolve(name), text, ISO_8859_1);
    }

    @Test
    void anUntitledDocumentComesBack() throws IOException {
        assertThat(recover("untitled").text()).isEqualTo("First é last");
    }

    @Test
    void aSmallFileComesBackInItsEncoding() throws IOException {
        Path file = write("small.txt", "déjà vu à côté\r\n");
        recover("small").run("save");
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("First é déjà vu à côté\r\nlast");
    }

    @Test
    void aLargeFileTakesItsEdits() throws IOException {
        write("large.txt", LINE.repeat(50_000));
        TestEditor rig = recover("large");
        assertThat(rig.said).containsExactly("Recovered unsaved changes to large.txt.");
        assertThat(rig.text().equals("F" + LINE.substring(1) + "first é " + LINE.repeat(49_999) + "last"))
                .isTrue();
    }

    @Test
    void theEditsToALargeFileThatHasChangedAreListed() throws IOException {
        write("large.txt", LINE.replace('a', 'A').repeat(50_000));
        assertThat(recover("large").text()).contains("At byte 23, in place of 0 bytes:\nfirst é \n");
    }
}
