package stet.macro.play;

import stet.core.command.Session;

/** A macro that has been read and checked. It is run through a {@link Playback}. */
public interface Macro {
    void run(Session session);

    /** Whether it uses undo or redo. */
    default boolean undoes() {
        return false;
    }
}
