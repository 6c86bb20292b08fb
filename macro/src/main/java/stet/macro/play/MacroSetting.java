package stet.macro.play;

import java.util.function.Function;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** Where macros are kept, and how strictly they are checked. */
public final class MacroSetting {
    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Boolean> MACRO_CHECKS =
            GROUP.add(SettingsPage.TOOLS, Param.flag("macro-checks", true), Clearance.TRUSTED);
    public static final Param<String> MACRO_FOLDER = GROUP.add(
            SettingsPage.TOOLS,
            Param.of("macro-folder", Param.Kind.PATH, Function.identity()).orElse(""),
            Clearance.TRUSTED);

    private MacroSetting() {}
}
