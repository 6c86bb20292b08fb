package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.commands.layout.TabCommands;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.core.view.Viewport;
import stet.macro.emacs.core.Buffer;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.ScreenNames;
import stet.macro.emacs.core.VerbCall;
import stet.text.rope.Text;

/** Commands for the mouse. $xpos and $ypos count from the top left of the pane's text. */
final class MouseVerbs {
    private long pressedRow;
    private long pressedColumn;
    private long pressedAt;
    private long regionEnd = -1;

    private MouseVerbs() {}

    private static MouseVerbs of(VerbCall call) {
        return call.emacs.session.part(MouseVerbs.class, unused -> new MouseVerbs());
    }

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("mouse-move-down", call -> of(call).press(call.emacs));
        verbs.put("mouse-move-up", call -> of(call).scroll(call.emacs));
        verbs.put("mouse-region-down", call -> of(call).pressedAt = pointed(call.emacs));
        verbs.put("mouse-region-up", call -> of(call).region(call.emacs));
        verbs.put("mouse-move", call -> {
            long mark = call.emacs.variables.number("hilight") + 1;
            call.emacs.now = call.emacs.last;
            if (mark > 0 && mark < Buffer.MARKS) {
                call.emacs.setMark((int) mark, pointed(call.emacs));
            }
        });
        verbs.put(
                "mouse-resize-screen",
                call -> WindowVerbs.grow(
                        call.emacs,
                        call.emacs.variables.number("ypos")
                                + 1
                                - WindowVerbs.viewport(call.emacs).rows()));
    }

    /**
     * Whether Stet has already handled a press of the left button, by moving the point or selecting. It has not when a
     * keyboard macro replays the press.
     */
    static boolean isLeftToStet(Emacs emacs, String key) {
        return !emacs.variables.flag("msflag")
                || emacs.bindings.commandFor(key).isEmpty()
                || (key.equals("MSb") && emacs.bindings.runs(key, "mouse-move-up"))
                || (key.equals("MSa") && emacs.bindings.runs(key, "mouse-move-down") && !emacs.strokes.isReplaying());
    }

    private static long pointed(Emacs emacs) {
        Viewport viewport = WindowVerbs.viewport(emacs);
        Geometry rows = emacs.session.geometry().rows();
        return rows.offsetAt(
                rows.lineAway(viewport.top(), emacs.session.view().textRow(emacs.session.geometry(), (int)
                        Math.min(10_000, emacs.variables.number("ypos")))),
                viewport.left() + Math.max(0, emacs.variables.number("xpos")));
    }

    private void press(Emacs emacs) {
        pressedRow = emacs.variables.number("ypos");
        pressedColumn = emacs.variables.number("xpos");
        emacs.moveTo(pointed(emacs));
    }

    private void scroll(Emacs emacs) {
        long rows = pressedRow - emacs.variables.number("ypos");
        long columns = pressedColumn - emacs.variables.number("xpos");
        if (rows == 0 && columns == 0) {
            throw MESSAGES.failure("emacs.not-dragged");
        }
        WindowVerbs.viewport(emacs).scrollColumns(emacs.session.geometry(), columns);
        WindowVerbs.shift(emacs, rows);
    }

    /** A drag copies, a click where it ended kills, and any other click yanks. */
    private void region(Emacs emacs) {
        long at = pointed(emacs);
        long dragged = regionEnd;
        regionEnd = -1;
        emacs.moveTo(at);
        if (at != pressedAt && pressedAt <= emacs.edits.length()) {
            emacs.setMark(0, pressedAt);
            emacs.last = Emacs.Streak.NONE;
            KillVerbs.copy(emacs, emacs.region().from(), emacs.region().to(), false);
            emacs.line.say(MESSAGES.get("emacs.copied"));
            regionEnd = at;
        } else if (at == dragged) {
            emacs.edits.replace(emacs.region().from(), emacs.region().to(), "");
        } else {
            KillVerbs.yank(emacs, emacs.kills.current(), 1);
        }
    }

    static void dropped(Emacs emacs, String paths) {
        Optional<String> handler = emacs.bindings.commandFor("MS!");
        if (handler.isPresent()) {
            BufferVerbs.fill(
                            emacs,
                            "Dropped files",
                            Text.of(ScreenNames.of(emacs).current() + "\n" + paths + "\n"))
                    .set(TabCommands.SKIPPED, true);
            emacs.execute(handler.get(), new VerbCall(emacs, false, 1, List.of(), true));
        } else {
            paths.lines().forEach(path -> FileVerbs.find(emacs, Param.toPath(path)));
        }
    }
}
