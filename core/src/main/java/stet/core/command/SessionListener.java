package stet.core.command;

import stet.core.document.Document;

/** What a feature hears of a session's life. Every call is on the editor's thread. Batch mode makes only {@link #refresh}. */
public interface SessionListener {
    /** Takes fields for the status bar. */
    interface StatusLine {
        /** Adds a field. A click on it runs the command. */
        void add(String text, String command);
    }

    /** Runs before the files of the start are opened. It delays the first screen, so it is only for what that shows. */
    default void beforeStart(Session session) {}

    /** Runs once the first screen has been drawn and the files of the start are open. */
    default void started(Session session, Background background) {}

    /** Reads the user's own files again: after the first screen, after each save, and when the keymap, project or language changes. */
    default void refresh(Session session) {}

    /** Runs after each input and each piece of background work, and before a running command shows a screen. It must be quick, and must not edit. */
    default void afterJob(Session session, Background background) {}

    /** Adds a field for each state of the feature that the user should know of. */
    default void status(Session session, StatusLine line) {}

    /** A document's label in the tabs, given what the features before have made of its name. */
    default String tabLabel(Session session, Document document, String label) {
        return label;
    }

    /** The user has turned to another program. */
    default void focusLost(Session session) {}

    /** The user is leaving, and every question about unsaved work has been answered. */
    default void exiting(Session session) {}
}
