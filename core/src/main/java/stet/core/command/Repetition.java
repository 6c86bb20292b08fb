package stet.core.command;

import java.util.ArrayList;
import java.util.List;

/** Remembers the last edit, so that it can be repeated, and any repeat count that was given for the next command. */
public final class Repetition {
    private final List<Invocation> lastEdit = new ArrayList<>();
    private boolean runGoesOn;
    private long times = 1;
    private String previous = "";
    private long streak;

    /** The last command that changed text, or the whole of a run of typing. */
    public List<Invocation> lastEdit() {
        return List.copyOf(lastEdit);
    }

    /** How many times in a row a command has just run. */
    public long streakOf(String command) {
        return previous.equals(command) ? streak : 0;
    }

    void ran(Invocation invocation, boolean edited) {
        streak = streakOf(invocation.command().name()) + 1;
        previous = invocation.command().name();
        if (edited && !(runGoesOn && lastEdit.get(0).command() == invocation.command())) {
            lastEdit.clear();
        }
        if (edited) {
            lastEdit.add(invocation);
        }
        runGoesOn = edited && invocation.command().isUndoneInRuns();
    }

    /** How many times the next command will run. */
    public long times() {
        return times;
    }

    public void setTimes(long count) {
        times = count;
    }
}
