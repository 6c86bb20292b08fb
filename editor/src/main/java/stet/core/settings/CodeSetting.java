package stet.core.settings;

import java.util.List;
import stet.core.param.Param;

/** What is done for the text of a language: colours, structure, symbols, completion and spelling. */
public final class CodeSetting {
    public enum Links {
        OFF,
        SHOWN,
        CLICKABLE
    }

    public enum Tips {
        ALL,
        FUNCTIONS,
        OTHERS,
        OFF
    }

    public enum Popups {
        CODE,
        ALL,
        OFF
    }

    public enum Spelt {
        AUTO,
        NOTHING,
        COMMENTS,
        STRINGS,
        COMMENTS_AND_STRINGS,
        TEXT,
        ALL
    }

    public static final Param<String> LANGUAGE = Param.text("language").orElse("auto");
    public static final Param<Boolean> SYNTAX_COLORS = Param.flag("syntax-colors", true);
    public static final Param<String> KEYWORDS = Param.text("keywords").orElse("");
    public static final Param<Boolean> HIGHLIGHTS = Param.flag("highlights", true);
    public static final Param<Links> LINKS = Param.choice("links", Links.SHOWN);
    public static final Param<Boolean> MATCH_BRACKETS = Param.flag("match-brackets", true);
    public static final Param<String> WORD_PAIRS = Param.text("word-pairs").orElse("");
    public static final Param<Boolean> INDENT_GUIDES = Param.flag("indent-guides", true);
    public static final Param<Boolean> FOLD_MARKS = Param.flag("fold-marks", true);
    public static final Param<Boolean> SMART_INDENT = Param.flag("smart-indent", true);
    public static final Param<Boolean> AUTO_CLOSE = Param.flag("auto-close", true);
    public static final Param<String> AUTO_CLOSE_CHARACTERS =
            Param.text("auto-close-characters").orElse("([{\"");
    public static final Param<Boolean> CLOSE_TAGS = Param.flag("close-tags", true);
    public static final Param<String> REFERENCE = Param.text("reference").orElse("");

    public static final Param<String> CTAGS_PROGRAM =
            Param.text("ctags-program").orElse("ctags");
    public static final Param<String> CTAGS_OPTIONS =
            Param.text("ctags-options").orElse("");
    public static final Param<String> FUNCTION_KINDS = Param.text("function-kinds")
            .orElse("function method procedure subroutine func member singletonMethod constructor generator");
    public static final Param<String> INDEX_FILES = Param.text("index-files").orElse("");
    public static final Param<Boolean> SYMBOL_PATHS = Param.flag("symbol-paths", false);
    public static final Param<Tips> SYMBOL_TIPS = Param.choice("symbol-tips", Tips.ALL);
    public static final Param<Boolean> COLOR_TIPS = Param.flag("color-tips", true);

    public static final Param<Popups> COMPLETE_POPUP = Param.choice("complete-popup", Popups.CODE);
    public static final Param<String> COMPLETE_FROM =
            Param.text("complete-from").orElse("templates document others keywords symbols dictionary");
    public static final Param<Long> COMPLETE_AFTER =
            Param.number("complete-after", 1, 20).orElse("3");
    public static final Param<Long> COMPLETE_WHEN_FEW =
            Param.number("complete-when-few", 0, 1000).orElse("0");
    public static final Param<Long> COMPLETE_SHORTEST =
            Param.number("complete-shortest", 2, 40).orElse("4");
    public static final Param<Long> COMPLETE_ROWS =
            Param.number("complete-rows", 1, 40).orElse("8");
    public static final Param<Long> COMPLETE_MOST =
            Param.number("complete-most", 1, 1000).orElse("100");
    public static final Param<Boolean> COMPLETE_ANY_CASE = Param.flag("complete-any-case", true);
    public static final Param<Boolean> COMPLETE_ONE_CASE = Param.flag("complete-one-case", false);
    public static final Param<Boolean> COMPLETE_COMPOUNDS = Param.flag("complete-compounds", false);
    public static final Param<Boolean> COMPLETE_DIGITS = Param.flag("complete-digits", false);
    public static final Param<Boolean> COMPLETE_ABOVE = Param.flag("complete-above", false);
    public static final Param<Boolean> COMPLETE_LEARNS = Param.flag("complete-learns", false);

    public static final Param<Boolean> SPELL = Param.flag("spell", false);
    public static final Param<String> DICTIONARY = Param.text("dictionary").orElse("en");
    public static final Param<Spelt> SPELL_IN = Param.choice("spell-in", Spelt.AUTO);
    public static final Param<String> SPELL_SKIPS = Param.text("spell-skips").orElse("capitals mixed-case links");
    public static final Param<Boolean> SPELL_DOUBLES = Param.flag("spell-doubles", true);

    static final List<Param<?>> ALL = List.of(
            LANGUAGE,
            SYNTAX_COLORS,
            KEYWORDS,
            HIGHLIGHTS,
            LINKS,
            MATCH_BRACKETS,
            WORD_PAIRS,
            INDENT_GUIDES,
            FOLD_MARKS,
            SMART_INDENT,
            AUTO_CLOSE,
            AUTO_CLOSE_CHARACTERS,
            CLOSE_TAGS,
            REFERENCE,
            CTAGS_PROGRAM,
            CTAGS_OPTIONS,
            FUNCTION_KINDS,
            INDEX_FILES,
            SYMBOL_PATHS,
            SYMBOL_TIPS,
            COLOR_TIPS,
            COMPLETE_POPUP,
            COMPLETE_FROM,
            COMPLETE_AFTER,
            COMPLETE_WHEN_FEW,
            COMPLETE_SHORTEST,
            COMPLETE_ROWS,
            COMPLETE_MOST,
            COMPLETE_ANY_CASE,
            COMPLETE_ONE_CASE,
            COMPLETE_COMPOUNDS,
            COMPLETE_DIGITS,
            COMPLETE_ABOVE,
            COMPLETE_LEARNS,
            SPELL,
            DICTIONARY,
            SPELL_IN,
            SPELL_SKIPS,
            SPELL_DOUBLES);

    private CodeSetting() {}
}
