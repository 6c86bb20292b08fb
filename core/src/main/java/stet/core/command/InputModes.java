package stet.core.command;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.param.CommandCall;
import stet.core.view.View;

/** States of the session that change what keys do, or what is shown with each pane. */
public final class InputModes {
    private @Nullable CommandCall arrowCommand;
    private boolean recording;
    private Function<View, String> modeLines = view -> "";

    /** The mode line that the keymap shows below a pane, as MicroEMACS does; or an empty string. */
    public String modeLine(View view) {
        return modeLines.apply(view);
    }

    public void setModeLines(Function<View, String> maker) {
        modeLines = maker;
    }

    /** Whether a macro is being recorded. Popups must not then open by themselves, since they would take keys. */
    public boolean isRecording() {
        return recording;
    }

    public void setRecording(boolean on) {
        recording = on;
    }

    /** What the arrow keys run in place of moving, with {@code direction} added, until Esc is pressed. */
    public Optional<CommandCall> arrowCommand() {
        return Optional.ofNullable(arrowCommand);
    }

    public void setArrowCommand(@Nullable CommandCall call) {
        arrowCommand = call;
    }
}
