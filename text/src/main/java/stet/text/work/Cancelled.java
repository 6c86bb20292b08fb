package stet.text.work;

/** Unwinds work whose {@link Progress} was cancelled. */
public final class Cancelled extends RuntimeException {
    public Cancelled() {
        super(null, null, false, false);
    }
}
