package stet.core.document;

import stet.text.work.Progress;

/**
 * Something that is computed from a text, such as a filter's lines, and carried through each change until it has been
 * computed again. Drawing shows it as it is, and the loop updates it in the background. A command waits for it.
 */
public interface DerivedState {
    /** One computation, from the text as it was when this began. */
    interface Update {
        /** About how many bytes it will read. */
        long length();

        /** Computes on any thread. The result is run on the editor's thread, and puts what was found in place. */
        Runnable compute(Progress progress);

        /** Whether its result would no longer be used. */
        boolean isObsolete();
    }

    boolean isStale();

    /** Begins to bring it up to date. An update that was under way becomes obsolete. */
    Update beginUpdate();

    /** An update has failed, and would fail again, so the state is given up. */
    void abandon();
}
