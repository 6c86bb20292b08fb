package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.bytes.Utf8;

/** Drives {@code ./stet} in tmux. */
class TerminalTest {
    @TempDir
    Path folder;

    private Tmux tmux;
    private Path file;

    @BeforeEach
    void openTerminal() throws IOException {
        tmux = new Tmux(folder);
        file = folder.resolve("file.txt");
    }

    @AfterEach
    void closeTerminal() {
        tmux.close();
    }

    private void open(String contents) throws IOException {
        Files.write(file, Utf8.encode(contents));
        tmux.start("\"$STET\" file.txt");
    }

    private void expectSaved(String contents) {
        tmux.keys("C-s");
        tmux.expect("Saved file.txt.");
        assertThat(file).hasBinaryContent(Utf8.encode(contents));
    }

    @Test
    void theWindowsKeysEditSaveAndQuit() throws IOException {
        open("one two\r\n\uDC93");
        tmux.keys("C-Right S-End x Enter y C-z z");
        tmux.expect("*file.txt");
        expectSaved("one x\r\nz\r\n\uDC93");
        tmux.keys("w C-q");
        tmux.expect("Save the changes to file.txt?");
        tmux.keys("d");
        tmux.expectRestored();
    }

    @Test
    void findAndReplace() throws IOException {
        open(" a1 a2 a3");
        tmux.keys("C-r M-r");
        tmux.type("a(");
        tmux.expect("never closed");
        tmux.type("\\d)");
        tmux.expect("1 of 3");
        tmux.type("\t<$1>\r");
        tmux.expect("<1> a2 a3");
        tmux.keys("M-a");
        expectSaved(" <1> <2> <3>");
    }

    @Test
    void menusAndThePaletteRunCommands() throws IOException {
        open("text");
        tmux.keys("F10 Right Right Right");
        tmux.expect("Select All");
        tmux.keys("s x C-p");
        tmux.type("inse\t te\ty\r");
        tmux.expect(" xy");
        tmux.keys("F1 Enter M-s g");
        tmux.expect("Extend the selection");
        tmux.type("1:2\r-");
        expectSaved("x-yy");
    }

