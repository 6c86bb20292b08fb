package stet.core.prompt;

import java.nio.file.Path;
import java.util.List;
import stet.core.keys.Key;

/** A question whose answer has type {@code A}. Prompts are immutable, so a front end may read one on any thread. */
public sealed interface Prompt<A>
        permits Prompt.Keystroke, Prompt.Question, Prompt.FileChoice, Form, Palette, SettingsPrompt, PrintPreview {
    /** What is being asked, in a few words. */
    String title();

    /** Answered with the next key, whatever it is. The title shows where messages do, and the text keeps the keyboard. */
    record Keystroke(String title) implements Prompt<Press> {}

    /** A key, and the text that it types, if any. */
    record Press(Key key, String text) {
        public static Press typing(String text) {
            return new Press(Key.typing(text), text);
        }
    }

    /** Answered with the index of one of {@code answers}. The first is the default. */
    record Question(String title, List<String> answers) implements Prompt<Integer> {}

    /**
     * Answered with files to open, or with one file to save to.
     *
     * @param start the folder to open from, or the file name to offer for saving
     * @param history the files chosen before, latest first
     */
    record FileChoice(String title, boolean saving, Path start, List<String> history) implements Prompt<List<Path>> {}
}
