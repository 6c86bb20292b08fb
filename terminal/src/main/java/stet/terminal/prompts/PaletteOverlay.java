package stet.terminal.prompts;

import java.util.List;
import stet.core.Strings;
import stet.core.loop.EditorLoop;
import stet.core.param.Completion;
import stet.core.prompt.Palette;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** The command palette: a field, and the commands that fit it. */
final class PaletteOverlay implements Overlay {
    private static final int WIDTH = 76;
    private static final int ROWS = 12;

    private final Palette palette;
    private final EditorLoop loop;
    private final LineField typed = new LineField();
    private List<Palette.Entry> entries;
    private List<String> candidates = List.of();
    private int chosen;
    private int first;

    PaletteOverlay(Palette palette, EditorLoop loop) {
        this.palette = palette;
        this.loop = loop;
        this.entries = palette.matching("");
    }

    @Override
    public void take(Input input) {
        String before = typed.text();
        candidates = List.of();
        if (input.is("escape")) {
            dismiss();
        } else if (input.is("enter") && !entries.isEmpty()) {
            loop.answer(palette, entries.get(chosen).line());
        } else if (input.is("up") || input.is("down")) {
            step(input.is("up") ? -1 : 1);
        } else if (input.is("page-up") || input.is("page-down")) {
            step(input.is("page-up") ? -ROWS : ROWS);
        } else if (input.is("tab")) {
            Completion completion = palette.complete(before, chosen);
            typed.set(completion.text(), false);
            candidates = completion.candidates();
        } else {
            typed.take(input, List.of());
        }
        if (!typed.text().equals(before)) {
            entries = palette.matching(typed.text());
            chosen = 0;
        }
    }

    private void step(int by) {
        chosen = Math.max(0, Math.min(entries.size() - 1, chosen + by));
    }

    @Override
    public void draw(Canvas canvas, Area room) {
        int width = Math.min(WIDTH, room.width());
        int rows = Math.max(1, Math.min(ROWS, room.height() - 5));
        Area box = new Area((room.width() - width) / 2, room.top(), width, rows + 5);
        Area inside = Box.draw(canvas, box);
        canvas.print(box.top(), box.left() + 2, " " + palette.title() + " ", Style.BAR, box);
        canvas.onMouse(box, this::wheel);
        typed.draw(canvas, new Area(inside.left() + 1, inside.top(), inside.width() - 2, 1), true);
        first = Math.max(chosen - rows + 1, Math.min(first, chosen));
        for (int i = first; i < Math.min(entries.size(), first + rows); i++) {
            Palette.Entry entry = entries.get(i);
            Area row = new Area(inside.left(), inside.top() + 1 + i - first, inside.width(), 1);
            Labels.draw(canvas, row, entry.label(), -1, i == chosen ? Style.CHOSEN : Style.BAR);
            canvas.print(
                    row.top(),
                    row.right() - 1 - Canvas.widthOf(entry.keys()),
                    entry.keys(),
                    i == chosen ? Style.CHOSEN : Style.BAR_FAINT,
                    row);
            canvas.onMouse(row, mouse -> {
                if (mouse.action() == Input.Action.PRESS) {
                    loop.answer(palette, entry.line());
                }
                wheel(mouse);
            });
        }
        List<String> help = !candidates.isEmpty()
                ? Canvas.wrap(String.join("  ", candidates), inside.width() - 2)
                : entries.isEmpty()
                        ? List.of(Strings.MESSAGES.get("palette.none"))
                        : List.of(
                                entries.get(chosen).help(), entries.get(chosen).usage());
        for (int i = 0; i < Math.min(2, help.size()); i++) {
            canvas.print(inside.bottom() - 2 + i, inside.left() + 1, help.get(i), Style.BAR_FAINT, inside);
        }
    }

    private void wheel(Input.Mouse mouse) {
        step(mouse.action() == Input.Action.WHEEL_UP ? -1 : mouse.action() == Input.Action.WHEEL_DOWN ? 1 : 0);
    }

    @Override
    public String hints() {
        return "hints.palette";
    }

    @Override
    public void dismiss() {
        loop.answer(palette, null);
    }
}
