package stet.macro.emacs;

import static stet.editor.Strings.SAID;

import java.util.Map;
import stet.editor.keys.Controls;
import stet.editor.keys.Key;
import stet.editor.keys.Keymap;
import stet.editor.param.CommandLine;
import stet.macro.emacs.core.Bindings;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.KeyName;
import stet.macro.emacs.core.Order;

/** Commands that put commands on keys and in menus. */
final class Rebinding {
    private Rebinding() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("bind-to-key", order -> bind(order, command(order)));
        verbs.put("macro-to-key", order -> bind(order, procedure(order)));
        verbs.put("unbind-key", order -> {
            String key = order.key();
            if (!order.emacs.bindings.unbind(key)) {
                throw SAID.failure("emacs.unbound", key);
            }
        });
        verbs.put("bind-to-menu", order -> addToMenu(order, command(order)));
        verbs.put("macro-to-menu", order -> addToMenu(order, procedure(order)));
        verbs.put("unbind-menu", order -> MenuTree.of(order.emacs.session).remove(order.text("menu")));
    }

    private static String command(Order order) {
        return order.emacs.known(order.oneOf("command", () -> Executing.names(order.emacs)));
    }

    private static String procedure(Order order) {
        String name = Emacs.bare(order.oneOf("procedure", order.emacs.procedures::keySet));
        order.emacs.procedure(name);
        return "[" + name + "]";
    }

    private static void addToMenu(Order order, String command) {
        MenuTree.of(order.emacs.session)
                .add(
                        order.text("menu"),
                        "emacs line=" + CommandLine.quote(command.contains(" ") ? "run \"" + command + '"' : command));
    }

    private static void bind(Order order, String command) {
        String key = order.key();
        Bindings bindings = order.emacs.bindings;
        if (command.endsWith("-prefix")) {
            bindings.keysFor(command).forEach(bindings::unbind);
        }
        bindings.bind(key, command);
        // One of Stet's additions would otherwise get the key first.
        Controls controls = order.emacs.session.setup().controls();
        Keymap keymap = controls.keymap();
        keymap.commandLines().stream()
                .filter(line -> keymap.takesAll())
                .flatMap(line -> keymap.keysFor(line).stream())
                .filter(keys -> !keys.contains(":")
                        && !keys.contains(" ")
                        && !Key.parse(keys).alt()
                        && !Key.parse(keys).cmd()
                        && KeyName.of(Key.parse(keys)).equals(key))
                .forEach(keys -> controls.setKeymap(controls.keymap().with(keys, "")));
    }
}
