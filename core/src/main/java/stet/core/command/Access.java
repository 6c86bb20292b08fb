package stet.core.command;

/** How far a command reaches. Restricted mode and the routing of keys go by it. */
public enum Access {
    /** It edits or moves in a document, and nothing else. While a field or the panel has the keyboard, its key stays there. */
    TEXT,
    /** It stays within the editor, or asks {@link RestrictedMode} about each file that it touches. */
    EDITOR,
    /** It may run programs or reach any file, so restricted mode refuses it. A command that declares no access has this. */
    SYSTEM
}
