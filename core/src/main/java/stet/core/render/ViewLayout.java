package stet.core.render;

import java.util.List;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Lays out a view. It reads only what is in sight, and leaves out what would need a count of the whole file. */
public interface ViewLayout {
    /** Finds what to highlight in the stretches of text that are in sight. */
    interface Highlighter {
        /** Ranges in order. */
        List<Range> matches(Text text, List<Range> inSight);
    }

    /** Where the primary caret is, in words for the status bar. */
    String position();

    PaneFrame frame(Highlighter highlighter, Decorator decorator);

    /** Whether it shows less than it would if the lines were counted. */
    boolean awaitsCount();

    /** Scrolls to where the vertical thumb has this position, and says in words where that is. */
    String scrollTo(double position);
}
