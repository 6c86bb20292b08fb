package stet.remote;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.nio.channels.Channels;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHPosixRenameExtension;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;
import org.jspecify.annotations.Nullable;
import stet.text.rope.Contents;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/** SFTP, over a session that has logged in. */
final class SftpConnection implements Connection {
    private static final int BLOCK = 250 << 10;

    private final SshClient ssh;
    private final SftpClient client;
    private final String home;
    private final Duration patience;
    private final AtomicLong heardAt = new AtomicLong();

    private interface Request<T> {
        T send() throws IOException;
    }

    SftpConnection(SshClient ssh, SftpClient client, Site site) throws IOException {
        this.ssh = ssh;
        this.client = client;
        this.patience = site.patience();
        this.home = timed(() -> client.canonicalPath(site.folder().isEmpty() ? "." : site.folder()));
    }

    /** Cuts the connection if a request makes no headway for too long. The library would wait for minutes. */
    private <T> T timed(Request<T> request) throws IOException {
        AtomicBoolean expired = new AtomicBoolean();
        CountDownLatch done = new CountDownLatch(1);
        heardAt.set(System.nanoTime());
        Daemon.start("sftp-watch", () -> {
            try {
                while (!expired.get() && !done.await(200, TimeUnit.MILLISECONDS)) {
                    expired.set(System.nanoTime() - heardAt.get() > patience.toNanos());
                }
            } catch (InterruptedException e) {
                expired.set(true);
            }
            if (expired.get()) {
                abort();
            }
        });
        try {
            return request.send();
        } catch (IOException | UncheckedIOException | IllegalStateException e) {
            if (expired.get()) {
                throw new SocketTimeoutException();
            }
            throw e;
        } finally {
            done.countDown();
        }
    }

    private OutputStream heard(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int at, int count) throws IOException {
                out.write(bytes, at, count);
                heardAt.set(System.nanoTime());
            }
        };
    }

    private static Entry entryOf(String name, SftpClient.Attributes found, String line) {
        return new Entry(
                name,
                found.isDirectory(),
                found.isSymbolicLink(),
                found.getSize(),
                found.getModifyTime() == null
                        ? Instant.EPOCH
                        : found.getModifyTime().toInstant(),
                found.getPermissions() & 07777,
                line);
    }

    @Override
    public String home() {
        return home;
    }

    @Override
    public Optional<Entry> find(String path) throws IOException {
        try {
            return Optional.of(entryOf(path, timed(() -> client.stat(path)), ""));
        } catch (SftpException e) {
            if (e.getStatus() == SftpConstants.SSH_FX_NO_SUCH_FILE
                    || e.getStatus() == SftpConstants.SSH_FX_NO_SUCH_PATH) {
                return Optional.empty();
            }
            throw e;
        }
    }

    @Override
    public String resolve(String path) throws IOException {
        return timed(() -> client.canonicalPath(path));
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        return timed(() -> client.readEntries(folder)).stream()
                .map(entry -> entryOf(
                        entry.getFilename(), entry.getAttributes(), Objects.toString(entry.getLongFilename(), "")))
                .toList();
    }

    @Override
    public void download(String path, OutputStream to) throws IOException {
        timed(() -> {
            try (InputStream in = client.read(path, BLOCK)) {
                return in.transferTo(heard(to));
            }
        });
    }

    /** The permissions are set before any text arrives, so that a private file is never open to others. */
    @Override
    public void upload(String path, Contents contents, @Nullable Entry like, Progress progress) throws IOException {
        timed(() -> {
            client.open(path, SftpClient.OpenMode.Write, SftpClient.OpenMode.Create, SftpClient.OpenMode.Exclusive)
                    .close();
            if (like != null) {
                adopt(path, client.stat(like.name()));
            }
            try (OutputStream out = client.write(path, SftpClient.OpenMode.Write)) {
                contents.writeTo(Channels.newChannel(heard(out)), progress);
            }
            if (like != null) {
                client.setStat(path, new SftpClient.Attributes().perms(like.mode()));
            }
            return path;
        });
    }

    private void adopt(String path, SftpClient.Attributes old) throws IOException {
        client.setStat(path, new SftpClient.Attributes().perms((old.getPermissions() & 0777) | 0200));
        try {
            client.setStat(path, new SftpClient.Attributes().owner(old.getUserId(), old.getGroupId()));
        } catch (SftpException e) {
            // Only the superuser may give a file away.
        }
    }

    @Override
    public void rename(String from, String to) throws IOException {
        OpenSSHPosixRenameExtension atomic = client.getExtension(OpenSSHPosixRenameExtension.class);
        boolean taken = find(to).isPresent();
        timed(() -> {
            if (atomic.isSupported()) {
                atomic.posixRename(from, to);
            } else if (taken) {
                renameAside(from, to);
            } else {
                client.rename(from, to);
            }
            return to;
        });
    }

    private void renameAside(String from, String to) throws IOException {
        client.rename(to, to + ".stet-old");
        try {
            client.rename(from, to);
        } catch (SftpException e) {
            client.rename(to + ".stet-old", to);
            throw e;
        }
        client.remove(to + ".stet-old");
    }

    @Override
    public void delete(String path, boolean folder) throws IOException {
        timed(() -> {
            if (folder) {
                client.rmdir(path);
            } else {
                client.remove(path);
            }
            return path;
        });
    }

    @Override
    public void makeFolder(String path) throws IOException {
        timed(() -> {
            client.mkdir(path);
            return path;
        });
    }

    @Override
    public boolean isAlive() {
        try {
            return client.isOpen() && !resolve(".").isEmpty();
        } catch (IOException | IllegalStateException e) {
            return false;
        }
    }

    @Override
    public void abort() {
        ssh.close(true);
    }
}
