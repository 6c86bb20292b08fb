package stet.commands.explorer;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** How the file panel lists files, and how related files are found and opened. */
public final class ExplorerSetting {
    public enum FileOrder {
        NAME,
        TYPE,
        SIZE,
        TIME,
        ACCESS
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<FileOrder> FILE_ORDER =
            GROUP.add(SettingsPage.FILES, Param.choice("file-order", FileOrder.NAME), Clearance.LOOK);
    public static final Param<Boolean> FILE_ORDER_REVERSED =
            GROUP.add(SettingsPage.FILES, Param.flag("file-order-reversed", false), Clearance.LOOK);
    public static final Param<Boolean> PANEL_DETAILS =
            GROUP.add(SettingsPage.FILES, Param.flag("panel-details", false), Clearance.LOOK);
    public static final Param<Boolean> PANEL_PREVIEW =
            GROUP.add(SettingsPage.FILES, Param.flag("panel-preview", false), Clearance.LOOK);
    public static final Param<Boolean> PANEL_CLOSES =
            GROUP.add(SettingsPage.FILES, Param.flag("panel-closes", false), Clearance.LOOK);
    public static final Param<String> COMPANIONS = GROUP.add(
            SettingsPage.FILES,
            Param.text("companions").orElse("c=h cpp=hpp cpp=h cc=h cc=hh cxx=hxx m=h mm=h ml=mli html=css"),
            Clearance.TRUSTED);
    public static final Param<String> SYSTEM_FILES =
            GROUP.add(SettingsPage.FILES, Param.text("system-files").orElse(""), Clearance.TRUSTED);
    public static final Param<String> OPENER =
            GROUP.add(SettingsPage.FILES, Param.text("opener").orElse(""), Clearance.TRUSTED);

    private ExplorerSetting() {}
}
