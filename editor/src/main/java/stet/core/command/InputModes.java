package stet.core.command;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.view.View;

/** The passing states that Esc ends. */
public final class InputModes {
    private @Nullable String pen;
    private int autoScroll;
    private boolean explaining;
    private String activity = "";
    private Function<View, String> modeLines = view -> "";

    /** The line that a keymap wants below a pane, or nothing. */
    public String modeLine(View view) {
        return modeLines.apply(view);
    }

    public void setModeLines(Function<View, String> maker) {
        modeLines = maker;
    }

    /** What a macro is doing, as a key of the status bar's words; or nothing. */
    public String macro() {
        return activity;
    }

    public void setMacro(String key) {
        activity = key;
    }

    /** Whether the next command is looked up in the manual instead of being run. */
    public boolean isExplaining() {
        return explaining;
    }

    public void setExplaining(boolean on) {
        explaining = on;
    }

    /** The style that the arrow keys draw lines in, while they do. */
    public Optional<String> pen() {
        return Optional.ofNullable(pen);
    }

    public void setPen(@Nullable String style) {
        pen = style;
    }

    /** 1 while the view scrolls down by itself, -1 up, and otherwise 0. */
    public int autoScroll() {
        return autoScroll;
    }

    public void setAutoScroll(int direction) {
        autoScroll = direction;
    }
}