    @Test
    void promptsCompleteFileNamesAndRemember() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("notes-a"), "from notes");
        Files.createFile(folder.resolve("sub/notes-b"));
        open("first");
        tmux.keys("C-o s u Tab Tab");
        tmux.expect("notes-a  notes-b");
        tmux.keys("a Enter");
        tmux.expect("from notes");
        tmux.keys("C-w C-o Up Enter");
        tmux.expect("file.txt  notes-a");
        tmux.keys("C-PPage");
        tmux.expect("first");
    }

    @Test
    void splitsShowSeveralDocuments() throws IOException {
        open("left");
        tmux.keys("C-\\ C-n");
        tmux.type("right");
        tmux.await(tmux::screen, screen -> screen.matches("(?s).*left +│ +1 right.*"));
        tmux.keys("F6 F1");
        tmux.type("split-down\r!");
        tmux.await(tmux::screen, screen -> screen.matches("(?s).*!left.*\n.*!left.*"));
    }

    @Test
    void theMouseClicksDragsAndScrolls() throws IOException {
        open("one two\n日本語\n" + "more\n".repeat(50));
        tmux.mouse(0, 8, 1);
        tmux.mouse(32, 6, 2);
        tmux.type("X");
        tmux.expect("one X本語");
        tmux.mouse(65, 9, 5);
        tmux.expectNo("one X");
        tmux.mouse(0, 1, 1);
        tmux.expect("5 selected");
        tmux.mouse(2, 6, 1);
        tmux.expect("Paste");
    }

    @Test
    void aPasteIsOneUndoStepAndACopyReachesTheTerminalsClipboard() throws IOException {
        open("  a\r\n");
        tmux.keys("End b");
        tmux.tmux("set-buffer", "x\n\ty\n");
        tmux.tmux("paste-buffer", "-p");
        expectSaved("  abx\r\n\ty\r\n\r\n");
        tmux.keys("C-z é C-a C-c");
        tmux.await(() -> tmux.tmux("show-buffer"), "  abé\r\n"::equals);
    }

    @Test
    void wideAndCombiningCharactersKeepTheCursorRightThroughAResize() throws IOException {
        open("日e\u0301😀" + "x".repeat(90) + "end");
        tmux.keys("Right Right Right");
        tmux.await(() -> tmux.ask("#{cursor_x},#{cursor_y}"), "9,1"::equals);
        tmux.expectNo("end");
        tmux.tmux("resize-window", "-x", "120", "-y", "8");
        tmux.await(
                tmux::screen,
                screen -> screen.contains("xend")
                        && screen.lines().toList().get(7).contains("^S Save"));
        tmux.tmux("resize-window", "-x", "3", "-y", "2");
        tmux.keys("F1 Escape");
        tmux.tmux("resize-window", "-x", "80", "-y", "16");
        tmux.expect("日e\u0301😀");
    }

    @Test
    void controlBytesInTextAndNamesNeverReachTheTerminal() throws IOException {
        Files.writeString(folder.resolve("a\u001B]2;owned\u0007.txt"), "\u001B]2;owned\u0007\u009B");
        tmux.start("\"$STET\" a*.txt");
        tmux.expect("a^[]2;owned^G.txt");
        tmux.expect("1 ^[]2;owned^G<U+009B>");
        assertThat(tmux.ask("#{pane_title}")).doesNotContain("owned");
    }

    @Test
    void noColorIsHeeded() throws IOException {
        Files.writeString(file, "text");
        tmux.start("NO_COLOR=1 \"$STET\" file.txt");
        assertThat(tmux.tmux("capture-pane", "-p", "-e"))
                .contains("\u001B[7m")
                .doesNotContainPattern("\\[(3[0-8]|4[0-8]|9\\d)[;m]");
    }

    @Test
    void suspendingAndTerminatingRestoreTheTerminal() throws IOException {
        open("text");
        tmux.keys("x M-z");
        tmux.expectRestored();
        tmux.type("jobs -p > pid; fg\r");
        tmux.expect("xtext");
        tmux.keys("y");
        tmux.expect("xytext");
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
                .orElseThrow()
                .destroy();
        tmux.expectRestored();
    }

    @Test
    void everySignalRestoresTheTerminalEvenWhileSuspended() throws IOException {
        for (String signal : List.of("TERM", "INT", "HUP", "TERM", "INT")) {
            tmux.start("\"$STET\"");
            long shell = Long.parseLong(tmux.ask("#{pane_pid}"));
            tmux.tmux(
                    "run-shell",
                    "kill -" + signal + " "
                            + ProcessHandle.of(shell)
                                    .orElseThrow()
                                    .children()
                                    .findFirst()
                                    .orElseThrow()
                                    .pid());
            tmux.expectRestored();
        }
        open("text");
        tmux.keys("M-z");
        tmux.expectRestored();
        tmux.type("kill %1; wait -f %1; echo ended $?\r");
        tmux.expect("ended 14");
        tmux.await(
                () -> ""
                        + ProcessHandle.of(Long.parseLong(tmux.ask("#{pane_pid}")))
                                .orElseThrow()
                                .children()
                                .anyMatch(child -> child.info().command().isPresent()),
                "false"::equals);
        assertThat(tmux.ask("#{alternate_on}")).isEqualTo("0");
    }

    @Test
    void hexIsShownAndEdited() throws IOException {
        open("ab\r\n");
        tmux.keys("M-x Right f f");
        tmux.expect("00000000 61 FF 0D 0A");
        tmux.keys("C-q y");
        tmux.expectRestored();
        assertThat(file).hasBinaryContent(Utf8.encode("a\uDCFF\r\n"));
    }

    @Test
    void aRunawaySearchStopsOnEscAndKeepsTheKeys() throws IOException {
        open("a".repeat(60) + "!");
        tmux.keys("F1");
        tmux.type("count regex find=^(a|aa)+$\rkept");
        tmux.expect("Counting matches…  Esc stops it.");
        tmux.keys("Escape");
        tmux.expect("keptaaa");
    }

    @Test
    void pipedTextIsEditedEvenIfThePipeNeverEnds() {
        tmux.type("(echo piped; sleep 20) | \"$STET\" -\r");
        tmux.expect("Reading the piped text");
        tmux.keys("Escape");
        tmux.expect("1 piped");
        tmux.keys("x C-s");
        tmux.type("file.txt\r");
        tmux.expect("Saved file.txt.");
        assertThat(file).hasContent("xpiped\n");
    }

    @Test
    void itServesAsGitsEditor() {
        tmux.start(
                "git init -q && EDITOR=\"$STET\" git -c user.name=t -c user.email=t@example.org commit -q --allow-empty; git log --format='[%s]' | cat");
        tmux.type("Written in Stet");
        tmux.keys("C-s C-q");
        tmux.expect("[Written in Stet]");
    }

    @Test
    void theSameKeysGiveTheSameTextAsInTheWindow() throws Exception {
        // Each key as tmux names it, and as xdotool does.
        List<String> keys = List.of(
                ("a/a b/b Space/space Enter/Return Tab/Tab BTab/shift+Tab BSpace/BackSpace DC/Delete IC/Insert Left/Left Right/Right"
                                + " Up/Up Down/Down Home/Home End/End S-Left/shift+Left S-Down/shift+Down C-Right/ctrl+Right"
                                + " C-S-Left/ctrl+shift+Left C-Home/ctrl+Home C-z/ctrl+z C-y/ctrl+y C-c/ctrl+c C-x/ctrl+x C-v/ctrl+v")
                        .split(" ", -1));
        List<String> pressed =
                new Random(1).ints(300, 0, keys.size()).mapToObj(keys::get).toList();
        String original = "one two\r\n\t日本語 e\u0301\uDC93\r\nthree four\r\n".repeat(4);
        open(original);
        tmux.keys("C-c " + pressed.stream().map(key -> key.split("/", -1)[0]).collect(Collectors.joining(" "))
                + " z C-s C-q");
        tmux.expectRestored();

        Path twin = Files.write(folder.resolve("twin.txt"), Utf8.encode(original));
        Outcome.ofWindow(
                folder,
                "twin.txt",
                "ctrl+c " + pressed.stream().map(key -> key.split("/", -1)[1]).collect(Collectors.joining(" "))
                        + " z ctrl+s ctrl+q");
        assertThat(twin).hasSameBinaryContentAs(file);
        assertThat(Utf8.decode(Files.readAllBytes(file))).contains("z").isNotEqualTo(original);
    }

    @Test
    void rectanglesCaretsMarksAndWrapWorkByKeysAndMouse() throws IOException {
        open("abc\ndef\n" + "word ".repeat(20) + "end");
        tmux.keys("Right M-S-Down x Escape F9 F7");
        tmux.expect("word end");
        tmux.expect("1   2 dxef");
        tmux.mouse(8, 6, 1);
        tmux.mouse(40, 7, 2);
        tmux.mouse(3, 6, 2);
        tmux.keys("DC C-M-Down y");
        tmux.expect("3 carets");
        expectSaved("yxbc\nyxef\ny" + "word ".repeat(20) + "end");
    }

    @Test
    void thePanelOpensFilesAndTheNextStartBringsThemBack() throws IOException {
        Files.writeString(folder.resolve("notes"), "from notes");
        tmux.start("\"$STET\"");
        tmux.keys("C-b n o t");
        tmux.expect("0 folders, 1 file");
        tmux.keys("Enter End C-q");
        tmux.expectRestored();
        tmux.start("\"$STET\"");
        tmux.expect("Ln 1, Col 11");
    }

    @Test
    void olderEditorsFlagsApplyToTheirOwnFiles() throws IOException {
        Files.writeString(folder.resolve("a1"), "one\n\ttwo\nthree");
        Files.writeString(folder.resolve("a2"), "abcdef");
        Files.writeString(folder.resolve("mine.toml"), "line-numbers = false");
        Files.writeString(folder.resolve("m.stet"), "insert text=!");
        tmux.start("\"$STET\" -G -Q -Imine.toml -T8 a1 -L2 -C9 -W1 -Mm.stet -F2 -R a2 -Sd");
        tmux.expect("\nab");
        tmux.expect("Ln 2, Col 3  1 selected  Read-only");
        tmux.keys("C-PPage");
        tmux.expect("\n        !two");
        tmux.expect("Wrap at 80");
    }

    @Test
    void codeIsColouredCompletedAndItsToolStopped() throws IOException {
        Files.writeString(folder.resolve("a.c"), "int counter;\n");
        tmux.start("\"$STET\" a.c");
        tmux.await(() -> tmux.tmux("capture-pane", "-pe"), screen -> screen.contains("\u001B[36mint"));
        tmux.keys("C-End c o u Tab");
        tmux.expect("2 counter");
        tmux.keys("F1");
        tmux.type("run-program shell program='echo started; sleep 600'\r");
        tmux.expect("1 line. Running");
        tmux.keys("F1");
        tmux.type("stop-tool\r");
        tmux.expect("1 line. Stopped");
    }

    @Test
    void settingsChordsAndFrenchWorkHereToo() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "one\n");
        tmux.type("\"$STET\" -Kpcanywhere a.txt\r");
        tmux.expect("F2 Save");
        tmux.keys("C-k s");
        tmux.type("ui-language\r\r");
        tmux.expect("Français");
        tmux.keys("Escape");
        tmux.expect("F2 Enreg.");
    }
}
