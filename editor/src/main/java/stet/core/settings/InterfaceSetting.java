package stet.core.settings;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stet.core.param.Param;
import stet.text.message.Messages;

/** The program around the text: its language, keys, windows, toolbar and accessories. */
public final class InterfaceSetting {
    public enum Tongue {
        AUTO,
        EN,
        FR
    }

    public enum MenuLetters {
        KEYS_FIRST,
        MENUS_FIRST,
        OFF
    }

    public enum TabOrder {
        MANUAL,
        NAME,
        EXTENSION,
        USE
    }

    public enum SwitchOrder {
        TABS,
        RECENT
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

    public enum Angle {
        RADIANS,
        DEGREES,
        GRADS
    }

    public static final List<String> KEYMAPS =
            List.of("default", "boxer", "ultraedit", "editeur", "edtex", "pcanywhere", "microemacs", "uemacs");

    public static final Param<Tongue> UI_LANGUAGE = Param.choice("ui-language", Tongue.AUTO);
    public static final Param<String> KEYMAP =
            Param.suggesting("keymap", KEYMAPS, Function.identity()).orElse("default");
    public static final Param<MenuLetters> MENU_LETTERS = Param.choice("menu-letters", MenuLetters.KEYS_FIRST);
    public static final Param<Boolean> MENU_ICONS = Param.flag("menu-icons", false);
    public static final Param<TabOrder> TAB_ORDER = Param.choice("tab-order", TabOrder.MANUAL);
    public static final Param<SwitchOrder> SWITCH_ORDER = Param.choice("switch-order", SwitchOrder.TABS);
    public static final Param<Boolean> CLICK_UNSKIPS = Param.flag("click-unskips", false);
    public static final Param<Long> TAB_NAME_LENGTH =
            Param.number("tab-name-length", 10, 255).orElse("40");
    public static final Param<Boolean> SHORT_PATHS = Param.flag("short-paths", true);
    public static final Param<Boolean> TITLE_PATH = Param.flag("title-path", false);
    public static final Param<Boolean> SCROLL_TOGETHER = Param.flag("scroll-together", false);
    public static final Param<StartAs> START_AS = Param.choice("start-as", StartAs.LAST);
    public static final Param<Boolean> MINIMIZE_WHEN_EMPTY = Param.flag("minimize-when-empty", false);
    public static final Param<Boolean> BEEP_ON_ERROR = Param.flag("beep-on-error", false);
    public static final Param<Boolean> BEEP_AT_START_AND_END = Param.flag("beep-at-start-and-end", false);
    public static final Param<Boolean> TIP_AT_START = Param.flag("tip-at-start", false);
    public static final Param<String> DEFAULT_PROJECT =
            Param.text("default-project").orElse("");
    public static final Param<Boolean> DESKTOP_RECENT = Param.flag("desktop-recent", false);
    static final List<Param<?>> GENERAL = List.of(
            UI_LANGUAGE,
            KEYMAP,
            MENU_LETTERS,
            MENU_ICONS,
            TAB_ORDER,
            SWITCH_ORDER,
            CLICK_UNSKIPS,
            TAB_NAME_LENGTH,
            SHORT_PATHS,
            TITLE_PATH,
            SCROLL_TOGETHER,
            START_AS,
            MINIMIZE_WHEN_EMPTY,
            BEEP_ON_ERROR,
            BEEP_AT_START_AND_END,
            TIP_AT_START,
            DEFAULT_PROJECT,
            DESKTOP_RECENT);

    public static final Param<Shape> CARET = Param.choice("caret", Shape.BAR);
    public static final Param<Shape> OVERWRITE_CARET = Param.choice("overwrite-caret", Shape.UNDERLINE);
    public static final Param<Long> CARET_BLINK =
            Param.number("caret-blink", 0, 5000).orElse("530");
    public static final Param<Boolean> HIDE_POINTER = Param.flag("hide-pointer", false);
    public static final Param<Boolean> SELECT_TO_EDGE = Param.flag("select-to-edge", false);
    public static final Param<Long> LEFT_PADDING =
            Param.number("left-padding", 0, 400).orElse("0");
    static final List<Param<?>> POINTING =
            List.of(CARET, OVERWRITE_CARET, CARET_BLINK, HIDE_POINTER, SELECT_TO_EDGE, LEFT_PADDING);

    public static final Param<Side> TOOLBAR_SIDE = Param.choice("toolbar-side", Side.TOP);
    public static final Param<Long> TOOLBAR_SIZE =
            Param.number("toolbar-size", 12, 64).orElse("16");
    public static final Param<Boolean> TOOLBAR_CAPTIONS = Param.flag("toolbar-captions", false);
    public static final Param<Boolean> TOOLBAR_BORDERS = Param.flag("toolbar-borders", false);
    public static final Param<Tips> TOOLBAR_TIPS = Param.choice("toolbar-tips", Tips.KEYS);
    static final List<Param<?>> TOOLBAR =
            List.of(TOOLBAR_SIDE, TOOLBAR_SIZE, TOOLBAR_CAPTIONS, TOOLBAR_BORDERS, TOOLBAR_TIPS);

    public static final Param<Angle> ANGLES = Param.choice("angles", Angle.RADIANS);
    public static final Param<Long> CALCULATOR_DIGITS =
            Param.number("calculator-digits", 1, 100).orElse("15");
    public static final Param<DayOfWeek> FIRST_WEEKDAY = Param.choice("first-weekday", DayOfWeek.MONDAY);
    public static final Param<Boolean> LIST_LINE_END = Param.flag("list-line-end", false);
    static final List<Param<?>> ACCESSORIES = List.of(ANGLES, CALCULATOR_DIGITS, FIRST_WEEKDAY, LIST_LINE_END);

    private InterfaceSetting() {}

    /** Makes the whole program speak the language that the settings, or else the environment, ask for. */
    public static void speak(Settings settings, Map<String, String> environment) {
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
