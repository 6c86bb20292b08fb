package stet.macro.emacs;

import static stet.editor.Strings.SAID;

import java.util.Map;
import java.util.OptionalLong;
import stet.editor.command.Invocation;
import stet.editor.editing.Typing;
import stet.editor.param.Arguments;
import stet.editor.settings.EditSetting;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.Order;
import stet.macro.play.Draft;
import stet.text.rope.Text;

/** Commands that put text in, and typing under the buffer's modes. */
final class Entering {
    private static final int FENCE_REACH = 64 << 10;

    private Entering() {}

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
                order -> order.draft.replace(order.draft.point(), order.draft.point(), repeated(" ", order.times())));
        verbs.put(
                "open-line",
                order -> order.draft.replace(order.draft.point(), order.draft.point(), repeated("\n", order.times())));
        verbs.put("newline", Entering::newline);
        verbs.put("newline-and-indent", order -> {
            order.times();
            order.repeat(() ->
                    order.emacs.insert("\n" + blanks(order.emacs, indentOf(order.draft, order.draft.point()))));
        });
        verbs.put("quote-character", order -> {
            long times = order.times();
            Text text = Text.of(repeated(
                    order.argument(
                            "key",
                            label -> order.emacs.strokes.next(label + ": ").character()),
                    times));
            long at = order.draft.point();
            order.draft.replace(at, at, text);
            order.emacs.moveTo(at + text.length());
        });
        verbs.put("handle-tab", order -> {
            long soft = order.emacs.variables.number("softtab");
            if (order.isCounted()) {
                order.emacs.variables.put("softtab", order.times());
            } else if (soft < 0) {
                throw SAID.failure("emacs.bad-count", soft);
            } else {
                order.emacs.insert(
                        soft == 0 ? "\t" : repeated(" ", soft - order.draft.columnOf(order.draft.point()) % soft));
            }
        });
        verbs.put("wrap-word", order -> wrapWord(order.emacs));
        verbs.put("set-fill-column", order -> {
            order.emacs.variables.put("fillcol", order.count());
            order.emacs.line.say(SAID.get("emacs.fill-column", order.count()));
        });
    }

    static String repeated(String text, long times) {
        if (times > Draft.LONGEST_STRING / Math.max(1, text.length())) {
            throw SAID.failure("emacs.bad-count", times);
        }
        return text.repeat((int) times);
    }

    private static long indentOf(Draft draft, long offset) {
        return draft.columnOf(Math.min(offset, Motions.indentEnd(draft, draft.lineStart(offset))));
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

    private static void newline(Order order) {
        Emacs emacs = order.emacs;
        Draft draft = order.draft;
        if (order.times() != 1 || !Mode.CMODE.isOn(emacs)) {
            wrapIfDue(emacs);
            emacs.insert(repeated("\n", order.count()));
            return;
        }
        long last = draft.point();
        while (last > 0 && " \t\r\n".indexOf(draft.byteAt(last - 1)) >= 0) {
            last--;
        }
        String indent =
                draft.string(draft.lineStart(last), Math.min(last, Motions.indentEnd(draft, draft.lineStart(last))));
        boolean opens = draft.byteAt(last - 1) == '{';
        draft.replace(Math.max(last, draft.lineStart(draft.point())), draft.point(), "");
        emacs.insert("\n" + indent
                + (!opens ? "" : emacs.variables.number("softtab") > 0 ? repeated(" ", step(emacs)) : "\t"));
    }

    private static void wrapIfDue(Emacs emacs) {
        long fill = emacs.variables.number("fillcol");
        if (Mode.WRAP.isOn(emacs) && fill > 0 && emacs.draft.columnOf(emacs.point()) > fill) {
            emacs.hook("wraphook");
        }
    }

    private static void wrapWord(Emacs emacs) {
        Draft draft = emacs.draft;
        long start = draft.lineStart(draft.point());
        long to = draft.point();
        while (to > start && draft.byteAt(to - 1) != ' ' && draft.byteAt(to - 1) != '\t') {
            to--;
        }
        long from = to;
        while (from > start && (draft.byteAt(from - 1) == ' ' || draft.byteAt(from - 1) == '\t')) {
            from--;
        }
        if (from == start) {
            emacs.insert("\n");
        } else {
            draft.replace(from, to, "\n");
        }
    }

    /** With {@code aligned}, a tab gives way only when the text has reached its stop. */
    private static void overwrite(Emacs emacs, String text, boolean aligned) {
        Draft draft = emacs.draft;
        long at = draft.point();
        boolean keepsTab = aligned && draft.byteAt(at) == '\t' && draft.columnOf(at + 1) - draft.columnOf(at) > 1;
        draft.replace(at, draft.codeAt(at) == '\n' || keepsTab ? at : draft.after(at), "");
        emacs.insert(text);
    }

    static void type(Emacs emacs, String text) {
        Draft draft = emacs.draft;
        if (!draft.isPlainCaret() || emacs.session.document().isHex()) {
            emacs.settled().run(new Invocation(Typing.TYPE, Arguments.NONE.with(Typing.TEXT, text)));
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
                Filing.save(emacs);
            }
        }
    }

    /** After only blanks, a # goes to the margin, and a brace under the line that opened it. */
    private static void outdent(Emacs emacs, String typed) {
        Draft draft = emacs.draft;
        long start = draft.lineStart(draft.point());
        if (Motions.indentEnd(draft, start) < draft.point()) {
            return;
        }
        long at = draft.point();
        long column = 0;
        if (typed.equals("}")) {
            draft.replace(at, at, typed);
            OptionalLong partner = Motions.fenceFor(emacs, at, FENCE_REACH);
            draft.replace(at, at + 1, "");
            column = partner.isPresent()
                    ? indentOf(draft, partner.getAsLong())
                    : Math.max(0, draft.columnOf(at) - step(emacs));
        }
        emacs.moveTo(start + draft.replace(start, at, blanks(emacs, column)));
    }
}
