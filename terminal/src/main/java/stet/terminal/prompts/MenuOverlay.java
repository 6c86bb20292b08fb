package stet.terminal.prompts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.keys.MenuItem;
import stet.core.loop.EditorLoop;
import stet.core.screen.Screen;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** The menu bar with its open menus, or a context menu. */
public final class MenuOverlay implements Overlay {
    /** One open list of entries. */
    private final class Level {
        final List<MenuItem> items;
        final List<String> labels;
        final int[] mnemonics;
        int chosen;

        Level(List<MenuItem> items) {
            this.items = items;
            this.labels = items.stream().map(loop.setup().controls()::label).toList();
            this.mnemonics = MenuItem.mnemonics(labels);
        }

        void step(int by) {
            do {
                chosen = Math.floorMod(chosen + by, items.size());
            } while (items.get(chosen).isSeparator());
        }
    }

    private final EditorLoop loop;
    private final Screen screen;
    private final Runnable closed;
    private final List<Level> levels = new ArrayList<>();

    /** Where a context menu opens; null for the menu bar, which is then the first level. */
    private final @Nullable Area at;

    public MenuOverlay(String name, @Nullable Area at, EditorLoop loop, Screen screen, Runnable closed) {
        this.loop = loop;
        this.screen = screen;
        this.closed = closed;
        this.at = at;
        levels.add(new Level(
                loop.setup().controls().entriesOf(loop.setup().controls().menu(name))));
        if (at == null) {
            System.arraycopy(
                    loop.setup().controls().barLetters(),
                    0,
                    levels.get(0).mnemonics,
                    0,
                    levels.get(0).items.size());
            choose(0, 0);
        }
    }

    /** Turns to the menu of the bar whose letter was pressed. Returns false if there is none. */
    public boolean turnTo(Input input) {
        Optional<Integer> index = Labels.indexFor(input, levels.get(0).labels, levels.get(0).mnemonics);
        index.ifPresent(found -> choose(0, found));
        return index.isPresent();
    }

    @Override
    public void take(Input input) {
        int depth = levels.size() - 1;
        Level level = levels.get(depth);
        boolean inSubmenu = depth > (at == null ? 1 : 0);
        boolean onSubmenu = !level.items.get(level.chosen).items().isEmpty();
        if (inSubmenu && (input.is("escape") || input.is("left"))) {
            levels.remove(depth);
        } else if (input.is("escape") || input.is("f10")) {
            dismiss();
        } else if (input.is("f1") && !onSubmenu) {
            dismiss();
            loop.explain(level.items.get(level.chosen).line());
        } else if (input.is("up") || input.is("down")) {
            level.step(input.is("up") ? -1 : 1);
        } else if (input.is("enter") || (input.is("right") && onSubmenu)) {
            choose(depth, level.chosen);
        } else if (at == null && (input.is("left") || input.is("right"))) {
            levels.get(0).step(input.is("left") ? -1 : 1);
            choose(0, levels.get(0).chosen);
        } else if (input instanceof Input.Typed) {
            Labels.indexFor(input, level.labels, level.mnemonics).ifPresent(index -> choose(depth, index));
        } else if (at == null) {
            turnTo(input);
        }
    }

    private void choose(int depth, int index) {
        levels.subList(depth + 1, levels.size()).clear();
        levels.get(depth).chosen = index;
        MenuItem item = levels.get(depth).items.get(index);
        if (!item.items().isEmpty()) {
            levels.add(new Level(loop.setup().controls().entriesOf(item)));
        } else if (isAvailable(item)) {
            dismiss();
            loop.run(item.line());
        }
    }

    private boolean isAvailable(MenuItem item) {
        return !screen.unavailable().contains(item.command());
    }

    /** The help for the entry that is chosen. */
    public String help() {
        Level level = levels.get(levels.size() - 1);
        MenuItem item = level.items.get(level.chosen);
        return item.line().isEmpty() ? "" : loop.setup().controls().help(item);
    }

