package stet.text.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.message.Messages;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Lays out XML by changing only the white space between tags. Once an element is seen to have text, the rest of it stays
 * as it is. Nothing is resolved: entities and the document type are passed on as bytes.
 */
public final class XmlLayout {
    /**
     * How to lay it out.
     *
     * @param indent null to put it all on one line
     * @param inline names of elements that count as text
     * @param lenient whether tags that do not match are counted instead of refused, as HTML needs
     * @param textWidth the column past which text is broken at a blank, or 0
     * @param tagWidth the same for the attributes of a tag
     */
    public record Style(
            @Nullable String indent,
            LineEnd lineEnd,
            Set<String> inline,
            boolean lenient,
            boolean blankBeforeComments,
            long textWidth,
            long tagWidth) {}

    /** {@code unclosed} names the first few elements that had no end tag. */
    public record Census(long elements, int deepest, long strayEnds, long unclosedCount, List<String> unclosed) {}

    private record Open(String name, long offset, boolean verbatim) {}

    private static final int DEEPEST = 10_000;
    private static final int LOOKAHEAD = 2048;
    private static final int NOT_IN_TEXT = Integer.MAX_VALUE;
    private static final Set<String> RAW = Set.of("script", "style");
    private static final Set<String> EMPTY_IN_HTML = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    private final CopyingReader in;
    private final Style style;
    private final TextCursor ahead;
    private final List<Open> open = new ArrayList<>();
    private final List<String> unclosed = new ArrayList<>();

    /** The least depth whose element has text. */
    private int textDepth = NOT_IN_TEXT;

    /** The blanks that were last passed over. */
    private Range blanks = Range.caret(0);

    private boolean justOpened;
    private boolean started;
    private long column;
    private long elements;
    private int deepest;
    private long strayEnds;
    private long unclosedCount;

    private XmlLayout(CopyingReader in, TextCursor ahead, Style style) {
        this.ahead = ahead;
        this.in = in;
        this.style = style;
    }

    public static Census write(Text text, Range range, Style style, Progress progress, TextCursor.Taker out) {
        XmlLayout layout = new XmlLayout(new CopyingReader(text, range, out, progress), new TextCursor(text), style);
        layout.all();
        return new Census(layout.elements, layout.deepest, layout.strayEnds, layout.unclosedCount, layout.unclosed);
    }

    private void all() {
        for (readBlanks(); in.peek() != CopyingReader.END; readBlanks()) {
            long start = in.offset();
            if (in.peek() != '<' || in.sees("< ") || in.sees("<![CDATA[")) {
                text(start);
            } else if (in.sees("<!--")) {
                if (style.blankBeforeComments() && started && style.indent() != null && !inText()) {
                    in.out.write(style.lineEnd().string());
                }
                separate(open.size());
                keepThrough("-->", start);
            } else if (in.sees("<?")) {
                separate(open.size());
                keepThrough("?>", start);
            } else if (in.sees("<!")) {
                separate(open.size());
                declaration(start);
            } else {
                tag(start);
            }
        }
        closeDownTo(0);
        if (in.endsWithLineEnd()) {
            in.out.write(style.lineEnd().string());
        }
        in.flush();
    }

    private boolean inText() {
        return textDepth <= open.size();
    }

    private void readBlanks() {
        long start = in.offset();
        in.skipBlanks();
        blanks = new Range(start, in.offset());
    }

    private void keep() {
        column = LineEnds.isLineEnd(in.peek()) ? 0 : column + (Utf8.isContinuation((byte) in.peek()) ? 0 : 1);
        in.keep();
    }

    private void keepBlanks() {
        ahead.copy(blanks.from(), blanks.to(), in::add);
        long lineStart = ahead.pastLastLineEnd(blanks.from(), blanks.to());
        column = (lineStart == blanks.from() ? column : 0) + blanks.to() - lineStart;
    }

    private void breakLine(int depth) {
        String lead = Objects.requireNonNullElse(style.indent(), "").repeat(depth);
        in.out.write(style.lineEnd().string() + lead);
        column = lead.length();
    }

    /** Writes what goes between the last thing and the next. */
    private void separate(int depth) {
        if (inText()) {
            keepBlanks();
        } else if (started && style.indent() != null) {
            breakLine(depth);
        }
        started = true;
        justOpened = false;
    }

    private void text(long start) {
        if (open.isEmpty() && !style.lenient()) {
            throw in.fault(start, "xml.outside");
        }
        textDepth = Math.min(textDepth, open.size());
        if (style.textWidth() > 0
                && !blanks.isEmpty()
                && column >= style.textWidth()
                && open.stream().noneMatch(Open::verbatim)) {
            breakLine(open.size());
            blanks = Range.caret(start);
        }
        separate(open.size());
        if (in.sees("<![CDATA[")) {
            keepThrough("]]>", start);
            return;
        }
        do {
            keep();
        } while (in.peek() != '<' && in.peek() != CopyingReader.END && !CopyingReader.isBlank(in.peek()));
    }

    private void keepThrough(String end, long start) {
        keepUpTo(end, start);
        for (int i = 0; i < end.length() && in.peek() != CopyingReader.END; i++) {
            keep();
        }
    }

    private void keepUpTo(String end, long start) {
        while (in.peek() != CopyingReader.END && (in.peek() != end.charAt(0) || !in.sees(end))) {
            keep();
        }
        if (in.peek() == CopyingReader.END && !style.lenient()) {
            throw in.fault(start, "xml.unended", end);
        }
    }

    private void keepQuoted(long start) {
        String quote = Character.toString(in.peek());
        keep();
        keepThrough(quote, start);
    }

