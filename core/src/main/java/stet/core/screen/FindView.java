package stet.core.screen;

import java.util.List;
import stet.core.workspace.SearchState;
import stet.text.search.Query;

/**
 * The find bar.
 *
 * @param openings grows each time the bar is asked for
 * @param summary the count of matches, or what is wrong with the pattern
 */
public record FindView(
        SearchState.Bar bar,
        int openings,
        Query query,
        String replacement,
        List<String> history,
        List<String> replacements,
        String summary,
        Tone tone) {
    public enum Tone {
        PLAIN,
        NOTHING_FOUND,
        BAD_PATTERN
    }

    FindView closed() {
        return new FindView(SearchState.Bar.CLOSED, openings, query, replacement, history, replacements, summary, tone);
    }
}
