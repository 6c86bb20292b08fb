package stet.commands.motion;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** How keys move the caret and scroll the view. */
public final class MotionSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> SCROLL_MOVES_CARET =
            GROUP.add(SettingsPage.MOVING, Param.flag("scroll-moves-caret", false), Clearance.EDITING);
    public static final Param<Long> SCROLL_COLUMNS = GROUP.add(
            SettingsPage.MOVING, Param.number("scroll-columns", 1, 1000).orElse("8"), Clearance.EDITING);
    public static final Param<Long> SCROLL_LINES =
            GROUP.add(SettingsPage.MOVING, Param.number("scroll-lines", 1, 100).orElse("1"), Clearance.EDITING);
    public static final Param<Long> AUTO_SCROLL_PAUSE = GROUP.add(
            SettingsPage.MOVING, Param.number("auto-scroll-pause", 10, 60_000).orElse("150"), Clearance.EDITING);
    public static final Param<Boolean> AUTO_SCROLL_STOPS =
            GROUP.add(SettingsPage.MOVING, Param.flag("auto-scroll-stops", false), Clearance.EDITING);
    public static final Param<Boolean> REPEATED_HOME =
            GROUP.add(SettingsPage.MOVING, Param.flag("repeated-home", false), Clearance.EDITING);
    public static final Param<Boolean> REPEATED_END =
            GROUP.add(SettingsPage.MOVING, Param.flag("repeated-end", false), Clearance.EDITING);
    public static final Param<Boolean> LEFT_WRAPS =
            GROUP.add(SettingsPage.MOVING, Param.flag("left-wraps", true), Clearance.EDITING);

    private MotionSetting() {}
}
