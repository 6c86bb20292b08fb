package stet.core.loop;

import java.util.function.Consumer;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;

/** What the mouse does in the panel. */
public record PanelInput(JobQueue jobs) {
    /** Chooses an entry, and shows or hides what a folder holds. With {@code toggle} or {@code extend} it joins those chosen. */
    public void press(int index, int column, boolean toggle, boolean extend) {
        inPanel(panel -> {
            panel.model().ifPresent(model -> model.pointAt(index, column));
            if (toggle) {
                panel.toggle(index);
                return;
            }
            panel.moveTo(index, extend);
            if (!extend) {
                panel.chosen()
                        .forEach(item ->
                                panel.model().orElseThrow().unfold(item, item.look() == PanelModel.Look.CLOSED_FOLDER));
            }
        });
    }

    /** Prepares for a context menu on an entry. */
    public void aim(int index) {
        inPanel(panel -> {
            if (index >= 0
                    && index < panel.items().size()
                    && !panel.chosen().contains(panel.items().get(index))) {
                panel.moveTo(index, false);
            }
            panel.aim();
        });
    }

    private void inPanel(Consumer<Panel> action) {
        jobs.post(session -> {
            session.workspace().panel().setFocused(true);
            action.accept(session.workspace().panel());
        });
    }
}
