package stet.commands.search;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What finding starts with, and how it shows its outcome. */
public final class SearchSetting {
    public enum ShowAt {
        NEAREST,
        TOP,
        CENTER,
        BOTTOM
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> FIND_TAKES_WORD =
            GROUP.add(SettingsPage.TOOLS, Param.flag("find-takes-word", true), Clearance.LOOK);
    public static final Param<ShowAt> SHOW_MATCH_AT =
            GROUP.add(SettingsPage.TOOLS, Param.choice("show-match-at", ShowAt.NEAREST), Clearance.LOOK);
    public static final Param<Boolean> KEEP_HIGHLIGHTS =
            GROUP.add(SettingsPage.TOOLS, Param.flag("keep-highlights", false), Clearance.LOOK);
    public static final Param<Boolean> ALERT_NO_MATCH =
            GROUP.add(SettingsPage.TOOLS, Param.flag("alert-no-match", false), Clearance.LOOK);
    public static final Param<Boolean> ALERT_WRAPPED =
            GROUP.add(SettingsPage.TOOLS, Param.flag("alert-wrapped", false), Clearance.LOOK);

    private SearchSetting() {}
}
