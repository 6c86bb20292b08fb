package stet.core.loop;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.Strings;
import stet.core.command.Access;
import stet.core.command.Background;
import stet.core.command.ErrorLog;
import stet.core.command.Feature;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.journal.Journals;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.core.param.CommandLine;
import stet.core.param.Names;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.CaretSetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;
import stet.core.settings.ToolSetting;
import stet.core.view.Popup;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Workspace;
import stet.text.search.Query;
import stet.text.search.SearchSyntax;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;

/**
 * Runs a session on a thread of its own, so that a command is plain blocking code and a front end never waits for one.
 * The public methods may be called from any thread.
 */
public final class EditorLoop {

    private static final long LONGEST_UNDRAWN_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

    private static final int FIRST_SCREEN_MILLIS = 250;

    private static final int LONGEST_FIELD = 100_000;

    private final Inbox inbox = new Inbox();
    private final Chords chords = new Chords(this);
    private final Background background = new Background(
            action -> postViewOnly(session -> action.run()), action -> postIdle(session -> action.run()));
    private final BusyIndicator busy = new BusyIndicator(background, this::showActivity);

    private final Session session;
    private final Notices notices;
    private final LoopDialogue dialogue;
    private final LiveSearch liveSearch;
    private final ScreenComposer composer;
    private final DerivedStateRefresh refresh;
    private volatile @Nullable FrontEnd frontEnd;

    private volatile Consumer<Session> afterFirstScreen = unused -> {};
    private volatile boolean inPanel;
    private volatile boolean inPopup;
    private long served;
    private long drawn;

    public EditorLoop(Setup setup, Settings settings, Clipboard.Shared clipboard, ErrorLog log) {
        notices = new Notices(log);
        dialogue = new LoopDialogue(new DialogueHost(), inbox, busy, notices, background);
        session = new Session(
                setup, settings, Workspace.blank(StorageSetting.formatOfNew(settings)), clipboard, dialogue);
        liveSearch = new LiveSearch(session.searchState(), background);
        refresh = new DerivedStateRefresh(session, background, notices);
        composer = new ScreenComposer(session, notices, liveSearch, background, log);
        Daemon.start("editor", this::loop);
    }

    /** Starts sending screens. Input may be posted before, so that files open while a front end starts. */
    public void attach(FrontEnd attached) {
        frontEnd = attached;
        // Files that open quickly are in the first screen. A blank one before it would only hold them up.
        postIdle(session -> {});
        Future<?> unused = background.later(FIRST_SCREEN_MILLIS, () -> {});
    }

    /** Makes a screen that nobody sees, which loads the classes for the real one while a front end gets ready. */
    public void warmUp() {
        postViewOnly(unused -> composer.compose(served, null));
    }

    public Names names() {
        return session.names();
    }

    public Setup setup() {
        return session.setup();
    }

    /** Carries out an input, after those before it. If a prompt is open, this dismisses it. */
    public void post(Consumer<Session> input) {
        inbox.add(new Inbox.Job(input, Inbox.Kind.INPUT));
    }

    /** Runs a command line that the user has chosen by a key, a menu or a click. */
    public void run(String line) {
        post(unused -> {
            String chosen = line;
            for (Feature feature : setup().registry().features()) {
                chosen = feature.redirect(session, chosen);
            }
            session.run(chosen);
        });
    }

    public void run(CommandCall call) {
        run(call.toString());
    }

    /** Shows the manual's entry for a command line. */
    public void explain(String line) {
        run(CommandCall.of("help").with("topic", line));
    }

    /** Follows the drag of the divider before a pane. */
    public void dragDivider(int pane, double share) {
        postViewOnly(unused -> session.tellFeatures(feature -> feature.dividerDragged(session, pane, share)));
    }

    /** Takes files that were dropped on the window. */
    public void drop(List<Path> files) {
        post(unused -> DroppedFiles.take(session, files));
    }

    /** Carries out something that changes no text, even while a command is waiting. */
    public void postViewOnly(Consumer<Session> action) {
        inbox.add(new Inbox.Job(action, Inbox.Kind.VIEW_ONLY));
    }

    /** Says that the user has turned to another program. */
    public void focusLost() {
        postIdle(unused -> session.tellFeatures(feature -> feature.focusLost(session)));
    }

    /** Carries out something between commands, without dismissing a prompt. */
    public void postIdle(Consumer<Session> action) {
        inbox.add(new Inbox.Job(action, Inbox.Kind.IDLE));
    }

    /** Runs what a key is bound to. Returns false if it is bound to nothing. */
    public boolean press(Key key) {
        // A character is known only once it has been typed, whatever keys make it.
        if (dialogue.openPrompt() instanceof Prompt.Keystroke) {
            return !key.types() && answersKeystroke(new Prompt.Press(key, ""));
        }
        if (chords.isUnderWay()) {
            return !key.types() && chords.take(key);
        }
        Optional<String> own = inPanel
                ? setup().keymap().commandInPanel(key)
                : inPopup ? setup().keymap().commandInPopup(key) : Optional.empty();
        own.ifPresent(this::run);
        return own.isPresent() || (!(inPanel && isForFields(key)) && pressInText(key)) || pressAny(key);
    }

