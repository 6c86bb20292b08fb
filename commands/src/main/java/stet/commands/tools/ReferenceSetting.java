package stet.commands.tools;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** Where a word is looked up. */
public final class ReferenceSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<String> REFERENCE =
            GROUP.add(SettingsPage.CODE, Param.text("reference").orElse(""), Clearance.TRUSTED);

    private ReferenceSetting() {}
}
