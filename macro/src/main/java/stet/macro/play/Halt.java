package stet.macro.play;

import stet.text.message.Failure;

/** A failure that no macro can pass over, such as a question that nobody is there to answer. */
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
