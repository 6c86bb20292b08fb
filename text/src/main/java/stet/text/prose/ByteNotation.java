package stet.text.prose;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Base64;
import java.util.HexFormat;
import stet.text.bytes.ByteSink;
import stet.text.column.Escapes;
import stet.text.lines.Pieces;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Ways of writing bytes as plain characters. Both directions stream. */
public enum ByteNotation {
    BASE64,
    URL,
    HEX;

    /** A multiple of three, so that Base64 is padded only at the very end. */
    private static final int BLOCK = 3 << 16;

    private static final HexFormat DIGITS = HexFormat.of().withUpperCase();

    public void encode(Text text, Range range, TextCursor.Taker out, Progress progress) {
        ByteSink made = new ByteSink(64);
        for (long at = range.from(); at < range.to(); at += BLOCK) {
            progress.advance(at - range.from(), range.length());
            byte[] block = text.bytes(at, Math.min(range.to(), at + BLOCK));
            made.clear();
            if (this == URL) {
                for (byte b : block) {
                    if (b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0)) {
                        made.put(b);
                    } else {
                        made.put('%');
                        made.put(DIGITS.toHighHexDigit(b));
                        made.put(DIGITS.toLowHexDigit(b));
                    }
                }
            } else {
                made.write(
                        this == HEX
                                ? DIGITS.formatHex(block).getBytes(ISO_8859_1)
                                : Base64.getEncoder().encode(block));
            }
            out.take(made.array(), 0, made.size());
        }
    }

    /** Blanks and line ends are passed over, except in a URL. Both of Base64's alphabets are read. */
    public void decode(Text text, Range range, TextCursor.Taker out, Progress progress) {
        TextCursor cursor = new TextCursor(text);
        ByteSink made = new ByteSink(64);
        int bits = 0;
        int count = 0;
        long at = range.from();
        while (at < range.to()) {
            int next = cursor.byteAt(at++);
            if (this == URL) {
                boolean coded = next == '%'
                        && at + 1 < range.to()
                        && HexFormat.isHexDigit(cursor.byteAt(at))
                        && HexFormat.isHexDigit(cursor.byteAt(at + 1));
                made.put(
                        coded
                                ? 16 * HexFormat.fromHexDigit(cursor.byteAt(at++))
                                        + HexFormat.fromHexDigit(cursor.byteAt(at++))
                                : next == '+' ? ' ' : next);
            } else if (next == '=' && this == BASE64) {
                count = 0;
            } else if (!Character.isWhitespace(next)) {
                int value = this == HEX ? Character.digit(next, 16) : sextet(next);
                if (value < 0) {
                    throw Messages.TEXT.failure(
                            "coding.bad",
                            Pieces.lineAt(text, at - 1),
                            Escapes.visible(Character.toString(cursor.codeAt(at - 1))),
                            this == HEX ? "hex" : "Base64");
                }
                bits = (bits << (this == HEX ? 4 : 6)) | value;
                count += this == HEX ? 4 : 6;
                if (count >= 8) {
                    count -= 8;
                    made.put(bits >> count);
                }
            }
            if (made.size() >= BLOCK) {
                progress.advance(at - range.from(), range.length());
                out.take(made.array(), 0, made.size());
                made.clear();
            }
        }
        if (count == (this == HEX ? 4 : 6)) {
            throw Messages.TEXT.failure("coding.cut");
        }
        out.take(made.array(), 0, made.size());
    }

    private static int sextet(int c) {
        return c >= 'A' && c <= 'Z'
                ? c - 'A'
                : c >= 'a' && c <= 'z'
                        ? c - 'a' + 26
                        : c >= '0' && c <= '9'
                                ? c - '0' + 52
                                : c == '+' || c == '-' ? 62 : c == '/' || c == '_' ? 63 : -1;
    }
}
