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
import stet.editor.document.Document;
import stet.editor.param.CommandLine;
import stet.macro.Studio;

/** Variables and kills that take carried bytes, or confidential text, from one document to another. */
class HandoverInMacrosTest {
    /** "a纊" in cp932, with the rarer of the character's two codes. */
    private static final byte[] RARE = {'a', (byte) 0xED, 0x40};

    @TempDir
    Path home;

    private Path file;
    private Desk desk;

    @BeforeEach
    void open() throws IOException {
        file = Files.write(home.resolve("j.txt"), RARE);
        desk = new Desk(home, "x|");
        desk.rig.run("open encoding=cp932 path=" + CommandLine.quote(file.toString()));
        desk.rig.session.document().set(Document.Flag.CONFIDENTIAL, true);
    }

    private void assertArrived() {
        assertThat(desk.rig.text()).isEqualTo("a纊");
        assertThat(desk.rig.session.document().isConfidential()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GetLineText(1, s); New; PutString(s);",
                "SelectAllText; GetSelection(s); New; PutSelection(s);",
                "GetLineText(1, s); PutClipboardText(s, 1); New; GetClipboardText(t, 1); PutString(t);"
            })
    void boxersStrings(String statements) {
        Studio.boxer(desk.rig, statements);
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
        Studio.boxer(desk.rig, "GetLineText(1, s); strcat(s, \"b\"); PutLineText(1, s); Save;");
        assertThat(Files.readAllBytes(file)).startsWith(RARE).hasSize(4);
    }

    @Test
    void aLaterMacroSpreadsNothing() {
        Studio.boxer(desk.rig, "GetLineText(1, s); New;");
        Studio.boxer(desk.rig, "PutString(\"plain\");");
        assertThat(desk.rig.session.document().isConfidential()).isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFilterIsGivenTheCharacter() {
        assertThat(desk.run("filter-buffer \"od -An -tx1\"").rig.text().strip()).isEqualTo("61 e7 ba 8a");
    }
}
