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
                "shell-command",
                order -> showIfAny(order.emacs, run(order.emacs, inShell(line(order)), Text.EMPTY, true)));
        verbs.put(
                "execute-program",
                order -> showIfAny(
                        order.emacs,
                        run(order.emacs, List.of(line(order).strip().split("\\s+", -1)), Text.EMPTY, true)));
        verbs.put("pipe-command", order -> {
            Document document =
                    BufferVerbs.fill(order.emacs, "command", run(order.emacs, inShell(line(order)), Text.EMPTY, true));
            BufferVerbs.beside(order.emacs, document);
            Mode.VIEW.set(order.emacs, true);
        });
        verbs.put("filter-buffer", order -> {
            order.emacs.session.document().checkWritable();
            List<String> command = inShell(line(order));
            order.edits.replace(0, order.edits.length(), filtered(order.emacs, command, order.edits.text()));
            order.emacs.moveTo(0);
        });
        verbs.put(
                "i-shell",
                order -> order.emacs.stet(
                        order.emacs.session.setup().keymap().platform() == Keymap.Platform.TERMINAL
                                ? "suspend"
                                : WINDOWS
                                        ? "run-program output=none program=cmd arguments='/c start'"
                                        : order.emacs.session.setup().keymap().platform() == Keymap.Platform.MAC
                                                ? "run-program output=none program=open arguments='-a Terminal .'"
                                                : "run-program output=none program=x-terminal-emulator"));
    }

    private static String line(VerbCall order) {
        order.emacs.session.restrictedMode().refuseIfRestricted();
        return order.text("program");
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
