package stet.core.settings;

import java.util.List;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;

/** How new files are encoded, what a save does, and how unsaved work is protected. */
public final class StorageSetting {
    public enum Backup {
        OFF,
        FIRST,
        EVERY
    }

    public static final SettingGroup GROUP = new SettingGroup();

    public static final Param<LineEnd> NEW_LINE_ENDS =
            GROUP.add(SettingsPage.FILES, Param.choice("new-line-ends", LineEnd.LF), Clearance.TRUSTED);
    public static final Param<Encoding> NEW_ENCODING =
            GROUP.add(SettingsPage.FILES, EncodingNames.param("new-encoding").orElse("utf-8"), Clearance.TRUSTED);
    public static final Param<List<FileFilter>> FILE_FILTERS = GROUP.add(
            SettingsPage.FILES,
            Param.of("file-filters", Param.Kind.TEXT, FileFilter::parseAll)
                    .orElse("Text|*.txt;*.md, Logs|*.log, Data|*.csv;*.tsv;*.json;*.xml"),
            Clearance.LOOK);
    public static final Param<Backup> BACKUP =
            GROUP.add(SettingsPage.FILES, Param.choice("backup", Backup.OFF), Clearance.TRUSTED);
    public static final Param<String> BACKUP_SUFFIX =
            GROUP.add(SettingsPage.FILES, Param.text("backup-suffix").orElse(".bak"), Clearance.TRUSTED);
    public static final Param<String> BACKUP_FOLDER =
            GROUP.add(SettingsPage.FILES, Param.text("backup-folder").orElse(""), Clearance.TRUSTED);
    public static final Param<Boolean> RECOVERY =
            GROUP.add(SettingsPage.FILES, Param.flag("recovery", true), Clearance.TRUSTED);
    public static final Param<Long> SNAPSHOT_LIMIT = GROUP.add(
            SettingsPage.FILES, Param.number("snapshot-limit", 0, 1L << 30).orElse("4096"), Clearance.TRUSTED);
    public static final Param<Boolean> TRIM_ON_SAVE =
            GROUP.add(SettingsPage.FILES, Param.flag("trim-on-save", false), Clearance.TRUSTED);
    public static final Param<Boolean> FINAL_LINE_END =
            GROUP.add(SettingsPage.FILES, Param.flag("final-line-end", false), Clearance.TRUSTED);

    private StorageSetting() {}

    /** The format of a new document that has no file yet. */
    public static FileFormat formatOfNew(Settings settings) {
        Encoding encoding = settings.get(NEW_ENCODING);
        return FileFormat.of(Text.EMPTY, encoding, null)
                .withEncoding(encoding, encoding.unit() > 1)
                .withLineEnd(settings.get(NEW_LINE_ENDS), false);
    }
}
