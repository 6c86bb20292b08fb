package stet.commands.hex;

import stet.core.settings.Settings;
import stet.core.view.Geometry;
import stet.core.view.Viewport;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** A document as rows of sixteen bytes: their digits in two groups of eight, then their characters. */
public final class HexGeometry extends Geometry {
    public static final int ROW = 16;

    /** The column of the first character. */
    public static final int CHARACTERS = 50;

    public static final int WIDTH = CHARACTERS + ROW;

    private final boolean onDigits;

    HexGeometry(Text text, Settings settings, Progress progress, boolean onDigits) {
        super(text, settings, progress);
        this.onDigits = onDigits;
    }

    /** How many digits the offsets in the gutter have. */
    static int offsetDigits(Text text) {
        return Math.max(8, Long.toHexString(text.length()).length());
    }

    @Override
    public void fit(Viewport viewport) {
        viewport.setGutter(offsetDigits(text()) + 2);
        viewport.setHeader(settings().get(HexSetting.HEX_RULER) ? 1 : 0);
    }

    /** The column of the first digit of a row's byte. */
    public static int digitsColumn(int index) {
        return 3 * index + (index >= ROW / 2 ? 1 : 0);
    }

    @Override
    public long before(long offset) {
        return Math.max(0, offset - 1);
    }

    @Override
    public long after(long offset) {
        return Math.min(text().length(), offset + 1);
    }

    @Override
    public long lineStart(long offset) {
        return Math.min(offset, text().length()) / ROW * ROW;
    }

    @Override
    public long lineEnd(long offset) {
        return Math.min(text().length(), lineStart(offset) + ROW - 1);
    }

    @Override
    public long pastLine(long offset) {
        return Math.min(text().length(), lineStart(offset) + ROW);
    }

    @Override
    public long lineAway(long offset, long count) {
        return lineStart(Math.max(0, lineStart(offset) + count * ROW));
    }

    @Override
    public long indentEnd(long offset) {
        return lineStart(offset);
    }

    @Override
    public long columnOf(long offset) {
        int index = (int) (offset % ROW);
        return onDigits ? digitsColumn(index) : CHARACTERS + index;
    }

    @Override
    public long roughWidth(long lineStart) {
        return WIDTH;
    }

    @Override
    public long offsetAt(long lineStart, long column) {
        long index = column >= CHARACTERS - 1
                ? column - CHARACTERS
                : (column - (column >= digitsColumn(ROW / 2) ? 1 : 0)) / 3;
        return Math.min(text().length(), lineStart + Math.max(0, Math.min(ROW - 1, index)));
    }

    /** Past the last byte of a side lies the end of the row, so that a drag can take the whole of it. */
    @Override
    public long offsetNear(long lineStart, double column) {
        boolean past = onDigits ? column >= digitsColumn(ROW - 1) + 2 : column >= WIDTH;
        return past
                ? pastLine(lineStart)
                : offsetAt(lineStart, (long) (onDigits ? column : Math.max(CHARACTERS, column)));
    }
}
