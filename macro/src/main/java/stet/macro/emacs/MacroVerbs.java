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
        verbs.put("nop", call -> call.emacs.now = call.emacs.last);
        verbs.put("abort-command", call -> {
            if (call.asks()) {
                call.emacs.stet("escape");
            }
            throw KeyInput.aborted();
        });
        // Running one of these is an error. Their keys are handled before a command is looked up, and stored lines
        // are collected when the macro is parsed.
        for (String name :
                List.of("meta-prefix", "ctlx-prefix", "universal-argument", "store-macro", "store-procedure")) {
            verbs.put(name, call -> {
                throw MESSAGES.failure(name.startsWith("store") ? "emacs.only-in-files" : "emacs.only-on-keys", name);
            });
        }
        verbs.put("set", call -> {
            String name = call.variable();
            String value = call.isCounted() ? "" + call.count() : call.text("value");
            call.emacs.variables.set(name, value);
        });
        for (String name : List.of("write-message", "print")) {
            verbs.put(name, call -> call.emacs.line.report(call.text("message")));
        }
        verbs.put("clear-message-line", call -> call.emacs.line.say(""));
        for (String name : List.of("execute-procedure", "run")) {
            verbs.put(
                    name,
                    call -> run(call, call.emacs.procedure(call.oneOf("procedure", call.emacs.procedures::keySet))));
        }
        for (String name : List.of("execute-file", "source")) {
            verbs.put(name, call -> run(call, SearchPath.read(call.emacs, call.fileName())));
        }
        for (int number = 1; number <= 40; number++) {
            String name = Routine.numbered(number);
            verbs.put("execute-macro-" + number, call -> run(call, call.emacs.procedure(name)));
        }
        verbs.put("execute-buffer", MacroVerbs::buffer);
        verbs.put("execute-command-line", call -> Routine.runLine(call.emacs, call.text("command"), false));
        verbs.put("execute-named-command", call -> {
            Emacs emacs = call.emacs;
            String name = call.argument(
                    "command",
                    label -> emacs.line.read(
                            ": ",
                            typed -> names(emacs).stream()
                                    .filter(one -> one.startsWith(typed))
                                    .toList()));
            emacs.now = emacs.last;
            emacs.nested(() -> {
                emacs.execute(name, new VerbCall(emacs, call.isCounted(), call.count(), List.of(), true));
                return name;
            });
        });
        verbs.put("begin-macro", call -> {
            call.emacs.strokes.startRecording();
            call.emacs.line.say(
                    MESSAGES.get("macro.recording", String.join(" ", call.emacs.bindings.keysFor("end-macro"))));
        });
        verbs.put("end-macro", call -> {
            call.emacs.strokes.stopRecording();
            call.emacs.line.say(
                    MESSAGES.get("macro.recorded", String.join(" ", call.emacs.bindings.keysFor("execute-macro"))));
        });
        verbs.put(
                "execute-macro", call -> call.repeat(() -> call.emacs.strokes.replay(() -> Dispatch.next(call.emacs))));
    }

    static List<String> names(Emacs emacs) {
        return Stream.concat(emacs.verbs.keySet().stream().sorted(), emacs.procedures.keySet().stream())
                .toList();
    }

    private static void run(VerbCall call, Routine routine) {
        call.repeat(() -> routine.run(call.emacs));
    }

    private static void buffer(VerbCall call) {
        Emacs emacs = call.emacs;
        String name = BufferVerbs.name(call);
        if (emacs.documentNamed(name).isEmpty() && emacs.procedures.containsKey(Emacs.bare(name))) {
            run(call, emacs.procedure(name));
            return;
        }
        Document document = BufferVerbs.existing(emacs, name);
        List<String> lines = new ArrayList<>();
        emacs.within(
                document,
                () -> call.edits.string(0, call.edits.length()).lines().forEach(lines::add));
        Routine routine = new Routine(name, lines);
        try {
            run(call, routine);
        } catch (Failure e) {
            if (emacs.session.document() != document
                    && emacs.session.workspace().documents().contains(document)) {
                emacs.within(document, () -> emacs.moveTo(Math.max(0, call.edits.startOfLine(routine.lastLine() - 1))));
            }
            throw e;
        }
    }
}
