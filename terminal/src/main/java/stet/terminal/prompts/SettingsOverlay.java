package stet.terminal.prompts;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.core.loop.EditorLoop;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.core.prompt.SettingsPrompt;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** All the settings, a row to each. Typing searches, and Enter changes the one that is chosen. */
final class SettingsOverlay implements Overlay {
    private final EditorLoop loop;
    private final LineField search = new LineField();
    private @Nullable LineField editing;
    private SettingsPrompt prompt;
    private List<Param<?>> shown;
    private int chosen;
    private int first;

    SettingsOverlay(SettingsPrompt prompt, EditorLoop loop) {
        this.prompt = prompt;
        this.loop = loop;
        this.shown = prompt.table().all();
        prompt.table().pages().stream()
                .filter(page -> page.name().equals(prompt.page()))
                .forEach(page -> chosen = shown.indexOf(page.settings().get(0)));
        first = chosen;
    }

    @Override
    public boolean takes(Prompt<?> next) {
        prompt = next instanceof SettingsPrompt fresh ? fresh : prompt;
        return prompt == next;
    }

    @Override
    public void take(Input input) {
        String before = search.text();
        if (editing != null) {
            edit(editing, input);
        } else if (input.is("escape")) {
            dismiss();
        } else if (input.is("tab")) {
            loop.answer(
                    prompt,
                    new SettingsPrompt.Edit(
                            (prompt.scope() + 1) % prompt.scopes().size(), null, null));
        } else if (input.is("up") || input.is("down") || input.is("page-up") || input.is("page-down")) {
            step((input.is("up") || input.is("page-up") ? -1 : 1) * (input.is("up") || input.is("down") ? 1 : 12));
        } else if (input.is("enter") && !shown.isEmpty()) {
            change(shown.get(chosen));
        } else if (input.is("delete") && !shown.isEmpty()) {
            put(null);
        } else if (input.is("f1") && !shown.isEmpty()) {
            loop.explain(
                    CommandCall.of("set").with("name", shown.get(chosen).name()).toString());
        } else if (search.take(input, List.of()) && !search.text().equals(before)) {
            shown = prompt.matching(search.text());
            chosen = 0;
        }
    }

    private void step(int by) {
        chosen = Math.max(0, Math.min(shown.size() - 1, chosen + by));
    }

    private void put(@Nullable String value) {
        loop.answer(prompt, new SettingsPrompt.Edit(prompt.scope(), shown.get(chosen), value));
    }

    private void change(Param<?> setting) {
        if (setting.kind() == Param.Kind.FLAG || setting.kind() == Param.Kind.CHOICE) {
            put(setting.choices()
                    .get((setting.choices().indexOf(prompt.values().written(setting)) + 1)
                            % setting.choices().size()));
        } else {
            editing = new LineField();
            editing.set(prompt.values().written(setting), true);
        }
    }

    private void edit(LineField field, Input input) {
        editing = input.is("enter") || input.is("escape") ? null : field;
        if (input.is("enter")) {
            put(field.text());
        } else {
            field.take(input, shown.get(chosen).choices());
        }
    }

    @Override
    public void draw(Canvas canvas, Area room) {
        int width = Math.min(90, room.width());
        Area box = new Area((room.width() - width) / 2, room.top(), width, room.height());
        Area inside = Box.draw(canvas, box);
        int rows = Math.max(1, inside.height() - 4);
        canvas.print(
                box.top(),
                box.left() + 2,
                " "
                        + MESSAGES.get(
                                "settings.of-scope",
                                prompt.title(),
                                prompt.scopes().get(prompt.scope())) + " ",
                Style.BAR_KEY,
                box);
        search.draw(canvas, new Area(inside.left() + 1, inside.top(), inside.width() - 2, 1), editing == null);
        first = Math.max(chosen - rows + 1, Math.min(first, chosen));
        for (int i = first; i < Math.min(shown.size(), first + rows); i++) {
            drawRow(canvas, i, new Area(inside.left(), inside.top() + 1 + i - first, inside.width(), 1));
        }
        List<String> help = Canvas.wrap(
                !prompt.fault().isEmpty()
                        ? prompt.fault()
                        : shown.isEmpty()
                                ? MESSAGES.get("palette.none")
                                : prompt.table().help(shown.get(chosen)),
                inside.width() - 2);
        for (int i = 0; i < Math.min(3, help.size()); i++) {
            canvas.print(
                    inside.bottom() - 3 + i,
                    inside.left() + 1,
                    help.get(i),
                    prompt.fault().isEmpty() ? Style.BAR_FAINT : Style.BAR_ERROR,
                    inside);
        }
    }

    private void drawRow(Canvas canvas, int index, Area row) {
        Param<?> setting = shown.get(index);
        String value = prompt.values().written(setting);
        Area right = new Area(row.left() + row.width() * 3 / 5, row.top(), row.width() * 2 / 5 - 1, 1);
        Labels.draw(canvas, row, prompt.table().title(setting), -1, index == chosen ? Style.CHOSEN : Style.BAR);
        canvas.print(
                row.top(),
                right.left(),
                setting.kind() == Param.Kind.FLAG
                        ? (value.equals("true") ? "[x]" : "[ ]")
                        : setting.kind() == Param.Kind.CHOICE ? loop.names().choice(value) : value,
                index == chosen
                        ? Style.CHOSEN
                        : prompt.own().contains(setting.name()) ? Style.BAR_KEY : Style.BAR_FAINT,
                right);
        if (editing != null && index == chosen) {
            editing.draw(canvas, right, true);
        }
        canvas.onMouse(row, mouse -> {
            editing = null;
            if (mouse.action() == Input.Action.PRESS) {
                chosen = index;
                change(setting);
            }
            step(mouse.action() == Input.Action.WHEEL_UP ? -3 : mouse.action() == Input.Action.WHEEL_DOWN ? 3 : 0);
        });
    }

    @Override
    public String hints() {
        return editing == null ? "hints.settings" : "hints.field";
    }

    @Override
    public void dismiss() {
        loop.answer(prompt, null);
    }
}
