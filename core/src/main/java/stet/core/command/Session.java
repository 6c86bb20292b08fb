package stet.core.command;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.document.DerivedState;
import stet.core.document.Document;
import stet.core.document.Provenance;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Names;
import stet.core.param.Param;
import stet.core.prompt.Dialogue;
import stet.core.prompt.Form;
import stet.core.prompt.PromptHistory;
import stet.core.render.ViewLayout;
import stet.core.settings.EditSetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.ProjectSettings;
import stet.core.settings.SettingTable;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.workspace.Clip;
import stet.core.workspace.Clipboard;
import stet.core.workspace.SearchState;
import stet.core.workspace.Workspace;
import stet.text.file.ChangeWriter;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** The editor's state, and the one way that commands are run on it. It belongs to one thread. */
public final class Session {

    /** Is told of each command that the user runs, and not of those that it runs in turn. */
    public interface Observer {
        Observer NONE = new Observer() {};

        default void before(Invocation invocation) {}

        default void ran(Invocation invocation, long times) {}
    }

    /** A view that stands in for the active one, for as long as no other is shown and its document is open. */
    private record Target(View view, long activations) {
        boolean holds(Workspace workspace) {
            return workspace.activations() == activations && !view.isDisposed();
        }
    }

    private final Setup setup;
    private final Workspace workspace;
    private final Clipboard clipboard;
    private Dialogue dialogue;
    private final PromptHistory promptHistory = new PromptHistory();
    private final SearchState searchState =
            new SearchState(promptHistory, this::expandCarets, text -> TextTransfer.sought(this, text));

    private final DerivedStates derivedStates = new DerivedStates(this::dialogue);
    private final Repetition repetition = new Repetition();
    private final InputModes modes = new InputModes();
    private final RestrictedMode restrictedMode = new RestrictedMode();
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private Settings usersSettings;
    private ProjectSettings projectsSettings = ProjectSettings.NONE;

    /** The user's, overridden by the project's. */
    private Settings settings;

    /** The same for a file that the project's settings do not cover. */
    private Settings settingsElsewhere;

    private @Nullable Target target;
    private boolean ended;
    private boolean skipping;
    private Observer observer = Observer.NONE;

    /** How many commands are running that do more than lead to others. */
    private int running;

    private boolean playing;

    /** Whether commands join the undo step of the one that runs them. */
    private boolean joining;

    public Session(Setup setup, Settings settings, Workspace workspace, Clipboard.Shared clipboard, Dialogue dialogue) {
        this.setup = setup;
        this.settings = settings;
        this.settingsElsewhere = settings;
        this.usersSettings = settings;
        this.workspace = workspace;
        this.clipboard = new Clipboard(clipboard, setup.memory());
        this.dialogue = dialogue;
        workspace.setCloseListener(document -> tellFeatures(feature -> feature.closed(this, document)));
        workspace.setChangeListener(
                (document, change) -> tellFeatures(feature -> feature.changed(this, document, change)));
        limitSnapshots();
    }

    public void run(String line) {
        run(setup.registry().parse(line));
    }

    public void run(CommandCall call) {
        run(setup.registry().bind(call));
    }

