package stet.commands.appearance;

import static stet.commands.appearance.AppearanceFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import stet.commands.palette.PaletteCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.keys.Controls;
import stet.core.keys.MenuItem;
import stet.core.lists.UserList;
import stet.core.lists.UserListPanel;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.state.StateStore;
import stet.core.workspace.Panel;
import stet.core.workspace.TablePanel;

/** Commands that put any command line on the toolbar or in a menu. */
public final class ToolbarCommands {
    private static final List<String> SPACERS = List.of("divider", "gap", "half-gap", "break");
    private static final List<String> MENUS = List.of(
            "file", "edit", "search", "block", "text", "data", "code", "tools", "marks", "view", "window", "help");
    private static final Param<String> COMMAND = Param.text("command").optional();
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<String> ICON = Param.suggesting(
                    "icon",
                    List.of(
                            "play",
                            "star-full",
                            "gear",
                            "bug",
                            "rocket",
                            "tools",
                            "bookmark",
                            "check",
                            "beaker",
                            "terminal",
                            "symbol-keyword"),
                    Function.identity())
            .optional();
    private static final Param<String> SPACER = Param.word("spacer", SPACERS).orElse("divider");
    private static final Param<String> MENU = Param.word("menu", MENUS).orElse("tools");
    private static final Param<Long> BY = Param.number("by", -1000, 1000).orElse("1");
    private static final Param<Boolean> PREVIOUS = Param.flag("previous", false);

    private static final Command ADD = Command.named("add-button")
            .with(COMMAND, NAME, ICON)
            .does((session, arguments) -> entryFor(session, "button", arguments)
                    .ifPresent(entry -> change(session, (all, at) -> all.add(at + 1, entry))));

