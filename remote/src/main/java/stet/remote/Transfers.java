package stet.remote;

import static java.util.Objects.requireNonNull;
import static stet.remote.RemoteFeature.MESSAGES;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import stet.core.command.Servers;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.text.file.NewFile;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** Moves whole files between servers and their local copies. */
final class Transfers implements Servers {
    @Override
    public Found fetch(Session session, Address address) {
        Connections connections = Connections.of(session);
        Path copy = address.toPath();
        return connections.use(address, MESSAGES.get("remote.fetching", address), false, (connection, progress) -> {
            String path = Connections.pathOf(address, connection);
            Connection.Entry entry = connection.find(path).orElse(null);
            if (entry != null && entry.folder()) {
                return Found.FOLDER;
            }
            makeRoom(copy);
            if (entry == null) {
                Files.deleteIfExists(copy);
                return Found.NOTHING;
            }
            download(connection, path, entry.size(), copy, progress);
            connections.seen.put(address, entry);
            return Found.FILE;
        });
    }

    private static void makeRoom(Path copy) throws IOException {
        NewFile.createPrivateFolder(Address.copies());
        Files.createDirectories(requireNonNull(copy.getParent()));
    }

    /** A copy that is already the same stays, since a journal of unsaved edits may rest on it. */
    private static void download(Connection connection, String path, long size, Path copy, Progress progress)
            throws IOException {
        NewFile part = NewFile.createPrivate(requireNonNull(copy.getParent()));
        try {
            try (OutputStream out = counting(Channels.newOutputStream(part.channel()), size, progress)) {
                connection.download(path, out);
            }
            if (!Files.isRegularFile(copy) || Files.mismatch(copy, part.path()) >= 0) {
                Files.move(part.path(), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        } finally {
            Files.deleteIfExists(part.path());
        }
    }

    private static OutputStream counting(OutputStream target, long size, Progress progress) {
        return new FilterOutputStream(target) {
            private long done;

            @Override
            public void write(byte[] bytes, int at, int count) throws IOException {
                out.write(bytes, at, count);
                done += count;
                progress.advance(done, size);
            }
        };
    }

    @Override
    public boolean hasUnseen(Session session, Address address) {
        Connections connections = Connections.of(session);
        Connection.Entry seen = connections.seen.get(address);
        return connections
                .use(
                        address,
                        MESSAGES.get("remote.checking", address),
                        false,
                        (connection, progress) -> connection.find(Connections.pathOf(address, connection)))
                .filter(now -> seen == null || !now.isLike(seen))
                .isPresent();
    }

    @Override
    public void send(Session session, Address address, Contents contents) {
        Connections connections = Connections.of(session);
        connections.use(address, MESSAGES.get("remote.sending", address), true, (connection, progress) -> {
            makeRoom(address.toPath());
            sweep(connections, address, connection);
            String named = Connections.pathOf(address, connection);
            Connection.Entry old = connection.find(named).orElse(null);
            if (old != null && old.folder()) {
                throw Messages.TEXT.failure("file.is-folder", address);
            }
            Address target = address.resolve(old == null ? named : connection.resolve(named));
            Address part = target.resolve(
                    "../.stet-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            connections.litter.add(part);
            try {
                connection.upload(part.path(), contents, old, progress);
                connection.rename(part.path(), target.path());
                connections.litter.remove(part);
            } finally {
                sweep(connections, address, connection);
            }
            connection.find(named).ifPresent(now -> connections.seen.put(address, now));
            return address;
        });
    }

    private static void sweep(Connections connections, Address address, Connection connection) {
        for (Address part : List.copyOf(connections.litter)) {
            try {
                if (part.resolve("/").equals(address.resolve("/"))) {
                    if (connection.find(part.path()).isPresent()) {
                        connection.delete(part.path(), false);
                    }
                    connections.litter.remove(part);
                }
            } catch (IOException | IllegalStateException e) {
                // The connection has gone, and the next one tries again.
            }
        }
    }
}
