package stet.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.editor.Rig;
import stet.editor.param.Address;

/** Against OpenSSH's server, with a configuration of its own. */
class SftpTest {
    @TempDir
    static Path keys;

    private static Process server;
    private static int port;

    @TempDir
    Path home;

    @TempDir
    Path served;

    private Relay relay;
    private Path ssh;
    private Rig rig;

    @BeforeAll
    static void serve() throws Exception {
        port = Far.freePort();
        Far.shell(keys, """
        for name in host other user; do ssh-keygen -q -t ed25519 -N '' -f $name; done
        cp user locked; ssh-keygen -q -p -a 1 -N sesame -f locked
        [ $(id -u) != 0 ] || mkdir -p /run/sshd
        """);
        Files.writeString(keys.resolve("config"), """
        ListenAddress 127.0.0.1:%d
        HostKey %2$s/host
        AuthorizedKeysFile %2$s/user.pub
        PidFile none
        StrictModes no
        PermitRootLogin yes
        UsePAM no
        Subsystem sftp internal-sftp
        """.formatted(port, keys));
        server = new ProcessBuilder(
                        "/usr/sbin/sshd",
                        "-D",
                        "-e",
                        "-f",
                        keys.resolve("config").toString())
                .redirectError(keys.resolve("log").toFile())
                .start();
        while (!Files.readString(keys.resolve("log")).contains("listening")) {
            assertThat(server.isAlive())
                    .as(Files.readString(keys.resolve("log")))
                    .isTrue();
            Thread.sleep(20);
        }
    }

    @AfterAll
    static void stop() {
        server.destroy();
    }

    @BeforeEach
    void prepare() throws IOException {
        relay = new Relay(port);
        ssh = Files.createDirectory(home.resolve("ssh"));
        Files.copy(keys.resolve("user"), ssh.resolve("id_ed25519"));
        know("host");
        rig = Far.rig(home).set("ssh-folder=" + ssh);
    }

    @AfterEach
    void hangUp() throws IOException {
        Connections.of(rig.session).closeAll();
        relay.close();
    }

    private void know(String key) throws IOException {
        Files.writeString(
                ssh.resolve("known_hosts"),
                "[127.0.0.1]:" + relay.port() + " " + Files.readString(keys.resolve(key + ".pub")));
    }

    private String open(String name) {
        return "open path='sftp://127.0.0.1:" + relay.port() + served.resolve(name) + "'";
    }

    @Test
    void aSaveKeepsBytesModeAndLinksAndLeavesNothingBehind() throws Exception {
        Path file = Files.write(served.resolve("é a.sh"), new byte[] {'a', '\r', '\n', 0, '\n'});
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Files.createSymbolicLink(served.resolve("link"), file);
        rig.run(open("link") + "; insert text=x; save");
        assertThat(file).hasBinaryContent(new byte[] {'x', 'a', '\r', '\n', 0, '\n'});
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
        assertThat(served.resolve("link")).isSymbolicLink();
        assertThat(Far.namesIn(served)).containsExactly("link", "é a.sh");
        rig.run("close");
        try (Stream<Path> copies = Files.walk(home.resolve("copies"))) {
            assertThat(copies.filter(Files::isRegularFile)).isEmpty();
        }
    }

    @Test
    void theUsersConfigurationNamesHostsAndKeys() throws Exception {
        Files.move(ssh.resolve("id_ed25519"), ssh.resolve("special"));
        Files.writeString(
                ssh.resolve("config"),
                "Host box\n HostName 127.0.0.1\n Port " + relay.port() + "\n IdentityFile " + ssh.resolve("special")
                        + "\n");
        Files.writeString(served.resolve("a"), "there");
        assertThat(rig.run("open path=sftp://box" + served.resolve("a")).text()).isEqualTo("there");
    }

    @Test
    void anUnknownHostIsAskedAboutAndAChangedKeyIsRefused() throws Exception {
        Files.writeString(served.resolve("a"), "there");
        know("other");
        assertThat(rig.failure(open("a"))).contains("host key has changed", "known_hosts");
        Files.delete(ssh.resolve("known_hosts"));
        assertThat(rig.answering("Trust").run(open("a")).text()).isEqualTo("there");
        assertThat(rig.asked.get(0).toString()).contains("SHA256:");
        assertThat(ssh.resolve("known_hosts")).content().contains("ssh-ed25519");
    }

    @Test
    void aLockedKeyAsksForItsPassphrase() throws Exception {
        Files.writeString(served.resolve("a"), "there");
        Files.copy(keys.resolve("locked"), ssh.resolve("id_ed25519"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(rig.answering(List.of("wrong"), List.of("sesame"))
                        .run(open("a"))
                        .text())
                .isEqualTo("there");
    }

    @Test
    void wrongPasswordsAreRefused() throws Exception {
        Files.delete(ssh.resolve("id_ed25519"));
        assertThat(rig.answering(List.of("a"), List.of("b"), List.of("c")).failure(open("a")))
                .endsWith("refused the login.");
        assertThat(rig.asked).hasSize(3);
    }

    @Test
    void aCutConnectionLeavesTheFileWholeAndTheEditsSafe() throws Exception {
        String text = Rig.numberedLines(30_000);
        Path file = Files.writeString(served.resolve("a"), text);
        rig.run(open("a") + "; insert text=x");
        relay.allowance.set(100_000);
        assertThat(rig.failure("save")).startsWith("Cannot save sftp://").endsWith("Your edits are still here.");
        assertThat(file).hasContent(text);
        assertThat(rig.session.document().isModified()).isTrue();
        relay.allowance.set(Long.MAX_VALUE);
        rig.run("save");
        assertThat(file).hasContent("x" + text);
        assertThat(Far.namesIn(served)).containsExactly("a");
    }

    @Test
    void aSilentServerTimesOut() throws Exception {
        Files.writeString(served.resolve("a"), "old");
        rig.set("remote-timeout=2").run(open("a") + "; insert text=x");
        relay.stalled = true;
        assertThat(rig.failure("save")).contains("did not answer in time");
    }

    @Test
    void aNewerFileOnTheServerIsNoticed() throws Exception {
        Path file = Files.writeString(served.resolve("a"), "old");
        rig.run(open("a") + "; insert text=x");
        Files.writeString(file, "someone else's");
        rig.run("save");
        assertThat(rig.asked).hasSize(1);
        assertThat(file).hasContent("someone else's");
        assertThat(rig.run("reload discard").text()).isEqualTo("someone else's");
    }

    @Test
    void namesFromAServerStayInsideTheCopies() throws Exception {
        for (String name : List.of("..\\..\\up", "c:x", "a%2F..", "line\nDELE b", "<html>b")) {
            Files.writeString(served.resolve(name), name);
        }
        rig.run("connect to=sftp://127.0.0.1:" + relay.port() + served);
        assertThat(rig.listed()).containsExactly("..", "..\\..\\up", "<html>b", "a%2F..", "c:x");
        for (String name : rig.listed().subList(1, 5)) {
            assertThat(rig.run(open(name)).text()).isEqualTo(name);
            assertThat(rig.session.document().path().orElseThrow().toRealPath()).startsWith(home.resolve("copies"));
        }
        assertThat(Address.parse("sftp://host/~/../../../x")
                        .orElseThrow()
                        .toPath()
                        .normalize())
                .startsWithRaw(home.resolve("copies"));
        assertThat(rig.failure("open path=\"ftp://host/a\\r\\nDELE b\"")).contains("control character");
        assertThat(rig.failure("open path=ftp://me:secret@host/a"))
                .contains("must not hold a password")
                .doesNotContain("secret");
    }
}
