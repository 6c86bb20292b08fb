package stet.commands.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.settings.ColorRole;

class MarkingTest {
    @TempDir
    Path folder;

    private static String badges(TestEditor rig) {
        return rig.frame().rows().stream()
                .map(row -> row.badge().isEmpty() ? "-" : row.badge())
                .collect(Collectors.joining());
    }

    @Test
    void bookmarksAreToggledNumberedTintedAndCanBeHidden() {
        TestEditor rig = new TestEditor("|a\nb\nc").sized(5, 20).press("f9 down down ctrl+f2");
        assertThat(badges(rig)).isEqualTo("1-2");
        assertThat(rig.tinted(ColorRole.BOOKMARK)).hasSize(2);
        assertThat(badges(rig.press("end f9"))).isEqualTo("1--");
        assertThat(badges(rig.set("show-bookmarks=false"))).isEqualTo("---");
        assertThat(rig.run("go-to-bookmark number=1").marked()).isEqualTo("|a\nb\nc");
        assertThat(rig.run("clear-bookmarks").isAvailable("next-bookmark")).isFalse();
    }

    @Test
    void nextAndPreviousGoByPlaceAndRoundTheFile() {
        TestEditor rig = new TestEditor("a\nb\nc|c").press("f9 ctrl+home f9 f2");
        assertThat(rig.marked()).isEqualTo("a\nb\nc|c");
        assertThat(rig.press("f2").marked()).isEqualTo("|a\nb\ncc");
        assertThat(rig.run("previous-bookmark select").marked()).isEqualTo("«a\nb\nc»c");
    }

    @Test
    void aBookmarkFollowsItsLineGoesWithItAndComesBackOnUndo() {
        TestEditor rig = new TestEditor("a\n|b\nc").press("f9 enter");
        assertThat(badges(rig)).isEqualTo("--1-");
        assertThat(badges(rig.press("alt+up alt+up"))).isEqualTo("1---");
        assertThat(badges(rig.run("replace-all find=[abc] regex with=\"x\\n\"; undo; delete-line")))
                .isEqualTo("---");
        assertThat(badges(rig.run("end-of-file; toggle-bookmark; undo"))).isEqualTo("1--1");
        assertThat(badges(rig.run("redo"))).isEqualTo("--1");
    }

    @Test
    void bookmarkedLinesAreDeletedAndUndoBringsThemBack() {
        TestEditor rig = new TestEditor("|a\nb\n|c\n|d").run("toggle-bookmark; escape; delete-bookmarked-lines");
        assertThat(rig.text()).isEqualTo("b");
        assertThat(badges(rig.run("undo"))).isEqualTo("1-23");
    }

    @Test
    void thePanelListsSortsVisitsAndRemovesBookmarks() {
        TestEditor rig = new TestEditor("|zebra\n|apple")
                .run("toggle-bookmark; new; insert text=mango; toggle-bookmark; bookmark-panel");
        assertThat(rig.listed()).containsExactly("mango");
        assertThat(rig.run("bookmark-panel all; sort-panel column=1").listed())
                .containsExactly("apple", "mango", "zebra");
        assertThat(rig.press("down delete up enter").marked()).isEqualTo("zebra\n|apple");
        assertThat(rig.listed()).containsExactly("apple", "zebra");
    }

    @Test
    void textMarksHighlightFollowEditsAndAreVisited() {
        TestEditor rig = new TestEditor("one «two» three")
                .press("ctrl+f9 end ctrl+f9 home")
                .run("insert text=++");
        assertThat(rig.tinted(ColorRole.TEXT_MARK)).containsExactly("0:6-9", "0:10-15");
        assertThat(rig.run("next-text-mark; next-text-mark; toggle-text-mark; previous-text-mark")
                        .marked())
                .isEqualTo("++one |two three");
        assertThat(rig.run("delete-word-right").isAvailable("clear-text-marks")).isFalse();
    }

    @Test
    void jumpsAreRetracedAcrossDocumentsAndEdits() {
        TestEditor rig = new TestEditor("a|b\nc\nd")
                .run("go-to line=2; end-of-file; new; insert text=xy; start-of-file")
                .press("alt+left");
        assertThat(rig.marked()).isEqualTo("xy|");
        assertThat(rig.press("alt+left").marked()).isEqualTo("ab\n|c\nd");
        assertThat(rig.run("up; insert text=+; go-back").marked()).isEqualTo("+a|b\nc\nd");
        assertThat(rig.press("alt+right alt+right alt+right").marked()).isEqualTo("|xy");
    }

    @Test
    void theLastEditIsFoundAgain() {
        check("a|b\nc", "type text=x; end-of-file; go-to-last-edit", "ax|b\nc");
    }

    @Test
    void marksReturnInALaterRunEvenIfTheFileHasChanged() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "one\ntwo\nthree\n");
        new TestEditor(folder)
                .open(file)
                .run(
                        "insert text=\"dropped\\n\"; down; toggle-bookmark; down; toggle-text-mark; close unsaved=discard");
        Files.writeString(file, "zero\none\ntwo\nthree\n");
        TestEditor later = new TestEditor(folder).open(file);
        assertThat(badges(later)).isEqualTo("--1--");
        assertThat(later.tinted(ColorRole.TEXT_MARK)).containsExactly("3:0-5");
        later.set("keep-bookmarks=false").run("close").open(file);
        assertThat(List.of(later.isAvailable("next-bookmark"), later.isAvailable("next-text-mark")))
                .containsExactly(false, true);
    }
}
