package stet.commands.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class OpenLinkTest {
    @TempDir
    Path home;

    @Test
    void theFirstAddressInTheTextGoesToTheOpener() throws IOException {
        Path opener = Files.writeString(home.resolve("opener"), "#!/bin/sh\nprintf %s \"$*\" >\"$0.log\"\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        new TestEditor(home).set("opener=" + opener).run("open-link to='see www.example.org/a'");
        assertThat(home.resolve("opener.log")).hasContent("https://www.example.org/a");
    }

    @Test
    void textWithNoAddressIsRefused() {
        assertThat(new TestEditor(home).set("opener=false").failure("open-link to='plain words'"))
                .contains("plain words");
    }
}
