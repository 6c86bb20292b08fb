package stet.core.journal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.text.encoding.FileFormat;
import stet.text.encoding.Secret;
import stet.text.rope.Text;

/** All that a journal keeps of a document, at one moment. Any thread may read it. */
record DocumentState(
        String name,
        Optional<Path> path,
        Origin origin,
        @Nullable Secret secret,
        Text text,
        FileFormat format,
        boolean hex,
        boolean unfiled) {
    static DocumentState of(Document document) {
        return new DocumentState(
                document.name(),
                document.path(),
                // After a recovery the file then counts as changed, and saving shows the open conflicts again.
                document.origin().beforeConflicts().orElse(document.origin()),
                document.secret().orElse(null),
                document.text(),
                document.format(),
                document.holdsBytes(),
                document.is(Document.Flag.UNFILED));
    }

    /** Whether the journal must not hold the text that was read, which came from an encrypted file or is to go to one. */
    boolean omitsBase() {
        return secret != null || origin.kind() == Origin.Kind.ENCRYPTED;
    }

    /** The text that the journal's first step starts from. */
    Text base() {
        return omitsBase() ? Text.EMPTY : origin.text();
    }

    /** Whether one journal file can hold both, since they have the same heading. */
    boolean continues(DocumentState earlier) {
        return origin == earlier.origin
                && secret == earlier.secret
                && name.equals(earlier.name)
                && path.equals(earlier.path);
    }

    /** Compares the texts and formats by identity, which costs nothing at each key press. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(DocumentState other) {
        return continues(other)
                && text == other.text
                && format == other.format
                && hex == other.hex
                && unfiled == other.unfiled;
    }
}
