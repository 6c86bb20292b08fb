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
    REPAINT;

    /** Whether it arranges the windows in a staggered pile. */
    public boolean isCascade() {
        return this == CASCADE || this == CASCADE_DOWN || this == CASCADE_RIGHT;
    }

    /** Whether it changes the size of every window, and not only of the active one. */
    public boolean resizesAllWindows() {
        return this == MINIMIZE_ALL || this == MAXIMIZE_ALL || this == RESTORE_ALL;
    }
}
