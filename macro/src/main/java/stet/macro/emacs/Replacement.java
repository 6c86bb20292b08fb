package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Locale;
import java.util.Optional;
import stet.core.param.CommandCall;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.MessageLine;
import stet.macro.emacs.core.VerbCall;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.ReplacementTemplate;
import stet.text.search.Search;

/** One run of replace-string or query-replace-string, from the point on. */
final class Replacement {
    private record Done(Range range, Text old) {}

    private final VerbCall call;
    private final Emacs emacs;
    private final String find;
    private final String with;
    private final Search search;
    private long count;

    Replacement(VerbCall call) {
        this.call = call;
        this.emacs = call.emacs;
        call.times();
        emacs.session.document().checkWritable();
        find = call.pattern("replace", "search");
        with = call.pattern("with", "replace");
        search = emacs.patterns.search(find, false);
    }

    void run(boolean asks) {
        if (asks || call.isCounted()) {
            oneByOne(asks);
        } else {
            all();
        }
        emacs.line.say(MESSAGES.count("emacs.replaced", count));
    }

    /**
     * Replaces every match with Stet's {@code replace-all}, which streams, so the buffer may be of any size. The point
     * ends after the last replacement.
     */
    private void all() {
        long point = emacs.point();
        Optional<Range> last =
                emacs.patterns.find(search, emacs.edits.length(), false).filter(match -> match.to() > point);
        long rest = emacs.edits.length() - last.map(Range::to).orElse(point);
        Query query = search.query();
        emacs.stet(CommandCall.of("replace-all")
                .with("in", "rest")
                .with("find", query.find())
                .with("with", emacs.patterns.replacement(search, with))
                .with("regex", query.regex())
                .with("ignore-case", query.ignoreCase()));
        count += emacs.session.searchState().replacedCount();
        emacs.moveTo(Math.max(0, emacs.edits.length() - rest));
    }

    private void oneByOne(boolean asks) {
        ReplacementTemplate template = search.template(
                emacs.patterns.replacement(search, with),
                emacs.session.document().format().lineEnd());
        long start = emacs.point();
        long from = start;
        Done last = null;
        boolean asking = asks;
        for (long seen = 0; !call.isCounted() || seen < call.count(); seen++) {
            emacs.tick();
            Range match = from > emacs.edits.length()
                    ? null
                    : emacs.patterns.find(search, from, true).orElse(null);
            if (match == null) {
                return;
            }
            char answer = asking ? ask(match, last != null) : 'y';
            if (answer == '.') {
                emacs.moveTo(start);
                return;
            } else if (answer == '!' && !call.isCounted()) {
                emacs.moveTo(match.from());
                all();
                return;
            } else if (answer == 'u' && last != null) {
                emacs.edits.replace(last.range().from(), last.range().to(), last.old());
                from = last.range().from();
                last = null;
                count--;
                seen -= 2;
                continue;
            }
            from = match.to();
            if (answer != 'n') {
                Text text = emacs.edits.text();
                Text made = search.replacementFor(
                                text, match, template, emacs.session.dialogue().progress())
                        .orElse(text.slice(match.from(), match.to()));
                emacs.edits.replace(match.from(), match.to(), made);
                from = match.from() + made.length();
                last = new Done(new Range(match.from(), from), text.slice(match.from(), match.to()));
                count++;
            }
            asking &= answer != '!';
            emacs.moveTo(from);
            from = match.isEmpty() ? Math.max(from + 1, emacs.edits.after(from)) : from;
        }
    }

    private char ask(Range match, boolean mayUndo) {
        emacs.settled().view().select(match);
        String prompt = MESSAGES.get("emacs.query", MessageLine.shown(find), MessageLine.shown(with));
        try {
            while (true) {
                String answer = emacs.strokes
                        .nextUnlessAborted(prompt)
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[ o]", "y");
                if (answer.matches(mayUndo ? "[yn!.u]" : "[yn!.]")) {
                    return answer.charAt(0);
                }
                prompt = MESSAGES.get("emacs.query-help");
            }
        } finally {
            emacs.moveTo(match.from());
        }
    }
}
