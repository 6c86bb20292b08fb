package stet.editor.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import stet.editor.Strings;
import stet.editor.param.Nearest;
import stet.editor.param.Param;

/** Every setting, with its type and default. Titles and help are in {@code names.properties}. */
public final class Setting {
    public enum Theme {
        DEFAULT,
        LIGHT,
        DARK
    }

    public enum TabBar {
        TOP,
        BOTTOM,
        HIDDEN
    }

    public enum Backup {
        OFF,
        FIRST,
        EVERY
    }

    public enum OutsideChanges {
        RELOAD,
        TELL,
        IGNORE
    }

    public enum FontStyle {
        REGULAR,
        BOLD,
        ITALIC,
        BOLD_ITALIC
    }

    public static final Param<Theme> THEME = Param.choice("theme", Theme.DEFAULT);
    public static final Param<String> FONT_FAMILY =
            Param.of("font-family", Param.Kind.FONT, Function.identity()).orElse("JetBrains Mono");
    public static final Param<Long> FONT_SIZE = Param.number("font-size", 6, 96).orElse("14");
    public static final Param<FontStyle> FONT_STYLE = Param.choice("font-style", FontStyle.REGULAR);
    public static final Param<Long> ZOOM = Param.number("zoom", -8, 20).orElse("0");
    public static final Param<Boolean> TOOLBAR = Param.flag("toolbar", true);
    public static final Param<TabBar> TAB_BAR = Param.choice("tab-bar", TabBar.TOP);
    public static final Param<Boolean> STATUS_BAR = Param.flag("status-bar", true);
    public static final Param<Boolean> HINT_LINE = Param.flag("hint-line", true);
    public static final Param<Boolean> VERTICAL_SCROLL_BAR = Param.flag("vertical-scroll-bar", true);
    public static final Param<Boolean> HORIZONTAL_SCROLL_BAR = Param.flag("horizontal-scroll-bar", true);
    public static final Param<Boolean> LINE_NUMBERS = Param.flag("line-numbers", true);
    public static final Param<Boolean> LEADING_ZEROS = Param.flag("leading-zeros", false);
    public static final Param<Boolean> COUNT_LINES = Param.flag("count-lines", true);
    public static final Param<Boolean> HIGHLIGHT_LINE = Param.flag("highlight-line", true);

    public static final Param<Boolean> SCROLL_PAST_END = Param.flag("scroll-past-end", false);
    public static final Param<Boolean> SCROLL_MOVES_CARET = Param.flag("scroll-moves-caret", false);
    public static final Param<Long> SCROLL_COLUMNS =
            Param.number("scroll-columns", 1, 1000).orElse("8");
    public static final Param<Boolean> MOUSE_WHEEL = Param.flag("mouse-wheel", true);
    public static final Param<Boolean> REPEATED_HOME = Param.flag("repeated-home", false);
    public static final Param<Boolean> REPEATED_END = Param.flag("repeated-end", false);
    public static final Param<String> WORD_CHARACTERS =
            Param.text("word-characters").orElse("_");

    public static final Param<Long> TAB_WIDTH =
            Param.number("tab-width", 1, 256).orElse("4");
    public static final Param<Boolean> INSERT_SPACES = Param.flag("insert-spaces", false);
    public static final Param<List<Long>> TAB_STOPS =
            Param.of("tab-stops", Param.Kind.TEXT, Setting::columns).orElse("");
    public static final Param<Boolean> AUTO_INDENT = Param.flag("auto-indent", true);
    public static final Param<Boolean> TYPING_REPLACES_SELECTION = Param.flag("typing-replaces-selection", true);
    public static final Param<Boolean> COPY_LINE = Param.flag("copy-line", true);
    public static final Param<Boolean> PASTE_MOVES_CARET = Param.flag("paste-moves-caret", true);
    public static final Param<Long> UNDO_LIMIT =
            Param.number("undo-limit", 0, Long.MAX_VALUE).orElse("0");
    public static final Param<Boolean> UNDO_PAST_SAVE = Param.flag("undo-past-save", true);
    public static final Param<Boolean> WRAP_SEARCH = Param.flag("wrap-search", true);

    public static final Param<Backup> BACKUP = Param.choice("backup", Backup.OFF);
    public static final Param<String> BACKUP_SUFFIX =
            Param.text("backup-suffix").orElse(".bak");
    public static final Param<String> BACKUP_FOLDER =
            Param.text("backup-folder").orElse("");
    public static final Param<Boolean> RECOVERY = Param.flag("recovery", true);
    public static final Param<Long> RECENT_FILES =
            Param.number("recent-files", 0, 1000).orElse("50");
    public static final Param<Boolean> SINGLE_INSTANCE = Param.flag("single-instance", false);
    public static final Param<Long> AUTOSAVE =
            Param.number("autosave", 0, 86_400).orElse("0");
    public static final Param<Boolean> TRIM_ON_SAVE = Param.flag("trim-on-save", false);
    public static final Param<Boolean> FINAL_LINE_END = Param.flag("final-line-end", false);
    public static final Param<OutsideChanges> OUTSIDE_CHANGES = Param.choice("outside-changes", OutsideChanges.RELOAD);

    public static final List<Param<?>> ALL = List.of(
            THEME,
            FONT_FAMILY,
            FONT_SIZE,
            FONT_STYLE,
            ZOOM,
            TOOLBAR,
            TAB_BAR,
            STATUS_BAR,
            HINT_LINE,
            VERTICAL_SCROLL_BAR,
            HORIZONTAL_SCROLL_BAR,
            LINE_NUMBERS,
            LEADING_ZEROS,
            COUNT_LINES,
            HIGHLIGHT_LINE,
            SCROLL_PAST_END,
            SCROLL_MOVES_CARET,
            SCROLL_COLUMNS,
            MOUSE_WHEEL,
            REPEATED_HOME,
            REPEATED_END,
            WORD_CHARACTERS,
            TAB_WIDTH,
            INSERT_SPACES,
            TAB_STOPS,
            AUTO_INDENT,
            TYPING_REPLACES_SELECTION,
            COPY_LINE,
            PASTE_MOVES_CARET,
            UNDO_LIMIT,
            UNDO_PAST_SAVE,
            WRAP_SEARCH,
            BACKUP,
            BACKUP_SUFFIX,
            BACKUP_FOLDER,
            RECOVERY,
            RECENT_FILES,
            SINGLE_INSTANCE,
            AUTOSAVE,
            TRIM_ON_SAVE,
            FINAL_LINE_END,
            OUTSIDE_CHANGES);

    private Setting() {}

    public static List<String> names(Predicate<Param<?>> which) {
        List<String> names = new ArrayList<>();
        for (Param<?> setting : ALL) {
            if (which.test(setting)) {
                names.add(setting.name());
            }
        }
        return names;
    }

    public static Param<?> named(String name) {
        for (Param<?> setting : ALL) {
            if (setting.name().equals(name)) {
                return setting;
            }
        }
        throw Strings.SAID.failure("settings.unknown", name, Nearest.hint(name, names(setting -> true)));
    }

    public static String title(Param<?> setting) {
        return Strings.NAMES.get("setting." + setting.name());
    }

    public static String help(Param<?> setting) {
        return Strings.NAMES.get("setting." + setting.name() + ".help");
    }

    private static List<Long> columns(String list) {
        Param<Long> column = Param.number("tab-stops", 1, 10_000);
        return list.isBlank()
                ? List.of()
                : Arrays.stream(list.split(",", -1)).map(column::parse).sorted().toList();
    }
}
