package stet.macro.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stet.commands.file.OpenCommands;
import stet.commands.typing.TypingCommands;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.view.View;
import stet.core.workspace.SearchState;
import stet.macro.boxer.BoxerFunctions;
import stet.macro.play.Macro;
import stet.macro.play.StetScript;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Writes down the commands that the user runs, and holds the macro that Play Macro plays. */
final class Recorder implements Session.Observer {
    private static final Set<String> LEFT_OUT = Set.of(
            "record-macro",
            "pause-recording",
            "play-macro",
            "repeat-macro",
            "save-macro",
            "macro-panel",
            "panel",
            "help",
            "exit");
    private static final Set<String> REPEATING = Set.of("repeat-last", "for-each-document");
    private static final Set<String> CHOOSING_FILES = Set.of("open", "save-as", "save-copy", "insert-file");

    private final Session session;
    private final List<Invocation> steps = new ArrayList<>();
    private List<String> lines = List.of();
    private @Nullable Macro current;
    private @Nullable View source;
    private List<String> filesBefore = List.of();
    private @Nullable Selection afterLastStep;
    private boolean barWasOpen;

    private Recorder(Session session) {
        this.session = session;
    }

    static Recorder of(Session session) {
        return session.part(Recorder.class, Recorder::new);
    }

    boolean isOn() {
        return session.observer() == this || isPaused();
    }

    boolean isPaused() {
        return MacroActivity.of(session) == MacroActivity.PAUSED;
    }

    /** With a view of a macro's source, each step is also written at its caret. */
    void start(@Nullable View into) {
        steps.clear();
        source = into;
        afterLastStep = session.view().selection();
        pause(false);
    }

    void pause(boolean paused) {
        session.setObserver(paused ? Session.Observer.NONE : this);
        (paused ? MacroActivity.PAUSED : MacroActivity.RECORDING).begin(session);
    }

    /** Stops recording, and returns the number of steps. If there are none, the previous macro is kept. */
    int stop() {
        noteLiveSearch();
        session.setObserver(Session.Observer.NONE);
        MacroActivity.NONE.begin(session);
        if (!steps.isEmpty()) {
            hold(
                    new StetScript(steps.stream()
                            .map(step -> new StetScript.Step(step, ""))
                            .toList()),
                    steps.stream().map(Invocation::toString).toList());
        }
        return steps.size();
    }

    /** Makes a macro the one that Play Macro plays. {@code written} has its lines, if it is a script of commands. */
    void hold(Macro macro, List<String> written) {
        current = macro;
        lines = written;
    }

    Optional<Macro> current() {
        return Optional.ofNullable(current);
    }

    List<String> lines() {
        return lines;
    }

    @Override
    public void before(Invocation invocation) {
        filesBefore = session.promptHistory().of("file");
        barWasOpen = session.searchState().bar() != SearchState.Bar.CLOSED;
        if (invocation.command().name().equals("find-next") && hasLiveMatch()) {
            // Typing in the find bar and then pressing Enter is one search. Recorded as two, it would skip every other
            // match.
            session.view()
                    .select(Range.caret(session.view().selection().primary().from()));
        }
        noteLiveSearch();
    }

    /** The find bar selects a match as one types, without any command. */
    private boolean hasLiveMatch() {
        Selection now = session.view().selection();
        return session.searchState().bar() != SearchState.Bar.CLOSED && !now.isEmpty() && !now.equals(afterLastStep);
    }

    private void noteLiveSearch() {
        if (hasLiveMatch()) {
            add(search(Arguments.NONE));
        }
        afterLastStep = session.view().selection();
    }

    /** A search by its text, so that the macro does not depend on the last one. */
    private Invocation search(Arguments more) {
        Map<String, String> given = new LinkedHashMap<>(
                session.searchState().asArguments().and(more).written());
        given.put("missing", "stop");
        return new Invocation(session.setup().registry().named("find"), new Arguments(given));
    }

    @Override
    public void ran(Invocation invocation, long times) {
        afterLastStep = session.view().selection();
        Command command = invocation.command();
        String name = command.name();
        Arguments arguments = invocation.arguments();
        boolean repeats = REPEATING.contains(name)
                || (name.equals("repeat") && arguments.written().containsKey("command"));
        boolean onlyBar = (name.equals("escape") && barWasOpen)
                || ((name.equals("find") || name.equals("replace"))
                        && arguments.written().isEmpty());
        if (LEFT_OUT.contains(name)
                || onlyBar
                || (command.leadsToOthers() && !repeats)
                || command.params().stream().anyMatch(param -> param.kind() == Param.Kind.SECRET)) {
            return;
        }
        Invocation step = invocation;
        if (name.equals("find-next") || name.equals("find-previous")) {
            step = search(new Arguments(Map.of("backward", "" + name.equals("find-previous"))).and(arguments));
        } else if (CHOOSING_FILES.contains(name)
                && !session.promptHistory().of("file").equals(filesBefore)) {
            step = new Invocation(
                    command,
                    arguments.with(
                            OpenCommands.PATH,
                            session.promptHistory().of("file").get(0)));
        }
        add(
                times == 1
                        ? step
                        : session.setup()
                                .registry()
                                .parse(CommandCall.of("repeat")
                                        .with("times", times)
                                        .with("command", step.toString())
                                        .toString()));
    }

    private void add(Invocation given) {
        Invocation step = withoutDefaults(given);
        if (source != null
                && source.document() != session.document()
                && session.workspace().documents().contains(source.document())) {
            boolean boxer = !Dialect.of(source.document().name()).equals(Optional.of(Dialect.STET));
            long caret = source.selection().primary().head();
            Text line = Text.of((boxer ? "    " + BoxerFunctions.sourceFor(step) : step)
                    + source.document().format().lineEnd().string());
            if (session.document().isConfidential()) {
                TextTransfer.confide(session, source.document());
            }
            source.edit(Change.of(caret, caret, line), Selection.caret(caret + line.length()));
        }
        int last = steps.size() - 1;
        if (last >= 0 && isPlainTyping(steps.get(last)) && isPlainTyping(step)) {
            String both = steps.get(last).arguments().get(TypingCommands.TEXT)
                    + step.arguments().get(TypingCommands.TEXT);
            steps.set(last, new Invocation(TypingCommands.TYPE, Arguments.NONE.with(TypingCommands.TEXT, both)));
        } else {
            steps.add(step);
        }
    }

    /**
     * Whether a step types only letters, digits and spaces, and so can be merged with its neighbours. Brackets and
     * quotes stay separate steps, since a language may react to each.
     */
    private static boolean isPlainTyping(Invocation step) {
        return step.command() == TypingCommands.TYPE
                && step.arguments()
                        .get(TypingCommands.TEXT)
                        .chars()
                        .allMatch(c -> c == ' ' || Character.isLetterOrDigit(c));
    }

    /**
     * Drops the arguments that equal their defaults, since a form supplies every field. A parameter that is a setting
     * is kept, as leaving it out would mean the setting's value at playback.
     */
    private static Invocation withoutDefaults(Invocation step) {
        Map<String, String> kept = new LinkedHashMap<>();
        for (Param<?> param : step.command().params()) {
            String value = step.arguments().written().get(param.name());
            if (value != null && (param.isSetting() || !param.fallback().equals(Optional.of(value)))) {
                kept.put(param.name(), value);
            }
        }
        return kept.isEmpty() ? step : new Invocation(step.command(), new Arguments(kept));
    }
}
