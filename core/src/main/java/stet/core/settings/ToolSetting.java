package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import java.util.OptionalInt;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.text.bytes.LineEnds;
import stet.text.prose.Alignment;
import stet.text.search.SearchSyntax;

/** How patterns, tables and justified text are read and laid out. */
public final class ToolSetting {

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<SearchSyntax> SEARCH_SYNTAX =
            GROUP.add(SettingsPage.TOOLS, Param.choice("search-syntax", SearchSyntax.USUAL), Clearance.EDITING);
    public static final Param<Boolean> SORT_SEARCH_HISTORY =
            GROUP.add(SettingsPage.TOOLS, Param.flag("sort-search-history", false), Clearance.LOOK);

    public static final Param<OptionalInt> SEPARATOR = GROUP.add(
            SettingsPage.TOOLS,
            Param.suggesting(
                            "separator",
                            List.of("auto", ",", ";", "tab", "|", "space"),
                            written -> character("separator", written))
                    .orElse("auto"),
            Clearance.EDITING);
    public static final Param<OptionalInt> QUOTE = GROUP.add(
            SettingsPage.TOOLS,
            Param.suggesting(
                            "quote",
                            List.of("auto", "\"", "'", "none"),
                            written -> written.equals("none") ? OptionalInt.of(-1) : character("quote", written))
                    .orElse("auto"),
            Clearance.EDITING);
    public static final Param<Boolean> TABLE =
            GROUP.add(SettingsPage.TOOLS, Param.flag("table", false), Clearance.EDITING);
    public static final Param<Long> TABLE_HEADER =
            GROUP.add(SettingsPage.TOOLS, Param.number("table-header", 0, 1000).orElse("1"), Clearance.EDITING);

    public static final Param<Alignment> JUSTIFICATION =
            GROUP.add(SettingsPage.TOOLS, Param.choice("justification", Alignment.LEFT), Clearance.EDITING);

    private ToolSetting() {}

    /** Reads a separator or quote character, which must be ASCII. The result is empty for "auto". */
    public static OptionalInt character(String name, String written) {
        String one = written.equals("tab") || written.equals("\\t") ? "\t" : written.equals("space") ? " " : written;
        if (!one.equals("auto") && (one.length() != 1 || one.charAt(0) >= 0x7F || LineEnds.isLineEnd(one.charAt(0)))) {
            throw MESSAGES.failure("table.bad-character", name, written);
        }
        return one.equals("auto") ? OptionalInt.empty() : OptionalInt.of(one.charAt(0));
    }
}
