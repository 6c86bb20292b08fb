package stet.text.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.jgit.ignore.IgnoreNode;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;
import stet.text.work.Progress;

/**
 * Lists the ordinary files under a folder, in order of name. Links to folders are not followed.
 *
 * @param wanted takes a file's path from the folder, with slashes
 * @param entered takes a folder's path likewise, ending in a slash
 * @param hidden whether to take names that start with a dot, and what Windows marks as hidden
 * @param ignored whether to take what {@code .gitignore} files leave out
 */
public record FileWalker(Predicate<String> wanted, Predicate<String> entered, boolean hidden, boolean ignored) {
    /** One {@code .gitignore}. {@code above} leads from its folder to the root, and {@code skip} from the root to its folder. */
    private record Rules(IgnoreNode node, String above, int skip) {}

    /** An entry of a folder, with its name as {@link FileNames} writes it. */
    private record Entry(String name, Path path) {}

    public FileWalker(Predicate<String> wanted, boolean subfolders, boolean hidden, boolean ignored) {
        this(wanted, folder -> subfolders, hidden, ignored);
    }

    /** {@code unreadable} is told of each folder or entry that cannot be looked at. */
    public List<Path> list(Path root, Progress progress, BiConsumer<Path, Failure> unreadable) {
        if (!Files.isDirectory(root)) {
            if (!Files.exists(root)) {
                throw Failure.ofFile("file.cannot-open", root, new NoSuchFileException(""));
            }
            return List.of(root);
        }
        Deque<Rules> rules = new ArrayDeque<>();
        Path real = root.toAbsolutePath().normalize();
        Path checkout = real;
        while (checkout != null && !Files.exists(checkout.resolve(".git"))) {
            checkout = checkout.getParent();
        }
        for (Path above = real.getParent();
                !ignored && checkout != null && above != null && above.startsWith(checkout);
                above = above.getParent()) {
            rulesIn(above.resolve(".gitignore"), wayDown(above, real), 0).ifPresent(rules::addLast);
        }
        if (!ignored && checkout != null) {
            rulesIn(checkout.resolve(".git/info/exclude"), wayDown(checkout, real), 0)
                    .ifPresent(rules::addLast);
        }
        List<Path> files = new ArrayList<>();
        walk(root, "", rules, files, progress, unreadable);
        return files;
    }

    private static String wayDown(Path above, Path root) {
        return above.equals(root)
                ? ""
                : FileNames.written(above.relativize(root)).replace(File.separatorChar, '/') + "/";
    }

    private static Optional<Rules> rulesIn(Path file, String above, int skip) {
        try (InputStream in = new BufferedInputStream(
                Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream())) {
            // Git passes over a byte order mark, which JGit would take as part of the first rule.
            in.mark(3);
            if (!Arrays.equals(in.readNBytes(3), Utf8.encode("\uFEFF"))) {
                in.reset();
            }
            IgnoreNode node = new IgnoreNode();
            node.parse(in);
            return node.getRules().isEmpty() ? Optional.empty() : Optional.of(new Rules(node, above, skip));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Names as strings come several times faster than a directory stream's paths, but serve only if they lose no byte. */
    private static List<Entry> entriesOf(Path folder) throws IOException {
        Path absolute = folder.toAbsolutePath();
        String[] names = FileNames.mayBeLossy(absolute.toString())
                ? null
                : absolute.toFile().list();
        List<Entry> entries = new ArrayList<>();
        if (names != null && !FileNames.mayBeLossy(String.join("", names))) {
            for (String name : names) {
                entries.add(new Entry(name, folder.resolve(name)));
            }
        } else {
            try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
                for (Path path : paths) {
                    entries.add(new Entry(FileNames.written(requireNonNull(path.getFileName())), path));
                }
            } catch (DirectoryIteratorException e) {
                throw requireNonNull(e.getCause());
            }
        }
        entries.sort(Comparator.comparing(Entry::name));
        return entries;
    }

    private void walk(
            Path folder,
            String prefix,
            Deque<Rules> rules,
            List<Path> files,
            Progress progress,
            BiConsumer<Path, Failure> unreadable) {
        progress.check();
        List<Entry> entries;
        try {
            entries = entriesOf(folder);
        } catch (IOException e) {
            unreadable.accept(folder, Failure.ofFile("file.cannot-open", FileNames.written(folder), e));
            return;
        }
        Optional<Rules> own = Optional.empty();
        for (Entry entry : entries) {
            if (!ignored && entry.name().equals(".gitignore")) {
                own = rulesIn(entry.path(), "", prefix.length());
            }
        }
        own.ifPresent(rules::push);
        for (Entry entry : entries) {
            Path path = entry.path();
            String place = prefix + entry.name();
            if (entry.name().equals(".git") || (!hidden && isHidden(entry))) {
                continue;
            }
            try {
                BasicFileAttributes kind =
                        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (kind.isRegularFile() || (kind.isSymbolicLink() && Files.isRegularFile(path))) {
                    if (wanted.test(place) && !isIgnored(rules, place, false)) {
                        files.add(path);
                    }
                } else if (kind.isDirectory() && entered.test(place + "/") && !isIgnored(rules, place, true)) {
                    walk(path, place + "/", rules, files, progress, unreadable);
                }
            } catch (NoSuchFileException e) {
                // It has been deleted since the folder was read.
            } catch (IOException e) {
                unreadable.accept(path, Failure.ofFile("file.cannot-open", FileNames.written(path), e));
            }
        }
        own.ifPresent(unused -> rules.pop());
    }

    private static boolean isHidden(Entry entry) {
        return entry.name().startsWith(".")
                || (File.separatorChar != '/' && entry.path().toFile().isHidden());
    }

    /** The nearest file that has anything to say decides. */
    private static boolean isIgnored(Deque<Rules> rules, String path, boolean folder) {
        for (Rules one : rules) {
            Boolean verdict = one.node().checkIgnored(one.above() + path.substring(one.skip()), folder);
            if (verdict != null) {
                return verdict;
            }
        }
        return false;
    }
}
