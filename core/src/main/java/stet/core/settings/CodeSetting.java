package stet.core.settings;

import stet.core.param.Clearance;
import stet.core.param.Param;

/** A document's language, and the guides and lists that are drawn for code. */
public final class CodeSetting {

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<String> LANGUAGE =
            GROUP.add(SettingsPage.CODE, Param.text("language").orElse("auto"), Clearance.EDITING);
    public static final Param<Boolean> HIGHLIGHTS =
            GROUP.add(SettingsPage.CODE, Param.flag("highlights", true), Clearance.LOOK);
    public static final Param<Boolean> INDENT_GUIDES =
            GROUP.add(SettingsPage.CODE, Param.flag("indent-guides", true), Clearance.LOOK);
    public static final Param<Boolean> FOLD_MARKS =
            GROUP.add(SettingsPage.CODE, Param.flag("fold-marks", true), Clearance.LOOK);

    public static final Param<Long> COMPLETE_ROWS =
            GROUP.add(SettingsPage.CODE, Param.number("complete-rows", 1, 40).orElse("8"), Clearance.EDITING);
    public static final Param<Boolean> COMPLETE_DIGITS =
            GROUP.add(SettingsPage.CODE, Param.flag("complete-digits", false), Clearance.EDITING);
    public static final Param<Boolean> COMPLETE_ABOVE =
            GROUP.add(SettingsPage.CODE, Param.flag("complete-above", false), Clearance.EDITING);

    private CodeSetting() {}
}
