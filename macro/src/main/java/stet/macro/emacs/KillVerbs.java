package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Map;
import stet.commands.clipboard.PasteCommands;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.document.Provenance;
import stet.core.workspace.Clip;
import stet.core.workspace.Clipboard;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.VerbCall;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Commands that delete, kill and yank. */
final class KillVerbs {
    /** Where the last yank put its text. */
    private static final class Yanked {
        Range range = Range.caret(0);
    }

    private KillVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("delete-next-character", order -> characters(order, order.count()));
        verbs.put("delete-previous-character", order -> characters(order, -order.count()));
        verbs.put("delete-next-word", KillVerbs::nextWords);
        verbs.put("delete-previous-word", order -> {
            long end = order.edits.point();
            if (order.count() <= 0) {
                throw order.badCount();
            }
            MotionVerbs.words(order.emacs, -order.count());
            kill(order.emacs, order.edits.point(), end, true);
        });
        verbs.put("kill-to-end-of-line", KillVerbs::toLineEnd);
        verbs.put(
                "kill-region",
                order -> kill(
                        order.emacs,
                        order.emacs.region().from(),
                        order.emacs.region().to(),
                        false));
        verbs.put("copy-region", order -> {
            copy(order.emacs, order.emacs.region().from(), order.emacs.region().to(), false);
            order.emacs.line.say(MESSAGES.get("emacs.copied"));
        });
        verbs.put(
                "kill-paragraph",
                order -> order.repeat(() -> {
                    Range paragraph = MotionVerbs.paragraphAt(
                            order.emacs,
                            MotionVerbs.toWord(order.emacs, order.edits.lineStart(order.edits.point())),
                            true);
                    long end = order.edits.after(paragraph.to());
                    kill(
                            order.emacs,
                            paragraph.from(),
                            order.edits.codeAt(end) == '\n' ? order.edits.after(end) : end,
                            false);
                }));
        verbs.put("delete-blank-lines", order -> deleteBlankLines(order.edits));
        verbs.put("yank", order -> yank(order.emacs, order.emacs.kills.current(), order.times()));
        verbs.put("yank-pop", order -> {
            Range last = order.emacs.session.part(Yanked.class, unused -> new Yanked()).range;
            if (order.emacs.last == Emacs.Streak.YANK
                    && last.to() <= order.edits.length()
                    && (last.from() == order.edits.point() || last.to() == order.edits.point())) {
                order.edits.replace(last.from(), last.to(), "");
            }
            order.emacs.kills.rotate(order.count());
            yank(order.emacs, order.emacs.kills.current(), 1);
        });
        verbs.put("cycle-ring", order -> order.emacs.kills.rotate(order.count()));
        verbs.put("delete-kill-ring", order -> order.emacs.kills.clear());
        verbs.put("clip-region", order -> clip(order.emacs));
        verbs.put("cut-region", order -> {
            clip(order.emacs);
            order.edits.replace(
                    order.emacs.region().from(), order.emacs.region().to(), "");
        });
        verbs.put(
                "insert-clip",
                order -> yank(order.emacs, order.emacs.session.clipboard().get(Clipboard.SYSTEM), order.times()));
    }

    private static void clip(Emacs emacs) {
        Range region = emacs.region();
        emacs.session
                .clipboard()
                .put(
                        Clipboard.SYSTEM,
                        Clip.of(
                                emacs.edits.text().slice(region.from(), region.to()),
                                Provenance.of(emacs.session.document())));
    }

    static void copy(Emacs emacs, long from, long to, boolean backward) {
        emacs.kills.add(
                Clip.of(
                        to - from < 1024
                                ? Text.of(emacs.edits.string(from, to))
                                : emacs.edits.text().slice(from, to),
                        Provenance.of(emacs.session.document())),
                emacs.last == Emacs.Streak.KILL || emacs.now == Emacs.Streak.KILL,
                backward,
                emacs.session.setup().storage(),
                emacs.session.dialogue().progress());
        emacs.now = Emacs.Streak.KILL;
    }

    static void kill(Emacs emacs, long from, long to, boolean backward) {
        emacs.session.document().checkWritable();
        copy(emacs, from, to, backward);
        emacs.edits.replace(from, to, "");
        emacs.moveTo(from);
    }

    static void yank(Emacs emacs, Clip clip, long times) {
        Document document = emacs.session.document();
        document.checkWritable();
        Text text = TextTransfer.into(emacs.session, document, clip.text(), clip.provenance());
        if (text.length() > MacroEditBuffer.LONGEST_STRING && times > 1000) {
            throw MESSAGES.failure("emacs.bad-count", times);
        }
        emacs.leaveBeyond();
        long at = emacs.point();
        long added;
        if (text.length() * times < 1024) {
            added = emacs.edits.replace(
                    at,
                    at,
                    document.format()
                            .lineEnd()
                            .forAll(TextTransfer.taken(emacs.session, document, text.string(0, text.length())))
                            .repeat((int) (text.isEmpty() ? 0 : times)));
        } else {
            Text all = PasteCommands.converted(
                            emacs.settled(),
                            text,
                            emacs.session.document().format().lineEnd())
                    .repeat(times);
            emacs.edits.replace(at, at, all);
            added = all.length();
        }
        emacs.moveTo(emacs.variables.flag("yankflag") ? at : at + added);
        emacs.session.part(Yanked.class, unused -> new Yanked()).range = new Range(at, at + added);
        emacs.now = Emacs.Streak.YANK;
    }

    private static void characters(VerbCall order, long count) {
        MacroEditBuffer edits = order.edits;
        order.emacs.session.document().checkWritable();
        long start = edits.point();
        long end = start;
        long left = Math.abs(count);
        for (; left > 0 && end != (count > 0 ? edits.length() : 0); left--) {
            order.emacs.tick();
            end = count > 0 ? edits.after(end) : edits.before(end);
        }
        Range range = new Range(start, end);
        if (order.isCounted()) {
            kill(order.emacs, range.from(), range.to(), count < 0);
        } else {
            edits.replace(range.from(), range.to(), "");
        }
        if (left > 0) {
            throw MotionVerbs.atEdge(count > 0);
        }
    }

    private static void nextWords(VerbCall order) {
        Emacs emacs = order.emacs;
        long start = emacs.point();
        long end = start;
        for (long left = Math.max(1, order.times()); left > 0 && end < order.edits.length(); left--) {
            end = MotionVerbs.skip(emacs, MotionVerbs.skip(emacs, end, false), true);
        }
        while (order.count() > 0 && " \t\r\n".indexOf(order.edits.byteAt(end)) >= 0) {
            end++;
        }
        if (end == start) {
            throw MotionVerbs.atEdge(true);
        }
        kill(emacs, start, end, false);
    }

    private static void toLineEnd(VerbCall order) {
        MacroEditBuffer edits = order.edits;
        order.emacs.session.document().checkWritable();
        long at = edits.point();
        long end = order.count() > 0 ? at : edits.lineStart(at);
        if (order.count() > 0 && at == edits.length()) {
            throw MotionVerbs.atEdge(true);
        }
        if (!order.isCounted()) {
            end = edits.lineEnd(at) > at ? edits.lineEnd(at) : edits.after(at);
        }
        for (long left = order.isCounted() ? Math.abs(order.count()) : 0;
                left > 0 && end != (order.count() > 0 ? edits.length() : 0);
                left--) {
            order.emacs.tick();
            end = order.count() > 0 ? edits.after(edits.lineEnd(end)) : edits.lineStart(edits.before(end));
        }
        kill(order.emacs, Math.min(at, end), Math.max(at, end), end < at);
    }

    private static void deleteBlankLines(MacroEditBuffer edits) {
        long from = edits.lineStart(edits.point());
        if (edits.lineEnd(from) > from) {
            from = edits.after(edits.lineEnd(from));
        } else {
            while (from > 0 && edits.lineStart(edits.before(from)) == edits.before(from)) {
                from = edits.before(from);
            }
        }
        long to = from;
        while (edits.codeAt(to) == '\n') {
            to = edits.after(to);
        }
        edits.replace(from, to, "");
    }
}
