package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.io.File;
import java.util.List;
import java.util.Map;
import stet.commands.layout.TabCommands;
import stet.commands.tools.FilterThroughCommand;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.edit.StreamEdits;
import stet.core.keys.Keymap;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.VerbCall;
import stet.text.file.Spill;
import stet.text.file.StreamedContents;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Commands that run programs. Each waits, and leaves the status in $rval. */
final class ShellVerbs {
    private static final boolean WINDOWS = File.separatorChar != '/';

    private ShellVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put(
                "shell-command", call -> showIfAny(call.emacs, run(call.emacs, inShell(line(call)), Text.EMPTY, true)));
        verbs.put(
                "execute-program",
                call -> showIfAny(
                        call.emacs, run(call.emacs, List.of(line(call).strip().split("\\s+", -1)), Text.EMPTY, true)));
        verbs.put("pipe-command", call -> {
            Document document =
                    BufferVerbs.fill(call.emacs, "command", run(call.emacs, inShell(line(call)), Text.EMPTY, true));
            BufferVerbs.beside(call.emacs, document);
            Mode.VIEW.set(call.emacs, true);
        });
        verbs.put("filter-buffer", call -> {
            call.emacs.session.document().checkWritable();
            List<String> command = inShell(line(call));
            call.edits.replace(0, call.edits.length(), filtered(call.emacs, command, call.edits.text()));
            call.emacs.moveTo(0);
        });
        verbs.put(
                "i-shell",
                call -> call.emacs.stet(
                        call.emacs.session.setup().keymap().platform() == Keymap.Platform.TERMINAL
                                ? "suspend"
                                : WINDOWS
                                        ? "run-program output=none program=cmd arguments='/c start'"
                                        : call.emacs.session.setup().keymap().platform() == Keymap.Platform.MAC
                                                ? "run-program output=none program=open arguments='-a Terminal .'"
                                                : "run-program output=none program=x-terminal-emulator"));
    }

    private static String line(VerbCall call) {
        call.emacs.session.restrictedMode().refuseIfRestricted();
        return call.text("program");
    }

    private static List<String> inShell(String line) {
        return WINDOWS ? List.of("cmd", "/c", line) : List.of(System.getenv().getOrDefault("SHELL", "sh"), "-c", line);
    }

    private static Text filtered(Emacs emacs, List<String> command, Text text) {
        StreamEdits.Job job = StreamEdits.inPlain(emacs.session, (input, all, out, progress) -> {
            Text output = run(emacs, command, input, false);
            new TextCursor(output).copy(0, output.length(), out);
        });
        return emacs.session
                .setup()
                .storage()
                .hold(
                        new StreamedContents(
                                (out, progress) -> job.write(text, new Range(0, text.length()), out, progress)),
                        emacs.session.dialogue().progress());
    }

    /**
     * Runs a program and returns its output, which with {@code shown} includes standard error. Otherwise a program that
     * fails with no output is an error, so that a filter cannot empty the buffer.
     */
    private static Text run(Emacs emacs, List<String> command, Text input, boolean shown) {
        Session session = emacs.settled();
        String line = command.get(command.size() - 1);
        try (Spill spill = new Spill(session.setup().storage())) {
            FilterThroughCommand.Ending ending = FilterThroughCommand.run(
                    new ProcessBuilder(command)
                            .directory(session.workspace().folder().toFile())
                            .redirectErrorStream(shown),
                    line,
                    input,
                    spill::write,
                    session.dialogue().progress());
            emacs.variables.put("rval", ending.status());
            if (!shown && ending.status() != 0 && spill.size() == 0) {
                throw MESSAGES.failure("pipe.failed", line, ending.status(), ending.complaint());
            }
            return spill.finish();
        }
    }

    private static void showIfAny(Emacs emacs, Text output) {
        if (output.isEmpty()) {
            emacs.line.say(MESSAGES.get("tool.ended", emacs.variables.text("rval")));
        } else if (emacs.isInteractive()) {
            Document document = BufferVerbs.fill(emacs, "[Output]", output);
            document.set(TabCommands.SKIPPED, true);
            BufferVerbs.pop(emacs, document);
        } else {
            emacs.session.dialogue().output(output);
        }
    }
}
