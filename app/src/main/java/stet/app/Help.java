package stet.app;

import java.util.List;
import java.util.StringJoiner;
import stet.core.command.Command;
import stet.core.command.Registry;
import stet.core.keys.Keymap;
import stet.core.param.Names;
import stet.core.param.Param;

/** The text of {@code --help} and {@code --list-commands}. */
final class Help {
    private Help() {}

    static String list(Registry registry) {
        StringJoiner lines = new StringJoiner("\n");
        for (Command command : registry.commands()) {
            lines.add(padded(command.name(), 20) + registry.names().help(command.name()));
        }
        return lines.toString();
    }

    static String of(Command command, Names names, Keymap keymap) {
        StringJoiner lines = new StringJoiner("\n").add(command.usage()).add("").add(names.help(command.name()));
        if (!command.params().isEmpty()) {
            lines.add("");
        }
        for (Param<?> param : command.params()) {
            lines.add("  " + padded(param.name(), 15) + names.help(command.name(), param) + defaultOf(param));
        }
        List<String> keys = keymap.labelsFor(command.name());
        if (!keys.isEmpty()) {
            lines.add("").add(Options.WORDS.get("help.keys", String.join(", ", keys)));
        }
        return lines.toString();
    }

    /** A sentence on a parameter's default, with a space before it, if it has one worth telling. */
    static String defaultOf(Param<?> param) {
        boolean telling = param.kind() != Param.Kind.FLAG && !param.isSetting();
        return param.fallback()
                .filter(value -> telling && !value.isEmpty())
                .map(value -> " " + Options.WORDS.get("help.default", value))
                .orElse("");
    }

    private static String padded(String word, int width) {
        return word + " ".repeat(Math.max(1, width - word.length()));
    }
}
