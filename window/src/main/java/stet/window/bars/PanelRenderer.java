package stet.window.bars;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.UIManager;
import javax.swing.table.TableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import stet.core.screen.PanelView;
import stet.core.settings.ColorRole;
import stet.core.workspace.PanelModel;
import stet.window.look.AwtColors;
import stet.window.look.Fonts;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** Draws one cell of the panel. */
final class PanelRenderer extends JLabel implements TableCellRenderer {
    private final Font fixed = Fonts.bundled().deriveFont(UIScale.scale(12f));
    private @Nullable PanelView shown;
    private Color selection = Color.GRAY;
    private Color found = Color.GRAY;

    /** The pixels of the cell's text that a search found. */
    private int matchFrom;

    private int matchTo;

    void show(PanelView view, AwtColors colors) {
        shown = view;
        selection = colors.of(ColorRole.SELECTION);
        found = colors.of(ColorRole.MATCH);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(getBackground());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        graphics.setColor(found);
        graphics.fillRect(getInsets().left + matchFrom, 2, matchTo - matchFrom, getHeight() - 4);
        super.paintComponent(graphics);
    }

    @Override
    public Component getTableCellRendererComponent(
            JTable list, Object value, boolean selected, boolean focused, int row, int column) {
        PanelView view = requireNonNull(shown);
        PanelModel.Item item = view.items().get(row);
        boolean chosen = view.grid()
                ? String.valueOf(value).startsWith("[")
                : view.chosen().contains(item.key());
        setText(Look.literal(view.grid() ? String.valueOf(value).replaceAll("[\\[\\]]", "") : String.valueOf(value)));
        setHorizontalAlignment(view.grid() ? CENTER : LEADING);
        setFont(view.below() && (column > 0 || view.headings().size() == 1) ? fixed : list.getFont());
        setIcon(
                column > 0 || view.below() || item.look() == PanelModel.Look.PLAIN
                        ? null
                        : new Glyph(
                                item.look() == PanelModel.Look.FILE
                                        ? Codicons.FILE
                                        : item.look() == PanelModel.Look.OPEN_FOLDER
                                                ? Codicons.CHEVRON_DOWN
                                                : Codicons.CHEVRON_RIGHT));
        setBorder(view.grid() ? null : Look.padding(0, 8 + (column == 0 ? 14 * item.depth() : 0), 0, 2));
        setBackground(
                !chosen
                        ? list.getBackground()
                        : view.focused() ? selection : UIManager.getColor("Button.toolbar.hoverBackground"));
        setForeground(
                view.below() && item.look() == PanelModel.Look.FILE
                        ? UIManager.getColor("Component.linkColor")
                        : list.getForeground());
        if (!view.below() && column == 1 && String.valueOf(value).matches("#\\p{XDigit}{6}(/.*)?")) {
            Color swatch = Color.decode(String.valueOf(value).substring(0, 7));
            setBackground(swatch);
            setForeground(
                    3 * swatch.getRed() + 6 * swatch.getGreen() + swatch.getBlue() > 1300 ? Color.BLACK : Color.WHITE);
        }
        boolean marks = column == 1 && !item.match().isEmpty();
        matchFrom = marks
                ? getFontMetrics(getFont()).stringWidth(item.before(item.match().from()))
                : 0;
        matchTo = marks
                ? getFontMetrics(getFont()).stringWidth(item.before(item.match().to()))
                : 0;
        return this;
    }
}
