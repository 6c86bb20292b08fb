package stet.editor.customizing;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.command.Shelf;
import stet.editor.command.ShelfListing;
import stet.editor.keys.Controls;
import stet.editor.keys.MenuItem;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.Memory;
import stet.editor.viewing.Discovering;
import stet.editor.workspace.Panel;
import stet.editor.workspace.Roster;

/** Commands that put any command line on the toolbar or in a menu. */
public final class Furnishing {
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
                            (all, at) -> all.add(at + 1, Memory.Entry.of("button", "icon", arguments.get(SPACER))))),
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
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(new ShelfListing(
                                    entries(session),
                                    NAMES.get("menu-panel"),
                                    List.of("name", "menu", "command"),
                                    entry -> session.run(entry.text("command"))))));

    /** The toolbar as it was before it was first changed in this run. */
    private static final class Earlier {
        final List<Memory.Entry> buttons;

        Earlier(Session session) {
            buttons = toolbar(session).entries();
        }
    }

    private Furnishing() {}

    private static Shelf toolbar(Session session) {
        return Shelf.of(session, "toolbar", "button");
    }

    private static Shelf entries(Session session) {
        return Shelf.of(session, "menus", "entry");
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

    /** With no name of its own, it has that of the menu entry or the command. */
    private static MenuItem itemFor(Session session, Memory.Entry entry) {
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

    private static Optional<Memory.Entry> entryFor(Session session, String kind, Arguments arguments) {
        Optional<String> line =
                arguments.find(COMMAND).or(() -> session.dialogue().ask(Discovering.palette(session)));
        line.ifPresent(session.setup().registry()::parse);
        return line.map(
                one -> new Memory.Entry(kind, arguments.with(COMMAND, one).written()));
    }

    private static List<Memory.Entry> buttons(Session session) {
        List<Memory.Entry> own = toolbar(session).entries();
        return !own.isEmpty()
                ? own
                : session.setup().controls().toolbar().stream()
                        .map(item -> item.isSeparator()
                                ? Memory.Entry.of("button", "icon", "divider")
                                : Memory.Entry.of("button", "command", item.line()))
                        .toList();
    }

    /** Changes the list of buttons, given the index of the one that is chosen in the panel, or else of the last. */
    private static void change(Session session, BiConsumer<List<Memory.Entry>, Integer> change) {
        List<Memory.Entry> all = new ArrayList<>(buttons(session));
        Panel panel = session.workspace().panel();
        change.accept(
                all,
                panel.listing().orElse(null) instanceof Buttons shown
                        ? shown.thingsOf(panel.chosen()).stream()
                                .mapToInt(Buttons.Row::index)
                                .findFirst()
                                .orElse(all.size() - 1)
                        : all.size() - 1);
        write(session, all);
    }

    private static void write(Session session, List<Memory.Entry> all) {
        session.part(Earlier.class, Earlier::new);
        toolbar(session).write(all);
    }

    private static final class Buttons extends Roster<Buttons.Row> {
        record Row(int index, Memory.Entry entry) {}

        private final Session session;

        Buttons(Session session) {
            super("toolbar-panel", List.of(SAID.get("heading.name"), SAID.get("heading.command")));
            this.session = session;
        }

        @Override
        public String title() {
            return NAMES.get("toolbar-panel");
        }

        @Override
        protected List<Row> things() {
            List<Memory.Entry> all = buttons(session);
            return IntStream.range(0, all.size())
                    .mapToObj(i -> new Row(i, all.get(i)))
                    .toList();
        }

        @Override
        protected List<String> cells(Row row) {
            MenuItem item = itemFor(session, row.entry());
            return List.of(item.isSeparator() ? "— " + item.icon() : item.label(), item.line());
        }

        /** Shift with Up or Down moves a button. */
        @Override
        public boolean takes(String key) {
            boolean moves = key.equals("UP+") || key.equals("DOWN+");
            if (moves) {
                session.run("move-button by=" + (key.equals("UP+") ? -1 : 1));
            }
            return moves;
        }

        @Override
        public String summary(List<Item> all) {
            return SAID.get("toolbar.summary");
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
