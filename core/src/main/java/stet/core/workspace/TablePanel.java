package stet.core.workspace;

import static stet.core.Strings.MESSAGES;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import stet.text.column.Escapes;

/** A listing of things that each make a row. Typing narrows it, and a column sorts it. */
public abstract class TablePanel<T> implements PanelModel {
    private final String name;
    private final List<String> headings;
    private final Map<Item, T> shown = new LinkedHashMap<>();
    private List<Item> items = List.of();
    private List<Object> madeFor = List.of();
    private List<T> madeFrom = List.of();
    private int column = -1;
    private boolean reversed;

    protected TablePanel(String name, List<String> headings) {
        this.name = name;
        this.headings = headings;
    }

    /** What there is to list. The rows are made again only when this is not equal to what it was. */
    protected abstract List<T> things();

    protected abstract List<String> cells(T thing);

    protected abstract void take(T thing);

    protected int depth(T thing) {
        return 0;
    }

    protected void drop(List<T> things) {}

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public List<Item> items(String filter) {
        List<T> things = things();
        List<Object> state = List.of(filter, column, reversed);
        if (!state.equals(madeFor) || !things.equals(madeFrom)) {
            madeFor = state;
            madeFrom = things;
            shown.clear();
            String wanted = filter.toLowerCase(Locale.ROOT);
            for (int i = 0; i < things.size(); i++) {
                List<String> cells =
                        cells(things.get(i)).stream().map(Escapes::visible).toList();
                if (wanted.isEmpty()
                        || String.join(" ", cells).toLowerCase(Locale.ROOT).contains(wanted)) {
                    shown.put(
                            new Item(
                                    "" + i,
                                    cells,
                                    column < 0 && wanted.isEmpty() ? depth(things.get(i)) : 0,
                                    Look.PLAIN),
                            things.get(i));
                }
            }
            // What was typed is most likely the start of an entry, or the whole of one.
            Comparator<Item> order = column < 0
                    ? Comparator.comparing(item -> item.cells().get(0).equals(filter)
                            ? 0
                            : item.cells().get(0).toLowerCase(Locale.ROOT).startsWith(wanted) || wanted.isEmpty()
                                    ? 1
                                    : 2)
                    : Comparator.comparing(item -> sortKey(item.cells().get(column)), String.CASE_INSENSITIVE_ORDER);
            items = column < 0 && wanted.isEmpty()
                    ? List.copyOf(shown.keySet())
                    : shown.keySet().stream()
                            .sorted(reversed ? order.reversed() : order)
                            .toList();
        }
        return items;
    }

    private static String sortKey(String cell) {
        return cell.length() < 20 && cell.chars().allMatch(c -> Character.isDigit(c) || c == ',')
                ? " ".repeat(20 - cell.length()) + cell
                : cell;
    }

    public List<T> thingsOf(List<Item> chosen) {
        return chosen.stream().map(shown::get).filter(Objects::nonNull).toList();
    }

    @Override
    public String summary(List<Item> all) {
        return MESSAGES.count("entries", all.size());
    }

    @Override
    public void open(List<Item> chosen) {
        thingsOf(chosen).forEach(this::take);
    }

    @Override
    public void remove(List<Item> chosen) {
        drop(thingsOf(chosen));
    }

    @Override
    public void sortBy(int wanted) {
        reversed = wanted == column && !reversed;
        column = Math.min(headings.size() - 1, wanted);
    }
}
