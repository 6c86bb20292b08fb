package stet.core.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.core.command.Background;
import stet.core.command.Session;
import stet.core.document.DerivedState;
import stet.text.work.Progress;

/** Keeps the derived state of what is in sight up to date: at once where that is quick, and otherwise in the background. */
final class DerivedStateRefresh {
    private static final int INSTANT_BYTES = 64 << 10;
    private static final int QUICK_BYTES = 8 << 20;
    private static final int PATIENCE_MILLIS = 120;
    private static final int PAUSE_MILLIS = 150;

    private record Running(DerivedState.Update update, Progress progress) {}

    private final Session session;
    private final Background background;
    private final Notices notices;
    private final Map<DerivedState, Running> running = new HashMap<>();

    DerivedStateRefresh(Session session, Background background, Notices notices) {
        this.session = session;
        this.background = background;
        this.notices = notices;
    }

    /** {@code hurried} says that more input is waiting, so that only what takes no time is done at once. */
    void update(boolean hurried) {
        List<DerivedState> stale = new ArrayList<>();
        session.workspace().panes().forEach(pane -> pane.view().filter().ifPresent(stale::add));
        session.tellFeatures(feature -> stale.addAll(feature.derivedStates(session)));
        stale.removeIf(state -> !state.isStale() || session.derivedStates().isAwaited(state));
        running.entrySet().removeIf(entry -> {
            boolean useless =
                    !stale.contains(entry.getKey()) || entry.getValue().update().isObsolete();
            if (useless) {
                entry.getValue().progress().cancel();
            }
            return useless;
        });
        for (DerivedState state : stale) {
            if (!running.containsKey(state)) {
                begin(state, hurried ? INSTANT_BYTES : QUICK_BYTES);
            }
        }
    }

    private void begin(DerivedState state, int mostAtOnce) {
        DerivedState.Update update = state.beginUpdate();
        Optional<Runnable> quick = update.length() <= mostAtOnce ? tryQuickly(state, update) : Optional.empty();
        if (quick.isPresent()) {
            quick.get().run();
            return;
        }
        Progress progress = background.start(
                PAUSE_MILLIS,
                update::compute,
                finish -> {
                    running.remove(state);
                    finish.run();
                },
                fault -> {
                    running.remove(state);
                    state.abandon();
                    notices.failed(fault);
                });
        running.put(state, new Running(update, progress));
    }

    private Optional<Runnable> tryQuickly(DerivedState state, DerivedState.Update update) {
        try {
            return background.within(PATIENCE_MILLIS, update::compute);
        } catch (RuntimeException | Error e) {
            state.abandon();
            throw e;
        }
    }
}
