package stet.text.work;

/** Starts threads that do not keep the program alive. */
public final class Daemon {
    private Daemon() {}

    public static void start(String name, Runnable task) {
        of(name, task).start();
    }

    public static Thread of(String name, Runnable task) {
        Thread thread = new Thread(task, "stet-" + name);
        thread.setDaemon(true);
        return thread;
    }
}
