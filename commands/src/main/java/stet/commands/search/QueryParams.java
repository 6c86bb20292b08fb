package stet.commands.search;

import java.util.ArrayList;
import java.util.List;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.view.Rectangles;
import stet.core.workspace.SearchState;
import stet.text.rope.Range;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.search.SearchSyntax;

/** The parameters that every searching command shares. */
public final class QueryParams {
    /** Where a command looks. */
    enum In {
        DOCUMENT,
        SELECTION,
        REST,
        ALL
    }

    public static final Param<String> FIND = Param.text("find");
    public static final Param<String> WITH = Param.text("with");
    public static final Param<Boolean> REGEX = Param.flag("regex", false);
    public static final Param<Boolean> IGNORE_CASE = Param.flag("ignore-case", false);
    public static final Param<Boolean> WORD = Param.flag("word", false);
    public static final Param<Boolean> FIRST_IN_LINE = Param.flag("first-in-line", false);
    static final Param<Boolean> HEX = Param.flag("hex", false);
    static final Param<In> IN = Param.choice("in", In.DOCUMENT);
    static final Param<LanguageSupport.Context> ONLY = Param.choice("only", LanguageSupport.Context.ANYWHERE);
    private static final Param<Boolean> LINE_START = Param.flag("line-start", false);
    private static final Param<Boolean> LINE_END = Param.flag("line-end", false);
    private static final Param<Boolean> SHORTEST = Param.flag("shortest", false);
    private static final Param<SearchSyntax> SYNTAX = Param.choice("syntax", SearchSyntax.USUAL);

    public static final List<Param<?>> USUAL = List.of(REGEX, IGNORE_CASE, WORD);
    public static final List<Param<?>> RARE = List.of(LINE_START, LINE_END, SHORTEST, SYNTAX);

    private QueryParams() {}

    static Query queryOf(Arguments arguments) {
        return new Query(
                arguments.get(FIND),
                arguments.get(REGEX),
                arguments.get(IGNORE_CASE),
                arguments.get(WORD),
                arguments.get(HEX),
                new Query.Extras(
                        arguments.get(SYNTAX),
                        arguments.get(SHORTEST),
                        arguments.get(LINE_START),
                        arguments.get(LINE_END),
                        arguments.get(FIRST_IN_LINE)));
    }

    /** Compiles the query in {@code arguments}, and leaves the find bar's own as it is. */
    public static Search search(SearchState searchState, Arguments arguments) {
        Query query = queryOf(arguments);
        searchState.remember(query);
        return searchState.compile(query);
    }

    /** The stretches of the active document that the arguments say to look in. */
    static List<Range> ranges(Session session, Arguments arguments) {
        List<Range> scope = scopeOf(session, arguments);
        if (arguments.get(ONLY) == LanguageSupport.Context.ANYWHERE) {
            return scope;
        }
        List<Range> both = new ArrayList<>();
        int first = 0;
        for (Range stretch : session.languageSupport().stretches(session, arguments.get(ONLY))) {
            while (first < scope.size() && scope.get(first).to() <= stretch.from()) {
                first++;
            }
            for (int i = first; i < scope.size() && scope.get(i).from() < stretch.to(); i++) {
                both.add(new Range(
                        Math.max(stretch.from(), scope.get(i).from()),
                        Math.min(stretch.to(), scope.get(i).to())));
            }
        }
        return both;
    }

    private static List<Range> scopeOf(Session session, Arguments arguments) {
        long length = session.view().text().length();
        return switch (arguments.get(IN)) {
            case DOCUMENT, ALL -> List.of(new Range(0, length));
            case REST -> List.of(new Range(session.view().selection().primary().from(), length));
            case SELECTION ->
                Rectangles.spread(session.view().selection(), session.geometry()).ranges().stream()
                        .filter(range -> !range.isEmpty())
                        .toList();
        };
    }

    /** Does something in the active document, or if the arguments say so, in each. */
    static void inEach(Session session, Arguments arguments, Runnable action) {
        for (Document document :
                arguments.get(IN) == In.ALL ? session.workspace().documents() : List.of(session.document())) {
            session.on(document, action);
        }
    }
}