    /** A document type may hold declarations and comments of its own. */
    private void declaration(long start) {
        int depth = 0;
        do {
            int next = in.peek();
            if (next == CopyingReader.END) {
                keepUpTo(">", start);
                return;
            }
            if (in.sees("<!--")) {
                keepThrough("-->", start);
            } else if (next == '"' || next == '\'') {
                keepQuoted(start);
            } else {
                depth += next == '<' ? 1 : next == '>' ? -1 : 0;
                keep();
            }
        } while (depth > 0);
    }

    private void tag(long start) {
        boolean ends = in.sees("</");
        ByteSink written = new ByteSink(16);
        do {
            written.put(in.peek());
            in.skip();
        } while (written.size() < 1000
                && in.peek() > ' '
                && in.peek() != '>'
                && (in.peek() != '/' || written.size() == 1));
        String exact = Utf8.decode(written.array(), ends ? 2 : 1, written.size());
        String name = style.lenient() ? exact.toLowerCase(Locale.ROOT) : exact;
        if (name.isEmpty() && !style.lenient()) {
            throw in.fault(start, "xml.no-name");
        }
        if (ends) {
            end(name, start);
        } else {
            textDepth = style.inline().contains(name) ? Math.min(textDepth, open.size()) : textDepth;
            separate(open.size());
        }
        in.out.write(written.array(), 0, written.size());
        column += written.size();
        boolean preserves = attributes(start) || (style.lenient() && (name.equals("pre") || name.equals("textarea")));
        boolean empty = in.peek() == '/';
        keepThrough(">", start);
        elements += ends ? 0 : 1;
        if (!ends && !empty && !(style.lenient() && EMPTY_IN_HTML.contains(name))) {
            begin(new Open(name, start, preserves));
        }
    }

    /** Keeps a tag up to its closing marks. Returns whether it asks for its white space to be kept. */
    private boolean attributes(long start) {
        boolean preserves = false;
        while (in.peek() != CopyingReader.END && in.peek() != '>' && !(in.peek() == '/' && in.sees("/>"))) {
            if (in.peek() == '"' || in.peek() == '\'') {
                keepQuoted(start);
            } else if (CopyingReader.isBlank(in.peek())) {
                in.skipBlanks();
                if (style.tagWidth() > 0 && column >= style.tagWidth()) {
                    breakLine(open.size() + 2);
                } else {
                    in.out.put(' ');
                    column++;
                }
                preserves |= in.sees("xml:space=\"p") || in.sees("xml:space='p");
            } else if (in.peek() == '<' && !style.lenient()) {
                throw in.fault(start, "xml.unended", ">");
            } else {
                keep();
            }
        }
        return preserves;
    }

    private void begin(Open element) {
        open.add(element);
        deepest = Math.max(deepest, open.size());
        if (open.size() > DEEPEST) {
            throw in.fault(element.offset(), "markup.too-deep", Messages.number(DEEPEST));
        }
        justOpened = true;
        boolean raw = RAW.contains(element.name());
        textDepth = raw || element.verbatim() || (!inText() && hasTextSoon())
                ? Math.min(textDepth, open.size())
                : textDepth;
        if (raw && style.lenient()) {
            keepUpTo("</" + element.name(), element.offset());
        }
    }

    private void end(String name, long start) {
        int index = open.size() - 1;
        while (style.lenient() && index >= 0 && !open.get(index).name().equals(name)) {
            index--;
        }
        if (!style.lenient() && (index < 0 || !open.get(index).name().equals(name))) {
            throw index < 0
                    ? in.fault(start, "xml.stray", name)
                    : in.fault(start, "xml.mismatch", name, open.get(index).name());
        }
        if (index < 0) {
            strayEnds++;
            separate(open.size());
            return;
        }
        // An element that holds only blanks has them as its text.
        textDepth = justOpened ? Math.min(textDepth, open.size()) : textDepth;
        separate(index);
        closeDownTo(index + 1);
        open.remove(index);
        textDepth = textDepth > open.size() ? NOT_IN_TEXT : textDepth;
    }

    private void closeDownTo(int depth) {
        while (open.size() > depth) {
            Open element = open.remove(open.size() - 1);
            if (!style.lenient()) {
                throw in.fault(element.offset(), "xml.unclosed", element.name());
            }
            if (unclosedCount++ < 3) {
                unclosed.add(in.fault(element.offset(), "xml.unclosed", element.name())
                        .getMessage());
            }
        }
    }

    /** Whether the element that has just been opened has text of its own, perhaps after some of its children. */
    private boolean hasTextSoon() {
        int depth = 0;
        long limit = Math.min(ahead.text().length(), in.offset() + LOOKAHEAD);
        for (long at = in.offset(); at < limit && depth >= 0; at++) {
            if (ahead.byteAt(at) == '<') {
                int kind = ahead.byteAt(at + 1);
                boolean comment = kind == '!' && ahead.byteAt(at + 2) == '-';
                for (int quote = 0;
                        at < limit
                                && (quote != 0 || ahead.byteAt(at) != '>' || (comment && ahead.byteAt(at - 1) != '-'));
                        at++) {
                    int b = ahead.byteAt(at);
                    quote = b == quote ? 0 : quote == 0 && !comment && (b == '"' || b == '\'') ? b : quote;
                }
                depth += kind == '/' ? -1 : kind == '!' || kind == '?' || ahead.byteAt(at - 1) == '/' ? 0 : 1;
            } else if (depth == 0 && !CopyingReader.isBlank(ahead.byteAt(at))) {
                return true;
            }
        }
        return false;
    }
}
