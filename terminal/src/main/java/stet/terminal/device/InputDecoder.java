package stet.terminal.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import stet.core.keys.Key;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;

/** Turns the byte sequences of xterm and its kin into keys, text and mouse actions. Unknown sequences are dropped. */
public final class InputDecoder {
    private static final int ESC = 0x1B;

    /** How long after Esc a byte still counts as part of the same key. */
    private static final int ESCAPE_MILLIS = 30;

    /** How long the rest of a sequence that has surely begun may take, over a slow link. */
    private static final int SEQUENCE_MILLIS = 1000;

    private static final int PASTE_MILLIS = 2000;
    private static final int LONGEST_SEQUENCE = 64;
    private static final byte[] PASTE_END = "\u001B[201~".getBytes(UTF_8);
    private static final String FINALS = "ABCDHFPQRSZ";
    private static final List<String> FINAL_NAMES =
            List.of("up", "down", "right", "left", "home", "end", "f1", "f2", "f3", "f4", "tab");

    /** The keys of {@code ESC [ n ~}, by n. */
    private static final List<String> NUMBERED = List.of(
            ",home,insert,delete,end,page-up,page-down,home,end,,,f1,f2,f3,f4,f5,,f6,f7,f8,f9,f10,,f11,f12,,,,,context-menu"
                    .split(",", -1));

    private final TerminalBytes in;
    private final boolean erasesWithCtrlH;
    private final Consumer<Input> out;

    /** {@code erasesWithCtrlH} is whether this terminal's Backspace sends Ctrl+H instead of DEL. */
    public InputDecoder(TerminalBytes in, boolean erasesWithCtrlH, Consumer<Input> out) {
        this.in = in;
        this.erasesWithCtrlH = erasesWithCtrlH;
        this.out = out;
    }

    /** Decodes until the terminal closes. */
    public void run() {
        for (int next = in.read(Long.MAX_VALUE); next != TerminalBytes.CLOSED; next = in.read(Long.MAX_VALUE)) {
            if (next == ESC) {
                escape();
            } else if (next >= 0x80) {
                character(next);
            } else {
                plain(next, 1);
            }
        }
    }

    private void character(int lead) {
        byte[] bytes = {(byte) lead, 0, 0, 0};
        int wanted = lead < 0xC2 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        int count = 1;
        while (count < wanted && (in.peek(SEQUENCE_MILLIS) & ~0x3F) == 0x80) {
            bytes[count++] = (byte) in.read(0);
        }
        out.accept(new Input.Typed(Utf8.decode(Arrays.copyOf(bytes, count))));
    }

    /** A key that has a character code. {@code modifiers} is as xterm counts them: 1, plus 1 for Shift, 2 Alt, 4 Ctrl. */
    private void plain(int code, int modifiers) {
        if (code == '\r') {
            press("enter", modifiers);
        } else if (code == '\t') {
            press("tab", modifiers);
        } else if (code == ESC) {
            press("escape", modifiers);
        } else if (code == 0x7F || (code == '\b' && erasesWithCtrlH)) {
            press("backspace", modifiers);
        } else if (code < ' ') {
            press(
                    code == 0 ? "space" : Character.toString(Character.toLowerCase(code ^ 0x40)),
                    ((modifiers - 1) | 4) + 1);
        } else if (modifiers > 2) {
            int shift = Character.isUpperCase(code) ? 1 : 0;
            press(
                    code == ' ' ? "space" : Character.toString(Character.toLowerCase(code)),
                    ((modifiers - 1) | shift) + 1);
        } else {
            out.accept(new Input.Typed(Character.toString(code)));
        }
    }

    private void press(String name, int modifiers) {
        int bits = Math.max(0, modifiers - 1);
        if (!name.isEmpty()) {
            out.accept(new Input.Pressed(new Key(name, (bits & 4) != 0, (bits & 10) != 0, (bits & 1) != 0, false)));
        }
    }

    private void escape() {
        int next = in.peek(ESCAPE_MILLIS);
        // A control key straight after Esc is far more often two quick keys than one with Alt.
        if (next < ' ' || next >= 0x80) {
            press("escape", 1);
            return;
        }
        in.read(0);
        if ((next == '[' || next == 'O') && in.peek(next == '[' ? SEQUENCE_MILLIS : ESCAPE_MILLIS) >= ' ') {
            sequence(next == 'O');
        } else {
            plain(next, 3);
        }
    }

