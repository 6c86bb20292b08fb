package stet.window;

import java.awt.Rectangle;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JWindow;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;
import stet.core.settings.CaretSetting;
import stet.core.settings.DisplaySetting;

class MouseTest extends WithWindow {
    @Test
    void clicksAndDragsSelect() throws Exception {
        open("one two\n\t日本\nend");
        desk.mouseAt(0, 30, "click 1");
        desk.expectText("one two|\n\t日本\nend");
        desk.mouseAt(1, 6, "keydown shift click 1 keyup shift");
        desk.expectText("one two«\n\t日»本\nend");
        desk.mouseAt(0, 5, "click --repeat 2 --delay 20 1");
        desk.expectText("one «two»\n\t日本\nend");
        desk.mouseAt(1, 4, "click --repeat 3 --delay 20 1");
        desk.expectText("one two\n«\t日本\n»end");
        desk.mouseAt(2, 2, "mousedown 1");
        desk.mouseAt(1, 1, "mouseup 1");
        desk.expectText("one two\n«\t日本\nen»d");
        desk.keys("x shift+Left shift+Left Escape");
        desk.expectText("one two|\nxd");
    }

    @Test
    void draggingPastTheEdgeScrolls() throws Exception {
        open(WindowFixture.lines(60));
        desk.mouseAt(0, 0, "mousedown 1");
        desk.mouse(
                desk.window.activeArea(),
                new Rectangle(200, desk.window.activeArea().getHeight() + 30, 0, 0),
                "");
        desk.expectText("«" + WindowFixture.lines(60) + "»");
        desk.xdotool("mouseup", "1");
    }

    @Test
    void theMarginSelectsLines() throws Exception {
        open("a\nb\nc\nd\n");
        desk.mouseAt(1, -3, "click 1");
        desk.expectText("a\n«b\n»c\nd\n");
        desk.mouseAt(3, -3, "keydown shift click 1 keyup shift");
        desk.expectText("a\n«b\nc\nd\n»");
        desk.mouseAt(2, -3, "mousedown 1");
        desk.mouseAt(0, -3, "mouseup 1");
        desk.expectText("«a\nb\nc\n»d\n");
    }

    @Test
    void theWheelScrollsAndZoomsUnlessSwitchedOff() throws Exception {
        open(WindowFixture.lines(200));
        int height = desk.window.activeArea().boundsOf(0, 0).height;
        desk.mouseAt(3, 3, "click 5 click 5");
        desk.expectTopLine(7);
        desk.mouseAt(3, 3, "keydown ctrl click 4 keyup ctrl");
        desk.expect(() -> desk.window.activeArea().boundsOf(0, 0).height > height, true);
        desk.loop.run("toggle name=mouse-wheel");
        desk.expect(() -> desk.window.screen().settings().get(CaretSetting.MOUSE_WHEEL), false);
        desk.mouseAt(3, 3, "click 5 click 1");
        desk.expectWords("Ln 10, Col 4");
    }

    @Test
    void scrollBarsPageAndDragWithoutMovingTheCaret() throws Exception {
        open("x".repeat(500) + WindowFixture.lines(1000));
        JScrollBar across = desk.one(JScrollBar.class, bar -> bar.getOrientation() == JScrollBar.HORIZONTAL);
        desk.mouse(across, new Rectangle(across.getWidth() - 20, 6, 0, 0), "click 1");
        desk.expect(() -> desk.window.activeArea().frame().horizontal().start() > 80, true);
        JScrollBar down = desk.one(JScrollBar.class, bar -> bar.getOrientation() == JScrollBar.VERTICAL);
        int rows = (int) desk.window.activeArea().frame().vertical().inSight();
        desk.mouse(down, new Rectangle(6, down.getHeight() - 20, 0, 0), "click 1");
        desk.expectTopLine(rows + 1);
        desk.mouse(down, new Rectangle(6, 32, 0, 0), "mousedown 1");
        desk.mouse(down, new Rectangle(6, down.getHeight() + 20, 0, 0), "");
        desk.expectTopLine(1002 - rows);
        desk.expectWords("Line " + (1002 - rows) + " at the top");
        desk.xdotool("mouseup", "1");
        desk.expectWords("Ln 1, Col 1");
    }

    @Test
    void theContextMenuOpensByMouseOrKey() throws Exception {
        open("one two");
        desk.mouseAt(0, 4, "click 3");
        desk.click("Delete");
        desk.expectText("one |wo");
        desk.keys("shift+F10");
        desk.click("Select All");
        desk.expectText("«one wo»");
    }

    @Test
    void tabsAreChosenDraggedAndClosed() throws Exception {
        open("text");
        JTabbedPane tabs = desk.one(JTabbedPane.class, any -> true);
        Callable<String> titles = () -> IntStream.range(0, tabs.getTabCount())
                .mapToObj(tabs::getTitleAt)
                .collect(Collectors.joining(", "));
        desk.mouse(tabs, new Rectangle(600, 12, 0, 0), "click --repeat 2 --delay 20 1");
        desk.expect(titles, "file.txt, Untitled 1");
        desk.mouse(tabs, new Rectangle(20, 12, 0, 0), "mousedown 1");
        desk.expectText("|text");
        desk.mouse(tabs, new Rectangle(tabs.getBoundsAt(1).x + tabs.getBoundsAt(1).width - 4, 12, 0, 0), "");
        desk.expect(titles, "Untitled 1, file.txt");
        desk.xdotool("mouseup", "1");
        desk.mouse(tabs, new Rectangle(20, 12, 0, 0), "click 2");
        desk.expect(titles, "file.txt");
        desk.mouse(tabs, new Rectangle(20, 12, 0, 0), "click 3");
        desk.click("Tabs at Bottom");
        desk.expect(() -> tabs.getY() > 300, true);
    }