    @Override
    public void draw(Canvas canvas, Area room) {
        Area anchor = at == null ? drawBar(canvas) : at;
        for (int depth = at == null ? 1 : 0; depth < levels.size(); depth++) {
            anchor = drawList(canvas, depth, anchor, room);
        }
    }

    /** Returns the cell at which the chosen menu hangs. */
    private Area drawBar(Canvas canvas) {
        Level bar = levels.get(0);
        Area anchor = canvas.fillRow(0, Style.BAR);
        // A bar that is wider than the screen moves along to the menu that is chosen.
        int column = Math.min(
                0,
                canvas.columns()
                        - bar.labels.subList(0, Math.min(bar.labels.size(), bar.chosen + 2)).stream()
                                .mapToInt(label -> Canvas.widthOf(label) + 2)
                                .sum());
        for (int i = 0; i < bar.items.size(); i++) {
            int index = i;
            Area title = new Area(column, 0, Canvas.widthOf(bar.labels.get(i)) + 2, 1);
            Labels.draw(canvas, title, bar.labels.get(i), bar.mnemonics[i], i == bar.chosen ? Style.CHOSEN : Style.BAR);
            canvas.onClick(title, () -> choose(0, index));
            anchor = i == bar.chosen ? new Area(column, 1, 1, 1) : anchor;
            column = title.right();
        }
        return anchor;
    }

    /** Returns the cell at which the chosen entry's submenu hangs. */
    private Area drawList(Canvas canvas, int depth, Area anchor, Area room) {
        Level level = levels.get(depth);
        int width = 0;
        for (int i = 0; i < level.items.size(); i++) {
            width = Math.max(width, Canvas.widthOf(level.labels.get(i) + keysOf(level.items.get(i))) + 9);
        }
        int rows = Math.max(1, Math.min(level.items.size(), room.height() - 2));
        int left = Math.max(0, Math.min(anchor.left(), room.width() - width));
        int top = Math.max(room.top(), Math.min(anchor.top(), room.bottom() - rows - 2));
        Area inside = Box.draw(canvas, new Area(left, top, width, rows + 2));
        int first = Math.max(0, level.chosen - rows + 1);
        for (int i = first; i < first + rows; i++) {
            drawEntry(canvas, depth, i, new Area(inside.left(), inside.top() + i - first, inside.width(), 1));
        }
        canvas.print(inside.top() - 1, inside.right() - 2, first > 0 ? "▲" : "─", Style.BAR_FAINT);
        canvas.print(
                inside.bottom(), inside.right() - 2, first + rows < level.items.size() ? "▼" : "─", Style.BAR_FAINT);
        return new Area(inside.right(), inside.top() + level.chosen - first - 1, 1, 1);
    }

    private void drawEntry(Canvas canvas, int depth, int index, Area row) {
        Level level = levels.get(depth);
        MenuItem item = level.items.get(index);
        if (item.isSeparator()) {
            canvas.print(row.top(), row.left() - 1, "├" + "─".repeat(row.width()) + "┤", Style.BAR_FAINT);
            return;
        }
        Style style = index == level.chosen ? Style.CHOSEN : isAvailable(item) ? Style.BAR : Style.BAR_FAINT;
        String tick = loop.setup().controls().ticked(item, screen.settings()).orElse(false) ? "✓ " : "  ";
        Labels.draw(
                canvas,
                row,
                tick + level.labels.get(index),
                level.mnemonics[index] < 0 ? -1 : level.mnemonics[index] + 2,
                style);
        String keys = keysOf(item);
        canvas.print(
                row.top(), row.right() - 1 - Canvas.widthOf(keys), keys, style == Style.BAR ? Style.BAR_FAINT : style);
        canvas.onClick(row, () -> choose(depth, index));
    }

    private String keysOf(MenuItem item) {
        return item.items().isEmpty() ? loop.setup().keymap().labelFor(item.line()) : "›";
    }

    @Override
    public String hints() {
        return "hints.menu";
    }

    @Override
    public void dismiss() {
        closed.run();
    }
}
