package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.core.command.ErrorLog;
import stet.core.param.CommandLine;

/** Text of an encrypted document stays off the disk, wherever it is taken. */
class ConfidentialTest {
    /** "hello" under the key "key", with few rounds. */
    private static final String SEALED =
            "5374657420656e6372797074656420310a0000000a010101010101010101010101010101010202020202020202020202022b917786085d3f1aa0d751d653daf55769dfdf0394";

    @TempDir
    Path home;

    private Path file;
    private TestEditor rig;

    @BeforeEach
    void open() throws IOException {
        file = Files.write(home.resolve("a.txt"), HexFormat.of().parseHex(SEALED));
        rig = new TestEditor(home).answering(List.of("key")).open(file);
    }

    private String everyFile() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path each : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(each, ISO_8859_1));
            }
        }
        return all.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select-all; copy clipboard=1",
                "new; insert text=x; copy clipboard=1; close unsaved=discard; copy append clipboard=1",
                "copy; new; paste; select-all; copy clipboard=1",
                "copy clipboard=1; edit-clipboard clipboard=1; insert text=x; save"
            })
    void aNamedClipboardHoldsItInMemoryAlone(String commands) throws IOException {
        assertThat(rig.run(commands + "; new; paste clipboard=1").text()).contains("hello");
        assertThat(everyFile()).doesNotContain("hello");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "copy; new; paste",
                "copy; new; paste-earlier",
                "copy; new; paste-as format=json-string",
                "select-all; copy; new; paste text=hello",
                "copy; new; insert text=x; replace-all find=x with=^c regex syntax=ultraedit",
                "new; compare tab=1; copy-difference; next-pane",
                "new; diff tab=1",
                "extract-lines find=e",
                "copy; paste; extract-edits",
                "copy; edit-clipboard clipboard=system"
            })
    void aDocumentThatGetsItBecomesConfidential(String commands) {
        assertThat(rig.run(commands).text()).contains("hello");
        assertThat(rig.session.document().secret()).isEmpty();
        assertThat(rig.session.document().isConfidential()).isTrue();
    }

    @Test
    void theUserIsToldOnce() {
        rig.run("copy; new; paste; paste");
        assertThat(rig.said).filteredOn(said -> said.contains("not journalled")).hasSize(1);
    }

    @Test
    void otherTextLeavesADocumentOrdinary() {
        rig.run("copy; new; paste text=other; copy clipboard=2; paste clipboard=2");
        assertThat(rig.session.document().isConfidential()).isFalse();
    }

    @Test
    void anEncryptedFileIsInsertedAsItsText() {
        TestEditor other = new TestEditor(home)
                .answering(List.of("key"))
                .run("insert-file path=" + CommandLine.quote(file.toString()));
        assertThat(other.text()).isEqualTo("hello");
        assertThat(other.session.document().isConfidential()).isTrue();
    }

    @Test
    void itIsComparedWithItsSavedText() {
        assertThat(rig.run("insert text=x; diff saved").text()).contains("-hello", "+xhello");
    }

    @Test
    void itsMarksAreNotRemembered() throws IOException {
        rig.run("toggle-bookmark; close");
        assertThat(everyFile()).doesNotContain("clue=");
    }

    @Test
    void savingInPlaceWritesNoPlainText() throws IOException {
        Files.createLink(home.resolve("link.txt"), file);
        rig.set("backup=every").run("insert text=\"more and more \"; save");
        assertThat(Files.readAllBytes(home.resolve("link.txt"))).isEqualTo(Files.readAllBytes(file));
        assertThat(everyFile()).doesNotContain("hello", "more and");
    }

    @Test
    void theErrorLogQuotesNoText() throws IOException {
        new ErrorLog(home.resolve("errors.log"), () -> true)
                .explain(new IllegalStateException(new NumberFormatException("hello")));
        assertThat(everyFile())
                .contains("NumberFormatException", "ConfidentialTest")
                .doesNotContain("hello");
    }
}
