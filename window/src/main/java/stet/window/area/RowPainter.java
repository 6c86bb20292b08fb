package stet.window.area;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import stet.editor.frame.Frame;
import stet.editor.frame.Row;
import stet.editor.settings.Tint;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.window.look.CellFont;
import stet.window.look.Colors;

/** Paints the rows of a frame. */
record RowPainter(CellFont font, Colors colors, boolean highlightLine) {
    /** The pixels between the left edge and the text. */
    float textLeft(int gutter) {
        return Math.max(gutter, 0.5f) * font.width();
    }

    void paint(Graphics2D g, Row row, int gutter, int top, int width) {
        float left = textLeft(gutter);
        if (row.current() && highlightLine) {
            g.setColor(colors.currentLine());
            g.fillRect(0, top, width, font.height());
        }
        if (colors.own().containsKey(Tint.GUTTER)) {
            g.setColor(colors.of(Tint.GUTTER));
            g.fillRect(0, top, Math.round(left - font.width() / 2), font.height());
        }
        if (!row.badge().isEmpty()) {
            paintBadge(g, row.badge(), top);
        }
        g.setColor(row.current() ? colors.of(Tint.CURRENT_NUMBER) : colors.number());
        font.drawPlain(g, row.number(), (gutter - 1.4f - row.number().length()) * font.width(), top);

        Shape clip = g.getClip();
        g.clipRect((int) left, top, width, font.height());
        for (Row.Mark mark : row.marks()) {
            g.setColor(colors.of(mark.tint()));
            fill(g, left, mark.from(), mark.to(), top, 0);
        }
        for (Row.Span span : row.spans()) {
            float x = left + span.column() * font.width();
            if (span.kind() == Row.Kind.ESCAPE) {
                g.setColor(colors.escapeBackground());
                fill(g, left, span.column(), span.column() + span.width(), top, 1);
            }
            g.setColor(
                    span.kind() == Row.Kind.ESCAPE
                            ? colors.escape()
                            : span.kind() == Row.Kind.NOTE
                                    ? colors.number()
                                    : span.kind() == Row.Kind.BLANK
                                            ? colors.of(Tint.BLANKS)
                                            : colors.ofHue(span.hue()));
            if (span.kind() == Row.Kind.GLYPH || span.kind() == Row.Kind.BLANK) {
                font.drawGlyph(g, span.text(), x, top, span.width());
            } else {
                font.drawPlain(g, span.text(), x, top);
            }
        }
        g.setClip(clip);
    }

    private void paintBadge(Graphics2D graphics, String badge, int top) {
        Graphics2D g = (Graphics2D) graphics.create();
        int size = Math.round(1.5f * font.width());
        int y = top + (font.height() - size) / 2;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(colors.of(Tint.OTHER_CARETS));
        g.fillRoundRect(1, y, size, size, size / 2, size / 2);
        g.setColor(colors.background());
        g.setFont(g.getFont().deriveFont(0.8f * g.getFont().getSize2D()));
        g.drawString(badge, 1 + (size - 0.8f * font.width()) / 2, y + 0.82f * size);
        g.dispose();
    }

    /** The guide at the text width, over the given rows of pixels. */
    void paintMargin(Graphics2D g, Frame frame, Rectangle clip) {
        g.setColor(colors.of(Tint.MARGIN));
        g.fillRect(
                Math.round(textLeft(frame.gutter()) + frame.margin() * font.width()),
                clip.y,
                UIScale.scale(1),
                clip.height);
    }

    private void fill(Graphics2D g, float left, int from, int to, int top, int inset) {
        int x = Math.round(left + from * font.width());
        g.fillRect(x + inset, top + inset, Math.round(left + to * font.width()) - x - inset, font.height() - 2 * inset);
    }

    /** A bar before each caret's character, or when overwriting, a line under it. */
    void paintCarets(Graphics2D g, Row row, int gutter, int top, boolean overwriting) {
        int thickness = UIScale.scale(2);
        for (int i = 0; i < row.carets().size(); i++) {
            int column = row.carets().get(i);
            g.setColor(row.current() && i == 0 ? colors.text() : colors.of(Tint.OTHER_CARETS));
            int x = Math.round(textLeft(gutter) + column * font.width());
            if (overwriting) {
                g.fillRect(x, top + font.height() - thickness, Math.round(font.width()), thickness);
            } else {
                g.fillRect(x - thickness / 2, top, thickness, font.height());
            }
        }
    }

    /** Text that an input method is still composing, underlined, over what is at the caret. */
    void paintComposed(Graphics2D g, String composed, Rectangle caret) {
        Graphemes graphemes = new Graphemes(new TextCursor(Text.of(composed)));
        Text text = Text.of(composed);
        int width = Math.round(Columns.widthOf(composed) * font.width());
        g.setColor(colors.background());
        g.fillRect(caret.x, caret.y, width, caret.height);
        g.setColor(colors.text());
        g.fillRect(caret.x, caret.y + caret.height - UIScale.scale(2), width, UIScale.scale(1));
        int column = 0;
        long at = 0;
        while (at < text.length()) {
            long next = graphemes.next(at);
            int cells = graphemes.width();
            font.drawGlyph(g, text.string(at, next), caret.x + column * font.width(), caret.y, cells);
            column += cells;
            at = next;
        }
    }
}
