package stet.core.workspace;

/** One window's panes. A terminal shows one window at a time. */
public final class WindowModel {
    private final int id;
    private Tiles<Pane> tiles;
    private Pane current;
    private Placement placement = Placement.NONE;
    private boolean zoomed;

    WindowModel(Pane first) {
        id = first.id();
        tiles = new Tiles.One<>(first);
        current = first;
    }

    public int id() {
        return id;
    }

    public Tiles<Pane> tiles() {
        return tiles;
    }

    /** The tiles must hold the same panes. */
    public void rearrange(Tiles<Pane> next) {
        tiles = next;
        zoomed = false;
    }

    /** The panes that are in sight. */
    public Tiles<Pane> shown() {
        return zoomed ? new Tiles.One<>(current) : tiles;
    }

    public boolean isZoomed() {
        return zoomed;
    }

    public void setZoomed(boolean on) {
        zoomed = on && tiles instanceof Tiles.Split;
    }

    /** The pane that is active while this window is. */
    public Pane current() {
        return current;
    }

    void setCurrent(Pane pane) {
        current = pane;
    }

    public Placement placement() {
        return placement;
    }

    public void setPlacement(Placement now) {
        placement = now;
    }
}
