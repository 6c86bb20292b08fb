package stet.text.work;

/** Starts threads that do not keep the program alive. */
public final class Daemon {
    private Daemon() {}

    public static void start(String name, Runnable task) {
        of(name, task).start();
    }

    /** Runs a step of a thread that must outlive any fault, even a lack of memory. Returns false if it threw. */
    public static boolean succeeds(Runnable step) {
        try {
            step.run();
            return true;
        } catch (RuntimeException | Error e) {
            return false;
        }
    }

    public static Thread of(String name, Runnable task) {
        Thread thread = new Thread(task, "stet-" + name);
        thread.setDaemon(true);
        return thread;
    }
}
