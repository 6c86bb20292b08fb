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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.core.param.Address;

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

    private FaultyProxy relay;
    private Path ssh;
    private TestEditor editor;

    @BeforeAll
    static void serve() throws Exception {
        port = ServerFixture.freePort();
        ServerFixture.shell(keys, """
        for name in host other user; do ssh-keygen -q -t ed25519 -N '' -f $name; done
        cp user locked; ssh-keygen -q -p -a 1 -N sesame -f locked
        for form in RFC4716 PEM PKCS8; do
            ssh-keygen -q -t ecdsa -a 1 -m $form -N sesame -f $form; cat $form.pub >>user.pub
        done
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
        relay = new FaultyProxy(port);
        ssh = Files.createDirectory(home.resolve("ssh"));
        Files.copy(keys.resolve("user"), ssh.resolve("id_ed25519"));
        know("host");
        editor = ServerFixture.editor(home).set("ssh-folder=" + ssh);
    }

    @AfterEach
    void hangUp() throws IOException {
        Connections.of(editor.session).closeAll();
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
        editor.run(open("link") + "; insert text=x; save");
        assertThat(file).hasBinaryContent(new byte[] {'x', 'a', '\r', '\n', 0, '\n'});
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
        assertThat(served.resolve("link")).isSymbolicLink();
        assertThat(ServerFixture.namesIn(served)).containsExactly("link", "é a.sh");
        editor.run("close");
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
        assertThat(editor.run("open path=sftp://box" + served.resolve("a")).text())
                .isEqualTo("there");
    }

    @Test
    void anUnknownHostIsAskedAboutAndAChangedKeyIsRefused() throws Exception {
        Files.writeString(served.resolve("a"), "there");
        know("other");
        assertThat(editor.failure(open("a"))).contains("host key has changed", "known_hosts");
        Files.delete(ssh.resolve("known_hosts"));
        assertThat(editor.answering("Trust").run(open("a")).text()).isEqualTo("there");
        assertThat(editor.asked.get(0).toString()).contains("SHA256:");
        assertThat(ssh.resolve("known_hosts")).content().contains("ssh-ed25519");
    }

    @Test
    void aLockedKeyAsksForItsPassphrase() throws Exception {
        Files.writeString(served.resolve("a"), "there");
        Files.copy(keys.resolve("locked"), ssh.resolve("id_ed25519"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(editor.answering(List.of("wrong"), List.of("sesame"))
                        .run(open("a"))
                        .text())
                .isEqualTo("there");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RFC4716", "PEM", "PKCS8"})
    void aLockedKeyIsReadInEachFormThatSshKeygenWrites(String form) throws Exception {
        Files.writeString(served.resolve("a"), "there");
        Files.delete(ssh.resolve("id_ed25519"));
        Files.copy(keys.resolve(form), ssh.resolve("id_ecdsa"));
        assertThat(editor.answering(List.of("sesame")).run(open("a")).text()).isEqualTo("there");
    }

    @Test
    void wrongPasswordsAreRefused() throws Exception {
        Files.delete(ssh.resolve("id_ed25519"));
        assertThat(editor.answering(List.of("a"), List.of("b"), List.of("c")).failure(open("a")))
                .endsWith("refused the login.");
        assertThat(editor.asked).hasSize(3);
    }

    @Test
    void aCutConnectionLeavesTheFileWholeAndTheEditsSafe() throws Exception {
        String text = TestEditor.numberedLines(30_000);
        Path file = Files.writeString(served.resolve("a"), text);
        editor.run(open("a") + "; insert text=x");
        relay.allowance.set(100_000);
        assertThat(editor.failure("save")).startsWith("Cannot save sftp://").endsWith("Your edits are still here.");
        assertThat(file).hasContent(text);
        assertThat(editor.session.document().isModified()).isTrue();
        relay.allowance.set(Long.MAX_VALUE);
        editor.run("save");
        assertThat(file).hasContent("x" + text);
        assertThat(ServerFixture.namesIn(served)).containsExactly("a");
    }

    @Test
    void aSilentServerTimesOut() throws Exception {
        Files.writeString(served.resolve("a"), "old");
        editor.set("remote-timeout=2").run(open("a") + "; insert text=x");
        relay.stalled = true;
        assertThat(editor.failure("save")).contains("did not answer in time");
    }

    @Test
    void aNewerFileOnTheServerIsNoticed() throws Exception {
        Path file = Files.writeString(served.resolve("a"), "old");
        editor.run(open("a") + "; insert text=x");
        Files.writeString(file, "someone else's");
        editor.run("save");
        assertThat(editor.asked).hasSize(1);
        assertThat(file).hasContent("someone else's");
        assertThat(editor.run("reload discard").text()).isEqualTo("someone else's");
    }

    @Test
    void namesFromAServerStayInsideTheCopies() throws Exception {
        for (String name : List.of("..\\..\\up", "c:x", "a%2F..", "line\nDELE b", "<html>b")) {
            Files.writeString(served.resolve(name), name);
        }
        editor.run("connect to=sftp://127.0.0.1:" + relay.port() + served);
        assertThat(editor.listed()).containsExactly("..", "..\\..\\up", "<html>b", "a%2F..", "c:x");
        for (String name : editor.listed().subList(1, 5)) {
            assertThat(editor.run(open(name)).text()).isEqualTo(name);
            assertThat(editor.session.document().path().orElseThrow().toRealPath())
                    .startsWith(home.resolve("copies"));
        }
        assertThat(Address.parse("sftp://host/~/../../../x")
                        .orElseThrow()
                        .toPath()
                        .normalize())
                .startsWithRaw(home.resolve("copies"));
        assertThat(editor.failure("open path=\"ftp://host/a\\r\\nDELE b\"")).contains("control character");
        assertThat(editor.failure("open path=ftp://me:secret@host/a"))
                .contains("must not hold a password")
                .doesNotContain("secret");
    }
}
