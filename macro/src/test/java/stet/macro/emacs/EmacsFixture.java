package stet.macro.emacs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import stet.commands.TestEditor;
import stet.core.keys.Key;
import stet.core.param.CommandLine;
import stet.core.prompt.Prompt;
import stet.macro.MacroFixture;
import stet.macro.emacs.core.SearchPath;

/** A session under one of the two keymaps, which is given keys as MicroEMACS spells them. */
final class EmacsFixture {
    private static final Map<String, String> NAMED =
            Map.of("^M", "enter", "^I", "tab", "^H", "backspace", "ESC", "escape");

    final TestEditor editor;

    EmacsFixture(Path home, String keymap, String name, String marked) {
        System.setProperty(SearchPath.HOME, home.toString());
        editor = new TestEditor(MacroFixture.REGISTRY, home, name, marked);
        editor.session.workspace().setFolder(home);
        editor.set("keymap=" + keymap);
    }

    EmacsFixture(Path home, String marked) {
        this(home, "microemacs", "a.txt", marked);
    }

    /** Words are ^X, M-x, ESC, a key of Stet's in angle brackets, or else text to type, in which _ is a space. */
    EmacsFixture keys(String keys) {
        Deque<Prompt.Press> presses = new ArrayDeque<>();
        for (String word : keys.split(" ", -1)) {
            if (word.startsWith("M-")) {
                presses.add(pressing("escape"));
            }
            String rest = word.replaceFirst("^M-", "");
            if (NAMED.containsKey(rest) || rest.matches("\\^.|<.+>")) {
                presses.add(pressing(NAMED.getOrDefault(
                        rest,
                        rest.startsWith("^")
                                ? "ctrl+" + rest.substring(1).toLowerCase(Locale.ROOT)
                                : rest.substring(1, rest.length() - 1))));
            } else {
                rest.replace('_', ' ')
                        .codePoints()
                        .forEach(code -> presses.add(Prompt.Press.typing(Character.toString(code))));
            }
        }
        editor.keystrokes = presses;
        while (!presses.isEmpty()) {
            Prompt.Press press = presses.remove();
            editor.session.run(
                    press.text().isEmpty()
                            ? editor.session
                                    .setup()
                                    .keymap()
                                    .commandFor(press.key())
                                    .orElse("emacs-key keys=" + press.key())
                            : "emacs-type text=" + CommandLine.quote(press.text()));
        }
        return this;
    }

    private static Prompt.Press pressing(String key) {
        return new Prompt.Press(Key.parse(key), "");
    }

    /** Runs a macro whose lines are separated by {@code "; "}. */
    EmacsFixture run(String macro) {
        MacroFixture.play(editor, EmacsCommands.compile(Path.of("m.cmd"), List.of(macro.split("; ", -1))));
        return this;
    }

    EmacsFixture mouse(String action, int row, int column) {
        editor.run("emacs-key keys=" + action + " row=" + row + " column=" + column);
        return this;
    }

    String value(String term) {
        return run("print " + term).said();
    }

    String said() {
        return editor.said.get(editor.said.size() - 1);
    }

    String marked() {
        return editor.marked();
    }

    String modeLine() {
        return editor.session.modes().modeLine(editor.session.view());
    }
}
