package stet.language.structure;

import static stet.language.structure.StructureFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.LineEdits;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.text.bytes.Utf8;
import stet.text.rope.Change;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Puts the language's comment marks on the selected lines, and takes them off. */
final class Comments {
    private final Session session;
    private final Geometry geometry;
    private final List<Range> stretches;
    private final List<String> lineMarks;
    private final List<String> blockMarks;

    Comments(Session session) {
        Language language = Languages.of(session).of(session.document());
        this.session = session;
        geometry = Carets.lines(session);
        stretches = Rectangles.lines(session.view().selection(), geometry);
        lineMarks = language.lineComments();
        blockMarks = language.words("block-comment");
        if (lineMarks.isEmpty() && blockMarks.isEmpty()) {
            throw MESSAGES.failure("comment.no-marks", language.title());
        }
    }

    private static boolean isAt(TextCursor cursor, long at, String mark) {
        long end = at + Utf8.encode(mark).length;
        boolean wordGoesOn = Character.isLetter(mark.charAt(mark.length() - 1)) && cursor.byteAt(end) > ' ';
        return at >= 0
                && end <= cursor.text().length()
                && cursor.text().string(at, end).equalsIgnoreCase(mark)
                && !wordGoesOn;
    }

    private static long indentEnd(LineCursor line, TextCursor cursor) {
        long at = line.start();
        while (LineEdits.isBlank(cursor.byteAt(at))) {
            at++;
        }
        return at;
    }

    /** Asks of each selected line that is not blank, until one says no. */
    private boolean all(Predicate<LineCursor> test) {
        for (Range range : stretches) {
            for (LineCursor line =
                            new LineCursor(geometry.cursor(), range.from(), Math.max(range.from(), range.to() - 1));
                    line.advance(); ) {
                geometry.progress().check();
                if (indentEnd(line, geometry.cursor()) < line.end() && !test.test(line)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The lines of a stretch, without the white space around them. */
    private Range inner(Range lines) {
        long from = lines.from();
        long to = lines.to();
        while (from < to && geometry.cursor().byteAt(from) <= ' ') {
            from++;
        }
        while (to > from && geometry.cursor().byteAt(to - 1) <= ' ') {
            to--;
        }
        return from == to ? Range.caret(geometry.lineEnd(lines.from())) : new Range(from, to);
    }

    void add(boolean block) {
        if (lineMarks.isEmpty() || (block && !blockMarks.isEmpty())) {
            List<Change.Part> parts = new ArrayList<>();
            for (Range range : stretches.stream().map(this::inner).toList()) {
                parts.add(Carets.replacing(Range.caret(range.from()), Text.of(blockMarks.get(0) + " ")));
                parts.add(Carets.replacing(Range.caret(range.to()), Text.of(" " + blockMarks.get(1))));
            }
            session.view().edit(new Change(parts));
            return;
        }
        long[] least = {Long.MAX_VALUE};
        all(line -> {
            least[0] = Math.min(least[0], indentEnd(line, geometry.cursor()) - line.start());
            return true;
        });
        boolean allBlank = least[0] == Long.MAX_VALUE;
        byte[] mark = Utf8.encode(lineMarks.get(0) + " ");
        LineEdits.each(session, stretches, (line, cursor, out) -> {
            if (allBlank || indentEnd(line, cursor) < line.end()) {
                long at = allBlank ? line.end() : line.start() + least[0];
                LineEdits.put(out, at, at, mark);
            }
        });
    }

    /** Returns false, changing nothing, unless all the lines are commented out. */
    boolean remove() {
        for (int i = 0; i < blockMarks.size(); i += 2) {
            String open = blockMarks.get(i);
            String close = blockMarks.get(i + 1);
            List<Range> inner = stretches.stream().map(this::inner).toList();
            if (inner.stream()
                    .allMatch(range -> range.length() >= Utf8.encode(open + close).length
                            && isAt(geometry.cursor(), range.from(), open)
                            && isAt(geometry.cursor(), range.to() - Utf8.encode(close).length, close))) {
                session.view()
                        .edit(new Change(inner.stream()
                                .flatMap(range -> unwrapping(range, open, close))
                                .toList()));
                return true;
            }
        }
        if (all(line -> false) || !all(line -> markOf(line, geometry.cursor()).isPresent())) {
            return false;
        }
        LineEdits.each(
                session,
                stretches,
                (line, cursor, out) -> markOf(line, cursor).ifPresent(mark -> {
                    long from = indentEnd(line, cursor);
                    long to = from + Utf8.encode(mark).length;
                    LineEdits.put(out, from, to + (cursor.byteAt(to) == ' ' ? 1 : 0), new byte[0]);
                }));
        return true;
    }

    private Optional<String> markOf(LineCursor line, TextCursor cursor) {
        return lineMarks.stream()
                .filter(mark -> isAt(cursor, indentEnd(line, cursor), mark))
                .findFirst();
    }

    private Stream<Change.Part> unwrapping(Range range, String open, String close) {
        long from = range.from() + Utf8.encode(open).length;
        long to = range.to() - Utf8.encode(close).length;
        from += from < to && geometry.cursor().byteAt(from) == ' ' ? 1 : 0;
        to -= from < to && geometry.cursor().byteAt(to - 1) == ' ' ? 1 : 0;
        return Stream.of(new Change.Part(range.from(), from, Text.EMPTY), new Change.Part(to, range.to(), Text.EMPTY));
    }
}
