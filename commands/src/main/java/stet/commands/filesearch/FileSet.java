package stet.commands.filesearch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stet.text.file.FileWalker;
import stet.text.work.Progress;

/**
 * The files that a search goes through.
 *
 * @param named those that the user named one by one, which are never left out for being binary
 * @param outside symbolic links that lead out of all the folders, and which a replacement does not write through
 * @param unlisted the folders that could not be read
 */
record FileSet(List<Path> files, Set<Path> named, Set<Path> outside, List<SkippedFile> unlisted) {
    static FileSet of(List<Path> files) {
        return new FileSet(files, Set.copyOf(files), Set.of(), List.of());
    }

    static FileSet under(List<Path> roots, FileWalker tree, Progress progress) {
        List<Path> files = new ArrayList<>();
        Set<Path> named = new HashSet<>();
        List<SkippedFile> unlisted = new ArrayList<>();
        for (Path root : roots) {
            files.addAll(tree.list(root, progress, (folder, fault) -> unlisted.add(SkippedFile.failed(folder, fault))));
            if (!Files.isDirectory(root)) {
                named.add(root);
            }
        }
        return new FileSet(files, named, Set.of(), unlisted);
    }

    /** Keeps one name of each file, preferring one that the user gave and then one that is no symbolic link. */
    FileSet eachOnce(List<Path> roots, Progress progress) {
        List<Path> realRoots = roots.stream().map(FileSet::real).toList();
        Map<Object, Path> byIdentity = new LinkedHashMap<>();
        for (Path file : files) {
            progress.check();
            byIdentity.merge(identity(file), file, (kept, other) -> rank(other) < rank(kept) ? other : kept);
        }
        Set<Path> leadingOut = new HashSet<>();
        for (Path file : byIdentity.values()) {
            if (Files.isSymbolicLink(file) && realRoots.stream().noneMatch(real(file)::startsWith)) {
                leadingOut.add(file);
            }
        }
        return new FileSet(List.copyOf(byIdentity.values()), named, leadingOut, unlisted);
    }

    private int rank(Path file) {
        return named.contains(file) ? 0 : Files.isSymbolicLink(file) ? 2 : 1;
    }

    /** Device and inode where the system has them, which hard links share. */
    private static Object identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return key != null ? key : real(file);
        } catch (IOException e) {
            // The search meets the same fault, and reports it.
            return real(file);
        }
    }

    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
