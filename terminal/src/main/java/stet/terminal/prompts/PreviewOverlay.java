package stet.terminal.prompts;

import java.util.stream.Stream;
import stet.core.loop.EditorLoop;
import stet.core.prompt.PrintPreview;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** The print preview: a page's rows as they are broken on paper. */
final class PreviewOverlay implements Overlay {
    private final PrintPreview preview;
    private final EditorLoop loop;
    private int first;

    PreviewOverlay(PrintPreview preview, EditorLoop loop) {
        this.preview = preview;
        this.loop = loop;
    }

    @Override
    public void take(Input input) {
        first = Math.max(
                0, Math.min(preview.text().size() - 1, first + (input.is("down") ? 5 : input.is("up") ? -5 : 0)));
        if (input.is("escape")) {
            dismiss();
        }
        Stream.of(PrintPreview.Step.values())
                .filter(step -> input.is(step.key()) || input.equals(new Input.Typed(step.key())))
                .forEach(step -> loop.answer(preview, step));
    }

    @Override
    public void draw(Canvas canvas, Area room) {
        Area inside = Box.draw(canvas, room);
        canvas.print(room.top(), room.left() + 2, " " + preview.title() + " ", Style.BAR_KEY, room);
        canvas.fill(inside, Style.TEXT);
        for (int i = first; i < preview.text().size(); i++) {
            canvas.print(
                    inside.top() + i - first,
                    inside.left(),
                    squeezed(preview.text().get(i), inside.width()),
                    Style.TEXT,
                    inside);
        }
    }

    /** Paper is wider than many terminals. Narrowing the gaps of a header or footer keeps its fields in sight. */
    private static String squeezed(String row, int width) {
        String shown = row.stripTrailing();
        while (Canvas.widthOf(shown) > width && shown.contains(" ".repeat(8))) {
            shown = shown.replaceAll(" ( {7,})", "$1");
        }
        return shown;
    }

    @Override
    public String hints() {
        return "hints.print-preview";
    }

    @Override
    public void dismiss() {
        loop.answer(preview, null);
    }
}
