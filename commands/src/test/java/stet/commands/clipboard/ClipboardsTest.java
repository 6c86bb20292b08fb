package stet.commands.clipboard;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.text.rope.Text;

class ClipboardsTest {
    @TempDir
    Path folder;

    @Test
    void appendingGathersPiecesButDoesNotMixKinds() {
        check(
                "«a»b\nc\n",
                "copy; go-to line=2; cut append; go-to line=1:2; right select; copy append; end-of-file; paste",
                "ab\nac\nb|");
        check(
                "ab\ncd",
                "select-block from=1:1 to=2:2; copy; select-block from=1:2 to=2:3; cut append; select-all; paste",
                "a\nc\nb\nd|");
        TestEditor rig = new TestEditor("«a»b\ncd").run("copy; select-block from=1:1 to=2:2");
        assertThat(rig.failure("cut append")).contains("cannot be appended");
        assertThat(rig.text()).isEqualTo("ab\ncd");
    }

    @Test
    void theLineOrTheSelectionCanBeAskedForOutright() {
        check("a«b»c\nd", "cut what=line; end-of-file; paste", "abc\nd|");
        check("a|bc", "cut what=selection", "a|bc");
    }

    @Test
    void namedClipboardsAreChosenCycledAndKeptBetweenRuns() {
        TestEditor rig = new TestEditor(folder)
                .run(
                        "insert text=one; select-all; copy; next-clipboard; insert text=\"t\\two\"; select-all; copy; copy clipboard=Mine");
        assertThat(rig.status()).contains("Clipboard 1");
        assertThat(rig.run("previous-clipboard; paste").text()).isEqualTo("one");
        TestEditor later = new TestEditor(folder).run("paste; paste clipboard=1; paste clipboard=mine");
        assertThat(later.text()).isEqualTo("t\twot\two");
        assertThat(later.status()).noneMatch(field -> field.startsWith("Clipboard"));
        assertThat(rig.failure("copy clipboard=../x")).contains("cannot name a clipboard");
    }

    @Test
    void theListOfClipboardsPreviewsEachAndPastesOneWithoutSwitching() {
        TestEditor rig =
                new TestEditor("«a\nb»").run("cut clipboard=2").answering("2").run("paste-from; paste");
        assertThat(rig.offered()).hasSize(9).contains("2:  a⏎b");
        assertThat(rig.text()).isEqualTo("a\nb");
    }

    @Test
    void historyOffersTheLatestFirst() {
        TestEditor rig = new TestEditor("«a»b")
                .run("cut; select-all; cut")
                .answering("2")
                .press("ctrl+shift+v");
        assertThat(rig.offered()).containsExactly("1:  b", "2:  a");
        assertThat(rig.text()).isEqualTo("a");
    }

    @Test
    void aClipboardIsEditedAsADocument() {
        TestEditor rig = new TestEditor("«a»").run("cut clipboard=3; edit-clipboard clipboard=3; insert text=b; save");
        assertThat(rig.session.document().isModified()).isFalse();
        assertThat(rig.run("close; paste clipboard=3").text()).isEqualTo("ba");
    }

    @Test
    void oneClipboardOrAllAreCleared() {
        check("«a»", "copy; cut clipboard=1; clear-clipboard clipboard=1; paste clipboard=1; paste", "a|");
        check(
                "«a»",
                "copy; cut clipboard=1; clear-clipboard all; paste clipboard=1; paste; paste-history number=1",
                "|");
    }

    @Test
    void aClipIsPastedInOtherForms() {
        check("«<a>\n \"b\"»", "cut; paste-as format=json-string", "\"<a>\\n \\\"b\\\"\"|");
        check("«<a>\n b»", "cut; paste-as format=html-escaped; paste-as format=one-line", "&lt;a&gt;\n b<a> b|");
        check("«é»", "cut; paste-as format=hex", "C3 A9|");
        assertThat(new TestEditor("«1\n2»\n-\n-")
                        .run("copy; go-to line=3; paste-as format=block")
                        .text())
                .isEqualTo("1\n2\n1-\n2-");
    }

    @Test
    void copyingMayDeselectAndPastingMayLeaveTheCaret() {
        assertThat(new TestEditor("«a»b")
                        .set("copy-deselects=true; paste-moves-caret=false")
                        .run("copy; paste")
                        .marked())
                .isEqualTo("a|ab");
        assertThat(new TestEditor("a|")
                        .set("copy-line=false")
                        .run("cut; copy append")
                        .marked())
                .isEqualTo("a|");
    }

    @Test
    void exitingWithALargeClipboardMayAsk() {
        TestEditor rig = new TestEditor("«" + "x".repeat(1001) + "»")
                .set("clipboard-warning=1")
                .run("copy; exit unsaved=discard");
        assertThat(rig.session.isEnded()).isFalse();
        assertThat(rig.answering("Exit").run("exit unsaved=discard").session.isEnded())
                .isTrue();
    }

    @Test
    void aTerabyteIsCopiedAndPastedWithoutBeingRead() {
        TestEditor rig = new TestEditor(folder);
        rig.session.workspace().addUntitled(Text.blank(1L << 40));
        // These go past the loop, which would read the one line to bring the caret into sight.
        List.of("select-all", "copy clipboard=1", "copy append clipboard=1", "paste clipboard=1")
                .forEach(rig.session::run);
        assertThat(rig.session.view().text().length()).isEqualTo(1L << 41);
    }

    @Test
    void draggedTextIsMovedOrCopied() {
        TestEditor rig = new TestEditor("«ab»cd");
        PasteCommands.drop(rig.session, 3, false);
        assertThat(rig.marked()).isEqualTo("c«ab»d");
        PasteCommands.drop(rig.session, 0, true);
        assertThat(rig.marked()).isEqualTo("«ab»cabd");
        assertThat(rig.run("undo").text()).isEqualTo("cabd");
    }
}
