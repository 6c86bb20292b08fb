package stet.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import org.junit.jupiter.api.Test;
import stet.commands.Catalog;
import stet.core.screen.Screen;
import stet.window.bars.TabStrip;

class WorkspaceTest extends WithWindow {
    private int frames() {
        return desk.all(JFrame.class).size();
    }

    @Test
    void aChordWaitsForItsSecondKey() throws Exception {
        open("");
        desk.loop.run("bind-key keys='ctrl+k 7' command='insert text=seven'");
        desk.keys("ctrl+k 7 7 ctrl+k Escape x");
        desk.expectText("seven7x|");
    }

    @Test
    void keysAreAssignedByPressingThem() throws Exception {
        open("");
        desk.loop.run("bind-key command='insert text=hi'");
        desk.keys("ctrl+alt+j Return ctrl+alt+j");
        desk.expectText("hi|");
    }

    @Test
    void settingsAreSearchedAndApplyAtOnce() throws Exception {
        open("a");
        desk.keys("ctrl+comma");
        desk.type("line-numbers\n ");
        desk.expect(() -> desk.window.activeArea().frame().gutter(), 0);
        desk.keys("Escape x");
        desk.expectText("x|a");
        assertThat(folder.resolve("settings.toml")).content().contains("\nline-numbers = false");
    }

    @Test
    void settingsOpenAtTheirFirstRow() throws Exception {
        open("a");
        desk.keys("ctrl+comma");
        JScrollPane page =
                desk.one(JScrollPane.class, pane -> pane.getVerticalScrollBar().isShowing());
        desk.keys("Tab");
        desk.expect(() -> page.getViewport().getViewPosition().y, 0);
    }

    @Test
    void aWindowStartsInTheStoredSizeColoursAndFont() throws Exception {
        open("a");
        desk.loop.run("set name=start-as value=maximized");
        desk.loop.run("set name=theme value=dark");
        desk.loop.run("set name=font-size value=19");
        desk.loop.run("new-window");
        desk.expect(
                () -> desk.all(JFrame.class).stream()
                        .anyMatch(frame -> frame.getExtendedState() == JFrame.MAXIMIZED_BOTH),
                true);
        assertThat(folder.resolve("settings.toml"))
                .content()
                .contains("\nstart-as = \"maximized\"", "\ntheme = \"dark\"", "\nfont-size = 19");
    }

    @Test
    void aTabIsDraggedToASplitAndOutToAWindow() throws Exception {
        open("a");
        desk.keys("ctrl+n");
        TabStrip tabs = desk.one(TabStrip.class, strip -> strip.getTabCount() == 2);
        Rectangle first = WindowFixture.swing(() -> tabs.getBoundsAt(0));
        desk.mouse(tabs, first, "mousedown 1 sleep 0.2 mousemove_relative 400 200 mousemove_relative 500 50 mouseup 1");
        desk.expect(
                () -> desk.window.screen().tiles().panes().stream()
                        .map(Screen.PaneView::tab)
                        .toList(),
                List.of(1, 0));
        desk.mouse(tabs, first, "mousedown 1 sleep 0.2 mousemove_relative 0 200 mousemove 2 600 mouseup 1");
        desk.expect(this::frames, 2);
        desk.expect(
                () -> desk.all(JFrame.class).stream()
                        .anyMatch(frame -> frame != desk.window.frame() && frame.isFocused()),
                true);
        desk.type("b");
        desk.expectText("b|a");
        desk.loop.run("close-window");
        desk.expect(this::frames, 1);
    }

