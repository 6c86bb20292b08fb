package stet.window.input;

import java.awt.event.KeyEvent;
import java.nio.charset.Charset;

/** Alt with digits on the keypad, which Windows turns into a character by itself and other systems do not. */
final class KeypadEntry {
    private final boolean wanted = !System.getProperty("os.name", "").startsWith("Windows");
    private String digits = "";

    /** Returns true if the event is one of the digits. */
    boolean takes(KeyEvent event) {
        int digit = event.getKeyCode() - KeyEvent.VK_NUMPAD0;
        boolean taken = wanted
                && event.getID() == KeyEvent.KEY_PRESSED
                && event.isAltDown()
                && !event.isControlDown()
                && digit >= 0
                && digit <= 9;
        digits += taken && digits.length() < 8 ? "" + digit : "";
        return taken;
    }

    /** The character that letting go of Alt makes. Up to 255 it is of the PC's code page, or after a zero, of Windows'. */
    String endedBy(KeyEvent event) {
        if (event.getKeyCode() != KeyEvent.VK_ALT || digits.isEmpty()) {
            return "";
        }
        int code = Integer.parseInt(digits);
        Charset page = Charset.forName(digits.startsWith("0") ? "windows-1252" : "IBM437");
        digits = "";
        return code < 256
                ? new String(new byte[] {(byte) code}, page)
                : Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE
                        ? Character.toString(code)
                        : "";
    }
}
