package stet.app;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static stet.app.ToyFeature.packed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.Catalog;
import stet.commands.TestEditor;
import stet.commands.compare.Comparison;
import stet.commands.file.RecoveryCommands;
import stet.core.command.Registry;
import stet.core.store.DocumentStore;
import stet.text.file.Storage;

/** A container that a feature adds works in every command that reads or writes a file. */
class ContainerTest {
    private static final Registry REGISTRY = Catalog.registry(List.of(new ToyFeature()));

    @TempDir
    Path home;

    @TempDir
    Path root;

    private Path file;
    private TestEditor editor;

    @BeforeEach
    void start() throws IOException {
        // Its name does not give it away.
        file = Files.writeString(root.resolve("a.txt"), packed("b\na\n"));
        editor = editor();
    }

    private TestEditor editor() {
        return new TestEditor(REGISTRY, home, Storage.in(home));
    }

    private TestEditor afterACrash() {
        editor.journalled().session.setup().journals().close();
        TestEditor next = editor();
        RecoveryCommands.atStart(next.session, true);
        return next;
    }

    private String batch(String input, String... arguments) {
        return BatchRun.output(REGISTRY, Storage.in(home), input, arguments);
    }

    @Test
    void itOpensAsItsTextAndIsSavedInKind() {
        assertThat(editor.open(file).text()).isEqualTo("b\na\n");
        editor.run("insert text=x; save; insert text=y; save");
        assertThat(file).hasContent(packed("xyb\na\n"));
        assertThat(editor.asked).isEmpty();
    }

    @Test
    void theEncodingInsideIsDetectedAndKept() throws IOException {
        Files.writeString(file, packed("é\n".getBytes(UTF_16)));
        assertThat(editor.open(file).run("insert text=x; save").text()).isEqualTo("xé\n");
        assertThat(file).hasContent(packed("xé\n".getBytes(UTF_16)));
    }

    @Test
    void itIsReloadedWhenAnotherProgramChangesIt() throws IOException {
        editor.open(file);
        Files.writeString(file, packed("b\na\nmore\n"));
        assertThat(editor.noticing().text()).isEqualTo("b\na\nmore\n");
    }

    @Test
    void reloadingTakesTheContainerThatTheFileHasNow() throws IOException {
        editor.open(file);
        Files.writeString(file, "plain");
        editor.run("reload; start-of-file; insert text=x; save");
        assertThat(file).hasContent("xplain");
    }

    @Test
    void anotherProgramsChangesAreMergedInside() throws IOException {
        editor.open(file).run("insert text=x");
        Files.writeString(file, packed("b\na\nmore\n"));
        editor.answering("Keep Both").run("save");
        assertThat(file).hasContent(packed("xb\na\nmore\n"));
    }

    @Test
    void itsTextIsInserted() {
        assertThat(editor.run("insert-file path=" + file).text()).isEqualTo("b\na\n");
    }

    @Test
    void itsTextIsCompared() {
        editor.open(root.resolve("new.txt")).type("b\na\n").run("compare with=" + file);
        assertThat(Comparison.of(editor.session).orElseThrow().hunks()).isEmpty();
    }

    @Test
    void itsTextIsSearched() {
        assertThat(editor.run("find-in-files find=a path=" + root).listed()).containsExactly("a.txt:2");
    }

    @Test
    void aReplacementInFilesIsWrittenInKind() {
        editor.run("replace-in-files find=a with=z apply path=" + root);
        assertThat(file).hasContent(packed("b\nz\n"));
    }

    @Test
    void aPreviewShowsItsText() {
        assertThat(new DocumentStore(editor.session).startOf(file).text()).isEqualTo("b\na\n");
    }

    @Test
    void hexShowsTheFilesOwnBytes() {
        assertThat(editor.run("open hex path=" + file).text()).isEqualTo(packed("b\na\n"));
        assertThat(editor.run("toggle-hex").text()).isEqualTo("b\na\n");
        assertThat(editor.run("toggle-hex").text()).isEqualTo(packed("b\na\n"));
        editor.run("toggle-hex; insert text=x; save");
        assertThat(file).hasContent(packed("xb\na\n"));
    }

    @Test
    void bytesThatAreSavedFromHexAreNotWrappedAgain() {
        editor.open(file).run("toggle-hex; save-copy path=" + root.resolve("copy.toy"));
        assertThat(root.resolve("copy.toy")).hasSameBinaryContentAs(file);
    }

    @Test
    void hexWaitsUntilEditsAreSaved() {
        assertThat(editor.open(file).type("x").failure("toggle-hex")).startsWith("Save a.txt first");
        assertThat(editor.text()).isEqualTo("xb\na\n");
    }

    @Test
    void theNameOfACopyDecidesItsContainer() {
        editor.open(file).run("save-copy path=" + root.resolve("b.toy") + "; save-copy path=" + root.resolve("b.txt"));
        assertThat(root.resolve("b.toy")).hasContent(packed("b\na\n"));
        assertThat(root.resolve("b.txt")).hasContent("b\na\n");
    }

    @Test
    void aNewFileGetsTheContainerThatItsNameAsksFor() {
        editor.open(root.resolve("new.toy")).run("insert text=x; save");
        assertThat(root.resolve("new.toy")).hasContent(packed("x"));
    }

    @Test
    void recoveredWorkIsSavedInKind() {
        editor.open(file).type("x");
        afterACrash().run("save");
        assertThat(file).hasContent(packed("xb\na\n"));
    }

    @Test
    void recoveredWorkIsMergedWithAChangedFile() throws IOException {
        editor.open(file).type("x").journalled();
        Files.writeString(file, packed("b\nchanged\n"));
        afterACrash().answering("Keep Both").run("save");
        assertThat(file).hasContent(packed("xb\nchanged\n"));
    }

    @Test
    void recoveredEditsOfItsBytesAreNotWrappedAgain() {
        editor.run("open hex path=" + file + "; end-of-file; insert-bytes hex=21");
        afterACrash().run("save");
        assertThat(file).hasContent(packed("b\na\n") + "!");
    }

    @Test
    void batchModePrintsItsText() {
        assertThat(batch("", "-e", "insert text=x", file.toString())).isEqualTo("xb\na\n");
        assertThat(batch(packed("piped"), "-e", "insert text=x")).isEqualTo("xpiped");
        assertThat(batch("", "--hex", file.toString())).isEqualTo(packed("b\na\n"));
    }

    @Test
    void batchModeEditsItInPlace() {
        batch("", "-i", "-e", "insert text=x", file.toString());
        assertThat(file).hasContent(packed("xb\na\n"));
    }

    @Test
    void theNameOfBatchModesOutputDecidesItsContainer() {
        batch("", "-o", root.resolve("b.toy").toString(), file.toString());
        batch("", "-o", root.resolve("b.txt").toString(), file.toString());
        assertThat(root.resolve("b.toy")).hasContent(packed("b\na\n"));
        assertThat(root.resolve("b.txt")).hasContent("b\na\n");
    }

    @Test
    void aStreamedLastStepIsWrappedToo() {
        assertThat(REGISTRY.named("replace-all").streamer()).isPresent();
        assertThat(batch("", "-e", "replace-all find=a with=z", file.toString()))
                .isEqualTo("b\nz\n");
        batch("", "-i", "-e", "replace-all find=a with=z", file.toString());
        assertThat(file).hasContent(packed("b\nz\n"));
    }
}
