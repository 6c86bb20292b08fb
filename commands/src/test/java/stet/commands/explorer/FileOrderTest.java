package stet.commands.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class FileOrderTest {
    @TempDir
    Path home;

    @TempDir
    Path folder;

    private List<String> listedWith(String settings) throws IOException {
        Files.writeString(folder.resolve("a.z"), "22");
        Files.writeString(folder.resolve("b.x"), "333");
        Files.writeString(folder.resolve("c.y"), "1");
        return new TestEditor(home)
                .set(settings)
                .run("file-panel path=" + folder)
                .listed();
    }

    @Test
    void filesAreListedByType() throws IOException {
        assertThat(listedWith("file-order=type")).containsExactly("..", "b.x", "c.y", "a.z");
    }

    @Test
    void filesAreListedBySize() throws IOException {
        assertThat(listedWith("file-order=size")).containsExactly("..", "c.y", "a.z", "b.x");
    }

    @Test
    void theOrderIsReversedButTheParentFolderStaysFirst() throws IOException {
        assertThat(listedWith("file-order-reversed=true")).containsExactly("..", "c.y", "b.x", "a.z");
    }
}
