package stet.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;
import stet.core.param.CommandLine;
import stet.core.settings.ColorRole;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.window.bars.StatusBar;
import stet.window.bars.TabStrip;
import stet.window.bars.Toolbar;
import stet.window.look.AwtColors;

class AppearanceTest extends WithWindow {
    @Test
    void theCurrentLineIsHighlightedInBothThemesUnlessSwitchedOff() throws Exception {
        open("a\nb");
        AwtColors light = AwtColors.of(Settings.DEFAULTS);
        AwtColors dark = AwtColors.of(Settings.DEFAULTS.with(DisplaySetting.THEME, "dark"));
        Callable<List<Color>> rows = () -> List.of(desk.colorAt(0, 9), desk.colorAt(1, 9));
        desk.expect(rows, List.of(light.of(ColorRole.CURRENT_LINE), light.background()));
        desk.keys("alt+v");
        desk.click("Theme");
        desk.click("Dark Theme");
        desk.expect(rows, List.of(dark.of(ColorRole.CURRENT_LINE), dark.background()));
        desk.loop.run("toggle name=highlight-line");
        desk.expect(rows, List.of(dark.background(), dark.background()));
    }

    @Test
    void eachBarCanBeHidden() throws Exception {
        open("");
        Callable<List<Integer>> shown =
                () -> Stream.of(JScrollBar.class, StatusBar.class, Toolbar.class, TabStrip.class)
                        .map(kind -> desk.all(kind).size())
                        .toList();
        desk.expect(shown, List.of(2, 1, 1, 1));
        desk.loop.run("toggle name=vertical-scroll-bar");
        desk.loop.run("toggle name=status-bar");
        desk.expect(shown, List.of(1, 0, 1, 1));
        desk.loop.run("toggle name=horizontal-scroll-bar");
        desk.loop.run("toggle name=toolbar");
        desk.loop.run("set name=tab-bar value=hidden");
        desk.loop.run("count-lines");
        desk.expect(shown, List.of(0, 0, 0, 0));
        desk.expectWords("0 lines");
    }

    @Test
    void theFontIsChosenWithASampleAndReset() throws Exception {
        open("text");
        Callable<Dimension> cell = () -> desk.window.activeArea().boundsOf(0, 0).getSize();
        Dimension usual = WindowFixture.swing(cell);
        desk.loop.run("set-font");
        JComboBox<?> families = desk.one(JComboBox.class, Component::isFocusOwner);
        assertThat(IntStream.range(0, families.getItemCount()).mapToObj(i -> "" + families.getItemAt(i)))
                .contains("JetBrains Mono", "DejaVu Sans Mono")
                .doesNotContain("DejaVu Sans");
        desk.type("DejaVu\t30");
        desk.one(
                JLabel.class,
                label -> label.getFont().getFamily().equals("DejaVu Sans Mono")
                        && label.getFont().getSize() == 30);
        desk.expect(cell, usual);
        desk.keys("Return");
        desk.expect(cell, new Dimension(18, 43));
        desk.loop.run("reset-font");
        desk.expect(cell, usual);
    }

    @Test
    void whatTheFontLacksComesFromOthers() throws Exception {
        open("\n日\n本\n😀");
        desk.expect(() -> Arrays.equals(pixels(1), pixels(2)), false);
        desk.expect(
                () -> Arrays.stream(pixels(3))
                        .mapToObj(Color::new)
                        .anyMatch(color -> color.getRed() > 220 && color.getBlue() < 90),
                true);
    }

    private int[] pixels(int row) throws AWTException {
        Rectangle cells = desk.window
                .activeArea()
                .boundsOf(row, 0)
                .union(desk.window.activeArea().boundsOf(row, 1));
        Point origin = desk.window.activeArea().getLocationOnScreen();
        cells.translate(origin.x, origin.y);
        return new Robot().createScreenCapture(cells).getRGB(0, 0, cells.width, cells.height, null, 0, cells.width);
    }

    @Test
    void namesAndMessagesAreNeverReadAsMarkup() throws Exception {
        open("");
        desk.loop.run(
                "open path=" + CommandLine.quote(folder.resolve("<html><b>x").toString()));
        desk.loop.run("split-down");
        desk.expect(
                () -> desk.all(JLabel.class).stream()
                        .filter(label -> label.getText().contains("<b>x"))
                        .count(),
                2L);
        JTabbedPane tabs = desk.one(JTabbedPane.class, any -> true);
        assertThat(javax.swing.plaf.basic.BasicHTML.isHTMLString(tabs.getTitleAt(1)))
                .isFalse();
        desk.expect(
                () -> desk.all(JComponent.class).stream().anyMatch(part -> part.getClientProperty("html") != null),
                false);
    }
}
