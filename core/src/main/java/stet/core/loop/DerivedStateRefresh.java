package stet.core.loop;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stet.core.command.Background;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.view.Geometry;
import stet.core.workspace.Comparison;
import stet.text.diff.Hunk;
import stet.text.filter.LineFilter;
import stet.text.filter.LineSet;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Keeps filters and the comparison up to date: at once where that is quick, and otherwise in the background. */
final class DerivedStateRefresh {
    private static final int QUICK_BYTES = 8 << 20;
    private static final int PATIENCE_MILLIS = 120;
    private static final int PAUSE_MILLIS = 150;

    private final Session session;
    private final Background background;
    private final Notices notices;
    private final Map<LineFilter, Progress> scans = new HashMap<>();
    private Progress comparing = new Progress();
    private List<Object> compared = List.of();

    DerivedStateRefresh(Session session, Background background, Notices notices) {
        this.session = session;
        this.background = background;
        this.notices = notices;
    }

    void update() {
        session.workspace().noteVisit();
        session.tellFeatures(feature -> feature.beforeScreen(session));
        Set<LineFilter> shown = new HashSet<>();
        for (Document document : session.workspace().documents()) {
            document.filter().ifPresent(filter -> {
                shown.add(filter);
                refresh(document, filter);
            });
        }
        scans.forEach((filter, scan) -> {
            if (!shown.contains(filter)) {
                scan.cancel();
            }
        });
        scans.keySet().retainAll(shown);
        session.workspace().comparison().ifPresentOrElse(this::refresh, comparing::cancel);
    }

    private void refresh(Document document, LineFilter filter) {
        if (filter.staleLength() < 0 || (filter.isScanning() && scans.containsKey(filter))) {
            return;
        }
        LineFilter.Scan scan = filter.begin(document.text());
        Optional<LineSet> quick =
                filter.staleLength() <= QUICK_BYTES ? background.within(PATIENCE_MILLIS, scan::run) : Optional.empty();
        quick.ifPresentOrElse(
                found -> filter.finish(scan, found),
                () -> scans.put(
                        filter,
                        background.start(PAUSE_MILLIS, scan::run, found -> filter.finish(scan, found), fault -> {
                            document.setFilter(null);
                            notices.failed(fault);
                        })));
    }

    private void refresh(Comparison comparison) {
        Text left = comparison.document(true).text();
        Text right = comparison.document(false).text();
        List<Object> state = List.of(comparison, left, right);
        if (comparison.isStale() && !state.equals(compared)) {
            compared = state;
            comparing.cancel();
            Optional<List<Hunk>> quick = left.length() + right.length() <= QUICK_BYTES
                    ? background.within(PATIENCE_MILLIS, comparison.job())
                    : Optional.empty();
            quick.ifPresentOrElse(
                    comparison::update,
                    () -> comparing = background.start(
                            PAUSE_MILLIS,
                            comparison.job(),
                            found -> {
                                if (comparison.document(true).text() == left
                                        && comparison.document(false).text() == right) {
                                    comparison.update(found);
                                }
                            },
                            fault -> {
                                session.workspace().setComparison(null);
                                notices.failed(fault);
                            }));
        }
        compared = comparison.isStale() ? compared : List.of();
        comparison.align(
                session.workspace(), view -> Geometry.of(view, session.settingsOf(view.document()), new Progress()));
    }
}
