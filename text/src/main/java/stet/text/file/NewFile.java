package stet.text.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A file that was just created, under a name that nothing else had, open to read and write. */
record NewFile(Path path, FileChannel channel) {
    /** A file that only the user can read. */
    static NewFile createPrivate(Path folder, OpenOption... more) throws IOException {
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
            String name = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path path = folder.resolve(".stet-" + name + ".tmp");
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
