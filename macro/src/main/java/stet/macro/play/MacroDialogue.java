package stet.macro.play;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import stet.core.prompt.Dialogue;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** The dialogue of a running macro. In batch mode it answers yes to confirmations. */
record MacroDialogue(Dialogue outer) implements Dialogue {
    @Override
    @SuppressWarnings("unchecked") // A question's answer is an index.
    public <A> Optional<A> ask(Prompt<A> prompt) {
        if (outer.isInteractive()) {
            return outer.ask(prompt);
        }
        if (prompt instanceof Prompt.Question question) {
            return (Optional<A>) Optional.of(question.answers().get(0).equals(MESSAGES.get("answer.cancel")) ? 1 : 0);
        }
        throw new Halt(MESSAGES.failure("macro.no-answer", prompt.title()));
    }

    @Override
    public void report(String result) {
        outer.report(result);
    }

    @Override
    public void report(String bare, String sentence) {
        outer.report(bare, sentence);
    }

    @Override
    public void output(Contents result) {
        outer.output(result);
    }

    @Override
    public void warn(String fault) {
        outer.warn(fault);
    }

    @Override
    public void remark(String remark) {
        outer.remark(remark);
    }

    // A thread for each of a million searches would take far longer than the searches.
    @Override
    public <T> T work(String label, Function<Progress, T> work) {
        return work.apply(progress());
    }

    @Override
    public <T> T write(String label, Function<Progress, T> work) {
        return outer.write(label, work);
    }

    @Override
    public <T> Progress runInBackground(long delayMillis, Function<Progress, T> work, Consumer<T> done) {
        return outer.runInBackground(delayMillis, work, done);
    }

    @Override
    public void post(Runnable action) {
        outer.post(action);
    }

    @Override
    public void redraw() {
        outer.redraw();
    }

    @Override
    public Progress progress() {
        return outer.progress();
    }

    @Override
    public void request(Request request) {
        if (outer.isInteractive()) {
            outer.request(request);
        }
    }

    @Override
    public boolean isInteractive() {
        return outer.isInteractive();
    }
}
