package stet.core.command;

import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import stet.text.work.Progress;

/** Timers and threads for work that no command waits for. Results come back to the editor's thread, where they must change no text. */
public interface Background {
    /** Starts work after a delay. Unless it is cancelled first, its result or failure reaches the editor's thread. */
    <T> Progress start(long delayMillis, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed);

    /** Runs an action on the editor's thread after a delay, and so also draws a new screen. */
    Future<?> later(long delayMillis, Runnable action);

    /** Runs an action between commands, where it may change text. Any thread may call this. */
    void postIdle(Runnable action);

    /** Runs an action on the timer's thread, again and again, until the result is cancelled. */
    Future<?> repeat(long firstMillis, long everyMillis, Runnable action);

    /** Runs work here and now. There is no result if it fails or takes too long. */
    <T> Optional<T> within(long millis, Function<Progress, T> work);

    /** Whether the session has ended, after which no timer can be set. */
    boolean isStopped();
}
