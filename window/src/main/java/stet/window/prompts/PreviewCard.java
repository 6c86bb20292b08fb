package stet.window.prompts;

import static stet.core.Strings.MESSAGES;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import stet.core.keys.Key;
import stet.core.loop.EditorLoop;
import stet.core.prompt.PrintPreview;
import stet.core.prompt.Prompt;
import stet.window.input.KeyNames;
import stet.window.look.Look;

/** The print preview. A click turns the page on, and a right click back. */
final class PreviewCard extends Card {
    private final EditorLoop loop;
    private final JLabel title = new JLabel();
    private final Sheets sheets = new Sheets();
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.CENTER, UIScale.scale(2), 0));
    private List<BufferedImage> pages = List.of();
    private PrintPreview preview;

    private final class Sheets extends JComponent implements Scrollable {
        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = (Graphics2D) graphics;
            int gap = UIScale.scale(10);
            g.setColor(Color.GRAY);
            g.fillRect(0, 0, getWidth(), getHeight());
            for (int i = 0; i < pages.size(); i++) {
                BufferedImage page = pages.get(i);
                double scale = Math.min(
                        (getWidth() / (double) pages.size() - 2 * gap) / page.getWidth(),
                        (getHeight() - 2.0 * gap) / page.getHeight());
                int width = Math.max(1, (int) (scale * page.getWidth()));
                int height = Math.max(1, (int) (scale * page.getHeight()));
                double pixels = g.getTransform().getScaleX();
                g.drawImage(
                        new ImageIcon(page.getScaledInstance(
                                        (int) (width * pixels), (int) (height * pixels), Image.SCALE_AREA_AVERAGING))
                                .getImage(),
                        (getWidth() - pages.size() * (width + gap) + gap) / 2 + i * (width + gap),
                        gap,
                        width,
                        height,
                        null);
            }
        }

        @Override
        public Dimension getPreferredSize() {
            return new Dimension(
                    1,
                    getParent().getWidth()
                            * pages.get(0).getHeight()
                            / pages.get(0).getWidth()
                            / pages.size());
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return UIScale.scale(new Dimension(600, 2000));
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle shown, int orientation, int direction) {
            return UIScale.scale(40);
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle shown, int orientation, int direction) {
            return shown.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return !preview.zoomed();
        }
    }

    PreviewCard(PrintPreview first, EditorLoop loop) {
        super(() -> {});
        this.loop = loop;
        this.preview = first;
        for (PrintPreview.Step step : PrintPreview.Step.values()) {
            JButton button = Look.flat(
                    button(step.label(), false, () -> take(step)), step.label() + " (" + Key.labelOf(step.key()) + ")");
            buttons.add(button);
            registerKeyboardAction(
                    event -> take(step), KeyNames.strokeOf(Key.parse(step.key())), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        }
        buttons.add(button(MESSAGES.get("answer.close"), true, () -> take(null)));
        onKey("ESCAPE", () -> take(null));
        onKey(
                "DOWN",
                () -> sheets.scrollRectToVisible(
                        new Rectangle(0, sheets.getVisibleRect().y + sheets.getVisibleRect().height, 1, 80)));
        onKey("UP", () -> sheets.scrollRectToVisible(new Rectangle(0, sheets.getVisibleRect().y - 80, 1, 1)));
        sheets.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                take(SwingUtilities.isLeftMouseButton(event) ? PrintPreview.Step.NEXT : PrintPreview.Step.PREVIOUS);
            }
        });
        title.putClientProperty(FlatClientProperties.STYLE_CLASS, "h4");
        add(title, BorderLayout.NORTH);
        add(new JScrollPane(sheets), BorderLayout.CENTER);
        add(buttons, BorderLayout.SOUTH);
        takes(first);
    }

    private void take(PrintPreview.@Nullable Step step) {
        loop.answer(preview, step);
    }

    @Override
    boolean takes(Prompt<?> next) {
        if (next instanceof PrintPreview fresh) {
            preview = fresh;
            pages = fresh.pictures().stream().map(PreviewCard::decode).toList();
            title.setText(Look.literal(fresh.title()));
            sheets.revalidate();
            sheets.repaint();
        }
        return preview == next;
    }

    private static BufferedImage decode(byte[] png) {
        try {
            return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    int leastWidth() {
        return Math.max(super.leastWidth(), UIScale.scale(940));
    }

    @Override
    JComponent firstFocus() {
        return (JComponent) buttons.getComponent(buttons.getComponentCount() - 1);
    }
}
