package stet.commands.clipboard;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.workspace.Clipboard;
import stet.text.rope.Text;

class ClippingTest {
    private static final class OtherPrograms implements Clipboard.Shared {
        String foreign;

        @Override
        public boolean offer(Text text) {

            foreign = null;
            return text.length() < 10;
        }

        @Override
        public Optional<String> foreignText() {
            return Optional.ofNullable(foreign);
        }
    }

    @TempDir
    Path folder;

    @Test
    void wholeLinesCopiedAtSeveralCaretsKeepTheirLineEnds() {
        check("«a\n»b\n«c\n»d\n", "copy; paste", "a\n|b\nc\n|d\n");
        check("«a\n»b\n«c»", "cut; paste", "a\n|b\nc|");
    }

    @Test
    void eachCaretGetsBackAllTheLinesThatWereCopiedAtIt() {
        check("«a\nb»-«c»", "copy; paste; paste", "a\nba\nb|-cc|");
    }

    @Test
    void linesCopiedWithNothingSelectedGoAboveEachCaret() {
        check("a|\nb\nc|\n", "copy; paste", "a\na|\nb\nc\nc|\n");
    }

    @Test
    void aNamedClipboardKeepsEachCaretsShare() {
        TestEditor rig = new TestEditor(TestEditor.REGISTRY, folder, "a.txt", "«a\n»b\n«c\n»d\n");
        assertThat(rig.run("copy clipboard=1; paste clipboard=1").text()).isEqualTo("a\nb\nc\nd\n");
    }

    @Test
    void cutCopyAndPasteByEitherSetOfKeys() {
        assertThat(new TestEditor("«ab»c")
                        .press("ctrl+x end ctrl+v ctrl+a ctrl+c end ctrl+v")
                        .marked())
                .isEqualTo("cabcab|");
        assertThat(new TestEditor("«ab»c")
                        .press("shift+delete end shift+insert ctrl+a ctrl+insert end shift+insert")
                        .marked())
                .isEqualTo("cabcab|");
        check("«a»b«c»", "copy; select-all; paste", "a\nc|");
    }

    @Test
    void withNothingSelectedTheLineIsTakenAndPastedAbove() {
        check("one\nt|wo", "copy; up; paste", "two\no|ne\ntwo");
        check("o|ne\ntwo\n", "cut; down; paste", "two\none\n|");
        TestEditor rig = new TestEditor("o|ne").run("set name=copy-line value=false; cut");
        assertThat(rig.marked()).isEqualTo("o|ne");
        assertThat(rig.isAvailable("copy")).isFalse();
    }

    @Test
    void theCaretMayStayBeforePastedText() {
        check("«ab»", "copy; right; set name=paste-moves-caret value=false; paste", "ab|ab");
    }

    @Test
    void withinADocumentEveryByteIsPastedAsItWas() {
        check("«a\r\n\uDC93\nb\n»", "copy; right; paste", "a\r\n\uDC93\nb\na\r\n\uDC93\nb\n|");
    }

    @Test
    void textFromElsewhereGetsTheDocumentsLineEnds() {
        OtherPrograms others = new OtherPrograms();
        TestEditor rig = new TestEditor("a\r\n|", folder, others, null);
        others.foreign = "b\nc\rd";
        assertThat(rig.run("paste").marked()).isEqualTo("a\r\nb\r\nc\r\nd|");
        others.foreign = "x\n".repeat(600_000);
        assertThat(rig.run("select-all; paste").text().equals("x\r\n".repeat(600_000)))
                .isTrue();
    }

    @Test
    void aCopyTooLargeForOtherProgramsSaysSoAndStillPastes() {
        TestEditor rig = new TestEditor("«0123456789»", folder, new OtherPrograms(), null).run("cut; paste");
        assertThat(rig.text()).isEqualTo("0123456789");
        assertThat(rig.said).singleElement().asString().contains("only Stet can paste it");
    }
}
