package stet.commands.help;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** The settings of the help. */
public final class HelpSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> TIP_AT_START =
            GROUP.add(SettingsPage.GENERAL, Param.flag("tip-at-start", false), Clearance.LOOK);

    private HelpSetting() {}
}
