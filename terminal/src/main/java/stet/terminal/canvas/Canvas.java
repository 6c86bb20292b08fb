package stet.terminal.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.settings.ColorScheme;
import stet.core.settings.InterfaceSetting;
import stet.terminal.device.Input;
import stet.text.column.Columns;
import stet.text.column.Escapes;
import stet.text.column.Graphemes;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** One picture of the whole terminal. No control character can get into it: text is escaped as it is drawn. */
public final class Canvas {
    /** What a click on an area does. */
    private record Hotspot(Area area, Consumer<Input.Mouse> action) {}

    /** Stands in the second cell of a wide character. */
    static final String COVERED = "";

    private static final String BLANK = " ";

    final int rows;
    final int columns;
    final String[] cells;
    final Style[] styles;
    /** The colour of each cell's text in place of its style's, or null. */
    final ColorScheme.@Nullable Paint[] inks;

    private final List<Hotspot> hotspots = new ArrayList<>();

    /** The cell with the terminal's cursor, or -1 to hide it. */
    int cursor = -1;

    /** As xterm numbers the shapes. */
    int cursorStyle;

    public Canvas(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        this.cells = new String[rows * columns];
        this.styles = new Style[rows * columns];
        this.inks = new ColorScheme.Paint[rows * columns];
        Arrays.fill(cells, BLANK);
        Arrays.fill(styles, Style.TEXT);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** The cells that {@link #print} gives a string. */
    public static int widthOf(String text) {
        return isPlain(text) ? text.length() : Columns.widthOf(Escapes.visible(text));
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) >= 0x7F) {
                return false;
            }
        }
        return true;
    }

    /** Draws text from a column, which may lie left of {@code clip}. Returns the column after it. */
    public int print(int row, int column, String text, Style style, Area clip) {
        if (isPlain(text)) {
            for (int i = 0; i < text.length(); i++) {
                put(row, column + i, text.substring(i, i + 1), 1, style, clip);
            }
            return column + text.length();
        }
        Text visible = Text.of(Escapes.visible(text));
        Graphemes graphemes = new Graphemes(new TextCursor(visible));
        int at = column;
        long offset = 0;
        while (offset < visible.length()) {
            long next = graphemes.next(offset);
            int width = graphemes.width();
            put(row, at, visible.string(offset, next), width, style, clip);
            at += width;
            offset = next;
        }
        return at;
    }

    public int print(int row, int column, String text, Style style) {
        return print(row, column, text, style, new Area(0, 0, columns, rows));
    }

    private void put(int row, int column, String grapheme, int width, Style style, Area clip) {
        boolean whole = column >= Math.max(0, clip.left()) && column + width <= Math.min(columns, clip.right());
        for (int i = 0; i < width; i++) {
            if (clip.contains(column + i, row) && holds(row, column + i)) {
                clear(row * columns + column + i);
                cells[row * columns + column + i] = !whole ? BLANK : i == 0 ? grapheme : BLANK;
                styles[row * columns + column + i] = style;
                inks[row * columns + column + i] = null;
            }
        }
        if (whole && width == 2 && clip.contains(column, row) && holds(row, column)) {
            cells[row * columns + column + 1] = COVERED;
        }
    }

    /** Half of a wide character cannot be shown, so overwriting either half blanks the other. */
    private void clear(int index) {
        if (cells[index].isEmpty()) {
            cells[index - 1] = BLANK;
        } else if (index + 1 < cells.length && cells[index + 1].isEmpty()) {
            cells[index + 1] = BLANK;
        }
    }

    private boolean holds(int row, int column) {
        return row >= 0 && row < rows && column >= 0 && column < columns;
    }

    public void fill(Area area, Style style) {
        for (int row = area.top(); row < area.bottom(); row++) {
            for (int column = area.left(); column < area.right(); column++) {
                put(row, column, BLANK, 1, style, area);
            }
        }
    }

    /** Fills a whole row, and returns it. */
    public Area fillRow(int row, Style style) {
        Area area = new Area(0, row, columns, 1);
        fill(area, style);
        return area;
    }

    /** Changes the style of cells, and leaves their text. */
    public void tint(int row, int from, int to, Style style) {
        for (int column = from; column < to; column++) {
            if (holds(row, column)) {
                styles[row * columns + column] = style;
            }
        }
    }

    public void ink(int row, int from, int to, ColorScheme.Paint paint) {
        for (int column = from; column < to; column++) {
            if (holds(row, column)) {
                inks[row * columns + column] = paint;
            }
        }
    }

    public void placeCursor(int row, int column) {
        cursor = holds(row, column) ? row * columns + column : -1;
    }

    /** Unless a shape has been {@code chosen}, the cursor keeps the terminal's own. */
    public void shapeCursor(InterfaceSetting.Shape shape, boolean blinks, boolean chosen) {
        cursorStyle = !chosen
                ? 0
                : (shape == InterfaceSetting.Shape.BAR ? 5 : shape == InterfaceSetting.Shape.UNDERLINE ? 3 : 1)
                        + (blinks ? 0 : 1);
    }

    public void hideCursor() {
        cursor = -1;
    }

    /** Gives an area the mouse. Later areas cover earlier ones. */
    public void onMouse(Area area, Consumer<Input.Mouse> action) {
        hotspots.add(new Hotspot(area, action));
    }

    public void onClick(Area area, Runnable action) {
        onMouse(area, mouse -> {
            if (mouse.action() == Input.Action.PRESS) {
                action.run();
            }
        });
    }

    /** What takes the mouse at a cell. */
    public Consumer<Input.Mouse> mouseAt(int column, int row) {
        for (int i = hotspots.size() - 1; i >= 0; i--) {
            if (hotspots.get(i).area().contains(column, row)) {
                return hotspots.get(i).action();
            }
        }
        return mouse -> {};
    }

    /** Breaks text into lines of at most {@code width} cells, at spaces where it can. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (widthOf(rest) > width && lines.size() < 8) {
            int end = rest.offsetByCodePoints(0, Math.min(rest.codePointCount(0, rest.length()), Math.max(1, width)));
            while (end > 2 && widthOf(rest.substring(0, end)) > width) {
                end = rest.offsetByCodePoints(end, -1);
            }
            int space = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(rest);
        return lines;
    }
}
