package stet.core.command;

import java.util.Optional;
import stet.core.render.ViewLayout;
import stet.core.settings.Settings;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.text.work.Progress;

/**
 * A way of showing and editing a document, such as lines of text or rows of hex digits. It supplies the geometry that
 * every motion goes by and the layout that is drawn, and may do some commands in its own way.
 */
public interface ViewMode {
    boolean takes(View view);

    Geometry geometry(View view, Settings settings, Progress progress);

    /** Lays out a view by a geometry that this mode has made. */
    ViewLayout layout(View view, Geometry geometry);

    /** Whether there are lines and line ends, and so also rectangles, paragraphs and a language. */
    boolean hasLines();

    /** What is done for a command in this mode, unless it is the usual. */
    default Optional<Command.Action> actionFor(Command command) {
        return Optional.empty();
    }

    /** The command that runs in place of one that is given no argument, if any does. */
    default Optional<Command> inPlaceOfBare(Command command) {
        return Optional.empty();
    }

    /** Prepares for a press of the mouse in a column, counted from the start of the row. */
    default void pressedAt(View view, double column) {}

    /** Whether what is typed in the find bar is pairs of hex digits. */
    default boolean searchesBytes(View view) {
        return false;
    }

    /** Whether typing replaces what is at the caret. */
    boolean isOverwriting(Session session);

    void setOverwriting(Session session, boolean on);
}
