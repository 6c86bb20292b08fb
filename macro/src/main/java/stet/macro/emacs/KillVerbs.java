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
        verbs.put("delete-next-character", call -> characters(call, call.count()));
        verbs.put("delete-previous-character", call -> characters(call, -call.count()));
        verbs.put("delete-next-word", KillVerbs::nextWords);
        verbs.put("delete-previous-word", call -> {
            long end = call.edits.point();
            if (call.count() <= 0) {
                throw call.badCount();
            }
            MotionVerbs.words(call.emacs, -call.count());
            kill(call.emacs, call.edits.point(), end, true);
        });
        verbs.put("kill-to-end-of-line", KillVerbs::toLineEnd);
        verbs.put(
                "kill-region",
                call -> kill(
                        call.emacs,
                        call.emacs.region().from(),
                        call.emacs.region().to(),
                        false));
        verbs.put("copy-region", call -> {
            copy(call.emacs, call.emacs.region().from(), call.emacs.region().to(), false);
            call.emacs.line.say(MESSAGES.get("emacs.copied"));
        });
        verbs.put(
                "kill-paragraph",
                call -> call.repeat(() -> {
                    Range paragraph = MotionVerbs.paragraphAt(
                            call.emacs, MotionVerbs.toWord(call.emacs, call.edits.lineStart(call.edits.point())), true);
                    long end = call.edits.after(paragraph.to());
                    kill(
                            call.emacs,
                            paragraph.from(),
                            call.edits.codeAt(end) == '\n' ? call.edits.after(end) : end,
                            false);
                }));
        verbs.put("delete-blank-lines", call -> deleteBlankLines(call.edits));
        verbs.put("yank", call -> yank(call.emacs, call.emacs.kills.current(), call.times()));
        verbs.put("yank-pop", call -> {
            Range last = call.emacs.session.part(Yanked.class, unused -> new Yanked()).range;
            if (call.emacs.last == Emacs.Streak.YANK
                    && last.to() <= call.edits.length()
                    && (last.from() == call.edits.point() || last.to() == call.edits.point())) {
                call.edits.replace(last.from(), last.to(), "");
            }
            call.emacs.kills.rotate(call.count());
            yank(call.emacs, call.emacs.kills.current(), 1);
        });
        verbs.put("cycle-ring", call -> call.emacs.kills.rotate(call.count()));
        verbs.put("delete-kill-ring", call -> call.emacs.kills.clear());
        verbs.put("clip-region", call -> clip(call.emacs));
        verbs.put("cut-region", call -> {
            clip(call.emacs);
            call.edits.replace(call.emacs.region().from(), call.emacs.region().to(), "");
        });
        verbs.put(
                "insert-clip",
                call -> yank(call.emacs, call.emacs.session.clipboard().get(Clipboard.SYSTEM), call.times()));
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

    private static void characters(VerbCall call, long count) {
        MacroEditBuffer edits = call.edits;
        call.emacs.session.document().checkWritable();
        long start = edits.point();
        long end = start;
        long left = Math.abs(count);
        for (; left > 0 && end != (count > 0 ? edits.length() : 0); left--) {
            call.emacs.tick();
            end = count > 0 ? edits.after(end) : edits.before(end);
        }
        Range range = new Range(start, end);
        if (call.isCounted()) {
            kill(call.emacs, range.from(), range.to(), count < 0);
        } else {
            edits.replace(range.from(), range.to(), "");
        }
        if (left > 0) {
            throw MotionVerbs.atEdge(count > 0);
        }
    }

    private static void nextWords(VerbCall call) {
        Emacs emacs = call.emacs;
        long start = emacs.point();
        long end = start;
        for (long left = Math.max(1, call.times()); left > 0 && end < call.edits.length(); left--) {
            end = MotionVerbs.skip(emacs, MotionVerbs.skip(emacs, end, false), true);
        }
        while (call.count() > 0 && " \t\r\n".indexOf(call.edits.byteAt(end)) >= 0) {
            end++;
        }
        if (end == start) {
            throw MotionVerbs.atEdge(true);
        }
        kill(emacs, start, end, false);
    }

    private static void toLineEnd(VerbCall call) {
        MacroEditBuffer edits = call.edits;
        call.emacs.session.document().checkWritable();
        long at = edits.point();
        long end = call.count() > 0 ? at : edits.lineStart(at);
        if (call.count() > 0 && at == edits.length()) {
            throw MotionVerbs.atEdge(true);
        }
        if (!call.isCounted()) {
            end = edits.lineEnd(at) > at ? edits.lineEnd(at) : edits.after(at);
        }
        for (long left = call.isCounted() ? Math.abs(call.count()) : 0;
                left > 0 && end != (call.count() > 0 ? edits.length() : 0);
                left--) {
            call.emacs.tick();
            end = call.count() > 0 ? edits.after(edits.lineEnd(end)) : edits.lineStart(edits.before(end));
        }
        kill(call.emacs, Math.min(at, end), Math.max(at, end), end < at);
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
