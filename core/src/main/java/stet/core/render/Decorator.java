package stet.core.render;

import java.util.List;
import stet.text.rope.Range;

/** What a language adds to a frame. */
public interface Decorator {
    Decorator NONE = inSight -> List.of();

    /** For each row's text in sight, its tints, of which later ones cover earlier. */
    List<List<Decoration>> tints(List<Range> inSight);

    /** Whether indentation means something, so that guides and fold marks are shown. */
    default boolean hasBlocks() {
        return false;
    }
}
