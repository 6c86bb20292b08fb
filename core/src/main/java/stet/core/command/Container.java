package stet.core.command;

import java.util.Optional;
import stet.core.Strings;
import stet.core.document.Envelope;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * A file format that holds the bytes of another file, such as encryption or compression. It is known by a file's first
 * bytes. A feature lists its own in {@link Feature#containers}, and the document store does the rest.
 */
public interface Container {
    /** How many of a file's first bytes {@link #marks} may rely on being given, unless the file is shorter. */
    int MARK_LENGTH = 64;

    /** The bytes that were inside a file, and how to put bytes back in the same way. */
    record Opened(Text contents, Envelope envelope) {}

    /** Opens files on any thread, and never asks the user anything. */
    interface Opener {
        /** Fails with {@link Locked} if it would have to ask, and with another {@link Failure} if the file is damaged. */
        Opened open(Text bytes, String name, Progress progress);
    }

    /** A file cannot be opened without asking for something, such as a key. A search skips such a file. */
    final class Locked extends Failure {
        public Locked(String message) {
            super(message);
        }
    }

    /** Whether a file that starts with these bytes is of this format. A search asks for every file, on any thread. */
    boolean marks(Text start);

    /** An opener that has what the session knows now, such as the keys that were given. */
    Opener opener(Session session);

    /**
     * Opens a file on the editor's thread. A format that needs to ask the user overrides this.
     *
     * @param known what the same file was last read or saved in
     */
    default Opened open(Session session, Text bytes, String name, Envelope known) {
        Opener opener = opener(session);
        return session.dialogue()
                .work(Strings.MESSAGES.get("open.working", name), progress -> opener.open(bytes, name, progress));
    }

    /** What can be told at once of the contents from a file's first few kilobytes, for a preview. By default, those bytes. */
    default Text peek(Text start) {
        return start;
    }

    /** The envelope for a new file, if its name asks for this format, as an extension may. */
    default Optional<Envelope> envelopeFor(String fileName) {
        return Optional.empty();
    }
}
