package stet.core.screen;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stet.core.document.Document;
import stet.core.prompt.Prompt;
import stet.core.render.PaneFrame;
import stet.core.settings.Settings;
import stet.core.workspace.Placement;
import stet.core.workspace.Tiles;

/**
 * All that there is to draw. The editor's thread makes one after each input, and a front end reads it on its own.
 *
 * @param served how many inputs had been carried out
 * @param unavailable the names of the commands that have nothing to do
 * @param ended whether the user has left, so this is the last screen
 */
public record Screen(
        long served,
        List<Tab> tabs,
        int activeTab,
        Tiles<PaneView> tiles,
        List<StatusField> status,
        @Nullable Notice notice,
        FindView find,
        @Nullable PanelView panel,
        @Nullable Prompt<?> prompt,
        Settings settings,
        Set<String> unavailable,
        boolean overwriting,
        boolean ended,
        List<WindowView> windows,
        int window) {
    /** {@code hasPanel} is whether the panel was opened in it. */
    public record WindowView(int id, Tiles<PaneView> tiles, Placement placement, boolean hasPanel) {}

    /** This screen for one of its windows. Only the active one has prompts, messages and the find bar. */
    public Screen in(WindowView view) {
        boolean active = view.id() == window;
        int tab = activeTab;
        for (PaneView pane : view.tiles().panes()) {
            tab = pane.active() ? pane.tab() : tab;
        }
        return new Screen(
                served,
                tabs,
                tab,
                view.tiles(),
                active ? status : List.of(),
                active ? notice : null,
                active ? find : find.closed(),
                view.hasPanel() ? panel : null,
                active ? prompt : null,
                settings,
                unavailable,
                overwriting,
                ended,
                windows,
                window);
    }

    /** This screen after more inputs, for when no new one could be made. */
    public Screen again(long nowServed, @Nullable Notice said, @Nullable Prompt<?> asked, boolean hasEnded) {
        return new Screen(
                nowServed,
                tabs,
                activeTab,
                tiles,
                status,
                said,
                find,
                panel,
                asked,
                settings,
                unavailable,
                overwriting,
                hasEnded,
                windows,
                window);
    }

    /** {@code name} and {@code location} are safe to show. {@code document} is only for handing back to the editor. */
    public record Tab(Document document, String name, String location, boolean modified) {
        /** The name, marked if there are unsaved changes. */
        public String label() {
            return modified ? "*" + name : name;
        }
    }

    /** {@code tab} is the index of the document that the pane shows. */
    public record PaneView(int id, boolean active, int tab, PaneFrame frame, String modeLine) {}

    /** Something said, as one line that is safe to show. */
    public record Notice(String text, boolean error) {}

    /** The prompt, if it is one that a front end draws and answers. */
    public @Nullable Prompt<?> drawnPrompt() {
        return prompt instanceof Prompt.Keystroke ? null : prompt;
    }

    public boolean isInPanel() {
        return panel != null && panel.focused();
    }

    public Tab tab() {
        return tabs.get(activeTab);
    }
}
