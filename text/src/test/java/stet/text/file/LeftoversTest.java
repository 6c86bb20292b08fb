package stet.text.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.Samples;
import stet.text.rope.Text;
import stet.text.work.Progress;

class LeftoversTest {
    @TempDir
    Path folder;

    @Test
    void aSaveClearsWhatKilledSavesLeftAndNothingElse() throws IOException {
        String live = Leftovers.newName();
        for (String name :
                new String[] {".stet-999999999-1a.tmp", ".stet-2b.tmp", ".stet-3c.tmp", ".stet-my.tmp", live}) {
            Files.writeString(folder.resolve(name), "half a file");
        }
        Files.setLastModifiedTime(folder.resolve(".stet-2b.tmp"), FileTime.fromMillis(0));
        Files.setLastModifiedTime(folder.resolve(".stet-my.tmp"), FileTime.fromMillis(0));
        SafeSave.save(Text.of("new"), folder.resolve("file"), Samples.tinyStorage(folder), new Progress());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", ".stet-3c.tmp", ".stet-my.tmp", live);
    }
}
