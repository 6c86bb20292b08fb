package stet.commands.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.keys.MenuItem;
import stet.core.param.Address;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.workspace.Pane;
import stet.core.workspace.Workspace;

/** Commands that go between documents, and the order of their tabs. */
public final class TabCommands {
    /** The user has marked the document, to come back to. */
    public static final Document.Flag MARKED = new Document.Flag();

    /** Stepping through the documents passes over this one. */
    public static final Document.Flag SKIPPED = new Document.Flag();

    private enum Skipping {
        THIS,
        ALL,
        NONE
    }

    private static final int IN_MENU = 9;
    private static final Param<Long> NUMBER = Param.number("number", 1, Integer.MAX_VALUE);
    private static final Param<Boolean> PANES = Param.flag("panes", false);
    private static final Param<Boolean> WITH_SKIPPED = Param.flag("skipped", false);
    private static final Param<Skipping> WHICH = Param.choice("which", Skipping.THIS);

    public static final List<Command> ALL = List.of(
            cycling("next-document", 1),
            cycling("previous-document", -1),
            ofTabs("last-document")
                    .does((session, arguments) -> session.workspace().byVisit().stream()
                            .skip(1)
                            .findFirst()
                            .ifPresent(session.workspace()::show)),
            Command.named("show-document", Access.EDITOR).with(NUMBER).does((session, arguments) -> {
                List<Document> documents = session.workspace().documents();
                session.workspace().show(documents.get((int) Math.min(documents.size(), arguments.get(NUMBER)) - 1));
            }),
            Command.named("document-panel", Access.EDITOR)
                    .does((session, arguments) -> session.workspace().panel().show(new DocumentPanel(session))),
            shifting("move-tab-left", -1),
            shifting("move-tab-right", 1),
            Command.named("skip-document", Access.EDITOR).with(WHICH).does((session, arguments) -> {
                boolean on = arguments.get(WHICH) == Skipping.THIS
                        ? !session.document().is(SKIPPED)
                        : arguments.get(WHICH) == Skipping.ALL;
                (arguments.get(WHICH) == Skipping.THIS
                                ? List.of(session.document())
                                : session.workspace().documents())
                        .forEach(document -> document.set(SKIPPED, on));
            }),
            Command.named("mark-document", Access.EDITOR)
                    .does((session, arguments) ->
                            session.document().set(MARKED, !session.document().is(MARKED))),
            Command.named("next-marked-document", Access.EDITOR)
                    .inMenu("tabs")
                    .availableWhen(session ->
                            session.workspace().documents().stream().anyMatch(document -> document.is(MARKED)))
                    .does((session, arguments) -> step(session, 1, document -> document.is(MARKED))));

    private TabCommands() {}

    private static Command.Builder ofTabs(String name) {
        return Command.named(name, Access.EDITOR)
                .availableWhen(session -> session.workspace().documents().size() > 1);
    }

    private static Command cycling(String name, int step) {
        return Command.named(name, Access.EDITOR)
                .with(PANES, WITH_SKIPPED)
                .availableWhen(session -> session.workspace().documents().size()
                                + session.workspace().panes().size()
                        > 2)
                .does((session, arguments) -> {
                    Workspace workspace = session.workspace();
                    List<Pane> panes = workspace.tiles().panes();
                    int pane = panes.indexOf(workspace.activePane()) + step;
                    Predicate<Document> wanted = document -> arguments.get(WITH_SKIPPED) || !document.is(SKIPPED);
                    if (arguments.get(PANES) && panes.size() > 1) {
                        workspace.activate(panes.get(Math.floorMod(pane, panes.size())));
                    }
                    if (arguments.get(PANES) && pane >= 0 && pane < panes.size()) {
                        return;
                    }
                    if (session.settings().get(TabSetting.SWITCH_ORDER) == TabSetting.SwitchOrder.TABS) {
                        step(session, step, wanted);
                        return;
                    }
                    // Each visit reorders the list, so a run of presses reaches further into it.
                    List<Document> recent = workspace.byVisit().stream()
                            .filter(document -> document == session.document() || wanted.test(document))
                            .toList();
                    workspace.show(recent.get((int) Math.min(
                            recent.size() - 1,
                            step < 0 ? Long.MAX_VALUE : session.repetition().streakOf(name) + 1)));
                });
    }

    private static void step(Session session, int step, Predicate<Document> wanted) {
        List<Document> documents = session.workspace().documents();
        int from = documents.indexOf(session.document());
        IntStream.range(1, documents.size())
                .mapToObj(i -> documents.get(Math.floorMod(from + i * step, documents.size())))
                .filter(wanted)
                .findFirst()
                .ifPresent(session.workspace()::show);
    }

    private static Command shifting(String name, int step) {
        return ofTabs(name)
                .does((session, arguments) -> move(
                        session,
                        session.document(),
                        session.workspace().documents().indexOf(session.document()) + step));
    }

    /** Moving a tab by hand ends any standing order. */
    public static void move(Session session, Document document, int index) {
        if (session.settings().get(TabSetting.TAB_ORDER) != TabSetting.TabOrder.MANUAL) {
            session.run(CommandCall.of("set")
                    .with("name", TabSetting.TAB_ORDER.name())
                    .with("value", "manual"));
        }
        session.workspace().move(document, index);
    }

    private static String extensionOf(String name) {
        return name.lastIndexOf('.') <= 0 ? "" : name.substring(name.lastIndexOf('.'));
    }

    /** A long name keeps its start and its extension. */
    public static String tabName(Document document, String label, Settings settings) {
        String name = label;
        int most = settings.number(TabSetting.TAB_NAME_LENGTH);
        if (name.codePointCount(0, name.length()) > most) {
            String ending =
                    extensionOf(name).substring(0, Math.min(5, extensionOf(name).length()));
            name = name.substring(0, name.offsetByCodePoints(0, most - ending.length() - 1)) + "…" + ending;
        }
        return (document.is(SKIPPED) ? "[" + name + "]" : name) + (document.is(MARKED) ? " ★" : "");
    }

    /** Keeps the tabs in the order that the settings ask for. */
    static void sort(Session session) {
        Workspace workspace = session.workspace();
        Settings settings = session.generalSettings();
        TabSetting.TabOrder order = settings.get(TabSetting.TAB_ORDER);

        if (order == TabSetting.TabOrder.NAME || order == TabSetting.TabOrder.EXTENSION) {
            workspace.sort(Comparator.comparing(
                    document -> (order == TabSetting.TabOrder.NAME ? "" : extensionOf(document.name()) + " ")
                            + document.name(),
                    String.CASE_INSENSITIVE_ORDER));
        }
    }

    /** Lists the first documents in the Window menu. */
    static void fillMenu(Session session) {
        Workspace workspace = session.workspace();
        Settings settings = session.generalSettings();
        List<MenuItem> listed = new ArrayList<>();
        for (Document document : workspace
                .documents()
                .subList(0, Math.min(IN_MENU, workspace.documents().size()))) {
            int number = listed.size() + 1;
            listed.add(MenuItem.titled(
                    CommandCall.of("show-document").with("number", number).toString(),
                    number + " " + document.name() + (document == session.document() ? "  ✓" : ""),
                    InterfaceSetting.shown(document.path().map(Address::shown).orElse(""), settings)));
        }
        session.setup().controls().fill("documents", listed);
    }
}
