package stet.editor.comparing;

import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import stet.editor.command.Session;
import stet.editor.view.Geometry;
import stet.editor.view.View;
import stet.editor.workspace.Pane;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Graphemes;
import stet.text.diff.Likeness;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Moves the carets of all panes on in step, each from where it is, to the first place where their lines differ. */
final class Mismatching {
    private static final int LONGEST = 16 << 20;

    private Mismatching() {}

    /** With {@code inLine}, a selected mismatch is followed by the next in its line, and otherwise by the next line. */
    static void next(Session session, Likeness likeness, boolean inLine) {
        List<View> views =
                session.workspace().tiles().panes().stream().map(Pane::view).toList();
        if (views.size() < 2) {
            throw SAID.failure("compare.needs-panes");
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
                .work(SAID.get("compare.working"), progress -> seek(lines, texts, likeness, progress));
        for (int i = 0; i < found.size(); i++) {
            views.get(i).select(found.get(i));
        }
        if (found.isEmpty()) {
            session.dialogue().remark(SAID.get("compare.no-more"));
        }
    }

    private static List<Range> seek(List<LineCursor> lines, List<Text> texts, Likeness likeness, Progress progress) {
        while (true) {
            progress.check();
            List<Optional<String>> read = new ArrayList<>();
            for (LineCursor line : lines) {
                ByteSink bytes = new ByteSink(128);
                boolean more = line.advance();
                if (more && line.end() - line.start() > LONGEST) {
                    throw SAID.failure("compare.too-long");
                }
                if (more) {
                    line.copyTo(bytes);
                }
                read.add(more ? Optional.of(Utf8.decode(bytes.array(), 0, bytes.size())) : Optional.empty());
            }
            if (read.stream()
                            .map(line -> line.map(likeness::essence))
                            .distinct()
                            .count()
                    > 1) {
                return places(lines, texts, read, likeness);
            }
            if (read.get(0).isEmpty()) {
                return List.of();
            }
        }
    }

    /** The first character of each line that is not as in all the others. */
    private static List<Range> places(
            List<LineCursor> lines, List<Text> texts, List<Optional<String>> read, Likeness likeness) {
        UnaryOperator<String> kept = line -> likeness.blanks() == Likeness.Blanks.NONE ? line : line.stripLeading();
        List<byte[]> bytes = read.stream()
                .map(line -> Utf8.encode(kept.apply(line.orElse(""))))
                .toList();
        int same = bytes.stream()
                .mapToInt(line -> Arrays.mismatch(line, bytes.get(0)))
                .filter(index -> index >= 0)
                .min()
                .orElse(0);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> {
                    TextCursor cursor = new TextCursor(texts.get(i));
                    long at = read.get(i).isEmpty()
                            ? texts.get(i).length()
                            : cursor.boundary(lines.get(i).end() - bytes.get(i).length + same);
                    return new Range(at, new Graphemes(cursor).next(at));
                })
                .toList();
    }
}
