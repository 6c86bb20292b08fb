package stet.remote;

import static stet.remote.RemoteFeature.MESSAGES;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.net.ProtocolCommandEvent;
import org.apache.commons.net.ProtocolCommandListener;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPFile;
import org.apache.commons.net.ftp.FTPReply;
import org.apache.commons.net.ftp.FTPSClient;
import org.apache.commons.net.util.TrustManagerUtils;
import org.jspecify.annotations.Nullable;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.text.rope.Contents;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/** FTP, and with TLS, FTPS. */
final class FtpConnection implements Connection {
    private static final int IMPLICIT_TLS_PORT = 990;

    private final FTPClient client;
    private final boolean ascii;
    private volatile @Nullable Closeable transfer;
    private String home = "/";

    private FtpConnection(FTPClient client, boolean ascii) {
        this.client = client;
        this.ascii = ascii;
    }

    static Connection open(
            Site site, Map<CredentialRequest.Kind, String> given, Consumer<String> log, Progress progress)
            throws IOException {
        String user = site.user().isEmpty() ? "anonymous" : site.user();
        String password = given.getOrDefault(CredentialRequest.Kind.PASSWORD, "");
        if (!given.containsKey(CredentialRequest.Kind.PASSWORD) && !user.equals("anonymous")) {
            throw new CredentialRequest(CredentialRequest.Kind.PASSWORD, user);
        }
        if ((user + password).chars().anyMatch(c -> c < ' ')) {
            throw MESSAGES.failure("remote.refused", site.label());
        }
        FtpConnection connection =
                new FtpConnection(site.protocol().equals("ftps") ? secure(site) : new FTPClient(), site.ascii());
        Runnable unhook = progress.onCancel(connection::abort);
        try {
            connection.logIn(site, user, password, log);
            return connection;
        } catch (IOException | RuntimeException e) {
            connection.abort();
            throw e;
        } finally {
            unhook.run();
        }
    }

    /** The library's own default would take any certificate that has not expired. */
    private static FTPClient secure(Site site) throws IOException {
        String own = site.settings().get(RemoteSetting.CERTIFICATES);
        try {
            KeyStore trusted = own.isEmpty() ? null : KeyStore.getInstance(KeyStore.getDefaultType());
            if (trusted != null) {
                trusted.load(null, null);
                for (java.security.cert.Certificate one : CertificateFactory.getInstance("X.509")
                        .generateCertificates(new ByteArrayInputStream(Files.readAllBytes(Param.toPath(own))))) {
                    trusted.setCertificateEntry("" + trusted.size(), one);
                }
            }
            FTPSClient client = new FTPSClient(site.port() == IMPLICIT_TLS_PORT);
            client.setTrustManager(TrustManagerUtils.getDefaultTrustManager(trusted));
            client.setEndpointCheckingEnabled(true);
            return client;
        } catch (GeneralSecurityException e) {
            throw new IOException(own + ": " + e.getMessage());
        }
    }

    private void logIn(Site site, String user, String password, Consumer<String> log) throws IOException {
        client.addProtocolCommandListener(new ProtocolCommandListener() {
            @Override
            public void protocolCommandSent(ProtocolCommandEvent event) {
                log.accept("> " + (event.getCommand().equals("PASS") ? "PASS" : event.getMessage()));
            }

            @Override
            public void protocolReplyReceived(ProtocolCommandEvent event) {
                log.accept("< " + event.getMessage().strip().replace("\r\n", " "));
            }
        });
        client.setControlEncoding("UTF-8");
        client.setConnectTimeout((int) site.patience().toMillis());
        client.setDefaultTimeout((int) site.patience().toMillis());
        client.setDataTimeout(site.patience());
        client.setBufferSize(256 << 10);
        client.connect(site.host(), site.port() == 0 ? FTP.DEFAULT_PORT : site.port());
        require(FTPReply.isPositiveCompletion(client.getReplyCode()));
        if (!client.login(user, password)) {
            throw new CredentialRequest(CredentialRequest.Kind.PASSWORD, user);
        }
        if (client instanceof FTPSClient secure) {
            secure.execPBSZ(0);
            secure.execPROT("P");
        }
        if (!site.active()) {
            client.enterLocalPassiveMode();
        }
        client.sendCommand("OPTS", "UTF8 ON");
        client.setListHiddenFiles(true);
        require(client.setFileType(FTP.BINARY_FILE_TYPE)
                && (site.folder().isEmpty()
                        || client.changeWorkingDirectory(new Address("ftp", "", site.folder())
                                .path()
                                .substring(site.folder().startsWith("/") ? 0 : 1))));
        home = Objects.requireNonNullElse(client.printWorkingDirectory(), "/");
    }

    private void require(boolean done) throws IOException {
        if (!done) {
            throw new IOException(client.getReplyString());
        }
    }

    @Override
    public String home() {
        return home;
    }

