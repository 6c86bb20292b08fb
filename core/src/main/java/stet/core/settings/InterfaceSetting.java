package stet.core.settings;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.text.message.Messages;

/** The program around the text: its language, keys, windows, caret and toolbar. */
public final class InterfaceSetting {
    public enum UiLanguage {
        AUTO,
        EN,
        FR
    }

    public enum MenuLetters {
        KEYS_FIRST,
        MENUS_FIRST,
        OFF
    }

    public enum StartAs {
        LAST,
        MAXIMIZED,
        MINIMIZED
    }

    public enum Side {
        TOP,
        BOTTOM,
        LEFT,
        RIGHT,
        FLOATING
    }

    public enum Tips {
        KEYS,
        NAMES,
        OFF
    }

    public enum Shape {
        BAR,
        UNDERLINE,
        HALF_BLOCK,
        BLOCK
    }

    public static final List<String> KEYMAPS =
            List.of("default", "boxer", "ultraedit", "editeur", "edtex", "pcanywhere", "microemacs", "uemacs");

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<UiLanguage> UI_LANGUAGE =
            GROUP.add(SettingsPage.GENERAL, Param.choice("ui-language", UiLanguage.AUTO), Clearance.LOOK);
    public static final Param<String> KEYMAP = GROUP.add(
            SettingsPage.GENERAL,
            Param.suggesting("keymap", KEYMAPS, Function.identity()).orElse("default"),
            Clearance.TRUSTED);
    public static final Param<MenuLetters> MENU_LETTERS =
            GROUP.add(SettingsPage.GENERAL, Param.choice("menu-letters", MenuLetters.KEYS_FIRST), Clearance.LOOK);
    public static final Param<Boolean> MENU_ICONS =
            GROUP.add(SettingsPage.GENERAL, Param.flag("menu-icons", false), Clearance.LOOK);
    public static final Param<Boolean> SHORT_PATHS =
            GROUP.add(SettingsPage.GENERAL, Param.flag("short-paths", true), Clearance.LOOK);
    public static final Param<Boolean> TITLE_PATH =
            GROUP.add(SettingsPage.GENERAL, Param.flag("title-path", false), Clearance.LOOK);
    public static final Param<StartAs> START_AS =
            GROUP.add(SettingsPage.GENERAL, Param.choice("start-as", StartAs.LAST), Clearance.TRUSTED);
    public static final Param<Boolean> BEEP_ON_ERROR =
            GROUP.add(SettingsPage.GENERAL, Param.flag("beep-on-error", false), Clearance.LOOK);

    public static final Param<Shape> CARET =
            GROUP.add(SettingsPage.CARET, Param.choice("caret", Shape.BAR), Clearance.LOOK);
    public static final Param<Shape> OVERWRITE_CARET =
            GROUP.add(SettingsPage.CARET, Param.choice("overwrite-caret", Shape.UNDERLINE), Clearance.LOOK);
    public static final Param<Long> CARET_BLINK =
            GROUP.add(SettingsPage.CARET, Param.number("caret-blink", 0, 5000).orElse("530"), Clearance.LOOK);
    public static final Param<Boolean> HIDE_POINTER =
            GROUP.add(SettingsPage.CARET, Param.flag("hide-pointer", false), Clearance.LOOK);
    public static final Param<Boolean> SELECT_TO_EDGE =
            GROUP.add(SettingsPage.CARET, Param.flag("select-to-edge", false), Clearance.LOOK);
    public static final Param<Long> LEFT_PADDING =
            GROUP.add(SettingsPage.CARET, Param.number("left-padding", 0, 400).orElse("0"), Clearance.LOOK);

    public static final Param<Side> TOOLBAR_SIDE =
            GROUP.add(SettingsPage.TOOLBAR, Param.choice("toolbar-side", Side.TOP), Clearance.LOOK);
    public static final Param<Long> TOOLBAR_SIZE =
            GROUP.add(SettingsPage.TOOLBAR, Param.number("toolbar-size", 12, 64).orElse("16"), Clearance.LOOK);
    public static final Param<Boolean> TOOLBAR_CAPTIONS =
            GROUP.add(SettingsPage.TOOLBAR, Param.flag("toolbar-captions", false), Clearance.LOOK);
    public static final Param<Boolean> TOOLBAR_BORDERS =
            GROUP.add(SettingsPage.TOOLBAR, Param.flag("toolbar-borders", false), Clearance.LOOK);
    public static final Param<Tips> TOOLBAR_TIPS =
            GROUP.add(SettingsPage.TOOLBAR, Param.choice("toolbar-tips", Tips.KEYS), Clearance.LOOK);

    private InterfaceSetting() {}

    /** Makes the whole program speak the language that the settings, or else the environment, ask for. */
    public static void applyLanguage(Settings settings, Map<String, String> environment) {
        String wanted = settings.written(UI_LANGUAGE);
        // The launcher sets LC_ALL to C.UTF-8 where the user's locale is not installed.
        for (String variable : List.of("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")) {
            String value = environment.getOrDefault(variable, "");
            wanted = wanted.equals("auto") && !value.isEmpty() && !value.startsWith("C.") ? value : wanted;
        }
        System.setProperty(
                Messages.LANGUAGE,
                (wanted.equals("auto") ? System.getProperty("user.language", "") : wanted).startsWith("fr")
                        ? "fr"
                        : "en");
    }

    /** A path as a menu shows it. */
    public static String shown(String path, Settings settings) {
        return settings.get(SHORT_PATHS) && path.length() > 60
                ? path.substring(0, 15) + "…" + path.substring(path.length() - 44)
                : path;
    }
}
