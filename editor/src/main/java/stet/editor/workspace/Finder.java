package stet.editor.workspace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.text.search.Query;
import stet.text.search.Search;

/** The search in hand, which the find bar edits and Find Next repeats. */
public final class Finder {
    public enum Bar {
        CLOSED,
        FIND,
        REPLACE
    }

    private static final int LONGEST_HISTORY = 50;

    private final List<String> history = new ArrayList<>();
    private Query query = new Query("", false, true, false);
    private String replacement = "";
    private Bar bar = Bar.CLOSED;
    private int openings;
    private @Nullable Search search;

    public Query query() {
        return query;
    }

    public void setQuery(Query wanted) {
        query = wanted;
        search = null;
    }

    /** The compiled query. A bad one is a {@link Failure}. */
    public Search search() {
        if (search == null) {
            search = Search.of(query);
        }
        return search;
    }

    public String replacement() {
        return replacement;
    }

    public void setReplacement(String with) {
        replacement = with;
    }

    public Bar bar() {
        return bar;
    }

    public void setBar(Bar wanted) {
        bar = wanted;
        openings += wanted == Bar.CLOSED ? 0 : 1;
    }

    /** Grows each time the bar is asked for, so that a front end can focus it even if it is open. */
    public int openings() {
        return openings;
    }

    /** What was searched for, latest first. */
    public List<String> history() {
        return List.copyOf(history);
    }

    /** Notes that the query was used. */
    public void remember() {
        history.remove(query.find());
        history.add(0, query.find());
        history.subList(Math.min(history.size(), LONGEST_HISTORY), history.size())
                .clear();
    }
}
