package stet.core.loop;

import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.Strings;
import stet.core.command.Background;
import stet.text.column.Escapes;
import stet.text.work.Progress;

/** Watches the job on the editor's thread, and tells of it once it has run long enough to notice. */
final class BusyIndicator {
    private static final int NOTICEABLE_MILLIS = 100;
    private static final int TELLING_MILLIS = 50;

    private final Background background;
    private final Consumer<Optional<Activity>> listener;
    private Progress progress = new Progress();
    private String label = "";
    private @Nullable Future<?> watch;
    private boolean noticed;

    BusyIndicator(Background background, Consumer<Optional<Activity>> listener) {
        this.background = background;
        this.listener = listener;
    }

    synchronized void begin() {
        Progress own = new Progress();
        progress = own;
        label = "";
        watch = background.repeat(NOTICEABLE_MILLIS, TELLING_MILLIS, () -> tell(own));
    }

    synchronized void label(String text) {
        label = text;
    }

    synchronized Progress progress() {
        return progress;
    }

    private synchronized void tell(Progress of) {
        if (watch != null && of == progress) {
            noticed = true;
            String shown = label.isEmpty() ? Strings.MESSAGES.get("working") : Escapes.visible(label);
            listener.accept(Optional.of(new Activity(shown, progress.fraction())));
        }
    }

    /** An Esc that comes while a quick command runs was meant for what follows it, so that is not cancelled. */
    synchronized boolean cancel() {
        if (noticed) {
            progress.cancel();
        }
        return noticed;
    }

    synchronized void end() {
        if (watch != null) {
            watch.cancel(false);
            watch = null;
        }
        if (noticed) {
            noticed = false;
            listener.accept(Optional.empty());
        }
    }
}
