package stet.core.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.param.CommandLine;
import stet.core.param.Param;
import stet.text.bytes.Utf8;
import stet.text.file.FileNames;
import stet.text.file.NewFile;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/**
 * What Stet remembers between runs, in a folder that only the user can enter. Each list is a file: a line that gives
 * the format's version, then entries written as command lines are. A list is read afresh for each use, so several Stets
 * share it.
 *
 * @param folder null where nothing is remembered
 */
public record StateStore(@Nullable Path folder, Storage storage) {
    public static final String HEADING = "version 1";
    private static final int LARGEST = 32 << 20;

    /** One line of a list. */
    public record Entry(String kind, Map<String, String> values) {
        public static Entry parse(String line) {
            CommandLine parsed = new CommandLine(line);
            Map<String, String> values = new LinkedHashMap<>();
            parsed.words().forEach(word -> values.put(word.key(), Objects.requireNonNullElse(word.value(), "true")));
            return new Entry(parsed.name(), values);
        }

        /** Makes an entry from alternating keys and values. */
        public static Entry of(String kind, Object... pairs) {
            Map<String, String> values = new LinkedHashMap<>();
            for (int i = 0; i < pairs.length; i += 2) {
                values.put(pairs[i].toString(), FileNames.stringOf(pairs[i + 1]));
            }
            return new Entry(kind, values);
        }

        public String text(String key) {
            return values.getOrDefault(key, "");
        }

        public Entry with(String key, Object value) {
            Map<String, String> changed = new LinkedHashMap<>(values);
            changed.put(key, FileNames.stringOf(value));
            return new Entry(kind, changed);
        }

        public boolean flag(String key) {
            return text(key).equals("true");
        }

        /** A value as a number, or zero if it is missing or damaged. */
        public long number(String key) {
            try {
                return Long.parseLong(text(key));
            } catch (NumberFormatException e) {
                return 0;
            }
        }
    }

    /** The entries of a list, without any that are damaged. */
    public List<Entry> read(String list) {
        return parse(lines(list));
    }

    /** The state of a list's file, which tells whether it must be read again. */
    public Optional<FileStamp> stampOf(String list) {
        return folder == null ? Optional.empty() : FileStamp.of(folder.resolve(list + ".txt"));
    }

    public static List<Entry> parse(List<String> lines) {
        List<Entry> entries = new ArrayList<>();
        for (String line : lines.indexOf(HEADING) == 0 ? lines.subList(1, lines.size()) : List.<String>of()) {
            try {
                if (!line.isEmpty()) {
                    entries.add(Entry.parse(line));
                }
            } catch (Failure e) {
                // A damaged line is skipped, and the other entries are still used.
            }
        }
        return entries;
    }

    private List<String> lines(String list) {
        try {
            return folder == null || Files.size(folder.resolve(list + ".txt")) > LARGEST
                    ? List.of()
                    : List.of(Utf8.decode(Files.readAllBytes(folder.resolve(list + ".txt")))
                            .replace("\uFEFF", "")
                            .split("\r?\n", -1));
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Entries as the lines that {@link #parse} reads after its heading. */
    public static String format(List<Entry> entries) {
        StringBuilder text = new StringBuilder();
        for (Entry entry : entries) {
            text.append(entry.kind());
            entry.values()
                    .forEach((key, value) ->
                            text.append(' ').append(key).append('=').append(CommandLine.quote(value)));
            text.append('\n');
        }
        return text.toString();
    }

    /** Replaces a list, unless a later Stet wrote it. Returns false if it could not be written. */
    public boolean write(String list, List<Entry> entries) {
        String text = HEADING + "\n" + format(entries);
        List<String> old = lines(list);
        if (String.join("\n", old).equals(text)) {
            return true;
        }
        if (folder == null
                || (!old.isEmpty()
                        && old.get(0).startsWith("version ")
                        && !old.get(0).equals(HEADING))) {
            return false;
        }
        try {
            NewFile.createPrivateFolder(folder);
            SafeSave.save(Text.of(text), folder.resolve(list + ".txt"), storage, new Progress());
            return true;
        } catch (IOException | Failure e) {
            return false;
        }
    }

    /** The names of the lists that start with {@code prefix}, without it. */
    public List<String> lists(String prefix) {
        String[] names = folder == null ? null : folder.toFile().list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(name -> name.startsWith(prefix) && name.endsWith(".txt"))
                .map(name -> name.substring(prefix.length(), name.length() - ".txt".length()))
                .sorted()
                .toList();
    }

    /** A list of paths, latest first. */
    public List<Path> paths(String list) {
        return read(list).stream()
                .map(entry -> entry.text("path"))
                .filter(path -> !path.isEmpty() && path.indexOf('\0') < 0)
                .map(Param::toPath)
                .toList();
    }

    /** Puts paths first in a list, and keeps at most {@code most}. */
    public void addPaths(String list, List<Path> latest, int most) {
        write(
                list,
                Stream.concat(latest.stream().map(Path::normalize), paths(list).stream())
                        .distinct()
                        .limit(most)
                        .map(path -> Entry.of("file", "path", path))
                        .toList());
    }
}
