package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.KeyInput;
import stet.macro.emacs.core.KeyName;
import stet.macro.emacs.core.MessageLine;
import stet.text.bytes.Utf8;
import stet.text.rope.Range;

/** A search that moves as its text is typed. Backspace retraces each step. */
final class IncrementalSearch {
    private record Step(String text, boolean forward, Range match, boolean failing) {}

    private final Emacs emacs;
    private final Deque<Step> steps = new ArrayDeque<>();

    IncrementalSearch(Emacs emacs, boolean forward) {
        this.emacs = emacs;
        steps.push(new Step("", forward, Range.caret(emacs.point()), false));
    }

    void run() {
        while (true) {
            Step step = steps.getFirst();
            emacs.settled()
                    .view()
                    .select(
                            step.forward()
                                    ? step.match()
                                    : new Range(step.match().to(), step.match().from()));
            KeyInput.Stroke stroke = emacs.strokes.next(MESSAGES.get(
                            step.failing()
                                    ? "emacs.isearch-failing"
                                    : step.forward() ? "emacs.isearch" : "emacs.isearch-back",
                            MessageLine.shown(step.text()))
                    + "_");
            String key = stroke.name();
            if (emacs.bindings.runs(key, "abort-command")) {
                emacs.moveTo(steps.getLast().match().head());
                throw KeyInput.aborted();
            } else if (key.equals("^S") || key.equals("^R") || (key.equals("^X") && emacs.isPk())) {
                boolean forward = !key.equals("^R");
                push(
                        step.text().isEmpty() ? emacs.variables.text("search") : step.text(),
                        forward,
                        forward ? step.match().to() : step.match().from());
            } else if (key.equals("^H")) {
                if (steps.size() > 1) {
                    steps.pop();
                }
            } else if (!stroke.text().isEmpty() || key.matches("\\^[IMQV]")) {
                extend(
                        step,
                        key.equals("^M")
                                ? "\n"
                                : key.matches("\\^[QV]")
                                        ? emacs.strokes.next(key).character()
                                        : stroke.character());
            } else {
                emacs.moveTo(step.forward() ? step.match().to() : step.match().from());
                emacs.variables.put("search", step.text().isEmpty() ? emacs.variables.text("search") : step.text());
                if (!key.equals(KeyName.ESCAPE)) {
                    emacs.strokes.putBack(stroke);
                }
                return;
            }
        }
    }

    private void extend(Step step, String more) {
        long end = Math.min(
                emacs.edits.length(), step.match().to() + (step.text().isEmpty() ? 0 : Utf8.encode(more).length));
        push(step.text() + more, step.forward(), step.forward() ? step.match().from() : end);
    }

    private void push(String text, boolean forward, long from) {
        Optional<Range> match = text.isEmpty()
                ? Optional.empty()
                : emacs.patterns.find(emacs.patterns.search(text, true), from, forward);
        steps.push(new Step(text, forward, match.orElse(steps.getFirst().match()), match.isEmpty() && !text.isEmpty()));
    }
}
