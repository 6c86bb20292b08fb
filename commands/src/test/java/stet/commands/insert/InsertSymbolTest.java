package stet.commands.insert;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class InsertSymbolTest {

    @Test
    void aSymbolIsCountedInCharacters() {
        assertThat(new TestEditor("|")
                        .set("symbols=😀é§")
                        .run("insert-symbol number=2")
                        .marked())
                .isEqualTo("é|");
    }

    @Test
    void aNumberPastTheLastSymbolIsRefused() {
        assertThat(new TestEditor("|").set("symbols=abc").failure("insert-symbol number=4"))
                .contains("3");
    }
}
