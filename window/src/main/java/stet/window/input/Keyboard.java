package stet.window.input;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import stet.core.keys.Key;
import stet.core.loop.EditorLoop;
import stet.core.loop.KeyGate;

/** Takes every key in the window, and gives it in turn to the editor or to the Swing component that has the focus. */
public final class Keyboard implements KeyEventDispatcher {
    /** What the keyboard needs to know of the window. */
    public interface Host {
        /** Whether the screen on show is current. */
        boolean isCurrent();

        boolean isPrompting();

        /** Is told of each key that is pressed in this window. */
        void aboutToType(boolean locks);

        /** Opens the manual at the menu entry that is chosen, if one is. */
        boolean explainsMenu();

        boolean isTextArea(Component component);
    }

    private final JFrame frame;
    private final EditorLoop loop;
    private final Host host;
    private final KeyGate<KeyEvent> gate;
    private final KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    private final boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    private final KeypadEntry keypad = new KeypadEntry();
    private boolean delivering;
    private int pauses;

    /** Whether the last press did something, so that the character it also makes is not typed. */
    private boolean pressWasUsed;

    private char highSurrogate;

    public Keyboard(JFrame frame, EditorLoop loop, Host host) {
        this.frame = frame;
        this.loop = loop;
        this.host = host;
        this.gate = new KeyGate<>(loop, () -> pauses == 0 && host.isCurrent(), this::stops, this::deliver);
    }

    private boolean stops(KeyEvent event) {
        return event.getID() == KeyEvent.KEY_PRESSED
                && KeyNames.of(event).equals(Optional.of(loop.keys().stopKey()));
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (delivering || !frame.equals(SwingUtilities.getRoot(event.getComponent()))) {
            return false;
        }
        gate.offer(event);
        return true;
    }

    public void drain() {
        gate.drain();
    }

    /** Holds keys until the events already queued, a change of focus among them, have been handled. */
    public void pause() {
        pauses++;
        SwingUtilities.invokeLater(() -> {
            pauses--;
            gate.drain();
        });
    }

    private void deliver(KeyEvent event) {
        Component owner = frame.getFocusOwner() != null ? frame.getFocusOwner() : frame.getMostRecentFocusOwner();
        Component target = Objects.requireNonNullElse(owner, frame.getRootPane());
        boolean inMenu = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
        boolean inText = host.isTextArea(target) && !inMenu && !host.isPrompting();
        if (event.getID() == KeyEvent.KEY_TYPED) {
            if (inText && !pressWasUsed) {
                type(event);
            } else if (!pressWasUsed) {
                passOn(event, target);
            }
            pressWasUsed = false;
            return;
        }
        if (event.getID() == KeyEvent.KEY_RELEASED) {
            pressWasUsed = false;
            if (event.getKeyCode() == KeyEvent.VK_CAPS_LOCK) {
                host.aboutToType(true);
            }
            String entered = keypad.endedBy(event);
            passOn(event, target);
            if (!entered.isEmpty() && target instanceof JTextField field) {
                field.replaceSelection(entered);
            } else if (!entered.isEmpty() && inText) {
                loop.keys().type(entered);
            }
            return;
        }
        if (keypad.takes(event)) {
            pressWasUsed = true;
            return;
        }
        host.aboutToType(event.getKeyCode() == KeyEvent.VK_CAPS_LOCK);
        if (inMenu && event.getKeyCode() == KeyEvent.VK_F1 && host.explainsMenu()) {
            pressWasUsed = true;
            return;
        }
        Optional<Key> key = KeyNames.onKeypad(event)
                .filter(own -> loop.setup().keymap().commandFor(own).isPresent())
                .or(() -> KeyNames.of(event));
        boolean forEditor = key.isPresent() && !inMenu && !host.isPrompting();
        pressWasUsed = forEditor
                && (inText ? loop.keys().press(key.get()) : loop.keys().pressInField(key.get()));
        if (!pressWasUsed) {
            passOn(event, target);
            pressWasUsed = inMenu || !host.isCurrent();
            if (!inText || event.isAltDown()) {
                pause();
            }
        }
    }

    private void type(KeyEvent event) {
        char typed = event.getKeyChar();
        // Windows reports AltGr as Ctrl with Alt, and on macOS Option makes characters.
        boolean shortcut =
                event.isMetaDown() || (mac ? event.isControlDown() : event.isControlDown() != event.isAltDown());
        if ((shortcut && !event.isAltGraphDown())
                || Character.isISOControl(typed)
                || typed == KeyEvent.CHAR_UNDEFINED) {
            return;
        }
        if (Character.isHighSurrogate(typed)) {
            highSurrogate = typed;
        } else {
            loop.keys().type(Character.isLowSurrogate(typed) ? "" + highSurrogate + typed : "" + typed);
        }
    }

    private void passOn(KeyEvent event, Component target) {
        KeyEvent copy = new KeyEvent(
                target,
                event.getID(),
                event.getWhen(),
                event.getModifiersEx(),
                event.getKeyCode(),
                event.getKeyChar(),
                event.getKeyLocation());
        delivering = true;
        try {
            focus.dispatchKeyEvent(copy);
        } finally {
            delivering = false;
        }
    }
}
