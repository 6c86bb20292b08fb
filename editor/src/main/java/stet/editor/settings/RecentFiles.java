package stet.editor.settings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * The files that were last closed, kept between runs: a line that gives the format's version, then a path a line,
 * latest first. The list is read afresh for each use, so several Stets share it.
 */
public record RecentFiles(Path file, Storage storage) {
    private static final String HEADING = "version 1";
    private static final int LARGEST = 1 << 20;

    public List<Path> read() {
        try {
            List<String> lines = Files.size(file) > LARGEST ? List.of() : Files.readAllLines(file);
            return lines.indexOf(HEADING) != 0
                    ? List.of()
                    : lines.stream().skip(1).map(Path::of).toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    /** Puts files first, and keeps at most {@code most}. A list that cannot be written must not stop a close. */
    public void add(List<Path> latest, int most) {
        List<Path> old = read();
        List<Path> all = Stream.concat(latest.stream().map(Path::normalize), old.stream())
                .filter(path -> path.toString().lines().count() == 1)
                .distinct()
                .limit(most)
                .toList();
        try {
            if (!all.equals(old)) {
                Files.createDirectories(requireNonNull(file.getParent()));
                String lines = all.stream().map(path -> path + "\n").collect(Collectors.joining());
                SafeSave.save(Text.of(HEADING + "\n" + lines), file, storage, new Progress());
            }
        } catch (IOException | Failure e) {
            // Nothing of the user's is lost.
        }
    }
}
