package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.keys.Keymap;
import stet.core.param.Names;
import stet.core.param.Param;
import stet.core.settings.SettingTable;
import stet.core.settings.Settings;
import stet.macro.boxer.BoxerFunctions;
import stet.text.message.Messages;

/** Holds the reference pages to the declarations. {@code ./check -Dstet.write-docs} writes them afresh. */
class ReferenceTest {
    private final Registry registry = Product.registry();
    private final Names names = registry.names();

    private static final String GENERATED = "<!-- Generated from the declarations by ./check -Dstet.write-docs -->\n";

    private static final Map<String, String> BOXER_GROUPS = Map.of(
            "editor",
            "The editor's commands",
            "language",
            "Words and operators of the language",
            "macro",
            "Functions for macros",
            "math",
            "Mathematics",
            "string",
            "Strings");

    /** The page keeps what stands above the marker. */
    private static void check(String name, String generated) throws IOException {
        Path page = Checkout.ROOT.resolve("docs").resolve(name);
        String text = Files.readString(page);
        String wanted = text.substring(0, text.indexOf(GENERATED)) + GENERATED + generated;
        if (System.getProperty("stet.write-docs") != null) {
            Files.writeString(page, wanted);
        }
        assertThat(page).as("out of date: run ./check -Dstet.write-docs").hasContent(wanted);
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String keys(Keymap.Platform platform, Command command) {
        return Keymap.standard(platform).labelsFor(command.name()).stream()
                .map(label -> label.replace("\\", "\\\\"))
                .collect(Collectors.joining(", "));
    }

    @Test
    void commands() throws IOException {
        StringBuilder out = new StringBuilder();
        for (Feature feature : registry.features()) {
            Set<String> params = new LinkedHashSet<>();
            out.append("\n## ")
                    .append(names.get("subject." + feature.name()))
                    .append("\n\n| Command | Keys | What it does |\n|---|---|---|\n");
            for (Command command : registry.commandsOf(feature)) {
                out.append(row(
                        "`" + command.usage() + "`", keys(Keymap.Platform.PC, command), names.help(command.name())));
                command.params()
                        .forEach(param -> params.add(row(
                                "`" + param.name() + "`", names.help(command.name(), param) + Help.defaultOf(param))));
            }
            out.append("\n| Parameter | Meaning |\n|---|---|\n").append(String.join("", params));
        }
        check("commands.md", out.toString());
    }

    @Test
    void settings() throws IOException {
        StringBuilder out = new StringBuilder();
        for (SettingTable.Page page : registry.settings().pages()) {
            out.append("\n## ")
                    .append(registry.settings().title(page))
                    .append("\n\n| Setting | Default | Takes | Meaning |\n|---|---|---|---|\n");
            for (Param<?> setting : page.settings()) {
                String value = Settings.DEFAULTS.written(setting);
                out.append(row(
                        "`" + setting.name() + "`",
                        value.isEmpty() ? "none" : "`" + value + "`",
                        typeOf(setting),
                        registry.settings().help(setting)));
            }
        }
        check("settings.md", out.toString());
    }

    @Test
    void boxersFunctions(@TempDir Path home) throws IOException {
        List<BoxerFunctions.Topic> topics =
                BoxerFunctions.topics(new TestEditor(registry, home, "a.txt", "|").session.setup());
        StringBuilder out = new StringBuilder();
        for (String group : topics.stream()
                .map(BoxerFunctions.Topic::group)
                .distinct()
                .sorted()
                .toList()) {
            out.append("\n## ").append(BOXER_GROUPS.get(group)).append("\n\n| Written | What it does |\n|---|---|\n");
            topics.stream()
                    .filter(topic -> topic.group().equals(group))
                    .forEach(topic -> out.append(row("`" + topic.usage() + "`", topic.help())));
        }
        check("boxer-functions.md", out.toString());
    }

    private static String typeOf(Param<?> setting) {
        String choices =
                setting.choices().stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
        return switch (setting.kind()) {
            case FLAG -> "`true` or `false`";
            case NUMBER -> setting.bounds().map(ReferenceTest::rangeOf).orElse("A number");
            case CHOICE -> "One of " + choices;
            case NAME ->
                setting.choices().isEmpty() || setting.choices().size() > 12 ? "A name" : "A name, such as " + choices;
            case PATH -> "A path";
            case FONT -> "A font's name";
            case KEYS -> "Keys";
            case COLOR -> "A colour";
            case TEXT, SECRET -> "Text";
        };
    }

    private static String rangeOf(Param.Bounds bounds) {
        String from = "A whole number from " + Messages.number(bounds.least());
        return bounds.most() == Long.MAX_VALUE ? from : from + " to " + Messages.number(bounds.most());
    }

    @Test
    void theBuiltInManualFindsEverySetting(@TempDir Path home) {
        TestEditor editor = new TestEditor(registry, home, "a.txt", "|");
        for (Param<?> setting : registry.settings().all()) {
            assertThat(editor.run("help topic='set name=" + setting.name() + "'")
                            .markedLine())
                    .isEqualTo("|- `" + setting.name() + "`");
        }
    }
}
