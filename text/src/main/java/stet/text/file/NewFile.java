package stet.text.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** A file that was just created, under a name that nothing else had, open to read and write. */
public record NewFile(Path path, FileChannel channel) {
    /** Makes a folder that only the user can enter, unless it exists. */
    public static void createPrivateFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        PosixFileAttributeView view = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
    }

    /**
     * An empty file beside another. If that is small it is copied first, since on Linux only the JDK's copying brings
     * along access control lists and security labels.
     */
    static NewFile createLike(Path other, long largestCopied) throws IOException {
        NewFile created = createPrivate(requireNonNull(other.getParent()));
        if (Files.size(other) > largestCopied || !Files.isReadable(other)) {
            return created;
        }
        created.channel().close();
        try {
            Files.copy(other, created.path(), StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            OpenOption[] options = {
                StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING, LinkOption.NOFOLLOW_LINKS
            };
            return new NewFile(created.path(), FileChannel.open(created.path(), options));
        } catch (IOException e) {
            Files.deleteIfExists(created.path());
            throw e;
        }
    }

    /** A file that only the user can read. */
    public static NewFile createPrivate(Path folder, OpenOption... more) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return create(folder, more);
        }
        Set<PosixFilePermission> owner = EnumSet.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE);
        return create(folder, more, PosixFilePermissions.asFileAttribute(owner));
    }

    /** A file with the permissions that any new file of the user's gets. */
    static NewFile createPlain(Path folder) throws IOException {
        return create(folder, new OpenOption[0]);
    }

    // Files.createTempFile would start a SecureRandom, which is slow. CREATE_NEW is what makes the name safe.
    private static NewFile create(Path folder, OpenOption[] more, FileAttribute<?>... attributes) throws IOException {
        Set<OpenOption> options = new HashSet<>(Arrays.asList(more));
        Collections.addAll(options, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        for (int tries = 1; ; tries++) {
            Path path = folder.resolve(Leftovers.newName());
            try {
                return new NewFile(path, FileChannel.open(path, options, attributes));
            } catch (FileAlreadyExistsException e) {
                if (tries == 100) {
                    throw e;
                }
            }
        }
    }
}
