package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import stet.core.command.Session;
import stet.core.command.SessionListener;

/** What is being done with a macro, as the status bar tells it. */
enum MacroActivity {
    NONE,
    RECORDING,
    PAUSED,
    DEBUGGING;

    private static final class Current {
        MacroActivity activity = NONE;
    }

    static MacroActivity of(Session session) {
        return session.part(Current.class, unused -> new Current()).activity;
    }

    void begin(Session session) {
        session.part(Current.class, unused -> new Current()).activity = this;
        session.modes().setRecording(this == RECORDING);
    }

    void describe(SessionListener.StatusLine line) {
        switch (this) {
            case RECORDING -> line.add(MESSAGES.get("status.recording"), "record-macro");
            case PAUSED -> line.add(MESSAGES.get("status.paused"), "record-macro");
            case DEBUGGING -> line.add(MESSAGES.get("status.debugging"), "halt-macro");
            case NONE -> {}
        }
    }
}
