package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import io.github.wasabithumb.jtoml.JToml;
import io.github.wasabithumb.jtoml.except.TomlException;
import io.github.wasabithumb.jtoml.except.parse.TomlLocalParseException;
import io.github.wasabithumb.jtoml.value.TomlValue;
import io.github.wasabithumb.jtoml.value.table.TomlTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stet.core.param.Param;
import stet.core.state.PlainToml;
import stet.text.message.Failure;

/** Reads settings from TOML, keeping those that are right when others are not. Loaded only if there is a file. */
final class SettingsParser {
    private static final int MOST_LINES_MENDED = 500;

    private final Path file;
    private final SettingTable known;
    private final List<String> lines;
    private final Map<Integer, String> faults = new TreeMap<>();

    private SettingsParser(String text, Path file, SettingTable known) {
        this.file = file;
        this.known = known;
        this.lines = new ArrayList<>(text.replace("\uFEFF", "").lines().toList());
        // The parser takes a character at a time, and most of the file is comments.
        lines.replaceAll(line -> line.startsWith("#") ? "" : line);
    }

    static SettingsFile.Loaded parse(String text, Path file, SettingTable known) {
        SettingsParser parser = new SettingsParser(text, file, known);
        return new SettingsFile.Loaded(parser.settings(parser.table()), List.copyOf(parser.faults.values()));
    }

    private TomlTable table() {
        try {
            return JToml.jToml().readFromString(String.join("\n", lines));
        } catch (TomlException e) {
            return tableOfGoodLines();
        }
    }

    /** Adds a line at a time and drops those that fail, since the line that the parser blames may be a neighbour. */
    private TomlTable tableOfGoodLines() {
        TomlTable table = TomlTable.create();
        String good = "";
        int[] filled = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .limit(MOST_LINES_MENDED)
                .toArray();
        for (int i : filled) {
            try {
                table = JToml.jToml().readFromString(good + lines.get(i) + "\n");
                good += lines.get(i) + "\n";
            } catch (TomlException e) {
                boolean bareWord = lines.get(i).matches("[^=]+=\\s*\\p{L}[^\"']*")
                        && !lines.get(i).matches(".*\\b(true|false)\\b.*");
                String reason = e instanceof TomlLocalParseException local
                        ? local.getRawMessage()
                        : String.valueOf(e.getMessage());
                fault(
                        i + 1,
                        bareWord ? MESSAGES.get("settings.needs-quotes") : MESSAGES.get("settings.not-toml", reason));
            }
        }
        return table;
    }

    private Settings settings(TomlTable table) {
        Settings settings = Settings.DEFAULTS;
        for (Map.Entry<List<String>, TomlValue> leaf : PlainToml.leaves(table).entrySet()) {
            List<String> key = leaf.getKey();
            String name = String.join(".", key);
            TomlValue value = leaf.getValue();
            try {
                if (!value.isPrimitive()) {
                    throw MESSAGES.failure("settings.not-plain", name);
                }
                String written = value.asPrimitive().asString();
                if (key.size() == 3 && key.get(0).equals("for")) {
                    settings = settings.withForLanguage(key.get(1), known.named(key.get(2)), written);
                } else if (!name.equals("version")) {
                    settings = settings.with(known.named(name), written);
                } else if (Param.number(name, 1, Long.MAX_VALUE).parse(written) > SettingsFile.VERSION) {
                    throw MESSAGES.failure("settings.newer");
                }
            } catch (Failure e) {
                fault(lineOf(key), e.getMessage());
            }
        }
        return settings;
    }

    private int lineOf(List<String> key) {
        Predicate<String> assigns =
                SettingsFile.assignment("", key.get(key.size() - 1)).asPredicate();
        int section = lines.stream()
                .map(String::strip)
                .toList()
                .indexOf("[" + String.join(".", key.subList(0, key.size() - 1)) + "]");
        return 1
                + IntStream.range(section + 1, lines.size())
                        .filter(i -> assigns.test(lines.get(i)))
                        .findFirst()
                        .orElse(0);
    }

    private void fault(int line, String message) {
        faults.put(line, MESSAGES.get("file-line", file.getFileName(), line) + ": " + message);
    }
}