    /** Few servers lack SIZE and MDTM. For those the folder's listing has to do. */
    @Override
    public Optional<Entry> find(String path) throws IOException {
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (client.changeWorkingDirectory(path)) {
            return Optional.of(new Entry(name, true, false, 0, Instant.EPOCH, -1, ""));
        }
        String size = Objects.toString(client.getSize(path), "").strip();
        if (size.matches("\\d{1,18}")) {
            return Optional.of(new Entry(
                    name,
                    false,
                    false,
                    Long.parseLong(size),
                    Objects.requireNonNullElse(client.mdtmInstant(path), Instant.EPOCH),
                    -1,
                    ""));
        }
        return client.getReplyCode() == FTPReply.FILE_UNAVAILABLE ? Optional.empty() : listed(path);
    }

    private Optional<Entry> listed(String path) throws IOException {
        return list(path.substring(0, Math.max(1, path.lastIndexOf('/')))).stream()
                .filter(entry -> entry.name().equals(path.substring(path.lastIndexOf('/') + 1)))
                .findFirst();
    }

    /** A listing says where a link leads. */
    @Override
    public String resolve(String path) throws IOException {
        return listed(path)
                .filter(entry -> entry.link() && entry.line().contains(" -> "))
                .map(entry -> new Address("ftp", "", path)
                        .resolve("..")
                        .resolve(entry.line().substring(entry.line().indexOf(" -> ") + 4))
                        .path())
                .orElse(path);
    }

    /** It lists from within the folder, since a name given to LIST may be taken for a pattern or an option. */
    @Override
    public List<Entry> list(String folder) throws IOException {
        require(client.changeWorkingDirectory(folder));
        FTPFile[] files = client.listFiles();
        require(FTPReply.isPositiveCompletion(client.getReplyCode()));
        return Stream.of(files)
                .filter(file -> file != null && file.isValid())
                .map(file -> new Entry(
                        file.getName(),
                        file.isDirectory(),
                        file.isSymbolicLink(),
                        file.getSize(),
                        Objects.requireNonNullElse(file.getTimestampInstant(), Instant.EPOCH),
                        IntStream.range(0, 9)
                                .map(bit -> file.hasPermission(bit / 3, bit % 3) ? 0400 >> bit : 0)
                                .sum(),
                        file.getRawListing()))
                .toList();
    }

    @Override
    public void download(String path, OutputStream to) throws IOException {
        transfer(() -> {
            InputStream in = client.retrieveFileStream(path);
            require(in != null);
            transfer = in;
            try (in) {
                in.transferTo(to);
            }
        });
    }

    @Override
    public void upload(String path, Contents contents, @Nullable Entry like, Progress progress) throws IOException {
        int mode = like == null
                ? -1
                : listed(path.substring(0, path.lastIndexOf('/') + 1) + like.name())
                        .filter(entry -> !entry.link())
                        .map(Entry::mode)
                        .orElse(-1);
        long[] sent = {0};
        transfer(() -> {
            OutputStream out = client.storeFileStream(path);
            require(out != null);
            transfer = out;
            try (OutputStream counted = new FilterOutputStream(out) {
                @Override
                public void write(byte[] bytes, int at, int count) throws IOException {
                    out.write(bytes, at, count);
                    sent[0] += count;
                }
            }) {
                contents.writeTo(Channels.newChannel(counted), progress);
            }
        });
        // A data connection that was cut looks to the server like the end of the file.
        if (!ascii && find(path).filter(entry -> entry.size() == sent[0]).isEmpty()) {
            throw new IOException(MESSAGES.get("remote.short"));
        }
        if (mode > 0) {
            client.sendSiteCommand("CHMOD " + Integer.toOctalString(mode) + " " + path);
        }
    }

    private interface Moving {
        void run() throws IOException;
    }

    /** After a transfer that broke off, replies would be out of step, so the connection ends. */
    private void transfer(Moving moving) throws IOException {
        transfer = null;
        try {
            require(!ascii || client.setFileType(FTP.ASCII_FILE_TYPE));
            moving.run();
            require(client.completePendingCommand() && (!ascii || client.setFileType(FTP.BINARY_FILE_TYPE)));
        } catch (IOException | RuntimeException e) {
            abort();
            throw e;
        }
    }

    /** Where a server will not rename over a file, the old one is moved aside, and back if need be. */
    @Override
    public void rename(String from, String to) throws IOException {
        if (client.rename(from, to)) {
            return;
        }
        String aside = to + ".stet-old";
        require(client.rename(to, aside));
        if (!client.rename(from, to)) {
            String refusal = client.getReplyString();
            client.rename(aside, to);
            throw new IOException(refusal);
        }
        client.deleteFile(aside);
    }

    @Override
    public void delete(String path, boolean folder) throws IOException {
        require(client.changeWorkingDirectory(home)
                && (folder ? client.removeDirectory(path) : client.deleteFile(path)));
    }

    @Override
    public void makeFolder(String path) throws IOException {
        require(client.makeDirectory(path));
    }

    @Override
    public boolean isAlive() {
        try {
            return client.isConnected() && client.sendNoOp();
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void abort() {
        Closeable data = transfer;
        // Closing a stream may wait for a server that has stopped reading.
        Daemon.start("abort", () -> {
            try {
                if (data != null) {
                    data.close();
                }
            } catch (IOException e) {
                // It is of no more use either way.
            }
        });
        try {
            client.disconnect();
        } catch (IOException e) {
            // The same.
        }
    }
}
