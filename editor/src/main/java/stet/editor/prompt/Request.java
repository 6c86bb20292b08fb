package stet.editor.prompt;

/** Something that a command asks a front end to do. */
public enum Request {
    MENU_BAR,
    CONTEXT_MENU,
    SUSPEND,
    MINIMIZE,
    RAISE
}
