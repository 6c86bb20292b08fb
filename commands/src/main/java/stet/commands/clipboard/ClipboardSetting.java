package stet.commands.clipboard;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** What copying and pasting do to the selection and the caret. */
public final class ClipboardSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> COPY_LINE =
            GROUP.add(SettingsPage.EDITING, Param.flag("copy-line", true), Clearance.EDITING);
    public static final Param<Boolean> COPY_DESELECTS =
            GROUP.add(SettingsPage.EDITING, Param.flag("copy-deselects", false), Clearance.EDITING);
    public static final Param<Boolean> PASTE_MOVES_CARET =
            GROUP.add(SettingsPage.EDITING, Param.flag("paste-moves-caret", true), Clearance.EDITING);

    private ClipboardSetting() {}
}
