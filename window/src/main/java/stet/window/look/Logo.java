package stet.window.look;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;

/** The program's icon: the proofreader's row of dots under a letter that is to stand. */
public final class Logo {
    private Logo() {}

    public static List<Image> images() {
        return List.of(image(32), image(128));
    }

    private static Image image(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.scale(size / 32.0, size / 32.0);
        g.setColor(new Color(0x2F6FDB));
        g.fillRoundRect(1, 1, 30, 30, 10, 10);
        g.setColor(Color.WHITE);
        g.setFont(Fonts.bundled().deriveFont(Font.BOLD, 24f));
        g.drawString("s", 8.7f, 20f);
        for (int x = 8; x <= 20; x += 6) {
            g.fillOval(x, 23, 4, 4);
        }
        g.dispose();
        return image;
    }
}
