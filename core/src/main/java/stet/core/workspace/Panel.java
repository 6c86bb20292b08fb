package stet.core.workspace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The panel beside the text: what it lists, what is typed and chosen in it, and whether it has the keyboard. */
public final class Panel {
    private final Set<String> marked = new LinkedHashSet<>();
    private @Nullable PanelModel model;
    private @Nullable PanelModel results;
    private String filter = "";
    private int cursor;
    private boolean focused;

    public Optional<PanelModel> model() {
        return Optional.ofNullable(model);
    }

    /** The last results of a search, which outlast the panel's showing something else. */
    public Optional<PanelModel> results() {
        return Optional.ofNullable(results);
    }

    public void show(PanelModel next) {
        model = next;
        results = next.isResults() ? next : results;
        focused = true;
        setFilter("");
    }

    public void close() {
        model = null;
        focused = false;
    }

    public boolean isFocused() {
        return focused;
    }

    public void setFocused(boolean on) {
        focused = on && model != null;
    }

    public String filter() {
        return filter;
    }

    public void setFilter(String typed) {
        filter = typed;
        cursor = 0;
        marked.clear();
    }

    /** Adds to the filter. A slash goes into the folder that was typed or that the cursor is on. */
    public void type(String typed) {
        typed.codePoints().filter(code -> !Character.isISOControl(code)).forEach(code -> {
            PanelModel shown = model;
            if (shown != null && shown.takes(Character.toString(code))) {
                return;
            }
            boolean entered = code == '/'
                    && shown != null
                    && (shown.enter(filter + "/")
                            || (!chosen().isEmpty()
                                    && shown.enter(chosen().get(0).key() + "/")));
            setFilter(entered ? "" : filter + Character.toString(code));
        });
    }

    public List<PanelModel.Item> items() {
        return model == null ? List.of() : model.items(filter);
    }

    public int cursor() {
        return Math.max(0, Math.min(cursor, items().size() - 1));
    }

    /** Moves the cursor. With {@code extend}, marks every entry on the way. */
    public void moveTo(int index, boolean extend) {
        int from = cursor();
        cursor = index;
        cursor = cursor();
        List<PanelModel.Item> items = items();
        if (!extend) {
            marked.clear();
        }
        for (int i = Math.min(from, cursor); extend && i <= Math.max(from, cursor) && i < items.size(); i++) {
            marked.add(items.get(i).key());
        }
    }

    /** Marks or unmarks one entry, and keeps the others. */
    public void toggle(int index) {
        chosen().forEach(item -> marked.add(item.key()));
        cursor = index;
        if (!items().isEmpty() && !marked.remove(items().get(cursor()).key())) {
            marked.add(items().get(cursor()).key());
        }
    }

    /** Marks everything but folders. */
    public void markAll() {
        items().stream()
                .filter(item -> item.look() == PanelModel.Look.FILE || item.look() == PanelModel.Look.PLAIN)
                .forEach(item -> marked.add(item.key()));
    }

    /** The marked entries, or else the one at the cursor. */
    public List<PanelModel.Item> chosen() {
        List<PanelModel.Item> items = items();
        List<PanelModel.Item> found = marked.isEmpty()
                ? List.of()
                : items.stream().filter(item -> marked.contains(item.key())).toList();
        return !found.isEmpty() || items.isEmpty() ? found : List.of(items.get(cursor()));
    }

    /** Prepares for a context menu. */
    public void aim() {
        if (focused && !chosen().isEmpty()) {
            model().ifPresent(shown -> shown.aimed(chosen().get(0)));
        }
    }
}
