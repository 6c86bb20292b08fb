package stet.window.input;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.Optional;
import javax.swing.KeyStroke;
import stet.core.keys.Key;

/** Translates between AWT's key codes and the editor's keys. */
public final class KeyNames {
    private static final Map<String, Integer> NAMED = Map.ofEntries(
            Map.entry("left", KeyEvent.VK_LEFT),
            Map.entry("right", KeyEvent.VK_RIGHT),
            Map.entry("up", KeyEvent.VK_UP),
            Map.entry("down", KeyEvent.VK_DOWN),
            Map.entry("home", KeyEvent.VK_HOME),
            Map.entry("end", KeyEvent.VK_END),
            Map.entry("page-up", KeyEvent.VK_PAGE_UP),
            Map.entry("page-down", KeyEvent.VK_PAGE_DOWN),
            Map.entry("enter", KeyEvent.VK_ENTER),
            Map.entry("tab", KeyEvent.VK_TAB),
            Map.entry("backspace", KeyEvent.VK_BACK_SPACE),
            Map.entry("delete", KeyEvent.VK_DELETE),
            Map.entry("insert", KeyEvent.VK_INSERT),
            Map.entry("escape", KeyEvent.VK_ESCAPE),
            Map.entry("space", KeyEvent.VK_SPACE),
            Map.entry("plus", KeyEvent.VK_PLUS),
            Map.entry("'", KeyEvent.VK_QUOTE),
            Map.entry("`", KeyEvent.VK_BACK_QUOTE),
            Map.entry("context-menu", KeyEvent.VK_CONTEXT_MENU));

    private KeyNames() {}

    /** The key that was pressed, unless it is a bare modifier or AltGr is making a character of it. */
    public static Optional<Key> of(KeyEvent event) {
        String name = nameOf(withoutKeypad(event.getKeyCode()));
        return name.isEmpty() || event.isAltGraphDown()
                ? Optional.empty()
                : Optional.of(new Key(
                        name, event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown()));
    }

    /** The name that a key of the keypad has, if a keymap wants to tell it from its twin. */
    static Optional<Key> onKeypad(KeyEvent event) {
        int code = event.getKeyCode();
        String name = code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9
                ? "" + (code - KeyEvent.VK_NUMPAD0)
                : Map.of(
                                KeyEvent.VK_ADD,
                                "plus",
                                KeyEvent.VK_SUBTRACT,
                                "minus",
                                KeyEvent.VK_MULTIPLY,
                                "star",
                                KeyEvent.VK_DIVIDE,
                                "slash",
                                KeyEvent.VK_BEGIN,
                                "center",
                                KeyEvent.VK_CLEAR,
                                "center")
                        .getOrDefault(code, "");
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of(new Key(
                        "num-" + name,
                        event.isControlDown(),
                        event.isAltDown(),
                        event.isShiftDown(),
                        event.isMetaDown()));
    }

    private static int withoutKeypad(int code) {
        return switch (code) {
            case KeyEvent.VK_KP_LEFT -> KeyEvent.VK_LEFT;
            case KeyEvent.VK_KP_RIGHT -> KeyEvent.VK_RIGHT;
            case KeyEvent.VK_KP_UP -> KeyEvent.VK_UP;
            case KeyEvent.VK_KP_DOWN -> KeyEvent.VK_DOWN;
            case KeyEvent.VK_ADD -> KeyEvent.VK_PLUS;
            case KeyEvent.VK_SUBTRACT -> KeyEvent.VK_MINUS;
            case KeyEvent.VK_NUMPAD0 -> KeyEvent.VK_0;
            default -> code;
        };
    }

    private static String nameOf(int code) {
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return "f" + (code - KeyEvent.VK_F1 + 1);
        }
        if (code >= KeyEvent.VK_F13 && code <= KeyEvent.VK_F24) {
            return "f" + (code - KeyEvent.VK_F13 + 13);
        }
        // From the comma to the closing bracket, a key's code is its character's.
        if (code >= KeyEvent.VK_COMMA && code <= KeyEvent.VK_CLOSE_BRACKET) {
            return Character.toString(Character.toLowerCase(code));
        }
        for (Map.Entry<String, Integer> named : NAMED.entrySet()) {
            if (named.getValue() == code) {
                return named.getKey();
            }
        }
        return "";
    }

    /** A key stroke for a menu to show. */
    public static KeyStroke strokeOf(Key key) {
        String name = key.name();
        int code = NAMED.containsKey(name)
                ? NAMED.get(name)
                : name.length() == 1
                        ? Character.toUpperCase(name.charAt(0))
                        : name.matches("f(\\d|1[012])")
                                ? KeyEvent.VK_F1 + Integer.parseInt(name.substring(1)) - 1
                                : KeyEvent.VK_BEGIN;
        int modifiers = (key.ctrl() ? InputEvent.CTRL_DOWN_MASK : 0)
                | (key.alt() ? InputEvent.ALT_DOWN_MASK : 0)
                | (key.shift() ? InputEvent.SHIFT_DOWN_MASK : 0)
                | (key.cmd() ? InputEvent.META_DOWN_MASK : 0);
        // By its code, a punctuation key would be spelt out as "Comma".
        boolean punctuation = name.length() == 1 && !Character.isLetterOrDigit(name.charAt(0));
        return punctuation
                ? KeyStroke.getKeyStroke(Character.valueOf(name.charAt(0)), modifiers)
                : KeyStroke.getKeyStroke(code, modifiers);
    }
}
