package stet.commands.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class XmlExtensionsTest {
    @TempDir
    Path home;

    private String opened(String name) throws IOException {
        return new TestEditor(home)
                .set("format-on-open=all; xml-extensions=plist")
                .open(Files.writeString(home.resolve(name), "<a><b/></a>"))
                .text();
    }

    @Test
    void aFileWithAListedExtensionIsLaidOutWhenItIsOpened() throws IOException {
        assertThat(opened("a.plist").lines().map(String::strip)).containsExactly("<a>", "<b/>", "</a>");
    }

    @Test
    void aFileWithAnyOtherExtensionIsLeftAlone() throws IOException {
        assertThat(opened("a.xml")).isEqualTo("<a><b/></a>");
    }
}
