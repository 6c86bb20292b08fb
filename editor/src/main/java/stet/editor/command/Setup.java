package stet.editor.command;

import org.jspecify.annotations.Nullable;
import stet.editor.journal.Journals;
import stet.editor.keys.Keymap;
import stet.editor.settings.RecentFiles;
import stet.editor.settings.SettingsFile;
import stet.text.file.Storage;

/**
 * What stays the same throughout a session.
 *
 * @param settingsFile where changed settings are kept; null in batch mode, which keeps and reads none
 * @param journals where unsaved edits are kept; null where they are not
 * @param recent where closed files are listed; null where they are not
 */
public record Setup(
        Registry registry,
        Keymap keymap,
        Storage storage,
        @Nullable SettingsFile settingsFile,
        @Nullable Journals journals,
        @Nullable RecentFiles recent) {}
