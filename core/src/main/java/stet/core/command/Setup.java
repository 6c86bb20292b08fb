package stet.core.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import stet.core.Strings;
import stet.core.journal.Journals;
import stet.core.keys.Controls;
import stet.core.keys.Keymap;
import stet.core.keys.KeymapFiles;
import stet.core.settings.SettingsFile;
import stet.core.state.StateStore;
import stet.text.file.Storage;

/**
 * What stays the same throughout a session.
 *
 * @param settingsFile where changed settings are kept; null in batch mode, which keeps and reads none
 * @param journals where unsaved edits are kept; null where they are not
 * @param memory the store of what Stet remembers between runs
 * @param config in batch mode, the folder of the accounts and macros that a script may name
 */
public record Setup(
        Registry registry,
        Controls controls,
        Storage storage,
        @Nullable SettingsFile settingsFile,
        @Nullable Journals journals,
        StateStore memory,
        @Nullable Path config) {
    public Setup(
            Registry registry,
            Keymap keymap,
            Storage storage,
            @Nullable SettingsFile settingsFile,
            @Nullable Journals journals,
            StateStore memory,
            Path config) {
        this(registry, registry.controls(keymap), storage, settingsFile, journals, memory, config);
    }

    public Setup(
            Registry registry,
            Keymap keymap,
            Storage storage,
            @Nullable SettingsFile settingsFile,
            @Nullable Journals journals,
            StateStore memory) {
        this(registry, registry.controls(keymap), storage, settingsFile, journals, memory, null);
    }

    public Keymap keymap() {
        return controls.keymap();
    }

    /**
     * The store of the user's own lists, such as tools and templates, in the folder of the settings. Batch mode has
     * none.
     */
    public StateStore lists() {
        return new StateStore(settingsFile == null ? null : settingsFile.path().getParent(), storage);
    }

    /** A folder of the user's beside the settings. */
    public Path folder(String name) {
        if (settingsFile == null) {
            throw Strings.MESSAGES.failure("settings.not-in-batch");
        }
        return settingsFile.path().resolveSibling(name);
    }

    public KeymapFiles keymapFiles() {
        return new KeymapFiles(settingsFile == null ? null : folder("keymaps"), keymap().platform());
    }
}
