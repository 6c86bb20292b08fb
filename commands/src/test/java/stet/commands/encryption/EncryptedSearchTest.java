package stet.commands.encryption;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.store.FileBytes;
import stet.text.encoding.Secret;
import stet.text.file.Storage;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Finding and replacing in encrypted files that are not open. */
class EncryptedSearchTest {
    private static final Secret SECRET = Secret.of("key");

    @TempDir
    Path home;

    @TempDir
    Path root;

    private TestEditor editor;
    private Path file;

    @BeforeEach
    void start() {
        editor = new TestEditor(home, Storage.in(home));
        file = seal("a.txt", "one needle\n");
    }

    private Path seal(String name, String text) {
        new FileBytes(Storage.in(home)).save(SECRET.seal(Text.of(text), name), root.resolve(name), new Progress());
        return root.resolve(name);
    }

    @Test
    void theKeyOfAnOpenDocumentOpensOtherFiles() {
        editor.answering(List.of("key")).open(seal("b.txt", "other"));
        assertThat(editor.run("find-in-files find=needle path=" + root).listed())
                .containsExactly("a.txt:1");
    }

    @Test
    void aFileThatNoKnownKeyFitsIsNamedAsSkipped() {
        Keys.of(editor.session).offer("wrong");
        editor.run("find-in-files find=needle path=" + root);
        assertThat(editor.session.workspace().panel().items())
                .singleElement()
                .satisfies(item -> assertThat(item.cells().get(1)).contains("a.txt is encrypted"));
        assertThat(editor.asked).isEmpty();
    }

    @Test
    void aDocumentOfResultsIsConfidential() {
        Keys.of(editor.session).offer("key");
        assertThat(editor.run("find-in-files find=needle to=document path=" + root)
                        .text())
                .contains("one needle");
        assertThat(editor.session.document().isConfidential()).isTrue();
    }

    @Test
    void resultsThatAreCopiedFromThePanelAreConfidential() {
        Keys.of(editor.session).offer("key");
        assertThat(editor.run("find-in-files find=needle path=" + root + "; panel do=copy; panel do=close; paste")
                        .text())
                .contains("one needle");
        assertThat(editor.session.document().isConfidential()).isTrue();
    }

    @Test
    void aReplacementIsWrittenEncryptedAndCanBeUndone() throws IOException {
        byte[] before = Files.readAllBytes(file);
        Keys.of(editor.session).offer("key");
        editor.run("replace-in-files find=needle with=pin apply path=" + root);
        Text plain = SECRET.reopen(Text.of(Files.readAllBytes(file)), "");
        assertThat(plain.string(0, plain.length())).isEqualTo("one pin\n");
        editor.run("undo-replacements");
        assertThat(file).hasBinaryContent(before);
    }
}
