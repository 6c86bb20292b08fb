package stet.core.workspace;

import java.util.List;
import java.util.Optional;
import stet.text.rope.Range;

/** What the side panel lists, and what is done with its entries. For the editor's thread. */
public interface PanelModel {
    enum Look {
        PLAIN,
        FILE,
        CLOSED_FOLDER,
        OPEN_FOLDER
    }

    /**
     * One row, whose cells are safe to show.
     *
     * @param key tells the entry from the others
     * @param depth how many folders it lies within
     * @param match the chars of the second cell that a search found
     */
    record Item(String key, List<String> cells, int depth, Look look, Range match) {
        public Item(String key, List<String> cells, int depth, Look look) {
            this(key, cells, depth, look, Range.caret(0));
        }

        /** The second cell as far as an end of its match. */
        public String before(long offset) {
            return cells.get(1).substring(0, (int) offset);
        }
    }

    /** Names its context menu. */
    String name();

    String title();

    List<String> headings();

    /** The entries that fit what was typed. It is asked for every screen, so it must be quick when nothing has changed. */
    List<Item> items(String filter);

    /** Counts the entries in words. */
    String summary(List<Item> items);

    void open(List<Item> chosen);

    void remove(List<Item> chosen);

    /** Sorts by a column, or the other way if that is the order already. */
    void sortBy(int column);

    /** Whether it lists what a search found. That has long rows, and so goes below the text. */
    default boolean isResults() {
        return false;
    }

    /** Opens the entry after the one that was last opened, or the one before. Results can be stepped through from the text. */
    default void step(boolean forward) {}

    default void refresh() {}

    /** The command line that shows it again at the next start, or nothing. */
    default String line() {
        return "";
    }

    /** The command that a button beside its title runs, or nothing. */
    default String action() {
        return "";
    }

    /** Whether its columns are cells of one size. */
    default boolean isGrid() {
        return false;
    }

    /** Lets it have a typed character, or a step of the command {@code panel}, for itself. */
    default boolean takes(String key) {
        return false;
    }

    /** Prepares for the context menu of an entry. */
    default void aimed(Item item) {}

    /** Follows a click on a cell. */
    default void pointAt(int row, int column) {}

    /** What is copied of an entry, unless that is the whole list. */
    default Optional<String> valueOf(Item item) {
        return Optional.empty();
    }

    /** Shows or hides what is within an entry. */
    default void unfold(Item item, boolean open) {}

    /** Goes to the folder that was typed, or with nothing typed, up. Returns false if there is none. */
    default boolean enter(String typed) {
        return false;
    }

    /** The first lines of an entry, safe to show. */
    default List<String> preview(Item item) {
        return List.of();
    }

    /** Whether its rows quote an encrypted file, so that a copy of them must not reach the disk in clear. */
    default boolean isConfidential() {
        return false;
    }
}
