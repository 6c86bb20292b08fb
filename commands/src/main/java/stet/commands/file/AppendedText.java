package stet.commands.file;

import stet.text.bytes.LineEnds;
import stet.text.encoding.FileFormat;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Puts what another program has appended to a file after the user's edited text, without joining two lines into one. */
final class AppendedText {
    private AppendedText() {}

    /**
     * Whether appended text starts a line in the file, and would continue one in the edited text.
     *
     * @param base the file's text before the append
     */
    static boolean wouldJoin(Text base, Text edited, FileFormat format, boolean hex) {
        boolean hasLines = !hex && format.records() == null;
        return hasLines && !endsInsideLine(base) && endsInsideLine(edited);
    }

    private static boolean endsInsideLine(Text text) {
        return !text.isEmpty() && !LineEnds.isLineEnd(new TextCursor(text).byteAt(text.length() - 1));
    }

    /** What to put at the end of the edited text: the appended text, after a line end if one is needed. */
    static Text following(Text base, Text edited, Text appended, FileFormat format, boolean hex) {
        return !appended.isEmpty() && wouldJoin(base, edited, format, hex)
                ? Text.of(format.lineEnd().string()).concat(appended)
                : appended;
    }
}
