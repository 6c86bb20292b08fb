package stet.core.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stet.core.param.Arguments;
import stet.core.prompt.PromptHistory;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.search.SearchSyntax;

/** The search in hand, which the find bar edits and Find Next repeats. */
public final class SearchState {
    public enum Bar {
        CLOSED,
        FIND,
        REPLACE,
        FILTER
    }

    /** Where Find Next looks: a stretch of one version of a text, or every document. */
    public record Scope(@Nullable Text text, Range range, boolean everywhere) {
        public static final Scope DOCUMENT = new Scope(null, Range.caret(0), false);
    }

    private final PromptHistory history;
    private Query query = new Query("", false, true, false);
    private String replacement = "";
    private Bar bar = Bar.CLOSED;
    private int openings;

    private record Fields(Query query, String replacement) {}

    /** What the fields held before each edit, since the bar opened or last replaced something. */
    private final Deque<Fields> typedOver = new ArrayDeque<>();

    private boolean replaced;
    private long replacedCount;
    private boolean addingWords;
    private boolean highlighting;
    private String only = "anywhere";
    private Scope scope = Scope.DOCUMENT;
    private Arguments lastReplacing = Arguments.NONE;
    private final UnaryOperator<String> expander;

    private final UnaryOperator<String> fitter;

    /**
     * @param expander puts the selection and the clipboard in place of UltraEdit's ^s and ^c
     * @param fitter converts carried bytes for the active document
     */
    public SearchState(PromptHistory history, UnaryOperator<String> expander, UnaryOperator<String> fitter) {
        this.fitter = fitter;
        this.history = history;
        this.expander = expander;
    }

    public String expanded(String text, Query of) {
        return fitter.apply(of.extras().syntax() == SearchSyntax.ULTRAEDIT ? expander.apply(text) : text);
    }

    public Search compile(Query wanted) {
        return Search.of(wanted.finding(expanded(wanted.find(), wanted)));
    }

    /** Whether matches stay highlighted though the bar is closed. */
    public boolean isHighlighting() {
        return highlighting;
    }

    public void setHighlighting(boolean on) {
        highlighting = on;
    }

    public Scope scope() {
        return scope;
    }

    public void setScope(Scope next) {
        scope = next;
    }

    /** The arguments of the last replacing of all matches. */
    public Arguments lastReplacing() {
        return lastReplacing;
    }

    public void setLastReplacing(Arguments arguments) {
        lastReplacing = arguments;
    }

    /** How many matches the last replacing of all took. */
    public long replacedCount() {
        return replacedCount;
    }

    public void setReplacedCount(long count) {
        replacedCount = count;
    }

    /** What was replaced with, latest first. */
    public List<String> replacements() {
        return history.of("with");
    }

    public void rememberReplacement(String with) {
        history.add("with", with);
    }

    public void forget(String entered) {
        history.remove("find", entered);
        history.remove("with", entered);
    }

    private @Nullable Search search;

    /** The query's text as it was for the document that was active when it was compiled. */
    private String compiledFor = "";

    public Query query() {
        return query;
    }

    public void setQuery(Query wanted) {
        query = wanted;
        search = null;
    }

    /** The compiled query. A bad one is a {@link Failure}. */
    public Search search() {
        String fitted = fitter.apply(query.find());
        if (search == null || !fitted.equals(compiledFor)) {
            search = compile(query);
            compiledFor = fitted;
        }
        return search;
    }

    /** Whether adding the next match looks for whole words. */
    public boolean isAddingWords() {
        return addingWords;
    }

    public void setAddingWords(boolean whole) {
        addingWords = whole;
    }

    public String replacement() {
        return replacement;
    }

    public void setReplacement(String with) {
        replacement = with;
    }

    /** The kind of text that Find Next keeps to, by its name in a command. */
    public String only() {
        return only;
    }

    public void setOnly(String context) {
        only = context;
    }

    public Bar bar() {
        return bar;
    }

    public void setBar(Bar wanted) {
        bar = wanted;
        scope = wanted == Bar.CLOSED ? scope : Scope.DOCUMENT;
        only = wanted == Bar.CLOSED ? only : "anywhere";
        typedOver.clear();
        replaced = false;
        openings += wanted == Bar.CLOSED ? 0 : 1;
    }

    /** Grows each time the bar is asked for, so that a front end can focus it even if it is open. */
    public int openings() {
        return openings;
    }

    /** Notes what the fields hold, if they are about to hold something else. */
    public void noteTyping(Query nextQuery, String nextReplacement) {
        if (!nextQuery.find().equals(query.find()) || !nextReplacement.equals(replacement)) {
            typedOver.push(new Fields(query, replacement));
        }
    }

    public void noteReplacing() {
        typedOver.clear();
        replaced = true;
    }

    /** Takes back the last edit of the fields. Returns false if undo should take back a replacement instead. */
    public boolean undoTyping() {
        Fields before = typedOver.poll();
        if (before != null) {
            setQuery(before.query());
            replacement = before.replacement();
        }
        return before != null || !replaced;
    }

    /** What was searched for, latest first. */
    public List<String> history() {
        return history.of("find");
    }

    /** Notes that a query was used. */
    public void remember(Query used) {
        history.add("find", used.find());
    }

    /** The query and replacement in hand, as the arguments of a command that finds or replaces. */
    public Arguments asArguments() {
        Map<String, String> written = new LinkedHashMap<>();
        written.put("find", query.find());
        written.put("with", replacement);
        written.put("regex", Boolean.toString(query.regex()));
        written.put("ignore-case", Boolean.toString(query.ignoreCase()));
        written.put("word", Boolean.toString(query.word()));
        written.put("hex", Boolean.toString(query.hex()));
        written.put("syntax", query.extras().syntax().name().toLowerCase(Locale.ROOT));
        return new Arguments(written);
    }
}
