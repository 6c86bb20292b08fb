package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.prompt.Prompt;
import stet.text.message.Failure;

/** The source of keystrokes: the user, a keyboard macro that is playing, or keys that were pushed back. */
public final class KeyInput {
    /** {@code text} is what it types, if anything. A mouse button has its place in the pane. */
    public record Stroke(String name, String text, long row, long column) {
        /** The character that it sends, control characters included. */
        public String character() {
            return name.length() == 2 && name.startsWith("^") && text.isEmpty()
                    ? Character.toString(name.charAt(1) ^ 0x40)
                    : text;
        }
    }

    private final Emacs emacs;
    private final Deque<Stroke> waiting = new ArrayDeque<>();
    private final Deque<Stroke> replaying = new ArrayDeque<>();
    private List<Stroke> macro = List.of();
    private @Nullable List<Stroke> recording;
    private int commandStart;
    private int replays;

    KeyInput(Emacs emacs) {
        this.emacs = emacs;
    }

    /** Alt is Meta, unless MicroEMACS has a use for the key with Alt itself. A terminal cannot tell Alt from a quick Esc. */
    public void offer(Prompt.Press press, long row, long column) {
        Key key = press.key();
        String name = press.text().isEmpty() ? KeyName.of(key) : press.text();
        String capital = KeyName.normal("A-" + name);
        boolean quick = emacs.session.setup().keymap().platform() == Keymap.Platform.TERMINAL
                && (emacs.bindings.commandFor("M-" + capital.substring(2)).isPresent() || emacs.line.isReading());
        if (key.alt() && !quick && emacs.bindings.commandFor(capital).isPresent()) {
            waiting.add(new Stroke(capital, "", 0, 0));
            return;
        }
        if (key.alt()) {
            waiting.add(new Stroke(KeyName.ESCAPE, "", 0, 0));
        }
        waiting.add(new Stroke(name, name.length() == 1 ? name : press.text(), row, column));
    }

    public boolean arePending() {
        return !waiting.isEmpty();
    }

    /** Drops what was waiting, after a failure. */
    public void clear() {
        waiting.clear();
        replaying.clear();
        replays = 0;
    }

    public void putBack(Stroke stroke) {
        if (recording != null && !recording.isEmpty()) {
            recording.remove(recording.size() - 1);
        }
        replaying.addFirst(stroke);
    }

    /** Whether keys are queued that have not been run yet. */
    public boolean areLeft() {
        return !waiting.isEmpty() || !replaying.isEmpty();
    }

    public Stroke next(String prompt) {
        Stroke stroke = replaying.poll();
        if (stroke == null) {
            if (waiting.isEmpty()) {
                offer(
                        emacs.settled()
                                .dialogue()
                                .ask(new Prompt.Keystroke(prompt))
                                .orElseThrow(KeyInput::aborted),
                        0,
                        0);
            }
            stroke = waiting.remove();
            emacs.variables.put(
                    "lastkey",
                    stroke.character().isEmpty() ? 0 : stroke.character().codePointAt(0));
        }
        if (recording != null) {
            recording.add(stroke);
        }
        if (stroke.name().startsWith("MS")) {
            emacs.variables.put("ypos", stroke.row());
            emacs.variables.put("xpos", stroke.column());
        }
        return stroke;
    }

    public static Failure aborted() {
        return MESSAGES.failure("emacs.aborted");
    }

    public Stroke nextUnlessAborted(String prompt) {
        Stroke stroke = next(prompt);
        if (emacs.bindings.runs(stroke.name(), "abort-command")) {
            throw aborted();
        }
        return stroke;
    }

    /** A whole key, with any prefix. */
    public String sequence(String prompt) {
        return completed(next(prompt), prompt);
    }

    public String completed(Stroke first, String prompt) {
        String prefix = emacs.bindings.runs(first.name(), "meta-prefix")
                ? "M-"
                : emacs.bindings.runs(first.name(), "ctlx-prefix") ? "^X" : "";
        return prefix.isEmpty()
                ? first.name()
                : KeyName.normal(prefix + next(prompt + prefix).name());
    }

    public boolean isReplaying() {
        return replays > 0;
    }

    public boolean isRecording() {
        return recording != null;
    }

    /** Notes where a command's keys start, so that those which end the recording are left out of it. */
    public void beginCommand() {
        commandStart = recording == null ? 0 : recording.size();
    }

    public void startRecording() {
        checkNotRecording();
        recording = new ArrayList<>();
    }

    public void stopRecording() {
        if (recording == null) {
            throw MESSAGES.failure("emacs.not-recording");
        }
        macro = List.copyOf(recording.subList(0, Math.min(commandStart, recording.size())));
        recording = null;
    }

    private void checkNotRecording() {
        if (recording != null) {
            throw MESSAGES.failure("macro.still-recording");
        }
    }

    /** Plays the keyboard macro once, through whatever runs the next command. */
    public void replay(Runnable command) {
        checkNotRecording();
        int rest = replaying.size();
        for (int i = macro.size() - 1; i >= 0; i--) {
            replaying.addFirst(macro.get(i));
        }
        replays++;
        emacs.nested(() -> {
            while (replaying.size() > rest && !emacs.session.isEnded()) {
                emacs.tick();
                command.run();
            }
            return rest;
        });
        replays--;
    }
}
