package stet.core.loop;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.command.Background;
import stet.core.prompt.Dialogue;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/** How commands reach the user from the editor's thread. While one waits here, the screen stays alive. */
final class LoopDialogue implements Dialogue {
    /** What only the loop can do. */
    interface Host {
        void publish();

        void post(Runnable action);

        /** Serves view-only jobs until {@code done} holds. */
        void serveViewJobsUntil(BooleanSupplier done);

        void request(Request request);
    }

    /** A prompt that is waiting for its answer. */
    private record Asking(Prompt<?> prompt, CompletableFuture<Optional<?>> answer) {}

    private final Host host;
    private final Inbox inbox;
    private final BusyIndicator busy;
    private final Notices notices;
    private volatile @Nullable Asking asking;
    private volatile boolean writing;

    private final Background background;

    LoopDialogue(Host host, Inbox inbox, BusyIndicator busy, Notices notices, Background background) {
        this.background = background;
        this.host = host;
        this.inbox = inbox;
        this.busy = busy;
        this.notices = notices;
    }

    @Nullable
    Prompt<?> openPrompt() {
        Asking open = asking;
        return open == null ? null : open.prompt();
    }

    /** Whether this prompt is the one that is waiting. Any thread may ask. */
    boolean awaits(Prompt<?> prompt) {
        Asking open = asking;
        return open != null && open.prompt() == prompt && !open.answer().isDone();
    }

    /** Takes an answer from any thread. */
    <A> void answer(Prompt<A> prompt, @Nullable A answer) {
        Asking open = asking;
        if (open != null && open.prompt() == prompt) {
            open.answer().complete(Optional.ofNullable(answer));
            inbox.wake();
        }
    }

    boolean isWriting() {
        return writing;
    }

    @Override
    @SuppressWarnings("unchecked") // Only answer() completes it, with an answer of the prompt's own type.
    public <A> Optional<A> ask(Prompt<A> prompt) {
        Asking open = new Asking(prompt, new CompletableFuture<>());
        asking = open;
        BooleanSupplier dismissed = inbox.dismissal();
        busy.end();
        try {
            host.publish();
            host.serveViewJobsUntil(() -> open.answer().isDone() || dismissed.getAsBoolean());
            return (Optional<A>) open.answer().getNow(Optional.empty());
        } finally {
            busy.begin();
            asking = null;
            // Takes the prompt off the screen if long work follows.
            inbox.add(new Job(session -> {}, Job.Kind.VIEW_ONLY));
        }
    }

    @Override
    public void report(String result) {
        notices.say(result, false);
    }

    @Override
    public void report(String bare, String sentence) {
        report(sentence);
    }

    @Override
    public void warn(String fault) {
        notices.say(fault, true);
    }

    @Override
    public void withdraw(String warning) {
        notices.withdraw(warning);
    }

    @Override
    public void remark(String remark) {
        Screen.Notice shown = notices.current();
        // A failed save must not be hidden by the search that was typed while it ran.
        if (shown == null || !shown.error() || !inbox.hasInput()) {
            report(remark);
        }
    }

    @Override
    public <T> T work(String label, Function<Progress, T> work) {
        Progress progress = progress();
        busy.label(label);
        CompletableFuture<T> result = new CompletableFuture<>();
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Daemon.start("work", () -> {
            try {
                result.complete(work.apply(progress));
            } catch (RuntimeException | Error e) {
                fault.set(e);
            }
            inbox.wake();
        });
        host.serveViewJobsUntil(() -> result.isDone() || fault.get() != null);
        if (fault.get() instanceof Error error) {
            throw error;
        } else if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return result.join();
    }

    @Override
    public <T> T write(String label, Function<Progress, T> work) {
        writing = true;
        try {
            return work(label, work);
        } finally {
            writing = false;
        }
    }

    @Override
    public <T> Progress runInBackground(long delayMillis, Function<Progress, T> work, Consumer<T> done) {
        return background.start(delayMillis, work, result -> post(() -> done.accept(result)), notices::failed);
    }

    @Override
    public void post(Runnable action) {
        host.post(action);
    }

    @Override
    public void redraw() {
        host.publish();
    }

    @Override
    public Progress progress() {
        return busy.progress();
    }

    @Override
    public void request(Request request) {
        host.request(request);
    }

    @Override
    public boolean isInteractive() {
        return true;
    }
}
