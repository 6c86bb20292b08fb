package stet.terminal.prompts;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.param.Arguments;
import stet.core.param.Completion;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;
import stet.text.message.Failure;

/** A form at the foot of the screen, a row to each field. Tab completes a name, and when it cannot, moves on. */
final class FormOverlay implements Overlay {
    private final Form form;
    private final Consumer<@Nullable Arguments> answer;
    private final List<LineField> fields = new ArrayList<>();
    private int focus;
    private String note = "";
    private boolean faulty;

    FormOverlay(Form form, Consumer<@Nullable Arguments> answer) {
        this.form = form;
        this.answer = answer;
        for (Form.Field field : form.fields()) {
            LineField line = new LineField();
            // A folder is there to be added to, and anything else to be typed over.
            line.set(field.value(), !field.value().endsWith(File.separator));
            line.setHidden(field.param().kind() == Param.Kind.SECRET);
            fields.add(line);
        }
    }

    private boolean isFlag(int index) {
        return form.fields().get(index).param().kind() == Param.Kind.FLAG;
    }

    @Override
    public void take(Input input) {
        note = "";
        faulty = false;
        Form.Field field = form.fields().get(focus);
        boolean walks = field.history().isEmpty() || isFlag(focus);
        if (input.is("escape")) {
            dismiss();
        } else if (input.is("enter")) {
            submit();
        } else if (field.param().kind() == Param.Kind.KEYS
                && input instanceof Input.Pressed pressed
                && pressed.key().isCommanding()) {
            fields.get(focus).take(new Input.Typed(pressed.key() + " "), List.of());
        } else if (input.is("tab")) {
            complete(field);
        } else if (input.is("shift+tab") || (walks && (input.is("up") || input.is("down")))) {
            focus = Math.floorMod(focus + (input.is("down") ? 1 : -1), fields.size());
        } else if (!isFlag(focus)) {
            fields.get(focus).take(input, field.history());
        } else if (input instanceof Input.Typed typed && typed.text().equals(" ")) {
            toggle();
        }
    }

    private void toggle() {
        fields.get(focus).set("" + !fields.get(focus).text().equals("true"), false);
    }

    private void complete(Form.Field field) {
        String typed = fields.get(focus).text();
        Completion completion = Completion.of(field.param(), typed);
        boolean whole = field.param().choices().contains(typed);
        if (whole || (completion.text().equals(typed) && completion.candidates().isEmpty())) {
            focus = (focus + 1) % fields.size();
        } else {
            fields.get(focus).set(completion.text(), false);
            note = String.join("  ", completion.candidates().stream().limit(60).toList());
        }
    }

    private void submit() {
        try {
            answer.accept(form.read(fields.stream().map(LineField::text).toList()));
        } catch (Failure e) {
            note = e.getMessage();
            faulty = true;
        }
    }

    @Override
    public void draw(Canvas canvas, Area room) {
        List<String> help =
                Canvas.wrap(note.isEmpty() ? form.fields().get(focus).help() : note, room.width() - 2);
        // A long form scrolls to the field in hand.
        int rows = Math.max(1, Math.min(fields.size(), room.height() - 3));
        int first = Math.max(0, Math.min(fields.size() - rows, focus - rows + 2));
        int helpRows = Math.max(1, Math.min(help.size(), room.height() - rows - 1));
        int top = room.bottom() - rows - helpRows - 1;
        Area area = new Area(0, top, room.width(), room.bottom() - top);
        canvas.fill(area, Style.BAR);
        canvas.onMouse(area, mouse -> {});
        canvas.print(top, 1, form.title(), Style.BAR_KEY);
        int left = 3;
        for (int i = 0; i < fields.size(); i++) {
            left = isFlag(i)
                    ? left
                    : Math.max(left, Canvas.widthOf(form.fields().get(i).label()) + 3);
        }
        for (int i = first; i < first + rows; i++) {
            drawField(canvas, i, new Area(left, top + 1 + i - first, Math.max(1, room.width() - left - 1), 1));
        }
        for (int i = 0; i < helpRows; i++) {
            canvas.print(
                    room.bottom() - helpRows + i,
                    1,
                    help.get(i),
                    faulty ? Style.BAR_ERROR : note.isEmpty() ? Style.BAR_FAINT : Style.BAR);
        }
    }

    private void drawField(Canvas canvas, int index, Area area) {
        String label = form.fields().get(index).label();
        if (isFlag(index)) {
            String box = fields.get(index).text().equals("true") ? "[x] " : "[ ] ";
            canvas.print(area.top(), area.left(), box + label, index == focus ? Style.BAR_KEY : Style.BAR);
            if (index == focus) {
                canvas.placeCursor(area.top(), area.left() + 1);
            }
        } else {
            canvas.print(area.top(), 1, label, Style.BAR);
            fields.get(index).draw(canvas, area, index == focus);
        }
        canvas.onClick(area, () -> {
            focus = index;
            if (isFlag(index)) {
                toggle();
            }
        });
    }

    @Override
    public String hints() {
        return fields.size() == 1 ? "hints.field" : "hints.form";
    }

    @Override
    public void dismiss() {
        answer.accept(null);
    }
}
