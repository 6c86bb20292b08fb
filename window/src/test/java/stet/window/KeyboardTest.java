package stet.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputMethodEvent;
import java.awt.font.TextHitInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;
import stet.core.settings.ColorRole;
import stet.core.settings.Settings;
import stet.window.look.AwtColors;

class KeyboardTest extends WithWindow {
    @Test
    void typingMarksTheTitleAndTabUntilItIsSaved() throws Exception {
        open("one\r\n");
        JTabbedPane tabs = desk.one(JTabbedPane.class, any -> true);
        desk.keys("ctrl+End");
        desk.type("Two <2>\n");
        desk.expect(() -> desk.window.frame().getTitle() + " " + tabs.getTitleAt(0), "*file.txt — Stet *file.txt");
        desk.keys("ctrl+s");
        desk.expect(() -> desk.window.frame().getTitle() + " " + tabs.getTitleAt(0), "file.txt — Stet file.txt");
        assertThat(Files.readString(folder.resolve("file.txt"))).isEqualTo("one\r\nTwo <2>\r\n");
        desk.keys("ctrl+z ctrl+z ctrl+Home ctrl+shift+Right");
        desk.expectText("«one»\r\n");
    }

    @Test
    void keysTypedAtOnceReachThePromptThatTheyFollow() throws Exception {
        open("a\nb\nc\n");
        desk.xdotool(
                "key", "--delay", "0", "ctrl+g", "3", "Return", "x", "ctrl+f", "b", "Escape", "y", "F1", "u", "p",
                "Return", "z");
        desk.expectText("az|\ny\nxc\n");
    }

    @Test
    void theFindBarHighlightsCountsStepsAndRemembers() throws Exception {
        open("cat Cat cat dog");
        desk.keys("ctrl+f");
        desk.expectWords("3 matches");
        desk.expect(() -> desk.colorAt(0, 4), AwtColors.of(Settings.DEFAULTS).of(ColorRole.MATCH));
        desk.keys("Return Return");
        desk.expectWords("2 of 3");
        desk.keys("alt+c shift+Return");
        desk.expectText("«cat» Cat cat dog");
        desk.type("z");
        desk.expectWords("No matches");
        desk.keys("Up Escape F3");
        desk.expectText("cat Cat «cat» dog");
    }

    @Test
    void theReplaceBarReplacesOneOrAll() throws Exception {
        open("a1 a2 a3");
        desk.keys("ctrl+h alt+r");
        desk.type("a(\\d)\t<$1>\n");
        desk.expectText("<1> «a2» a3");
        desk.keys("alt+a");
        desk.expectWords("Replaced 2 matches.");
        desk.keys("ctrl+z");
        desk.expectText("<1> «a2» a3");
    }

    @Test
    void thePaletteMakesAFormAndTheFormChecksItsValues() throws Exception {
        open("a A ab");
        desk.keys("ctrl+shift+p");
        desk.type("replace all\na\tb\t\t\t \n");
        desk.expectText("|b b ab");
        desk.keys("ctrl+g");
        desk.type("x\n");
        desk.expectWords("\"x\" is not a line");
        desk.keys("Escape y");
        desk.expectText("y|b b ab");
    }

    @Test
    void menusOpenByAltAndALetterAndShowTheirKeysAndHelp() throws Exception {
        open("text");
        desk.keys("alt+e");
        JMenuItem undo = desk.one(JMenuItem.class, item -> item.getText().equals("Undo"));
        assertThat(undo.getAccelerator()).isEqualTo(KeyStroke.getKeyStroke("ctrl Z"));
        assertThat(undo.isEnabled()).isFalse();
        desk.keys("Escape Escape alt+b Down");
        desk.expectWords("Select the whole document.");
        desk.keys("s");
        desk.expectText("«text»");
        desk.keys("F10 n x");
        desk.expectText("x|");
    }

    @Test
    void closingAsksBeforeDroppingChanges() throws Exception {
        open("");
        desk.keys("x alt+F4");
        desk.expectWords("Save the changes to file.txt?");
        desk.keys("Escape y");
        desk.expectText("xy|");
        desk.keys("ctrl+q Return");
        desk.expect(desk::isClosed, true);
        assertThat(folder.resolve("file.txt")).hasContent("xy");
    }

