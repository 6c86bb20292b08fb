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
        verbs.put("bind-to-key", call -> bind(call, command(call)));
        verbs.put("macro-to-key", call -> bind(call, procedure(call)));
        verbs.put("unbind-key", call -> {
            String key = call.key();
            if (!call.emacs.bindings.unbind(key)) {
                throw MESSAGES.failure("emacs.unbound", key);
            }
        });
        verbs.put("bind-to-menu", call -> addToMenu(call, command(call)));
        verbs.put("macro-to-menu", call -> addToMenu(call, procedure(call)));
        verbs.put("unbind-menu", call -> MenuTree.of(call.emacs.session).remove(call.text("menu")));
    }

    private static String command(VerbCall call) {
        return call.emacs.known(call.oneOf("command", () -> MacroVerbs.names(call.emacs)));
    }

    private static String procedure(VerbCall call) {
        String name = Emacs.bare(call.oneOf("procedure", call.emacs.procedures::keySet));
        call.emacs.procedure(name);
        return "[" + name + "]";
    }

    private static void addToMenu(VerbCall call, String command) {
        MenuTree.of(call.emacs.session)
                .add(
                        call.text("menu"),
                        CommandCall.of("emacs")
                                .with("line", command.contains(" ") ? "run \"" + command + '"' : command)
                                .toString());
    }

    private static void bind(VerbCall call, String command) {
        String key = call.key();
        Bindings bindings = call.emacs.bindings;
        if (command.endsWith("-prefix")) {
            bindings.keysFor(command).forEach(bindings::unbind);
        }
        bindings.bind(key, command);
        // Otherwise a binding that Stet adds to the keymap would take the key first.
        Controls controls = call.emacs.session.setup().controls();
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
