package stet.core.command;

/** What a command is able to touch. Restricted mode and the routing of keys both depend on it. */
public enum Access {
    /**
     * The command only edits or moves in a document. While a text field or the panel has the keyboard, the command's
     * key goes to that field or panel instead.
     */
    TEXT,
    /** It stays within the editor, or asks {@link RestrictedMode} about each file that it touches. */
    EDITOR,
    /** It may run programs or reach any file, so restricted mode refuses it. A command that declares no access has this. */
    SYSTEM
}
