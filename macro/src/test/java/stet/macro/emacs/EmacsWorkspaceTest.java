package stet.macro.emacs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.keys.Controls;
import stet.core.keys.MenuItem;
import stet.core.loop.DroppedFiles;
import stet.core.prompt.Prompt;
import stet.core.settings.DisplaySetting;

class EmacsWorkspaceTest {
    @TempDir
    Path home;

    private EmacsFixture opened(String text) throws IOException {
        Files.writeString(home.resolve("one.txt"), text);
        return new EmacsFixture(home, "").keys("^X ^F one.txt ^M");
    }

    @Test
    void filesAreFoundViewedReadAndInserted() throws IOException {
        Files.writeString(home.resolve("two.txt"), "2");
        EmacsFixture desk = opened("1").keys("^X ^I two.txt ^M");
        assertThat(desk.marked()).isEqualTo("2|1");
        assertThat(desk.keys("^X ^R two.txt ^M y").value("&cat $cfname $line")).isEqualTo("one.txt2");
        assertThat(desk.keys("^X ^V two.txt ^M").modeLine()).startsWith("two.txt  (VIEW)");
    }

    @Test
    void filesAreSavedWrittenAppendedAndRenamed() throws IOException {
        EmacsFixture desk = opened("1\n")
                .keys("a ^X ^S ^X ^W two ^M ^X ^A one.txt ^M ^X n three ^M")
                .run("set $lterm \"~r~n\"; save-file");
        assertThat(List.of(
                        Files.readString(home.resolve("one.txt")),
                        Files.readString(home.resolve("three")),
                        desk.value("$cbufname")))
                .containsExactly("a1\na1\n", "a1\r\n", "two");
        assertThat(new EmacsFixture(home, "x").keys("^X ^S").said()).contains("has no file");
    }

    @Test
    void typingSavesUnderAsave() throws IOException {
        opened("").run("add-mode asave; set $acount 2; set $asave 3").keys("abcdef");
        assertThat(home.resolve("one.txt")).hasContent("abcde");
    }

    @Test
    void namesAreCompleted() throws IOException {
        Files.writeString(home.resolve("other.txt"), "o");
        EmacsFixture desk = opened("1").keys("^X ^F o ^I _ ^M M-x end-of-f _ ^M");
        assertThat(desk.marked()).isEqualTo("o|");
        assertThat(desk.run("show-files \"o*.t\"; select-buffer \"File List\"")
                        .keys("^G")
                        .run("select-buffer \"File List\"")
                        .editor
                        .text())
                .isEqualTo("one.txt\nother.txt\n");
    }

    @Test
    void buffersAreMadeNamedListedAndDeleted() throws IOException {
        EmacsFixture desk = opened("1").keys("^X b b ^M xy M-^N one.txt ^M c ^M M-1 ^X b hidden ^M ^X x ^X ^B ^E");
        assertThat(desk.marked()).isEqualTo("1|");
        assertThat(desk.value("&cat #\"[Buffers]\" #\"[Buffers]\"")).contains("Bytes", "Global modes");
        assertThat(desk.keys("^X k one.txt ^M").said()).contains("is in a window");
        assertThat(desk.keys("^X k c ^M y x M-~").editor.names()).containsExactly("one.txt", "hidden", "[Buffers]");
        assertThat(desk.value("$cbflags")).isEqualTo("0");
    }

    @Test
    void aListPopsUpOrSplitsTheWindow() {
        EmacsFixture desk = new EmacsFixture(home, "|").keys("M-a - ^M _ z");
        assertThat(desk.marked()).isEqualTo("z|");
        assertThat(desk.editor.asked.stream().map(Prompt::title)).contains("Space for more. Any other key goes back.");
        assertThat(desk.run("set $popflag FALSE; apropos yank").value("&cat $numwind #\"Binding list\""))
                .isEqualTo("2yank                        ^Y");
    }

    @Test
    void windowsAreSplitChosenAndResized() {
        EmacsFixture desk = new EmacsFixture(home, "|" + TestEditor.numberedLines(99)).keys("^X 2 M-2 ^X 2");
        assertThat(desk.value("&cat $numwind &cat $curwind $wline")).isEqualTo("325");
        assertThat(desk.run("save-window; -1 next-window; 2 shrink-window; restore-window")
                        .value("&cat $curwind $wline"))
                .isEqualTo("27");
        assertThat(desk.keys("M-3 ^X w M-^V ^X o").value("$curline")).isEqualTo("13");
        assertThat(desk.keys("M-99 ^X z").said()).isEqualTo("A window would be too small.");
        assertThat(desk.keys("^X 0 ^X 1 ^X 0").said()).isEqualTo("There is only one window.");
    }

    @Test
    void screensAreStetsWindows() {
        EmacsFixture desk = new EmacsFixture(home, "")
                .keys("<alt+f> two ^M")
                .run(
                        "rename-screen 2nd; cycle-screens; !force rename-screen 2nd; set %s $status; 30 change-screen-size; maximize-screen; cascade-screens");
        assertThat(desk.value("&cat %s $scrname")).isEqualTo("FALSEMAIN");
        assertThat(desk.editor.said)
                .contains("MAXIMIZE", "CASCADE", "The desktop or the terminal sets the size and place of a screen.");
        assertThat(desk.run("set $scrname 2nd; delete-screen MAIN")
                        .editor
                        .session
                        .workspace()
                        .windows())
                .hasSize(1);
    }

