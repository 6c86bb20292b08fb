package stet.commands.project;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What a start brings back. */
public final class StartSetting {
    public enum Startup {
        RESTORE,
        EMPTY,
        OPEN
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Startup> STARTUP =
            GROUP.add(SettingsPage.FILES, Param.choice("startup", Startup.RESTORE), Clearance.TRUSTED);
    public static final Param<Boolean> RESTORE_WITH_FILES =
            GROUP.add(SettingsPage.FILES, Param.flag("restore-with-files", false), Clearance.TRUSTED);
    public static final Param<Boolean> KEEP_HISTORY =
            GROUP.add(SettingsPage.FILES, Param.flag("keep-history", true), Clearance.TRUSTED);
    public static final Param<String> DEFAULT_PROJECT =
            GROUP.add(SettingsPage.GENERAL, Param.text("default-project").orElse(""), Clearance.TRUSTED);
    public static final Param<Boolean> BEEP_AT_START_AND_END =
            GROUP.add(SettingsPage.GENERAL, Param.flag("beep-at-start-and-end", false), Clearance.TRUSTED);

    private StartSetting() {}
}
