package stet.window.area;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JScrollBar;
import stet.core.loop.PaneInput;
import stet.core.render.PaneFrame;
import stet.window.look.AwtColors;

/** A scroll bar for a range that may not fit an {@code int}. */
final class ThumbBar extends JScrollBar {
    private static final int STEPS = 1 << 30;

    private final boolean vertical;
    private final PaneInput input;
    private PaneFrame.Thumb thumb = PaneFrame.BLANK.vertical();
    private int pageRows;
    private boolean showing;

    /** The direction of the click in the track that is about to change the value. */
    private int paging;

    ThumbBar(boolean vertical, PaneInput input) {
        super(vertical ? VERTICAL : HORIZONTAL);
        this.vertical = vertical;
        this.input = input;
        setFocusable(false);
        addAdjustmentListener(event -> moved());
    }

    void show(PaneFrame.Thumb next, int rows, AwtColors colors) {
        thumb = next;
        pageRows = rows;
        String track = "#" + Integer.toHexString(colors.background().getRGB()).substring(2);
        putClientProperty(FlatClientProperties.STYLE, "track: " + track + "; hoverTrackColor: " + track);
        int extent = (int) Math.max(1, next.share() * STEPS);
        showing = true;
        // While the thumb is dragged it follows the pointer, not the line that it was rounded to.
        getModel()
                .setRangeProperties(
                        (int) (next.position() * (STEPS - extent)), extent, 0, STEPS, getValueIsAdjusting());
        showing = false;
    }

    /** Swing asks this just before a click in the track moves the thumb. A page is too small a step for its model. */
    @Override
    public int getBlockIncrement(int direction) {
        paging = direction;
        return getVisibleAmount();
    }

    private void moved() {
        int pages = paging;
        paging = 0;
        double position = (double) getValue() / Math.max(1, STEPS - getVisibleAmount());
        if (showing || getValue() == (int) (thumb.position() * (STEPS - getVisibleAmount()))) {
            return;
        }
        if (pages != 0) {
            input.scroll(vertical ? (long) pages * pageRows : 0, vertical ? 0 : pages * thumb.inSight());
        } else if (vertical) {
            input.scrollTo(position);
        } else {
            input.scrollToColumn(Math.round(position * (thumb.whole() - thumb.inSight())));
        }
    }
}
