package stet.core.param;

/** Who may change a setting, besides the user in an ordinary session. */
public enum Clearance {
    /** It changes only what is shown. Any project may set it, for any file. */
    LOOK,
    /** It changes what the user's own commands do to a text, where they can see it and undo it. Any project may set it for its own files. */
    EDITING,
    /** It runs no program and touches no file, so restricted mode may change it. A project needs the user's trust. */
    PERSONAL,
    /** It might run a program, write a file or cost the user work. A project needs trust, and restricted mode refuses it. */
    TRUSTED;

    public boolean needsTrust() {
        return this == PERSONAL || this == TRUSTED;
    }
}
