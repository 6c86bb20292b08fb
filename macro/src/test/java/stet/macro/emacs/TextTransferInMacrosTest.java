package stet.macro.emacs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.core.document.Document;
import stet.core.param.CommandLine;
import stet.macro.MacroFixture;

/** Variables and kills that take carried bytes, or confidential text, from one document to another. */
class TextTransferInMacrosTest {
    /** "a纊" in cp932, with the rarer of the character's two codes. */
    private static final byte[] RARE = {'a', (byte) 0xED, 0x40};

    @TempDir
    Path home;

    private Path file;
    private EmacsFixture desk;

    @BeforeEach
    void open() throws IOException {
        file = Files.write(home.resolve("j.txt"), RARE);
        desk = new EmacsFixture(home, "x|");
        desk.editor.run("open encoding=cp932 path=" + CommandLine.quote(file.toString()));
        desk.editor.session.document().set(Document.Flag.CONFIDENTIAL, true);
    }

    private void assertArrived() {
        assertThat(desk.editor.text()).isEqualTo("a纊");
        assertThat(desk.editor.session.document().isConfidential()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GetLineText(1, s); New; PutString(s);",
                "SelectAllText; GetSelection(s); New; PutSelection(s);",
                "GetLineText(1, s); PutClipboardText(s, 1); New; GetClipboardText(t, 1); PutString(t);"
            })
    void boxersStrings(String statements) {
        MacroFixture.boxer(desk.editor, statements);
        assertArrived();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set %a $line; select-buffer other; insert-string %a",
                "kill-to-end-of-line; select-buffer other; yank",
                "kill-to-end-of-line; select-buffer other; insert-string $kill"
            })
    void microEmacsVariablesAndKills(String macro) {
        desk.run(macro);
        assertArrived();
    }

    @Test
    void aStringThatGoesBackKeepsItsBytes() throws IOException {
        MacroFixture.boxer(desk.editor, "GetLineText(1, s); strcat(s, \"b\"); PutLineText(1, s); Save;");
        assertThat(Files.readAllBytes(file)).startsWith(RARE).hasSize(4);
    }

    @Test
    void aLaterMacroSpreadsNothing() {
        MacroFixture.boxer(desk.editor, "GetLineText(1, s); New;");
        MacroFixture.boxer(desk.editor, "PutString(\"plain\");");
        assertThat(desk.editor.session.document().isConfidential()).isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFilterIsGivenTheCharacter() {
        assertThat(desk.run("filter-buffer \"od -An -tx1\"").editor.text().strip())
                .isEqualTo("61 e7 ba 8a");
    }
}