    /** Runs a command as one undo step, first asking for what it lacks. If it fails, the text is as it was. */
    public void run(Invocation invocation) {
        Command command = invocation.command();
        restrictedMode.check(invocation);
        workspace.noteVisit();
        Optional<Command> other =
                invocation.arguments().written().isEmpty() ? mode().inPlaceOfBare(command) : Optional.empty();
        if (other.isPresent()) {
            run(other.get().call());
            return;
        }
        Optional<Arguments> arguments = command.needsMore(invocation.arguments()) && dialogue.isInteractive()
                ? ask(command, invocation.arguments())
                : Optional.of(invocation.requireComplete().arguments());
        if (arguments.isEmpty()) {
            return;
        }
        Invocation complete = new Invocation(command, arguments.get());
        Document start = document();
        long caret = view().selection().primary().head();
        Text text = start.text();
        long times = command.leadsToOthers() ? 1 : repetition.times();
        repetition.setTimes(command.leadsToOthers() ? repetition.times() : 1);
        boolean observed = running == 0;
        if (observed) {
            observer.before(complete);
        }
        running += command.leadsToOthers() ? 0 : 1;
        try {
            repeat(List.of(complete), times);
        } catch (RuntimeException | Error e) {
            if (!joining) {
                document().rollBack().ifPresent(view()::select);
                workspace.documents().forEach(Document::rollBack);
            }
            throw e;
        } finally {
            running -= command.leadsToOthers() ? 0 : 1;
        }
        if (observed) {
            observer.ran(complete, times);
        }
        if (joining) {
            return;
        }
        repetition.ran(complete, !command.leadsToOthers() && start.isChanging() && start.text() != text);
        if (command.jumps()
                && dialogue.isInteractive()
                && start.text() == text
                && (document() != start || view().selection().primary().head() != caret)) {
            workspace.jumps().leave(start, caret);
        }
        for (Document document : workspace.documents()) {
            document.commit(command.isUndoneInRuns() ? command.name() : null, settings.get(EditSetting.UNDO_LIMIT));
        }
    }

    /**
     * Runs a macro's commands within the undo step of the command that asks.
     *
     * @param through stands between them and the user
     * @param undoes whether any of them undoes, for which they must stay separate steps until the end
     */
    public void play(Dialogue through, boolean undoes, Runnable commands) {
        Dialogue outer = dialogue;
        boolean wasPlaying = playing;
        boolean wasJoining = joining;
        List<Runnable> rejoins = new ArrayList<>();
        if (undoes) {
            for (Document document : workspace.documents()) {
                rejoins.add(document.splitSteps(document == document() ? view().selection() : Selection.caret(0)));
            }
        }
        dialogue = through;
        playing = true;
        joining = !undoes;
        running++;
        try {
            commands.run();
        } finally {
            running--;
            dialogue = outer;
            playing = wasPlaying;
            joining = wasJoining;
            rejoins.forEach(Runnable::run);
        }
    }

    public boolean isPlaying() {
        return playing;
    }

    public Observer observer() {
        return observer;
    }

    public void setObserver(Observer next) {
        observer = next;
    }

    /** Runs commands that lack nothing again and again, within the undo step of the command that asks. */
    public void repeat(List<Invocation> invocations, long times) {
        invocations.forEach(restrictedMode::check);
        for (long i = 0; i < times && !ended; i++) {
            if (i > 0) {
                dialogue.progress().advance(i, times);
            }
            for (Invocation invocation : invocations) {
                Command command = invocation.command();
                mode().actionFor(command).orElse(command.action()).run(this, invocation.arguments());
            }
        }
    }

    private String expandCarets(String text) {
        return java.util.regex.Pattern.compile("\\^[sc@]").matcher(text).replaceAll(found -> {
            Range range = view().selection().primary();
            Clip meant = found.group().equals("^s")
                    ? Clip.of(view().text().slice(range.from(), range.to()), Provenance.of(document()))
                    : found.group().equals("^c")
                            ? clipboard.get(settings().get(EditSetting.CLIPBOARD))
                            : Clip.of(Text.of("^"));
            return Matcher.quoteReplacement(
                    TextTransfer.quoted(this, meant, 1 << 20).replace("^", "^@"));
        });
    }

    public Repetition repetition() {
        return repetition;
    }

    public RestrictedMode restrictedMode() {
        return restrictedMode;
    }

    public InputModes modes() {
        return modes;
    }

    /** Shows a command's form, filled in with what is given, and runs nothing. */
    public Optional<Arguments> ask(Command command, Arguments given) {
        Arguments initial = command.suggested(this).and(given);
        List<Form.Field> fields = new ArrayList<>();
        for (Param<?> param : command.params()) {
            String value = initial.written()
                    .getOrDefault(param.name(), param.fallback().orElse(""));
            List<String> history = promptHistory.of(command.name() + " " + param.name());
            fields.add(new Form.Field(
                    param, names().label(command.name(), param), names().help(command.name(), param), value, history));
        }
        Optional<Arguments> answer = dialogue.ask(
                new Form(names().plainTitle(command.name()), names().help(command.name()), fields, command.name()));
        for (Param<?> param : command.params()) {
            answer.map(arguments -> arguments.written().get(param.name()))
                    .filter(value -> param.kind() != Param.Kind.SECRET
                            && param.kind() != Param.Kind.FLAG
                            && param.kind() != Param.Kind.CHOICE)
                    .ifPresent(value -> promptHistory.add(command.name() + " " + param.name(), value));
        }
        return answer;
    }

