package stet.window.area;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import stet.core.loop.EditorLoop;
import stet.core.loop.PaneInput;
import stet.core.render.PaneFrame;
import stet.core.screen.Screen;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.core.workspace.Tiles;
import stet.window.bars.Menus;
import stet.window.bars.TabDrop;
import stet.window.look.AwtColors;
import stet.window.look.Look;

/** One pane: its text area, its scroll bars, and when there are several, the name of its document. */
final class PanePanel extends JPanel {
    final TextArea area;
    private final ThumbBar vertical;
    private final ThumbBar horizontal;
    private final JLabel name = new JLabel();
    private final JLabel modeLine = new JLabel();

    PanePanel(int id, EditorLoop loop, Menus menus, Settings settings) {
        super(new BorderLayout());
        PaneInput input = new PaneInput(loop, id);
        area = new TextArea(loop, input, settings);
        vertical = new ThumbBar(true, input);
        horizontal = new ThumbBar(false, input);
        TextMouse mouse = new TextMouse(area, input, loop, menus);
        area.addMouseListener(mouse);
        area.addMouseMotionListener(mouse);
        area.addMouseWheelListener(mouse);
        putClientProperty(TabDrop.PANE, id);
        menus.attach("divider", name);
        menus.attach("scroll-bar", vertical);
        menus.attach("scroll-bar", horizontal);
        name.setBorder(Look.ruled(false, Look.padding(2, 8, 2, 8)));
        add(name, BorderLayout.NORTH);
        add(area, BorderLayout.CENTER);
        add(vertical, BorderLayout.EAST);
        JPanel foot = new JPanel(new BorderLayout());
        modeLine.setBorder(Look.ruled(true, Look.padding(2, 8, 2, 8)));
        modeLine.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
                TilesPanel.dragDividerBelow(modeLine, event.getY() + modeLine.getHeight() / 2);
            }
        });
        foot.add(horizontal, BorderLayout.NORTH);
        foot.add(modeLine, BorderLayout.SOUTH);
        add(foot, BorderLayout.SOUTH);
        setMinimumSize(UIScale.scale(new Dimension(80, 60)));
    }

    void show(Screen.PaneView pane, Screen screen) {
        Settings settings = screen.settings();
        PaneFrame frame = pane.frame();
        area.show(frame, settings, screen.overwriting(), screen.isInPanel());
        int rows = area.rowAt(area.getHeight());
        vertical.show(frame.vertical(), rows, AwtColors.of(settings));
        horizontal.show(frame.horizontal(), rows, AwtColors.of(settings));
        // A bar with nothing to scroll is blank but keeps its room. Otherwise its coming would change what fits.
        vertical.setVisible(settings.get(DisplaySetting.VERTICAL_SCROLL_BAR));
        horizontal.setVisible(settings.get(DisplaySetting.HORIZONTAL_SCROLL_BAR)
                && (!settings.get(DisplaySetting.WRAP) || !frame.horizontal().showsAll()));
        name.setVisible(screen.tiles() instanceof Tiles.Split && pane.modeLine().isEmpty());
        modeLine.setVisible(!pane.modeLine().isEmpty());
        modeLine.setText(Look.literal(pane.modeLine()));
        modeLine.setEnabled(pane.active());
        name.setText(Look.literal(screen.tabs().get(pane.tab()).label()));
        name.setEnabled(pane.active());
        area.getAccessibleContext()
                .setAccessibleName(screen.tabs().get(pane.tab()).name());
    }
}
