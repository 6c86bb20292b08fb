package stet.window.bars;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import stet.core.keys.Controls;
import stet.core.keys.MenuItem;
import stet.core.loop.EditorLoop;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.screen.Screen;
import stet.core.settings.DisplaySetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.text.message.Messages;
import stet.window.look.Icons;
import stet.window.look.Look;

/** The buttons for the commonest commands, or the user's own: at an edge of the window, or in a small window of their own. */
public final class Toolbar extends JPanel {
    private static final List<String> EDGES =
            List.of(BorderLayout.NORTH, BorderLayout.SOUTH, BorderLayout.WEST, BorderLayout.EAST);

    private final EditorLoop loop;
    private final Menus menus;
    private final JPanel docks;
    private final Map<JButton, String> buttons = new HashMap<>();
    private List<Object> madeFor = List.of();
    private @Nullable Settings seen;
    private int version = -1;
    private @Nullable JDialog floating;

    /** {@code docks} is the panel whose edges it goes to. */
    public Toolbar(EditorLoop loop, Menus menus, JPanel docks) {
        this.loop = loop;
        this.menus = menus;
        this.docks = docks;
    }

    public void show(Screen screen) {
        Settings settings = screen.settings();
        Controls controls = loop.setup().controls();
        if (settings != seen || controls.version() != version) {
            seen = settings;
            version = controls.version();
            List<Object> wanted = new ArrayList<>(
                    List.of(controls.toolbar(), controls.keymap(), System.getProperty(Messages.LANGUAGE, "")));
            for (Param<?> setting : List.of(
                    DisplaySetting.TOOLBAR,
                    InterfaceSetting.TOOLBAR_SIDE,
                    InterfaceSetting.TOOLBAR_SIZE,
                    InterfaceSetting.TOOLBAR_CAPTIONS,
                    InterfaceSetting.TOOLBAR_BORDERS,
                    InterfaceSetting.TOOLBAR_TIPS)) {
                wanted.add(settings.get(setting));
            }
            if (!wanted.equals(madeFor)) {
                madeFor = wanted;
                build(controls.toolbar(), settings);
            }
        }
        buttons.forEach(
                (button, command) -> button.setEnabled(!screen.unavailable().contains(command)));
    }

    private void build(List<MenuItem> items, Settings settings) {
        InterfaceSetting.Side side = settings.get(InterfaceSetting.TOOLBAR_SIDE);
        boolean upright = side == InterfaceSetting.Side.LEFT || side == InterfaceSetting.Side.RIGHT;
        removeAll();
        buttons.clear();
        setLayout(new GridLayout(upright ? 1 : 0, upright ? 0 : 1));
        JToolBar row = addRow(upright);
        for (MenuItem item : items) {
            if (!item.isSeparator()) {
                row.add(buttonFor(item, settings));
            } else if (item.icon().equals("break")) {
                row = addRow(upright);
            } else if (item.icon().endsWith("gap")) {
                int gap = UIScale.scale(item.icon().equals("gap") ? 24 : 12);
                row.add(Box.createRigidArea(new Dimension(gap, gap)));
            } else {
                row.addSeparator();
            }
        }
        dock(side, settings.get(DisplaySetting.TOOLBAR));
    }

    private JToolBar addRow(boolean upright) {
        JToolBar row = new JToolBar(upright ? SwingConstants.VERTICAL : SwingConstants.HORIZONTAL);
        row.setBorder(upright ? Look.padding(4, 2, 4, 2) : Look.padding(1, 6, 1, 6));
        row.getAccessibleContext()
                .setAccessibleName(loop.setup().registry().settings().title(DisplaySetting.TOOLBAR));
        menus.attach("on-toolbar", row);
        row.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event) && !row.contains(event.getPoint())) {
                    dropAt(SwingUtilities.convertPoint(row, event.getPoint(), docks));
                }
            }
        });
        add(row);
        return row;
    }

    /** Dragged by a blank part, it goes to the nearest edge, or outside the window floats. */
    private void dropAt(Point point) {
        List<Integer> distances = List.of(point.y, docks.getHeight() - point.y, point.x, docks.getWidth() - point.x);
        loop.run(CommandCall.of("set")
                .with("name", "toolbar-side")
                .with(
                        "value",
                        InterfaceSetting.TOOLBAR_SIDE
                                .choices()
                                .get(
                                        docks.contains(point)
                                                ? distances.indexOf(Collections.min(distances))
                                                : EDGES.size())));
    }

    private JButton buttonFor(MenuItem item, Settings settings) {
        String keys = loop.setup().keymap().labelFor(item.line());
        InterfaceSetting.Tips tips = settings.get(InterfaceSetting.TOOLBAR_TIPS);
        Icon icon =
                Icons.of(item, settings.number(InterfaceSetting.TOOLBAR_SIZE)).orElse(null);
        JButton button = Look.flat(
                new JButton(
                        icon == null || settings.get(InterfaceSetting.TOOLBAR_CAPTIONS)
                                ? Look.literal(
                                        loop.setup().controls().label(item).replace("…", ""))
                                : "",
                        icon),
                loop.setup().controls().label(item));
        button.setToolTipText(
                tips == InterfaceSetting.Tips.OFF
                        ? null
                        : Look.literal(loop.setup().controls().label(item)
                                + (keys.isEmpty() || tips == InterfaceSetting.Tips.NAMES ? "" : " (" + keys + ")")));
        if (settings.get(InterfaceSetting.TOOLBAR_BORDERS)) {
            button.setBorder(
                    BorderFactory.createCompoundBorder(BorderFactory.createEtchedBorder(), Look.padding(3, 5, 3, 5)));
        }
        button.setDisabledIcon(icon);
        button.setMargin(new Insets(4, 6, 4, 6));
        button.addActionListener(event -> loop.run(item.line()));
        menus.attach("on-toolbar", button);
        buttons.put(button, item.line().split(" ", -1)[0]);
        return button;
    }

    private void dock(InterfaceSetting.Side side, boolean shown) {
        Optional.ofNullable(floating).ifPresent(JDialog::dispose);
        floating = null;
        docks.remove(this);
        if (shown && side != InterfaceSetting.Side.FLOATING) {
            docks.add(this, EDGES.get(List.of(InterfaceSetting.Side.values()).indexOf(side)));
        } else if (shown) {
            JDialog dialog = new JDialog(
                    SwingUtilities.getWindowAncestor(docks),
                    loop.setup().registry().settings().title(DisplaySetting.TOOLBAR));
            dialog.setFocusableWindowState(false);
            dialog.add(this);
            dialog.addWindowListener(new WindowAdapter() {
                @Override
                public void windowClosing(WindowEvent event) {
                    loop.run("set name=toolbar-side value=top");
                }
            });
            dialog.pack();
            dialog.setLocationRelativeTo(dialog.getOwner());
            dialog.setVisible(true);
            floating = dialog;
        }
        docks.revalidate();
        docks.repaint();
    }
}