    @Test
    void toolbarAndStatusFieldsAreButtons() throws Exception {
        open("a\nb");
        desk.click("Ln 1, Col 1");
        desk.type("2\nx");
        desk.expectText("a\nx|b");
        desk.click("Undo (Ctrl+Z)");
        desk.expectText("a\n|b");
    }

    @Test
    void aClickChoosesAmongPanes() throws Exception {
        open("abc");
        JComponent first = desk.window.activeArea();
        desk.keys("ctrl+backslash End");
        desk.expect(() -> desk.all(stet.window.area.TextArea.class).size() == 2 && first.getWidth() < 600, true);
        desk.expectText("abc|");
        desk.mouse(first, desk.window.activeArea().boundsOf(0, 0), "click 1");
        desk.keys("x F6 y");
        desk.expect(() -> desk.window.screen().tiles().panes().get(1).active(), true);
        desk.expectText("xabcy|");
    }

    @Test
    void aDroppedFileOpens() throws Exception {
        open("");
        File dropped = Files.writeString(folder.resolve("dropped"), "arrived").toFile();
        JLabel source = new JLabel("drag me");
        JWindow holder = WindowFixture.swing(() -> {
            source.setTransferHandler(new FileSource(dropped));
            source.addMouseMotionListener(new MouseAdapter() {
                @Override
                public void mouseDragged(MouseEvent event) {
                    source.getTransferHandler().exportAsDrag(source, event, TransferHandler.COPY);
                }
            });
            JWindow window = new JWindow();
            window.add(source);
            window.setBounds(0, 200, 60, 60);
            window.setVisible(true);
            return window;
        });
        desk.mouse(source, new Rectangle(60, 60), "sleep 0.3 mousedown 1 mousemove_relative 9 9 sleep 0.3");
        desk.mouseAt(5, 5, "sleep 0.2 mousemove_relative 9 9 sleep 0.3 mouseup 1");
        desk.expectText("|arrived");
        SwingUtilities.invokeAndWait(holder::dispose);
    }

    private static final class FileSource extends TransferHandler implements Transferable {
        private final File file;

        FileSource(File file) {
            this.file = file;
        }

        @Override
        public int getSourceActions(JComponent component) {
            return COPY;
        }

        @Override
        protected Transferable createTransferable(JComponent component) {
            return this;
        }

        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.equals(DataFlavor.javaFileListFlavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) {
            return List.of(file);
        }
    }

    @Test
    void aKeyOrTheMiddleButtonDragsARectangleAndAClickAddsACaret() throws Exception {
        open("abcd\ne\nfghi");
        desk.mouseAt(0, 1, "keydown ctrl mousedown 1");
        desk.mouseAt(2, 3, "mouseup 1 keyup ctrl");
        desk.keys("x");
        desk.expectText("ax«d\nex\nfx»i");
        desk.mouseAt(0, 6, "mousedown 2");
        desk.mouseAt(1, 6, "mouseup 2");
        desk.keys("y Escape");
        desk.expectText("axd   y\nex    y|\nfxi");
        desk.mouseAt(2, 0, "keydown ctrl click 1 keyup ctrl");
        desk.keys("z");
        desk.expectText("axd   y\nex    yz\nz|fxi");
    }

    @Test
    void selectedTextIsDraggedAndAClickInItPlacesTheCaret() throws Exception {
        open("one two");
        desk.keys("ctrl+d");
        desk.mouseAt(0, 1, "mousedown 1");
        desk.mouseAt(0, 7, "mouseup 1");
        desk.expectText(" two«one»");
        desk.mouseAt(0, 5, "click 1");
        desk.expectText(" twoo|ne");
    }

    @Test
    void theRulerPlacesTheCaretAndItsMarginMarkIsDragged() throws Exception {
        open("0123456789");
        desk.loop.run("toggle name=ruler");
        desk.expect(() -> desk.window.activeArea().frame().rows().size(), 2);
        desk.mouseAt(0, 6, "click 1");
        desk.expectText("012345|6789");
        desk.mouseAt(0, 79, "mousedown 1");
        desk.mouseAt(0, 39, "mouseup 1");
        desk.expect(() -> desk.window.screen().settings().get(DisplaySetting.TEXT_WIDTH), 40L);
        desk.mouseAt(0, 6, "click 3");
        desk.click("Ruler");
        desk.expect(() -> desk.window.activeArea().frame().rows().size(), 1);
    }

    @Test
    void thePanelTakesKeysAndClicks() throws Exception {
        open("");
        Files.writeString(folder.resolve("<html>other"), "second");
        Files.writeString(folder.resolve("zebra"), "third");
        desk.keys("ctrl+b z Return");
        desk.expectText("|third");
        desk.keys("ctrl+b BackSpace");
        JTable table = desk.one(JTable.class, list -> list.getRowCount() == 4);
        desk.mouse(table, table.getCellRect(1, 0, true), "click --repeat 2 --delay 40 1");
        desk.keys("x");
        desk.expectText("x|second");
    }

    @Test
    void aMiddleClickBesideTheTabsReopensTheLastOne() throws Exception {
        open("text");
        desk.keys("ctrl+w");
        desk.expectText("|");
        desk.mouse(desk.one(JTabbedPane.class, any -> true), new Rectangle(600, 12, 0, 0), "click 2");
        desk.expectText("|text");
    }
}
