package stet.app;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import stet.core.prompt.Dialogue;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** A dialogue with nobody there: reports are printed, and a question is a failure. */
record BatchDialogue(Consumer<String> reports, Consumer<Contents> outputs, Consumer<String> warnings, Progress progress)
        implements Dialogue {
    @Override
    public <A> Optional<A> ask(Prompt<A> prompt) {
        throw Options.WORDS.failure("cannot-ask", prompt.title());
    }

    @Override
    public void report(String result) {
        reports.accept(result);
    }

    @Override
    public void report(String bare, String sentence) {
        report(bare);
    }

    @Override
    public void output(Contents result) {
        outputs.accept(result);
    }

    @Override
    public void warn(String fault) {
        warnings.accept("stet: " + fault);
    }

    @Override
    public void remark(String remark) {}

    @Override
    public <T> T work(String label, Function<Progress, T> work) {
        return work.apply(progress);
    }

    @Override
    public void request(Request request) {
        throw Options.WORDS.failure("needs-screen");
    }

    @Override
    public boolean isInteractive() {
        return false;
    }
}
