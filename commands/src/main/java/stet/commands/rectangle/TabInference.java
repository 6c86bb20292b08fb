package stet.commands.rectangle;

import static stet.commands.rectangle.RectangleFeature.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.param.CommandCall;
import stet.core.settings.EditSetting;
import stet.core.view.Geometry;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.ReadBudget;

/** Works out tab stops from a sample of the data. */
public final class TabInference {
    private static final int MOST_LINES = 10_000;
    private static final int LONGEST_LINE = 64 << 10;
    private static final int WIDEST_FIELD = 200;
    private static final int GAP = 2;

    public static final Command INFER =
            Command.named("infer-tab-stops", Access.TEXT).does((session, arguments) -> infer(session));

    private TabInference() {}

    private static void infer(Session session) {
        Geometry geometry = Carets.lines(session);
        Selection selection = session.view().selection();
        Range scope =
                selection.isEmpty() ? new Range(0, geometry.text().length()) : geometry.lines(selection.primary());
        List<String> sample = new ArrayList<>();
        LineCursor lines = new LineCursor(geometry.cursor(), scope.from(), scope.to() - 1);
        while (sample.size() < MOST_LINES && lines.past() - scope.from() < 8 << 20 && lines.advance()) {
            sample.add(geometry.text().string(lines.start(), Math.min(lines.end(), lines.start() + LONGEST_LINE)));
        }
        int own = session.settings().get(EditSetting.TAB_CHARACTER);
        Optional<String> separator = Stream.of(own < 0 ? "\t" : Character.toString(own), "\t", ",", ";", "|")
                .filter(one ->
                        2 * sample.stream().filter(line -> line.contains(one)).count()
                                > sample.stream()
                                        .filter(line -> !line.isEmpty())
                                        .count())
                .findFirst();
        if (separator.isPresent()
                && sample.stream().anyMatch(line -> line.contains(separator.get() + '"') || line.startsWith("\""))) {
            // Only the table view knows that a separator in quotes ends no field.
            session.run(CommandCall.of("show-table").with("separator", separator.get()));
            String written = session.settings().written(EditSetting.TAB_STOPS);
            session.dialogue().report(written, MESSAGES.get("tabs.found", written));
            return;
        }
        List<List<String>> rows = separator
                .map(one -> sample.stream()
                        .map(line -> List.of(line.split("\\Q" + one + "\\E", -1)))
                        .toList())
                .orElse(List.of());
        List<Long> stops = separator.isPresent() ? afterFields(rows) : beforeFields(sample);
        if (stops.isEmpty()) {
            throw MESSAGES.failure("tabs.none");
        }
        String written = stops.stream().map(String::valueOf).collect(Collectors.joining(","));
        session.setHere(EditSetting.TAB_STOPS, written);
        session.setHere(EditSetting.TAB_CHARACTER, separator.orElse("").strip());
        OptionalInt odd = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).size() != rows.get(0).size()
                        && !sample.get(i).isEmpty())
                .findFirst();
        long first = geometry.text().lineOf(scope.from(), ReadBudget.unlimited(geometry.progress())) + 1;
        session.dialogue()
                .report(
                        written,
                        MESSAGES.get("tabs.found", written)
                                + (odd.isEmpty()
                                        ? ""
                                        : " "
                                                + MESSAGES.get(
                                                        "tabs.odd-line",
                                                        first + odd.getAsInt(),
                                                        rows.get(odd.getAsInt()).size(),
                                                        rows.get(0).size())));
    }

    /** Stops that leave room for the widest value of each field. */
    private static List<Long> afterFields(List<List<String>> rows) {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int i = 0; i < Math.min(row.size() - 1, 1000); i++) {
                int width = Math.min(WIDEST_FIELD, Columns.widthOf(row.get(i)));
                if (i == widths.size()) {
                    widths.add(width);
                }
                widths.set(i, Math.max(width, widths.get(i)));
            }
        }
        List<Long> stops = new ArrayList<>();
        long column = 1;
        for (int width : widths) {
            column += width + GAP;
            stops.add(column);
        }
        return stops;
    }

    /** The columns where text starts after a column that is blank in every line. */
    private static List<Long> beforeFields(List<String> sample) {
        BitSet used = new BitSet();
        for (String line : sample) {
            Text text = Text.of(line);
            Graphemes graphemes = new Graphemes(new TextCursor(text));
            int column = 0;
            long at = 0;
            while (at < text.length()) {
                at = graphemes.next(at);
                if (graphemes.first() != ' ') {
                    used.set(column, column + graphemes.width());
                }
                column += graphemes.width();
            }
        }
        return used.stream()
                .filter(column -> column > 0 && !used.get(column - 1))
                .mapToObj(column -> column + 1L)
                .toList();
    }
}
