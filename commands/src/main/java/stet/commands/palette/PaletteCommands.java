package stet.commands.palette;

import static stet.commands.palette.PaletteFeature.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.LineCompletion;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.keys.Controls;
import stet.core.keys.Keymap;
import stet.core.keys.MenuItem;
import stet.core.param.Completion;
import stet.core.prompt.Palette;
import stet.core.prompt.Request;

/** Commands that open the palette and the menus, from which other commands are run. */
public final class PaletteCommands {
    public static final List<Command> ALL = List.of(
            Command.named("palette", Access.EDITOR)
                    .leadsToOthers()
                    .does((session, arguments) -> session.dialogue()
                            .ask(palette(session))
                            .ifPresent(line -> {
                                session.promptHistory().add("palette", line);
                                session.run(line);
                            })),
            Command.named("menu-bar", Access.EDITOR)
                    .leadsToOthers()
                    .does((session, arguments) -> session.dialogue().request(Request.MENU_BAR)),
            Command.named("context-menu", Access.EDITOR).leadsToOthers().does((session, arguments) -> {
                session.setup()
                        .controls()
                        .fill("offers", session.languageSupport().offers(session));
                session.workspace().panel().aim();
                session.dialogue().request(Request.CONTEXT_MENU);
            }),
            Command.named("suspend")
                    .does((session, arguments) -> session.dialogue().request(Request.SUSPEND)));

    private PaletteCommands() {}

    /**
     * The palette's entries: the command lines last run from it, then the menus' entries in their order, then every
     * other command.
     */
    public static Palette palette(Session session) {
        Keymap keymap = session.setup().keymap();
        Registry registry = session.setup().registry();
        Map<String, Palette.Entry> entries = new LinkedHashMap<>();
        Controls controls = session.setup().controls();
        Set<String> present = registry.commands().stream().map(Command::name).collect(Collectors.toSet());
        for (MenuItem item : controls.commandsOf(controls.menu("bar")).stream()
                .filter(one -> present.contains(one.command()))
                .toList()) {
            String label = item.command().equals("toggle")
                    ? MESSAGES.get("palette.toggle", controls.label(item))
                    : controls.label(item);
            String usage = item.line().contains(" ")
                    ? item.line()
                    : registry.named(item.line()).usage();
            entries.putIfAbsent(
                    item.line(),
                    new Palette.Entry(item.line(), label, controls.help(item), usage, keymap.labelFor(item.line())));
        }
        for (Command command : registry.commands()) {
            String name = command.name();
            entries.putIfAbsent(
                    name,
                    new Palette.Entry(
                            name,
                            session.names().title(name),
                            session.names().help(name),
                            command.usage(),
                            keymap.labelFor(name)));
        }
        entries.remove("palette");
        List<Palette.Entry> ordered = new ArrayList<>();
        for (String line : session.promptHistory().of("palette")) {
            Palette.Entry known = entries.remove(line);
            ordered.add(known != null ? known : new Palette.Entry(line, line, MESSAGES.get("palette.earlier"), "", ""));
        }
        ordered.addAll(entries.values());
        return new Palette(
                MESSAGES.get("palette.title"),
                ordered,
                line -> session.restrictedMode().isRestricted()
                        ? new Completion(line, List.of())
                        : LineCompletion.of(registry, line));
    }
}
