package stet.terminal.device;

import stet.core.keys.Key;

/** Something that the user did at the terminal. */
public sealed interface Input {
    record Pressed(Key key) implements Input {}

    /** Characters that were typed. */
    record Typed(String text) implements Input {}

    record Pasted(String text) implements Input {}

    /** Cells count from 0 at the top left. */
    record Mouse(Action action, int column, int row, boolean shift, boolean altOrCtrl) implements Input {}

    /** The user has turned to another window. */
    record Blurred() implements Input {}

    enum Action {
        PRESS,
        MIDDLE_PRESS,
        RIGHT_PRESS,
        DRAG,
        RELEASE,
        WHEEL_UP,
        WHEEL_DOWN,
        WHEEL_LEFT,
        WHEEL_RIGHT;

        public boolean isWheel() {
            return this == WHEEL_UP || this == WHEEL_DOWN || this == WHEEL_LEFT || this == WHEEL_RIGHT;
        }
    }

    default boolean is(String key) {
        return this instanceof Pressed pressed && pressed.key().toString().equals(key);
    }
}
