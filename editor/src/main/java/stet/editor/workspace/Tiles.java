package stet.editor.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An immutable division of an area into panes. */
public sealed interface Tiles<T> {
    record One<T>(T pane) implements Tiles<T> {}

    /** Two areas, side by side or one above the other. */
    record Split<T>(Tiles<T> first, Tiles<T> second, boolean sideBySide) implements Tiles<T> {}

    /** From left to right and top to bottom. */
    default List<T> panes() {
        if (this instanceof Split<T> split) {
            List<T> panes = new ArrayList<>(split.first().panes());
            panes.addAll(split.second().panes());
            return panes;
        }
        return List.of(((One<T>) this).pane());
    }

    /** These tiles, with each pane replaced by what {@code change} makes of it. */
    default <U> Tiles<U> replace(Function<T, Tiles<U>> change) {
        return this instanceof Split<T> split
                ? new Split<>(split.first().replace(change), split.second().replace(change), split.sideBySide())
                : change.apply(((One<T>) this).pane());
    }

    /** These tiles, with a pane's space given to its neighbour. The last pane stays. */
    default Tiles<T> without(T pane) {
        if (!(this instanceof Split<T> split)) {
            return this;
        }
        if (split.first().panes().equals(List.of(pane))) {
            return split.second();
        }
        if (split.second().panes().equals(List.of(pane))) {
            return split.first();
        }
        return new Split<>(split.first().without(pane), split.second().without(pane), split.sideBySide());
    }
}
