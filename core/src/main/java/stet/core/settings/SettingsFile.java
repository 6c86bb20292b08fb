package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import stet.core.param.Param;
import stet.core.state.ConfigFile;
import stet.text.bytes.Utf8;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The user's settings, as a TOML file. Changes are patched into its text, so comments and order stay. */
public final class SettingsFile {
    /** The settings that could be read, and what was wrong with the rest. */
    public record Loaded(Settings settings, List<String> faults) {
        /** The first few faults, as one message. */
        public String summary() {
            String first = String.join("  ", faults.subList(0, Math.min(3, faults.size())));
            return faults.size() <= 3 ? first : first + "  " + MESSAGES.get("settings.more-faults", faults.size() - 3);
        }
    }

    static final long VERSION = 1;

    private static final int LARGEST = 1 << 20;

    private final Path file;

    private final Storage storage;
    private final SettingTable table;

    public SettingsFile(Path file, Storage storage, SettingTable table) {
        this.file = file;
        this.table = table;
        this.storage = storage;
    }

    public Path path() {
        return file;
    }

    public Loaded load() {
        try {
            return Files.exists(file)
                    ? SettingsParser.parse(read(), file, table)
                    : new Loaded(Settings.DEFAULTS, List.of());
        } catch (Failure e) {
            return new Loaded(Settings.DEFAULTS, List.of(e.getMessage()));
        }
    }

    /** Makes the file, with every setting as a comment, unless it exists. */
    public void create() {
        if (!Files.exists(file)) {
            write(template());
        }
    }

    /** Writes one setting into the file. A null value turns its line into a comment. */
    public void store(Param<?> setting, @Nullable String value) {
        write(patched(Files.exists(file) ? read() : template(), setting, value));
    }

    /** Changes a setting for one language, in that language's section. */
    public void store(String language, Param<?> setting, @Nullable String value) {
        write(patched(Files.exists(file) ? read() : template(), language, setting, value));
    }

    /** The text of a settings file, with one general setting changed. */
    public static String patched(String text, Param<?> setting, @Nullable String value) {
        return patched(text, "", setting, value);
    }

    public static String patched(String text, String language, Param<?> setting, @Nullable String value) {
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String heading = "[for." + language + "]";
        Matcher own = java.util.regex.Pattern.compile("(?m)^[ \\t]*" + java.util.regex.Pattern.quote(heading) + ".*\\R")
                .matcher(text);
        if (!language.isEmpty() && !own.find()) {
            return value == null
                    ? text
                    : text + lineEnd + heading + lineEnd + patchedSection("", setting, value, lineEnd);
        }
        int from = language.isEmpty() ? 0 : own.end();
        Matcher next = java.util.regex.Pattern.compile("(?m)^\\s*\\[").matcher(text);
        int to = next.find(from) ? next.start() : text.length();
        return text.substring(0, from)
                + patchedSection(text.substring(from, to), setting, value, lineEnd)
                + text.substring(to);
    }

    private static String patchedSection(String text, Param<?> setting, @Nullable String value, String lineEnd) {
        Matcher active = assignment("", setting.name()).matcher(text);
        if (value == null) {
            return active.replaceFirst("# $0");
        }
        Matcher commented = assignment("#", setting.name()).matcher(text);
        String toml = toToml(setting, value);
        if (active.find()) {
            return text.substring(0, active.start(1)) + toml + text.substring(active.end(1));
        } else if (commented.find()) {
            return text.substring(0, commented.start()) + setting.name() + " = " + toml
                    + text.substring(commented.end(1));
        }
        return text + (text.isEmpty() || text.endsWith("\n") ? "" : lineEnd) + setting.name() + " = " + toml + lineEnd;
    }

    /** Finds a line that gives a key a value, which is group 1. */
    static java.util.regex.Pattern assignment(String prefix, String key) {
        String value = "(\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"|'[^'\\r\\n]*'|[^\\s#]*)";
        return java.util.regex.Pattern.compile("(?m)(?<=^|\uFEFF)" + prefix + "[ \\t]*[\"']?"
                + java.util.regex.Pattern.quote(key) + "[\"']?[ \\t]*=[ \\t]*" + value);
    }

    private static String toToml(Param<?> setting, String value) {
        if (setting.kind() == Param.Kind.FLAG || setting.kind() == Param.Kind.NUMBER) {
            return value;
        }
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            out.append(
                    c < ' ' || c == 0x7F
                            ? "\\u" + HexFormat.of().toHexDigits(c)
                            : c == '"' || c == '\\' ? "\\" + c : "" + c);
        }
        return out.append('"').toString();
    }

    private String template() {
        StringBuilder out = new StringBuilder("# " + MESSAGES.get("settings.header") + "\nversion = " + VERSION + "\n");
        for (Param<?> setting : table.all()) {
            out.append("\n# ").append(table.help(setting)).append("\n# ").append(setting.name());
            out.append(" = ")
                    .append(toToml(setting, Settings.DEFAULTS.written(setting)))
                    .append('\n');
        }
        return out.toString();
    }

    private String read() {
        try {
            if (Files.size(file) > LARGEST) {
                throw MESSAGES.failure("settings.too-large", file);
            }
            storage.mend(file);
            byte[] bytes = Files.readAllBytes(file);
            String text = wideEncodingOf(bytes)
                    .map(wide -> new String(bytes, wide.charset()))
                    .orElseGet(() -> Utf8.decode(bytes));
            if (text.indexOf('\0') >= 0) {
                throw MESSAGES.failure("not-utf-8", file);
            }
            return text;
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", file, e);
        }
    }

    /**
     * UTF-16 or UTF-32, if the file is in one. A file with no zero byte is neither, so nearly every start skips loading
     * the detector.
     */
    private static Optional<Encoding> wideEncodingOf(byte[] bytes) {
        return Utf8.isPlainText(bytes, bytes.length) ? Optional.empty() : ConfigFile.wideEncodingOf(bytes);
    }

    /** Writes the text in the encoding that the file has, keeping any byte order mark. */
    private void write(String text) {
        try {
            byte[] old = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
            Optional<Encoding> wide = wideEncodingOf(old);
            if (wide.isPresent()) {
                Contents contents = FileFormat.of(Text.of(old), wide.get(), null)
                        .encode(Text.of(text.replaceFirst("^\uFEFF", "")), file.toString());
                SafeSave.save(contents, file, storage, new Progress());
            } else {
                ConfigFile.write(file, text, storage);
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", file, e);
        }
    }
}
