package stet.terminal.prompts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stet.core.Strings;
import stet.core.keys.MenuItem;
import stet.core.loop.EditorLoop;
import stet.core.prompt.Prompt;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;
import stet.terminal.device.Tty;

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
            Labels.indexFor(input, question.answers(), mnemonics)
                    .or(() -> yesOrNo(input))
                    .ifPresent(index -> loop.answer(question, index));
        }
    }

    /** People used to other terminal editors answer with Y and N. */
    private Optional<Integer> yesOrNo(Input input) {
        String typed = input instanceof Input.Typed letter ? letter.text().toLowerCase(Locale.ROOT) : "";
        List<String> meant = typed.equals("y") || typed.equals(Tty.WORDS.get("yes-letter"))
                ? List.of("save", "replace", "reload")
                : typed.equals("n") ? List.of("discard", "cancel") : List.of();
        return meant.stream()
                .map(key -> question.answers().indexOf(Strings.MESSAGES.get("answer." + key)))
                .filter(index -> index >= 0)
                .findFirst();
    }

    @Override
    public void draw(Canvas canvas, Area room) {
        List<String> lines = question.title()
                .lines()
                .flatMap(line -> Canvas.wrap(line, room.width() - 2).stream())
                .toList();
        List<Area> buttons = new ArrayList<>();
        for (String answer : question.answers()) {
            Area last = buttons.isEmpty() ? new Area(0, 0, 0, 1) : buttons.get(buttons.size() - 1);
            int width = Canvas.widthOf(answer) + 2;
            boolean fits = last.right() + 1 + width <= room.width();
            buttons.add(new Area(fits ? last.right() + 1 : 1, last.top() + (fits ? 0 : 1), width, 1));
        }
        int buttonRows = buttons.get(buttons.size() - 1).bottom();
        int top = room.bottom() - lines.size() - buttonRows;
        canvas.fill(new Area(0, top, room.width(), lines.size() + buttonRows), Style.BAR);
        for (int i = 0; i < lines.size(); i++) {
            canvas.print(top + i, 1, lines.get(i), Style.BAR);
        }

        for (int i = 0; i < mnemonics.length; i++) {
            int index = i;
            String answer = question.answers().get(i);
            Area button = new Area(
                    buttons.get(i).left(),
                    top + lines.size() + buttons.get(i).top(),
                    buttons.get(i).width(),
                    1);
            Labels.draw(canvas, button, answer, mnemonics[i], i == chosen ? Style.CHOSEN : Style.BAR);
            canvas.onClick(button, () -> loop.answer(question, index));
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
