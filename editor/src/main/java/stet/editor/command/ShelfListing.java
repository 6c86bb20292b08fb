package stet.editor.command;

import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.function.Consumer;
import stet.editor.settings.Memory;
import stet.editor.workspace.Roster;

/** One of the user's lists in the panel. Delete takes entries out, after a question. */
public final class ShelfListing extends Roster<Memory.Entry> {
    private final Shelf shelf;
    private final String title;
    private final List<String> keys;
    private final Consumer<Memory.Entry> opener;

    /** {@code keys} names the values that are shown. */
    public ShelfListing(Shelf shelf, String title, List<String> keys, Consumer<Memory.Entry> opener) {
        super("list-panel", keys.stream().map(key -> SAID.get("heading." + key)).toList());
        this.shelf = shelf;
        this.title = title;
        this.keys = keys;
        this.opener = opener;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    protected List<Memory.Entry> things() {
        return shelf.entries();
    }

    @Override
    protected List<String> cells(Memory.Entry entry) {
        return keys.stream().map(key -> entry.text(key).replaceAll("\\s+", " ")).toList();
    }

    @Override
    protected void take(Memory.Entry entry) {
        opener.accept(entry);
    }

    @Override
    protected void drop(List<Memory.Entry> entries) {
        shelf.removeIfSure(entries);
    }
}
