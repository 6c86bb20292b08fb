package stet.core.settings;

import stet.core.param.Clearance;
import stet.core.param.Param;

/** Where the caret may go, and what the mouse and a search do with it. */
public final class CaretSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> SCROLL_PAST_END =
            GROUP.add(SettingsPage.MOVING, Param.flag("scroll-past-end", false), Clearance.EDITING);
    public static final Param<Boolean> MOUSE_WHEEL =
            GROUP.add(SettingsPage.MOVING, Param.flag("mouse-wheel", true), Clearance.EDITING);
    public static final Param<Boolean> DRAG_TEXT =
            GROUP.add(SettingsPage.MOVING, Param.flag("drag-text", true), Clearance.EDITING);
    public static final Param<String> WORD_CHARACTERS =
            GROUP.add(SettingsPage.MOVING, Param.text("word-characters").orElse("_"), Clearance.EDITING);
    public static final Param<Boolean> FREE_CARET =
            GROUP.add(SettingsPage.MOVING, Param.flag("free-caret", false), Clearance.EDITING);
    public static final Param<Boolean> COLUMN_MODE =
            GROUP.add(SettingsPage.MOVING, Param.flag("column-mode", false), Clearance.EDITING);
    public static final Param<Boolean> WRAP_SEARCH =
            GROUP.add(SettingsPage.MOVING, Param.flag("wrap-search", true), Clearance.EDITING);

    private CaretSetting() {}
}
