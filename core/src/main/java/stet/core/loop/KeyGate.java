package stet.core.loop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Holds keys back while the editor is behind, and lets them through in order once it has caught up. So a key always
 * reaches whatever had the focus after the key before it, however fast they come. For a front end's own thread.
 */
public final class KeyGate<K> {
    private final EditorLoop loop;
    private final BooleanSupplier open;
    private final Predicate<K> isEscape;
    private final Consumer<K> deliver;
    private final Deque<K> held = new ArrayDeque<>();
    private boolean draining;

    /** {@code open} says whether the front end shows a screen that {@link EditorLoop#isCurrent is current}. */
    public KeyGate(EditorLoop loop, BooleanSupplier open, Predicate<K> isEscape, Consumer<K> deliver) {
        this.loop = loop;
        this.open = open;
        this.isEscape = isEscape;
        this.deliver = deliver;
    }

    public void offer(K key) {
        held.add(key);
        drain();
    }

    /** Call this after each screen, and on hearing that the editor is busy, when a held Esc stops it. */
    public void drain() {
        if (draining) {
            return;
        }
        draining = true;
        try {
            while (!held.isEmpty() && open.getAsBoolean()) {
                deliver.accept(held.remove());
            }
        } finally {
            draining = false;
        }
        if (!held.isEmpty() && held.stream().anyMatch(isEscape) && loop.cancel()) {
            held.removeIf(isEscape);
        }
    }
}
