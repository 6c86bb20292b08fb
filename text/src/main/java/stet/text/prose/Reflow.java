package stet.text.prose;

import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.TabStops;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Fills paragraphs to a width, as their lines arrive. A blank line or one that starts with a dot stands between
 * paragraphs. The first line keeps its indentation, and the second's governs the rest.
 */
public final class Reflow {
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

    private final Style style;
    private final StringBuilder row = new StringBuilder();
    private final Matcher marks = java.util.regex.Pattern.compile(
                    "[ \\t]*+(?:(?:>+|//+|#|--|;+)(?: |$))++|(?: {4}|\\t)*+ \\*(?: |$)")
            .matcher("");
    private final Matcher item = java.util.regex.Pattern.compile("[ \\t]*+(?:[-*+•]|\\d{1,2}[.)]) (?=\\S)")
            .matcher("");
    private String prefix = "";
    private String lead = "";
    private String laterLead = "";
    private @Nullable String firstLine;
    private String lastEnd = "";
    private boolean started;
    private long used;
    private int rows;

    public Reflow(Style style) {
        this.style = style;
    }

    public static boolean separates(String line) {
        return line.isBlank() || line.startsWith(".");
    }

    /** The marks of a quotation or a comment go before each new line, and an item of a list is a paragraph. */
    public void add(String whole, String lineEnd, ByteSink out) {
        String own = marks.reset(whole).lookingAt() ? marks.group() : "";
        String line = whole.substring(own.length());
        if (!own.strip().equals(prefix.strip()) || item.reset(line).lookingAt()) {
            finish(out);
        }
        prefix = started || firstLine != null ? prefix : own;
        if (separates(line) && (style.joins() || line.isBlank())) {
            finish(out);
            out.write((line.isBlank() && !style.quoteOnce() && !style.quote().isEmpty()
                            ? (style.quote() + own).stripTrailing()
                            : whole)
                    + lineEnd);
            return;
        }
        if (!started && firstLine == null) {
            firstLine = line;
        } else {
            begin(line, out);
            flow(line.stripLeading(), out);
        }
        lastEnd = lineEnd;
        if (!style.joins()) {
            finish(out);
        }
    }

    private static String indentOf(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private void begin(String second, ByteSink out) {
        String first = firstLine;
        if (first != null) {
            // A tab after a bullet is part of the layout.
            Matcher bullet =
                    java.util.regex.Pattern.compile("\\s*(?:\\S{1,4}\\t)?").matcher(first);
            String own = bullet.lookingAt() ? bullet.group() : "";
            boolean indents = style.alignment() == Alignment.LEFT || style.alignment() == Alignment.JUSTIFIED;
            lead = style.quote() + prefix + (indents ? own : own.stripLeading());
            laterLead = (style.quoteOnce() ? " ".repeat(Columns.widthOf(style.quote())) : style.quote())
                    + prefix
                    + (!indents
                            ? ""
                            : item.reset(first).lookingAt() ? item.group().replaceAll("\\S", " ") : indentOf(second));
            firstLine = null;
            started = true;
            flow(first.substring(own.length()), out);
        }
    }

    private long room() {
        Text text = Text.of(lead);
        return style.width()
                - new Columns(new TextCursor(text), style.stops(), new Checkpoints(), new Progress())
                        .columnOf(0, text.length());
    }

    private void flow(String words, ByteSink out) {
        long room = room();
        int at = 0;
        String gap = " ";
        while (at < words.length()) {
            int end = at + 1;
            while (end < words.length() && !isBlank(words.charAt(end)) && !mayBreakAt(words, end)) {
                end++;
            }
            int width = widthOf(words, at, end);
            if (row.length() > 0 && used + gap.length() + width > room) {
                emit(style.lineEnd().string(), false, out);
                room = room();
            }
            used += (row.length() == 0 ? 0 : gap.length()) + width;
            row.append(row.length() == 0 ? "" : gap).append(words, at, end);
            at = end;
            while (at < words.length() && isBlank(words.charAt(at))) {
                at++;
            }
            gap = style.joins() && at > end ? " " : words.substring(end, at);
        }
    }

    private static int widthOf(String words, int from, int to) {
        for (int i = from; i < to; i++) {
            if (words.charAt(i) >= 0x300) {
                return Columns.widthOf(words.substring(from, to));
            }
        }
        return to - from;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    private boolean mayBreakAt(String words, int at) {
        for (String ending : style.breaksAfter()) {
            if (words.startsWith(ending, at - ending.length())
                    && (ending.equals(">")
                            ? words.charAt(at) == '<'
                            : Character.isLetter(words.charAt(at))
                                    && at > ending.length()
                                    && !isBlank(words.charAt(at - ending.length() - 1)))) {
                return true;
            }
        }
        return false;
    }

    private void emit(String lineEnd, boolean last, ByteSink out) {
        Alignment alignment = last && style.alignment() == Alignment.JUSTIFIED ? Alignment.LEFT : style.alignment();
        out.write(lead
                + (alignment == Alignment.LEFT ? row.toString() : alignment.place(row.toString(), room(), rows++))
                + lineEnd);
        lead = laterLead;
        row.setLength(0);
        used = 0;
    }

    /** Ends the paragraph in hand. */
    public void finish(ByteSink out) {
        if (firstLine != null) {
            begin(firstLine, out);
        }
        if (started) {
            emit(lastEnd, true, out);
        }
        started = false;
    }
}
