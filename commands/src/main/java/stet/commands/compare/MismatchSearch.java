package stet.commands.compare;

import static stet.commands.compare.CompareFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import stet.core.command.Session;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.workspace.Pane;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Graphemes;
import stet.text.diff.DiffOptions;
import stet.text.diff.LineDigest;
import stet.text.lines.LongRecord;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Moves the carets of all panes on in step, each from where it is, to the first place where their lines differ. */
final class MismatchSearch {

    private MismatchSearch() {}

    /** With {@code inLine}, a selected mismatch is followed by the next in its line, and otherwise by the next line. */
    static void next(Session session, DiffOptions diffOptions, boolean inLine) {
        List<View> views =
                session.workspace().tiles().panes().stream().map(Pane::view).toList();
        if (views.size() < 2) {
            throw MESSAGES.failure("compare.needs-panes");
        }
        boolean again = views.stream().anyMatch(view -> !view.selection().isEmpty());
        List<LineCursor> lines = views.stream()
                .map(view -> {
                    Geometry geometry = session.geometry(view);
                    long caret = view.selection().primary().to();
                    return new LineCursor(
                            new TextCursor(view.text()),
                            !again
                                    ? geometry.lineStart(caret)
                                    : inLine
                                            ? caret
                                            : geometry.pastLine(
                                                    view.selection().primary().from()),
                            view.text().length() - 1);
                })
                .toList();
        List<Text> texts = views.stream().map(View::text).toList();
        List<Range> found = session.dialogue()
                .work(MESSAGES.get("compare.working"), progress -> seek(lines, texts, diffOptions, progress));
        for (int i = 0; i < found.size(); i++) {
            views.get(i).select(found.get(i));
        }
        if (found.isEmpty()) {
            session.dialogue().remark(MESSAGES.get("compare.no-more"));
        }
    }

    private static List<Range> seek(
            List<LineCursor> lines, List<Text> texts, DiffOptions diffOptions, Progress progress) {
        int threshold = LongRecord.threshold(texts.get(0));
        while (true) {
            progress.check();
            List<Optional<String>> read = new ArrayList<>();
            for (int i = 0; i < lines.size(); i++) {
                LineCursor line = lines.get(i);
                if (!line.advance()) {
                    read.add(Optional.empty());
                } else if (line.end() - line.start() > threshold) {
                    read.add(Optional.of(LineDigest.of(
                            texts.get(i).slice(line.start(), line.end()), diffOptions, threshold, progress)));
                } else {
                    ByteSink bytes = new ByteSink(128);
                    line.copyTo(bytes);
                    read.add(Optional.of(LineDigest.of(bytes.array(), 0, bytes.size(), diffOptions, threshold)));
                }
            }
            if (read.stream().distinct().count() > 1) {
                return places(lines, texts, read, diffOptions, progress);
            }
            if (read.get(0).isEmpty()) {
                return List.of();
            }
        }
    }

    /** The first character of each line that is not as in all the others. */
    private static List<Range> places(
            List<LineCursor> lines,
            List<Text> texts,
            List<Optional<String>> read,
            DiffOptions diffOptions,
            Progress progress) {
        List<Text> compared = IntStream.range(0, lines.size())
                .mapToObj(i -> read.get(i).isEmpty() ? Text.EMPTY : compared(texts.get(i), lines.get(i), diffOptions))
                .toList();
        Text first = compared.get(0);
        long same = compared.stream()
                .skip(1)
                .flatMapToLong(line -> LongStream.of(line.sharedStart(first, progress))
                        .filter(shared -> shared < Math.max(line.length(), first.length())))
                .min()
                .orElse(0);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> {
                    TextCursor cursor = new TextCursor(texts.get(i));
                    long at = read.get(i).isEmpty()
                            ? texts.get(i).length()
                            : cursor.boundary(
                                    lines.get(i).end() - compared.get(i).length() + same);
                    return new Range(at, new Graphemes(cursor).next(at));
                })
                .toList();
    }

    /** A line, without its indentation if blanks are overlooked. */
    private static Text compared(Text text, LineCursor line, DiffOptions diffOptions) {
        TextCursor cursor = new TextCursor(text);
        long from = line.start();
        while (diffOptions.blanks() != DiffOptions.Blanks.NONE
                && from < line.end()
                && Character.isWhitespace(cursor.codeAt(from))) {
            from += Utf8.lengthOf(cursor.codeAt(from));
        }
        return text.slice(from, line.end());
    }
}
