package stet.commands.layout;

import static stet.commands.layout.LayoutFeature.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Param;
import stet.core.prompt.Request;
import stet.core.workspace.Pane;
import stet.core.workspace.Tiles;
import stet.core.workspace.WindowModel;
import stet.core.workspace.Workspace;

/** Commands that arrange panes and windows. */
public final class PaneCommands {
    private enum Size {
        MAXIMIZED,
        MINIMIZED,
        NORMAL
    }

    private enum Stagger {
        DIAGONAL,
        DOWN,
        RIGHT
    }

    private static final int MOST_IN_A_ROW = 4;
    private static final Param<Boolean> STACKED = Param.flag("stacked", false);
    private static final Param<Long> BY = Param.number("by", -90, 90).orElse("5");
    private static final Param<Size> TO = Param.choice("to", Size.MAXIMIZED);
    private static final Param<Stagger> STAGGER = Param.choice("direction", Stagger.DIAGONAL);
    private static final Param<Boolean> EVERY = Param.flag("all", false);

    public static final List<Command> ALL = List.of(
            Command.named("split-right", Access.EDITOR)
                    .does((session, arguments) -> session.workspace().split(true)),
            Command.named("split-down", Access.EDITOR)
                    .does((session, arguments) -> session.workspace().split(false)),
            ofPanes("next-pane").does((session, arguments) -> stepPane(session.workspace(), 1)),
            ofPanes("previous-pane").does((session, arguments) -> stepPane(session.workspace(), -1)),
            ofPanes("close-pane")
                    .does((session, arguments) ->
                            session.workspace().closePane(session.workspace().activePane())),
            ofPanes("close-other-panes")
                    .does((session, arguments) -> session.workspace().closeOtherPanes()),
            ofPanes("zoom-pane")
                    .does((session, arguments) -> session.workspace()
                            .window()
                            .setZoomed(!session.workspace().window().isZoomed())),
            ofPanes("flip-split")
                    .does((session, arguments) -> changeSplit(
                            session,
                            split -> new Tiles.Split<>(
                                    split.first(), split.second(), !split.sideBySide(), split.share()))),
            ofPanes("resize-pane")
                    .with(BY)
                    .does((session, arguments) -> changeSplit(
                            session,
                            split -> said(
                                    session,
                                    split.sharing(split.share()
                                            + arguments.get(BY)
                                                    / (split.first()
                                                                    .panes()
                                                                    .contains(session.workspace()
                                                                            .activePane())
                                                            ? 100.0
                                                            : -100.0))))),
            Command.named("tile", Access.EDITOR)
                    .with(STACKED)
                    .does((session, arguments) -> tile(session, !arguments.get(STACKED))),
            Command.named("new-window", Access.EDITOR)
                    .does((session, arguments) -> session.workspace().addWindow()),
            Command.named("next-window", Access.EDITOR)
                    .availableWhen(session -> session.workspace().windows().size() > 1)
                    .does((session, arguments) -> {
                        List<WindowModel> windows = session.workspace().windows();
                        session.workspace()
                                .activate(windows.get((windows.indexOf(session.workspace()
                                                                .window())
                                                        + 1)
                                                % windows.size())
                                        .current());
                    }),
            Command.named("close-window", Access.EDITOR)
                    .availableWhen(session -> session.workspace().windows().size() > 1)
                    .does((session, arguments) ->
                            session.workspace().closeWindow(session.workspace().window())),
            Command.named("cascade", Access.EDITOR).with(STAGGER).does((session, arguments) -> {
                Workspace workspace = session.workspace();
                workspace.gather();
                for (Document document : others(session)) {
                    workspace.addWindow();
                    workspace.show(document);
                }
                session.dialogue().redraw();
                session.dialogue()
                        .request(List.of(Request.CASCADE, Request.CASCADE_DOWN, Request.CASCADE_RIGHT)
                                .get(List.of(Stagger.values()).indexOf(arguments.get(STAGGER))));
            }),
            Command.named("size-window", Access.EDITOR)
                    .with(TO, EVERY)
                    .does((session, arguments) ->
                            session.dialogue().request(resizeRequest(arguments.get(TO), arguments.get(EVERY)))));

    private PaneCommands() {}

    private static Request resizeRequest(Size size, boolean allWindows) {
        return switch (size) {
            case NORMAL -> allWindows ? Request.RESTORE_ALL : Request.RESTORE;
            case MINIMIZED -> allWindows ? Request.MINIMIZE_ALL : Request.MINIMIZE;
            case MAXIMIZED -> allWindows ? Request.MAXIMIZE_ALL : Request.MAXIMIZE;
        };
    }

    private static Command.Builder ofPanes(String name) {
        return Command.named(name, Access.EDITOR)
                .availableWhen(session -> session.workspace().tiles() instanceof Tiles.Split);
    }

    private static void stepPane(Workspace workspace, int step) {
        List<Pane> panes = workspace.tiles().panes();
        workspace.activate(panes.get(Math.floorMod(panes.indexOf(workspace.activePane()) + step, panes.size())));
    }

    private static void changeSplit(Session session, UnaryOperator<Tiles.Split<Pane>> change) {
        Tiles<Pane> active = new Tiles.One<>(session.workspace().activePane());
        session.workspace()
                .window()
                .rearrange(session.workspace()
                        .tiles()
                        .change(
                                split -> split.first().equals(active)
                                        || split.second().equals(active),
                                change));
    }

    private static Tiles.Split<Pane> said(Session session, Tiles.Split<Pane> split) {
        session.dialogue()
                .remark(MESSAGES.get(
                        "split.shares", Math.round(100 * split.share()), 100 - Math.round(100 * split.share())));
        return split;
    }

    private static List<Document> others(Session session) {
        return session.workspace().documents().stream()
                .filter(document -> document != session.document() && !document.is(TabCommands.SKIPPED))
                .limit(Workspace.MOST_PANES - 1)
                .toList();
    }

    /** Gives each document a pane, in a row or a column. If there are too many for that, they form a grid. */
    private static void tile(Session session, boolean sideBySide) {
        Workspace workspace = session.workspace();
        Pane active = workspace.activePane();
        workspace.gather();
        for (Document document : others(session)) {
            workspace.split(sideBySide);
            workspace.show(document);
        }
        List<Tiles<Pane>> panes = workspace.tiles().panes().stream()
                .sorted(Comparator.comparingInt(
                        pane -> workspace.documents().indexOf(pane.view().document())))
                .<Tiles<Pane>>map(Tiles.One::new)
                .toList();
        int inRow = panes.size() <= MOST_IN_A_ROW ? panes.size() : (int) Math.ceil(Math.sqrt(panes.size()));
        List<Tiles<Pane>> rows = new ArrayList<>();
        for (int i = 0; i < panes.size(); i += inRow) {
            rows.add(Tiles.even(panes.subList(i, Math.min(panes.size(), i + inRow)), sideBySide));
        }
        workspace.window().rearrange(Tiles.even(rows, !sideBySide));
        workspace.activate(active);
    }

    /** Moves a dragged divider. A divider is identified by the first pane after it. */
    static void dragDivider(Session session, int pane, double share) {
        session.workspace()
                .windows()
                .forEach(window -> window.rearrange(window.tiles()
                        .change(
                                split -> split.second().panes().get(0).id() == pane,
                                split -> said(session, split.sharing(share)))));
    }
}
