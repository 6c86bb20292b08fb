package stet.core.loop;

import static stet.core.Strings.MESSAGES;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.command.ErrorLog;
import stet.core.screen.Screen;
import stet.text.column.Escapes;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;

/** The latest thing said to the user, and how long it stays. */
public final class Notices {
    /** An error outlasts the keys that were typed before it could be read. */
    private static final long ERROR_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final int RESERVE = 2 << 20;

    private final Function<Throwable, String> explainer;
    private Screen.@Nullable Notice notice;
    private @Nullable String unread;
    private long since;

    /** Given up when memory has run out, so that there is enough to say so, to journal and to save. */
    private byte @Nullable [] reserve;

    /** {@code explainer} is given every fault, and words it for the user. */
    public Notices(Function<Throwable, String> explainer) {
        this.explainer = explainer;
    }

    static Notices loggingTo(ErrorLog log) {
        return new Notices(fault -> fault instanceof Cancelled ? MESSAGES.get("cancelled") : log.explain(fault));
    }

    String explain(Throwable fault) {
        return explainer.apply(fault);
    }

    Screen.@Nullable Notice current() {
        return notice;
    }

    /** A warning that the user has had no chance to read stays in front of what is said next. */
    void say(String text, boolean error) {
        String visible = Escapes.visible(text);
        if (unread == null || visible.contains(unread)) {
            notice = new Screen.Notice(visible, error);
            unread = error ? visible : null;
        } else {
            notice = new Screen.Notice(unread + " " + visible, true);
        }
        since = System.nanoTime();
    }

    /** Removes one warning, and leaves whatever else is shown with it. */
    void withdraw(String warning) {
        String visible = Escapes.visible(warning);
        unread = unread == null ? null : without(unread, visible);
        if (notice != null && notice.text().contains(visible)) {
            String rest = without(notice.text(), visible);
            notice = rest == null ? null : new Screen.Notice(rest, unread != null);
        }
    }

    private static @Nullable String without(String text, String part) {
        String rest = text.replace(part + " ", "").replace(part, "").strip();
        return rest.isEmpty() ? null : rest;
    }

    /** Never throws. */
    void failed(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            reserve = null;
        }
        Daemon.succeeds(() -> say(explain(fault), !(fault instanceof Cancelled)));
    }

    void inputArrived() {
        unread = null;
        if (reserve == null && Runtime.getRuntime().freeMemory() > 8L * RESERVE) {
            reserve = new byte[RESERVE];
        }
        if (notice != null && (!notice.error() || System.nanoTime() - since > ERROR_NANOS)) {
            notice = null;
        }
    }

    void dismiss() {
        unread = null;
        notice = null;
    }
}
