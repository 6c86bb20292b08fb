package stet.commands.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.core.workspace.Pane;
import stet.text.rope.Text;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Scrolls all panes by as many rows and columns as any one has been. */
final class SynchronizedScroll {
    private static final int WALKED = 2000;

    private record Spot(Text text, long top, long left) {}

    private final Session session;
    private final Map<View, Spot> spots = new HashMap<>();

    SynchronizedScroll(Session session) {
        this.session = session;
    }

    private Spot spotOf(View view) {
        Viewport viewport = view.viewport(session.geometry(view));
        return new Spot(view.text(), viewport.top(), viewport.left());
    }

    void align() {
        if (!session.generalSettings().get(TabSetting.SCROLL_TOGETHER)
                || session.workspace().panes().stream()
                        .anyMatch(pane -> pane.view().diffSide().isPresent())) {
            spots.clear();
            return;
        }
        List<View> views = Stream.concat(
                        Stream.of(session.view()),
                        session.workspace().panes().stream().map(Pane::view))
                .distinct()
                .toList();
        for (View leader : views) {
            Spot was = spots.get(leader);
            if (was != null && was.text() == leader.text() && !was.equals(spotOf(leader))) {
                views.stream().filter(view -> view != leader).forEach(view -> follow(view, leader, was));
                break;
            }
        }
        spots.clear();
        views.forEach(view -> spots.put(view, spotOf(view)));
    }

    /** A jump too far to be counted at once takes the others as far through their own texts. */
    private void follow(View view, View leader, Spot was) {
        Spot now = spotOf(leader);
        Geometry rows = session.geometry(leader).rows();
        Geometry geometry = session.geometry(view);
        Viewport viewport = view.viewport(geometry);
        long at = Math.min(was.top(), now.top());
        int count = 0;
        for (; at < Math.max(was.top(), now.top()) && count < WALKED; count++) {
            at = rows.lineAway(at, 1);
        }
        long line = now.text().lineOf(now.top(), ReadBudget.brief());
        if (count < WALKED) {
            viewport.scrollLines(geometry, now.top() < was.top() ? -count : count);
        } else if (line != Text.UNKNOWN
                && view.text().lineOf(view.text().length(), ReadBudget.brief()) != Text.UNKNOWN) {
            viewport.scrollTo(
                    geometry,
                    view.text()
                            .startOfLine(line, new Progress())
                            .orElse(view.text().length()));
        } else {
            viewport.scrollTo(geometry, (long)
                    ((double) now.top() / now.text().length() * view.text().length()));
        }
        viewport.setLeft(now.left());
    }
}
