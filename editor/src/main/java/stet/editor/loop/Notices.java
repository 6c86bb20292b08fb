package stet.editor.loop;

import static stet.editor.Strings.SAID;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import stet.editor.command.ErrorLog;
import stet.editor.screen.Screen;
import stet.text.column.Escapes;
import stet.text.work.Cancelled;

/** The latest thing said to the user, and how long it stays. */
final class Notices {
    /** An error outlasts the keys that were typed before it could be read. */
    private static final long ERROR_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final ErrorLog log;
    private Screen.@Nullable Notice notice;
    private long since;

    Notices(ErrorLog log) {
        this.log = log;
    }

    Screen.@Nullable Notice current() {
        return notice;
    }

    void say(String text, boolean error) {
        notice = new Screen.Notice(Escapes.visible(text), error);
        since = System.nanoTime();
    }

    void failed(Throwable fault) {
        if (fault instanceof Cancelled) {
            say(SAID.get("cancelled"), false);
        } else {
            say(log.explain(fault), true);
        }
    }

    void inputArrived() {
        if (notice != null && (!notice.error() || System.nanoTime() - since > ERROR_NANOS)) {
            notice = null;
        }
    }

    void dismiss() {
        notice = null;
    }
}