    @Test
    void filesAreChosenInADialog() throws Exception {
        open("");
        Files.writeString(folder.resolve("other"), "text");
        desk.keys("ctrl+o");
        desk.one(JTextField.class, Component::isFocusOwner);
        desk.type("other\n");
        desk.expectText("|text");
        desk.expect(() -> desk.window.activeArea().isFocusOwner(), true);
        desk.keys("ctrl+shift+s");
        desk.one(JTextField.class, Component::isFocusOwner);
        desk.keys("ctrl+a");
        desk.type("copy\n");
        desk.expectWords("Saved copy.");
        assertThat(folder.resolve("copy")).hasContent("text");
    }

    @Test
    void theClipboardIsSharedWithOtherPrograms() throws Exception {
        open("café 日本");
        desk.keys("ctrl+a ctrl+x");
        desk.expectText("|");
        assertThat(new ProcessBuilder("xclip", "-o", "-selection", "clipboard")
                        .start()
                        .getInputStream())
                .hasBinaryContent("café 日本".getBytes(UTF_8));
        Path given = Files.writeString(folder.resolve("given"), "from ünder");
        Process owner = new ProcessBuilder("xclip", "-quiet", "-selection", "clipboard", given.toString()).start();
        try {
            desk.expect(
                    () -> Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor),
                    "from ünder");
            desk.keys("ctrl+v");
            desk.expectText("from ünder|");
        } finally {
            owner.destroy();
        }
    }

    @Test
    void aRunawaySearchKeepsTheWindowAliveAndStopsOnEsc() throws Exception {
        String line = "a".repeat(70) + "!";
        open(line);
        desk.keys("F1");
        desk.type("count regex find=^(a|aa)+$\nkept");
        desk.expectWords("Counting matches");
        desk.expect(() -> desk.window.frame().getGlassPane().getCursor().getType(), Cursor.WAIT_CURSOR);
        desk.keys("Escape");
        desk.expectText("kept|" + line);
    }

    @Test
    void closingTheWindowStopsASearchThatWouldNeverEnd() throws Exception {
        open("a".repeat(70) + "!");
        desk.loop.run("count regex find=^(a|aa)+$");
        desk.expectWords("Esc stops it.");
        desk.keys("alt+F4");
        desk.expect(desk::isClosed, true);
    }

    @Test
    void anInputMethodComposesAtTheCaretAndCommits() throws Exception {
        open("a\nbcd");
        desk.keys("ctrl+End");
        desk.expectWords("Ln 2, Col 4");
        JComponent area = desk.window.activeArea();
        compose(area, "にほ", 0);
        Rectangle cell = WindowFixture.swing(() -> desk.window.activeArea().boundsOf(1, 7));
        Point origin = area.getLocationOnScreen();
        desk.expect(
                () -> area.getInputMethodRequests()
                        .getTextLocation(TextHitInfo.leading(2))
                        .getLocation(),
                new Point(origin.x + cell.x, origin.y + cell.y));
        desk.expectText("a\nbcd|");
        compose(area, "日本", 2);
        desk.expectText("a\nbcd日本|");
    }

    private static void compose(JComponent area, String text, int committed) {
        AttributedCharacterIterator iterator = new AttributedString(text).getIterator();
        area.getToolkit()
                .getSystemEventQueue()
                .postEvent(new InputMethodEvent(
                        area, InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, iterator, committed, null, null));
    }

    @Test
    void altTTypesATabInTheFindBar() throws Exception {
        open(" a\tb");
        desk.keys("ctrl+f alt+t");
        desk.expectText(" a«\t»b");
    }

    @Test
    void filesAreSearchedAndLinesFilteredByKeys() throws Exception {
        open("one\ntwo\nthree two");
        desk.keys("ctrl+shift+f");
        desk.type("two\n");
        desk.expectWords("2 results in 1 file");
        desk.keys("Down Return");
        desk.expectText("one\ntwo\nthree «two»");
        desk.keys("alt+shift+f");
        desk.type("thr");
        desk.expectWords("Showing 1 line");
    }
}
