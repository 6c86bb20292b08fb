package stet.editor.viewing;

import java.util.List;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.param.Param;
import stet.editor.workspace.Pane;
import stet.editor.workspace.Tiles;
import stet.editor.workspace.Workspace;

/** Commands that choose and arrange tabs and panes. */
public final class Arranging {
    private static final Param<Long> NUMBER = Param.number("number", 1, Integer.MAX_VALUE);

    public static final List<Command> ALL = List.of(
            cycling("next-document", 1),
            cycling("previous-document", -1),
            Command.named("show-document").with(NUMBER).does((session, arguments) -> {
                List<Document> documents = session.workspace().documents();
                session.workspace().show(documents.get((int) Math.min(documents.size(), arguments.get(NUMBER)) - 1));
            }),
            shifting("move-tab-left", -1),
            shifting("move-tab-right", 1),
            splitting("split-right", true),
            splitting("split-down", false),
            Command.named("next-pane").availableWhen(Arranging::isSplit).does((session, arguments) -> {
                List<Pane> panes = session.workspace().tiles().panes();
                session.workspace()
                        .activate(panes.get((panes.indexOf(session.workspace().activePane()) + 1) % panes.size()));
            }),
            Command.named("close-pane")
                    .availableWhen(Arranging::isSplit)
                    .does((session, arguments) ->
                            session.workspace().closePane(session.workspace().activePane())),
            Command.named("close-other-panes").availableWhen(Arranging::isSplit).does((session, arguments) -> {
                for (Pane pane : session.workspace().tiles().panes()) {
                    if (pane != session.workspace().activePane()) {
                        session.workspace().closePane(pane);
                    }
                }
            }));

    private Arranging() {}

    private static boolean isSplit(Session session) {
        return session.workspace().tiles() instanceof Tiles.Split;
    }

    private static boolean hasTabs(Session session) {
        return session.workspace().documents().size() > 1;
    }

    private static Command cycling(String name, int step) {
        return Command.named(name).availableWhen(Arranging::hasTabs).does((session, arguments) -> {
            List<Document> documents = session.workspace().documents();
            session.workspace()
                    .show(documents.get(Math.floorMod(documents.indexOf(session.document()) + step, documents.size())));
        });
    }

    private static Command shifting(String name, int step) {
        return Command.named(name).availableWhen(Arranging::hasTabs).does((session, arguments) -> {
            Workspace workspace = session.workspace();
            workspace.move(session.document(), workspace.documents().indexOf(session.document()) + step);
        });
    }

    private static Command splitting(String name, boolean sideBySide) {
        return Command.named(name).does((session, arguments) -> {
            if (session.workspace().tiles().panes().size() == Workspace.MOST_PANES) {
                throw Strings.SAID.failure("split.too-many", Workspace.MOST_PANES);
            }
            session.workspace().split(sideBySide);
        });
    }
}
