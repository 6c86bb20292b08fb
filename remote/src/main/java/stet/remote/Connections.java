package stet.remote;

import static stet.remote.RemoteFeature.MESSAGES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.text.column.Escapes;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/** The open connections. Each is made when it is first needed, and again if it has been lost. */
final class Connections {
    private static final int MOST_TRIES = 3;
    private static final int LONGEST_LOG = 2000;

    /** It runs on another thread. */
    interface Work<T> {
        T with(Connection connection, Progress progress) throws IOException;
    }

    private final Session session;
    private final Map<String, Connection> open = new ConcurrentHashMap<>();

    /** What the user has answered in this run, for each login. */
    private final Map<String, Map<CredentialRequest.Kind, String>> answers = new HashMap<>();

    private final Deque<String> log = new ConcurrentLinkedDeque<>();

    /** Each file as it was when it was last fetched or sent. */
    final Map<Address, Connection.Entry> seen = new ConcurrentHashMap<>();

    /** The unfinished uploads that a lost connection has left on each server. */
    final Set<Address> litter = ConcurrentHashMap.newKeySet();

    private Connections(Session session) {
        this.session = session;
    }

    static Connections of(Session session) {
        return session.part(Connections.class, Connections::new);
    }

    Deque<String> log() {
        return log;
    }

