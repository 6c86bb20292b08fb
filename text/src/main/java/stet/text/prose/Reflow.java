package stet.text.prose;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;
import stet.text.column.Columns;
import stet.text.column.TabStops;
import stet.text.rope.LineEnd;
import stet.text.transform.LineReader;
import stet.text.transform.LineTransform;
import stet.text.transform.TextWriter;

/**
 * Fills paragraphs to a width, as their lines arrive. A blank line or one that starts with a dot stands between
 * paragraphs. The first line keeps its indentation, and the second's governs the rest. The marks of a quotation or a
 * comment go before each new line, and an item of a list is a paragraph.
 */
public final class Reflow implements LineTransform {
    /**
     * How to fill.
     *
     * @param quote goes before each line, or with {@code quoteOnce} before the first and as blanks before the rest
     * @param breaksAfter endings after which a line may break though no blank follows
     * @param joins whether the lines of a paragraph are joined; if not, only those that are too long are broken
     */
    public record Style(
            long width,
            Alignment alignment,
            String quote,
            boolean quoteOnce,
            List<String> breaksAfter,
            boolean joins,
            TabStops stops,
            LineEnd lineEnd) {}

    /**
     * A paragraph's first line, which waits until the second has shown its indentation.
     *
     * @param head its first characters after the marks
     * @param from where those start in the text
     */
    private record FirstLine(LineReader reader, String head, long from, long to) {}

    /** Marks, indentation and bullets are looked for in this many bytes at the start of a line. */
    private static final int LONGEST_HEAD = 64 << 10;

    private static final Pattern MARKS =
            Pattern.compile("[ \\t]*+(?:(?:>+|//+|#|--|;+)(?: |$))++|(?: {4}|\\t)*+ \\*(?: |$)");
    private static final Pattern ITEM = Pattern.compile("[ \\t]*+(?:[-*+•]|\\d{1,2}[.)]) (?=\\S)");

    /** A tab after a bullet is part of the layout. */
    private static final Pattern BULLET = Pattern.compile("\\s*(?:\\S{1,4}\\t)?");

    private final Style style;
    private final RowFiller rows;
    private final Matcher marks = MARKS.matcher("");
    private final Matcher item = ITEM.matcher("");
    private String prefix = "";
    private @Nullable FirstLine firstLine;
    private String lastEnd = "";
    private boolean started;

    public Reflow(Style style) {
        this.style = style;
        this.rows = new RowFiller(style);
    }

    @Override
    public void write(LineReader line, TextWriter out) {
        String start = line.string(line.start(), line.characterNear(line.start() + LONGEST_HEAD));
        String own = marks.reset(start).lookingAt() ? marks.group() : "";
        String head = start.substring(own.length());
        // The marks are ASCII, so they have as many bytes as characters.
        long from = line.start() + own.length();
        long words = line.skipWhitespace(from, line.end());
        boolean blank = words == line.end();
        if (!own.strip().equals(prefix.strip()) || item.reset(head).lookingAt()) {
            finish(out);
        }
        prefix = started || firstLine != null ? prefix : own;
        if (blank || (style.joins() && head.startsWith("."))) {
            finish(out);
            if (blank && !style.quoteOnce() && !style.quote().isEmpty()) {
                out.write((style.quote() + own).stripTrailing());
            } else {
                line.copy(line.start(), line.end(), out);
            }
            line.copyLineEnd(out);
            return;
        }
        if (!started && firstLine == null) {
            firstLine = new FirstLine(line, head, from, line.end());
        } else {
            begin(head, out);
            rows.add(line, words, line.end(), out);
        }
        lastEnd = line.string(line.end(), line.past());
        if (!style.joins()) {
            finish(out);
        }
    }

    private static String indentOf(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private void begin(String second, TextWriter out) {
        FirstLine first = firstLine;
        if (first == null) {
            return;
        }
        Matcher bullet = BULLET.matcher(first.head());
        String own = bullet.lookingAt() ? bullet.group() : "";
        boolean indents = style.alignment() == Alignment.LEFT || style.alignment() == Alignment.JUSTIFIED;
        String laterIndent =
                item.reset(first.head()).lookingAt() ? item.group().replaceAll("\\S", " ") : indentOf(second);
        rows.begin(
                style.quote() + prefix + (indents ? own : own.stripLeading()),
                (style.quoteOnce() ? " ".repeat(Columns.widthOf(style.quote())) : style.quote())
                        + prefix
                        + (indents ? laterIndent : ""));
        firstLine = null;
        started = true;
        rows.add(first.reader(), first.from() + Utf8.encode(own).length, first.to(), out);
    }

    /** Ends the paragraph in hand. */
    @Override
    public void finish(TextWriter out) {
        if (firstLine != null) {
            begin(firstLine.head(), out);
        }
        if (started) {
            rows.end(lastEnd, out);
        }
        started = false;
    }
}
