package stet.core.screen;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;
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
        List<PanelModel.Item> items,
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
        return panel.model().map(model -> {
            List<PanelModel.Item> items = panel.items();
            Set<String> chosen =
                    panel.chosen().stream().map(PanelModel.Item::key).collect(Collectors.toSet());
            String summary = model.summary(items)
                    + (chosen.size() > 1 ? ", " + MESSAGES.get("status.selected", Messages.number(chosen.size())) : "");
            return new PanelView(
                    model.name(),
                    model.title(),
                    model.headings(),
                    items,
                    panel.cursor(),
                    chosen,
                    Escapes.visible(panel.filter()),
                    summary,
                    items.isEmpty() ? List.of() : model.preview(items.get(panel.cursor())),
                    panel.isFocused(),
                    model.isResults(),
                    model.isGrid(),
                    model.action());
        });
    }
}
