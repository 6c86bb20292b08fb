package stet.macro.play;

import stet.text.message.Failure;

/** A fault in a macro's source. It keeps its place as a value, so that the editor can put the caret there. */
public final class SourceFailure extends Failure {
    private final SourcePlace place;
    private final Failure reason;

    public SourceFailure(SourcePlace place, Failure reason) {
        super(reason.at(place.label()).getMessage());
        this.place = place;
        this.reason = reason;
    }

    public SourcePlace place() {
        return place;
    }

    /** The same fault, with another name for its file. */
    public SourceFailure inFile(String name) {
        return new SourceFailure(new SourcePlace(name, place.line(), place.column()), reason);
    }
}
