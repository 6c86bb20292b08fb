package stet.commands.keymaps;

import static stet.commands.keymaps.KeymapFeature.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.core.workspace.TablePanel;

/** The keys that do nothing. Enter gives one a command. */
final class FreeKeyPanel extends TablePanel<FreeKeyPanel.Row> {
    record Row(String keys, String group) {}

    private static final Map<String, String> GROUPS = new TreeMap<>(Map.of(
            "letters",
            "a b c d e f g h i j k l m n o p q r s t u v w x y z",
            "digits",
            "0 1 2 3 4 5 6 7 8 9",
            "function",
            "f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12",
            "more-function",
            "f13 f14 f15 f16 f17 f18 f19 f20 f21 f22 f23 f24",
            "moving",
            "left right up down home end page-up page-down insert delete",
            "other",
            "enter tab backspace space , . / ; [ ] - ="));

    private final Session session;

    FreeKeyPanel(Session session) {
        super("key-panel", List.of(MESSAGES.get("heading.keys"), MESSAGES.get("heading.kind")));
        this.session = session;
    }

    @Override
    public String title() {
        return session.names().get("menu.free-keys");
    }

    @Override
    protected List<Row> things() {
        Keymap keymap = session.setup().keymap();
        return Stream.of("", "ctrl+", "alt+", "shift+", "ctrl+shift+", "alt+shift+", "ctrl+alt+", "ctrl+alt+shift+")
                .flatMap(held -> GROUPS.entrySet().stream()
                        .flatMap(group -> Stream.of(group.getValue().split(" ", -1))
                                .map(name -> new Row(held + name, group.getKey()))))
                .filter(row -> !Key.parse(row.keys()).types()
                        && !row.keys().matches("(shift\\+)?space")
                        && keymap.commandFor(row.keys()).isEmpty()
                        && !keymap.isPrefix(row.keys()))
                .toList();
    }

    @Override
    protected List<String> cells(Row row) {
        return List.of(Key.labelOf(row.keys()), MESSAGES.get("keys.group." + row.group()));
    }

    @Override
    protected void take(Row row) {
        session.run(CommandCall.of("bind-key").with("keys", row.keys()));
    }
}
