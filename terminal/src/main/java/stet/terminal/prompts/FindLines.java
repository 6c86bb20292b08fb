package stet.terminal.prompts;

import java.util.List;
import stet.core.loop.EditorLoop;
import stet.core.screen.FindView;
import stet.core.workspace.SearchState;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;
import stet.terminal.device.Tty;
import stet.text.search.Query;

/** The find and replace bar, in one row or two. The editor does the searching; this only edits the query. */
public final class FindLines {
    private static final List<String> OPTIONS = List.of("alt+c", "alt+w", "alt+r");

    private final EditorLoop loop;
    private final LineField find = new LineField();
    private final LineField with = new LineField();

    /** Match case, whole word and regular expression, in the order of {@link #OPTIONS}. */
    private final boolean[] options = new boolean[3];

    private int openings;
    private boolean focused;
    private boolean inReplacement;

    public FindLines(EditorLoop loop) {
        this.loop = loop;
    }

    public static int rowsFor(FindView view) {
        return view.bar() == SearchState.Bar.CLOSED ? 0 : view.bar() == SearchState.Bar.REPLACE ? 2 : 1;
    }

    public boolean isFocused() {
        return focused;
    }

    /** Gives the keyboard back to the text, and leaves the bar open. */
    public void blur() {
        focused = false;
    }

    /** Takes the query from a screen that is current. */
    public void show(FindView view) {
        boolean opened = view.openings() != openings;
        openings = view.openings();
        focused = (focused || opened) && view.bar() != SearchState.Bar.CLOSED;
        inReplacement &= !opened;
        if (opened || !find.text().equals(view.query().find())) {
            find.set(view.query().find(), true);
        }
        if (opened || !with.text().equals(view.replacement())) {
            with.set(view.replacement(), true);
        }
        options[0] = !view.query().ignoreCase();
        options[1] = view.query().word();
        options[2] = view.query().regex();
    }

    /** Returns false if the input is not for the bar. */
    public boolean take(Input input, FindView view) {
        boolean replacing = view.bar() == SearchState.Bar.REPLACE;
        String key = input instanceof Input.Pressed pressed ? pressed.key().toString() : "";
        if (key.equals("enter") && inReplacement) {
            loop.findBar().run("replace-next");
        } else if (key.equals("enter") || key.equals("shift+enter")) {
            loop.run(key.equals("enter") ? "find-next" : "find-previous");
        } else if (key.equals("alt+a") && replacing) {
            loop.findBar().run("replace-all");
        } else if (key.equals("tab") || key.equals("shift+tab")) {
            inReplacement = replacing && !inReplacement;
        } else if (key.equals("alt+t")) {
            return take(new Input.Typed("\t"), view);
        } else if (OPTIONS.contains(key)) {
            toggle(OPTIONS.indexOf(key));
        } else if (inReplacement ? with.take(input, view.replacements()) : find.take(input, view.history())) {
            edited();
        } else {
            return false;
        }
        return true;
    }

    private void toggle(int option) {
        options[option] = !options[option];
        edited();
    }

    private void edited() {
        loop.findBar().edit(new Query(find.text(), options[2], !options[0], options[1]), with.text());
    }

    public void draw(Canvas canvas, int top, FindView view) {
        String findLabel = Tty.WORDS.get(view.bar() == SearchState.Bar.FILTER ? "find.filter" : "find.find");
        String withLabel = Tty.WORDS.get("find.replace");
        int left = Math.max(Canvas.widthOf(findLabel), rowsFor(view) == 2 ? Canvas.widthOf(withLabel) : 0) + 2;
        // On a narrow screen the count matters more than the options that are off.
        boolean narrow = canvas.columns() < 60;
        Area field = new Area(left, top, Math.max(8, canvas.columns() - left - (narrow ? 14 : 42)), 1);
        drawField(canvas, field, findLabel, false);
        int column = field.right() + 1;
        for (int i = 0; i < options.length; i++) {
            if (narrow && !options[i]) {
                continue;
            }
            int option = i;
            int end = canvas.print(
                    top,
                    column,
                    " " + Tty.WORDS.get("find.option" + i) + " ",
                    options[i] ? Style.CHOSEN : Style.BAR_FAINT);
            canvas.onClick(new Area(column, top, end - column, 1), () -> toggle(option));
            column = end;
        }
        boolean bad = view.tone() == FindView.Tone.BAD_PATTERN;
        canvas.print(
                top,
                column + 1,
                bad ? Tty.WORDS.get("find.bad") : view.summary(),
                view.tone() == FindView.Tone.PLAIN ? Style.BAR : Style.BAR_ERROR);
        if (rowsFor(view) == 2) {
            drawField(canvas, new Area(left, top + 1, field.width(), 1), withLabel, true);
        }
    }

    private void drawField(Canvas canvas, Area field, String label, boolean replacement) {
        canvas.fillRow(field.top(), Style.BAR);
        canvas.print(field.top(), 1, label, Style.BAR_KEY);
        (replacement ? with : find).draw(canvas, field, focused && inReplacement == replacement);
        canvas.onClick(field, () -> {
            focused = true;
            inReplacement = replacement;
        });
    }

    public String hints(FindView view) {
        return view.bar() == SearchState.Bar.REPLACE ? "hints.replace" : "hints.find";
    }
}
