package stet.core.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** An immutable division of an area into panes. */
public sealed interface Tiles<T> {
    record One<T>(T pane) implements Tiles<T> {}

    /** Two areas, side by side or one above the other. {@code share} is the first one's part of the room. */
    record Split<T>(Tiles<T> first, Tiles<T> second, boolean sideBySide, double share) implements Tiles<T> {
        public Split {
            share = Math.max(0.05, Math.min(0.95, share));
        }

        public Split<T> sharing(double part) {
            return new Split<>(first, second, sideBySide, part);
        }
    }

    /** Areas of equal size in a row or a column. */
    static <T> Tiles<T> even(List<Tiles<T>> areas, boolean sideBySide) {
        return areas.size() == 1
                ? areas.get(0)
                : new Split<>(
                        areas.get(0), even(areas.subList(1, areas.size()), sideBySide), sideBySide, 1.0 / areas.size());
    }

    /** These tiles, with each split that fits replaced. */
    default Tiles<T> change(Predicate<Split<T>> which, UnaryOperator<Split<T>> change) {
        if (!(this instanceof Split<T> split)) {
            return this;
        }
        return which.test(split)
                ? change.apply(split)
                : new Split<>(
                        split.first().change(which, change),
                        split.second().change(which, change),
                        split.sideBySide(),
                        split.share());
    }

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
                ? new Split<>(
                        split.first().replace(change),
                        split.second().replace(change),
                        split.sideBySide(),
                        split.share())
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
        return new Split<>(
                split.first().without(pane), split.second().without(pane), split.sideBySide(), split.share());
    }
}
