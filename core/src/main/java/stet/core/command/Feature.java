package stet.core.command;

import java.util.List;
import java.util.Optional;
import stet.core.document.DerivedState;
import stet.core.document.Document;
import stet.core.keys.MenuFiles;
import stet.core.settings.SettingGroup;

/**
 * One subject of the editor: its commands, settings, strings, menu entries and reactions. It holds no state itself; that
 * goes in {@link Session#part} or {@link Document#part}.
 *
 * <p>Three files lie in the package of its class: {@code names.properties} has the titles and help of its commands,
 * settings and menus, {@code messages.properties} what it says, and {@code menus.txt} its {@linkplain MenuFiles menu entries}.
 */
public interface Feature extends SessionListener, DocumentListener, InputListener {
    /** Its title in the reference is the string {@code subject.NAME}. */
    String name();

    /** Its commands, as its classes list them. This is asked once, and only when they are needed, since each takes 0.2 ms to load. */
    List<List<Command>> commands(Registry registry);

    default List<SettingGroup> settings() {
        return List.of();
    }

    /** The formats, such as encryption, that it lets the document store read and write. */
    default List<Container> containers() {
        return List.of();
    }

    /** A mode in which it shows some views. */
    default Optional<ViewMode> viewMode() {
        return Optional.empty();
    }

    /** What it has computed from the texts in sight, for the loop to keep up to date. */
    default List<DerivedState> derivedStates(Session session) {
        return List.of();
    }

    /** How it lets the document store reach remote files. */
    default Optional<Servers> servers() {
        return Optional.empty();
    }

    default Optional<LanguageSupport> languageSupport() {
        return Optional.empty();
    }
}
