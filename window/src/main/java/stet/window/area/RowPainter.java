package stet.window.area;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import stet.core.render.PaneFrame;
import stet.core.render.PopupBox;
import stet.core.render.Row;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.InterfaceSetting;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.window.look.AwtColors;
import stet.window.look.CellFont;

/** Paints the rows of a frame. */
record RowPainter(CellFont font, AwtColors colors, boolean highlightLine, int padding) {
    /** The pixels between the left edge and the text. */
    float textLeft(int gutter) {
        return Math.max(gutter, 0.5f) * font.width() + padding;
    }

    void paint(Graphics2D g, Row row, int gutter, int top, int width) {
        float left = textLeft(gutter);
        if (row.current() && highlightLine) {
            g.setColor(colors.of(ColorRole.CURRENT_LINE));
            g.fillRect(0, top, width, font.height());
        }
        if (colors.scheme().own().containsKey(ColorRole.GUTTER)) {
            g.setColor(colors.of(ColorRole.GUTTER));
            g.fillRect(0, top, Math.round(left - font.width() / 2), font.height());
        }
        if (!row.badge().isEmpty()) {
            paintBadge(g, row.badge(), top);
        }
        if (row.fold() != Row.Fold.NONE && gutter > 0) {
            paintFold(g, row.fold() == Row.Fold.FOLDED, left - 0.7f * font.width(), top + font.height() / 2f);
        }
        g.setColor(colors.of(row.current() ? ColorRole.CURRENT_NUMBER : ColorRole.LINE_NUMBER));
        font.drawPlain(g, row.number(), (gutter - 1.4f - row.number().length()) * font.width(), top);

        Shape clip = g.getClip();
        g.clipRect((int) left, top, width, font.height());
        for (Row.Mark mark : row.marks()) {
            g.setColor(colors.of(mark.tint()));
            if (mark.tint() == ColorRole.GUIDE) {
                g.fillRect(Math.round(left + mark.from() * font.width()), top, UIScale.scale(1), font.height());
            } else if (mark.tint() == ColorRole.MISSPELLING) {
                paintWave(
                        g,
                        left + mark.from() * font.width(),
                        left + mark.to() * font.width(),
                        top + font.height() - UIScale.scale(2f));
            } else {
                fill(g, left, mark.from(), mark.to(), top, 0);
            }
        }
        for (Row.Span span : row.spans()) {
            float x = left + span.column() * font.width();
            if (span.kind() == Row.Kind.ESCAPE) {
                g.setColor(colors.escapeBackground());
                fill(g, left, span.column(), span.column() + span.width(), top, 1);
            }
            ColorScheme.Paint paint = colors.scheme().paint(span.ink());
            g.setColor(new Color(paint.rgb()));
            font.style(g, paint.bold(), paint.italic());
            if (paint.underlined()) {
                g.fillRect(
                        Math.round(x),
                        top + font.height() - UIScale.scale(3),
                        Math.round(span.width() * font.width()),
                        UIScale.scale(1));
            }
            if (span.kind() == Row.Kind.GLYPH || span.kind() == Row.Kind.BLANK) {
                font.drawGlyph(g, span.text(), x, top, span.width());
            } else {
                font.drawPlain(g, span.text(), x, top);
            }
        }
        font.style(g, false, false);
        g.setClip(clip);
    }

    private void paintFold(Graphics2D g, boolean folded, float x, float y) {
        float arm = 0.4f * font.width();
        java.awt.geom.Path2D chevron = new java.awt.geom.Path2D.Float();
        chevron.moveTo(folded ? x - arm / 2 : x - arm, folded ? y - arm : y - arm / 2);
        chevron.lineTo(folded ? x + arm / 2 : x, folded ? y : y + arm / 2);
        chevron.lineTo(folded ? x - arm / 2 : x + arm, folded ? y + arm : y - arm / 2);
        g.setColor(colors.of(folded ? ColorRole.TEXT : ColorRole.BLANKS));
        drawSmooth(g, chevron);
    }

    private static void paintWave(Graphics2D g, float from, float to, float y) {
        java.awt.geom.Path2D wave = new java.awt.geom.Path2D.Float();
        float step = UIScale.scale(2f);
        wave.moveTo(from, y);
        for (int i = 1; from + i * step <= to; i++) {
            wave.lineTo(from + i * step, y - (i % 2) * step);
        }
        drawSmooth(g, wave);
    }

