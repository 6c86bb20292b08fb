package stet.text.markup;

import java.util.BitSet;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;
import stet.text.message.Messages;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Checks JSON and lays it out. Several values may follow each other, as in JSON Lines. It is no library's parser, since
 * those hand over values and not the bytes that they were written as.
 */
public final class JsonLayout {
    private static final int DEEPEST = 10_000;

    private final CopyingReader in;
    private final byte[] lineEnd;
    private final byte @Nullable [] indent;
    private final BitSet objects = new BitSet();
    private int depth;

    private JsonLayout(CopyingReader in, LineEnd lineEnd, @Nullable String indent) {
        this.in = in;
        this.lineEnd = Utf8.encode(lineEnd.string());
        this.indent = indent == null ? null : Utf8.encode(indent);
    }

    /** With no {@code indent}, each value goes on one line, with no blanks. */
    public static void write(
            Text text, Range range, @Nullable String indent, LineEnd lineEnd, Progress progress, TextCursor.Taker out) {
        CopyingReader in = new CopyingReader(text, range, out, progress);
        JsonLayout layout = new JsonLayout(in, lineEnd, indent);
        in.skipBlanks();
        while (in.peek() != CopyingReader.END) {
            layout.document();
            in.skipBlanks();
            if (in.peek() != CopyingReader.END || in.endsWithLineEnd()) {
                in.out.write(layout.lineEnd);
            }
        }
        in.flush();
    }

    private void document() {
        do {
            if (depth > 0 && objects.get(depth)) {
                name();
            }
            if (value()) {
                close();
            }
        } while (depth > 0);
    }

    private void name() {
        in.skipBlanks();
        require(in.peek() == '"', "json.name");
        string();
        in.skipBlanks();
        require(in.peek() == ':', "json.colon");
        in.keep();
        if (indent != null) {
            in.out.put(' ');
        }
    }

    /** Reads a value and returns true, or opens one that has members and returns false. */
    private boolean value() {
        in.skipBlanks();
        int first = in.peek();
        if (first == '{' || first == '[') {
            in.keep();
            in.skipBlanks();
            if (in.peek() == first + 2) {
                in.keep();
                return true;
            }
            if (++depth > DEEPEST) {
                throw in.fault(in.offset(), "markup.too-deep", Messages.number(DEEPEST));
            }
            objects.set(depth, first == '{');
            breakLine();
            return false;
        }
        if (first == '"') {
            string();
        } else if (first == '-' || (first >= '0' && first <= '9')) {
            number();
        } else {
            word(first == 't' ? "true" : first == 'f' ? "false" : "null");
        }
        return true;
    }

    /** After a value: closes what ends here, up to a comma. */
    private void close() {
        while (depth > 0) {
            in.skipBlanks();
            boolean object = objects.get(depth);
            if (in.peek() == ',') {
                in.keep();
                breakLine();
                return;
            }
            require(in.peek() == (object ? '}' : ']'), object ? "json.after-member" : "json.after-element");
            depth--;
            breakLine();
            in.keep();
        }
    }

    private void breakLine() {
        if (indent != null) {
            in.out.write(lineEnd);
            for (int i = 0; i < depth; i++) {
                in.out.write(indent);
            }
        }
    }

    private void string() {
        in.keep();
        for (in.keepPlain(); in.peek() != '"'; in.keepPlain()) {
            require(in.peek() >= ' ', "json.quote");
            boolean escape = in.peek() == '\\';
            in.keep();
            if (escape) {
                boolean coded = in.peek() == 'u';
                require(coded || "\"\\/bfnrt".indexOf(in.peek()) >= 0, "json.escape");
                in.keep();
                for (int i = 0; coded && i < 4; i++) {
                    require(HexFormat.isHexDigit(in.peek()), "json.digit");
                    in.keep();
                }
            }
        }
        in.keep();
    }

    private void number() {
        if (in.peek() == '-') {
            in.keep();
        }
        if (in.peek() == '0') {
            in.keep();
        } else {
            digits();
        }
        if (in.peek() == '.') {
            in.keep();
            digits();
        }
        if ((in.peek() | 0x20) == 'e') {
            in.keep();
            if (in.peek() == '+' || in.peek() == '-') {
                in.keep();
            }
            digits();
        }
        require(!Character.isLetterOrDigit(in.peek()) && in.peek() != '-', "json.after-element");
    }

    private void digits() {
        require(in.peek() >= '0' && in.peek() <= '9', "json.digit");
        while (in.peek() >= '0' && in.peek() <= '9') {
            in.keep();
        }
    }

    private void word(String word) {
        for (int i = 0; i < word.length(); i++) {
            require(in.peek() == word.charAt(i), "json.value");
            in.keep();
        }
    }

    private void require(boolean holds, String wanted) {
        if (!holds) {
            throw in.fault(in.offset(), "json.expected", Messages.TEXT.get(wanted), in.next());
        }
    }
}
