package stet.editor.files;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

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
import stet.editor.param.Address;
import stet.editor.param.Param;
import stet.editor.settings.Memory;
import stet.editor.settings.OwnFile;
import stet.text.file.FileNames;
import stet.text.message.Failure;

/**
 * What a project's file holds. Here its paths are absolute, and in the file they are relative where they can be.
 *
 * @param head its switches and its folder
 * @param extras its settings, tools and links
 * @param members the entries that describe each file
 */
record ProjectFile(
        List<String> comments,
        Memory.Entry head,
        List<Memory.Entry> extras,
        Map<Path, List<Memory.Entry>> members,
        List<Memory.Entry> tiles) {
    static final String ENDING = ".stet-project";

    static boolean isProject(Path file) {
        return file.toString().endsWith(ENDING) || isBoxers(file);
    }

    static boolean isBoxers(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".bp");
    }

    static ProjectFile of(Memory.Entry head) {
        return new ProjectFile(List.of(), head, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
    }

    ProjectFile with(Memory.Entry other) {
        return new ProjectFile(comments, other, extras, members, tiles);
    }

    static ProjectFile read(Path file) {
        List<String> lines = OwnFile.lines(file);
        if (!isBoxers(file) && lines.indexOf(Memory.HEADING) != 0) {
            throw SAID.failure("project.bad-version", file);
        }
        List<Memory.Entry> entries = isBoxers(file) ? BoxerProject.parse(file, lines) : parse(file, lines);
        ProjectFile read = new ProjectFile(
                lines.stream().filter(line -> line.startsWith("#")).toList(),
                Memory.Entry.of("project"),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
        List<Memory.Entry> current = read.extras;
        for (Memory.Entry written : entries) {
            Memory.Entry entry = written.text("path").isEmpty()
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
                current = Layouts.TILING.contains(entry.kind()) ? read.tiles : current;
                (current == read.tiles && entry.kind().matches("split|pane|further|place")
                                ? current
                                : entry.kind().matches("set|place") ? current : read.extras)
                        .add(entry);
            }
        }
        return read;
    }

    private static List<Memory.Entry> parse(Path file, List<String> lines) {
        List<Memory.Entry> entries = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
                try {
                    entries.add(Memory.Entry.parse(lines.get(i)));
                } catch (Failure e) {
                    throw e.at(SAID.get("file-line", file, i + 1));
                }
            }
        }
        return entries;
    }

    String text(Path file) {
        Path folder = requireNonNull(file.getParent());
        List<Memory.Entry> all = Stream.of(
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
        return Memory.HEADING + "\n"
                + comments.stream().map(line -> line + "\n").collect(Collectors.joining()) + Memory.format(all);
    }
}
