package stet.commands.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.keys.Controls;
import stet.core.keys.Key;

class CustomizingTest {
    @TempDir
    Path home;

    private static String bound(TestEditor rig, String keys) {
        return rig.session.setup().keymap().commandFor(keys).orElse("");
    }

    @Test
    void keysAreAddedTakenAndFreedAndKept() {
        TestEditor rig = new TestEditor(home)
                .run("bind-key keys='Ctrl+Alt+J' command='insert text=hi'")
                .press("ctrl+alt+j");
        assertThat(rig.text()).isEqualTo("hi");
        assertThat(bound(rig.run("bind-key keys=ctrl+f command=undo"), "ctrl+f"))
                .isEqualTo("find");
        assertThat(rig.asked.get(0).title()).startsWith("Ctrl+F runs find.");
        rig.answering("Replace")
                .run(
                        "bind-key keys='ctrl+f =' command=undo; unbind-key keys=ctrl+s; bind-key keys=f3 command=redo force keep=false");
        assertThat(bound(rig, "f3")).isEqualTo("redo");
        TestEditor next = new TestEditor(home);
        next.session.refreshFeatures();
        assertThat(Stream.of("ctrl+f", "ctrl+f =", "ctrl+s", "f3").map(keys -> bound(next, keys)))
                .containsExactly("", "undo", "", "find-next");
        assertThat(next.session.setup().keymap().labelsFor("undo")).containsExactly("Ctrl+F =", "Ctrl+Z");
        assertThat(rig.failure("bind-key keys=x command=undo")).contains("types a character");
        assertThat(rig.failure("bind-key keys=ctl+x command=undo")).contains("is no key");
    }

    @Test
    void theEditorListsCommandsAndFreeKeys() {
        TestEditor rig = new TestEditor(home)
                .run("keymap-panel")
                .inPanel("swap-lines")
                .answering(List.of("alt+f1"))
                .press("enter");
        assertThat(rig.panel().items().get(0).cells()).containsExactly("Swap Lines", "Alt+F1", "swap-lines");
        assertThat(rig.run("keymap-panel free").inPanel("F1 to").listed())
                .contains("Alt+F2")
                .doesNotContain("Alt+F1");
        assertThat(rig.run("describe-keys keys=alt+f1").said).endsWith("Alt+F1 runs swap-lines.");
        assertThat(bound(
                        rig.run("keymap-panel")
                                .inPanel("swap-lines")
                                .answering("Delete")
                                .press("delete"),
                        "alt+f1"))
                .isEmpty();
    }

    @Test
    void theListOfKeysHasEveryCommand() {
        assertThat(new TestEditor(home).run("list-keys").text())
                .containsPattern("Undo +Ctrl\\+Z +undo\n")
                .containsPattern("Swap Lines +swap-lines\n");
    }

    @Test
    void keymapsAreChosenCopiedRenamedAndDeleted() {
        TestEditor rig = new TestEditor(home)
                .run(
                        "set name=keymap value=boxer; bind-key keys=f2 command=undo force; new-keymap name=mine; rename-keymap name=ours");
        assertThat(List.of(bound(rig, "f2"), bound(rig, "f4"))).containsExactly("undo", "swap-lines");
        assertThat(home.resolve("keymaps").toFile().list()).containsExactlyInAnyOrder("boxer.keys", "ours.keys");
        assertThat(bound(rig.answering("Delete").run("delete-keymap"), "f4")).isEqualTo("repeat-last");
        assertThat(List.of(bound(rig.run("new-keymap name=bare like=basic"), "left"), bound(rig, "ctrl+s")))
                .containsExactly("left", "");
        assertThat(rig.failure("set name=keymap value=nope")).startsWith("There is no keymap");
    }

    @Test
    void aMistakeInAKeymapIsNamedAndTheRestApplies() {
        TestEditor rig =
                new TestEditor(home).run("edit-keymap; end-of-file; insert text=\"f99 = undo\\nf2 = redo\\n\"; save");
        assertThat(bound(rig, "f2")).isEqualTo("redo");
        assertThat(rig.said).anyMatch(said -> said.startsWith("default.keys line 3: \"f99\" is no key"));
    }

    @Test
    void boxersKeysAreThere() {
        assertThat(new TestEditor("a|\nb")
                        .set("keymap=boxer")
                        .press("f2 f10 shift+tab")
                        .text())
                .isEqualTo("a\na\n\ta\nb");
    }

    @Test
    void menusOrKeysGetTheAltLetters() {
        TestEditor rig = new TestEditor(home).run("bind-key keys=alt+f command=undo");
        Controls controls = rig.session.setup().controls();
        assertThat(controls.barLetters()[0]).isPositive();
        assertThat(controls.yieldsToMenu(Key.parse("alt+f"))).isFalse();
        rig.set("menu-letters=menus-first");
        assertThat(controls.yieldsToMenu(Key.parse("alt+f"))).isTrue();
        rig.set("menu-letters=off");
        assertThat(controls.barLetters()).containsOnly(-1);
    }

    @Test
    void buttonsAreAddedMovedRemovedAndReset() {
        TestEditor rig = new TestEditor(home)
                .run("toolbar-panel; add-button command='insert text=x' name=Ex icon=play; add-spacer spacer=gap")
                .press("shift+down");
        assertThat(rig.listed()).startsWith("— gap", "New", "Ex", "Open…");
        rig.press("delete");
        assertThat(rig.session.setup().controls().toolbar().get(1).line()).isEqualTo("insert text=x");
        assertThat(rig.run("reset-toolbar previous").listed()).startsWith("New", "Open…");
    }

    @Test
    void anyCommandLineGoesInAMenu() {
        assertThat(new TestEditor(home)
                        .run("add-to-menu menu=data name=Largest command='sort-lines descending'")
                        .menu("data"))
                .endsWith("Largest");
    }

    @Test
    void coloursAreChangedAndKeptAsSchemes() {
        TestEditor rig = new TestEditor(home)
                .run("scheme-panel")
                .inPanel("comment")
                .answering(List.of("teal", "comment", "true"))
                .press("enter");
        assertThat(rig.panel().items().get(0).cells()).containsExactly("comment", "#008080/bold");
        assertThat(rig.failure("set-color element=string color=white")).contains("background");
        assertThat(rig.run("save-scheme name=sea; reset-colors; set name=theme value=dark; use-scheme name=sea")
                        .session
                        .settings()
                        .written())
                .containsEntry("colors", "comment=#008080/bold")
                .containsEntry("theme", "default");
    }
}
