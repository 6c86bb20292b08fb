package stet.core.command;

import java.util.List;
import java.util.Optional;

/** What a module adds to the editor. */
public interface Feature {
    List<Registry.Subject> subjects();

    default Optional<Servers> servers() {
        return Optional.empty();
    }

    default Optional<LanguageSupport> languageSupport() {
        return Optional.empty();
    }

    /** Runs once a person's first screen has been drawn, and again whenever a file has been saved. */
    default void refresh(Session session) {}

    /** Runs once in a window or terminal, when the files of the start are open. */
    default void atStart(Session session) {}
}
