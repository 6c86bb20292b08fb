package stet.terminal.prompts;

import java.util.List;
import stet.editor.keys.MenuItem;
import stet.editor.loop.EditorLoop;
import stet.editor.prompt.Prompt;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** A question at the foot of the screen, answered by a letter or by the arrows and Enter. */
final class QuestionOverlay implements Overlay {
    private final Prompt.Question question;
    private final EditorLoop loop;
    private final int[] mnemonics;
    private int chosen;

    QuestionOverlay(Prompt.Question question, EditorLoop loop) {
        this.question = question;
        this.loop = loop;
        this.mnemonics = MenuItem.mnemonics(question.answers());
    }

    @Override
    public void take(Input input) {
        if (input.is("escape") || input.is("ctrl+c")) {
            dismiss();
        } else if (input.is("enter")) {
            loop.answer(question, chosen);
        } else if (input.is("right") || input.is("tab") || input.is("left") || input.is("shift+tab")) {
            chosen = Math.floorMod(chosen + (input.is("right") || input.is("tab") ? 1 : -1), mnemonics.length);
        } else {
            Labels.indexFor(input, question.answers(), mnemonics).ifPresent(index -> loop.answer(question, index));
        }
    }

    @Override
    public void draw(Canvas canvas, Area room) {
        List<String> lines = Canvas.wrap(question.title(), room.width() - 2);
        int top = room.bottom() - lines.size() - 1;
        canvas.fill(new Area(0, top, room.width(), lines.size() + 1), Style.BAR);
        for (int i = 0; i < lines.size(); i++) {
            canvas.print(top + i, 1, lines.get(i), Style.BAR);
        }
        int column = 1;
        for (int i = 0; i < mnemonics.length; i++) {
            int index = i;
            String answer = question.answers().get(i);
            Area button = new Area(column, room.bottom() - 1, Canvas.widthOf(answer) + 2, 1);
            Labels.draw(canvas, button, answer, mnemonics[i], i == chosen ? Style.CHOSEN : Style.BAR);
            canvas.onClick(button, () -> loop.answer(question, index));
            column = button.right() + 1;
        }
    }

    @Override
    public String hints() {
        return "hints.question";
    }

    @Override
    public void dismiss() {
        loop.answer(question, null);
    }
}
