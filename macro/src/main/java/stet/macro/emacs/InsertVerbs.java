package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Map;
import java.util.OptionalLong;
import stet.commands.typing.TypingCommands;
import stet.core.command.Invocation;
import stet.core.param.Arguments;
import stet.core.settings.EditSetting;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.VerbCall;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.Text;

/** Commands that put text in, and typing under the buffer's modes. */
final class InsertVerbs {
    private static final int FENCE_REACH = 64 << 10;

    private InsertVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put(
                "insert-string", order -> order.emacs.insert(repeated(order.text("string"), Math.abs(order.count()))));
        verbs.put(
                "overwrite-string",
                order -> repeated(order.text("string"), Math.abs(order.count()))
                        .codePoints()
                        .forEach(code -> overwrite(order.emacs, Character.toString(code), true)));
        verbs.put(
                "insert-space",
                order -> order.edits.replace(order.edits.point(), order.edits.point(), repeated(" ", order.times())));
        verbs.put(
                "open-line",
                order -> order.edits.replace(order.edits.point(), order.edits.point(), repeated("\n", order.times())));
        verbs.put("newline", InsertVerbs::newline);
        verbs.put("newline-and-indent", order -> {
            order.times();
            order.repeat(() ->
                    order.emacs.insert("\n" + blanks(order.emacs, indentOf(order.edits, order.edits.point()))));
        });
        verbs.put("quote-character", order -> {
            long times = order.times();
            Text text = Text.of(repeated(
                    order.argument(
                            "key",
                            label -> order.emacs.strokes.next(label + ": ").character()),
                    times));
            long at = order.edits.point();
            order.edits.replace(at, at, text);
            order.emacs.moveTo(at + text.length());
        });
        verbs.put("handle-tab", order -> {
            long soft = order.emacs.variables.number("softtab");
            if (order.isCounted()) {
                order.emacs.variables.put("softtab", order.times());
            } else if (soft < 0) {
                throw MESSAGES.failure("emacs.bad-count", soft);
            } else {
                order.emacs.insert(
                        soft == 0 ? "\t" : repeated(" ", soft - order.edits.columnOf(order.edits.point()) % soft));
            }
        });
        verbs.put("wrap-word", order -> wrapWord(order.emacs));
        verbs.put("set-fill-column", order -> {
            order.emacs.variables.put("fillcol", order.count());
            order.emacs.line.say(MESSAGES.get("emacs.fill-column", order.count()));
        });
    }

    static String repeated(String text, long times) {
        if (times > MacroEditBuffer.LONGEST_STRING / Math.max(1, text.length())) {
            throw MESSAGES.failure("emacs.bad-count", times);
        }
        return text.repeat((int) times);
    }

    private static long indentOf(MacroEditBuffer edits, long offset) {
        return edits.columnOf(Math.min(offset, MotionVerbs.indentEnd(edits, edits.lineStart(offset))));
    }

    /** Tabs and spaces up to a column, or only spaces where tabs are soft. */
    private static String blanks(Emacs emacs, long column) {
        long width = emacs.variables.number("softtab") > 0
                ? Long.MAX_VALUE
                : emacs.session.settings().get(EditSetting.TAB_WIDTH);
        return repeated("\t", column / width) + repeated(" ", column % width);
    }

    private static long step(Emacs emacs) {
        return emacs.variables.number("softtab") > 0
                ? emacs.variables.number("softtab")
                : emacs.session.settings().get(EditSetting.TAB_WIDTH);
    }

    private static void newline(VerbCall order) {
        Emacs emacs = order.emacs;
        MacroEditBuffer edits = order.edits;
        if (order.times() != 1 || !Mode.CMODE.isOn(emacs)) {
            wrapIfDue(emacs);
            emacs.insert(repeated("\n", order.count()));
            return;
        }
        long last = edits.point();
        while (last > 0 && " \t\r\n".indexOf(edits.byteAt(last - 1)) >= 0) {
            last--;
        }
        String indent = edits.string(
                edits.lineStart(last), Math.min(last, MotionVerbs.indentEnd(edits, edits.lineStart(last))));
        boolean opens = edits.byteAt(last - 1) == '{';
        edits.replace(Math.max(last, edits.lineStart(edits.point())), edits.point(), "");
        emacs.insert("\n" + indent
                + (!opens ? "" : emacs.variables.number("softtab") > 0 ? repeated(" ", step(emacs)) : "\t"));
    }

    private static void wrapIfDue(Emacs emacs) {
        long fill = emacs.variables.number("fillcol");
        if (Mode.WRAP.isOn(emacs) && fill > 0 && emacs.edits.columnOf(emacs.point()) > fill) {
            emacs.hook("wraphook");
        }
    }

    private static void wrapWord(Emacs emacs) {
        MacroEditBuffer edits = emacs.edits;
        long start = edits.lineStart(edits.point());
        long to = edits.point();
        while (to > start && edits.byteAt(to - 1) != ' ' && edits.byteAt(to - 1) != '\t') {
            to--;
        }
        long from = to;
        while (from > start && (edits.byteAt(from - 1) == ' ' || edits.byteAt(from - 1) == '\t')) {
            from--;
        }
        if (from == start) {
            emacs.insert("\n");
        } else {
            edits.replace(from, to, "\n");
        }
    }

    /** With {@code aligned}, a tab gives way only when the text has reached its stop. */
    private static void overwrite(Emacs emacs, String text, boolean aligned) {
        MacroEditBuffer edits = emacs.edits;
        long at = edits.point();
        boolean keepsTab = aligned && edits.byteAt(at) == '\t' && edits.columnOf(at + 1) - edits.columnOf(at) > 1;
        edits.replace(at, edits.codeAt(at) == '\n' || keepsTab ? at : edits.after(at), "");
        emacs.insert(text);
    }

    static void type(Emacs emacs, String text) {
        MacroEditBuffer edits = emacs.edits;
        if (!edits.isPlainCaret() || !emacs.session.mode().hasLines()) {
            emacs.settled().run(new Invocation(TypingCommands.TYPE, Arguments.NONE.with(TypingCommands.TEXT, text)));
            return;
        }
        emacs.session.document().checkWritable();
        if (text.equals(" ")) {
            wrapIfDue(emacs);
        }
        if (Mode.CMODE.isOn(emacs) && (text.equals("#") || text.equals("}"))) {
            outdent(emacs, text);
        }
        if (Mode.OVER.isOn(emacs) || Mode.REP.isOn(emacs)) {
            overwrite(emacs, text, !Mode.REP.isOn(emacs));
        } else {
            emacs.insert(text);
        }
        if (Mode.ASAVE.isOn(emacs)) {
            long left = emacs.variables.number("acount") - 1;
            emacs.variables.put("acount", left > 0 ? left : emacs.variables.number("asave"));
            if (left <= 0) {
                FileVerbs.save(emacs);
            }
        }
    }

    /** After only blanks, a # goes to the margin, and a brace under the line that opened it. */
    private static void outdent(Emacs emacs, String typed) {
        MacroEditBuffer edits = emacs.edits;
        long start = edits.lineStart(edits.point());
        if (MotionVerbs.indentEnd(edits, start) < edits.point()) {
            return;
        }
        long at = edits.point();
        long column = 0;
        if (typed.equals("}")) {
            edits.replace(at, at, typed);
            OptionalLong partner = MotionVerbs.fenceFor(emacs, at, FENCE_REACH);
            edits.replace(at, at + 1, "");
            column = partner.isPresent()
                    ? indentOf(edits, partner.getAsLong())
                    : Math.max(0, edits.columnOf(at) - step(emacs));
        }
        emacs.moveTo(start + edits.replace(start, at, blanks(emacs, column)));
    }
}
