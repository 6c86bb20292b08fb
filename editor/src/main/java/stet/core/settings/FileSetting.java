package stet.core.settings;

import java.util.List;
import stet.core.param.Param;
import stet.text.encoding.Encoding;
import stet.text.rope.LineEnd;

/** How files are found, opened, saved and remembered. */
public final class FileSetting {
    public enum Backup {
        OFF,
        FIRST,
        EVERY
    }

    public enum OutsideChanges {
        RELOAD,
        TELL,
        IGNORE
    }

    public enum Startup {
        RESTORE,
        EMPTY,
        OPEN
    }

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

    public enum FileOrder {
        NAME,
        TYPE,
        SIZE,
        TIME,
        ACCESS
    }

    public static final Param<Startup> STARTUP = Param.choice("startup", Startup.RESTORE);
    public static final Param<Boolean> RESTORE_WITH_FILES = Param.flag("restore-with-files", false);
    public static final Param<Boolean> KEEP_BOOKMARKS = Param.flag("keep-bookmarks", true);
    public static final Param<Boolean> KEEP_TEXT_MARKS = Param.flag("keep-text-marks", true);
    public static final Param<Boolean> KEEP_HISTORY = Param.flag("keep-history", true);
    public static final Param<Long> RECENT_FILES =
            Param.number("recent-files", 0, 1000).orElse("50");
    public static final Param<Boolean> SINGLE_INSTANCE = Param.flag("single-instance", false);
    public static final Param<LineEnd> NEW_LINE_ENDS = Param.choice("new-line-ends", LineEnd.LF);
    public static final Param<Encoding> NEW_ENCODING =
            EncodingNames.param("new-encoding").orElse("utf-8");
    public static final Param<Boolean> CONFIRM_NEW_FILE = Param.flag("confirm-new-file", false);
    public static final Param<String> DEFAULT_EXTENSIONS =
            Param.text("default-extensions").orElse("");
    public static final Param<BinaryFiles> BINARY_FILES = Param.choice("binary-files", BinaryFiles.TEXT);
    public static final Param<String> HEX_EXTENSIONS =
            Param.text("hex-extensions").orElse("com exe dll");
    public static final Param<Boolean> TRIM_ON_OPEN = Param.flag("trim-on-open", false);
    public static final Param<Boolean> EXPAND_TABS_ON_OPEN = Param.flag("expand-tabs-on-open", false);
    public static final Param<Boolean> LOCK_FILES = Param.flag("lock-files", false);
    public static final Param<OpenDialog> OPEN_DIALOG = Param.choice("open-dialog", OpenDialog.SYSTEM);
    public static final Param<DialogFolder> DIALOG_FOLDER = Param.choice("dialog-folder", DialogFolder.DOCUMENT);
    public static final Param<List<FileFilter>> FILE_FILTERS = Param.of(
                    "file-filters", Param.Kind.TEXT, FileFilter::parseAll)
            .orElse("Text|*.txt;*.md, Logs|*.log, Data|*.csv;*.tsv;*.json;*.xml");
    public static final Param<FileOrder> FILE_ORDER = Param.choice("file-order", FileOrder.NAME);
    public static final Param<Boolean> FILE_ORDER_REVERSED = Param.flag("file-order-reversed", false);
    public static final Param<Boolean> PANEL_DETAILS = Param.flag("panel-details", false);
    public static final Param<Boolean> PANEL_PREVIEW = Param.flag("panel-preview", false);
    public static final Param<Boolean> PANEL_CLOSES = Param.flag("panel-closes", false);
    public static final Param<String> COMPANIONS =
            Param.text("companions").orElse("c=h cpp=hpp cpp=h cc=h cc=hh cxx=hxx m=h mm=h ml=mli html=css");
    public static final Param<String> SYSTEM_FILES = Param.text("system-files").orElse("");
    public static final Param<String> OPENER = Param.text("opener").orElse("");
    public static final Param<Backup> BACKUP = Param.choice("backup", Backup.OFF);
    public static final Param<String> BACKUP_SUFFIX =
            Param.text("backup-suffix").orElse(".bak");
    public static final Param<String> BACKUP_FOLDER =
            Param.text("backup-folder").orElse("");
    public static final Param<Boolean> RECOVERY = Param.flag("recovery", true);
    public static final Param<Long> SNAPSHOT_LIMIT =
            Param.number("snapshot-limit", 0, 1L << 30).orElse("4096");
    public static final Param<Long> AUTOSAVE =
            Param.number("autosave", 0, 86_400).orElse("0");
    public static final Param<Long> AUTOSAVE_CHANGES =
            Param.number("autosave-changes", 0, 1_000_000).orElse("0");
    public static final Param<Boolean> SAVE_ON_BLUR = Param.flag("save-on-blur", false);
    public static final Param<Boolean> SAVE_TAKES_SELECTION = Param.flag("save-takes-selection", false);
    public static final Param<Boolean> TRIM_ON_SAVE = Param.flag("trim-on-save", false);
    public static final Param<Boolean> FINAL_LINE_END = Param.flag("final-line-end", false);
    public static final Param<Boolean> CTRL_Z_ON_SAVE = Param.flag("ctrl-z-on-save", false);
    public static final Param<OutsideChanges> OUTSIDE_CHANGES = Param.choice("outside-changes", OutsideChanges.RELOAD);

    static final List<Param<?>> ALL = List.of(
            STARTUP,
            RESTORE_WITH_FILES,
            KEEP_BOOKMARKS,
            KEEP_TEXT_MARKS,
            KEEP_HISTORY,
            RECENT_FILES,
            SINGLE_INSTANCE,
            NEW_LINE_ENDS,
            NEW_ENCODING,
            CONFIRM_NEW_FILE,
            DEFAULT_EXTENSIONS,
            BINARY_FILES,
            HEX_EXTENSIONS,
            TRIM_ON_OPEN,
            EXPAND_TABS_ON_OPEN,
            LOCK_FILES,
            OPEN_DIALOG,
            DIALOG_FOLDER,
            FILE_FILTERS,
            FILE_ORDER,
            FILE_ORDER_REVERSED,
            PANEL_DETAILS,
            PANEL_PREVIEW,
            PANEL_CLOSES,
            COMPANIONS,
            SYSTEM_FILES,
            OPENER,
            BACKUP,
            BACKUP_SUFFIX,
            BACKUP_FOLDER,
            RECOVERY,
            SNAPSHOT_LIMIT,
            AUTOSAVE,
            AUTOSAVE_CHANGES,
            SAVE_ON_BLUR,
            SAVE_TAKES_SELECTION,
            TRIM_ON_SAVE,
            FINAL_LINE_END,
            CTRL_Z_ON_SAVE,
            OUTSIDE_CHANGES);

    private FileSetting() {}
}
