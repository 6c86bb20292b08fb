package stet.core.loop;

import java.util.function.Consumer;
import stet.core.command.Session;
import stet.core.screen.Screen;

/** What the mouse does to tabs. A tab's document may have been closed by the time that the editor gets to it. */
public record TabInput(JobQueue jobs) {
    public void show(Screen.Tab tab) {
        ifOpen(tab, session -> {
            session.workspace().show(tab.document());
            session.tellFeatures(feature -> feature.tabClicked(session, tab.document()));
        });
    }

    public void move(Screen.Tab tab, int index) {
        ifOpen(tab, session -> session.tellFeatures(feature -> feature.tabDragged(session, tab.document(), index)));
    }

    /**
     * Ends the drag of a tab over a pane, and gives the pane that it came from back what that showed before.
     *
     * @param line a command that first makes a new place there, or nothing
     */
    public void drop(Screen.Tab tab, int pane, String line) {
        ifOpen(
                tab,
                session -> session.workspace().pane(pane).ifPresent(target -> {
                    session.workspace().byVisit().stream()
                            .filter(other -> other != tab.document())
                            .findFirst()
                            .ifPresent(session.workspace()::show);
                    session.workspace().activate(target);
                    if (!line.isEmpty()) {
                        session.run(line);
                    }
                    session.workspace().show(tab.document());
                }));
    }

    public void close(Screen.Tab tab) {
        ifOpen(tab, session -> session.on(tab.document(), () -> session.run("close")));
    }

    private void ifOpen(Screen.Tab tab, Consumer<Session> action) {
        jobs.post(session -> {
            if (session.workspace().documents().contains(tab.document())) {
                action.accept(session);
            }
        });
    }
}
