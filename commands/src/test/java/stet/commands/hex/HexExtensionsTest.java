package stet.commands.hex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class HexExtensionsTest {
    @TempDir
    Path home;

    private boolean opensInHex(String name, String contents) throws IOException {
        return new TestEditor(home)
                .set("hex-extensions=rom")
                .open(Files.writeString(home.resolve(name), contents))
                .session
                .document()
                .holdsBytes();
    }

    @Test
    void aBinaryFileOpensInHexOnlyIfItsExtensionIsListed() throws IOException {
        assertThat(opensInHex("a.rom", "\0\1\2\0\0\0\3\4\0")).isTrue();
        assertThat(opensInHex("a.exe", "\0\1\2\0\0\0\3\4\0")).isFalse();
    }

    @Test
    void aTextFileOpensAsTextThoughItsExtensionIsListed() throws IOException {
        assertThat(opensInHex("a.rom", "text")).isFalse();
    }
}
