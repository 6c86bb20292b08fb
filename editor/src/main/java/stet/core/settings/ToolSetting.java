package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import stet.core.param.Param;
import stet.text.bytes.LineEnds;
import stet.text.prose.Alignment;
import stet.text.search.SearchSyntax;

/** What searching, tables and the text tools do unless they are told otherwise. */
public final class ToolSetting {
    public enum ShowAt {
        NEAREST,
        TOP,
        CENTER,
        BOTTOM
    }

    public enum DecimalMark {
        AUTO,
        POINT,
        COMMA
    }

    public enum Formatting {
        NEVER,
        UNFORMATTED,
        ALL,
        ASK_UNFORMATTED,
        ASK
    }

    public static final Param<SearchSyntax> SEARCH_SYNTAX = Param.choice("search-syntax", SearchSyntax.USUAL);
    public static final Param<Boolean> FIND_TAKES_WORD = Param.flag("find-takes-word", true);
    public static final Param<ShowAt> SHOW_MATCH_AT = Param.choice("show-match-at", ShowAt.NEAREST);
    public static final Param<Boolean> KEEP_HIGHLIGHTS = Param.flag("keep-highlights", false);
    public static final Param<Boolean> ALERT_NO_MATCH = Param.flag("alert-no-match", false);
    public static final Param<Boolean> ALERT_WRAPPED = Param.flag("alert-wrapped", false);
    public static final Param<Boolean> SORT_SEARCH_HISTORY = Param.flag("sort-search-history", false);

    public static final Param<OptionalInt> SEPARATOR = Param.suggesting(
                    "separator",
                    List.of("auto", ",", ";", "tab", "|", "space"),
                    written -> character("separator", written))
            .orElse("auto");
    public static final Param<OptionalInt> QUOTE = Param.suggesting(
                    "quote",
                    List.of("auto", "\"", "'", "none"),
                    written -> written.equals("none") ? OptionalInt.of(-1) : character("quote", written))
            .orElse("auto");
    public static final Param<DecimalMark> DECIMAL = Param.choice("decimal", DecimalMark.AUTO);
    public static final Param<Boolean> TABLE = Param.flag("table", false);
    public static final Param<Long> TABLE_HEADER =
            Param.number("table-header", 0, 1000).orElse("1");
    public static final Param<String> TABLE_EXTENSIONS =
            Param.text("table-extensions").orElse("csv tsv");

    public static final Param<Alignment> JUSTIFICATION = Param.choice("justification", Alignment.LEFT);
    public static final Param<String> BREAK_AFTER = Param.text("break-after").orElse("");
    public static final Param<String> QUOTE_PREFIX = Param.text("quote-prefix").orElse("> ");
    public static final Param<Boolean> QUOTE_ONCE = Param.flag("quote-once", false);
    public static final Param<Boolean> KEEP_CAPITALS = Param.flag("keep-capitals", false);
    public static final Param<Formatting> FORMAT_ON_OPEN = Param.choice("format-on-open", Formatting.NEVER);
    public static final Param<String> XML_EXTENSIONS =
            Param.text("xml-extensions").orElse("xml xhtml svg xsl xsd");
    public static final Param<Boolean> FLATTEN_ON_SAVE = Param.flag("flatten-on-save", false);

    public static final Param<Boolean> MACRO_CHECKS = Param.flag("macro-checks", true);
    public static final Param<String> MACRO_FOLDER =
            Param.of("macro-folder", Param.Kind.PATH, Function.identity()).orElse("");

    static final List<Param<?>> ALL = List.of(
            SEARCH_SYNTAX,
            FIND_TAKES_WORD,
            SHOW_MATCH_AT,
            KEEP_HIGHLIGHTS,
            ALERT_NO_MATCH,
            ALERT_WRAPPED,
            SORT_SEARCH_HISTORY,
            SEPARATOR,
            QUOTE,
            DECIMAL,
            TABLE,
            TABLE_HEADER,
            TABLE_EXTENSIONS,
            JUSTIFICATION,
            BREAK_AFTER,
            QUOTE_PREFIX,
            QUOTE_ONCE,
            KEEP_CAPITALS,
            FORMAT_ON_OPEN,
            XML_EXTENSIONS,
            FLATTEN_ON_SAVE,
            MACRO_CHECKS,
            MACRO_FOLDER);

    private ToolSetting() {}

    /** Nothing stands for "auto". */
    public static OptionalInt character(String name, String written) {
        String one = written.equals("tab") || written.equals("\\t") ? "\t" : written.equals("space") ? " " : written;
        if (!one.equals("auto") && (one.length() != 1 || one.charAt(0) >= 0x7F || LineEnds.isLineEnd(one.charAt(0)))) {
            throw MESSAGES.failure("table.bad-character", name, written);
        }
        return one.equals("auto") ? OptionalInt.empty() : OptionalInt.of(one.charAt(0));
    }
}
