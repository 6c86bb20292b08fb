package stet.text.work;

/** Limits that grow with the memory that Java may use, for the few things that must be held whole. */
public final class Heap {
    private static final int MEGABYTE = 1 << 20;
    private static final int LARGEST = 1 << 30;

    private Heap() {}

    /** One of so many equal parts of the largest heap, in bytes: a whole number of megabytes, and at most a gigabyte. */
    public static int part(int parts) {
        long megabytes = Math.round((double) Runtime.getRuntime().maxMemory() / parts / MEGABYTE);
        return (int) Math.min(LARGEST / MEGABYTE, Math.max(1, megabytes)) * MEGABYTE;
    }
}