    private void note(String line) {
        log.add(LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS) + " "
                + Escapes.visible(line.strip()));
        if (log.size() > LONGEST_LOG) {
            log.poll();
        }
    }

    boolean isAnyOpen() {
        return !open.isEmpty();
    }

    void closeAll() {
        open.values().forEach(Connection::abort);
        open.clear();
    }

    void forget(Site site) {
        answers.remove(site.label());
        Keychain.of(site.settings()).forget(site.label());
    }

    /** The path on the server. */
    static String pathOf(Address address, Connection connection) {
        return address.path().matches("/~(/.*)?")
                ? address.resolve(connection.home() + "/" + address.path().substring(2))
                        .path()
                : address.path();
    }

    /** Does something with a server while the screen stays alive. Esc cuts the connection. */
    <T> T use(Address address, String label, boolean writes, Work<T> work) {
        Site site = Site.of(session, address);
        Connection connection = connect(site, address.scheme() + address.server());
        Function<Progress, T> job = progress -> {
            Runnable unhook = progress.onCancel(connection::abort);
            try {
                synchronized (connection) {
                    return work.with(connection, progress);
                }
            } catch (IOException | UncheckedIOException | IllegalStateException e) {
                progress.check();
                note(reasonOf(e));
                throw MESSAGES.failure(writes ? "remote.failed-write" : "remote.failed", address, reasonOf(e));
            } finally {
                unhook.run();
            }
        };
        note(label);
        return writes
                ? session.dialogue().write(label, job)
                : session.dialogue().work(label, job);
    }

    private static String reasonOf(Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof UnknownHostException || cause instanceof UnresolvedAddressException
                ? MESSAGES.get("remote.no-host")
                : cause instanceof SocketTimeoutException || cause instanceof TimeoutException
                        ? MESSAGES.get("remote.timed-out")
                        : Objects.requireNonNullElse(cause.getMessage(), MESSAGES.get("remote.lost"))
                                .strip()
                                .replaceAll("\\.$", "");
    }

    private Connection connect(Site site, String key) {
        Map<CredentialRequest.Kind, String> given =
                answers.computeIfAbsent(site.label(), unused -> new ConcurrentHashMap<>());
        boolean typed = false;
        for (int refusals = 0; ; ) {
            Object outcome = session.dialogue()
                    .work(
                            MESSAGES.get("remote.connecting", site.label()),
                            progress -> attempt(site, key, given, progress));
            if (outcome instanceof Connection connection) {
                String password = given.getOrDefault(CredentialRequest.Kind.PASSWORD, "");
                if (typed
                        && site.savesPassword()
                        && !session.dialogue()
                                .work(
                                        MESSAGES.get("working"),
                                        progress -> Keychain.of(site.settings()).store(site.label(), password))) {
                    session.dialogue().warn(MESSAGES.get("remote.no-keychain"));
                }
                return connection;
            }
            CredentialRequest need = (CredentialRequest) outcome;
            boolean refused = given.remove(need.kind) != null;
            refusals += refused ? 1 : 0;
            Optional<String> kept =
                    refused || need.kind != CredentialRequest.Kind.PASSWORD ? Optional.empty() : keptPassword(site);
            if (refusals == MOST_TRIES || (refused && !session.dialogue().isInteractive())) {
                throw MESSAGES.failure("remote.refused", site.label());
            }
            typed |= kept.isEmpty() && need.kind == CredentialRequest.Kind.PASSWORD;
            given.put(need.kind, kept.orElseGet(() -> ask(site, need, refused)));
        }
    }

    private Optional<String> keptPassword(Site site) {
        return Optional.ofNullable(System.getenv("STET_PASSWORD"))
                .filter(password -> !session.dialogue().isInteractive())
                .or(() -> site.savesPassword()
                        ? session.dialogue()
                                .work(
                                        MESSAGES.get("working"),
                                        progress -> Keychain.of(site.settings()).find(site.label()))
                        : Optional.empty());
    }

    private Object attempt(Site site, String key, Map<CredentialRequest.Kind, String> given, Progress progress) {
        Connection old = open.get(key);
        Runnable unhook = progress.onCancel(() -> Optional.ofNullable(old).ifPresent(Connection::abort));
        try {
            if (old != null) {
                synchronized (old) {
                    if (old.isAlive()) {
                        return old;
                    }
                }
                open.remove(key);
                old.abort();
            }
            progress.check();
            note(MESSAGES.get("remote.connecting", site.label()));
            Connection fresh = site.protocol().equals("sftp")
                    ? SshLogin.open(site, given, progress)
                    : FtpConnection.open(site, given, this::note, progress);
            open.put(key, fresh);
            keepAlive(key, fresh, site.settings().get(RemoteSetting.KEEP_ALIVE));
            return fresh;
        } catch (CredentialRequest need) {
            return need;
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            progress.check();
            note(reasonOf(e));
            throw MESSAGES.failure(
                    e instanceof javax.net.ssl.SSLHandshakeException
                            ? "remote.bad-certificate"
                            : "remote.cannot-connect",
                    site.label(),
                    reasonOf(e));
        } finally {
            unhook.run();
        }
    }

    private void keepAlive(String key, Connection connection, long seconds) {
        Daemon.start("keep-alive", () -> {
            for (boolean alive = seconds > 0; alive; ) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(seconds));
                synchronized (connection) {
                    alive = connection.equals(open.get(key)) && connection.isAlive();
                }
            }
        });
    }

    private String ask(Site site, CredentialRequest need, boolean again) {
        if (!session.dialogue().isInteractive() && need.kind == CredentialRequest.Kind.PASSPHRASE) {
            return "";
        }
        if (!session.dialogue().isInteractive()) {
            throw MESSAGES.failure("remote.batch." + need.kind, site.label(), need.detail);
        }
        String question = (again ? MESSAGES.get("remote.try-again") + " " : "")
                + MESSAGES.get("remote.ask." + need.kind, site.label(), need.detail);
        if (need.kind == CredentialRequest.Kind.HOST_KEY) {
            return Optional.of(need.detail)
                    .filter(key -> session.dialogue().confirm(question, MESSAGES.get("answer.trust")))
                    .orElseThrow(Cancelled::new);
        }
        Param<String> secret = Param.of("secret", Param.Kind.SECRET, Function.identity());
        return session.dialogue()
                .ask(new Form(
                        Escapes.visible(site.label()),
                        "",
                        List.of(new Form.Field(
                                secret,
                                MESSAGES.get("remote.label." + need.kind),
                                Escapes.visible(question),
                                "",
                                List.of()))))
                .orElseThrow(Cancelled::new)
                .get(secret);
    }
}
