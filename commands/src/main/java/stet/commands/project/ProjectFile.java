package stet.commands.project;

import static java.util.Objects.requireNonNull;
import static stet.commands.project.ProjectFeature.MESSAGES;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.core.state.ConfigFile;
import stet.core.state.StateStore;
import stet.text.file.FileNames;
import stet.text.message.Failure;

/**
 * What a project's file holds. Here its paths are absolute, and in the file they are relative where they can be.
 *
 * @param head its switches and its folder
 * @param extras its settings, tools and links
 * @param members the entries that describe each file
 */
public record ProjectFile(
        List<String> comments,
        StateStore.Entry head,
        List<StateStore.Entry> extras,
        Map<Path, List<StateStore.Entry>> members,
        List<StateStore.Entry> tiles) {
    static final String ENDING = ".stet-project";

    public static boolean isProject(Path file) {
        return file.toString().endsWith(ENDING) || isBoxers(file);
    }

    static boolean isBoxers(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".bp");
    }

    static ProjectFile of(StateStore.Entry head) {
        return new ProjectFile(List.of(), head, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
    }

    ProjectFile with(StateStore.Entry other) {
        return new ProjectFile(comments, other, extras, members, tiles);
    }

    static ProjectFile read(Path file) {
        List<String> lines = ConfigFile.lines(file);
        if (!isBoxers(file) && lines.indexOf(StateStore.HEADING) != 0) {
            throw MESSAGES.failure("project.bad-version", file);
        }
        List<StateStore.Entry> entries = isBoxers(file) ? BoxerProject.parse(file, lines) : parse(file, lines);
        ProjectFile read = new ProjectFile(
                lines.stream().filter(line -> line.startsWith("#")).toList(),
                StateStore.Entry.of("project"),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
        List<StateStore.Entry> current = read.extras;
        for (StateStore.Entry written : entries) {
            StateStore.Entry entry = written.text("path").isEmpty()
                    ? written
                    : written.with(
                            "path",
                            file.resolveSibling(Param.toPath(written.text("path")))
                                    .normalize());
            if (entry.kind().equals("project")) {
                read = read.with(entry);
            } else if (entry.kind().equals("file")) {
                current = new ArrayList<>(List.of(entry));
                read.members.put(Param.toPath(entry.text("path")), current);
            } else {
                current = StoredLayout.TILING.contains(entry.kind()) ? read.tiles : current;
                (current == read.tiles && entry.kind().matches("split|pane|further|place")
                                ? current
                                : entry.kind().matches("set|place") ? current : read.extras)
                        .add(entry);
            }
        }
        return read;
    }

    private static List<StateStore.Entry> parse(Path file, List<String> lines) {
        List<StateStore.Entry> entries = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
                try {
                    entries.add(StateStore.Entry.parse(lines.get(i)));
                } catch (Failure e) {
                    throw e.at(MESSAGES.get("file-line", file, i + 1));
                }
            }
        }
        return entries;
    }

    String text(Path file) {
        Path folder = requireNonNull(file.getParent());
        List<StateStore.Entry> all = Stream.of(
                        Stream.of(head),
                        extras.stream(),
                        members.values().stream().flatMap(List::stream),
                        tiles.stream())
                .flatMap(Function.identity())
                .map(entry -> {
                    Path path = Param.toPath(entry.text("path"));
                    return Address.of(path).isPresent()
                            ? entry.with("path", Address.shown(path))
                            : path.startsWith(folder)
                                    ? entry.with(
                                            "path",
                                            path.equals(folder)
                                                    ? "."
                                                    : FileNames.written(folder.relativize(path))
                                                            .replace(File.separatorChar, '/'))
                                    : entry;
                })
                .toList();
        return StateStore.HEADING + "\n"
                + comments.stream().map(line -> line + "\n").collect(Collectors.joining()) + StateStore.format(all);
    }
}
