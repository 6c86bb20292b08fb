package stet.text.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The stretches of users' files that a text is read from. A stretch is <em>exposed</em> until it has been copied to a
 * snapshot, since another program could rewrite the file or cut it short.
 */
public final class BackingFiles {
    private record Stretch(UserFile file, long from, long to) {
        long exposed() {
            return file.exposed(from, to);
        }
    }

    private final List<Stretch> stretches = new ArrayList<>();

    void add(UserFile file, long from, long to) {
        Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
        if (last != null && last.file() == file && last.from() <= from && from <= last.to()) {
            stretches.set(stretches.size() - 1, new Stretch(file, last.from(), Math.max(to, last.to())));
        } else {
            stretches.add(new Stretch(file, from, to));
        }
    }

    /** Fails if a file has lost bytes that are needed. */
    public void verify() {
        exposedFiles().forEach(UserFile::verify);
    }

    /** The files that exposed stretches lie in. */
    private Set<UserFile> exposedFiles() {
        Set<UserFile> files = new HashSet<>();
        for (Stretch stretch : stretches) {
            if (!files.contains(stretch.file()) && stretch.exposed() > 0) {
                files.add(stretch.file());
            }
        }
        return files;
    }

    public boolean isExposed() {
        return !exposedFiles().isEmpty();
    }

    /** Whether there is an exposed stretch of the file that is now at {@code file}, which has the given stamp. */
    public boolean isExposedTo(Path file, FileStamp now) {
        return exposedFiles().stream().anyMatch(one -> one.reads(file, now));
    }

    /**
     * Notes that a save has put another file in place of the one that had this stamp. No program can reach that by its
     * name any more.
     */
    public void noteReplaced(Path file, FileStamp old) {
        exposedFiles().stream().filter(one -> one.reads(file, old)).forEach(UserFile::noteReplaced);
    }

    /** Whether there is an exposed stretch of a file that no save has replaced. */
    public boolean isExposedByName() {
        return exposedFiles().stream().anyMatch(file -> !file.isReplaced());
    }

    /** The opening of that file which the last stretch of it comes from. */
    public Optional<UserFile> lastOf(Path file, FileStamp now) {
        for (int i = stretches.size() - 1; i >= 0; i--) {
            if (stretches.get(i).file().reads(file, now)) {
                return Optional.of(stretches.get(i).file());
            }
        }
        return Optional.empty();
    }

    /** Whether some bytes come from a file that may have been changed where its fingerprint would not show it. */
    public boolean isInDoubt() {
        verify();
        for (Stretch stretch : stretches) {
            if (stretch.file().isInDoubt(stretch.from(), stretch.to())) {
                return true;
            }
        }
        return false;
    }

    /** Ends the doubt, once the user has agreed to take the files as they are. */
    public void trust() {
        stretches.stream().map(Stretch::file).distinct().forEach(UserFile::trust);
    }

    /** Starts copying the exposed stretches, unless they come to more than the limit for snapshots. */
    public void protect() {
        if (!stretches.isEmpty()) {
            protect(stretches, stretches.get(0).file().snapshots().limit());
        }
    }

    /** Starts copying the exposed stretches of files that {@code own} does not read, however large they are. */
    public void protectApartFrom(BackingFiles own) {
        if (!stretches.isEmpty()) {
            Set<UserFile> ownFiles = new HashSet<>();
            own.stretches.forEach(stretch -> ownFiles.add(stretch.file()));
            List<Stretch> foreign = new ArrayList<>(stretches);
            foreign.removeIf(stretch -> ownFiles.contains(stretch.file()));
            protect(foreign, Long.MAX_VALUE);
        }
    }

    private static void protect(List<Stretch> wanted, long limit) {
        if (wanted.isEmpty() || !wanted.get(0).file().snapshots().isEnabled()) {
            return;
        }
        long bytes = 0;
        for (Stretch stretch : wanted) {
            bytes += stretch.exposed();
        }
        if (bytes > 0 && bytes <= limit) {
            Runnable copier = () -> wanted.forEach(stretch -> stretch.file().hold(stretch.from(), stretch.to()));
            wanted.get(0).file().snapshots().copy(bytes, copier);
        }
    }
}
