package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.text.column.Columns;

/** How text and the parts around it are shown. */
public final class DisplaySetting {
    public enum Theme {
        DEFAULT,
        LIGHT,
        DARK,
        CONTRAST,
        SYSTEM
    }

    public enum TabBar {
        TOP,
        BOTTOM,
        HIDDEN
    }

    public enum FontStyle {
        REGULAR,
        BOLD,
        ITALIC,
        BOLD_ITALIC
    }

    public enum WrapAt {
        WINDOW,
        MARGIN
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Theme> THEME =
            GROUP.add(SettingsPage.DISPLAY, Param.choice("theme", Theme.DEFAULT), Clearance.LOOK);
    public static final Param<Map<ColorRole, ColorScheme.Paint>> COLORS = GROUP.add(
            SettingsPage.DISPLAY,
            Param.of("colors", Param.Kind.TEXT, ColorScheme::parse).orElse(""),
            Clearance.LOOK);
    public static final Param<String> FONT_FAMILY = GROUP.add(
            SettingsPage.DISPLAY,
            Param.of("font-family", Param.Kind.FONT, Function.identity()).orElse("JetBrains Mono"),
            Clearance.LOOK);
    public static final Param<Long> FONT_SIZE =
            GROUP.add(SettingsPage.DISPLAY, Param.number("font-size", 6, 96).orElse("14"), Clearance.LOOK);
    public static final Param<FontStyle> FONT_STYLE =
            GROUP.add(SettingsPage.DISPLAY, Param.choice("font-style", FontStyle.REGULAR), Clearance.LOOK);
    public static final Param<Long> ZOOM =
            GROUP.add(SettingsPage.DISPLAY, Param.number("zoom", -8, 20).orElse("0"), Clearance.LOOK);
    public static final Param<Boolean> TOOLBAR =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("toolbar", true), Clearance.LOOK);
    public static final Param<TabBar> TAB_BAR =
            GROUP.add(SettingsPage.DISPLAY, Param.choice("tab-bar", TabBar.TOP), Clearance.LOOK);
    public static final Param<Boolean> STATUS_BAR =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("status-bar", true), Clearance.LOOK);
    public static final Param<Boolean> STATUS_CLOCK =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("status-clock", false), Clearance.LOOK);
    public static final Param<Boolean> HINT_LINE =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("hint-line", true), Clearance.LOOK);
    public static final Param<Boolean> VERTICAL_SCROLL_BAR =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("vertical-scroll-bar", true), Clearance.LOOK);
    public static final Param<Boolean> HORIZONTAL_SCROLL_BAR =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("horizontal-scroll-bar", true), Clearance.LOOK);
    public static final Param<Boolean> LINE_NUMBERS =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("line-numbers", true), Clearance.LOOK);
    public static final Param<Boolean> LEADING_ZEROS =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("leading-zeros", false), Clearance.LOOK);
    public static final Param<Boolean> COUNT_LINES =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("count-lines", true), Clearance.LOOK);
    public static final Param<Boolean> HIGHLIGHT_LINE =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("highlight-line", true), Clearance.LOOK);
    public static final Param<Boolean> WRAP =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("wrap", false), Clearance.LOOK);
    public static final Param<WrapAt> WRAP_AT =
            GROUP.add(SettingsPage.DISPLAY, Param.choice("wrap-at", WrapAt.WINDOW), Clearance.LOOK);
    public static final Param<Boolean> WRAP_WORDS =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("wrap-words", true), Clearance.LOOK);
    public static final Param<Long> TEXT_WIDTH = GROUP.add(
            SettingsPage.DISPLAY, Param.number("text-width", 1, 10_000).orElse("80"), Clearance.EDITING);
    public static final Param<Boolean> MARGIN =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("margin", false), Clearance.LOOK);
    public static final Param<Boolean> RULER =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("ruler", false), Clearance.LOOK);
    public static final Param<Boolean> SHOW_SPACES =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("show-spaces", false), Clearance.LOOK);
    public static final Param<Boolean> SHOW_TABS =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("show-tabs", false), Clearance.LOOK);
    public static final Param<Boolean> SHOW_LINE_ENDS =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("show-line-ends", false), Clearance.LOOK);
    public static final Param<List<String>> BLANK_SYMBOLS = GROUP.add(
            SettingsPage.DISPLAY,
            Param.of("blank-symbols", Param.Kind.TEXT, DisplaySetting::symbols).orElse("·→¬↩"),
            Clearance.PERSONAL);
    public static final Param<Boolean> TAB_ZONES =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("tab-zones", false), Clearance.LOOK);
    public static final Param<Boolean> SHOW_BOOKMARKS =
            GROUP.add(SettingsPage.DISPLAY, Param.flag("show-bookmarks", true), Clearance.LOOK);

    private DisplaySetting() {}

    private static List<String> symbols(String written) {
        if (written.length() != 4 || Columns.widthOf(written) != 4) {
            throw MESSAGES.failure("settings.four-symbols", written);
        }
        return List.of(written.substring(0, 1), written.substring(1, 2), written.substring(2, 3), written.substring(3));
    }
}
