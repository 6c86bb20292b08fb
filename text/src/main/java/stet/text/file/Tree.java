package stet.text.file;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jgit.ignore.IgnoreNode;
import stet.text.message.Failure;
import stet.text.work.Progress;

/**
 * Lists the ordinary files under a folder, in order of name. Links to folders are not followed.
 *
 * @param wanted takes a file's path from the folder, with slashes
 * @param hidden whether to take names that start with a dot, and what Windows marks as hidden
 * @param ignored whether to take what {@code .gitignore} files leave out
 */
public record Tree(Predicate<String> wanted, boolean subfolders, boolean hidden, boolean ignored) {
    /** One {@code .gitignore}. {@code above} leads from its folder to the root, and {@code skip} from the root to its folder. */
    private record Rules(IgnoreNode node, String above, int skip) {}

    public List<Path> list(Path root, Progress progress, Consumer<Failure> unreadable) {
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
            rulesIn(above, above.relativize(real).toString().replace(File.separatorChar, '/') + "/", 0)
                    .ifPresent(rules::addLast);
        }
        List<Path> files = new ArrayList<>();
        walk(root, "", rules, files, progress, unreadable);
        return files;
    }

    private static Optional<Rules> rulesIn(Path folder, String above, int skip) {
        Path file = folder.resolve(".gitignore");
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            IgnoreNode node = new IgnoreNode();
            node.parse(in);
            return node.getRules().isEmpty() ? Optional.empty() : Optional.of(new Rules(node, above, skip));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void walk(
            Path folder,
            String prefix,
            Deque<Rules> rules,
            List<Path> files,
            Progress progress,
            Consumer<Failure> unreadable) {
        progress.check();
        // Names as strings come several times faster than a directory stream's paths.
        String[] names = folder.toAbsolutePath().toFile().list();
        if (names == null) {
            unreadable.accept(Failure.ofFile("file.cannot-open", folder, new AccessDeniedException("")));
            return;
        }
        Arrays.sort(names);
        Optional<Rules> own = ignored || Arrays.binarySearch(names, ".gitignore") < 0
                ? Optional.empty()
                : rulesIn(folder, "", prefix.length());
        own.ifPresent(rules::push);
        for (String name : names) {
            Path path = folder.resolve(name);
            File file = path.toFile();
            if (name.equals(".git")
                    || (!hidden && (name.startsWith(".") || (File.separatorChar != '/' && file.isHidden())))) {
                continue;
            }
            if (file.isFile()) {
                if (wanted.test(prefix + name) && !isIgnored(rules, prefix + name, false)) {
                    files.add(path);
                }
            } else if (subfolders
                    && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                    && !isIgnored(rules, prefix + name, true)) {
                walk(path, prefix + name + "/", rules, files, progress, unreadable);
            }
        }
        own.ifPresent(unused -> rules.pop());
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
