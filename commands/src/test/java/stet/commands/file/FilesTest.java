package stet.commands.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class FilesTest {
    @TempDir
    Path folder;

    private TestEditor rig;
    private Path a;
    private Path b;

    @BeforeEach
    void twoFiles() throws IOException {
        a = Files.writeString(folder.resolve("a"), "one");
        b = Files.writeString(folder.resolve("b"), "two");
        rig = new TestEditor(folder);
    }

    private TestEditor bothModified() {
        return rig.open(a).run("insert text=1").open(b).run("insert text=2");
    }

    @Test
    void newOpenSaveSaveAsSaveAllCloseAndExit() {
        Path c = folder.resolve("c");
        rig.answering(List.of(a, b)).press("ctrl+o").run("insert text=2").press("ctrl+s");
        assertThat(b).hasContent("2two");
        rig.run("previous-document; insert text=1").press("ctrl+n").run("insert text=3");
        rig.answering(List.of(c)).press("ctrl+alt+s");
        assertThat(a).hasContent("1one");
        assertThat(c).hasContent("3");
        assertThat(rig.answering(List.of(folder.resolve("d")))
                        .press("ctrl+shift+s")
                        .names())
                .containsExactly("a", "b", "d");
        assertThat(rig.press("ctrl+w").names()).containsExactly("a", "b");
        assertThat(rig.press("ctrl+q").session.isEnded()).isTrue();
    }

    @Test
    void newDocumentsAreNumberedAndTheFirstSaveAsksForAName() {
        assertThat(rig.press("ctrl+n ctrl+n").names()).containsExactly("Untitled 1", "Untitled 2", "Untitled 3");
        rig.run("insert text=x; save");
        assertThat(rig.session.document().isModified()).isTrue();
        rig.answering(List.of(folder.resolve("named"))).run("save");
        assertThat(folder.resolve("named")).hasContent("x");
    }

    @Test
    void severalFilesOpenAtOnceAndNoneTwice() throws IOException {
        assertThat(rig.answering(List.of(a, b)).press("ctrl+o").names()).containsExactly("a", "b");
        assertThat(rig.text()).isEqualTo("two");
        assertThat(rig.open(Files.createSymbolicLink(folder.resolve("link"), a)).names())
                .containsExactly("a", "b");
        assertThat(rig.text()).isEqualTo("one");
    }

    @Test
    void aFolderIsShownInThePanelAndTheOtherFilesStillOpen() {
        assertThat(rig.answering(List.of(folder, a)).run("open").names()).containsExactly("a");
        assertThat(rig.listed()).contains("a");
    }

    @Test
    void saveIsOfferedOnlyWhenThereIsSomethingToWrite() {
        assertThat(rig.open(a).isAvailable("save")).isFalse();
        assertThat(rig.isAvailable("save-all")).isFalse();
        assertThat(rig.run("insert text=1").isAvailable("save")).isTrue();
        assertThat(rig.press("ctrl+s").isAvailable("save")).isFalse();
        assertThat(a).hasContent("1one");
        rig.open(folder.resolve("new")).run("save");
        assertThat(folder.resolve("new")).isEmptyFile();
    }

    @Test
    void saveAsLeavesTheOldFileAndAsksBeforeReplacing() {
        rig.open(a).run("insert text=1").answering(List.of(b), "Cancel").run("save-as");
        assertThat(b).hasContent("two");
        rig.answering(List.of(b), "Replace").run("save-as; insert text=2; save");
        assertThat(a).hasContent("one");
        assertThat(b).hasContent("12one");
    }

    @Test
    void saveAsRefusesAFileThatIsOpenInAnotherTab() {
        assertThatThrownBy(() -> bothModified().run("save-as overwrite path='" + a + "'"))
                .hasMessageContaining("open in another tab");
    }

    @Test
    void aFailedSaveLeavesTheDocumentModifiedAndOpen() {
        rig.open(folder.resolve("gone/file")).run("insert text=x");
        assertThatThrownBy(() -> rig.run("close unsaved=save")).hasMessageContaining("there is no folder");
        assertThat(rig.names()).containsExactly("file");
        assertThat(rig.session.document().isModified()).isTrue();
    }

    @Test
    void closingOffersToSaveDiscardOrCancel() {
        assertThat(bothModified().answering("Cancel").run("close").run("close").names())
                .containsExactly("a", "b");
        assertThat(rig.answering("Don't Save", "Save").run("close; close").names())
                .containsExactly("Untitled 1");
        assertThat(a).hasContent("1one");
        assertThat(b).hasContent("two");
    }

    @Test
    void closingAllOffersAnAnswerForAll() {
        assertThat(bothModified()
                        .answering("Don't Save", "Cancel")
                        .run("close-all")
                        .names())
                .containsExactly("a", "b");
        assertThat(rig.answering("Save All").run("close-all").names()).containsExactly("Untitled 1");
        assertThat(b).hasContent("2two");
        assertThat(bothModified().answering("Discard All").run("close-all").names())
                .containsExactly("Untitled 1");
        assertThat(b).hasContent("2two");
    }

    @Test
    void closingOthersKeepsTheActiveDocument() {
        assertThat(bothModified().answering("Save").run("close-others").names()).containsExactly("b");
        assertThat(a).hasContent("1one");
    }

    @Test
    void exitAsksAboutEachModifiedDocument() {
        assertThat(bothModified()
                        .answering("Save", "Cancel")
                        .run("exit")
                        .session
                        .isEnded())
                .isFalse();
        assertThat(rig.answering("Don't Save").run("exit").session.isEnded()).isTrue();
        assertThat(a).hasContent("1one");
        assertThat(b).hasContent("two");
    }

    @Test
    void saveAndCloseAsksNothing() {
        assertThat(bothModified().run("close unsaved=save").names()).containsExactly("a");
        assertThat(rig.run("close-all unsaved=save")
                        .open(b)
                        .run("insert text=3; exit unsaved=save")
                        .session
                        .isEnded())
                .isTrue();
        assertThat(a).hasContent("1one");
        assertThat(b).hasContent("32two");
        assertThat(rig.asked).isEmpty();
    }
}
