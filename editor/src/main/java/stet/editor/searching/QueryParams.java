package stet.editor.searching;

import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.workspace.Finder;
import stet.text.search.Query;
import stet.text.search.Search;

/** The parameters that every searching command shares. */
public final class QueryParams {
    static final Param<String> FIND = Param.text("find");
    static final Param<String> WITH = Param.text("with");
    static final Param<Boolean> REGEX = Param.flag("regex", false);
    static final Param<Boolean> IGNORE_CASE = Param.flag("ignore-case", false);
    static final Param<Boolean> WORD = Param.flag("word", false);

    static final Param<Boolean> HEX = Param.flag("hex", false);

    private QueryParams() {}

    static Query queryOf(Arguments arguments) {
        return new Query(
                arguments.get(FIND),
                arguments.get(REGEX),
                arguments.get(IGNORE_CASE),
                arguments.get(WORD),
                arguments.get(HEX));
    }

    /** Compiles the query in {@code arguments}, and leaves the find bar's own as it is. */
    static Search search(Finder finder, Arguments arguments) {
        Search search = Search.of(queryOf(arguments));
        finder.remember(search.query());
        return search;
    }

    /** The search in hand, as arguments. */
    public static Arguments of(Finder finder) {
        Query query = finder.query();
        return Arguments.NONE
                .with(FIND, query.find())
                .with(WITH, finder.replacement())
                .with(REGEX, query.regex())
                .with(IGNORE_CASE, query.ignoreCase())
                .with(WORD, query.word())
                .with(HEX, query.hex());
    }
}
