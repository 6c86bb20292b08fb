package stet.window.prompts;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.LayoutFocusTraversalPolicy;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import stet.core.prompt.Prompt;
import stet.window.look.Look;

/** A panel that floats over the text and holds the keyboard until it is answered. */
abstract class Card extends JPanel {
    static final int SHADOW = 10;

    Card(Runnable dismiss) {
        super(new BorderLayout(0, UIScale.scale(10)));
        setOpaque(false);
        setFocusCycleRoot(true);
        setFocusTraversalPolicy(new LayoutFocusTraversalPolicy());
        setBorder(Look.padding(SHADOW + 12, SHADOW + 14, SHADOW + 12, SHADOW + 14));
        setCursor(Cursor.getDefaultCursor());
        // With a listener of its own, clicks on the card do not fall through to the text.
        addMouseListener(new MouseAdapter() {});
        onKey("ESCAPE", dismiss);
    }

    final void onKey(String keyStroke, Runnable action) {
        registerKeyboardAction(
                event -> action.run(), KeyStroke.getKeyStroke(keyStroke), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }

    /** What has the focus at first. */
    abstract JComponent firstFocus();

    /** Shows the next prompt in place of its own, if it can. */
    boolean takes(Prompt<?> next) {
        return false;
    }

    /** The width below which its buttons would not fit. */
    int leastWidth() {
        Component foot = ((BorderLayout) getLayout()).getLayoutComponent(BorderLayout.SOUTH);
        return foot instanceof JPanel ? foot.getPreferredSize().width + getInsets().left + getInsets().right : 0;
    }

    /** Text that wraps, and is never read as markup. */
    static JTextArea paragraph(String text) {
        JTextArea paragraph = new JTextArea();
        // A caret that follows the text would scroll its paragraph into sight.
        ((DefaultCaret) paragraph.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        paragraph.setText(text);
        paragraph.setEditable(false);
        paragraph.setFocusable(false);
        paragraph.setOpaque(false);
        paragraph.setLineWrap(true);
        paragraph.setWrapStyleWord(true);
        paragraph.setBorder(null);
        return paragraph;
    }

    static JButton button(String label, boolean primary, Runnable action) {
        JButton button = new JButton(label) {
            @Override
            public boolean isDefaultButton() {
                return primary;
            }
        };
        button.addActionListener(event -> action.run());
        Look.bind(button, "ENTER", action);
        return button;
    }

    static JPanel row(List<JButton> buttons) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.TRAILING, UIScale.scale(6), 0));
        buttons.forEach(row::add);
        return row;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        int shadow = UIScale.scale(SHADOW);
        int arc = UIScale.scale(10);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(new Color(0, 0, 0, 5));
        for (int inset = 0; inset < shadow; inset++) {
            int round = arc + 2 * (shadow - inset);
            g.fillRoundRect(
                    inset,
                    inset + shadow / 4,
                    getWidth() - 2 * inset,
                    getHeight() - 2 * inset - shadow / 4,
                    round,
                    round);
        }
        g.setColor(getBackground());
        g.fillRoundRect(shadow, shadow, getWidth() - 2 * shadow, getHeight() - 2 * shadow, arc, arc);
        g.setColor(UIManager.getColor("Component.borderColor"));
        g.drawRoundRect(shadow, shadow, getWidth() - 2 * shadow - 1, getHeight() - 2 * shadow - 1, arc, arc);
        g.dispose();
    }
}
