package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.keys.Keymap;
import stet.core.param.Names;
import stet.core.param.Param;
import stet.core.settings.Settings;

/** Holds the reference pages to the declarations. {@code ./check -Dstet.write-docs} writes them afresh. */
class ReferenceTest {
    private final Registry registry = Product.registry();
    private final Names names = registry.names();

    private static final String GENERATED = "<!-- Generated from the declarations by ./check -Dstet.write-docs -->\n";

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
        StringBuilder out = new StringBuilder("\n| Setting | Default | Meaning |\n|---|---|---|\n");
        for (Param<?> setting : registry.settings().all()) {
            String value = Settings.DEFAULTS.written(setting);
            out.append(row(
                    "`" + setting.name() + "`",
                    value.isEmpty() ? "none" : "`" + value + "`",
                    registry.settings().help(setting)));
        }
        check("settings.md", out.toString());
    }
}
