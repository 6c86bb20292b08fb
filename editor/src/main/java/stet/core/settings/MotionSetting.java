package stet.core.settings;

import java.util.List;
import stet.core.param.Param;

/** How the caret moves and the view scrolls. */
public final class MotionSetting {
    public static final Param<Boolean> SCROLL_PAST_END = Param.flag("scroll-past-end", false);
    public static final Param<Boolean> SCROLL_MOVES_CARET = Param.flag("scroll-moves-caret", false);
    public static final Param<Long> SCROLL_COLUMNS =
            Param.number("scroll-columns", 1, 1000).orElse("8");
    public static final Param<Long> SCROLL_LINES =
            Param.number("scroll-lines", 1, 100).orElse("1");
    public static final Param<Long> AUTO_SCROLL_PAUSE =
            Param.number("auto-scroll-pause", 10, 60_000).orElse("150");
    public static final Param<Boolean> AUTO_SCROLL_STOPS = Param.flag("auto-scroll-stops", false);
    public static final Param<Boolean> MOUSE_WHEEL = Param.flag("mouse-wheel", true);
    public static final Param<Boolean> DRAG_TEXT = Param.flag("drag-text", true);
    public static final Param<Boolean> REPEATED_HOME = Param.flag("repeated-home", false);
    public static final Param<Boolean> REPEATED_END = Param.flag("repeated-end", false);
    public static final Param<String> WORD_CHARACTERS =
            Param.text("word-characters").orElse("_");
    public static final Param<Boolean> LEFT_WRAPS = Param.flag("left-wraps", true);
    public static final Param<Boolean> FREE_CARET = Param.flag("free-caret", false);
    public static final Param<Boolean> COLUMN_MODE = Param.flag("column-mode", false);
    public static final Param<Boolean> WRAP_SEARCH = Param.flag("wrap-search", true);

    static final List<Param<?>> ALL = List.of(
            SCROLL_PAST_END,
            SCROLL_MOVES_CARET,
            SCROLL_COLUMNS,
            SCROLL_LINES,
            AUTO_SCROLL_PAUSE,
            AUTO_SCROLL_STOPS,
            MOUSE_WHEEL,
            DRAG_TEXT,
            REPEATED_HOME,
            REPEATED_END,
            WORD_CHARACTERS,
            LEFT_WRAPS,
            FREE_CARET,
            COLUMN_MODE,
            WRAP_SEARCH);

    private MotionSetting() {}
}
