package stet.core.document;

import java.util.Optional;
import stet.text.encoding.Secret;
import stet.text.rope.Contents;

/** How a document's bytes are put back into the container that they came from, such as encryption under one key. */
public interface Envelope {
    /** For a plain file. */
    Envelope NONE = new Envelope() {
        @Override
        public Contents wrap(Contents contents, String name) {
            return contents;
        }

        @Override
        public Origin.Kind kind() {
            return Origin.Kind.READ;
        }
    };

    /**
     * The bytes of a file that holds these contents. Any thread may write the result.
     *
     * @param name what an error calls the document
     */
    Contents wrap(Contents contents, String name);

    /** The key, if this encrypts. The document is then confidential, and its journal and copies are encrypted too. */
    default Optional<Secret> secret() {
        return Optional.empty();
    }

    /** Whether this is {@link #NONE}. */
    default boolean isPlain() {
        return kind() == Origin.Kind.READ;
    }

    /** How text that is read from such a file relates to the file's bytes. */
    default Origin.Kind kind() {

        return secret().isPresent() ? Origin.Kind.ENCRYPTED : Origin.Kind.WRAPPED;
    }
}
