package stet.core.store;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.Strings;
import stet.core.command.Servers;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.store.FileStamp;

/**
 * Where a file is: on this machine or on a server. A remote file is read through a local copy, whose path stands for it
 * everywhere else. For the editor's thread, since a server may ask for a password.
 */
public final class Location {
    private final Session session;
    private final Path file;
    private final @Nullable Address address;

    Location(Session session, Path file) {
        this.session = session;
        this.file = file;
        this.address = Address.of(file).orElse(null);
    }

    /** A remote file is not watched, merged with or autosaved, since each look at it takes a connection. */
    public boolean isRemote() {
        return address != null;
    }

    private Servers servers() {
        return session.setup().registry().servers();
    }

    /** Brings the copy of a remote file up to date, and says what the server has. A local path counts as a file. */
    public Servers.Found fetch() {
        return address == null ? Servers.Found.FILE : servers().fetch(session, address);
    }

    /** Fetches a remote file, and fails unless the server has one there. */
    public void fetchExisting() {
        if (fetch() != Servers.Found.FILE) {
            throw Failure.ofFile("file.cannot-open", Address.shown(file), new NoSuchFileException(""));
        }
    }

    /** Whether writing here would overwrite something that the user has not seen. */
    public boolean hasUnseen() {
        return address != null
                ? servers().hasUnseen(session, address)
                : session.workspace().documentOn(file).isEmpty() && Files.isRegularFile(file);
    }

    /** Whether the file has been written to since it was read with this stamp. */
    public boolean hasChangedSince(@Nullable FileStamp read) {
        return address != null
                ? servers().hasUnseen(session, address)
                : !FileStamp.of(file).equals(Optional.ofNullable(read));
    }

    /** Replaces a remote file, and not its copy. For a local file it does nothing. */
    public void upload(Contents bytes) {
        if (address != null) {
            servers().send(session, address, bytes);
        }
    }

    /** Replaces the file with exactly these bytes, or leaves it as it was. */
    public void write(Contents bytes) {
        session.restrictedMode().check(file);
        if (address != null) {
            upload(bytes);
            return;
        }
        FileBytes files = new FileBytes(session.setup().storage());
        session.dialogue().write(Strings.MESSAGES.get("save.working", String.valueOf(file.getFileName())), progress -> {
            files.save(bytes, file, progress);
            return file;
        });
    }

    /** Deletes the copy of a remote file. A local file is left alone. */
    public void dropCopy() {
        if (address != null) {
            file.toFile().delete();
        }
    }
}
