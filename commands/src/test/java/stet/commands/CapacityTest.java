package stet.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapacityTest {
    @TempDir
    Path folder;

    @Test
    void filesLinesPatternsBookmarksAndClipboardsGoPastTheOlderEditorsLimits() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        TestEditor rig = new TestEditor(folder).run("open hex path=" + huge + "; end-of-file");
        assertThat(rig.session.view().selection().primary().head()).isEqualTo(3L << 30);

        String pattern = "y".repeat(5000);
        rig = new TestEditor("|" + "x".repeat(100_000) + pattern).run("find find=" + pattern);
        assertThat(rig.session.view().selection().primary().from()).isEqualTo(100_000);

        rig = new TestEditor("|" + TestEditor.numberedLines(100));
        for (int i = 0; i < 100; i++) {
            rig.run("toggle-bookmark; down");
        }
        assertThat(rig.session.document().marks().all()).hasSize(100);

        for (int i = 0; i < 200; i++) {
            rig.run("new; insert text=" + pattern + i + "; select-all; copy clipboard=c" + i);
        }
        assertThat(rig.session.workspace().documents()).hasSize(201);
        assertThat(rig.run("new; paste clipboard=c0").text()).isEqualTo(pattern + 0);
    }
}
