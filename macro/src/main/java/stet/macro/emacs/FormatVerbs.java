package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Map;
import java.util.function.LongConsumer;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.VerbCall;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.Range;

/** Commands that change case, white space and the shape of paragraphs. */
final class FormatVerbs {
    private FormatVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("case-word-upper", call -> recase(call, true, true));
        verbs.put("case-word-lower", call -> recase(call, false, false));
        verbs.put("case-word-capitalize", call -> recase(call, true, false));
        verbs.put("case-region-upper", call -> onRegion(call.emacs, "upper-case"));
        verbs.put("case-region-lower", call -> onRegion(call.emacs, "lower-case"));
        verbs.put("transpose-characters", call -> transpose(call.emacs));
        verbs.put("fill-paragraph", call -> fill(call.emacs, false));
        verbs.put("justify-paragraph", call -> fill(call.emacs, true));
        Map.of("detab", "tabs-to-spaces", "entab", "spaces-to-tabs", "trim", "trim-lines")
                .forEach((name, command) -> {
                    verbs.put(name + "-line", call -> {
                        Range lines = countedLines(call);
                        call.emacs.moveTo(onLines(call.emacs, lines, command).to());
                    });
                    verbs.put(name + "-region", call -> {
                        Range lines = onLines(
                                call.emacs, call.isCounted() ? countedLines(call) : regionLines(call.emacs), command);
                        call.emacs.moveTo(call.edits.lineStart(Math.max(lines.from(), call.edits.before(lines.to()))));
                    });
                });
        verbs.put("indent-region", call -> {
            String tabs = InsertVerbs.repeated("\t", call.times());
            eachLine(
                    call.emacs,
                    line -> call.edits.replace(
                            line, line, Mode.CMODE.isOn(call.emacs) && call.edits.byteAt(line) == '#' ? "" : tabs));
        });
        verbs.put(
                "undent-region",
                call -> eachLine(call.emacs, line -> {
                    long end = line;
                    while (end - line < call.count() && call.edits.byteAt(end) == '\t') {
                        end++;
                    }
                    call.edits.replace(line, end, "");
                }));
    }

    private static void recase(VerbCall call, boolean first, boolean rest) {
        Emacs emacs = call.emacs;
        call.times();
        call.repeat(() -> {
            long start = MotionVerbs.toWord(emacs, emacs.point());
            long second = call.edits.after(start);
            long end = MotionVerbs.skip(emacs, start, true);
            emacs.moveTo(start
                    + call.edits.replace(
                            start,
                            end,
                            emacs.functions.recased(call.edits.string(start, second), first)
                                    + emacs.functions.recased(call.edits.string(second, end), rest)));
        });
    }

    /** Runs one of Stet's commands on a stretch, and returns what that has become. */
    private static Range onLines(Emacs emacs, Range range, String command) {
        emacs.session.document().checkWritable();
        long length = emacs.edits.length();
        if (!range.isEmpty()) {
            emacs.settled().view().select(range);
            emacs.stet(command);
        }
        return new Range(range.from(), range.to() + emacs.edits.length() - length);
    }

    private static void onRegion(Emacs emacs, String command) {
        Range region = emacs.region();
        Range after = onLines(emacs, region, command);
        boolean forward = region.anchor() <= region.head();
        emacs.setMark(0, forward ? after.from() : after.to());
        emacs.moveTo(forward ? after.to() : after.from());
    }

    private static Range countedLines(VerbCall call) {
        long start = call.edits.lineStart(call.edits.point());
        long end = start;
        for (long left = call.times(); left > 0 && end < call.edits.length(); left--) {
            call.emacs.tick();
            end = call.edits.after(call.edits.lineEnd(end));
        }
        return new Range(start, end);
    }

    private static Range regionLines(Emacs emacs) {
        Range region = emacs.region();
        return emacs.settled().geometry().lines(region);
    }

    private static void eachLine(Emacs emacs, LongConsumer edit) {
        Range lines = regionLines(emacs);
        long rest = emacs.edits.length() - lines.to();
        for (long line = lines.from();
                line >= 0 && line < emacs.edits.length() - rest;
                line = emacs.edits.nextLine(line)) {
            emacs.tick();
            edit.accept(line);
        }
    }

    private static void transpose(Emacs emacs) {
        MacroEditBuffer edits = emacs.edits;
        long point = edits.point();
        long middle = point == edits.lineEnd(point) && point > edits.lineStart(point) ? edits.before(point) : point;
        if (middle == edits.lineStart(point)) {
            throw MESSAGES.failure("emacs.nothing-to-swap");
        }
        long from = edits.before(middle);
        long to = edits.after(middle);
        edits.replace(from, to, edits.string(middle, to) + edits.string(from, middle));
        emacs.moveTo(point == to ? to : edits.after(from));
    }

    /**
     * Fills a paragraph as MicroEMACS does. Stet's {@code reflow} is not used, since it would also keep the prefixes of
     * comments and lists. Justifying takes the point's column as its margin.
     */
    private static void fill(Emacs emacs, boolean justifies) {
        MacroEditBuffer edits = emacs.edits;
        long width = emacs.variables.number("fillcol");
        long margin = justifies ? edits.columnOf(edits.point()) : 0;
        if (width <= margin) {
            throw MESSAGES.failure("emacs.no-room", width);
        }
        Range paragraph =
                MotionVerbs.paragraphAt(emacs, MotionVerbs.toWord(emacs, edits.lineStart(edits.point())), !justifies);
        long start = MotionVerbs.indentEnd(edits, paragraph.from());
        StringBuilder filled = new StringBuilder();
        long column = edits.columnOf(start);
        for (String word : MotionVerbs.separates(emacs, paragraph.from())
                ? new String[] {edits.string(start, paragraph.to())}
                : edits.string(start, paragraph.to()).strip().split("[ \t\r\n]+", -1)) {
            int gap = filled.isEmpty() ? 0 : !justifies && filled.charAt(filled.length() - 1) == '.' ? 2 : 1;
            int length = word.codePointCount(0, word.length());
            boolean breaks = gap > 0 && column + gap + length > width;
            filled.append(breaks ? "\n" + " ".repeat((int) margin) : " ".repeat(gap))
                    .append(word);
            column = (breaks ? margin : column + gap) + length;
        }
        long end = start + edits.replace(start, paragraph.to(), filled.toString());
        emacs.moveTo(justifies ? MotionVerbs.skip(emacs, end, false) : end);
    }
}
