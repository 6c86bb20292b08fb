package stet.text.transform;

import java.util.Map;

/** Drops what stands between angle brackets, line ends too, and writes the common HTML entities as plain characters. */
public final class TagStripper implements LineTransform {
    private static final Map<String, String> ENTITIES = Map.ofEntries(
            Map.entry("nbsp", " "),
            Map.entry("amp", "&"),
            Map.entry("quot", "\""),
            Map.entry("lt", "<"),
            Map.entry("gt", ">"),
            Map.entry("ndash", "-"),
            Map.entry("mdash", "--"),
            Map.entry("lsquo", "'"),
            Map.entry("rsquo", "'"),
            Map.entry("ldquo", "\""),
            Map.entry("rdquo", "\""),
            Map.entry("hellip", "..."));
    private static final int LONGEST_NAME = 6;

    /** An ampersand and the letters after it, while they may yet be an entity. */
    private final StringBuilder entity = new StringBuilder();

    private boolean inTag;

    @Override
    public void write(LineReader line, TextWriter out) {
        for (long at = line.start(); at < line.end(); at++) {
            int b = line.byteAt(at);
            if (!inTag && b != '<') {
                keep(b, out);
            }
            inTag = b == '<' || (inTag && b != '>');
        }
        release(out);
        if (!inTag) {
            line.copyLineEnd(out);
        }
    }

    private void keep(int b, TextWriter out) {
        if (!entity.isEmpty()) {
            if (b >= 'a' && b <= 'z' && entity.length() <= LONGEST_NAME) {
                entity.append((char) b);
                return;
            }
            String meant = b == ';' ? ENTITIES.get(entity.substring(1)) : null;
            if (meant != null) {
                out.write(meant);
                entity.setLength(0);
                return;
            }
            release(out);
        }
        if (b == '&') {
            entity.append('&');
        } else {
            out.put(b);
        }
    }

    private void release(TextWriter out) {
        out.write(entity.toString());
        entity.setLength(0);
    }
}