    /** Gives a key that has no line of its own to a keymap that takes all. */
    private boolean pressAny(Key key) {
        Optional<String> line = setup().keymap()
                .commandFor(Keymap.ANY)
                .filter(any -> !key.types()
                        && (!inPanel || key.isCommanding())
                        && !setup().controls().yieldsToMenu(key));
        line.ifPresent(any -> run(CommandCall.parse(any).with("keys", key)));
        return line.isPresent();
    }

    /** The key that stops long work. Where Esc starts other keys, it is Ctrl+G. */
    public Key stopKey() {
        return Key.parse(setup().keymap().bindsEveryKey() ? "ctrl+g" : "escape");
    }

    boolean answersKeystroke(Prompt.Press press) {
        if (dialogue.openPrompt() instanceof Prompt.Keystroke prompt) {
            answer(prompt, press);
            return true;
        }
        return false;
    }

    private boolean pressInText(Key key) {
        if (setup().controls().yieldsToMenu(key)) {
            return false;
        }
        if (chords.take(key)) {
            return true;
        }
        Optional<String> line = setup().keymap().commandFor(key);
        if (line.equals(Optional.of("escape"))) {
            dismissNotice();
        }
        line.ifPresent(this::run);
        return line.isPresent();
    }

    /** The same from a field of the find bar, where undo takes back typing there before it touches the document. */
    public boolean pressInField(Key key) {
        if (chords.isUnderWay()) {
            return chords.take(key);
        }
        if (setup().keymap().bindsEveryKey()
                && (key.equals(stopKey()) || key.name().equals("escape"))) {
            run("escape");
            return true;
        }
        String line = setup().keymap().commandFor(key).orElse("");
        if (!line.equals("undo")) {
            // The fields have no redo of their own.
            return (line.equals("redo") || !isForFields(key)) && pressInText(key);
        }
        post(unused -> {
            if (!session.searchState().undoTyping()) {
                session.run("undo");
            }
        });
        return true;
    }

    public void type(String text) {
        if (chords.isUnderWay()) {
            chords.take(Key.typing(text));
            return;
        }
        enter(text, CommandCall.parse(setup().keymap().commandFor(Keymap.TYPING).orElse("type")));
    }

    private void enter(String text, CommandCall inText) {
        if (answersKeystroke(Prompt.Press.typing(text))) {
            return;
        }
        post(unused -> {
            if (session.workspace().panel().isFocused()) {
                session.workspace().panel().type(text);
            } else if (!session.offerFeatures(feature -> feature.typed(session, text))) {
                session.run(inText.with("text", text));
            }
        });
    }

    /** Pastes text that a terminal has sent. */
    public void paste(String text) {
        enter(text, CommandCall.of("paste"));
    }

    /** The start of what was last copied, for pasting into a field. */
    public String shortClip() {
        return session.clipboard().own().start(LONGEST_FIELD);
    }

    /** Whether a key edits or moves, and so should not reach the document while a field has the focus. */
    private boolean isForFields(Key key) {
        return setup().keymap()
                .commandFor(key)
                .flatMap(line -> setup().registry().find(new CommandLine(line).name()))
                .filter(command -> command.access() == Access.TEXT)
                .isPresent();
    }

    /** Takes what the find bar's fields now hold. */
    public void editSearch(Query typed, String replacement) {
        post(unused -> {
            SearchSyntax syntax = typed.regex()
                    ? session.settingsOf(session.document()).get(ToolSetting.SEARCH_SYNTAX)
                    : SearchSyntax.USUAL;
            Query query = typed.with(new Query.Extras(syntax, false, false, false, false))
                    .asHexIf(session.mode().searchesBytes(session.view()));
            session.searchState().noteTyping(query, replacement);
            session.searchState().setReplacement(replacement);
            if (!query.equals(session.searchState().query())) {
                liveSearch.edited(
                        query,
                        session.view(),
                        session.settingsOf(session.document()).get(CaretSetting.WRAP_SEARCH));
                session.tellFeatures(feature -> feature.queryEdited(session));
            }
        });
    }

    /** Runs a command with what the find bar holds as its arguments. */
    public void runWithSearch(String command) {
        post(unused -> session.run(new Invocation(
                setup().registry().named(command), session.searchState().asArguments())));
    }

    /** Answers a prompt, or with null dismisses it. */
    public <A> void answer(Prompt<A> prompt, @Nullable A answer) {
        dialogue.answer(prompt, answer);
    }

    public void dismissNotice() {
        postViewOnly(unused -> notices.dismiss());
    }

    /** Says that a key does nothing. */
    public void remarkUnbound(Key key) {
        postViewOnly(unused -> notices.say(
                Strings.MESSAGES.get(
                        "key.unbound", key.label(), setup().keymap().labelFor("palette")),
                false));
    }

    /** Shows a fault that a front end met. */
    public void report(Throwable fault) {
        postViewOnly(unused -> notices.failed(fault));
    }

    /** Sets something to be done that must not hold up the first screen. Call it before attaching a front end. */
    public void afterFirstScreen(Consumer<Session> action) {
        afterFirstScreen = action;
    }

