package stet.core.prompt;

/** Something that a command asks a front end to do. */
public enum Request {
    MENU_BAR,
    CONTEXT_MENU,
    SUSPEND,
    MINIMIZE,
    RAISE,
    MAXIMIZE,
    RESTORE,
    MINIMIZE_ALL,
    MAXIMIZE_ALL,
    RESTORE_ALL,
    CASCADE,
    CASCADE_DOWN,
    CASCADE_RIGHT,
    BEEP,
    REPAINT
}
