package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stet.core.document.Document;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.KeyInput;
import stet.macro.emacs.core.Routine;
import stet.macro.emacs.core.SearchPath;
import stet.macro.emacs.core.VerbCall;
import stet.text.message.Failure;

/** Commands that run macros, and those of the language itself. */
final class MacroVerbs {
    private MacroVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("nop", order -> order.emacs.now = order.emacs.last);
        verbs.put("abort-command", order -> {
            if (order.asks()) {
                order.emacs.stet("escape");
            }
            throw KeyInput.aborted();
        });
        // Running one of these is an error. Their keys are handled before a command is looked up, and stored lines
        // are collected when the macro is parsed.
        for (String name :
                List.of("meta-prefix", "ctlx-prefix", "universal-argument", "store-macro", "store-procedure")) {
            verbs.put(name, order -> {
                throw MESSAGES.failure(name.startsWith("store") ? "emacs.only-in-files" : "emacs.only-on-keys", name);
            });
        }
        verbs.put("set", order -> {
            String name = order.variable();
            String value = order.isCounted() ? "" + order.count() : order.text("value");
            order.emacs.variables.set(name, value);
        });
        for (String name : List.of("write-message", "print")) {
            verbs.put(name, order -> order.emacs.line.report(order.text("message")));
        }
        verbs.put("clear-message-line", order -> order.emacs.line.say(""));
        for (String name : List.of("execute-procedure", "run")) {
            verbs.put(
                    name,
                    order -> run(
                            order, order.emacs.procedure(order.oneOf("procedure", order.emacs.procedures::keySet))));
        }
        for (String name : List.of("execute-file", "source")) {
            verbs.put(name, order -> run(order, SearchPath.read(order.emacs, order.fileName())));
        }
        for (int number = 1; number <= 40; number++) {
            String name = Routine.numbered(number);
            verbs.put("execute-macro-" + number, order -> run(order, order.emacs.procedure(name)));
        }
        verbs.put("execute-buffer", MacroVerbs::buffer);
        verbs.put("execute-command-line", order -> Routine.runLine(order.emacs, order.text("command"), false));
        verbs.put("execute-named-command", order -> {
            Emacs emacs = order.emacs;
            String name = order.argument(
                    "command",
                    label -> emacs.line.read(
                            ": ",
                            typed -> names(emacs).stream()
                                    .filter(one -> one.startsWith(typed))
                                    .toList()));
            emacs.now = emacs.last;
            emacs.nested(() -> {
                emacs.execute(name, new VerbCall(emacs, order.isCounted(), order.count(), List.of(), true));
                return name;
            });
        });
        verbs.put("begin-macro", order -> {
            order.emacs.strokes.startRecording();
            order.emacs.line.say(
                    MESSAGES.get("macro.recording", String.join(" ", order.emacs.bindings.keysFor("end-macro"))));
        });
        verbs.put("end-macro", order -> {
            order.emacs.strokes.stopRecording();
            order.emacs.line.say(
                    MESSAGES.get("macro.recorded", String.join(" ", order.emacs.bindings.keysFor("execute-macro"))));
        });
        verbs.put(
                "execute-macro",
                order -> order.repeat(() -> order.emacs.strokes.replay(() -> Dispatch.next(order.emacs))));
    }

    static List<String> names(Emacs emacs) {
        return Stream.concat(emacs.verbs.keySet().stream().sorted(), emacs.procedures.keySet().stream())
                .toList();
    }

    private static void run(VerbCall order, Routine routine) {
        order.repeat(() -> routine.run(order.emacs));
    }

    private static void buffer(VerbCall order) {
        Emacs emacs = order.emacs;
        String name = BufferVerbs.name(order);
        if (emacs.documentNamed(name).isEmpty() && emacs.procedures.containsKey(Emacs.bare(name))) {
            run(order, emacs.procedure(name));
            return;
        }
        Document document = BufferVerbs.existing(emacs, name);
        List<String> lines = new ArrayList<>();
        emacs.within(
                document,
                () -> order.edits.string(0, order.edits.length()).lines().forEach(lines::add));
        Routine routine = new Routine(name, lines);
        try {
            run(order, routine);
        } catch (Failure e) {
            if (emacs.session.document() != document
                    && emacs.session.workspace().documents().contains(document)) {
                emacs.within(
                        document, () -> emacs.moveTo(Math.max(0, order.edits.startOfLine(routine.lastLine() - 1))));
            }
            throw e;
        }
    }
}
