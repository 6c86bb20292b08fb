package stet.core.loop;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.command.Background;
import stet.core.command.Feature;
import stet.core.command.Session;
import stet.core.journal.Journals;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.InterfaceSetting;
import stet.core.view.Popup;
import stet.core.workspace.Pane;
import stet.text.work.Cancelled;

/**
 * Serves a session's jobs one at a time and composes its screens, on the caller's thread. The {@link EditorLoop} gives it
 * a thread and an inbox; tests call it directly. Faults go to the {@link Notices} instead of being thrown.
 */
public final class JobRunner {
    private final Session session;
    private final Background background;
    private final Notices notices;
    private final BooleanSupplier inputWaiting;
    private final LiveSearch liveSearch;
    private final DerivedStateRefresh refresh;
    private final ScreenComposer composer;
    private volatile boolean attached;
    private volatile boolean inPanel;
    private volatile boolean inPopup;
    private long served;

    /** While {@code inputWaiting} holds, derived state that is not ready at once is left to the background. */
    public JobRunner(Session session, Background background, Notices notices, BooleanSupplier inputWaiting) {
        this.session = session;
        this.background = background;
        this.notices = notices;
        this.inputWaiting = inputWaiting;
        liveSearch = new LiveSearch(session.searchState(), background, notices::explain);
        refresh = new DerivedStateRefresh(session, background, notices);
        composer = new ScreenComposer(session, notices, liveSearch, background);
    }

    /** Says that there is a front end, so that the caret is kept in sight from now on. Any thread may call this. */
    public void attach() {
        attached = true;
    }

    /** Loading every command takes a tenth of a second, so until this is called a screen shows all as available. */
    public void loadCommands() {
        composer.loadCommands();
    }

    void allowCounting() {
        composer.allowCounting();
    }

    /** Performs a job, journals it and settles. Each step is guarded by itself, so a fault in one does not skip the journal. */
    public void serve(Job job) {
        if (job.isInput()) {
            guarded(this::noteInput);
        }
        perform(job);
        served += job.isInput() ? 1 : 0;
        guarded(this::journal);
        settle();
    }

    /** The screen as things stand. Composing it changes nothing that a command could notice. */
    public Screen compose(@Nullable Prompt<?> prompt) {
        Screen screen = composer.compose(served, prompt);
        // A panel that could not be drawn has been closed.
        noteFocus();
        return screen;
    }

    private void noteInput() {
        notices.inputArrived();
        liveSearch.stopSeeking();
        tellEach(feature -> feature.inputArrived(session));
    }

    /** Runs a job's action and no more, as is done for view-only jobs in the middle of a command. */
    void perform(Job job) {
        try {
            if (job.kind() == Job.Kind.VIEW_ONLY) {
                session.forDisplay(() -> job.action().accept(session));
            } else {
                job.action().accept(session);
            }
        } catch (RuntimeException | Error e) {
            notices.failed(e);
            if (attached && !(e instanceof Cancelled)) {
                guarded(this::beep);
            }
        }
    }

    private void beep() {
        if (session.settingsOf(session.document()).get(InterfaceSetting.BEEP_ON_ERROR)) {
            session.dialogue().request(Request.BEEP);
        }
    }

    private void journal() {
        Journals journals = session.setup().journals();
        if (journals != null) {
            journals.note(session.workspace().documents(), session::wantsJournal);
            if (session.isEnded()) {
                journals.close();
            }
        }
    }

    /** Brings up to date all that follows from a job. It is done whether or not a screen is drawn next. */
    void settle() {
        session.forDisplay(() -> {
            session.workspace().noteVisit();
            guarded(() -> refresh.update(inputWaiting.getAsBoolean()));
            if (attached && !session.isEnded()) {
                // Bringing the caret into sight may mean measuring a very long line, so it is part of what Esc stops.
                for (Pane pane : session.workspace().panes()) {
                    guarded(() -> pane.view().viewport(session.geometry(pane.view())));
                }
            }
            tellEach(feature -> feature.afterJob(session, background));
            noteFocus();
        });
    }

    private void noteFocus() {
        inPanel = session.workspace().panel().model().isPresent()
                && session.workspace().panel().isFocused();
        inPopup = session.workspace().view().popup().filter(Popup::isList).isPresent();
    }

    /** Whether the panel had the keyboard after the last job. Any thread may ask. */
    boolean isInPanel() {
        return inPanel;
    }

    /** Whether a popup list had the keyboard after the last job. Any thread may ask. */
    boolean isInPopup() {
        return inPopup;
    }

    Notices notices() {
        return notices;
    }

    LiveSearch liveSearch() {
        return liveSearch;
    }

    /** Tells each feature of an event, though an earlier one may fail at it. */
    void tellEach(Consumer<Feature> event) {
        for (Feature feature : session.setup().registry().features()) {
            try {
                event.accept(feature);
            } catch (RuntimeException | Error e) {
                notices.failed(e);
            }
        }
    }

    void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            notices.failed(e);
        }
    }
}