    public static final List<Command> ALL = List.of(
            Command.named("toolbar-panel")
                    .does((session, arguments) -> session.workspace().panel().show(new Buttons(session))),
            ADD,
            Command.named("add-spacer")
                    .with(SPACER)
                    .asksWhenBare()
                    .does((session, arguments) -> change(
                            session,
                            (all, at) ->
                                    all.add(at + 1, StateStore.Entry.of("button", "icon", arguments.get(SPACER))))),
            Command.named("move-button")
                    .with(BY)
                    .does((session, arguments) -> change(session, (all, at) -> {
                        int to = (int) Math.max(0, Math.min(all.size() - 1, at + arguments.get(BY)));
                        all.add(to, all.remove(at.intValue()));
                        session.workspace().panel().moveTo(to, false);
                    })),
            Command.named("reset-toolbar")
                    .with(PREVIOUS)
                    .does((session, arguments) -> write(
                            session,
                            arguments.get(PREVIOUS) ? session.part(Earlier.class, Earlier::new).buttons : List.of())),
            Command.named("add-to-menu")
                    .with(COMMAND, NAME, MENU)
                    .asksWhenBare()
                    .does((session, arguments) -> entryFor(session, "entry", arguments)
                            .ifPresent(entry -> {
                                String name = entry.values().getOrDefault("name", entry.text("command"));
                                entries(session)
                                        .put(
                                                name,
                                                entry.with("name", name)
                                                        .with("menu", arguments.get(MENU))
                                                        .values());
                            })),
            Command.named("menu-panel")
                    .inMenu("toolbar-menus")
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(new UserListPanel(
                                    entries(session),
                                    session.names().get("menu-panel"),
                                    List.of("name", "menu", "command"),
                                    MESSAGES,
                                    entry -> session.run(entry.text("command"))))));

    /** The toolbar as it was before it was first changed in this run. */
    private static final class Earlier {
        final List<StateStore.Entry> buttons;

        Earlier(Session session) {
            buttons = toolbar(session).entries();
        }
    }

    private ToolbarCommands() {}

    private static UserList toolbar(Session session) {
        return UserList.of(session, "toolbar", "button");
    }

    private static UserList entries(Session session) {
        return UserList.of(session, "menus", "entry");
    }

    public static void refresh(Session session) {
        Controls controls = session.setup().controls();
        controls.fill(
                "toolbar",
                toolbar(session).entries().stream()
                        .map(entry -> itemFor(session, entry))
                        .toList());
        for (String menu : MENUS) {
            controls.fill(
                    "in-" + menu,
                    entries(session).entries().stream()
                            .filter(entry -> entry.text("menu").equals(menu))
                            .map(entry -> itemFor(session, entry))
                            .toList());
        }
    }

    /**
     * The button or menu entry for a stored entry. One with no name takes the label of its command's menu entry, or the
     * command's title.
     */
    private static MenuItem itemFor(Session session, StateStore.Entry entry) {
        String line = entry.text("command");
        Controls controls = session.setup().controls();
        return (line.isEmpty()
                        ? MenuItem.SEPARATOR
                        : !entry.text("name").isEmpty()
                                ? MenuItem.titled(line, entry.text("name"), line)
                                : controls.commandsOf(controls.menu("bar")).stream()
                                        .filter(item -> item.line().equals(line))
                                        .findFirst()
                                        .orElseGet(() -> MenuItem.titled(line, line, line)))
                .withIcon(entry.text("icon"));
    }

    private static Optional<StateStore.Entry> entryFor(Session session, String kind, Arguments arguments) {
        Optional<String> line =
                arguments.find(COMMAND).or(() -> session.dialogue().ask(PaletteCommands.palette(session)));
        line.ifPresent(session.setup().registry()::parse);
        return line.map(
                one -> new StateStore.Entry(kind, arguments.with(COMMAND, one).written()));
    }

    private static List<StateStore.Entry> buttons(Session session) {
        List<StateStore.Entry> own = toolbar(session).entries();
        return !own.isEmpty()
                ? own
                : session.setup().controls().toolbar().stream()
                        .map(item -> item.isSeparator()
                                ? StateStore.Entry.of("button", "icon", "divider")
                                : StateStore.Entry.of("button", "command", item.line()))
                        .toList();
    }

    /** Changes the list of buttons, given the index of the one that is chosen in the panel, or else of the last. */
    private static void change(Session session, BiConsumer<List<StateStore.Entry>, Integer> change) {
        List<StateStore.Entry> all = new ArrayList<>(buttons(session));
        Panel panel = session.workspace().panel();
        change.accept(
                all,
                panel.model().orElse(null) instanceof Buttons shown
                        ? shown.thingsOf(panel.chosen()).stream()
                                .mapToInt(Buttons.Row::index)
                                .findFirst()
                                .orElse(all.size() - 1)
                        : all.size() - 1);
        write(session, all);
    }

    private static void write(Session session, List<StateStore.Entry> all) {
        session.part(Earlier.class, Earlier::new);
        toolbar(session).write(all);
    }

    private static final class Buttons extends TablePanel<Buttons.Row> {
        record Row(int index, StateStore.Entry entry) {}

        private final Session session;

        Buttons(Session session) {
            super("toolbar-panel", List.of(MESSAGES.get("heading.name"), MESSAGES.get("heading.command")));
            this.session = session;
        }

        @Override
        public String title() {
            return session.names().get("toolbar-panel");
        }

        @Override
        protected List<Row> things() {
            List<StateStore.Entry> all = buttons(session);
            return IntStream.range(0, all.size())
                    .mapToObj(i -> new Row(i, all.get(i)))
                    .toList();
        }

        @Override
        protected List<String> cells(Row row) {
            MenuItem item = itemFor(session, row.entry());
            return List.of(
                    item.isSeparator()
                            ? "— " + item.icon()
                            : session.setup().controls().label(item),
                    item.line());
        }

        /** Shift with Up or Down moves a button. */
        @Override
        public boolean takes(String key) {
            boolean moves = key.equals("UP+") || key.equals("DOWN+");
            if (moves) {
                session.run(CommandCall.of("move-button").with("by", key.equals("UP+") ? -1 : 1));
            }
            return moves;
        }

        @Override
        public String summary(List<Item> all) {
            return MESSAGES.get("toolbar.summary");
        }

        @Override
        protected void take(Row row) {
            session.ask(ADD, new Arguments(row.entry().values()))
                    .flatMap(edited -> entryFor(session, "button", edited))
                    .ifPresent(entry -> change(session, (all, at) -> all.set(row.index(), entry)));
        }

        @Override
        protected void drop(List<Row> rows) {
            write(
                    session,
                    things().stream()
                            .filter(row -> !rows.contains(row))
                            .map(Row::entry)
                            .toList());
        }
    }
}
