package stet.commands.filesearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.prompt.Form;
import stet.core.workspace.PanelModel;

class GreppingTest {
    @TempDir
    Path home;

    @TempDir
    Path root;

    private TestEditor rig;

    @BeforeEach
    void files() throws IOException {
        Files.createDirectories(root.resolve("sub"));
        Files.writeString(root.resolve("a.c"), "one\nthé cat\ncats\n");
        Files.write(
                root.resolve("sub/b.txt"), "\uFEFFthé Cat\r\n".getBytes(java.nio.charset.StandardCharsets.UTF_16LE));
        Files.writeString(root.resolve("none.c"), "dog\n");
        Files.writeString(root.resolve("binary"), "\0\1\2 bird");
        Files.writeString(root.resolve(".hidden"), "cat");
        Files.writeString(root.resolve("x.log"), "cat");
        Files.writeString(root.resolve(".gitignore"), "*.log\n");
        rig = new TestEditor(home);
    }

    private TestEditor find(String more) {
        return rig.run("find-in-files ignore-case path=" + root + " " + more);
    }

    @Test
    void aResultMarksItsMatch() throws IOException {
        Files.writeString(root.resolve("none.c"), "\t é\1 dog!\n");
        PanelModel.Item item =
                find("find=dog").session.workspace().panel().items().get(0);
        assertThat(item.before(item.match().to()).substring((int) item.match().from()))
                .isEqualTo("dog");
    }

    @Test
    void filesAreSearchedEachInItsEncoding() {
        assertThat(find("find='thé cat'").listed()).containsExactly("a.c:2", "sub/b.txt:1");
        assertThat(find("find=cat word files=*.c;*.h").listed()).containsExactly("a.c:2");
        assertThat(find("find=^cat regex files=!*.txt most=1").listed()).containsExactly("a.c:3");
    }

    @Test
    void theWalkMayBeWidenedOrNarrowed() {
        assertThat(find("find=cat subfolders=false hidden ignored report=files").listed())
                .containsExactly(".hidden", "a.c", "x.log");
    }

    @Test
    void resultsAreOpenedSteppedThroughAndCopied() {
        find("find=cat").press("enter");
        assertThat(rig.markedLine()).isEqualTo("thé «cat»");
        assertThat(rig.press("f5 f5").markedLine()).isEqualTo("thé «Cat»");
        assertThat(rig.press("shift+f5").markedLine()).isEqualTo("«cat»s");
        assertThat(rig.press("ctrl+f5 ctrl+c").run("new; paste").text())
                .isEqualTo("a.c:2\tthé cat\na.c:3\tcats\nsub/b.txt:1\tthé Cat\n");
    }

    @Test
    void aBinaryFileWithAMatchIsNamedAndSteppedOver() throws IOException {
        Files.writeString(root.resolve("binary"), "\0\1\2 dog");
        assertThat(find("find=dog").listed()).containsExactly("binary", "none.c:1");
        assertThat(rig.panel().summary()).isEqualTo("1 result in 1 file, 1 skipped");
        assertThat(rig.press("enter f5 f5").names()).containsExactly("none.c");
        assertThat(find("find=dog to=document").listed()).containsExactly("binary");
    }

    @Test
    void reportsOfEveryKindGoToADocument() {
        assertThat(find("find=cat to=document").text().replace(root + "/", ""))
                .isEqualTo("a.c:2:thé cat\na.c:3:cats\nsub/b.txt:1:thé Cat\n");
        assertThat(rig.run("open-at-caret").markedLine()).isEqualTo("|thé cat");
        assertThat(find("find=cat to=document report=grouped").text().replace(root + "/", ""))
                .isEqualTo("a.c\n2:thé cat\n3:cats\n\nsub/b.txt\n1:thé Cat\n");
        assertThat(find("find=cat to=document report=counts").text()).contains("a.c:2\n");
        assertThat(find("find=cat report=missing").listed()).containsExactly("none.c");
    }

