package stet.text.rope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Replacements that apply at once. They are in order and do not overlap; their offsets are those of the old text. */
public record Change(List<Part> parts) {
    /** Puts {@code text} in place of the bytes {@code from} to {@code to}. */
    public record Part(long from, long to, Text text) {}

    /** Drops the parts that change nothing. */
    public Change {
        List<Part> kept = new ArrayList<>(parts.size());
        long end = 0;
        for (Part part : parts) {
            if (part.from() < end || part.to() < part.from()) {
                throw new IllegalArgumentException("parts out of order at " + part.from());
            }
            end = part.to();
            if (part.from() < part.to() || !part.text().isEmpty()) {
                kept.add(part);
            }
        }
        parts = Collections.unmodifiableList(kept);
    }

    public static Change of(long from, long to, Text text) {
        return new Change(List.of(new Part(from, to, text)));
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Where this change moves offsets. */
    public OffsetMap offsets() {
        long[] before = new long[2 * parts.size()];
        long[] after = new long[before.length];
        long shift = 0;
        int i = 0;
        for (Part part : parts) {
            before[i] = part.from();
            after[i++] = part.from() + shift;
            shift += part.text().length() - (part.to() - part.from());
            before[i] = part.to();
            after[i++] = part.to() + shift;
        }
        return new OffsetMap(before, after);
    }
}
