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

    /** The line that a keymap wants below a pane, or nothing. */
    public String modeLine(View view) {
        return modeLines.apply(view);
    }

    public void setModeLines(Function<View, String> maker) {
        modeLines = maker;
    }

    /** Whether commands are being recorded, so that nothing should open by itself and take keys. */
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
