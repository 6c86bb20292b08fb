package stet.commands.keymaps;

import static stet.commands.keymaps.KeymapFeature.MESSAGES;

import com.ibm.icu.text.Collator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.keys.Controls;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.core.workspace.TablePanel;
import stet.text.column.Escapes;

/** Every command and menu entry with its keys. Enter adds a key, and Delete takes the keys away. */
final class KeyPanel extends TablePanel<KeyPanel.Row> {
    record Row(String title, String keys, String line) {}

    private final Session session;
    private List<Row> rows = List.of();
    private @Nullable Keymap madeFor;

    KeyPanel(Session session) {
        super(
                "key-panel",
                Stream.of("command", "keys", "line")
                        .map(key -> MESSAGES.get("heading." + key))
                        .toList());
        this.session = session;
    }

    @Override
    public String title() {
        return MESSAGES.get("keys.document", Escapes.visible(KeymapCommands.current(session)));
    }

    @Override
    public String line() {
        return "keymap-panel";
    }

    @Override
    protected List<Row> things() {
        Keymap keymap = session.setup().keymap();
        if (keymap != madeFor) {
            madeFor = keymap;
            Controls controls = session.setup().controls();
            Map<String, String> titles = new LinkedHashMap<>();
            session.setup()
                    .registry()
                    .commands()
                    .forEach(command ->
                            titles.put(command.name(), session.names().title(command.name())));
            controls.commandsOf(controls.menu("bar")).stream()
                    .filter(item -> titles.containsKey(item.command()))
                    .toList()
                    .forEach(item -> titles.putIfAbsent(
                            item.line(), session.setup().controls().label(item)));
            keymap.commandLines()
                    .forEach(line -> titles.putIfAbsent(
                            line, titles.getOrDefault(line.split(" ", -1)[0], MESSAGES.get("keys.no-command"))));
            rows = titles.entrySet().stream()
                    .map(entry -> new Row(
                            entry.getValue().replace("…", ""),
                            String.join(", ", keymap.labelsFor(entry.getKey())),
                            entry.getKey()))
                    .sorted(Comparator.comparing(Row::title, Collator.getInstance(Locale.ROOT)))
                    .toList();
        }
        return rows;
    }

    @Override
    protected List<String> cells(Row row) {
        return List.of(row.title(), row.keys(), row.line());
    }

    @Override
    protected void take(Row row) {
        session.run(CommandCall.of("bind-key").with("command", row.line()));
    }

    @Override
    protected void drop(List<Row> chosen) {
        List<String> keys = chosen.stream()
                .flatMap(row -> session.setup().keymap().keysFor(row.line()).stream())
                .toList();
        if (!keys.isEmpty()
                && session.dialogue()
                        .confirm(
                                MESSAGES.get(
                                        "keys.unbind",
                                        keys.stream()
                                                .limit(10)
                                                .map(Keymap::label)
                                                .collect(Collectors.joining(", "))),
                                MESSAGES.get("answer.delete"))) {
            keys.forEach(one -> KeymapCommands.put(session, one, "", true));
        }
    }

    String printed() {
        int titles =
                things().stream().mapToInt(row -> row.title().length()).max().orElse(0) + 2;
        return things().stream()
                .map(row -> row.title() + " ".repeat(titles - row.title().length()) + row.keys()
                        + " ".repeat(Math.max(2, 30 - row.keys().length())) + row.line() + "\n")
                .collect(Collectors.joining());
    }
}