    /** Lets background work begin. Until the first screen is drawn it would only slow that down. */
    public void firstScreenDrawn() {
        postViewOnly(unused -> composer.allowCounting());
        postIdle(unused -> {
            composer.loadCommands();

            Optional.ofNullable(setup().journals()).ifPresent(journals -> journals.start(this::report));
            session.refreshFeatures();
            afterFirstScreen.accept(session);
            tellEach(feature -> feature.started(session, background));
        });
    }

    /**
     * Whether a screen shows the outcome of every input so far. Until it does, a front end holds keys back, since the
     * next screen may open a prompt that they are meant for.
     */
    public boolean isCurrent(Screen screen) {
        Prompt<?> prompt = screen.prompt();
        return prompt == null
                ? screen.served() == inbox.inputs() && dialogue.openPrompt() == null
                : dialogue.awaits(prompt);
    }

    /** Stops the running command if it has been running for long enough to notice. Returns whether it has. */
    public boolean cancel() {
        return busy.cancel();
    }

    /** Asks to exit. A running command is stopped first, unless it is saving. */
    public void leave() {
        if (!dialogue.isWriting()) {
            busy.cancel();
        }
        run("exit");
    }

    private void showActivity(Optional<Activity> activity) {
        FrontEnd attached = frontEnd;
        if (attached != null) {
            attached.busy(activity.map(now -> new Activity(
                    Strings.MESSAGES.get("esc-stops", now.label(), stopKey().label()), now.fraction())));
        }
    }

    /** Each step is guarded by itself, so that no fault keeps the journal from being told or the user from an answer. */
    private void loop() {
        while (!session.isEnded()) {
            guarded(() -> serve(inbox.take()));
        }
        liveSearch.stop();

        background.stop();
    }

    private void serve(Inbox.Job job) {
        guarded(() -> prepareFor(job));
        guarded(() -> perform(job));
        served += job.input() ? 1 : 0;
        guarded(this::journal);
        settle();
        if (inbox.isEmpty() || session.isEnded() || System.nanoTime() - drawn > LONGEST_UNDRAWN_NANOS) {
            guarded(this::publish);
        }
        busy.end();
    }

    /** Brings up to date all that follows from a job. It is done whether or not a screen is drawn next. */
    private void settle() {
        session.forDisplay(() -> {
            session.workspace().noteVisit();
            guarded(() -> refresh.update(inbox.hasInput()));
            if (frontEnd != null && !session.isEnded()) {
                // Bringing the caret into sight may mean measuring a very long line, so it is part of what Esc stops.
                guarded(() -> session.view().viewport(session.geometry()));
            }
            tellEach(feature -> feature.afterJob(session, background));
        });
    }

    private void prepareFor(Inbox.Job job) {
        busy.begin();
        if (job.input()) {
            notices.inputArrived();
            liveSearch.stopSeeking();
            tellEach(feature -> feature.inputArrived(session));
        }
    }

    /** Tells each feature of an event, though an earlier one may fail at it. */
    private void tellEach(Consumer<Feature> event) {
        for (Feature feature : setup().registry().features()) {
            try {
                event.accept(feature);
            } catch (RuntimeException | Error e) {
                notices.failed(e);
            }
        }
    }

    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            notices.failed(e);
        }
    }

    private void journal() {
        Journals journals = setup().journals();
        if (journals != null) {
            journals.note(session.workspace().documents(), session::wantsJournal);
            if (session.isEnded()) {
                journals.close();
            }
        }
    }

    private void perform(Inbox.Job job) {
        try {
            if (job.kind() == Inbox.Kind.VIEW_ONLY) {
                session.forDisplay(() -> job.action().accept(session));
            } else {
                job.action().accept(session);
            }
        } catch (RuntimeException | Error e) {
            notices.failed(e);
            if (frontEnd != null
                    && !(e instanceof Cancelled)
                    && session.settingsOf(session.document()).get(InterfaceSetting.BEEP_ON_ERROR)) {
                dialogue.request(Request.BEEP);
            }
        }
    }

    private void publish() {
        FrontEnd attached = frontEnd;
        if (attached != null) {
            Screen screen = composer.compose(served, dialogue.openPrompt());
            inPanel = screen.isInPanel();
            inPopup = session.workspace().view().popup().filter(Popup::isList).isPresent();
            attached.show(screen);
            drawn = System.nanoTime();
        }
    }

    private final class DialogueHost implements LoopDialogue.Host {
        @Override
        public void publish() {
            settle();
            EditorLoop.this.publish();
        }

        @Override
        public void serveViewJobsUntil(BooleanSupplier done) {
            for (List<Inbox.Job> viewJobs = inbox.takeViewJobsUntil(done);
                    !viewJobs.isEmpty();
                    viewJobs = inbox.takeViewJobsUntil(done)) {
                viewJobs.forEach(EditorLoop.this::perform);
                guarded(this::publish);
            }
        }

        @Override
        public void post(Runnable action) {
            postIdle(unused -> action.run());
        }

        @Override
        public void request(Request request) {
            requireNonNull(frontEnd).request(request);
        }
    }
}
