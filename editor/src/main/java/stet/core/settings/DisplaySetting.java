package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stet.core.param.Param;
import stet.text.column.Columns;
import stet.text.column.Escapes;
import stet.text.encoding.Encoding;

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

    public static final Param<Theme> THEME = Param.choice("theme", Theme.DEFAULT);
    public static final Param<Map<ColorRole, ColorScheme.Paint>> COLORS =
            Param.of("colors", Param.Kind.TEXT, ColorScheme::parse).orElse("");
    public static final Param<String> FONT_FAMILY =
            Param.of("font-family", Param.Kind.FONT, Function.identity()).orElse("JetBrains Mono");
    public static final Param<Long> FONT_SIZE = Param.number("font-size", 6, 96).orElse("14");
    public static final Param<FontStyle> FONT_STYLE = Param.choice("font-style", FontStyle.REGULAR);
    public static final Param<Long> ZOOM = Param.number("zoom", -8, 20).orElse("0");
    public static final Param<Boolean> TOOLBAR = Param.flag("toolbar", true);
    public static final Param<TabBar> TAB_BAR = Param.choice("tab-bar", TabBar.TOP);
    public static final Param<Boolean> STATUS_BAR = Param.flag("status-bar", true);
    public static final Param<Boolean> STATUS_CLOCK = Param.flag("status-clock", false);
    public static final Param<Boolean> HINT_LINE = Param.flag("hint-line", true);
    public static final Param<Boolean> VERTICAL_SCROLL_BAR = Param.flag("vertical-scroll-bar", true);
    public static final Param<Boolean> HORIZONTAL_SCROLL_BAR = Param.flag("horizontal-scroll-bar", true);
    public static final Param<Boolean> LINE_NUMBERS = Param.flag("line-numbers", true);
    public static final Param<Boolean> LEADING_ZEROS = Param.flag("leading-zeros", false);
    public static final Param<Boolean> COUNT_LINES = Param.flag("count-lines", true);
    public static final Param<Boolean> HIGHLIGHT_LINE = Param.flag("highlight-line", true);
    public static final Param<Boolean> WRAP = Param.flag("wrap", false);
    public static final Param<WrapAt> WRAP_AT = Param.choice("wrap-at", WrapAt.WINDOW);
    public static final Param<Boolean> WRAP_WORDS = Param.flag("wrap-words", true);
    public static final Param<Long> TEXT_WIDTH =
            Param.number("text-width", 1, 10_000).orElse("80");
    public static final Param<Boolean> MARGIN = Param.flag("margin", false);
    public static final Param<Boolean> RULER = Param.flag("ruler", false);
    public static final Param<Boolean> HEX_RULER = Param.flag("hex-ruler", false);
    public static final Param<String> HEX_CHARACTERS = Param.of(
                    "hex-characters", Param.Kind.TEXT, DisplaySetting::characters)
            .orElse("us-ascii");
    public static final Param<Boolean> SHOW_SPACES = Param.flag("show-spaces", false);
    public static final Param<Boolean> SHOW_TABS = Param.flag("show-tabs", false);
    public static final Param<Boolean> SHOW_LINE_ENDS = Param.flag("show-line-ends", false);
    public static final Param<List<String>> BLANK_SYMBOLS =
            Param.of("blank-symbols", Param.Kind.TEXT, DisplaySetting::symbols).orElse("·→¬↩");
    public static final Param<Boolean> TAB_ZONES = Param.flag("tab-zones", false);
    public static final Param<Boolean> SHOW_BOOKMARKS = Param.flag("show-bookmarks", true);

    static final List<Param<?>> ALL = List.of(
            THEME,
            COLORS,
            FONT_FAMILY,
            FONT_SIZE,
            FONT_STYLE,
            ZOOM,
            TOOLBAR,
            TAB_BAR,
            STATUS_BAR,
            STATUS_CLOCK,
            HINT_LINE,
            VERTICAL_SCROLL_BAR,
            HORIZONTAL_SCROLL_BAR,
            LINE_NUMBERS,
            LEADING_ZEROS,
            COUNT_LINES,
            HIGHLIGHT_LINE,
            WRAP,
            WRAP_AT,
            WRAP_WORDS,
            TEXT_WIDTH,
            MARGIN,
            RULER,
            HEX_RULER,
            HEX_CHARACTERS,
            SHOW_SPACES,
            SHOW_TABS,
            SHOW_LINE_ENDS,
            BLANK_SYMBOLS,
            TAB_ZONES,
            SHOW_BOOKMARKS);

    private DisplaySetting() {}

    /** The character of each byte in a code page, or a dot. */
    private static String characters(String name) {
        Encoding encoding = EncodingNames.parse(name);
        StringBuilder table = new StringBuilder();
        for (int b = 0; b < 256; b++) {
            String one = new String(new byte[] {(byte) b}, encoding.charset());
            boolean shown = one.length() == 1
                    && one.charAt(0) != '\uFFFD'
                    && !Escapes.needsEscape(one.charAt(0))
                    && Columns.widthOf("x" + one) == 2;
            table.append(shown ? one : ".");
        }
        return table.toString();
    }

    private static List<String> symbols(String written) {
        if (written.length() != 4 || Columns.widthOf(written) != 4) {
            throw MESSAGES.failure("settings.four-symbols", written);
        }
        return List.of(written.substring(0, 1), written.substring(1, 2), written.substring(2, 3), written.substring(3));
    }
}
