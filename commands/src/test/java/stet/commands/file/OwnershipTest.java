package stet.commands.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.core.param.CommandLine;

/** What other programs do to a large file takes nothing from a document, and puts nothing into it. */
class OwnershipTest {
    /** Long enough that the spots of a fingerprint leave gaps. */
    private static final String LOG = TestEditor.numberedLines(4000) + "\n";

    private final OtherProgram other = new OtherProgram();

    @TempDir
    Path folder;

    private TestEditor rig;
    private Path log;
    private Path kept;

    @BeforeEach
    void start() throws IOException {
        rig = new TestEditor(folder.resolve("home"));
        log = Files.writeString(folder.resolve("app.log"), LOG);
        kept = folder.resolve("kept.txt");
    }

    private String saveAs() {
        return "save-as path=" + CommandLine.quote(kept.toString());
    }

    /** The log with one byte changed, between two spots. */
    private static byte[] subtlyChanged() {
        byte[] bytes = LOG.getBytes(UTF_8);
        bytes[1500] = '#';
        return bytes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void pastedTextOutlivesTheFileThatItCameFrom(String encoding) throws IOException {
        Files.writeString(log, LOG, Charset.forName(encoding));
        rig.set("snapshot-limit=0").open(log).run("go-to line=2000; go-to line=2100 select; copy");
        rig.open(kept).run("paste; insert text=typed").snapshotted();
        other.rewrite(log, new byte[0]);
        rig.run("save");
        assertThat(kept).hasContent(LOG.substring(LOG.indexOf("line 2000"), LOG.indexOf("line 2100")) + "typed");
    }

    @Test
    void copiedTextCanBePastedAfterItsFileHasGone() throws IOException {
        rig.open(log).run("go-to line=2000; copy").snapshotted();
        other.rewrite(log, new byte[0]);
        assertThat(rig.run("new; paste").text()).isEqualTo("line 2000\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void afterSaveAsTheDocumentReadsItsNewFile(String encoding) throws IOException {
        Files.writeString(log, LOG, Charset.forName(encoding));
        rig.set("snapshot-limit=0").open(log).run(saveAs() + "; insert text=typed");
        other.rewrite(log, new byte[0]);
        rig.run("save");
        assertThat(Files.readString(kept, Charset.forName(encoding))).isEqualTo("typed" + LOG);
        assertThat(rig.run("undo; redo").session.document().isModified()).isFalse();
    }

    @Test
    void aTouchIsNoChange() throws IOException {
        rig.open(log).run("insert text=typed").snapshotted();
        other.touch(log);
        assertThat(rig.noticing().status()).doesNotContain("Changed on disk");
        other.touch(log);
        rig.run("save");
        assertThat(rig.asked).isEmpty();
        assertThat(log).hasContent("typed" + LOG);
    }

    @Test
    void aChangeWithTheOldSizeAndTimeIsStillAChange() throws IOException {
        rig.open(log).run("insert text=typed").snapshotted();
        FileTime time = Files.getLastModifiedTime(log);
        Files.setLastModifiedTime(other.replace(log, subtlyChanged()), time);
        rig.answering("Keep Both").run("save");
        assertThat(log).hasContent("typed" + new String(subtlyChanged(), UTF_8));
    }

    @Test
    void withNoSnapshotATouchedFileIsSavedOnlyAfterAQuestion() throws IOException {
        rig.set("snapshot-limit=0").open(log).run("insert text=typed");
        other.rewrite(log, subtlyChanged());
        SaveCommands.autosave(rig.session, document -> true);
        rig.answering("Cancel").run("save overwrite").answering("Cancel").run(saveAs());
        assertThat(log).hasBinaryContent(subtlyChanged());
        assertThat(kept).doesNotExist();
        rig.answering("Save").run("save");
        assertThat(Files.readString(log)).startsWith("typed");
    }

    @Test
    void editsSurviveCopytruncate() throws IOException {
        rig.open(log).run("insert text=typed").snapshotted();
        other.rewrite(log, new byte[0]);
        rig.noticing().answering("Save").run("save");
        assertThat(log).hasContent("typed" + LOG);
    }

    @Test
    void withNoSnapshotTheRotatedCopyServes() throws IOException {
        rig.set("snapshot-limit=0").open(log).run("insert text=typed");
        other.copyAndTruncate(log);
        rig.answering("Save").run(saveAs());
        assertThat(kept).hasContent("typed" + LOG);
    }

    @Test
    void aRenamedFileThatIsRewrittenNeverReachesASave() throws IOException {
        rig.open(log).run("insert text=typed").snapshotted();
        other.rewrite(other.moveAway(log), LOG.replace("line", "LINE").getBytes(UTF_8));
        rig.run(saveAs());
        assertThat(kept).hasContent("typed" + LOG);
    }

    @Test
    void withNoSnapshotARenamedFileIsStillChecked() throws IOException {
        rig.set("snapshot-limit=0").open(log).run("insert text=typed");
        Path away = Files.move(log, Files.createDirectory(folder.resolve("old")).resolve("elsewhere"));
        other.rewrite(away, LOG.replace("line", "LINE").getBytes(UTF_8));
        assertThat(rig.failure(saveAs())).contains("another program has rewritten it");
        assertThat(kept).doesNotExist();
    }

    @Test
    void extractEditsShowsMovedText() throws IOException {
        rig.open(log).run("go-to line=4000; cut; start-of-file; paste; extract-edits");
        assertThat(rig.text()).contains("At byte 0, in place of 0 bytes:\nline 4000\n", "in place of 10 bytes");
    }
}
