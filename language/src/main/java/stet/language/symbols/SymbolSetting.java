package stet.language.symbols;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** How declarations are found and shown. */
public final class SymbolSetting {
    public enum Tips {
        ALL,
        FUNCTIONS,
        OTHERS,
        OFF
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<String> CTAGS_PROGRAM =
            GROUP.add(SettingsPage.CODE, Param.text("ctags-program").orElse("ctags"), Clearance.TRUSTED);
    public static final Param<String> CTAGS_OPTIONS =
            GROUP.add(SettingsPage.CODE, Param.text("ctags-options").orElse(""), Clearance.TRUSTED);
    public static final Param<String> FUNCTION_KINDS = GROUP.add(
            SettingsPage.CODE,
            Param.text("function-kinds")
                    .orElse("function method procedure subroutine func member singletonMethod constructor generator"),
            Clearance.TRUSTED);
    public static final Param<String> INDEX_FILES =
            GROUP.add(SettingsPage.CODE, Param.text("index-files").orElse(""), Clearance.TRUSTED);
    public static final Param<Boolean> SYMBOL_PATHS =
            GROUP.add(SettingsPage.CODE, Param.flag("symbol-paths", false), Clearance.LOOK);
    public static final Param<Tips> SYMBOL_TIPS =
            GROUP.add(SettingsPage.CODE, Param.choice("symbol-tips", Tips.ALL), Clearance.TRUSTED);

    private SymbolSetting() {}
}
