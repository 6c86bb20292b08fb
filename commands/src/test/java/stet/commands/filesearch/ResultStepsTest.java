package stet.commands.filesearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class ResultStepsTest {
    @TempDir
    Path home;

    private TestEditor searched() throws IOException {
        Path folder = Files.createDirectory(home.resolve("searched"));
        Files.writeString(folder.resolve("a"), "cat 1\ncat 2\n");
        Files.writeString(folder.resolve("b"), "cat 3\n");
        return new TestEditor(home).run("find-in-files find=cat path=" + folder).press("enter");
    }

    @Test
    void nextResultGoesOnIntoTheNextFile() throws IOException {
        assertThat(searched().run("next-result; next-result").markedLine()).isEqualTo("«cat» 3");
    }

    @Test
    void previousResultGoesBackIntoTheFileBefore() throws IOException {
        assertThat(searched().run("next-result; next-result; previous-result").markedLine())
                .isEqualTo("«cat» 2");
    }
}
