package stet.commands.table;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** Which files are tables, and how their numbers are written. */
public final class TableSetting {
    public enum DecimalMark {
        AUTO,
        POINT,
        COMMA
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<DecimalMark> DECIMAL =
            GROUP.add(SettingsPage.TOOLS, Param.choice("decimal", DecimalMark.AUTO), Clearance.EDITING);
    public static final Param<String> TABLE_EXTENSIONS =
            GROUP.add(SettingsPage.TOOLS, Param.text("table-extensions").orElse("csv tsv"), Clearance.TRUSTED);

    private TableSetting() {}
}
