package stet.editor.loop;

import java.util.function.Consumer;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.screen.Screen;

/** What the mouse does to tabs. A tab's document may have been closed by the time that the editor gets to it. */
public record TabInput(EditorLoop loop) {
    public void show(Screen.Tab tab) {
        ifOpen(tab, session -> session.workspace().show(tab.document()));
    }

    public void close(Screen.Tab tab) {
        ifOpen(tab, session -> {
            Document active = session.document();
            session.workspace().show(tab.document());
            session.run("close");
            if (session.workspace().documents().contains(active)) {
                session.workspace().show(active);
            }
        });
    }

    private void ifOpen(Screen.Tab tab, Consumer<Session> action) {
        loop.post(session -> {
            if (session.workspace().documents().contains(tab.document())) {
                action.accept(session);
            }
        });
    }
}