    @Test
    void theModeLineAndScrollingFollowTheirVariables() {
        EmacsFixture desk = new EmacsFixture(home, "a\nb|c")
                .run("set $posflag TRUE; set $vscrlbar FALSE; set $fcol 1; set $palette 777; set $hjump 4");
        assertThat(desk.modeLine()).isEqualTo("* a.txt  L:2 C:1");
        assertThat(desk.editor.rows()).containsExactly("", "c");
        assertThat(desk.editor.session.settings().get(DisplaySetting.VERTICAL_SCROLL_BAR))
                .isFalse();
        assertThat(desk.run("set $modeflag FALSE").modeLine()).isEmpty();
    }

    @Test
    void keysAreBoundByPressingOrSpelling() {
        EmacsFixture desk = new EmacsFixture(home, "|ab")
                .keys("M-k end-of-line ^M ^X q ^X Q")
                .run(
                        "store-procedure p; insert-string !; !endm; macro-to-key p S-FNB; bind-to-key meta-prefix FN^2; unbind-key ^A");
        assertThat(desk.keys("<shift+left> <ctrl+f2> b").marked()).isEqualTo("|ab!");
        assertThat(desk.keys("^A").said()).isEqualTo("^A is not bound.");
        assertThat(desk.keys("^X ? ^X ^S").said()).contains("^X^S", "save-file");
        assertThat(desk.keys("<ctrl+f2> ^X 2_insert-string_z ^M").editor.text()).isEqualTo("zzab!");
    }

    @Test
    void menusAreBoundAndRunTheirCommands() {
        EmacsFixture desk = new EmacsFixture(home, "|ab")
                .run(
                        "bind-to-menu end-of-line \">&Edit>To &End\"; bind-to-menu nop \">Mine>b\"; bind-to-menu yank \"a@0\"; !force bind-to-menu nop b; unbind-menu \"<Mine>b\"");
        assertThat(desk.editor.menu("edit")).endsWith("To End");
        Controls controls = desk.editor.session.setup().controls();
        assertThat(controls.commandsOf(controls.menu("bar")).stream()
                        .map(MenuItem::line)
                        .filter(line -> line.startsWith("emacs ")))
                .containsExactly("emacs line=end-of-line", "emacs line=yank");
        desk.editor.answering("#0").run("emacs line=end-of-line; emacs");
        assertThat(desk.marked()).isEqualTo("ab|");
        assertThat(desk.editor.offered()).contains("save-file");
    }

    @Test
    void helpIsTheManualOrTheUsersFile() throws IOException {
        assertThat(new EmacsFixture(home, "").keys("M-?").editor.text()).startsWith("# MicroEMACS");
        Files.writeString(home.resolve("emacs.hlp"), "mine");
        assertThat(new EmacsFixture(home, "").keys("<f1>").editor.text()).isEqualTo("mine");
    }

    @Test
    void programsRun() {
        EmacsFixture desk = new EmacsFixture(home, "b\na\n").keys("^X # sort ^M ^X ! exit_3 ^M");
        assertThat(List.of(desk.editor.text(), desk.value("$rval"))).containsExactly("a\nb\n", "3");
        assertThat(desk.keys("^X # false ^M").editor.text()).isEqualTo("a\nb\n");
        assertThat(desk.keys("^X @ echo_hi ^M").value("&cat $cbufname &cat $line $cmode"))
                .isEqualTo("commandhi16");
    }

    @Test
    void leavingAsksOrSaves() throws IOException {
        EmacsFixture desk = opened("").keys("a ^X ^C n");
        assertThat(desk.editor.session.isEnded()).isFalse();
        assertThat(desk.keys("M-z").editor.session.isEnded()).isTrue();
        assertThat(home.resolve("one.txt")).hasContent("a");
    }

    @Test
    void startUpFilesComeFromHomeAndNeverFromTheCurrentFolder() throws IOException {
        Path here = Files.createDirectory(home.resolve("here"));
        Files.writeString(here.resolve("custom.cmd"), "set %from here");
        Files.writeString(here.resolve("emacs.rc"), "set %from here");
        EmacsFixture desk = new EmacsFixture(home, "");
        desk.editor.session.workspace().setFolder(here);
        EmacsCommands.startUp(desk.editor.session, Map.of(), List.of());
        assertThat(desk.value("%from")).isEqualTo("ERROR");
        Files.writeString(home.resolve("emacs.rc"), "set %from rc");
        Files.writeString(home.resolve(".emacsrc"), "set %from pk");
        assertThat(List.of(
                        new EmacsFixture(home, "").value("%from"),
                        new EmacsFixture(home, "uemacs", "a", "").value("%from")))
                .containsExactly("rc", "pk");
    }

    @Test
    void thePagesThatComeWithStetWork() throws IOException {
        EmacsFixture desk = new EmacsFixture(home, "x").run("set %make \"echo built\"; run-makefile");
        assertThat(desk.value("&cat $cbufname $line")).isEqualTo("Resultsbuilt");
        DroppedFiles.take(
                desk.run("source mdi.cmd").editor.session, List.of(Files.writeString(home.resolve("d"), "dropped")));
        assertThat(desk.value("&cat $scrname $line")).isEqualTo(home.resolve("d") + "dropped");
    }

    @Test
    void narrowingConfinesEditsAndSavesTheWhole() throws IOException {
        EmacsFixture desk = opened("c\nb\na\n0\n").keys("^N M-_ ^N ^N ^X <");
        desk.editor.run("sort-lines; select-all; insert text=x; undo; save");
        assertThat(home.resolve("one.txt")).hasContent("c\na\nb\n0\n");
        assertThat(desk.modeLine()).startsWith("<> one.txt");
        assertThat(desk.keys("M-> ! ^X >").marked()).isEqualTo("c\na\nb\n!|0\n");
        assertThat(desk.editor
                        .run("narrow; show-document number=1; delete; show-document number=2")
                        .failure("insert text=x"))
                .contains("Widen");
    }
}
