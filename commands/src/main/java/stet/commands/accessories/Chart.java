package stet.commands.accessories;

import static stet.commands.accessories.AccessoriesFeature.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.edit.TextInput;
import stet.core.workspace.TablePanel;
import stet.text.column.Escapes;

/** Rows that each stand for a piece of text, which Enter inserts and Ctrl+C copies. */
final class Chart extends TablePanel<Chart.Row> {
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
                        .map(key -> MESSAGES.get("heading." + key))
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
        TextInput.insert(
                session,
                row.value()
                        + (name().equals("user-list") && session.settings().get(AccessorySetting.LIST_LINE_END)
                                ? "\n"
                                : ""));
    }
}
