package stet.core.state;

import static java.util.Objects.requireNonNull;
import static stet.core.Strings.MESSAGES;

import io.github.wasabithumb.jtoml.JToml;
import io.github.wasabithumb.jtoml.except.TomlException;
import io.github.wasabithumb.jtoml.key.TomlKey;
import io.github.wasabithumb.jtoml.value.TomlValue;
import io.github.wasabithumb.jtoml.value.table.TomlTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;
import stet.text.message.Messages;

/** Reads a TOML file of plain keys. */
public final class PlainToml {
    private PlainToml() {}

    /** The items of a list are joined with spaces. A fault is a {@link Failure} that names its line. */
    public static Map<String, String> read(Path file, int largest) {
        try {
            if (Files.size(file) > largest) {
                throw MESSAGES.failure("file.too-large", Messages.size(largest));
            }
            TomlTable table = JToml.jToml()
                    .readFromString(Utf8.decode(Files.readAllBytes(file)).replace("\uFEFF", ""));
            Map<String, String> values = new LinkedHashMap<>();
            leaves(table).forEach((key, value) -> values.put(String.join(".", key), written(value)));
            return values;
        } catch (TomlException e) {
            throw MESSAGES.failure("settings.not-toml", String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", file, e);
        }
    }

    private static String written(TomlValue value) {
        StringJoiner items = new StringJoiner(" ");
        if (value.isArray()) {
            value.asArray().forEach(item -> items.add(written(item)));
        }
        return value.isPrimitive() ? value.asPrimitive().asString() : items.toString();
    }

    /** Every value that is no table, by its whole key. The library's own deep listing leaves out a table that holds only tables. */
    public static Map<List<String>, TomlValue> leaves(TomlTable table) {
        Map<List<String>, TomlValue> found = new LinkedHashMap<>();
        for (TomlKey key : table.keys(false)) {
            TomlValue value = requireNonNull(table.get(key));
            (value.isTable() ? leaves(value.asTable()) : Map.of(List.<String>of(), value))
                    .forEach((rest, leaf) ->
                            found.put(Stream.concat(key.stream(), rest.stream()).toList(), leaf));
        }
        return found;
    }
}
