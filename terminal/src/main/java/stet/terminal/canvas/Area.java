package stet.terminal.canvas;

/** A rectangle of cells. */
public record Area(int left, int top, int width, int height) {
    public int right() {
        return left + width;
    }

    public int bottom() {
        return top + height;
    }

    public boolean contains(int column, int row) {
        return column >= left && column < right() && row >= top && row < bottom();
    }
}
