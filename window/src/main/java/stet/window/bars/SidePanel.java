package stet.window.bars;

import static stet.core.Strings.MESSAGES;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.File;
import java.util.List;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import stet.core.loop.EditorLoop;
import stet.core.loop.PanelInput;
import stet.core.param.CommandCall;
import stet.core.screen.PanelView;
import stet.window.look.AwtColors;
import stet.window.look.Fonts;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** The panel beside the text. It only shows and takes the mouse: the editor has its keys, through the text area. */
public final class SidePanel extends JPanel {
    private static final int NARROW = 260;

    private final EditorLoop loop;
    private final Menus menus;
    private PanelView view =
            new PanelView("", "", List.of(), List.of(), 0, Set.of(), "", "", List.of(), false, false, false, "");
    private final Model model = new Model();
    private final JTable table = new JTable(model);
    private final JLabel title = new JLabel();
    private final JButton action = new JButton();
    private final PanelRenderer renderer = new PanelRenderer();
    private final JTextField filter = new JTextField();
    private final JLabel summary = new JLabel();
    private final JTextArea preview = new JTextArea();
    private final JSeparator divider = divider();

    /** Its width, or below the text, its height. */
    private int extent;

    public SidePanel(EditorLoop loop, Menus menus) {
        super(new BorderLayout());
        this.loop = loop;
        this.menus = menus;
        JPanel content = new JPanel(new BorderLayout());
        content.add(head(), BorderLayout.NORTH);
        content.add(entries(), BorderLayout.CENTER);
        content.add(foot(), BorderLayout.SOUTH);
        add(content, BorderLayout.CENTER);
    }

