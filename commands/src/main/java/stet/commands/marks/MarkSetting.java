package stet.commands.marks;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** Which marks are kept between runs. */
public final class MarkSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> KEEP_BOOKMARKS =
            GROUP.add(SettingsPage.FILES, Param.flag("keep-bookmarks", true), Clearance.TRUSTED);
    public static final Param<Boolean> KEEP_TEXT_MARKS =
            GROUP.add(SettingsPage.FILES, Param.flag("keep-text-marks", true), Clearance.TRUSTED);

    private MarkSetting() {}
}
