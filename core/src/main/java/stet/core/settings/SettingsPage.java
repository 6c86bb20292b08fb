package stet.core.settings;

/**
 * A page of the settings dialog. Any feature may put settings on it.
 *
 * @param name its title is the string {@code page.NAME}
 * @param rank pages are shown in this order
 */
public record SettingsPage(String name, int rank) {
    public static final SettingsPage DISPLAY = new SettingsPage("display", 10);
    public static final SettingsPage CARET = new SettingsPage("caret", 20);
    public static final SettingsPage MOVING = new SettingsPage("moving", 30);
    public static final SettingsPage EDITING = new SettingsPage("editing", 40);
    public static final SettingsPage TOOLS = new SettingsPage("tools", 50);
    public static final SettingsPage CODE = new SettingsPage("code", 60);
    public static final SettingsPage FILES = new SettingsPage("files", 70);
    public static final SettingsPage GENERAL = new SettingsPage("general", 100);
    public static final SettingsPage TOOLBAR = new SettingsPage("toolbar", 110);
}
