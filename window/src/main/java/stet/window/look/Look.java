package stet.window.look;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.util.HashMap;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.border.Border;
import javax.swing.border.CompoundBorder;
import javax.swing.border.MatteBorder;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import stet.core.settings.DisplaySetting;
import stet.text.message.Messages;

/** Sets up FlatLaf, and makes the small parts that the whole window shares. */
public final class Look {
    public static final Messages WORDS = new Messages(Look.class, "/stet/window/messages");

    private Look() {}

    public static void install(DisplaySetting.Theme theme) {
        boolean contrast = theme == DisplaySetting.Theme.CONTRAST;
        boolean dark = theme == DisplaySetting.Theme.DARK || contrast;
        FlatLaf laf = dark ? new FlatDarkLaf() : new FlatLightLaf();
        laf.setExtraDefaults(Map.of(
                "@background", contrast ? "#000000" : dark ? "#2B2D30" : "#F6F7F9",
                "@foreground", contrast ? "#FFFFFF" : dark ? "#DFE1E5" : "#1F2328",
                "@componentBackground", contrast ? "#000000" : dark ? "#1E1F22" : "#FFFFFF",
                "@accentColor", dark ? "#4C86E8" : "#2F6FDB",
                "TabbedPane.selectedBackground", "@componentBackground",
                "TabbedPane.inactiveUnderlineColor", "@accentColor",
                "ScrollBar.width", "13",
                "ScrollBar.thumbArc", "999",
                "ScrollBar.thumbInsets", "3,3,3,3",
                "ScrollBar.minimumThumbSize", "32,32"));
        if (contrast) {
            Map<String, String> stronger = new HashMap<>(laf.getExtraDefaults());
            stronger.putAll(Map.of(
                    "@disabledForeground",
                    "#B8B8B8",
                    "Component.borderColor",
                    "#FFFFFF",
                    "Separator.foreground",
                    "#A0A0A0",
                    "ScrollBar.thumb",
                    "#C0C0C0",
                    "PopupMenu.borderColor",
                    "#FFFFFF"));
            laf.setExtraDefaults(stronger);
        }
        FlatLaf.setup(laf);
        // So that F1 can explain an entry that is greyed out, and a screen reader can read it.
        UIManager.put("MenuItem.disabledAreNavigable", true);
    }

    /** Keeps Swing from reading text that starts with {@code <html>} as markup, by putting nothing visible first. */
    public static String literal(String text) {
        return text.startsWith("<") ? "\u200B" + text : text;
    }

    public static Color faint() {
        return UIManager.getColor("Label.disabledForeground");
    }

    public static Border padding(int top, int left, int bottom, int right) {
        return new com.formdev.flatlaf.ui.FlatEmptyBorder(top, left, bottom, right);
    }

    /** A hairline along the top or bottom, in the theme's colour, with padding inside it. */
    public static Border ruled(boolean top, Border inside) {
        Border rule = new MatteBorder(top ? 1 : 0, 0, top ? 0 : 1, 0, Color.GRAY) {
            @Override
            public void paintBorder(Component component, Graphics g, int x, int y, int width, int height) {
                color = UIManager.getColor("Separator.foreground");
                super.paintBorder(component, g, x, y, width, height);
            }
        };
        return new CompoundBorder(rule, inside);
    }

    /** Gives a button the flat look of a toolbar's, and a name for tool tips and screen readers. */
    public static <B extends AbstractButton> B flat(B button, String name) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setFocusable(false);
        button.setToolTipText(name);
        button.getAccessibleContext().setAccessibleName(name);
        return button;
    }

    /** Runs an action when a key is pressed in a component or anything inside it. */
    public static void bind(JComponent component, String keyStroke, Runnable action) {
        int when = component.getComponentCount() == 0 || component instanceof JTextField
                ? JComponent.WHEN_FOCUSED
                : JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT;
        component.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(keyStroke), when);
    }

    public static void onEdit(javax.swing.text.JTextComponent field, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }
}
