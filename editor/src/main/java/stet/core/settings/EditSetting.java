package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import stet.core.param.Param;

/** What typing, the clipboard and undo do. */
public final class EditSetting {
    public static final Param<Long> TAB_WIDTH =
            Param.number("tab-width", 1, 256).orElse("4");
    public static final Param<Boolean> INSERT_SPACES = Param.flag("insert-spaces", false);
    public static final Param<List<Long>> TAB_STOPS =
            Param.of("tab-stops", Param.Kind.TEXT, EditSetting::columns).orElse("");
    public static final Param<Integer> TAB_CHARACTER =
            Param.of("tab-character", Param.Kind.TEXT, EditSetting::character).orElse("");
    public static final Param<Boolean> TAB_ALIGNS = Param.flag("tab-aligns", false);
    public static final Param<Boolean> AUTO_INDENT = Param.flag("auto-indent", true);
    public static final Param<Boolean> INDENT_PAST_BLANKS = Param.flag("indent-past-blanks", false);
    public static final Param<Boolean> TYPING_WRAP = Param.flag("typing-wrap", false);
    public static final Param<Boolean> OVERWRITE = Param.flag("overwrite", false);
    public static final Param<Boolean> OVERWRITE_BLANKS = Param.flag("overwrite-blanks", false);
    public static final Param<Boolean> OVERWRITE_TAB_MOVES = Param.flag("overwrite-tab-moves", false);
    public static final Param<Boolean> OVERWRITE_ENTER_MOVES = Param.flag("overwrite-enter-moves", false);
    public static final Param<Boolean> TYPING_REPLACES_SELECTION = Param.flag("typing-replaces-selection", true);
    public static final Param<String> CLIPBOARD =
            Param.of("clipboard", Param.Kind.TEXT, EditSetting::clipboardName).orElse("system");
    public static final Param<Boolean> COPY_LINE = Param.flag("copy-line", true);
    public static final Param<Boolean> COPY_DESELECTS = Param.flag("copy-deselects", false);
    public static final Param<Boolean> PASTE_MOVES_CARET = Param.flag("paste-moves-caret", true);
    public static final Param<Long> CLIPBOARD_WARNING =
            Param.number("clipboard-warning", 0, Integer.MAX_VALUE).orElse("0");
    public static final Param<String> SYMBOLS = Param.text("symbols").orElse("äöüßÄÖÜ€");
    public static final Param<String> IMAGE_TAG =
            Param.text("image-tag").orElse("<img src=\"%1\" width=\"%2\" height=\"%3\" alt=\"\">");
    public static final Param<Long> UNDO_LIMIT =
            Param.number("undo-limit", 0, Long.MAX_VALUE).orElse("0");
    public static final Param<Boolean> UNDO_PAST_SAVE = Param.flag("undo-past-save", true);

    static final List<Param<?>> ALL = List.of(
            TAB_WIDTH,
            INSERT_SPACES,
            TAB_STOPS,
            TAB_CHARACTER,
            TAB_ALIGNS,
            AUTO_INDENT,
            INDENT_PAST_BLANKS,
            TYPING_WRAP,
            OVERWRITE,
            OVERWRITE_BLANKS,
            OVERWRITE_TAB_MOVES,
            OVERWRITE_ENTER_MOVES,
            TYPING_REPLACES_SELECTION,
            CLIPBOARD,
            COPY_LINE,
            COPY_DESELECTS,
            PASTE_MOVES_CARET,
            CLIPBOARD_WARNING,
            SYMBOLS,
            IMAGE_TAG,
            UNDO_LIMIT,
            UNDO_PAST_SAVE);

    private EditSetting() {}

    private static List<Long> columns(String list) {
        Param<Long> column = Param.number("tab-stops", 1, 1_000_000);
        return list.isBlank()
                ? List.of()
                : Arrays.stream(list.split(",", -1))
                        .map(column::parse)
                        .sorted()
                        .distinct()
                        .toList();
    }

    private static int character(String written) {
        if (!written.matches("[!-~]?")) {
            throw MESSAGES.failure("settings.one-character", written);
        }
        return written.isEmpty() ? -1 : written.charAt(0);
    }

    /** A name also names a file, on any system. */
    private static String clipboardName(String written) {
        boolean plain = written.chars().allMatch(c -> c == '-' || (c < 0x80 && Character.isLetterOrDigit(c)));
        if (!plain || written.isEmpty() || written.length() > 40) {
            throw MESSAGES.failure("clipboard.bad-name", written);
        }
        return written.toLowerCase(Locale.ROOT);
    }
}
