package stet.editor.accessories;

import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stet.editor.command.Session;
import stet.editor.editing.Typing;
import stet.editor.settings.DeskSetting;
import stet.editor.workspace.Roster;
import stet.text.column.Escapes;

/** Rows that each stand for a piece of text, which Enter inserts and Ctrl+C copies. */
final class Chart extends Roster<Chart.Row> {
    record Row(String value, List<String> cells) {}

    private final Session session;
    private final String title;
    private final String line;
    private final Supplier<List<Row>> rows;

    /** {@code headings} has the keys of the columns' headings, with spaces between them. */
    Chart(Session session, String title, String line, String headings, Supplier<List<Row>> rows) {
        super(
                line.startsWith("user-list") ? "user-list" : "chart",
                Stream.of(headings.split(" ", -1))
                        .map(key -> SAID.get("heading." + key))
                        .toList());
        this.session = session;
        this.title = Escapes.visible(title);
        this.line = line;
        this.rows = rows;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String line() {
        return line;
    }

    @Override
    protected List<Row> things() {
        return rows.get();
    }

    @Override
    protected List<String> cells(Row row) {
        return row.cells();
    }

    @Override
    public Optional<String> valueOf(Item item) {
        return thingsOf(List.of(item)).stream().map(Row::value).findFirst();
    }

    @Override
    protected void take(Row row) {
        Typing.insert(
                session,
                row.value()
                        + (name().equals("user-list") && session.settings().get(DeskSetting.LIST_LINE_END)
                                ? "\n"
                                : ""));
    }
}
