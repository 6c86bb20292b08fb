package stet.commands.insert;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What the commands that insert symbols and images offer. */
public final class InsertSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<String> SYMBOLS =
            GROUP.add(SettingsPage.EDITING, Param.text("symbols").orElse("äöüßÄÖÜ€"), Clearance.PERSONAL);
    public static final Param<String> IMAGE_TAG = GROUP.add(
            SettingsPage.EDITING,
            Param.text("image-tag").orElse("<img src=\"%1\" width=\"%2\" height=\"%3\" alt=\"\">"),
            Clearance.PERSONAL);

    private InsertSetting() {}
}
