package stet.commands.accessories;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import stet.commands.file.OpenCommands;
import stet.core.command.Session;
import stet.core.param.CommandCall;
import stet.core.state.ConfigFile;
import stet.text.message.Resources;
import stet.text.store.FileStamp;

/** The user's lists to pick from. Each is a text file: its title, and then an item to a line. */
final class PickLists {
    private static final List<String> SAMPLES = List.of("countries", "html", "symbols", "units");

    private final Session session;
    private final Path folder;
    private List<Object> readFrom = List.of();
    private List<Chart.Row> rows = List.of();

    PickLists(Session session) {
        this.session = session;
        this.folder = session.setup().folder("lists");
    }

    List<String> names() {
        return Stream.concat(ConfigFile.namesIn(folder, ".txt").stream(), SAMPLES.stream())
                .distinct()
                .toList();
    }

    private Path fileOf(String name) {
        return folder.resolve(ConfigFile.checkedName(name) + ".txt");
    }

    List<String> linesOf(String name) {
        if (Files.exists(fileOf(name))) {
            return ConfigFile.lines(fileOf(name));
        }
        return name.equals("countries")
                ? Stream.concat(
                                Stream.of("Countries"),
                                Stream.of(Locale.getISOCountries())
                                        .map(code -> code + " "
                                                + new Locale.Builder()
                                                        .setRegion(code)
                                                        .build()
                                                        .getDisplayCountry()))
                        .toList()
                : SAMPLES.contains(name) ? Resources.lines(PickLists.class, "lists/" + name + ".txt") : List.of(name);
    }

    String titleOf(String name) {
        return linesOf(name).stream().findFirst().orElse(name);
    }

    private List<Chart.Row> rowsOf(String name) {
        List<Object> now = List.of(name, FileStamp.of(fileOf(name)));
        rows = now.equals(readFrom)
                ? rows
                : linesOf(name).stream()
                        .skip(1)
                        .filter(line -> !line.isBlank())
                        .map(line -> new Chart.Row(line, List.of(line)))
                        .toList();
        readFrom = now;
        return rows;
    }

    /** Shows a list in the panel. An empty one is opened as text instead, so that the user can fill it. */
    void show(String name) {
        if (rowsOf(name).isEmpty()) {
            edit(name);
        } else {
            session.workspace()
                    .panel()
                    .show(new Chart(
                            session,
                            titleOf(name),
                            CommandCall.of("user-list").with("name", name).toString(),
                            "text",
                            () -> rowsOf(name)));
        }
    }

    void edit(String name) {
        if (Files.notExists(fileOf(name))) {
            ConfigFile.write(
                    fileOf(name),
                    String.join("\n", linesOf(name)).strip() + "\n",
                    session.setup().storage());
        }
        OpenCommands.open(session, fileOf(name));
        session.workspace().panel().setFocused(false);
    }
}
