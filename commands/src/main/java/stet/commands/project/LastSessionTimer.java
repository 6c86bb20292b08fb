package stet.commands.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import stet.core.command.Background;
import stet.core.command.Session;
import stet.core.workspace.Pane;

/** Records the open files and panes for the next start, a few seconds after they change, so that a file that crashes Stet is not recorded. */
final class LastSessionTimer {
    private static final int TRIAL_MILLIS = 3000;

    private boolean started;
    private List<Optional<Path>> keptPaths = List.of();
    private @Nullable Future<?> pending;

    static LastSessionTimer of(Session session) {
        return session.part(LastSessionTimer.class, unused -> new LastSessionTimer());
    }

    /** Until the last session has been restored, noting this one would overwrite it. */
    void start() {
        started = true;
    }

    void update(Session session, Background background) {
        List<Optional<Path>> paths = new ArrayList<>();
        session.workspace().documents().forEach(document -> paths.add(document.path()));
        List<Pane> panes = session.workspace().panes();
        if (panes.size() > 1) {
            panes.forEach(pane -> paths.add(pane.view().document().path()));
        }
        if (started && !paths.equals(keptPaths) && !session.isEnded()) {
            keptPaths = paths;
            if (pending != null) {
                pending.cancel(false);
            }
            pending = background.later(TRIAL_MILLIS, () -> background.postIdle(() -> LastSession.keep(session)));
        }
    }
}
