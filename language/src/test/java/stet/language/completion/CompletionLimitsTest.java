package stet.language.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.language.CodeFixture;

class CompletionLimitsTest {
    @TempDir
    Path home;

    private List<String> offered(String settings, String keys) {
        return CodeFixture.editor(home, "a.c", "zebra zebras zebrawood |")
                .set("complete-from=document; " + settings)
                .type(keys)
                .popup();
    }

    @Test
    void theListOpensAfterAsManyCharactersAsTheSettingSays() {
        assertThat(offered("complete-after=2", "z")).isEmpty();
        assertThat(offered("complete-after=2", "ze")).hasSize(3);
    }

    @Test
    void wordsUnderTheShortestLengthAreNotOffered() {
        assertThat(offered("complete-shortest=6", "zeb")).containsExactlyInAnyOrder("zebras", "zebrawood");
    }

    @Test
    void theListHoldsNoMoreThanItsLimit() {
        assertThat(offered("complete-most=2", "zeb")).hasSize(2);
    }
}
