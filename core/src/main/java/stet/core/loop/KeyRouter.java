package stet.core.loop;

import java.util.Optional;
import stet.core.Strings;
import stet.core.command.Access;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.core.param.CommandLine;
import stet.core.prompt.Prompt;

/** Routes keys and typed text to a waiting prompt, a chord, the panel, a popup or the text. For a front end's own thread. */
public final class KeyRouter {
    private final JobQueue jobs;
    private final JobRunner runner;
    private final Chords chords;

    public KeyRouter(JobQueue jobs, JobRunner runner) {
        this.jobs = jobs;
        this.runner = runner;
        this.chords = new Chords(jobs);
    }

    /** Runs what a key is bound to. Returns false if it is bound to nothing. */
    public boolean press(Key key) {
        // A character is known only once it has been typed, whatever keys make it.
        if (jobs.awaitsKeystroke()) {
            return !key.types() && jobs.answersKeystroke(new Prompt.Press(key, ""));
        }
        if (chords.isUnderWay()) {
            return !key.types() && chords.take(key);
        }
        Optional<String> own = runner.isInPanel()
                ? jobs.setup().keymap().commandInPanel(key)
                : runner.isInPopup() ? jobs.setup().keymap().commandInPopup(key) : Optional.empty();
        own.ifPresent(jobs::run);
        return own.isPresent() || (!(runner.isInPanel() && isForFields(key)) && pressInText(key)) || pressAny(key);
    }

    /** Gives a key that has no binding of its own to a keymap that binds every key. */
    private boolean pressAny(Key key) {
        Optional<String> line = jobs.setup()
                .keymap()
                .commandFor(Keymap.ANY)
                .filter(any -> !key.types()
                        && (!runner.isInPanel() || key.isCommanding())
                        && !jobs.setup().controls().yieldsToMenu(key));
        line.ifPresent(any -> jobs.run(CommandCall.parse(any).with("keys", key)));
        return line.isPresent();
    }

    /** The key that stops long work. Where Esc starts other keys, it is Ctrl+G. */
    public Key stopKey() {
        return Key.parse(jobs.setup().keymap().bindsEveryKey() ? "ctrl+g" : "escape");
    }

    private boolean pressInText(Key key) {
        if (jobs.setup().controls().yieldsToMenu(key)) {
            return false;
        }
        if (chords.take(key)) {
            return true;
        }
        Optional<String> line = jobs.setup().keymap().commandFor(key);
        if (line.equals(Optional.of("escape"))) {
            jobs.postViewOnly(unused -> runner.notices().dismiss());
        }
        line.ifPresent(jobs::run);
        return line.isPresent();
    }

    /** Like {@link #press}, for a field of the find bar. Undo takes back the typing there before it touches the document. */
    public boolean pressInField(Key key) {
        if (chords.isUnderWay()) {
            return chords.take(key);
        }
        if (jobs.setup().keymap().bindsEveryKey()
                && (key.equals(stopKey()) || key.name().equals("escape"))) {
            jobs.run("escape");
            return true;
        }
        String line = jobs.setup().keymap().commandFor(key).orElse("");
        if (!line.equals("undo")) {
            // The fields have no redo of their own.
            return (line.equals("redo") || !isForFields(key)) && pressInText(key);
        }
        jobs.post(session -> {
            if (!session.searchState().undoTyping()) {
                session.run("undo");
            }
        });
        return true;
    }

    /** Takes characters that have been typed. */
    public void type(String text) {
        if (chords.isUnderWay()) {
            chords.take(Key.typing(text));
            return;
        }
        enter(
                text,
                CommandCall.parse(
                        jobs.setup().keymap().commandFor(Keymap.TYPING).orElse("type")));
    }

    private void enter(String text, CommandCall inText) {
        if (jobs.answersKeystroke(Prompt.Press.typing(text))) {
            return;
        }
        jobs.post(session -> {
            if (session.workspace().panel().isFocused()) {
                session.workspace().panel().type(text);
            } else if (!session.offerFeatures(feature -> feature.typed(session, text))) {
                session.run(inText.with("text", text));
            }
        });
    }

    /** Pastes text that a terminal has sent. */
    public void paste(String text) {
        enter(text, CommandCall.of("paste"));
    }

    /** Whether a key edits or moves, and so should not reach the document while a field has the focus. */
    private boolean isForFields(Key key) {
        return jobs.setup()
                .keymap()
                .commandFor(key)
                .flatMap(line -> jobs.setup().registry().find(new CommandLine(line).name()))
                .filter(command -> command.access() == Access.TEXT)
                .isPresent();
    }

    /** Says that a key does nothing. */
    public void remarkUnbound(Key key) {
        jobs.postViewOnly(unused -> runner.notices()
                .say(
                        Strings.MESSAGES.get(
                                "key.unbound",
                                key.label(),
                                jobs.setup().keymap().labelFor("palette")),
                        false));
    }
}
