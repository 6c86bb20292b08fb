package stet.editor.screen;

import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stet.editor.workspace.Listing;
import stet.editor.workspace.Panel;
import stet.text.column.Escapes;
import stet.text.message.Messages;

/**
 * The panel beside the text. All its strings are safe to show.
 *
 * @param name names its context menu
 * @param chosen the keys of the items that a command would act on
 */
public record PanelView(
        String name,
        String title,
        List<String> headings,
        List<Listing.Item> items,
        int cursor,
        Set<String> chosen,
        String filter,
        String summary,
        List<String> preview,
        boolean focused,
        boolean below,
        boolean grid,
        String action) {
    public static Optional<PanelView> of(Panel panel) {
        return panel.listing().map(listing -> {
            List<Listing.Item> items = panel.items();
            Set<String> chosen = panel.chosen().stream().map(Listing.Item::key).collect(Collectors.toSet());
            String summary = listing.summary(items)
                    + (chosen.size() > 1 ? ", " + SAID.get("status.selected", Messages.number(chosen.size())) : "");
            return new PanelView(
                    listing.name(),
                    listing.title(),
                    listing.headings(),
                    items,
                    panel.cursor(),
                    chosen,
                    Escapes.visible(panel.filter()),
                    summary,
                    items.isEmpty() ? List.of() : listing.preview(items.get(panel.cursor())),
                    panel.isFocused(),
                    listing.isResults(),
                    listing.isGrid(),
                    listing.action());
        });
    }
}
