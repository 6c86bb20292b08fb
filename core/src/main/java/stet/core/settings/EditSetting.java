package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import stet.core.param.Clearance;
import stet.core.param.Param;

/** What typing, the clipboard and undo do. */
public final class EditSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Long> TAB_WIDTH =
            GROUP.add(SettingsPage.EDITING, Param.number("tab-width", 1, 256).orElse("4"), Clearance.EDITING);
    public static final Param<Boolean> INSERT_SPACES =
            GROUP.add(SettingsPage.EDITING, Param.flag("insert-spaces", false), Clearance.EDITING);
    public static final Param<List<Long>> TAB_STOPS = GROUP.add(
            SettingsPage.EDITING,
            Param.of("tab-stops", Param.Kind.TEXT, EditSetting::columns).orElse(""),
            Clearance.EDITING);
    public static final Param<Integer> TAB_CHARACTER = GROUP.add(
            SettingsPage.EDITING,
            Param.of("tab-character", Param.Kind.TEXT, EditSetting::character).orElse(""),
            Clearance.EDITING);
    public static final Param<Boolean> AUTO_INDENT =
            GROUP.add(SettingsPage.EDITING, Param.flag("auto-indent", true), Clearance.EDITING);
    public static final Param<Boolean> INDENT_PAST_BLANKS =
            GROUP.add(SettingsPage.EDITING, Param.flag("indent-past-blanks", false), Clearance.EDITING);
    public static final Param<Boolean> TYPING_WRAP =
            GROUP.add(SettingsPage.EDITING, Param.flag("typing-wrap", false), Clearance.EDITING);
    public static final Param<Boolean> OVERWRITE =
            GROUP.add(SettingsPage.EDITING, Param.flag("overwrite", false), Clearance.EDITING);
    public static final Param<Boolean> TYPING_REPLACES_SELECTION =
            GROUP.add(SettingsPage.EDITING, Param.flag("typing-replaces-selection", true), Clearance.EDITING);
    public static final Param<String> CLIPBOARD = GROUP.add(
            SettingsPage.EDITING,
            Param.of("clipboard", Param.Kind.TEXT, EditSetting::clipboardName).orElse("system"),
            Clearance.PERSONAL);
    public static final Param<Long> UNDO_LIMIT = GROUP.add(
            SettingsPage.EDITING, Param.number("undo-limit", 0, Long.MAX_VALUE).orElse("0"), Clearance.PERSONAL);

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

    /** Checks a clipboard's name. It becomes a file's name, so it must be valid on every system. */
    private static String clipboardName(String written) {
        boolean plain = written.chars().allMatch(c -> c == '-' || (c < 0x80 && Character.isLetterOrDigit(c)));
        if (!plain || written.isEmpty() || written.length() > 40) {
            throw MESSAGES.failure("clipboard.bad-name", written);
        }
        return written.toLowerCase(Locale.ROOT);
    }
}
