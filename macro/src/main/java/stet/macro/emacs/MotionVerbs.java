package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ObjLongConsumer;
import stet.macro.emacs.core.Buffer;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Functions;
import stet.macro.emacs.core.VerbCall;
import stet.macro.play.MacroEditBuffer;
import stet.text.message.Failure;
import stet.text.rope.Range;

/** Commands that move the point and set marks. One that runs off the buffer fails, and leaves the point at the edge. */
final class MotionVerbs {
    private MotionVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        both(verbs, "forward-character", "backward-character", MotionVerbs::characters);
        both(verbs, "next-line", "previous-line", MotionVerbs::lines);
        both(verbs, "next-word", "previous-word", MotionVerbs::words);
        both(verbs, "next-paragraph", "previous-paragraph", MotionVerbs::paragraphs);
        verbs.put("end-of-word", call -> {
            words(call.emacs, Math.min(0, call.count()));
            call.repeat(() -> call.emacs.moveTo(skip(call.emacs, toWord(call.emacs, call.emacs.point()), true)));
        });
        verbs.put(
                "beginning-of-line",
                call -> call.edits.moveTo(
                        call.emacs.beyond ? call.edits.length() : call.edits.lineStart(call.edits.point())));
        verbs.put("end-of-line", call -> call.edits.moveTo(call.edits.lineEnd(call.edits.point())));
        verbs.put("beginning-of-file", call -> call.emacs.moveTo(0));
        verbs.put("end-of-file", call -> call.emacs.moveTo(call.edits.length()));
        verbs.put("goto-line", call -> {
            long line = call.isCounted() ? call.count() : Functions.number(call.text("line"));
            if (line < 1 || call.edits.length() == 0) {
                throw MESSAGES.failure("boxer.no-line", line);
            }
            long start = call.edits.startOfLine(line - 1);
            call.emacs.moveTo(start < 0 ? call.edits.length() : start);
        });
        verbs.put(
                "goto-matching-fence",
                call -> call.emacs.moveTo(fenceFor(call.emacs, call.edits.point(), Long.MAX_VALUE)
                        .orElseThrow(() -> MESSAGES.failure("emacs.no-fence"))));
        verbs.put("set-mark", call -> {
            call.emacs.setMark(markOf(call), call.edits.point());
            call.emacs.line.say(MESSAGES.get("emacs.mark-set"));
        });
        verbs.put("remove-mark", call -> call.emacs.setMark(markOf(call), -1));
        verbs.put("goto-mark", call -> call.emacs.moveTo(call.emacs.mark(markOf(call))));
        verbs.put("exchange-point-and-mark", call -> {
            long mark = call.emacs.mark(markOf(call));
            call.emacs.setMark(markOf(call), call.edits.point());
            call.emacs.moveTo(mark);
        });
        verbs.put("select-region", call -> {
            Range region = call.emacs.region();
            call.emacs.settled().view().select(region);
        });
    }

    /** Registers a command and its opposite. A negative count turns each into the other. */
    static void both(Map<String, Emacs.Verb> verbs, String forward, String backward, ObjLongConsumer<Emacs> move) {
        verbs.put(forward, call -> move.accept(call.emacs, call.count()));
        verbs.put(backward, call -> move.accept(call.emacs, -call.count()));
    }

    private static int markOf(VerbCall call) {
        return call.isCounted() ? Math.floorMod(call.count(), Buffer.MARKS) : 0;
    }

    static Failure atEdge(boolean end) {
        return MESSAGES.failure(end ? "emacs.at-end" : "emacs.at-start");
    }

    static void characters(Emacs emacs, long count) {
        for (long left = Math.abs(count); left > 0; left--) {
            emacs.tick();
            long to = count > 0
                    ? emacs.edits.after(emacs.point())
                    : emacs.beyond ? emacs.point() : emacs.edits.before(emacs.point());
            if (to == emacs.point() && count > 0) {
                passLastLine(emacs);
            } else if (to == emacs.point() && !emacs.beyond) {
                throw atEdge(false);
            } else {
                emacs.moveTo(to);
            }
        }
    }

    /**
     * Moves past a last line that has no line end. Otherwise a macro that loops over the lines would fail on that line.
     */
    private static void passLastLine(Emacs emacs) {
        if (emacs.beyond || emacs.edits.lineStart(emacs.edits.length()) == emacs.edits.length()) {
            throw atEdge(true);
        }
        emacs.moveTo(emacs.edits.length());
        emacs.beyond = true;
    }

    private static void lines(Emacs emacs, long count) {
        MacroEditBuffer edits = emacs.edits;
        if (emacs.last != Emacs.Streak.LINES) {
            emacs.variables.put("target", emacs.beyond ? 0 : edits.columnOf(edits.point()));
        }
        emacs.now = Emacs.Streak.LINES;
        long line = edits.lineStart(edits.point());
        if (count > 0 && edits.nextLine(line) < 0) {
            passLastLine(emacs);
            return;
        }
        if (count < 0 && line == 0 && !emacs.beyond) {
            throw atEdge(false);
        }
        for (long left = Math.abs(count) - (emacs.beyond ? 1 : 0);
                left > 0 && (count > 0 ? edits.nextLine(line) >= 0 : line > 0);
                left--) {
            emacs.tick();
            line = count > 0 ? edits.nextLine(line) : edits.lineStart(edits.before(line));
        }
        emacs.moveTo(edits.offsetAt(line, Math.max(0, emacs.variables.number("target"))));
    }

    /** Skips a run of word characters, or a run of other characters. */
    static long skip(Emacs emacs, long from, boolean word) {
        long at = from;
        while (at < emacs.edits.length() && emacs.isWordCharacter(emacs.edits.codeAt(at)) == word) {
            emacs.tick();
            at = emacs.edits.after(at);
        }
        return at;
    }

    static long skipBack(Emacs emacs, long from, boolean word) {
        long at = from;
        while (at > 0 && emacs.isWordCharacter(emacs.edits.codeAt(emacs.edits.before(at))) == word) {
            emacs.tick();
            at = emacs.edits.before(at);
        }
        return at;
    }

    /** The next word character. With none, the point goes to the end and the command fails. */
    static long toWord(Emacs emacs, long from) {
        long at = skip(emacs, from, false);
        if (at == emacs.edits.length()) {
            emacs.moveTo(at);
            throw atEdge(true);
        }
        return at;
    }

    static void words(Emacs emacs, long count) {
        for (long left = Math.abs(count); left > 0; left--) {
            if (count > 0) {
                emacs.moveTo(toWord(emacs, skip(emacs, emacs.point(), true)));
                continue;
            }
            long end = skipBack(emacs, emacs.point(), false);
            emacs.moveTo(skipBack(emacs, end, true));
            if (end == 0) {
                throw atEdge(false);
            }
        }
    }

    private static void paragraphs(Emacs emacs, long count) {
        for (long left = Math.abs(count); left > 0; left--) {
            long word = count > 0 ? skip(emacs, emacs.point(), false) : skipBack(emacs, emacs.point(), false);
            Range paragraph = paragraphAt(emacs, word, true);
            emacs.moveTo(
                    count > 0 ? paragraph.to() : Math.min(emacs.point(), indentEnd(emacs.edits, paragraph.from())));
            if (word == (count > 0 ? emacs.edits.length() : 0)) {
                return;
            }
        }
    }

    static long indentEnd(MacroEditBuffer edits, long from) {
        long at = from;
        while (edits.byteAt(at) == ' ' || edits.byteAt(at) == '\t') {
            at++;
        }
        return at;
    }

    private static boolean leads(Emacs emacs, long line, String variable) {
        return emacs.variables.text(variable).indexOf(emacs.edits.codeAt(line)) >= 0;
    }

    /** Whether a line is blank or a formatter's command, and so belongs to no paragraph. */
    static boolean separates(Emacs emacs, long line) {
        return indentEnd(emacs.edits, line) == emacs.edits.lineEnd(line) || leads(emacs, line, "fmtlead");
    }

    /** From the start of its first line to the end of its last. With {@code indents}, a line in $paralead starts another. */
    static Range paragraphAt(Emacs emacs, long offset, boolean indents) {
        MacroEditBuffer edits = emacs.edits;
        long first = edits.lineStart(offset);
        long last = first;
        while (first > 0
                && !(indents && leads(emacs, first, "paralead"))
                && !separates(emacs, first)
                && !separates(emacs, edits.lineStart(edits.before(first)))) {
            emacs.tick();
            first = edits.lineStart(edits.before(first));
        }
        for (long next = edits.nextLine(last);
                next >= 0
                        && !separates(emacs, last)
                        && !separates(emacs, next)
                        && !(indents && leads(emacs, next, "paralead"));
                next = edits.nextLine(next)) {
            emacs.tick();
            last = next;
        }
        return new Range(first, edits.lineEnd(last));
    }

    /** The partner of the bracket at a place, if it lies within reach. */
    static OptionalLong fenceFor(Emacs emacs, long place, long reach) {
        MacroEditBuffer edits = emacs.edits;
        int own = edits.byteAt(place);
        int index = "()[]{}".indexOf(own);
        int step = index % 2 == 0 ? 1 : -1;
        long depth = 0;
        for (long at = place; index >= 0 && edits.byteAt(at) >= 0 && Math.abs(at - place) < reach; at += step) {
            emacs.tick();
            depth += edits.byteAt(at) == own ? 1 : edits.byteAt(at) == "()[]{}".charAt(index ^ 1) ? -1 : 0;
            if (depth == 0) {
                return OptionalLong.of(at);
            }
        }
        return OptionalLong.empty();
    }
}