    @Test
    void theToolbarMovesGrowsAndTakesPictures() throws Exception {
        open("");
        BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB);
        ImageIO.write(image, "bmp", folder.resolve("x.bmp").toFile());
        Stream.of(
                        "add-button command='insert text=x' name=Ex icon=" + folder.resolve("x.bmp"),
                        "set name=toolbar-size value=32",
                        "toggle name=toolbar-captions",
                        "set name=toolbar-tips value=off",
                        "set name=toolbar-side value=floating")
                .forEach(desk.loop::run);
        desk.expect(() -> desk.all(JDialog.class).size(), 1);
        JButton button = desk.one(
                JButton.class,
                one -> one.getIcon() instanceof ImageIcon icon
                        && icon.getIconWidth() == 32
                        && one.getText().equals("Ex")
                        && one.getToolTipText() == null);
        WindowFixture.swing(() -> {
            button.doClick();
            return true;
        });
        desk.expectText("x|");
        desk.loop.run("set name=toolbar-side value=left");
        desk.one(JToolBar.class, bar -> bar.getOrientation() == SwingConstants.VERTICAL);
        desk.loop.run("toggle name=toolbar");
        desk.expect(() -> desk.all(JToolBar.class), List.of());
    }

    @Test
    void f1ExplainsAMenuEntryOrAForm() throws Exception {
        open("");
        desk.keys("alt+f Down F1");
        desk.expect(() -> desk.window.screen().tab().name(), "Help: Commands");
        desk.keys("ctrl+w ctrl+g F1");
        desk.expectWords(Catalog.registry(List.of()).names().help("go-to"));
        desk.expect(() -> desk.window.screen().tab().name(), "Help: Commands");
    }

    @Test
    void theSpaceBesideTheTabsHasAFileMenu() throws Exception {
        open("");
        desk.mouse(desk.one(TabStrip.class, strip -> true), new Rectangle(600, 10, 2, 2), "click 3");
        desk.click("New");
        desk.expect(() -> desk.window.screen().tabs().size(), 2);
    }

    @Test
    void theCaretHasAShapeAndTheTextAMargin() throws Exception {
        open(" ");
        int left = WindowFixture.swing(() -> desk.window.activeArea().caretBounds().x);
        Color plain = WindowFixture.swing(() -> desk.colorAt(0, 5));
        Stream.of(
                        "set name=caret value=block",
                        "set name=caret-blink value=0",
                        "set name=left-padding value=30",
                        "toggle name=title-path",
                        "toggle name=hide-pointer")
                .forEach(desk.loop::run);
        desk.expect(() -> desk.window.activeArea().caretBounds().x - left, 30);
        desk.expect(() -> desk.colorAt(0, 0).getRed() < plain.getRed() - 50, true);
        desk.expect(() -> desk.window.frame().getTitle(), folder.resolve("file.txt") + " — Stet");
        desk.keys("x");
        desk.expect(() -> desk.window.activeArea().getCursor().getType(), Cursor.CUSTOM_CURSOR);
    }

    @Test
    void capsLockIsShown() throws Exception {
        open("");
        desk.keys("Caps_Lock");
        try {
            desk.expectWords("Caps Lock");
        } finally {
            desk.keys("Caps_Lock");
        }
    }

    @Test
    void aScreenReaderGetsTheTextAndEveryControlHasAName() throws Exception {
        open("one two\n日本 x");
        desk.keys("Down shift+End ctrl+h");
        desk.one(JButton.class, button -> button.getText().equals("Replace All"));
        javax.accessibility.AccessibleText text = WindowFixture.swing(
                () -> desk.window.activeArea().getAccessibleContext().getAccessibleText());
        assertThat(List.of(
                        text.getSelectedText(),
                        text.getAtIndex(javax.accessibility.AccessibleText.WORD, 5),
                        text.getCaretPosition()))
                .containsExactly("日本 x", "two", 12);
        assertThat(WindowFixture.swing(() -> desk.all(JComponent.class).stream()
                        .filter(part -> (part instanceof AbstractButton || part instanceof JTextField)
                                && part.getWidth() > 0
                                && !(part.getParent() instanceof JScrollBar)
                                && !(part instanceof javax.swing.plaf.UIResource))
                        .filter(part -> Objects.toString(
                                        part.getAccessibleContext().getAccessibleName(), "")
                                .isEmpty())
                        .toList()))
                .isEmpty();
    }
}
