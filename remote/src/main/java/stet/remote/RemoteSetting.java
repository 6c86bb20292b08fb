package stet.remote;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** How servers are reached and their folders listed. */
public final class RemoteSetting {
    private static final SettingsPage PAGE = new SettingsPage("remote", 80);
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Long> TIMEOUT =
            GROUP.add(PAGE, Param.number("remote-timeout", 1, 3600).orElse("30"), Clearance.TRUSTED);
    public static final Param<Long> KEEP_ALIVE =
            GROUP.add(PAGE, Param.number("remote-keep-alive", 0, 3600).orElse("60"), Clearance.TRUSTED);
    public static final Param<Boolean> FOLDERS = GROUP.add(PAGE, Param.flag("remote-folders", true), Clearance.TRUSTED);
    public static final Param<Boolean> FOLDERS_FIRST =
            GROUP.add(PAGE, Param.flag("remote-folders-first", true), Clearance.TRUSTED);
    public static final Param<Boolean> HIDDEN = GROUP.add(PAGE, Param.flag("remote-hidden", true), Clearance.TRUSTED);
    public static final Param<String> SSH_FOLDER =
            GROUP.add(PAGE, Param.text("ssh-folder").orElse("~/.ssh"), Clearance.TRUSTED);
    public static final Param<String> CERTIFICATES =
            GROUP.add(PAGE, Param.text("ftps-certificates").orElse(""), Clearance.TRUSTED);
    public static final Param<String> KEYCHAIN =
            GROUP.add(PAGE, Param.text("keychain-program").orElse(""), Clearance.TRUSTED);

    private RemoteSetting() {}
}
