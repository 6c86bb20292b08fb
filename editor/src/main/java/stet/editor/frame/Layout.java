package stet.editor.frame;

import java.util.List;
import stet.editor.view.Geometry;
import stet.editor.view.TextGeometry;
import stet.editor.view.View;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Lays out a view. It reads only what is in sight, and leaves out what would need a count of the whole file. */
public sealed interface Layout permits FrameLayout, HexLayout {
    /** Finds what to highlight in the stretches of text that are in sight. */
    interface Highlighter {
        /** Ranges in order. */
        List<Range> matches(Text text, List<Range> inSight);
    }

    static Layout of(View view, Geometry geometry) {
        return geometry instanceof TextGeometry lines ? new FrameLayout(view, lines) : new HexLayout(view, geometry);
    }

    Frame frame(Highlighter highlighter, Colouring colouring);

    /** Whether it shows less than it would if the lines were counted. */
    boolean awaitsCount();

    /** Scrolls to where the vertical thumb has this position, and says in words where that is. */
    String scrollTo(double position);
}
