package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import stet.core.param.CommandCall;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Functions;
import stet.macro.emacs.core.MessageLine;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.SearchPath;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.Range;

/** Commands that tell what there is and where the point is. */
final class HelpVerbs {
    private HelpVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("describe-bindings", call -> bindings(call.emacs, ""));
        verbs.put("apropos", call -> bindings(call.emacs, call.text("apropos")));
        verbs.put("describe-key", call -> {
            String key = call.key();
            call.emacs.line.report(call.emacs
                    .bindings
                    .commandFor(key)
                    .map(command -> MESSAGES.get("keys.runs", key, command))
                    .orElse(MESSAGES.get("emacs.unbound", key)));
        });
        verbs.put(
                "describe-functions",
                call -> BufferVerbs.show(call.emacs, "Function list", Functions.names().stream()));
        verbs.put(
                "describe-variables",
                call -> BufferVerbs.show(
                        call.emacs,
                        "Variable list",
                        call.emacs.variables.names().stream()
                                .map(name -> padded(name, 14) + brief(call.emacs.variables.get(name)))
                                .toList()
                                .stream()));
        verbs.put("display", call -> {
            String name = call.variable();
            call.emacs.line.report(name + " = " + brief(call.emacs.variables.get(name)));
        });
        verbs.put("help", call -> {
            Path own = SearchPath.home().resolve("emacs.hlp");
            if (Files.isRegularFile(own) && !call.emacs.session.restrictedMode().isRestricted()) {
                FileVerbs.find(call.emacs, own);
                Mode.VIEW.set(call.emacs, true);
            } else {
                call.emacs.stet("help topic=microemacs");
            }
        });
        // Files of Windows Help cannot be read, so the keyword is looked up in Stet's manual.
        verbs.put("help-engine", call -> {
            call.text("file");
            String keyword = call.hasArgument() || call.asks() ? call.text("apropos") : "";
            call.emacs.stet(CommandCall.of("help").with("topic", keyword.isEmpty() ? "microemacs" : keyword));
        });
        verbs.put("buffer-position", call -> {
            MacroEditBuffer edits = call.edits;
            long at = edits.point();
            call.emacs.line.report(MESSAGES.get(
                    "emacs.position",
                    edits.lineOf(at) + 1,
                    edits.lineCount(),
                    edits.columnOf(at),
                    edits.columnOf(edits.lineEnd(at)),
                    at,
                    edits.length(),
                    100 * at / Math.max(1, edits.length()),
                    Integer.toHexString(at == edits.length() ? '\n' : edits.codeAt(at))));
        });
        verbs.put("count-words", call -> countWords(call.emacs));
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }

    private static String brief(String value) {
        return MessageLine.shown(value.substring(0, Math.min(value.length(), 200)));
    }

    private static void bindings(Emacs emacs, String part) {
        BufferVerbs.show(
                emacs,
                "Binding list",
                Stream.concat(
                                emacs.verbs.keySet().stream().sorted(),
                                emacs.procedures.keySet().stream().map(name -> "[" + name + "]"))
                        .filter(name -> name.contains(part))
                        .map(name -> padded(name, 28) + String.join("  ", emacs.bindings.keysFor(name))));
    }

    private static void countWords(Emacs emacs) {
        Range region = emacs.region();
        long words = 0;
        long characters = 0;
        long lines = 1;
        boolean inWord = false;
        for (long at = region.from(); at < region.to(); at = emacs.edits.after(at)) {
            emacs.tick();
            int code = emacs.edits.codeAt(at);
            words += emacs.isWordCharacter(code) && !inWord ? 1 : 0;
            inWord = emacs.isWordCharacter(code);
            lines += code == '\n' ? 1 : 0;
            characters++;
        }
        emacs.line.report(MESSAGES.get(
                "emacs.words",
                words,
                characters,
                lines,
                String.format(Locale.ROOT, "%.2f", (double) characters / Math.max(1, words))));
    }
}
