package stet.commands.file;

import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingGroup;
import stet.core.settings.SettingsPage;

/** How files are opened, saved, watched and closed. */
public final class FileSetting {
    public enum BinaryFiles {
        TEXT,
        HEX,
        ASK
    }

    public enum OpenDialog {
        SYSTEM,
        PANEL
    }

    public enum DialogFolder {
        DOCUMENT,
        WORKING,
        LAST
    }

    public enum OutsideChanges {
        RELOAD,
        TELL,
        IGNORE
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<Long> RECENT_FILES =
            GROUP.add(SettingsPage.FILES, Param.number("recent-files", 0, 1000).orElse("50"), Clearance.TRUSTED);
    public static final Param<Boolean> SINGLE_INSTANCE =
            GROUP.add(SettingsPage.FILES, Param.flag("single-instance", false), Clearance.TRUSTED);
    public static final Param<Boolean> CONFIRM_NEW_FILE =
            GROUP.add(SettingsPage.FILES, Param.flag("confirm-new-file", false), Clearance.TRUSTED);
    public static final Param<String> DEFAULT_EXTENSIONS =
            GROUP.add(SettingsPage.FILES, Param.text("default-extensions").orElse(""), Clearance.TRUSTED);
    public static final Param<BinaryFiles> BINARY_FILES =
            GROUP.add(SettingsPage.FILES, Param.choice("binary-files", BinaryFiles.TEXT), Clearance.TRUSTED);
    public static final Param<String> HEX_EXTENSIONS =
            GROUP.add(SettingsPage.FILES, Param.text("hex-extensions").orElse("com exe dll"), Clearance.TRUSTED);
    public static final Param<Boolean> TRIM_ON_OPEN =
            GROUP.add(SettingsPage.FILES, Param.flag("trim-on-open", false), Clearance.TRUSTED);
    public static final Param<Boolean> EXPAND_TABS_ON_OPEN =
            GROUP.add(SettingsPage.FILES, Param.flag("expand-tabs-on-open", false), Clearance.TRUSTED);
    public static final Param<Boolean> LOCK_FILES =
            GROUP.add(SettingsPage.FILES, Param.flag("lock-files", false), Clearance.TRUSTED);
    public static final Param<OpenDialog> OPEN_DIALOG =
            GROUP.add(SettingsPage.FILES, Param.choice("open-dialog", OpenDialog.SYSTEM), Clearance.TRUSTED);
    public static final Param<DialogFolder> DIALOG_FOLDER =
            GROUP.add(SettingsPage.FILES, Param.choice("dialog-folder", DialogFolder.DOCUMENT), Clearance.TRUSTED);
    public static final Param<Long> AUTOSAVE =
            GROUP.add(SettingsPage.FILES, Param.number("autosave", 0, 86_400).orElse("0"), Clearance.TRUSTED);
    public static final Param<Long> AUTOSAVE_CHANGES = GROUP.add(
            SettingsPage.FILES, Param.number("autosave-changes", 0, 1_000_000).orElse("0"), Clearance.TRUSTED);
    public static final Param<Boolean> SAVE_ON_BLUR =
            GROUP.add(SettingsPage.FILES, Param.flag("save-on-blur", false), Clearance.TRUSTED);
    public static final Param<Boolean> SAVE_TAKES_SELECTION =
            GROUP.add(SettingsPage.FILES, Param.flag("save-takes-selection", false), Clearance.TRUSTED);
    public static final Param<Boolean> CTRL_Z_ON_SAVE =
            GROUP.add(SettingsPage.FILES, Param.flag("ctrl-z-on-save", false), Clearance.TRUSTED);
    public static final Param<OutsideChanges> OUTSIDE_CHANGES =
            GROUP.add(SettingsPage.FILES, Param.choice("outside-changes", OutsideChanges.RELOAD), Clearance.TRUSTED);
    public static final Param<Boolean> MINIMIZE_WHEN_EMPTY =
            GROUP.add(SettingsPage.GENERAL, Param.flag("minimize-when-empty", false), Clearance.TRUSTED);
    public static final Param<Boolean> DESKTOP_RECENT =
            GROUP.add(SettingsPage.GENERAL, Param.flag("desktop-recent", false), Clearance.TRUSTED);
    public static final Param<Long> CLIPBOARD_WARNING = GROUP.add(
            SettingsPage.EDITING,
            Param.number("clipboard-warning", 0, Integer.MAX_VALUE).orElse("0"),
            Clearance.PERSONAL);
    public static final Param<Boolean> UNDO_PAST_SAVE =
            GROUP.add(SettingsPage.EDITING, Param.flag("undo-past-save", true), Clearance.PERSONAL);

    private FileSetting() {}
}
