package stet.core.loop;

import java.util.function.Consumer;
import stet.core.command.Session;

/** Something to be done on the editor's thread. */
public record Job(Consumer<Session> action, Kind kind) {
    public enum Kind {
        /** A key, a click or a paste. Inputs run strictly one after another, and one dismisses an open prompt. */
        INPUT,
        /** Changes no text, as scrolling and resizing do not, so it also runs while a command waits for work or an answer. */
        VIEW_ONLY,
        /** May change text, so it waits its turn like an input, but it is not the user's doing. */
        IDLE
    }

    boolean isInput() {
        return kind == Kind.INPUT;
    }
}
