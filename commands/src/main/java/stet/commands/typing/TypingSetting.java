package stet.commands.typing;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What Tab, Enter and Backspace do. */
public final class TypingSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> TAB_ALIGNS =
            GROUP.add(SettingsPage.EDITING, Param.flag("tab-aligns", false), Clearance.EDITING);
    public static final Param<Boolean> OVERWRITE_BLANKS =
            GROUP.add(SettingsPage.EDITING, Param.flag("overwrite-blanks", false), Clearance.EDITING);
    public static final Param<Boolean> OVERWRITE_TAB_MOVES =
            GROUP.add(SettingsPage.EDITING, Param.flag("overwrite-tab-moves", false), Clearance.EDITING);
    public static final Param<Boolean> OVERWRITE_ENTER_MOVES =
            GROUP.add(SettingsPage.EDITING, Param.flag("overwrite-enter-moves", false), Clearance.EDITING);

    private TypingSetting() {}
}
