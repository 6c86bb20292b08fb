package stet.core.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import stet.core.document.DerivedState;
import stet.core.prompt.Dialogue;
import stet.text.message.Failure;

/** Makes commands wait for {@link DerivedState}, so that whether a screen was drawn never changes what one does. */
public final class DerivedStates {
    /** Less than this is computed on the editor's thread, since handing it to a worker would take longer. */
    private static final int SHORT = 64 << 10;

    private final Supplier<Dialogue> dialogue;
    private final List<DerivedState> awaited = new ArrayList<>();
    private boolean mayWait = true;

    DerivedStates(Supplier<Dialogue> dialogue) {
        this.dialogue = dialogue;
    }

    /** Brings a state up to date, showing a label and progress if that takes long. */
    public void await(DerivedState state, String label) {
        if (!mayWait || !state.isStale()) {
            return;
        }
        DerivedState.Update update = state.beginUpdate();
        awaited.add(state);
        try {
            Runnable finish = update.length() < SHORT
                    ? update.compute(dialogue.get().progress())
                    : dialogue.get().work(label, update::compute);
            finish.run();
        } catch (Failure e) {
            state.abandon();
            throw e;
        } finally {
            awaited.remove(state);
        }
    }

    /** Whether a command is bringing a state up to date, so that the loop should not. */
    public boolean isAwaited(DerivedState state) {
        return awaited.contains(state);
    }

    void withoutWaiting(Runnable action) {
        boolean outer = mayWait;
        mayWait = false;
        try {
            action.run();
        } finally {
            mayWait = outer;
        }
    }
}
