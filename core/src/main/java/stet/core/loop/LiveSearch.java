package stet.core.loop;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.command.Background;
import stet.core.render.ViewLayout;
import stet.core.screen.FindView;
import stet.core.view.View;
import stet.core.workspace.SearchState;
import stet.text.column.Escapes;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.search.Matches;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.Progress;

/** What the find bar does by itself: moving to a match as the query is typed, highlighting, and counting. */
final class LiveSearch implements ViewLayout.Highlighter {
    /** This much is searched between two keys. The rest is left to the background. */
    private static final int NEARBY = 1 << 20;

    private static final int PATIENCE_MILLIS = 120;
    private static final int PAUSE_IN_TYPING_MILLIS = 200;
    private static final int MOST_NUMBERED = 100_000;
    private static final int MOST_HIGHLIGHTS = 20_000;

    private final SearchState searchState;
    private final Background background;
    private final Function<Throwable, String> explainer;
    private Progress seeking = new Progress();
    private Progress counting = new Progress();
    private @Nullable Search counted;
    private @Nullable Text countedText;
    private @Nullable Matches matches;
    private @Nullable String fault;

    /** A search that was too slow to run while drawing, and is not tried there again. */
    private @Nullable Search tooSlow;

    /** Where the caret was when typing began. It holds while the selection is still {@link #left}, the one that was last made here. */
    private long origin;

    private @Nullable Selection left;
    private @Nullable Text leftIn;

    LiveSearch(SearchState searchState, Background background, Function<Throwable, String> explainer) {
        this.explainer = explainer;
        this.searchState = searchState;
        this.background = background;
    }

    private Optional<Search> search() {
        try {
            boolean live = (searchState.bar() != SearchState.Bar.CLOSED || searchState.isHighlighting())
                    && !searchState.query().find().isEmpty();
            return live ? Optional.of(searchState.search()) : Optional.empty();
        } catch (Failure e) {
            return Optional.empty();
        }
    }

    /** A match that turns up after the user has moved on must not take the caret. */
    void stopSeeking() {
        seeking.cancel();
    }

    /** Takes a new query, and selects its first match from where the caret was when typing began. */
    void edited(Query query, View view, boolean wraps) {
        searchState.setQuery(query);
        Text text = view.text();
        if (text != leftIn || !view.selection().equals(left)) {
            origin = view.selection().primary().from();
        }
        long from = origin;
        select(view, Range.caret(from));
        Optional<Search> search = search();
        if (search.isEmpty()) {
            return;
        }
        Optional<Optional<Range>> nearby =
                background.within(PATIENCE_MILLIS, progress -> seek(search.get(), text, from, NEARBY, wraps, progress));
        if (nearby.isPresent() && (nearby.get().isPresent() || text.length() <= NEARBY)) {
            nearby.get().ifPresent(match -> select(view, match));
            return;
        }
        tooSlow = nearby.isEmpty() ? search.get() : null;
        seeking = background.start(
                PAUSE_IN_TYPING_MILLIS,
                progress -> seek(search.get(), text, from, text.length(), wraps, progress),
                found -> found.filter(match -> isStillThere(match, text, view.text()))
                        .ifPresent(match -> select(view, match)),
                // The count meets the same fault, and shows it.
                failure -> {});
    }

    /** The file may have been reloaded while the match was sought. */
    private static boolean isStillThere(Range match, Text searched, Text now) {
        return now == searched
                || (match.to() <= now.length()
                        && now.slice(match.from(), match.to())
                                .isLike(searched.slice(match.from(), match.to()), new Progress()));
    }

    private void select(View view, Range range) {
        if (range.isEmpty()
                && range.head() == origin
                && view.selection().primary().from() == origin) {
            view.selectQuietly(Selection.of(range));
        } else {
            view.select(range);
        }
        left = view.selection();
        leftIn = view.text();
    }

