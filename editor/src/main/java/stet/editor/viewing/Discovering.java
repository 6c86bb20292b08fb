package stet.editor.viewing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.LineCompletion;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.editor.keys.Controls;
import stet.editor.keys.Keymap;
import stet.editor.keys.MenuItem;
import stet.editor.param.Completion;
import stet.editor.prompt.Palette;
import stet.editor.prompt.Request;

/** Commands that lead to other commands. */
public final class Discovering {
    public static final List<Command> ALL = List.of(
            Command.named("palette")
                    .leadsToOthers()
                    .does((session, arguments) -> session.dialogue()
                            .ask(palette(session))
                            .ifPresent(line -> {
                                session.recall().add("palette", line);
                                session.run(line);
                            })),
            Command.named("menu-bar")
                    .leadsToOthers()
                    .does((session, arguments) -> session.dialogue().request(Request.MENU_BAR)),
            Command.named("context-menu").leadsToOthers().does((session, arguments) -> {
                session.setup().controls().fill("offers", session.assistant().offers(session));
                session.workspace().panel().aim();
                session.dialogue().request(Request.CONTEXT_MENU);
            }),
            Command.named("suspend")
                    .does((session, arguments) -> session.dialogue().request(Request.SUSPEND)));

    private Discovering() {}

    public static String version() {
        return Objects.requireNonNullElse(Discovering.class.getPackage().getImplementationVersion(), "dev");
    }

    /** What was last run from it, then what the menus offer, in their order, and then every other command. */
    public static Palette palette(Session session) {
        Keymap keymap = session.setup().keymap();
        Registry registry = session.setup().registry();
        Map<String, Palette.Entry> entries = new LinkedHashMap<>();
        Controls controls = session.setup().controls();
        Set<String> present = registry.commands().stream().map(Command::name).collect(Collectors.toSet());
        for (MenuItem item : controls.commandsOf(controls.menu("bar")).stream()
                .filter(one -> present.contains(one.command()))
                .toList()) {
            String label =
                    item.command().equals("toggle") ? Strings.SAID.get("palette.toggle", item.label()) : item.label();
            String usage = item.line().contains(" ")
                    ? item.line()
                    : registry.named(item.line()).usage();
            entries.putIfAbsent(
                    item.line(),
                    new Palette.Entry(item.line(), label, item.help(), usage, keymap.labelFor(item.line())));
        }
        for (Command command : registry.commands()) {
            String name = command.name();
            entries.putIfAbsent(
                    name,
                    new Palette.Entry(name, command.title(), command.help(), command.usage(), keymap.labelFor(name)));
        }
        entries.remove("palette");
        List<Palette.Entry> ordered = new ArrayList<>();
        for (String line : session.recall().of("palette")) {
            Palette.Entry known = entries.remove(line);
            ordered.add(
                    known != null ? known : new Palette.Entry(line, line, Strings.SAID.get("palette.earlier"), "", ""));
        }
        ordered.addAll(entries.values());
        return new Palette(
                Strings.SAID.get("palette.title"),
                ordered,
                line -> session.guard().isRestricted()
                        ? new Completion(line, List.of())
                        : LineCompletion.of(registry, line));
    }
}
