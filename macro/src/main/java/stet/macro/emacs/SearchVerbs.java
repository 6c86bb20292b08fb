package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Map;
import java.util.Optional;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.MessageLine;
import stet.macro.emacs.core.VerbCall;
import stet.text.rope.Range;
import stet.text.search.Search;

/** Commands that search and replace. None goes round the end of the buffer. */
final class SearchVerbs {
    private SearchVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("search-forward", call -> hunt(call, call.pattern("search", "search"), true));
        verbs.put("search-reverse", call -> hunt(call, call.pattern("reverse-search", "search"), false));
        verbs.put("hunt-forward", call -> hunt(call, call.emacs.variables.text("search"), true));
        verbs.put("hunt-backward", call -> hunt(call, call.emacs.variables.text("search"), false));
        verbs.put("incremental-search", call -> new IncrementalSearch(call.emacs, true).run());
        verbs.put("reverse-incremental-search", call -> new IncrementalSearch(call.emacs, false).run());
        verbs.put("replace-string", call -> new Replacement(call).run(false));
        verbs.put("query-replace-string", call -> new Replacement(call).run(call.emacs.isInteractive()));
    }

    private static void hunt(VerbCall call, String pattern, boolean ahead) {
        Emacs emacs = call.emacs;
        Search search = emacs.patterns.search(pattern, false);
        boolean forward = ahead == call.count() >= 0;
        long side = emacs.variables.number("searchpnt");
        for (long left = Math.max(1, Math.abs(call.count())); left > 0; left--) {
            long point = emacs.point();
            Optional<Range> found = emacs.patterns.find(search, point, forward);
            // A point that was left at the near end of a match must not find it again.
            if (found.isPresent()
                    && side == (forward ? 1 : 2)
                    && (forward ? found.get().from() : found.get().to()) == point) {
                found = emacs.patterns.find(
                        search, forward ? call.edits.after(point) : call.edits.before(point), forward);
            }
            Range match = found.orElseThrow(() -> MESSAGES.failure("emacs.not-found", MessageLine.shown(pattern)));
            emacs.moveTo(side == 1 || (side != 2 && !forward) ? match.from() : match.to());
            emacs.tick();
        }
    }
}
