package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import stet.commands.typing.TypingCommands;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.prompt.Prompt;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Functions;
import stet.macro.emacs.core.KeyInput;
import stet.macro.emacs.core.VerbCall;

/** Reads a command from the keys, with any count before it, and runs it. */
final class Dispatch {
    private static final long LARGEST_COUNT = 1_000_000_000;

    private final Emacs emacs;
    private boolean counted;
    private long count = 1;

    private Dispatch(Emacs emacs) {
        this.emacs = emacs;
    }

    /** Runs the command of a key, and then that of any key which a prompt has pushed back. */
    static void take(Emacs emacs, Prompt.Press press, long row, long column) {
        emacs.adopt();
        emacs.strokes.offer(press, row, column);
        emacs.beyond &= emacs.point() == emacs.edits.length();
        while (emacs.strokes.areLeft() && !emacs.session.isEnded()) {
            next(emacs);
        }
    }

    static void next(Emacs emacs) {
        new Dispatch(emacs).run();
        emacs.hook("cmdhook");
    }

    private void run() {
        emacs.strokes.beginCommand();
        KeyInput.Stroke stroke = emacs.strokes.next("");
        String key = emacs.strokes.completed(stroke, "");
        Optional<String> bound = emacs.bindings.commandFor(key);
        if (bound.equals(Optional.of("universal-argument")) || (bound.isEmpty() && key.matches("M-[-\\d]"))) {
            stroke = readCount(bound.isPresent() ? "" : key.substring(2));
            key = emacs.strokes.completed(stroke, MESSAGES.get("emacs.count", count) + " ");
            bound = emacs.bindings.commandFor(key);
        }
        if (key.startsWith("MS") && MouseVerbs.isLeftToStet(emacs, key)) {
            return;
        }
        VerbCall call = new VerbCall(emacs, counted, count, List.of(), true);
        if (bound.isPresent()) {
            boolean deletes =
                    bound.get().matches("delete-(next|previous)-character") && !counted && !emacs.edits.isPlainCaret();
            perform(deletes ? bound.get().contains("next") ? "delete" : "backspace" : bound.get(), call);
        } else if (key.equals(stroke.text())) {
            emacs.last = emacs.now;
            emacs.now = Emacs.Streak.NONE;
            String text = stroke.text();
            call.repeat(() -> InsertVerbs.type(emacs, text));
            record(new Invocation(TypingCommands.TYPE, Arguments.NONE.with(TypingCommands.TEXT, text)), count);
        } else {
            throw MESSAGES.failure("emacs.unbound", key);
        }
    }

    private void perform(String name, VerbCall call) {
        emacs.execute(name, call);
        if (emacs.now == Emacs.Streak.KILL) {
            emacs.session.clipboard().remember(emacs.kills.current());
        }
        if (!name.matches("set-encryption-key|execute-named-command|abort-command|exit-emacs")) {
            String answers = call.answers().stream()
                    .map(answer -> " \""
                            + answer.replace("~", "~~").replace("\"", "~\"").replace("\n", "~n") + '"')
                    .collect(Collectors.joining());
            record(
                    new Invocation(
                            EmacsCommands.RUN_LINE,
                            new Arguments(Map.of("line", (counted ? count + " " : "") + name + answers))),
                    1);
        }
    }

    /** Passes a command to Stet's macro recorder, which records commands whatever the keymap is. */
    private void record(Invocation step, long times) {
        if (times > 0 && emacs.session.observer() != Session.Observer.NONE) {
            emacs.settled().observer().ran(step, times);
        }
    }

    /** Returns the key that ends the count. */
    private KeyInput.Stroke readCount(String start) {
        String typed = start;
        long fours = start.isEmpty() ? 4 : 1;
        counted = true;
        while (true) {
            count = typed.isEmpty()
                    ? fours
                    : typed.equals("-") ? -1 : Functions.number(typed) * (start.isEmpty() ? fours / 4 : fours);
            if (Math.abs(count) > LARGEST_COUNT) {
                throw MESSAGES.failure("emacs.bad-count", count);
            }
            KeyInput.Stroke stroke = emacs.strokes.nextUnlessAborted(MESSAGES.get("emacs.count", count));
            if (stroke.text().matches("\\d") || (stroke.text().equals("-") && typed.isEmpty())) {
                typed += stroke.text();
            } else if (emacs.bindings.runs(stroke.name(), "universal-argument")) {
                fours *= 4;
            } else {
                return stroke;
            }
        }
    }
}