    private JPanel head() {
        JButton more = Look.flat(new JButton(new Glyph(Codicons.ELLIPSIS)), Look.WORDS.get("panel.more"));
        more.addActionListener(event -> {
            new PanelInput(loop).aim(-1);
            menus.popUp(view.name(), more, new Point(0, more.getHeight()));
        });
        JButton close =
                Look.flat(new JButton(new Glyph(Codicons.CLOSE)), loop.names().get("menu.panel-close"));
        close.addActionListener(event -> loop.run("panel do=close"));
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 0, 0));
        action.setFocusable(false);
        action.addActionListener(event -> loop.run(view.action()));
        // Apply turns into Undo in the same place, where the second half of a double click would land.
        action.setMultiClickThreshhold(500);
        buttons.add(action);
        buttons.add(more);
        buttons.add(close);
        title.putClientProperty(FlatClientProperties.STYLE_CLASS, "semibold");
        filter.setFocusable(false);
        filter.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, MESSAGES.get("panel.type"));
        filter.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                loop.run("panel");
            }
        });
        JPanel head = new JPanel(new BorderLayout(0, UIScale.scale(3)));
        head.setBorder(Look.padding(3, 8, 5, 4));
        head.add(title, BorderLayout.CENTER);
        head.add(buttons, BorderLayout.EAST);
        head.add(filter, BorderLayout.SOUTH);
        return head;
    }

    private JScrollPane entries() {
        table.setFocusable(false);
        table.setCellSelectionEnabled(false);
        table.setFillsViewportHeight(true);
        table.setRowHeight(UIScale.scale(22));
        table.setDefaultRenderer(Object.class, renderer);
        table.getTableHeader().setReorderingAllowed(false);
        ((JLabel) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(SwingConstants.LEADING);
        table.getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int column = table.columnAtPoint(event.getPoint());
                if (column >= 0) {
                    loop.run(CommandCall.of("sort-panel").with("column", column + 1));
                }
            }
        });
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                int row = table.rowAtPoint(event.getPoint());
                if (event.isPopupTrigger() || !SwingUtilities.isLeftMouseButton(event)) {
                    mouseReleased(event);
                } else if (row < 0) {
                    loop.run("panel");
                } else if (event.getClickCount() == 2 && !view.grid()) {
                    loop.run("panel do=open");
                } else {
                    new PanelInput(loop)
                            .press(
                                    row,
                                    table.columnAtPoint(event.getPoint()),
                                    event.isControlDown() || event.isMetaDown(),
                                    event.isShiftDown());
                }
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                if (event.isPopupTrigger()) {
                    new PanelInput(loop).aim(table.rowAtPoint(event.getPoint()));
                    menus.popUp(view.name(), table, event.getPoint());
                }
            }
        });
        JScrollPane scroller = new JScrollPane(table);
        scroller.setBorder(Look.ruled(true, Look.padding(0, 0, 0, 0)));
        return scroller;
    }

    private JPanel foot() {
        preview.setEditable(false);
        preview.setFocusable(false);
        preview.setFont(Fonts.bundled().deriveFont(UIScale.scale(11f)));
        preview.setBorder(Look.ruled(true, Look.padding(4, 8, 4, 4)));
        summary.setBorder(Look.ruled(true, Look.padding(3, 8, 3, 4)));
        summary.setEnabled(false);
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(preview, BorderLayout.CENTER);
        foot.add(summary, BorderLayout.SOUTH);
        return foot;
    }

    private JSeparator divider() {
        JSeparator line = new JSeparator();
        line.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
                extent = view.below() ? getHeight() - event.getY() : getWidth() + event.getX();
                revalidate();
            }
        });
        return line;
    }

    /** Lays itself out for other columns, or another side of the text. */
    private void arrange() {
        boolean below = view.below();
        model.fireTableStructureChanged();
        int total = 0;
        for (int i = 0; i < view.headings().size(); i++) {
            int width = view.grid() ? NARROW / view.headings().size() : Math.min(below ? 600 : 280, widthOf(i));
            table.getColumnModel().getColumn(i).setPreferredWidth(UIScale.scale(width));
            total += width;
        }
        table.setShowGrid(view.grid());
        table.setIntercellSpacing(view.grid() ? new Dimension(1, 1) : new Dimension());
        table.getTableHeader().setVisible(!String.join("", view.headings()).isEmpty());
        extent = UIScale.scale(
                below
                        ? NARROW
                        : Math.max(
                                NARROW,
                                Math.min(view.headings().size() == 1 ? NARROW + 40 : 2 * NARROW + 80, total + 16)));
        divider.setOrientation(below ? SwingConstants.HORIZONTAL : SwingConstants.VERTICAL);
        divider.setCursor(Cursor.getPredefinedCursor(below ? Cursor.N_RESIZE_CURSOR : Cursor.E_RESIZE_CURSOR));
        add(divider, below ? BorderLayout.NORTH : BorderLayout.EAST);
        Container around = getParent();
        around.add(this, below ? BorderLayout.SOUTH : BorderLayout.WEST);
        around.revalidate();
    }

    @Override
    public Dimension getPreferredSize() {
        int size = Math.max(
                UIScale.scale(120),
                Math.min(
                        extent,
                        (view.below() ? getParent().getHeight() : getParent().getWidth()) - UIScale.scale(140)));
        return new Dimension(size, size);
    }

    public void show(@Nullable PanelView next, AwtColors colors) {
        setVisible(next != null);
        if (next == null) {
            return;
        }
        PanelView old = view;
        view = next;
        renderer.show(next, colors);
        action.setVisible(!next.action().isEmpty());
        action.setText(next.action().isEmpty() ? "" : loop.names().get(next.action()));
        table.getAccessibleContext().setAccessibleName(next.title());
        filter.getAccessibleContext().setAccessibleName(MESSAGES.get("panel.type"));
        filter.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, next.grid() ? "" : MESSAGES.get("panel.type"));
        // The keyboard stays with the text area, so a screen reader has to be told where the cursor has gone.
        if (next.focused()
                && next.cursor() < next.items().size()
                && (old.cursor() != next.cursor() || !old.focused())) {
            table.getAccessibleContext()
                    .firePropertyChange(
                            javax.accessibility.AccessibleContext.ACCESSIBLE_DESCRIPTION_PROPERTY,
                            null,
                            String.join(", ", next.items().get(next.cursor()).cells()));
        }
        if (!old.name().equals(next.name())
                || old.headings().size() != next.headings().size()
                || old.below() != next.below()) {
            arrange();
        }
        for (int i = 0; i < next.headings().size(); i++) {
            table.getColumnModel().getColumn(i).setHeaderValue(next.headings().get(i));
        }
        if (old.items().size() != next.items().size()) {
            model.fireTableDataChanged();
        }
        if (old.cursor() != next.cursor() || !old.title().equals(next.title())) {
            table.scrollRectToVisible(table.getCellRect(next.cursor(), 0, true));
        }
        String name = next.title();
        title.setText(Look.literal(name.substring(
                name.length() > 1 && !next.below() ? name.lastIndexOf(File.separatorChar, name.length() - 2) + 1 : 0)));
        title.setToolTipText(Look.literal(name));
        filter.setText(next.filter());
        filter.putClientProperty(
                FlatClientProperties.OUTLINE,
                next.focused() ? UIManager.getColor("Component.focusedBorderColor") : null);
        summary.setText(next.summary());
        preview.setVisible(!next.preview().isEmpty());
        if (!old.preview().equals(next.preview())) {
            preview.setText(String.join("\n", next.preview()));
        }
        repaint();
    }

    private int widthOf(int column) {
        return 24
                + 8
                        * Math.max(
                                view.headings().get(column).length(),
                                view.items().stream()
                                        .limit(50)
                                        .mapToInt(
                                                item -> item.cells().get(column).length())
                                        .max()
                                        .orElse(0));
    }

    /** Opens the context menu at the cursor. */
    public void popUp() {
        Rectangle row = table.getCellRect(view.cursor(), 0, true);
        menus.popUp(view.name(), table, new Point(row.x + UIScale.scale(24), row.y + row.height));
    }

    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return view.items().size();
        }

        @Override
        public int getColumnCount() {
            return view.headings().size();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return view.items().get(row).cells().get(column);
        }
    }
}
