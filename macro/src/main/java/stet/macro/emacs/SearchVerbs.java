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
        verbs.put("search-forward", order -> hunt(order, order.pattern("search", "search"), true));
        verbs.put("search-reverse", order -> hunt(order, order.pattern("reverse-search", "search"), false));
        verbs.put("hunt-forward", order -> hunt(order, order.emacs.variables.text("search"), true));
        verbs.put("hunt-backward", order -> hunt(order, order.emacs.variables.text("search"), false));
        verbs.put("incremental-search", order -> new IncrementalSearch(order.emacs, true).run());
        verbs.put("reverse-incremental-search", order -> new IncrementalSearch(order.emacs, false).run());
        verbs.put("replace-string", order -> new Replacement(order).run(false));
        verbs.put("query-replace-string", order -> new Replacement(order).run(order.emacs.isInteractive()));
    }

    private static void hunt(VerbCall order, String pattern, boolean ahead) {
        Emacs emacs = order.emacs;
        Search search = emacs.patterns.search(pattern, false);
        boolean forward = ahead == order.count() >= 0;
        long side = emacs.variables.number("searchpnt");
        for (long left = Math.max(1, Math.abs(order.count())); left > 0; left--) {
            long point = emacs.point();
            Optional<Range> found = emacs.patterns.find(search, point, forward);
            // A point that was left at the near end of a match must not find it again.
            if (found.isPresent()
                    && side == (forward ? 1 : 2)
                    && (forward ? found.get().from() : found.get().to()) == point) {
                found = emacs.patterns.find(
                        search, forward ? order.edits.after(point) : order.edits.before(point), forward);
            }
            Range match = found.orElseThrow(() -> MESSAGES.failure("emacs.not-found", MessageLine.shown(pattern)));
            emacs.moveTo(side == 1 || (side != 2 && !forward) ? match.from() : match.to());
            emacs.tick();
        }
    }
}
