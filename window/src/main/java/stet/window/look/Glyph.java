package stet.window.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.AlphaComposite;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.codicons.CodiconsIkonHandler;

/** An icon of the Codicons font, in the colour of whatever it is on. */
public final class Glyph implements Icon {
    private static final int SIZE = 16;

    /** Ikonli's own icon class looks through every jar for fonts, which would slow the start. */
    private static final class Face {
        static final Font FONT = Fonts.read(new CodiconsIkonHandler().getFontResourceAsStream());
    }

    private final String text;

    private final int size;

    public Glyph(Codicons icon) {
        this(icon, SIZE);
    }

    public Glyph(Codicons icon, int size) {
        this.size = size;
        this.text = Character.toString(icon.getCode());
    }

    /** Loads the font, on any thread. */
    public static Font load() {
        return Face.FONT;
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setComposite(AlphaComposite.SrcOver.derive(component.isEnabled() ? 0.85f : 0.3f));
        g.setColor(UIManager.getColor("Label.foreground"));
        g.setFont(load().deriveFont((float) getIconHeight()));
        g.drawString(text, x, y + getIconHeight());
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(size);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(size);
    }
}