    public PromptHistory promptHistory() {
        return promptHistory;
    }

    public Setup setup() {
        return setup;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The view that commands act on: the one that {@link #on} has named, or else the active one. */
    public View view() {
        return target != null && target.holds(workspace) ? target.view() : workspace.view();
    }

    /**
     * Makes a document the target of whatever an action does, without bringing its tab to the front. {@link #view},
     * {@link #document} and {@link #settings} then mean that one, until the action itself shows a document or closes the target.
     */
    public void on(Document document, Runnable action) {
        Target outer = target;
        target = new Target(workspace.viewOf(document), workspace.activations());
        try {
            action.run();
        } finally {
            target = outer;
        }
    }

    /** Runs a command on a document that need not be the active one. */
    public void run(Document document, Invocation invocation) {
        on(document, () -> run(invocation));
    }

    public Document document() {
        return view().document();
    }

    /** The geometry of the active document as it is now. An edit makes it stale. */
    public Geometry geometry() {
        return geometry(view());
    }

    /** A view's geometry. It waits for the view's filter to be up to date, except {@linkplain #forDisplay for display}. */
    public Geometry geometry(View view) {
        view.filter()
                .filter(DerivedState::isStale)
                .ifPresent(filter -> derivedStates.await(filter, MESSAGES.get("find.working")));
        return modeOf(view).geometry(view, settingsOf(view.document()), dialogue.progress());
    }

    public ViewLayout layout(View view) {
        return modeOf(view).layout(view, geometry(view));
    }

    /** The mode of the target view. */
    public ViewMode mode() {
        return modeOf(view());
    }

    public ViewMode modeOf(View view) {
        return setup.registry().modeOf(view);
    }

    /**
     * Runs what only draws or scrolls, perhaps in the middle of a command. It sees the active view, whatever the command's
     * target is, and takes derived state as it is instead of waiting for it.
     */
    public void forDisplay(Runnable action) {
        Target outer = target;
        target = null;
        try {
            derivedStates.withoutWaiting(action);
        } finally {
            target = outer;
        }
    }

    public DerivedStates derivedStates() {
        return derivedStates;
    }

    /** A writer of large changes to the active document. */
    public ChangeWriter changeWriter() {
        return new ChangeWriter(view().text(), document().watchedOffsets(), setup.storage());
    }

    public Clipboard clipboard() {
        return clipboard;
    }

    public Dialogue dialogue() {
        return dialogue;
    }

    public SearchState searchState() {
        return searchState;
    }

    /** The settings of the target document. Code that no command runs names its document, with {@link #settingsOf}. */
    public Settings settings() {
        return settingsOf(document());
    }

    public Settings settingsOf(Document document) {
        Settings base = projectsSettings.covers(document.whole().path()) ? settings : settingsElsewhere;
        return document.ownSettings()
                .over(
                        base.differByLanguage()
                                ? base.forLanguage(languageSupport().languageOf(this, document))
                                : base);
    }

    public LanguageSupport languageSupport() {
        return setup.registry().languageSupport();
    }

    /** State that a subject keeps for the whole session, made when it is first asked for. */
    public <T> T part(Class<T> kind, Function<Session, T> maker) {
        Object part = parts.get(kind);
        if (part == null) {
            part = maker.apply(this);
            parts.put(kind, part);
        }
        return kind.cast(part);
    }

    /** Has every feature read the user's own files again. One that finds a fault there warns, and the others go on. */
    public void refreshFeatures() {
        tellFeatures(feature -> {
            try {
                feature.refresh(this);
            } catch (Failure e) {
                dialogue.warn(e.getMessage());
            }
        });
    }

    /** Passes an event to each feature in turn. */
    public void tellFeatures(Consumer<Feature> event) {
        for (Feature feature : setup.registry().features()) {
            event.accept(feature);
        }
    }

    /** Offers something to each feature in turn, until one takes it. Returns whether one did. */
    public boolean offerFeatures(Predicate<Feature> offer) {
        for (Feature feature : setup.registry().features()) {
            if (offer.test(feature)) {
                return true;
            }
        }
        return false;
    }

    public Names names() {
        return setup.registry().names();
    }

    public SettingTable settingTable() {
        return setup.registry().settings();
    }

    /** Changes a setting for all documents, and for the active one even if it had its own value. */
    public void set(Param<?> setting, String value) {
        setSettings(usersSettings.with(setting, value));
        document().ownSettings().drop(setting);
    }

    /** Changes a setting for the active document alone. */
    public void setHere(Param<?> setting, String value) {
        restrictedMode.checkChange(setting);
        document().ownSettings().set(document().ownSettings().get().with(setting, value));
    }

    /** The settings of documents that have none of their own. */
    public Settings generalSettings() {
        return settings;
    }

    public Settings usersSettings() {
        return usersSettings;
    }

    public Settings projectsSettings() {
        return projectsSettings.all();
    }

    /** Whether the project decides a setting for the active document. */
    public boolean isSetByProject(Param<?> setting) {
        return (projectsSettings.covers(document().whole().path())
                        ? projectsSettings.all()
                        : projectsSettings.elsewhere(settingTable()))
                .written()
                .containsKey(setting.name());
    }

    public void setSettings(Settings changed) {
        restrictedMode.checkChange(usersSettings, changed, settingTable());
        setLayers(changed, projectsSettings);
    }

    public void setProjectsSettings(ProjectSettings changed) {
        setLayers(usersSettings, changed);
    }

    private void setLayers(Settings users, ProjectSettings projects) {
        Settings old = settings;
        usersSettings = users;
        projectsSettings = projects;
        settings = projects.all().written().isEmpty() ? users : users.and(projects.all());
        settingsElsewhere = projects.folder() == null ? settings : users.and(projects.elsewhere(settingTable()));
        limitSnapshots();
        if (dialogue.isInteractive()
                && Stream.of(InterfaceSetting.KEYMAP, InterfaceSetting.UI_LANGUAGE, InterfaceSetting.MENU_LETTERS)
                        .anyMatch(setting -> !old.written(setting).equals(settings.written(setting)))) {
            InterfaceSetting.applyLanguage(settings, System.getenv());
            refreshFeatures();
        }
    }

    private void limitSnapshots() {
        if (dialogue.isInteractive()) {
            setup.storage().snapshots().enable(usersSettings.get(StorageSetting.SNAPSHOT_LIMIT) << 20);
        }
    }

    /** Whether typing replaces the character at the caret. */
    public boolean isOverwriting() {
        return mode().isOverwriting(this);
    }

    public void setOverwriting(boolean on) {
        mode().setOverwriting(this, on);
    }

    /** Asks whatever script is running to leave out its remaining steps. */
    public void skipRestOfScript() {
        skipping = true;
    }

    /** Whether a script was asked to leave out its steps, which then no longer holds. */
    public boolean takeSkipping() {
        boolean asked = skipping;
        skipping = false;
        return asked;
    }

    /** Whether a script should go on to its next step. */
    public boolean wantsMoreSteps() {
        return !skipping && !ended;
    }

    public boolean isEnded() {
        return ended;
    }

    public void end() {
        ended = true;
    }

    /**
     * Whether a document's unsaved work is to be journalled. That is for the user's settings and the document's own to
     * say: a project can turn it on, and never off.
     */
    public boolean wantsJournal(Document document) {
        if (document.isConfidential() && document.secret().isEmpty()) {
            return false;
        }
        return settingsOf(document).get(StorageSetting.RECOVERY)
                || usersSettings()
                        .forLanguage(languageSupport().languageOf(this, document))
                        .and(document.ownSettings().get())
                        .get(StorageSetting.RECOVERY);
    }
}
