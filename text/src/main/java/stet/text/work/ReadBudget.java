package stet.text.work;

/** How much of a file a question about lines may read before it answers "not known yet". */
public final class ReadBudget {
    private static final int BRIEF_EXTENTS = 4;

    private final Progress progress;
    private long extentsLeft;

    private ReadBudget(Progress progress, long extents) {
        this.progress = progress;
        this.extentsLeft = extents;
    }

    /** Little enough to spend while drawing a screen. */
    public static ReadBudget brief() {
        return new ReadBudget(new Progress(), BRIEF_EXTENTS);
    }

    /** Whatever it takes, unless {@code progress} is cancelled. */
    public static ReadBudget unlimited(Progress progress) {
        return new ReadBudget(progress, Long.MAX_VALUE);
    }

    /** Asks leave to read one more extent. */
    public boolean spend() {
        progress.check();
        return extentsLeft-- > 0;
    }
}
