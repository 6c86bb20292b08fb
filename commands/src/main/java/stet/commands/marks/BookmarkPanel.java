package stet.commands.marks;

import static stet.commands.marks.MarksFeature.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Mark;
import stet.core.workspace.PanelModel;
import stet.text.column.Escapes;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.ReadBudget;

/** The bookmarks of the active document, or of all, for the panel. */
final class BookmarkPanel implements PanelModel {
    private static final int SHOWN_BYTES = 200;

    private record Row(Document document, Mark mark, long line, Item item) {}

    private final Session session;
    private final boolean all;
    private List<Row> rows = List.of();
    private List<Item> items = List.of();
    private List<Object> madeFrom = List.of();
    private int column = 3;
    private boolean reversed;

    BookmarkPanel(Session session, boolean all) {
        this.session = session;
        this.all = all;
    }

    @Override
    public String name() {
        return "bookmark-panel";
    }

    @Override
    public String title() {
        return MESSAGES.get(
                all ? "bookmarks.all" : "bookmarks.in",
                Escapes.visible(session.document().name()));
    }

    @Override
    public List<String> headings() {
        return List.of(
                        MESSAGES.get("bookmarks.text"),
                        MESSAGES.get("bookmarks.line"),
                        "#",
                        MESSAGES.get("bookmarks.file"))
                .subList(0, all ? 4 : 3);
    }

    @Override
    public List<Item> items(String filter) {
        List<Document> documents = all ? session.workspace().documents() : List.of(session.document());
        List<Object> state = new ArrayList<>(List.of(filter, column, reversed));
        documents.forEach(document -> state.addAll(List.of(document.text(), document.marks())));
        if (!state.equals(madeFrom) || rows.stream().anyMatch(row -> row.line() == Text.UNKNOWN)) {
            madeFrom = state;
            Comparator<Row> order = column == 1
                    ? Comparator.comparingLong(Row::line)
                    : Comparator.comparing(row -> row.item().cells().get(column));
            rows = documents.stream()
                    .flatMap(document ->
                            document.marks().ofKind(Mark.Kind.BOOKMARK).stream().map(mark -> rowOf(document, mark)))
                    .filter(row -> row.item()
                            .cells()
                            .get(0)
                            .toLowerCase(Locale.ROOT)
                            .contains(filter.toLowerCase(Locale.ROOT)))
                    .sorted(reversed ? order.reversed() : order)
                    .toList();
            items = rows.stream().map(Row::item).toList();
        }
        return items;
    }

    private static Row rowOf(Document document, Mark mark) {
        TextCursor cursor = new TextCursor(document.text());
        long from = cursor.boundary(cursor.pastLastLineEnd(Math.max(0, mark.offset() - SHOWN_BYTES), mark.offset()));
        long to = cursor.boundary(
                cursor.nextLineEnd(from, Math.min(document.text().length(), from + SHOWN_BYTES)));
        long line = document.text().lineOf(mark.offset(), ReadBudget.brief());
        List<String> cells = List.of(
                Escapes.visible(document.text().string(from, to).strip().replace('\t', ' ')),
                line == Text.UNKNOWN ? "…" : Messages.number(line + 1),
                mark.label(),
                Escapes.visible(document.name()));
        return new Row(
                document,
                mark,
                line,
                new Item(System.identityHashCode(document) + " " + mark.id(), cells, 0, Look.PLAIN));
    }

    @Override
    public String summary(List<Item> shown) {
        return MESSAGES.count("bookmarks", shown.size());
    }

    private List<Row> rowsOf(List<Item> chosen) {
        Set<Item> wanted = new HashSet<>(chosen);
        return rows.stream().filter(row -> wanted.contains(row.item())).toList();
    }

    @Override
    public void open(List<Item> chosen) {
        rowsOf(chosen).stream().findFirst().ifPresent(row -> {
            session.workspace()
                    .jumps()
                    .leave(
                            session.document(),
                            session.view().selection().primary().head());
            session.workspace().show(row.document());
            session.view().select(Range.caret(row.mark().offset()));
            session.workspace().panel().setFocused(false);
        });
    }

    @Override
    public void remove(List<Item> chosen) {
        rowsOf(chosen).stream()
                .collect(Collectors.groupingBy(Row::document, Collectors.mapping(Row::mark, Collectors.toSet())))
                .forEach((document, gone) -> document.setMarks(document.marks().without(gone::contains)));
    }

    @Override
    public void sortBy(int wanted) {
        reversed = wanted == column && !reversed;
        column = Math.min(3, wanted);
    }
}
