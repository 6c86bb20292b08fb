package stet.macro.boxer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import stet.core.command.Session;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.settings.CaretSetting;
import stet.core.view.Geometry;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.boxer.language.Values;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** Functions that move the caret, and tell where it and the selection are. */
final class CaretFunctions {
    static final Map<String, Builtin.Body> ALL = table();

    private CaretFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        all.put("Up", moving("up", edits -> edits.lineStart(edits.point()) > 0));
        all.put("Down", moving("down", edits -> edits.nextLine(edits.point()) >= 0));
        all.put("Left", moving("left", edits -> edits.point() > 0));
        all.put("Right", moving("right", edits -> edits.point() < edits.length()));
        all.put("WordLeft", moving("word-left", edits -> edits.point() > 0));
        all.put("WordRight", moving("word-right", edits -> edits.point() < edits.length()));
        all.put("GoToLine", call -> {
            boolean numbered = call.has(0) && call.value(0) instanceof Integer;
            long start = numbered && call.integer(0) > 0 ? call.edits().startOfLine(call.integer(0) - 1L) : -1;
            if (numbered && start < 0) {
                return -1;
            }
            if (!numbered || !call.edits().isPlainCaret()) {
                return new CommandFunction("go-to line=$1").run(call);
            }
            call.edits().moveTo(start);
            return 1;
        });
        all.put("LineNumber", call -> (int) call.edits().lineOf(call.edits().point()) + 1);
        all.put("Column", call -> column(call.edits(), call.edits().point()));
        all.put(
                "DisplayColumn",
                call -> (int) call.edits().columnOf(call.edits().point()) + 1);
        all.put("TopLine", call -> {
            long top = call.session().view().viewport(call.session().geometry()).top();
            return (int) call.edits().lineOf(top) + 1;
        });
        all.put(
                "WindowHeight",
                call -> call.session().view().unsettledViewport().rows());
        all.put("WindowWidth", call -> call.session().view().unsettledViewport().columns());
        all.put(
                "TextIsSelected",
                call -> selection(call).isEmpty() ? 0 : selection(call).isBlock() ? 2 : 1);
        all.put("GetSelectionMode", call -> Values.of(call.settings().get(CaretSetting.COLUMN_MODE)));
        all.put("GetSelectionBounds", CaretFunctions::bounds);
        all.put("Deselect", call -> {
            Range range = selection(call).primary();
            int mode = call.has(0) ? call.integer(0) : 2;
            call.session().view().setSelecting(false);
            call.session().view().select(Range.caret(mode == 0 ? range.from() : mode == 1 ? range.to() : range.head()));
            return 1;
        });
        all.put("ToggleBookmark", CaretFunctions::toggleBookmark);
        all.put("IsBookmarked", call -> {
            List<Mark> marks = call.session().document().marks().ofKind(Mark.Kind.BOOKMARK);
            MacroEditBuffer edits = call.edits();
            long start = call.has(0) ? TextFunctions.lineStart(call) : edits.lineStart(edits.point());
            long end = edits.lineEnd(start);
            return Values.of(marks.stream().anyMatch(mark -> mark.offset() >= start && mark.offset() <= end));
        });
        all.put("LineDrawing", call -> {
            if (call.has(0) && call.integer(0) == 0) {
                call.session().modes().setArrowCommand(null);
                return 1;
            }
            return new CommandFunction(
                            "draw-lines style=$1:,single,double,double-across,double-down,ascii,block,heavy,rounded,dashed,*,#")
                    .run(call);
        });
        return all;
    }

    private static Selection selection(Call call) {
        return call.session().view().selection();
    }

    private static int column(MacroEditBuffer edits, long offset) {
        return edits.string(edits.lineStart(offset), offset).length() + 1;
    }

    /**
     * A function that repeats a move, and returns how many of the moves succeeded. While lines are being drawn, a move
     * may go past the edge of the text.
     */
    private static Builtin.Body moving(String command, Predicate<MacroEditBuffer> can) {
        return call -> {
            int wanted = call.has(0) ? call.integer(0) : 1;
            int done = 0;
            for (;
                    done < wanted
                            && (can.test(call.edits())
                                    || call.session().modes().arrowCommand().isPresent());
                    done++) {
                call.progress().check();
                call.run(command);
            }
            return done;
        };
    }

    private static Object bounds(Call call) {
        Selection selection = selection(call);
        if (selection.isEmpty()) {
            return -1;
        }
        MacroEditBuffer edits = call.edits();
        Range range = selection.primary();
        call.fill(0, (int) edits.lineOf(range.from()) + 1);
        call.fill(
                1, selection.block().map(block -> (int) block.left() + 1).orElseGet(() -> column(edits, range.from())));
        call.fill(2, (int) edits.lineOf(range.to()) + 1);
        return call.fill(
                3, selection.block().map(block -> (int) block.right() + 1).orElseGet(() -> column(edits, range.to())));
    }

    private static Object toggleBookmark(Call call) {
        if (call.integer(0) < 0 || call.integer(0) > 10) {
            return -1;
        }
        Session session = call.session();
        String digit = "" + call.integer(0) % 10;
        Geometry geometry = session.geometry();
        long caret = session.view().selection().primary().head();
        Marks marks = session.document()
                .marks()
                .without(mark ->
                        mark.kind() == Mark.Kind.BOOKMARK && mark.label().equals(digit));
        session.document()
                .setMarks(
                        call.integer(1) == 0
                                ? marks
                                : marks.with(List.of(new Mark(
                                        Mark.Kind.BOOKMARK,
                                        marks.nextId(),
                                        new Range(caret, Math.min(geometry.lineEnd(caret), geometry.after(caret))),
                                        digit))));
        return 1;
    }
}
