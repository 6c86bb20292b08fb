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
import stet.core.command.ErrorLog;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.param.CommandCall;
import stet.core.param.Names;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Workspace;
import stet.text.work.Daemon;

/**
 * Runs a session on a thread of its own, so that a command is plain blocking code and a front end never waits for one.
 * The public methods may be called from any thread.
 */
public final class EditorLoop implements JobQueue {

    private static final long LONGEST_UNDRAWN_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

    private static final int FIRST_SCREEN_MILLIS = 250;

    private static final int LONGEST_FIELD = 100_000;

    private final Inbox inbox = new Inbox();
    private final BackgroundThreads background = new BackgroundThreads(
            action -> postViewOnly(session -> action.run()), action -> postIdle(session -> action.run()));
    private final BusyIndicator busy = new BusyIndicator(background, this::showActivity);

    private final Session session;
    private final Notices notices;
    private final LoopDialogue dialogue;
    private final JobRunner runner;
    private final KeyRouter keys;
    private volatile @Nullable FrontEnd frontEnd;

    private volatile Consumer<Session> afterFirstScreen = unused -> {};
    private long drawn;

    public EditorLoop(Setup setup, Settings settings, Clipboard.Shared clipboard, ErrorLog log) {
        notices = Notices.loggingTo(log);
        dialogue = new LoopDialogue(new DialogueHost(), inbox, busy, notices, background);
        session = new Session(
                setup, settings, Workspace.blank(StorageSetting.formatOfNew(settings)), clipboard, dialogue);
        runner = new JobRunner(session, background, notices, inbox::hasInput);
        keys = new KeyRouter(this, runner);
        Daemon.start("editor", this::loop);
    }

    /** Starts sending screens. Input may be posted before, so that files open while a front end starts. */
    public void attach(FrontEnd attached) {
        frontEnd = attached;
        runner.attach();
        // Files that open quickly are in the first screen. A blank one before it would only hold them up.
        postIdle(session -> {});
        Future<?> unused = background.later(FIRST_SCREEN_MILLIS, () -> {});
    }

    /** Makes a screen that nobody sees, which loads the classes for the real one while a front end gets ready. */
    public void warmUp() {
        postViewOnly(unused -> runner.compose(null));
    }

    public Names names() {
        return session.names();
    }

    @Override
    public Setup setup() {
        return session.setup();
    }

    public KeyRouter keys() {
        return keys;
    }

    public FindBarInput findBar() {
        return new FindBarInput(this, runner);
    }

    @Override
    public void add(Job job) {
        inbox.add(job);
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

    /** Says that the user has turned to another program. */
    public void focusLost() {
        postIdle(unused -> session.tellFeatures(feature -> feature.focusLost(session)));
    }

    @Override
    public boolean awaitsKeystroke() {
        return dialogue.openPrompt() instanceof Prompt.Keystroke;
    }

    @Override
    public boolean answersKeystroke(Prompt.Press press) {
        if (dialogue.openPrompt() instanceof Prompt.Keystroke prompt) {
            answer(prompt, press);
            return true;
        }
        return false;
    }

    /** The start of what was last copied, for pasting into a field. */
    public String shortClip() {
        return session.clipboard().own().start(LONGEST_FIELD);
    }

    /** Answers a prompt, or with null dismisses it. */
    public <A> void answer(Prompt<A> prompt, @Nullable A answer) {
        dialogue.answer(prompt, answer);
    }

    public void dismissNotice() {
        postViewOnly(unused -> notices.dismiss());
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
        postViewOnly(unused -> runner.allowCounting());
        postIdle(unused -> {
            runner.loadCommands();
            Optional.ofNullable(setup().journals()).ifPresent(journals -> journals.start(this::report));
            session.refreshFeatures();
            afterFirstScreen.accept(session);
            runner.tellEach(feature -> feature.started(session, background));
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
                    Strings.MESSAGES.get(
                            "esc-stops", now.label(), keys.stopKey().label()),
                    now.fraction())));
        }
    }

    private void loop() {
        while (!session.isEnded()) {
            runner.guarded(() -> serve(inbox.take()));
        }
        runner.liveSearch().stop();
        background.stop();
    }

    /** Serves a job. While more are waiting, it draws only often enough to look alive. */
    private void serve(Job job) {
        runner.guarded(busy::begin);
        runner.serve(job);
        if (inbox.isEmpty() || session.isEnded() || System.nanoTime() - drawn > LONGEST_UNDRAWN_NANOS) {
            runner.guarded(this::publish);
        }
        busy.end();
    }

    private void publish() {
        FrontEnd attached = frontEnd;
        if (attached != null) {
            attached.show(runner.compose(dialogue.openPrompt()));
            drawn = System.nanoTime();
        }
    }

    private final class DialogueHost implements LoopDialogue.Host {
        @Override
        public void publish() {
            runner.settle();
            EditorLoop.this.publish();
        }

        @Override
        public void serveViewJobsUntil(BooleanSupplier done) {
            for (List<Job> viewJobs = inbox.takeViewJobsUntil(done);
                    !viewJobs.isEmpty();
                    viewJobs = inbox.takeViewJobsUntil(done)) {
                viewJobs.forEach(runner::perform);
                runner.guarded(this::publish);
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