    private void sequence(boolean keypad) {
        StringBuilder parameters = new StringBuilder();
        int last = in.read(SEQUENCE_MILLIS);
        if (last == '[') {
            // The Linux console's F1 to F5.
            int letter = in.read(SEQUENCE_MILLIS);
            press(letter >= 'A' && letter <= 'E' ? "f" + (letter - 'A' + 1) : "", 1);
            return;
        }
        while (last >= '0' && last <= '?' && parameters.length() < LONGEST_SEQUENCE) {
            parameters.append((char) last);
            last = in.read(SEQUENCE_MILLIS);
        }
        int[] numbers = new int[3];
        int index = 0;
        for (int i = 0; i < parameters.length() && index < numbers.length; i++) {
            char c = parameters.charAt(i);
            if (c == ';') {
                index++;
            } else if (c <= '9') {
                numbers[index] = Math.min(Character.MAX_CODE_POINT, numbers[index] * 10 + c - '0');
            }
        }
        if (parameters.indexOf("<") == 0) {
            mouse(numbers[0], numbers[1], numbers[2], last == 'm');
        } else if (parameters.length() == 0 && last == 'M' && !keypad) {
            mouse(in.read(SEQUENCE_MILLIS) - 32, in.read(SEQUENCE_MILLIS) - 32, in.read(SEQUENCE_MILLIS) - 32, false);
        } else {
            key(last, numbers, keypad);
        }
    }

    private void key(int last, int[] numbers, boolean keypad) {
        int modifiers = Math.max(1, numbers[1]);
        int named = last < 0 ? -1 : FINALS.indexOf(last);
        if (last == '~' && numbers[0] == 200) {
            paste();
        } else if (last == 'u' || (last == '~' && numbers[0] == 27)) {
            plain(numbers[last == 'u' ? 0 : 2], modifiers);
        } else if (last == '~' || last == '$' || last == '^' || last == '@') {
            // The last three are how rxvt writes Shift, Ctrl, and both.
            int withSuffix = last == '~' ? modifiers : last == '$' ? 2 : last == '^' ? 5 : 6;
            press(numbers[0] < NUMBERED.size() ? NUMBERED.get(numbers[0]) : "", withSuffix);
        } else if (named >= 0) {
            press(FINAL_NAMES.get(named), last == 'Z' ? 2 : modifiers);
        } else if (last >= 'a' && last <= 'd' && numbers[0] == 0) {
            press(FINAL_NAMES.get(last - 'a'), keypad ? 5 : 2);
        } else if (last == 'O' && !keypad) {
            out.accept(new Input.Blurred());
        } else if (keypad && last == 'M') {
            press("enter", 1);
        }
    }

    private void mouse(int code, int column, int row, boolean released) {
        int button = code & 3;
        Input.Action action;
        if ((code & 64) != 0) {
            action = List.of(
                            Input.Action.WHEEL_UP,
                            Input.Action.WHEEL_DOWN,
                            Input.Action.WHEEL_LEFT,
                            Input.Action.WHEEL_RIGHT)
                    .get(button);
        } else if (released || button == 3) {
            action = Input.Action.RELEASE;
        } else if ((code & 32) != 0) {
            action = Input.Action.DRAG;
        } else {
            action = List.of(Input.Action.PRESS, Input.Action.MIDDLE_PRESS, Input.Action.RIGHT_PRESS)
                    .get(button);
        }
        out.accept(new Input.Mouse(action, column - 1, row - 1, (code & 4) != 0, (code & 24) != 0));
    }

    private void paste() {
        ByteSink pasted = new ByteSink(1024);
        byte[] one = new byte[1];
        int length = -1;
        while (length < 0) {
            int next = in.read(PASTE_MILLIS);
            one[0] = (byte) next;
            pasted.write(one, 0, next < 0 ? 0 : 1);
            int tail = pasted.size() - PASTE_END.length;
            boolean ended = next == '~'
                    && tail >= 0
                    && Arrays.equals(pasted.array(), tail, pasted.size(), PASTE_END, 0, PASTE_END.length);
            length = ended ? tail : next < 0 ? pasted.size() : -1;
        }
        out.accept(new Input.Pasted(Utf8.decode(Arrays.copyOf(pasted.array(), length))));
    }
}
