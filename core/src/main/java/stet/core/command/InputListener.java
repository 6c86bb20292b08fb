package stet.core.command;

import java.nio.file.Path;
import java.util.List;
import stet.core.document.Document;

/**
 * The events of user input that a feature can react to, in a window or terminal. Every call is on the editor's thread.
 */
public interface InputListener {
    /** A key, a click or a paste is about to be carried out. */
    default void inputArrived(Session session) {}

    /** The command line to run in place of one that the user chose by a key or a menu. */
    default String redirect(Session session, String line) {
        return line;
    }

    /** Sees text that is about to be typed or pasted. Returns true if the feature has used it up. */
    default boolean typed(Session session, String text) {
        return false;
    }

    /** Takes files that were dropped on the window. Returns false to leave them to a later feature. */
    default boolean dropped(Session session, List<Path> files) {
        return false;
    }

    /** The query in the find bar has changed. */
    default void queryEdited(Session session) {}

    default void tabClicked(Session session, Document document) {}

    /** A tab has been dragged to another place in the strip. */
    default void tabDragged(Session session, Document document, int index) {}

    /** The fold mark of the line that starts at an offset has been clicked. */
    default void foldMarkClicked(Session session, long line) {}

    /** The selection has been dragged to an offset. */
    default void selectionDragged(Session session, long offset, boolean copies) {}

    /**
     * The divider before a pane has been dragged. {@code share}, from 0 to 1, is the part of the space that now lies
     * before the divider.
     */
    default void dividerDragged(Session session, int pane, double share) {}
}
