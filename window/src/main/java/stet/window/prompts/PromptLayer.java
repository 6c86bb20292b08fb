package stet.window.prompts;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JFrame;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import stet.core.loop.EditorLoop;
import stet.core.prompt.Form;
import stet.core.prompt.Palette;
import stet.core.prompt.PrintPreview;
import stet.core.prompt.Prompt;
import stet.core.prompt.SettingsPrompt;
import stet.core.screen.Screen;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;

/** Shows the screen's prompt, if it has one, over the top of the window. */
public final class PromptLayer {
    private static final int WIDTH = 620;

    private final JFrame frame;
    private final EditorLoop loop;
    private @Nullable Prompt<?> shown;
    private @Nullable Card card;

    public PromptLayer(JFrame frame, EditorLoop loop) {
        this.frame = frame;
        this.loop = loop;
        frame.getLayeredPane().addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                place();
            }
        });
    }

    public boolean isOpen() {
        return shown != null;
    }

    /** Returns true if a prompt came or went. */
    public boolean show(Screen screen) {
        Prompt<?> prompt = screen.drawnPrompt();
        if (prompt == shown) {
            return false;
        }
        Card old = card;
        shown = prompt;
        if (old != null && prompt != null && old.takes(prompt)) {
            return false;
        }
        card = prompt == null ? null : cardFor(prompt, screen.settings());
        if (card != null) {
            card.getAccessibleContext().setAccessibleName(requireNonNull(prompt).title());
            frame.getLayeredPane().add(card, JLayeredPane.MODAL_LAYER);
            place();
            card.firstFocus().requestFocusInWindow();
        }
        if (old != null) {
            frame.getLayeredPane().remove(old);
            frame.getLayeredPane().repaint(old.getBounds());
        }
        if (prompt instanceof Prompt.FileChoice choice) {
            // The dialog runs its own event loop, which must not start in the middle of showing a screen.
            SwingUtilities.invokeLater(() -> loop.answer(
                    choice, FileDialogs.ask(choice, screen.settings().get(StorageSetting.FILE_FILTERS), frame)));
        }
        return true;
    }

    private @Nullable Card cardFor(Prompt<?> prompt, Settings settings) {
        if (prompt instanceof Form form) {
            return new FormCard(form, loop, settings);
        } else if (prompt instanceof PrintPreview preview) {
            return new PreviewCard(preview, loop);
        } else if (prompt instanceof SettingsPrompt settingsPrompt) {
            return new SettingsCard(settingsPrompt, loop);
        } else if (prompt instanceof Palette palette) {
            return new PaletteCard(palette, loop);
        }
        return prompt instanceof Prompt.Question question ? new QuestionCard(question, loop) : null;
    }

    private void place() {
        if (card == null) {
            return;
        }
        JLayeredPane layer = frame.getLayeredPane();
        int width = Math.min(Math.max(UIScale.scale(WIDTH), card.leastWidth()), layer.getWidth());
        int top = frame.getContentPane().getY() + UIScale.scale(24);
        // Wrapping text knows its height only after it has been given a width, so lay out twice.
        for (int pass = 0; pass < 2; pass++) {
            card.setBounds(
                    (layer.getWidth() - width) / 2,
                    top,
                    width,
                    Math.min(card.getPreferredSize().height, layer.getHeight() - top));
            card.validate();
            card.invalidate();
        }
        card.validate();
    }
}