    private static Optional<Range> seek(
            Search search, Text text, long from, long most, boolean wraps, Progress progress) {
        Optional<Range> ahead = search.next(text, from, Math.min(text.length(), from + most), true, progress);
        return ahead.isPresent() || !wraps || text.length() > most ? ahead : search.next(text, 0, from, true, progress);
    }

    @Override
    public List<Range> matches(Text text, List<Range> inSight) {
        Search search = search().orElse(null);
        if (search == null || search == tooSlow) {
            return List.of();
        }
        Optional<List<Range>> found = background.within(PATIENCE_MILLIS, progress -> {
            List<Range> all = new ArrayList<>();
            for (Range stretch : joined(inSight)) {
                for (Range match : search.around(text, stretch.from(), stretch.to(), MOST_HIGHLIGHTS, progress)) {
                    if (all.isEmpty() || match.from() >= all.get(all.size() - 1).to()) {
                        all.add(match);
                    }
                }
            }
            return all;
        });
        tooSlow = found.isEmpty() ? search : null;
        return found.orElse(List.of());
    }

    /** Rows of ordinary length are searched as one stretch. */
    private static List<Range> joined(List<Range> rows) {
        List<Range> stretches = new ArrayList<>();
        for (Range row : rows) {
            boolean near = !stretches.isEmpty()
                    && row.from() - stretches.get(stretches.size() - 1).to() < 1024;
            stretches.add(
                    near ? new Range(stretches.remove(stretches.size() - 1).from(), row.to()) : row);
        }
        return stretches;
    }

    /** The bar as it stands, with a count under way if the one in hand is stale. */
    FindView view(View view, boolean sorted) {
        Search search = searchState.bar() == SearchState.Bar.CLOSED ? null : search().orElse(null);
        if (search != counted || (search != null && view.text() != countedText)) {
            recount(search, view.text());
        }
        String summary = "";
        FindView.Tone tone = FindView.Tone.PLAIN;
        String problem = search == null ? patternFault() : fault;
        if (problem != null) {
            summary = Escapes.visible(problem);
            tone = FindView.Tone.BAD_PATTERN;
        } else if (matches != null) {
            summary = summary(matches, view.selection().primary());
            tone = matches.count() == 0 ? FindView.Tone.NOTHING_FOUND : tone;
        } else if (search != null) {
            summary = MESSAGES.get("find.counting");
        }
        return new FindView(
                searchState.bar(),
                searchState.openings(),
                searchState.query(),
                searchState.replacement(),
                sorted ? searchState.history().stream().sorted().toList() : searchState.history(),
                searchState.replacements(),
                summary,
                tone);
    }

    private @Nullable String patternFault() {
        try {
            if (searchState.bar() != SearchState.Bar.CLOSED
                    && !searchState.query().find().isEmpty()) {
                searchState.search();
            }
            return null;
        } catch (Failure e) {
            return e.getMessage();
        }
    }

    private void recount(@Nullable Search search, Text text) {
        counting.cancel();
        counted = search;
        countedText = search == null ? null : text;
        matches = null;
        fault = null;
        if (search == null) {
            return;
        }
        Function<Progress, Matches> count = progress -> search.count(text, MOST_NUMBERED, progress);
        if (text.length() <= NEARBY / 4 && search != tooSlow) {
            matches = background.within(PATIENCE_MILLIS, count).orElse(null);
        }
        if (matches == null) {
            counting = background.start(
                    PAUSE_IN_TYPING_MILLIS,
                    count,
                    result -> matches = result,
                    failure -> fault = explainer.apply(failure));
        }
    }

    private static String summary(Matches matches, Range selected) {
        if (matches.count() == 0) {
            return MESSAGES.get("find.no-matches");
        }
        Comparator<Range> order = Comparator.comparingLong(Range::from).thenComparingLong(Range::to);
        int index = Collections.binarySearch(matches.places(), selected, order);
        return index < 0
                ? MESSAGES.count("matches", matches.count())
                : MESSAGES.get("find.position", Messages.number(index + 1L), Messages.number(matches.count()));
    }

    void stop() {
        seeking.cancel();
        counting.cancel();
    }
}
