package stet.macro.play;

import stet.text.message.Failure;

/** A failure that no macro can catch or ignore, such as a question in batch mode, where nobody can answer. */
public final class Halt extends RuntimeException {
    private final Failure failure;

    public Halt(Failure failure) {
        super(failure.getMessage(), failure);
        this.failure = failure;
    }

    public Failure failure() {
        return failure;
    }
}
