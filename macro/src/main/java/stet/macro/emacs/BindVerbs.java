package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Map;
import stet.core.keys.Controls;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.macro.emacs.core.Bindings;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.KeyName;
import stet.macro.emacs.core.VerbCall;

/** Commands that put commands on keys and in menus. */
final class BindVerbs {
    private BindVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("bind-to-key", order -> bind(order, command(order)));
        verbs.put("macro-to-key", order -> bind(order, procedure(order)));
        verbs.put("unbind-key", order -> {
            String key = order.key();
            if (!order.emacs.bindings.unbind(key)) {
                throw MESSAGES.failure("emacs.unbound", key);
            }
        });
        verbs.put("bind-to-menu", order -> addToMenu(order, command(order)));
        verbs.put("macro-to-menu", order -> addToMenu(order, procedure(order)));
        verbs.put("unbind-menu", order -> MenuTree.of(order.emacs.session).remove(order.text("menu")));
    }

    private static String command(VerbCall order) {
        return order.emacs.known(order.oneOf("command", () -> MacroVerbs.names(order.emacs)));
    }

    private static String procedure(VerbCall order) {
        String name = Emacs.bare(order.oneOf("procedure", order.emacs.procedures::keySet));
        order.emacs.procedure(name);
        return "[" + name + "]";
    }

    private static void addToMenu(VerbCall order, String command) {
        MenuTree.of(order.emacs.session)
                .add(
                        order.text("menu"),
                        CommandCall.of("emacs")
                                .with("line", command.contains(" ") ? "run \"" + command + '"' : command)
                                .toString());
    }

    private static void bind(VerbCall order, String command) {
        String key = order.key();
        Bindings bindings = order.emacs.bindings;
        if (command.endsWith("-prefix")) {
            bindings.keysFor(command).forEach(bindings::unbind);
        }
        bindings.bind(key, command);
        // Otherwise a binding that Stet adds to the keymap would take the key first.
        Controls controls = order.emacs.session.setup().controls();
        Keymap keymap = controls.keymap();
        keymap.commandLines().stream()
                .filter(line -> keymap.bindsEveryKey())
                .flatMap(line -> keymap.keysFor(line).stream())
                .filter(keys -> !keys.contains(":")
                        && !keys.contains(" ")
                        && !Key.parse(keys).alt()
                        && !Key.parse(keys).cmd()
                        && KeyName.of(Key.parse(keys)).equals(key))
                .forEach(keys -> controls.setKeymap(controls.keymap().with(keys, "")));
    }
}
