package stet.commands.motion;

import java.util.concurrent.Future;
import stet.core.command.Background;
import stet.core.command.Session;
import stet.core.document.Mark;
import stet.core.view.Geometry;
import stet.core.view.Viewport;

/** Scrolls the view by itself, a step at a time, until the next input. */
public final class AutoScroll {
    /** 1 while it scrolls down, -1 up, and otherwise 0. */
    private int direction;

    private boolean stepPending;

    public static AutoScroll of(Session session) {
        return session.part(AutoScroll.class, unused -> new AutoScroll());
    }

    public boolean isRunning() {
        return direction != 0;
    }

    void setDirection(int next) {
        direction = next;
    }

    void scheduleStep(Session session, Background background) {
        if (isRunning() && !stepPending) {
            stepPending = true;
            Future<?> unused = background.later(session.settings().get(MotionSetting.AUTO_SCROLL_PAUSE), () -> {
                stepPending = false;
                step(session);
            });
        }
    }

    /** One step of scrolling by itself, which stops at the text's edge and perhaps at a bookmark. */
    public void step(Session session) {
        Geometry geometry = session.geometry();
        Viewport viewport = session.view().viewport(geometry);
        for (long i = session.settings().get(MotionSetting.SCROLL_LINES); i > 0 && direction != 0; i--) {
            long before = viewport.top();
            viewport.scrollLines(geometry, direction);
            boolean marked = session.settings().get(MotionSetting.AUTO_SCROLL_STOPS)
                    && session.document().marks().ofKind(Mark.Kind.BOOKMARK).stream()
                            .anyMatch(mark -> geometry.rows().lineStart(mark.offset()) == viewport.top());
            if (viewport.top() == before || marked) {
                direction = 0;
            }
        }
    }
}
