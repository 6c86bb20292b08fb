package stet.language.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.render.Row;
import stet.core.settings.ColorRole;
import stet.language.CodeFixture;

class HighlightSettingsTest {
    @TempDir
    Path home;

    @Test
    void highlightedWordsLoseTheirColourWhileHighlightsAreOff() {
        TestEditor editor = CodeFixture.editor(home, "a", "|a cat").run("highlight-word text=cat color=1");
        assertThat(editor.tinted(ColorRole.HIGHLIGHT1)).containsExactly("0:2-5");
        assertThat(editor.set("highlights=false").tinted(ColorRole.HIGHLIGHT1)).isEmpty();
    }

    @Test
    void theMarksOfFoldableBlocksCanBeTurnedOff() {
        TestEditor editor = CodeFixture.editor(home, "a.py", "|if a:\n    b\n");
        assertThat(editor.frame().rows().get(0).fold()).isEqualTo(Row.Fold.OPEN);
        assertThat(editor.set("fold-marks=false").frame().rows().get(0).fold()).isEqualTo(Row.Fold.NONE);
    }

    @Test
    void theMarksOfMatchingBracketsCanBeTurnedOff() {
        TestEditor editor = CodeFixture.editor(home, "a.c", "f|(a)");
        assertThat(editor.tinted(ColorRole.BRACKET)).hasSize(2);
        assertThat(editor.set("match-brackets=false").tinted(ColorRole.BRACKET)).isEmpty();
    }

    @Test
    void theTipOnAColourValueCanBeTurnedOff() {
        TestEditor editor = CodeFixture.editor(home, "a.txt", "|#FF0000");
        editor.session.languageSupport().hover(editor.session, editor.session.view(), 2);
        assertThat(editor.popup()).isNotEmpty();
        editor.set("color-tips=false").session.languageSupport().hover(editor.session, editor.session.view(), 2);
        assertThat(editor.popup()).isEmpty();
    }
}
