package stet.macro.emacs;

import static stet.editor.Strings.SAID;

import java.util.Map;
import stet.editor.clipping.Pasting;
import stet.editor.command.Handover;
import stet.editor.document.Document;
import stet.editor.document.Provenance;
import stet.editor.workspace.Clip;
import stet.editor.workspace.Clipboard;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.Order;
import stet.macro.play.Draft;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Commands that delete, kill and yank. */
final class Killing {
    /** Where the last yank put its text. */
    private static final class Yanked {
        Range range = Range.caret(0);
    }

    private Killing() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("delete-next-character", order -> characters(order, order.count()));
        verbs.put("delete-previous-character", order -> characters(order, -order.count()));
        verbs.put("delete-next-word", Killing::nextWords);
        verbs.put("delete-previous-word", order -> {
            long end = order.draft.point();
            if (order.count() <= 0) {
                throw order.badCount();
            }
            Motions.words(order.emacs, -order.count());
            kill(order.emacs, order.draft.point(), end, true);
        });
        verbs.put("kill-to-end-of-line", Killing::toLineEnd);
        verbs.put(
                "kill-region",
                order -> kill(
                        order.emacs,
                        order.emacs.region().from(),
                        order.emacs.region().to(),
                        false));
        verbs.put("copy-region", order -> {
            copy(order.emacs, order.emacs.region().from(), order.emacs.region().to(), false);
            order.emacs.line.say(SAID.get("emacs.copied"));
        });
        verbs.put(
                "kill-paragraph",
                order -> order.repeat(() -> {
                    Range paragraph = Motions.paragraphAt(
                            order.emacs, Motions.toWord(order.emacs, order.draft.lineStart(order.draft.point())), true);
                    long end = order.draft.after(paragraph.to());
                    kill(
                            order.emacs,
                            paragraph.from(),
                            order.draft.codeAt(end) == '\n' ? order.draft.after(end) : end,
                            false);
                }));
        verbs.put("delete-blank-lines", order -> deleteBlankLines(order.draft));
        verbs.put("yank", order -> yank(order.emacs, order.emacs.kills.current(), order.times()));
        verbs.put("yank-pop", order -> {
            Range last = order.emacs.session.part(Yanked.class, unused -> new Yanked()).range;
            if (order.emacs.last == Emacs.Streak.YANK
                    && last.to() <= order.draft.length()
                    && (last.from() == order.draft.point() || last.to() == order.draft.point())) {
                order.draft.replace(last.from(), last.to(), "");
            }
            order.emacs.kills.rotate(order.count());
            yank(order.emacs, order.emacs.kills.current(), 1);
        });
        verbs.put("cycle-ring", order -> order.emacs.kills.rotate(order.count()));
        verbs.put("delete-kill-ring", order -> order.emacs.kills.clear());
        verbs.put("clip-region", order -> clip(order.emacs));
        verbs.put("cut-region", order -> {
            clip(order.emacs);
            order.draft.replace(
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
                                emacs.draft.text().slice(region.from(), region.to()),
                                Provenance.of(emacs.session.document())));
    }

    static void copy(Emacs emacs, long from, long to, boolean backward) {
        emacs.kills.add(
                Clip.of(
                        to - from < 1024
                                ? Text.of(emacs.draft.string(from, to))
                                : emacs.draft.text().slice(from, to),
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
        emacs.draft.replace(from, to, "");
        emacs.moveTo(from);
    }

    static void yank(Emacs emacs, Clip clip, long times) {
        Document document = emacs.session.document();
        document.checkWritable();
        Text text = Handover.into(emacs.session, document, clip.text(), clip.provenance());
        if (text.length() > Draft.LONGEST_STRING && times > 1000) {
            throw SAID.failure("emacs.bad-count", times);
        }
        emacs.leaveBeyond();
        long at = emacs.point();
        long added;
        if (text.length() * times < 1024) {
            added = emacs.draft.replace(
                    at,
                    at,
                    document.format()
                            .lineEnd()
                            .forAll(Handover.taken(emacs.session, document, text.string(0, text.length())))
                            .repeat((int) (text.isEmpty() ? 0 : times)));
        } else {
            Text all = Pasting.converted(
                            emacs.settled(),
                            text,
                            emacs.session.document().format().lineEnd())
                    .repeat(times);
            emacs.draft.replace(at, at, all);
            added = all.length();
        }
        emacs.moveTo(emacs.variables.flag("yankflag") ? at : at + added);
        emacs.session.part(Yanked.class, unused -> new Yanked()).range = new Range(at, at + added);
        emacs.now = Emacs.Streak.YANK;
    }

    private static void characters(Order order, long count) {
        Draft draft = order.draft;
        order.emacs.session.document().checkWritable();
        long start = draft.point();
        long end = start;
        long left = Math.abs(count);
        for (; left > 0 && end != (count > 0 ? draft.length() : 0); left--) {
            order.emacs.tick();
            end = count > 0 ? draft.after(end) : draft.before(end);
        }
        Range range = new Range(start, end);
        if (order.isCounted()) {
            kill(order.emacs, range.from(), range.to(), count < 0);
        } else {
            draft.replace(range.from(), range.to(), "");
        }
        if (left > 0) {
            throw Motions.atEdge(count > 0);
        }
    }

    private static void nextWords(Order order) {
        Emacs emacs = order.emacs;
        long start = emacs.point();
        long end = start;
        for (long left = Math.max(1, order.times()); left > 0 && end < order.draft.length(); left--) {
            end = Motions.skip(emacs, Motions.skip(emacs, end, false), true);
        }
        while (order.count() > 0 && " \t\r\n".indexOf(order.draft.byteAt(end)) >= 0) {
            end++;
        }
        if (end == start) {
            throw Motions.atEdge(true);
        }
        kill(emacs, start, end, false);
    }

    private static void toLineEnd(Order order) {
        Draft draft = order.draft;
        order.emacs.session.document().checkWritable();
        long at = draft.point();
        long end = order.count() > 0 ? at : draft.lineStart(at);
        if (order.count() > 0 && at == draft.length()) {
            throw Motions.atEdge(true);
        }
        if (!order.isCounted()) {
            end = draft.lineEnd(at) > at ? draft.lineEnd(at) : draft.after(at);
        }
        for (long left = order.isCounted() ? Math.abs(order.count()) : 0;
                left > 0 && end != (order.count() > 0 ? draft.length() : 0);
                left--) {
            order.emacs.tick();
            end = order.count() > 0 ? draft.after(draft.lineEnd(end)) : draft.lineStart(draft.before(end));
        }
        kill(order.emacs, Math.min(at, end), Math.max(at, end), end < at);
    }

    private static void deleteBlankLines(Draft draft) {
        long from = draft.lineStart(draft.point());
        if (draft.lineEnd(from) > from) {
            from = draft.after(draft.lineEnd(from));
        } else {
            while (from > 0 && draft.lineStart(draft.before(from)) == draft.before(from)) {
                from = draft.before(from);
            }
        }
        long to = from;
        while (draft.codeAt(to) == '\n') {
            to = draft.after(to);
        }
        draft.replace(from, to, "");
    }
}
