package stet.macro.emacs;

import static stet.editor.Strings.SAID;

import java.util.Map;
import java.util.function.LongConsumer;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.Order;
import stet.macro.play.Draft;
import stet.text.rope.Range;

/** Commands that change case, white space and the shape of paragraphs. */
final class Shaping {
    private Shaping() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("case-word-upper", order -> recase(order, true, true));
        verbs.put("case-word-lower", order -> recase(order, false, false));
        verbs.put("case-word-capitalize", order -> recase(order, true, false));
        verbs.put("case-region-upper", order -> onRegion(order.emacs, "upper-case"));
        verbs.put("case-region-lower", order -> onRegion(order.emacs, "lower-case"));
        verbs.put("transpose-characters", order -> transpose(order.emacs));
        verbs.put("fill-paragraph", order -> fill(order.emacs, false));
        verbs.put("justify-paragraph", order -> fill(order.emacs, true));
        Map.of("detab", "tabs-to-spaces", "entab", "spaces-to-tabs", "trim", "trim-lines")
                .forEach((name, command) -> {
                    verbs.put(name + "-line", order -> {
                        Range lines = countedLines(order);
                        order.emacs.moveTo(onLines(order.emacs, lines, command).to());
                    });
                    verbs.put(name + "-region", order -> {
                        Range lines = onLines(
                                order.emacs,
                                order.isCounted() ? countedLines(order) : regionLines(order.emacs),
                                command);
                        order.emacs.moveTo(
                                order.draft.lineStart(Math.max(lines.from(), order.draft.before(lines.to()))));
                    });
                });
        verbs.put("indent-region", order -> {
            String tabs = Entering.repeated("\t", order.times());
            eachLine(
                    order.emacs,
                    line -> order.draft.replace(
                            line, line, Mode.CMODE.isOn(order.emacs) && order.draft.byteAt(line) == '#' ? "" : tabs));
        });
        verbs.put(
                "undent-region",
                order -> eachLine(order.emacs, line -> {
                    long end = line;
                    while (end - line < order.count() && order.draft.byteAt(end) == '\t') {
                        end++;
                    }
                    order.draft.replace(line, end, "");
                }));
    }

    private static void recase(Order order, boolean first, boolean rest) {
        Emacs emacs = order.emacs;
        order.times();
        order.repeat(() -> {
            long start = Motions.toWord(emacs, emacs.point());
            long second = order.draft.after(start);
            long end = Motions.skip(emacs, start, true);
            emacs.moveTo(start
                    + order.draft.replace(
                            start,
                            end,
                            emacs.functions.recased(order.draft.string(start, second), first)
                                    + emacs.functions.recased(order.draft.string(second, end), rest)));
        });
    }

    /** Runs one of Stet's commands on a stretch, and returns what that has become. */
    private static Range onLines(Emacs emacs, Range range, String command) {
        emacs.session.document().checkWritable();
        long length = emacs.draft.length();
        if (!range.isEmpty()) {
            emacs.settled().view().select(range);
            emacs.stet(command);
        }
        return new Range(range.from(), range.to() + emacs.draft.length() - length);
    }

    private static void onRegion(Emacs emacs, String command) {
        Range region = emacs.region();
        Range after = onLines(emacs, region, command);
        boolean forward = region.anchor() <= region.head();
        emacs.setMark(0, forward ? after.from() : after.to());
        emacs.moveTo(forward ? after.to() : after.from());
    }

    private static Range countedLines(Order order) {
        long start = order.draft.lineStart(order.draft.point());
        long end = start;
        for (long left = order.times(); left > 0 && end < order.draft.length(); left--) {
            order.emacs.tick();
            end = order.draft.after(order.draft.lineEnd(end));
        }
        return new Range(start, end);
    }

    private static Range regionLines(Emacs emacs) {
        Range region = emacs.region();
        return emacs.settled().geometry().lines(region);
    }

    private static void eachLine(Emacs emacs, LongConsumer edit) {
        Range lines = regionLines(emacs);
        long rest = emacs.draft.length() - lines.to();
        for (long line = lines.from();
                line >= 0 && line < emacs.draft.length() - rest;
                line = emacs.draft.nextLine(line)) {
            emacs.tick();
            edit.accept(line);
        }
    }

    private static void transpose(Emacs emacs) {
        Draft draft = emacs.draft;
        long point = draft.point();
        long middle = point == draft.lineEnd(point) && point > draft.lineStart(point) ? draft.before(point) : point;
        if (middle == draft.lineStart(point)) {
            throw SAID.failure("emacs.nothing-to-swap");
        }
        long from = draft.before(middle);
        long to = draft.after(middle);
        draft.replace(from, to, draft.string(middle, to) + draft.string(from, middle));
        emacs.moveTo(point == to ? to : draft.after(from));
    }

    /** Not Stet's reflow, which would also keep the prefixes of comments and lists. Justifying takes the point's column as its margin. */
    private static void fill(Emacs emacs, boolean justifies) {
        Draft draft = emacs.draft;
        long width = emacs.variables.number("fillcol");
        long margin = justifies ? draft.columnOf(draft.point()) : 0;
        if (width <= margin) {
            throw SAID.failure("emacs.no-room", width);
        }
        Range paragraph = Motions.paragraphAt(emacs, Motions.toWord(emacs, draft.lineStart(draft.point())), !justifies);
        long start = Motions.indentEnd(draft, paragraph.from());
        StringBuilder filled = new StringBuilder();
        long column = draft.columnOf(start);
        for (String word : Motions.separates(emacs, paragraph.from())
                ? new String[] {draft.string(start, paragraph.to())}
                : draft.string(start, paragraph.to()).strip().split("[ \t\r\n]+", -1)) {
            int gap = filled.isEmpty() ? 0 : !justifies && filled.charAt(filled.length() - 1) == '.' ? 2 : 1;
            int length = word.codePointCount(0, word.length());
            boolean breaks = gap > 0 && column + gap + length > width;
            filled.append(breaks ? "\n" + " ".repeat((int) margin) : " ".repeat(gap))
                    .append(word);
            column = (breaks ? margin : column + gap) + length;
        }
        long end = start + draft.replace(start, paragraph.to(), filled.toString());
        emacs.moveTo(justifies ? Motions.skip(emacs, end, false) : end);
    }
}