    @Test
    void everyFileWithAMatchIsOpened() {
        assertThat(find("find=cat to=tabs").names()).containsExactly("a.c", "b.txt");
    }

    @Test
    void aQueueOfFilesShrinksAsTheyAreOpened() {
        find("find=cat report=files queue").press("enter");
        assertThat(rig.markedLine()).isEqualTo("thé «cat»");
        assertThat(rig.press("f3").markedLine()).isEqualTo("«cat»s");
        assertThat(rig.run("panel do=close; results-panel").listed()).containsExactly("sub/b.txt");
    }

    @Test
    void openDocumentsAreSearchedAsTheyStand() {
        rig.open(root.resolve("none.c")).run("insert text=cat");
        assertThat(find("find=cat files=*.c").listed()).contains("none.c:1");
        assertThat(rig.run("find-in-files find=cat open").listed()).containsExactly("none.c:1");
    }

    @Test
    void theFormStartsInTheFilesFolderAndRecallsOthers() {
        rig.open(root.resolve("sub/b.txt"))
                .answering(List.of("cat", root.toString()))
                .run("find-in-files; find-in-files");
        Form.Field folder = ((Form) rig.asked.get(1)).fields().get(1);
        assertThat(folder.value()).isEqualTo(root.resolve("sub").toString());
        assertThat(folder.history()).containsExactly(root.toString());
    }

    @Test
    void filesAreFoundByName() {
        assertThat(rig.run("find-files files=n*.c;*.txt path=" + root).listed()).containsExactly("none.c", "sub/b.txt");
        assertThat(rig.press("ctrl+a enter").names()).containsExactly("none.c", "b.txt");
    }

    @Test
    void replacementsArePreviewedAndOnlyThoseLeftAreMade() throws IOException {
        rig.run("replace-in-files find=cat with=dög ignore-case path=" + root);
        assertThat(rig.panel().items().get(0).cells()).containsExactly("a.c:2", "thé cat", "thé dög");
        assertThat(root.resolve("a.c")).content().contains("thé cat");
        rig.press("down delete alt+a");
        assertThat(root.resolve("a.c")).hasContent("one\nthé dög\ncats\n");
        assertThat(Files.readString(root.resolve("sub/b.txt"), java.nio.charset.StandardCharsets.UTF_16LE))
                .isEqualTo("\uFEFFthé dög\r\n");
    }

    @Test
    void aFileThatChangedSinceIsListedAndLeftAlone() throws IOException {
        rig.run("replace-in-files find=cat with=dog ignore-case path=" + root);
        Files.writeString(root.resolve("a.c"), "a new cat");
        assertThat(rig.run("apply-replacements").panel().items().get(0).cells().get(1))
                .contains("a.c has changed");
        assertThat(root.resolve("a.c")).hasContent("a new cat");
        assertThat(rig.said).last().asString().startsWith("Replaced 1 match in 1 file. Skipped 1 file.");
    }

    @Test
    void aLongLineIsListedByThePartAroundItsMatchAndReplacedWhole() throws IOException {
        String filler = "-".repeat(800_000);
        Files.writeString(
                root.resolve("a.c"), "cat\n" + filler + " cat " + filler + " cat\r\n" + filler + filler + "\ncat\n");
        rig.run("replace-in-files find=cat with=dög files=a.c path=" + root);
        assertThat(rig.panel().items().stream().map(item -> item.cells().get(0)))
                .containsExactly("a.c:1", "a.c:2", "a.c:4");
        assertThat(rig.panel().items().get(1).cells().get(1)).startsWith("…---").contains("- cat -");
        assertThat(rig.panel().items().get(1).cells().get(2)).startsWith("…---").contains("- dög -");
        rig.press("delete alt+a");
        assertThat(Files.readString(root.resolve("a.c")).replace(filler, "~"))
                .isEqualTo("cat\n~ dög ~ dög\r\n~~\ndög\n");
    }
}
