package stet.commands.preferences;

import static stet.commands.preferences.PreferencesFeature.MESSAGES;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stet.commands.project.Project;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Param;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.settings.SettingsFile;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.rope.Change;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Where a setting's value applies: to all documents, a language, a project or one document. */
enum SettingScope {
    ALL,
    LANGUAGE,
    PROJECT,
    DOCUMENT;

    private static String language(Session session) {
        return session.languageSupport().languageOf(session, session.document());
    }

    String title(Session session) {
        return Escapes.visible(MESSAGES.get(
                "scope." + name(),
                this == LANGUAGE
                        ? language(session)
                        : this == PROJECT
                                ? Project.of(session).name()
                                : session.document().name()));
    }

    /** The values that this scope sets itself, without those that it inherits. */
    Settings own(Session session) {
        return switch (this) {
            case ALL -> session.usersSettings();
            case LANGUAGE -> session.usersSettings().ofLanguage(language(session));
            case PROJECT -> session.projectsSettings();
            case DOCUMENT -> session.document().ownSettings().get();
        };
    }

    Settings values(Session session) {
        return this == DOCUMENT ? session.settings() : session.usersSettings().and(own(session));
    }

    /** Sets a value in this scope. A null value removes the setting from the scope. */
    void put(Session session, Param<?> setting, @Nullable String value, boolean keep) {
        session.restrictedMode().checkChange(setting);
        String written =
                value == null ? null : Settings.DEFAULTS.with(setting, value).written(setting);
        if (setting == InterfaceSetting.KEYMAP
                && written != null
                && session.dialogue().isInteractive()) {
            session.setup().keymapFiles().load(written);
        }
        Settings users = session.usersSettings();
        session.document().ownSettings().drop(setting);
        switch (this) {
            case ALL -> session.setSettings(written == null ? users.without(setting) : users.with(setting, written));
            case LANGUAGE ->
                session.setSettings(
                        written == null
                                ? users.withoutForLanguage(language(session), setting)
                                : users.withForLanguage(language(session), setting, written));
            case PROJECT -> Project.of(session).store(setting, written);
            case DOCUMENT -> Optional.ofNullable(written).ifPresent(one -> session.setHere(setting, one));
        }
        SettingsFile file = session.setup().settingsFile();
        if (keep && file != null && (this == ALL || this == LANGUAGE)) {
            String section = this == ALL ? "" : language(session);
            file.store(section, setting, written);
            session.workspace()
                    .documentOn(file.path())
                    .ifPresent(document ->
                            follow(document, text -> SettingsFile.patched(text, section, setting, written)));
        }
    }

    /** Makes the same change in an open tab of the settings file. Otherwise saving that tab would undo it. */
    private static void follow(Document document, UnaryOperator<String> patch) {
        boolean modified = document.isModified();
        byte[] old = document.text().bytes(0, document.text().length());
        byte[] patched = Utf8.encode(patch.apply(Utf8.decode(old)));
        int same = Arrays.mismatch(old, patched);
        if (same >= 0) {
            document.apply(
                    Change.of(same, old.length, Text.of(Arrays.copyOfRange(patched, same, patched.length))),
                    Selection.caret(same),
                    Selection.caret(same));
        }
        if (!modified) {
            document.noteSaved();
        }
    }
}
