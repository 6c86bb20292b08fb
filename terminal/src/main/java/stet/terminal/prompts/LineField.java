package stet.terminal.prompts;

import java.util.List;
import stet.core.prompt.PromptHistory;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;
import stet.text.column.Graphemes;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** A field of one line. Text that it starts with may be selected, so that typing replaces it. */
final class LineField {
    private String before = "";
    private String after = "";
    private boolean selected;
    private boolean hidden;

    void setHidden(boolean on) {
        hidden = on;
    }

    String text() {
        return before + after;
    }

    void set(String text, boolean select) {
        before = text;
        after = "";
        selected = select && !text.isEmpty();
    }

    /** Returns false if the input is not one that edits or moves in a field. */
    boolean take(Input input, List<String> history) {
        if (input instanceof Input.Typed typed) {
            insert(typed.text());
        } else if (input instanceof Input.Pasted pasted) {
            insert(LineEnd.LF.forAll(pasted.text()));
        } else if (input instanceof Input.Pressed pressed) {
            return press(pressed.key().toString(), history);
        }
        return true;
    }

    private void insert(String text) {
        set(selected ? "" : before, selected ? "" : after);
        before += text;
    }

    private void set(String left, String right) {
        before = left;
        after = right;
        selected = false;
    }

    private boolean press(String key, List<String> history) {
        String all = text();
        int caret = before.length();
        switch (key) {
            case "left" -> moveTo(selected ? 0 : previous());
            case "right" -> moveTo(next());
            case "ctrl+left" -> moveTo(wordStart());
            case "ctrl+right" ->
                moveTo(all.length() - after.replaceFirst("^\\W*\\w*", "").length());
            case "home" -> moveTo(0);
            case "end", "ctrl+e" -> moveTo(all.length());
            case "ctrl+a" -> set(all, true);
            case "backspace" -> remove(previous(), caret);
            case "delete" -> remove(caret, next());
            case "alt+backspace", "ctrl+backspace", "ctrl+w" -> remove(wordStart(), caret);
            case "ctrl+u" -> remove(0, caret);
            case "ctrl+k" -> remove(caret, all.length());
            case "up", "down" ->
                PromptHistory.step(history, all, key.equals("up") ? 1 : -1).ifPresent(text -> set(text, false));
            default -> {
                return false;
            }
        }
        return true;
    }

    private int previous() {
        Text text = Text.of(before);
        return text.string(0, new Graphemes(new TextCursor(text)).previous(text.length()))
                .length();
    }

    private int next() {
        Text text = Text.of(after);
        return before.length()
                + text.string(0, new Graphemes(new TextCursor(text)).next(0)).length();
    }

    private int wordStart() {
        int at = before.length();
        while (at > 0 && !Character.isLetterOrDigit(before.codePointBefore(at))) {
            at = before.offsetByCodePoints(at, -1);
        }
        while (at > 0 && Character.isLetterOrDigit(before.codePointBefore(at))) {
            at = before.offsetByCodePoints(at, -1);
        }
        return at;
    }

    private void moveTo(int index) {
        set(text().substring(0, index), text().substring(index));
    }

    private void remove(int from, int to) {
        set(selected ? "" : text().substring(0, from), selected ? "" : text().substring(to));
    }

    /** Draws the field in one row, scrolled so that the caret is in sight. */
    void draw(Canvas canvas, Area area, boolean focused) {
        int caret = hidden ? before.length() : Canvas.widthOf(before);
        int start = area.left() - Math.max(0, caret - area.width() + 1);
        canvas.fill(area, Style.FIELD);
        canvas.print(
                area.top(),
                start,
                hidden ? "*".repeat(text().length()) : text(),
                selected && focused ? Style.SELECTION : Style.FIELD,
                area);
        if (focused) {
            canvas.placeCursor(area.top(), start + caret);
        }
    }
}
