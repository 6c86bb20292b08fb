package stet.text.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import stet.text.message.Messages;

/** What a file has besides its contents: links, mode, owner and extended attributes. */
final class FileTraits {
    private static final int MOST_LINKS = 40;

    private FileTraits() {}

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Renaming over a symbolic link would replace the link itself. Its target need not exist yet. */
    static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, Messages.TEXT.get("reason.link-loop"));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    static boolean hasOtherNames(Path file) throws IOException {
        return isUnix(file) && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /** A pipe, a device or someone's open stream, which renaming over would destroy. */
    static boolean isStream(Path file) {
        String name = file.toString();
        boolean descriptor =
                name.startsWith("/dev/fd/") || name.startsWith("/dev/std") || name.startsWith("/proc/self/fd/");
        return Files.exists(file) && (descriptor || !Files.isRegularFile(file));
    }

    /** The superuser may write to anything, but a file that nobody else may write to was made so on purpose. */
    static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || (isUnix(file) && ((Integer) Files.getAttribute(file, "unix:mode") & 0222) == 0);
    }

    /** Gives {@code to} the traits of {@code from}. Returns false if that is not allowed. */
    static boolean copy(Path from, Path to) {
        try {
            copyAttributes(from, to);
            if (isUnix(from)) {
                // Changing the owner clears set-user-ID, so the mode comes last.
                for (String trait : List.of("unix:gid", "unix:uid", "unix:mode")) {
                    Object wanted = Files.getAttribute(from, trait);
                    if (!wanted.equals(Files.getAttribute(to, trait))) {
                        Files.setAttribute(to, trait, wanted);
                    }
                }
            }
            AclFileAttributeView access = Files.getFileAttributeView(from, AclFileAttributeView.class);
            if (access != null) {
                Files.getFileAttributeView(to, AclFileAttributeView.class).setAcl(access.getAcl());
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void copyAttributes(Path from, Path to) throws IOException {
        UserDefinedFileAttributeView old = Files.getFileAttributeView(from, UserDefinedFileAttributeView.class);
        List<String> names;
        try {
            names = old == null ? List.of() : old.list();
        } catch (FileSystemException e) {
            // This file system has none.
            return;
        }
        for (String name : names) {
            ByteBuffer value = ByteBuffer.allocate(requireNonNull(old).size(name));
            old.read(name, value);
            Files.getFileAttributeView(to, UserDefinedFileAttributeView.class).write(name, value.flip());
        }
    }
}
