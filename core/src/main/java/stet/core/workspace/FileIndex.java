package stet.core.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.document.Document;

/**
 * Finds the document that is open on a file, without asking the disk about every document each time.
 *
 * <p>A document is listed under its file's real path, which outlasts a save by rename, and under its inode, which hard links
 * share. Each answer is checked against the disk, so none is wrong. What a list can miss is a link that another program has
 * just made or moved, so the inodes are read again: at each lookup while the documents are few, and otherwise as often as
 * takes a twentieth of the time.
 */
public final class FileIndex {
    /** The questions that cost a system call. Tests stand in for it, to count them. */
    public interface Probe {
        Probe REAL = new Probe() {};

        /** What all the names of a file share, or nothing if there is no such file. */
        default Optional<Object> identity(Path file) {
            try {
                Object key =
                        Files.readAttributes(file, BasicFileAttributes.class).fileKey();
                return Optional.of(key != null ? key : file.toRealPath());
            } catch (IOException e) {
                return Optional.empty();
            }
        }

        /** The path without links or dots. A file that does not exist yet gets the one that saving would give it. */
        default Path realPath(Path file) {
            Path path = file.toAbsolutePath();
            try {
                for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
                    path = path.resolveSibling(Files.readSymbolicLink(path));
                }
                Path folder = path.getParent();
                return folder == null || Files.exists(path)
                        ? path.toRealPath()
                        : folder.toRealPath().resolve(path.getName(path.getNameCount() - 1));
            } catch (IOException e) {
                return path.normalize();
            }
        }

        default long nanoTime() {
            return System.nanoTime();
        }
    }

    private static final int MOST_LINKS = 40;
    private static final int FEW = 32;
    private static final int REST_PER_SWEEP = 20;

    /** What was last found out about a document. */
    private static final class Entry {
        final Document document;

        @Nullable
        Path path;

        @Nullable
        Path real;

        @Nullable
        Object identity;

        Entry(Document document) {
            this.document = document;
        }
    }

    private final Probe probe;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Path, List<Entry>> byRealPath = new HashMap<>();
    private final Map<Object, List<Entry>> byIdentity = new HashMap<>();
    private long nextSweep;

    FileIndex(Probe probe) {
        this.probe = probe;
        this.nextSweep = probe.nanoTime();
    }

    void add(Document document) {
        entries.add(new Entry(document));
    }

    void remove(Document document) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).document == document) {
                file(entries.remove(i), null, null);
                return;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // A document keeps the same Path until it is saved or renamed.
    Optional<Document> documentOn(Path file) {
        for (Entry entry : entries) {
            Path path = entry.document.path().orElse(null);
            if (path != entry.path) {
                entry.path = path;
                if (path == null) {
                    file(entry, null, null);
                } else {
                    file(entry, probe.realPath(path), probe.identity(path).orElse(null));
                }
            }
        }
        if (entries.size() <= FEW || probe.nanoTime() - nextSweep >= 0) {
            sweep();
        }
        Path real = probe.realPath(file);
        Optional<Object> identity = probe.identity(file);
        List<Entry> candidates = new ArrayList<>(byRealPath.getOrDefault(real, List.of()));
        identity.ifPresent(key -> candidates.addAll(byIdentity.getOrDefault(key, List.of())));
        for (Entry entry : candidates) {
            Path path = entry.path;
            if (path != null
                    && (probe.realPath(path).equals(real)
                            || (identity.isPresent() && probe.identity(path).equals(identity)))) {
                return Optional.of(entry.document);
            }
        }
        return Optional.empty();
    }

    private void sweep() {
        long start = probe.nanoTime();
        for (Entry entry : entries) {
            Path path = entry.path;
            if (path != null) {
                Optional<Object> identity = probe.identity(path);
                if (identity.isEmpty() || !identity.get().equals(entry.identity)) {
                    file(entry, probe.realPath(path), identity.orElse(null));
                }
            }
        }
        long end = probe.nanoTime();
        nextSweep = end + REST_PER_SWEEP * (end - start);
    }

    /** Lists an entry under these keys in place of its old ones. */
    private void file(Entry entry, @Nullable Path real, @Nullable Object identity) {
        move(byRealPath, entry, entry.real, real);
        move(byIdentity, entry, entry.identity, identity);
        entry.real = real;
        entry.identity = identity;
    }

    private static <K> void move(Map<K, List<Entry>> lists, Entry entry, @Nullable K from, @Nullable K to) {
        List<Entry> old = from == null ? null : lists.get(from);
        if (old != null && old.remove(entry) && old.isEmpty()) {
            lists.remove(from);
        }
        if (to != null) {
            lists.computeIfAbsent(to, key -> new ArrayList<>(1)).add(entry);
        }
    }
}
