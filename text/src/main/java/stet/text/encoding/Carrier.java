package stet.text.encoding;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;

/**
 * What the {@linkplain Utf8#carrying carried bytes} of a text mean. Text that goes from one carrier to another must pass
 * through a {@link Transcoder}.
 *
 * @param encoding what the bytes were read in, or null if the text carries none and U+10FFxx are ordinary characters
 * @param records whether it was read as records, which carry line ends too
 */
public record Carrier(@Nullable Encoding encoding, boolean records) {
    /** Plain UTF-8, as other programs give and take it. */
    public static final Carrier NONE = new Carrier(null, false);

    public static Carrier of(FileFormat format) {
        return format.carries() ? new Carrier(format.origin(), format.records() != null) : NONE;
    }

    /** The carrier whose {@link #name} this is. */
    public static Carrier named(String name, boolean records) {
        return Optional.of(name)
                .filter(given -> !given.isEmpty())
                .flatMap(Encoding::named)
                .map(found -> new Carrier(found, records))
                .orElse(NONE);
    }

    /** Its encoding's name, or the empty string if it has none. */
    public String name() {
        return encoding == null ? "" : encoding.name();
    }

    public boolean carries() {
        return encoding != null;
    }

    /** Whether carried bytes mean the same in both, so that text may pass as it is. */
    public boolean isLike(Carrier other) {
        return records == other.records && name().equals(other.name());
    }
}
