package stet.print;

import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.EditSetting;
import stet.core.settings.NamedColors;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.file.StreamedContents;
import stet.text.rope.Contents;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Writes a text as a web page with its colours, as a stream. */
final class Html {
    private Html() {}

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static Contents of(PrintSource copy) {
        return new StreamedContents((out, progress) -> {
            ByteSink made = new ByteSink(1 << 16);
            made.write("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<title>"
                    + escaped(Escapes.visible(copy.name())) + "</title>\n<style>\npre { tab-size: "
                    + copy.settings().get(EditSetting.TAB_WIDTH) + " }\n");
            Stream.of(ColorRole.values())
                    .filter(tint -> tint.layer() == ColorRole.Layer.INK)
                    .forEach(tint -> made.write("." + tint.written() + " { " + style(copy.paint(tint))
                            + (tint == ColorRole.LINE_NUMBER ? "; user-select: none" : "") + " }\n"));
            made.write("</style>\n</head>\n<body>\n<pre class=\"text\">\n");
            body(copy, made, out, progress);
            made.write("</pre>\n</body>\n</html>\n");
            out.take(made.array(), 0, made.size());
        });
    }

    private static String style(ColorScheme.Paint paint) {
        return "color: " + NamedColors.hex(paint.rgb()) + (paint.bold() ? "; font-weight: bold" : "")
                + (paint.italic() ? "; font-style: italic" : "")
                + (paint.underlined() ? "; text-decoration: underline" : "");
    }

    private static void body(PrintSource copy, ByteSink made, TextCursor.Taker out, Progress progress) {
        TextCursor cursor = new TextCursor(copy.text());
        LongFunction<ColorRole> inks = copy.inks();
        boolean numbers = copy.settings().get(PrintSetting.NUMBERS);
        long line = copy.firstLine();
        ColorRole open = ColorRole.TEXT;
        for (long at = copy.range().from(); at < copy.range().to(); ) {
            int code = cursor.codeAt(at);
            int lineEnd = cursor.lineEndLength(at);
            boolean escape = lineEnd == 0 && code != '\t' && Escapes.needsEscape(code);
            ColorRole ink = lineEnd > 0 ? ColorRole.TEXT : escape ? ColorRole.ESCAPE : inks.apply(at);
            if (numbers && (at == copy.range().from() || LineEnds.isLineEnd(cursor.byteAt(at - 1)))) {
                made.write(String.format(Locale.ROOT, "<span class=\"line-number\">%6d  </span>", line++));
            }
            made.write(
                    ink == open
                            ? ""
                            : (open == ColorRole.TEXT ? "" : "</span>")
                                    + (ink == ColorRole.TEXT ? "" : "<span class=\"" + ink.written() + "\">"));
            open = ink;
            if (code >= '?' && code < 0x7F) {
                made.put(code);
            } else {
                made.write(lineEnd > 0 ? "\n" : escaped(escape ? Escapes.of(code) : Character.toString(code)));
            }
            at += Math.max(lineEnd, Utf8.lengthOf(code));
            if (made.size() > 60_000) {
                progress.advance(at - copy.range().from(), copy.range().length());
                out.take(made.array(), 0, made.size());
                made.clear();
            }
        }
        made.write(open == ColorRole.TEXT ? "" : "</span>");
    }
}
