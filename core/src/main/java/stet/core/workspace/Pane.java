package stet.core.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import stet.core.document.Document;
import stet.core.view.View;

/** An area that shows one document at a time, and remembers its place in each that it has shown. */
public final class Pane {
    private final int id;
    private final Map<Document, View> views = new HashMap<>();
    private View view;
    private int rows = 24;
    private int columns = 80;

    Pane(int id, View view) {
        this.id = id;
        this.view = view;
        views.put(view.document(), view);
    }

    /** Names this pane to a front end. */
    public int id() {
        return id;
    }

    public View view() {
        return view;
    }

    /** This pane's view of a document, if it has ever shown it. */
    public Optional<View> viewOf(Document document) {
        return Optional.ofNullable(views.get(document));
    }

    /** Sets the size in cells, line numbers included. */
    public void resize(int newRows, int newColumns) {
        rows = newRows;
        columns = newColumns;
        view.resize(rows, columns);
    }

    /** Takes a height ahead of a front end's laying it out, for a macro that asks at once. */
    public void setRows(int expected) {
        resize(expected, columns);
    }

    /** This pane's view of a document, which is made if it has none. */
    View viewFor(Document document) {
        View own = views.computeIfAbsent(document, View::new);
        own.resize(rows, columns);
        return own;
    }

    void show(Document document) {
        view = viewFor(document);
    }

    void forget(Document document) {
        View old = views.remove(document);
        if (old != null) {
            old.dispose();
        }
    }

    void dispose() {
        views.values().forEach(View::dispose);
    }
}
