package stet.text.file;

import stet.text.rope.Contents;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/**
 * How a file holds its text, which is UTF-8.
 *
 * @param byteOrderMark whether the file starts with a mark, which is not part of the text
 * @param lineEnd the kind that new lines get
 */
public record FileFormat(boolean byteOrderMark, LineEnd lineEnd) {
    private static final Text MARK = Text.of("\uFEFF");

    /** The format of a file with these contents. {@code fallback} serves when it has no line end to go by. */
    public static FileFormat of(Text contents, LineEnd fallback) {
        return new FileFormat(new TextCursor(contents).codeAt(0) == 0xFEFF, LineEnd.usualIn(contents, fallback));
    }

    /** The bytes that the file has before its text. */
    public long markLength() {
        return byteOrderMark ? MARK.length() : 0;
    }

    /** The text in a file's contents. */
    public Text decode(Text contents) {
        return byteOrderMark ? contents.slice(MARK.length(), contents.length()) : contents;
    }

    /** The contents of a file that holds {@code text}. */
    public Contents encode(Contents text) {
        return (out, progress) -> {
            if (byteOrderMark) {
                MARK.writeTo(out, progress);
            }
            text.writeTo(out, progress);
        };
    }
}
