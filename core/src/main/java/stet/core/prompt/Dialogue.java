package stet.core.prompt;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import stet.core.Strings;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** All that a command may ask of whoever is running it. Calls block until they are answered. */
public interface Dialogue {
    /** The answer, or nothing if the prompt was dismissed. Where nobody can answer, a {@link Failure}. */
    <A> Optional<A> ask(Prompt<A> prompt);

    /** Gives a result, which a script's caller may read. */
    void report(String result);

    /** Gives a result that people read as {@code sentence} and programs as {@code bare}. */
    void report(String bare, String sentence);

    /** Gives a long result to a script's caller. A person gets a document instead. */
    default void output(Contents result) {
        throw new UnsupportedOperationException();
    }

    /** Tells of a fault that did not stop the command. */
    default void warn(String fault) {
        report(fault);
    }

    /** Takes a warning off the screen, if it is still there, since it is no longer true. */
    default void withdraw(String warning) {}

    /** Remarks on what happened. A script leaves this out. */
    void remark(String remark);

    /** Runs work that touches no editor state, while the screen stays alive and shows its progress. */
    <T> T work(String label, Function<Progress, T> work);

    /** Runs work that closing the window waits for instead of stopping. */
    default <T> T write(String label, Function<Progress, T> work) {
        return work(label, work);
    }

    /** Starts work that nobody waits for. {@code done} runs between commands, unless the result is cancelled first. A script waits. */
    default <T> Progress runInBackground(long delayMillis, Function<Progress, T> work, Consumer<T> done) {
        Progress progress = new Progress();
        done.accept(work.apply(progress));
        return progress;
    }

    /** Runs an action on the editor's thread, between commands. Background work may call this from any thread. */
    default void post(Runnable action) {
        action.run();
    }

    /** Shows what the command has done so far, ahead of long work. */
    default void redraw() {}

    /** The progress of the running command, which Esc cancels. */
    Progress progress();

    /** Asks for something that only a front end can do. */
    void request(Request request);

    boolean isInteractive();

    /** Asks a question, and returns the index of the answer. Dismissing it counts as the last answer. */
    default int choose(String question, String... answers) {
        return ask(new Prompt.Question(question, List.of(answers))).orElse(answers.length - 1);
    }

    /** Asks before something that cannot be taken back. Enter declines. {@code agreement} labels the button that agrees. */
    default boolean confirm(String question, String agreement) {
        return ask(new Prompt.Question(question, List.of(Strings.MESSAGES.get("answer.cancel"), agreement)))
                .equals(Optional.of(1));
    }
}
