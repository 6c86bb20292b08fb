package stet.macro.play;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import stet.core.command.Session;
import stet.core.param.Param;

/** Runs macros within the undo step of the command that asks. */
public final class Playback {
    public static final int DEEPEST = 100;

    private int depth;

    private Playback() {}

    public static void run(Session session, Macro macro) {
        if (session.part(Playback.class, unused -> new Playback()).depth == 0) {
            // Removes the palette or form that started the macro, which would otherwise hide the text while it runs.
            session.dialogue().redraw();
        }
        run(session, macro.undoes(), () -> macro.run(session));
    }

    public static void run(Session session, boolean undoes, Runnable steps) {
        Playback state = session.part(Playback.class, unused -> new Playback());
        if (state.depth == DEEPEST) {
            throw new Halt(MESSAGES.failure("macro.too-deep", DEEPEST));
        }
        state.depth++;
        try {
            session.play(state.depth > 1 ? session.dialogue() : new MacroDialogue(session.dialogue()), undoes, steps);
        } catch (Halt e) {
            throw state.depth > 1 ? e : e.failure();
        } finally {
            state.depth--;
        }
    }

    /** Gives a setting a value for as long as some steps run. */
    public static void with(Session session, Param<?> setting, String value, Runnable steps) {
        String old = session.usersSettings().written().get(setting.name());
        session.setSettings(session.usersSettings().with(setting, value));
        try {
            steps.run();
        } finally {
            session.setSettings(
                    old == null
                            ? session.usersSettings().without(setting)
                            : session.usersSettings().with(setting, old));
        }
    }

    /** Waits, unless the user stops it. */
    public static void sleep(Session session, long millis) {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (System.nanoTime() < end) {
            session.dialogue().progress().check();
            LockSupport.parkNanos(Math.min(end - System.nanoTime(), 20_000_000));
        }
    }
}
