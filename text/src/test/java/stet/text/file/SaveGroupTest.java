package stet.text.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.Samples;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.work.Progress;

class SaveGroupTest {
    @TempDir
    Path folder;

    /** Prepares "new and longer" for files that hold "old". A name that starts with "linked" gets a hard link. */
    private SaveGroup prepare(Disk disk, String... names) throws IOException {
        Storage storage = new Storage(folder.resolve("own"), 6, Samples.TINY, new PageCache(5, 3), disk);
        SaveGroup group = new SaveGroup();
        for (String name : names) {
            Path file = Files.writeString(folder.resolve(name), "old");
            if (name.startsWith("linked")) {
                Files.createLink(folder.resolve("other-" + name), file);
            }
            group.add(SafeSave.prepare(Text.of("new and longer"), file, storage, new Progress()));
        }
        return group;
    }

    @Test
    void ifOneFileCannotGrowNoneChanges() throws IOException {
        Disk filling = new Disk() {
            @Override
            public void write(Contents contents, FileChannel out, Path file, Progress progress) throws IOException {
                if (file.endsWith("linked2") && out.position() + contents.length(progress) > out.size()) {
                    throw new IOException("No space left on device");
                }
                contents.writeTo(out, progress);
            }
        };
        try (SaveGroup group = prepare(filling, "plain", "linked1", "linked2")) {
            assertThatThrownBy(group::commit).hasMessageContaining("linked2").hasMessageNotContaining("were changed");
        }
        for (String name : new String[] {"plain", "linked1", "linked2"}) {
            assertThat(folder.resolve(name)).hasContent("old");
        }
        assertThat(folder.resolve("own/rescue")).isEmptyDirectory();
    }

    @Test
    void whatCannotBeTakenBackIsNamed() throws IOException {
        Disk refusing = new Disk() {
            @Override
            public void rename(Path from, Path to) throws IOException {
                if (to.endsWith("second")) {
                    throw new IOException("Device or resource busy");
                }
                Disk.super.rename(from, to);
            }
        };
        try (SaveGroup group = prepare(refusing, "first", "linked", "second", "third")) {
            group.addUpload("sftp://host/sent", () -> {});
            assertThatThrownBy(group::commit)
                    .isInstanceOf(Failure.class)
                    .hasMessageEndingWith("changed, and no others: sftp://host/sent, " + folder.resolve("first") + ".");
        }
        assertThat(folder.resolve("first")).hasContent("new and longer");
        for (String name : new String[] {"linked", "second", "third"}) {
            assertThat(folder.resolve(name)).hasContent("old");
        }
    }
}
