package stet.core.loop;

import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import stet.core.command.Background;
import stet.core.document.Document;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Counts a document's lines while the user carries on. An edit shares the counted parts, so none is wasted. */
final class BackgroundLineCount {
    private static final int REDRAW_MILLIS = 200;

    private final Background background;
    private @Nullable Document document;
    private @Nullable Progress running;
    private @Nullable Future<?> redraw;
    private @Nullable Text unreadable;

    BackgroundLineCount(Background background) {
        this.background = background;
    }

    /** Makes {@code wanted}, or nothing, what is being counted. */
    void count(@Nullable Document wanted) {
        if (running != null && document != wanted) {
            running.cancel();
            running = null;
        }
        document = wanted;
        if (wanted == null || wanted.text() == unreadable) {
            return;
        }
        if (running == null) {
            Text text = wanted.text();
            running = background.start(0, text::countLineEnds, lines -> running = null, fault -> {
                running = null;
                unreadable = text;
            });
        }
        if (redraw == null) {
            redraw = background.later(REDRAW_MILLIS, () -> redraw = null);
        }
    }

    double fraction() {
        return running == null ? 0 : running.fraction();
    }
}
