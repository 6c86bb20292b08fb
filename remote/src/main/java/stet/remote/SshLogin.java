package stet.remote;

import static stet.remote.RemoteFeature.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.ConfigFileHostEntryResolver;
import org.apache.sshd.client.config.hosts.HostConfigEntry;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.config.hosts.KnownHostEntry;
import org.apache.sshd.client.keyverifier.KnownHostsServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.apache.sshd.sftp.client.SftpClientFactory;
import org.jspecify.annotations.Nullable;
import stet.core.param.Param;
import stet.text.file.NewFile;
import stet.text.work.Progress;

/** Logs in as OpenSSH would: by the user's configuration, known hosts, agent and keys, and then by password. */
final class SshLogin {
    private final Site site;
    private final Map<CredentialRequest.Kind, String> given;
    private final Path folder;
    private final SshClient client;
    private volatile @Nullable IOException objection;
    private @Nullable Path lockedKey;

    private SshLogin(Site site, Map<CredentialRequest.Kind, String> given) {
        this.site = site;
        this.given = given;
        this.folder = Param.toPath(site.settings().get(RemoteSetting.SSH_FOLDER));
        this.client = SshClient.setUpDefaultClient();
    }

    static Connection open(Site site, Map<CredentialRequest.Kind, String> given, Progress progress) throws IOException {
        SshLogin login = new SshLogin(site, given);
        Runnable unhook = progress.onCancel(() -> login.client.close(true));
        try {
            return login.connect();
        } catch (IOException | RuntimeException e) {
            login.client.close(true);
            IOException objection = login.objection;
            if (objection != null) {
                throw objection;
            }
            throw e;
        } finally {
            unhook.run();
        }
    }

    private Connection connect() throws IOException {
        HostConfigEntryResolver resolver = new ConfigFileHostEntryResolver(folder.resolve("config"));
        HostConfigEntry found = resolver.resolveEffectiveHost(
                site.host(), site.port(), null, site.user().isEmpty() ? null : site.user(), null, null);
        HostConfigEntry host = found != null ? found : new HostConfigEntry(site.host(), site.host(), 0, "");
        host.setPort(site.port() > 0 ? site.port() : host.getPort() > 0 ? host.getPort() : 22);
        host.setUsername(
                !site.user().isEmpty()
                        ? site.user()
                        : Objects.toString(host.getUsername(), "").isEmpty()
                                ? System.getProperty("user.name")
                                : host.getUsername());
        List<Path> keys = (host.getIdentities().isEmpty()
                        ? Stream.of("id_ed25519", "id_ecdsa", "id_rsa").map(folder::resolve)
                        : host.getIdentities().stream().map(Param::toPath))
                .filter(Files::isRegularFile)
                .toList();
        host.setIdentities(List.of());
        host.setIdentitiesOnly(false);
        client.setHostConfigEntryResolver(resolver);
        client.setKeyIdentityProvider(KeyIdentityProvider.wrapKeyPairs(
                keys.stream().flatMap(this::read).toList()));
        Optional.ofNullable(System.getenv("SSH_AUTH_SOCK"))
                .map(Path::of)
                .filter(Files::exists)
                .ifPresent(socket -> client.setAgentFactory(new Agent(socket)));
        checkHosts(host);
        // Java has the processor's help for this cipher.
        client.setCipherFactories(client.getCipherFactories().stream()
                .sorted(Comparator.comparing(cipher -> !cipher.getName().startsWith("aes128-gcm")))
                .toList());
        CoreModuleProperties.IDLE_TIMEOUT.set(client, Duration.ZERO);
        CoreModuleProperties.NIO2_READ_BUFFER_SIZE.set(client, 256 << 10);
        SftpModuleProperties.SFTP_CHANNEL_OPEN_TIMEOUT.set(client, site.patience());
        client.start();
        ClientSession session = client.connect(host).verify(site.patience()).getSession();
        Optional.ofNullable(given.get(CredentialRequest.Kind.PASSWORD))
                .filter(password -> !password.isEmpty())
                .ifPresent(session::addPasswordIdentity);
        try {
            session.auth().verify(site.patience());
        } catch (SshException e) {
            if (e.getDisconnectCode() != SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE) {
                throw e;
            }
            throw lockedKey != null && !"".equals(given.get(CredentialRequest.Kind.PASSPHRASE))
                    ? new CredentialRequest(CredentialRequest.Kind.PASSPHRASE, lockedKey.toString())
                    : new CredentialRequest(CredentialRequest.Kind.PASSWORD, host.getUsername());
        }
        return new SftpConnection(client, SftpClientFactory.instance().createSftpClient(session), site);
    }

    private Stream<KeyPair> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            Iterable<KeyPair> pairs = SecurityUtils.loadKeyPairIdentities(
                    null,
                    NamedResource.ofName(file.toString()),
                    in,
                    FilePasswordProvider.of(given.getOrDefault(CredentialRequest.Kind.PASSPHRASE, "")));
            return pairs == null ? Stream.empty() : StreamSupport.stream(pairs.spliterator(), false);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            lockedKey = file;
            return Stream.empty();
        }
    }

    private void checkHosts(HostConfigEntry host) throws IOException {
        Path file = folder.resolve("known_hosts");
        List<String> kinds = !Files.exists(file)
                ? List.of()
                : KnownHostEntry.readKnownHostEntries(file).stream()
                        .filter(entry -> entry.isHostMatch(host.getHostName(), host.getPort()))
                        .map(entry -> entry.getKeyEntry().getKeyType())
                        .toList();
        // A server has several keys. One of a kind that is not on file would look like a change.
        client.setSignatureFactories(client.getSignatureFactories().stream()
                .sorted(Comparator.comparing(kind -> !kinds.contains(KeyUtils.getCanonicalKeyType(kind.getName()))))
                .toList());
        KnownHostsServerKeyVerifier verifier = new KnownHostsServerKeyVerifier(
                (session, address, key) -> {
                    boolean accepted = KeyUtils.getFingerPrint(key).equals(given.get(CredentialRequest.Kind.HOST_KEY));
                    objection = accepted
                            ? null
                            : new CredentialRequest(CredentialRequest.Kind.HOST_KEY, KeyUtils.getFingerPrint(key));
                    return accepted;
                },
                file);
        verifier.setModifiedServerKeyAcceptor((session, address, entry, expected, key) -> {
            objection = new IOException(MESSAGES.get("remote.changed-key", KeyUtils.getFingerPrint(key), file));
            return false;
        });
        if (given.containsKey(CredentialRequest.Kind.HOST_KEY) && Files.notExists(folder)) {
            NewFile.createPrivateFolder(folder);
        }
        client.setServerKeyVerifier(verifier);
    }
}