    private static void drawSmooth(Graphics2D graphics, Shape shape) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(new BasicStroke(UIScale.scale(1.1f)));
        g.draw(shape);
        g.dispose();
    }

    void paintBalloon(Graphics2D graphics, PopupBox balloon, int gutter) {
        Graphics2D g = (Graphics2D) graphics.create();
        Rectangle box = new Rectangle(
                Math.round(textLeft(gutter) + balloon.column() * font.width()),
                balloon.row() * font.height(),
                Math.round(balloon.width() * font.width()),
                balloon.labels().size() * font.height());
        g.clip(box);
        g.setColor(colors.of(ColorRole.RULER));
        g.fill(box);
        for (int i = 0; i < balloon.labels().size(); i++) {
            int top = box.y + i * font.height();
            if (i == balloon.chosen()) {
                g.setColor(colors.of(ColorRole.SELECTION));
                g.fillRect(box.x, top, box.width, font.height());
            }
            int used = Columns.widthOf(balloon.labels().get(i));
            g.setColor(colors.of(ColorRole.COMMENT));
            drawText(
                    g,
                    balloon.notes().get(i),
                    box.x
                            + Math.max(
                                            used + 3,
                                            balloon.width()
                                                    - 1
                                                    - Columns.widthOf(
                                                            balloon.notes().get(i)))
                                    * font.width(),
                    top);
            g.setColor(colors.text());
            drawText(g, balloon.labels().get(i), box.x + font.width(), top);
        }
        if (balloon.swatch() >= 0) {
            g.setColor(new Color(balloon.swatch()));
            g.fillRect(box.x, box.y, Math.round(3 * font.width()), box.height);
        }
        g.setColor(colors.of(ColorRole.BLANKS));
        g.drawRect(box.x, box.y, box.width - 1, box.height - 1);
        g.dispose();
    }

    private void paintBadge(Graphics2D graphics, String badge, int top) {
        Graphics2D g = (Graphics2D) graphics.create();
        int size = Math.round(1.5f * font.width());
        int y = top + (font.height() - size) / 2;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(colors.of(ColorRole.OTHER_CARETS));
        g.fillRoundRect(1, y, size, size, size / 2, size / 2);
        g.setColor(colors.background());
        g.setFont(g.getFont().deriveFont(0.8f * g.getFont().getSize2D()));
        g.drawString(badge, 1 + (size - 0.8f * font.width()) / 2, y + 0.82f * size);
        g.dispose();
    }

    /** The guide at the text width, over the given rows of pixels. */
    void paintMargin(Graphics2D g, PaneFrame frame, Rectangle clip) {
        g.setColor(colors.of(ColorRole.MARGIN));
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

    void paintCarets(Graphics2D g, Row row, int gutter, int top, InterfaceSetting.Shape shape) {
        int thickness = UIScale.scale(2);
        for (int i = 0; i < row.carets().size(); i++) {
            int column = row.carets().get(i);
            g.setColor(row.current() && i == 0 ? colors.text() : colors.of(ColorRole.OTHER_CARETS));
            int x = Math.round(textLeft(gutter) + column * font.width());
            if (shape != InterfaceSetting.Shape.BAR) {
                int height = shape == InterfaceSetting.Shape.UNDERLINE
                        ? thickness
                        : shape == InterfaceSetting.Shape.BLOCK ? font.height() : font.height() / 2;
                // The character must show through a block.
                g.setColor(new Color(
                        (g.getColor().getRGB() & 0xFFFFFF) | (height == thickness ? 0xFF000000 : 0x70000000), true));
                g.fillRect(x, top + font.height() - height, Math.round(font.width()), height);
            } else {
                g.fillRect(x - thickness / 2, top, thickness, font.height());
            }
        }
    }

    /** Text that an input method is still composing, underlined, over what is at the caret. */
    void paintComposed(Graphics2D g, String composed, Rectangle caret) {

        int width = Math.round(Columns.widthOf(composed) * font.width());
        g.setColor(colors.background());
        g.fillRect(caret.x, caret.y, width, caret.height);
        g.setColor(colors.text());
        g.fillRect(caret.x, caret.y + caret.height - UIScale.scale(2), width, UIScale.scale(1));
        drawText(g, composed, caret.x, caret.y);
    }

    private void drawText(Graphics2D g, String string, float x, int top) {
        if (string.chars().allMatch(c -> c < 0x7F)) {
            font.drawPlain(g, string, x, top);
            return;
        }
        Text text = Text.of(string);
        Graphemes graphemes = new Graphemes(new TextCursor(text));
        int column = 0;
        long at = 0;
        while (at < text.length()) {
            long next = graphemes.next(at);
            int cells = graphemes.width();
            font.drawGlyph(g, text.string(at, next), x + column * font.width(), top, cells);
            column += cells;
            at = next;
        }
    }
}
