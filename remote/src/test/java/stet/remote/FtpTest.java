package stet.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.ftpserver.ConnectionConfigFactory;
import org.apache.ftpserver.FtpServer;
import org.apache.ftpserver.FtpServerFactory;
import org.apache.ftpserver.ftplet.DefaultFtplet;
import org.apache.ftpserver.ftplet.FtpRequest;
import org.apache.ftpserver.ftplet.FtpSession;
import org.apache.ftpserver.ftplet.FtpletResult;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.ssl.SslConfiguration;
import org.apache.ftpserver.ssl.SslConfigurationFactory;
import org.apache.ftpserver.usermanager.impl.BaseUser;
import org.apache.ftpserver.usermanager.impl.WritePermission;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.document.Document;
import stet.core.param.Param;
import stet.core.prompt.Form;

/** Against Apache FtpServer. */
class FtpTest {
    private static final String PASSWORD = "s3cret-word";

    @TempDir
    Path home;

    @TempDir
    Path served;

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private FtpServer server;
    private int port;
    private TestEditor editor;

    @BeforeEach
    void prepare() throws Exception {
        editor = ServerFixture.editor(home);
        serve(null);
        Files.writeString(served.resolve("a.txt"), "one\ntwo\n");
    }

    @AfterEach
    void stop() {
        Connections.of(editor.session).closeAll();
        server.stop();
    }

    private void serve(SslConfiguration tls) throws Exception {
        port = ServerFixture.freePort();
        FtpServerFactory factory = new FtpServerFactory();
        ListenerFactory listener = new ListenerFactory();
        listener.setServerAddress("127.0.0.1");
        listener.setPort(port);
        listener.setSslConfiguration(tls);
        factory.addListener("default", listener.createListener());
        ConnectionConfigFactory logins = new ConnectionConfigFactory();
        logins.setLoginFailureDelay(0);
        factory.setConnectionConfig(logins.createConnectionConfig());
        for (String name : List.of("ann", "anonymous")) {
            BaseUser user = new BaseUser();
            user.setName(name);
            user.setPassword(PASSWORD);
            user.setHomeDirectory(served.toString());
            user.setAuthorities(name.equals("ann") ? List.of(new WritePermission()) : List.of());
            factory.getUserManager().save(user);
        }
        factory.setFtplets(new HashMap<>(Map.of("ears", new DefaultFtplet() {
            @Override
            public FtpletResult beforeCommand(FtpSession session, FtpRequest request) {
                heard.add(request.getRequestLine());
                return request.getCommand().equals("STOR") && Files.exists(home.resolve("cut"))
                        ? FtpletResult.DISCONNECT
                        : FtpletResult.DEFAULT;
            }
        })));
        server = factory.createServer();
        server.start();
    }

    private TestEditor account(String options) {
        return editor.run(
                        "add-account name='My site' protocol=ftp host=127.0.0.1 user=ann port=" + port + " " + options)
                .answering(List.of(PASSWORD));
    }

    private static final String OPEN = "open path='ftp://(My site)/a.txt'";

    @Test
    void anAccountsAddressWorksWhereAPathDoes() throws Exception {
        account("").run(OPEN + "; insert text=x; disconnect; save");
        assertThat(served.resolve("a.txt")).hasContent("xone\ntwo\n");
        assertThat(heard).anyMatch(line -> line.startsWith("STOR /.stet-")).contains("RNTO /a.txt");
        assertThat(editor.run("copy-path; close; new; paste").text()).isEqualTo("ftp://(My site)/a.txt");
        assertThat(editor.run("left; open-at-caret").text()).isEqualTo("xone\ntwo\n");
        assertThat(editor.run("close; reopen-closed").text()).isEqualTo("xone\ntwo\n");
        editor.run("new-project name=far");
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(file -> file.toString().endsWith(".stet-project"))
                            .findFirst()
                            .orElseThrow())
                    .content()
                    .contains("ftp://(My site)/a.txt");
        }
    }

    @Test
    void accountsAreMadeCopiedRenamedAndDeleted() throws Exception {
        Files.createDirectories(served.resolve("deep/inside"));
        editor.run("add-account name=One protocol=ftp anonymous host=127.0.0.1 start-in=deep remark=mine port=" + port);
        editor.answering(List.of("Two"))
                .run("edit-account account=One copy")
                .answering(List.of("Three"))
                .run("edit-account account=One");
        assertThat(editor.run("account-panel").listed()).containsExactlyInAnyOrder("Two", "Three");
        assertThat(editor.answering("Delete").run("panel do=remove").listed()).hasSize(1);
        assertThat(editor.run("panel do=open").listed()).containsExactly("..", "inside");
        assertThat(editor.failure("open path=ftp://(One)/a")).contains("no account \"One\"");
    }

    @Test
    void aPasswordIsAskedForAndKeptOnlyInTheKeychain(@TempDir Path vault) throws Exception {
        ServerFixture.shell(
                vault,
                "printf '#!/bin/sh\\ncd %s\\ncase $1 in store) cat >kept ;; lookup) cat kept ;; clear) rm kept ;; esac\\n' \"$PWD\" >tool; chmod +x tool");
        editor.set("keychain-program=" + vault.resolve("tool")).answering(List.of("wrong"));
        account("save-password").run(OPEN);
        assertThat(((Form) editor.asked.get(1)).fields().get(0).param().kind()).isEqualTo(Param.Kind.SECRET);
        assertThat(vault.resolve("kept")).hasContent(PASSWORD);
        assertThat(editor.run("remote-log").text())
                .contains("> USER ann", "> PASS")
                .doesNotContain(PASSWORD);
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(file -> assertThat(file).content(ISO_8859_1).doesNotContain(PASSWORD));
        }
        TestEditor later = ServerFixture.editor(home)
                .set("keychain-program=" + vault.resolve("tool"))
                .run(OPEN);
        assertThat(later.asked).isEmpty();
        later.run("forget-password account='My site'; disconnect");
        assertThat(vault.resolve("kept")).doesNotExist();
    }

    @Test
    void activeAndAsciiAreTheAccountsChoice() throws Exception {
        assertThat(account("active ascii").run(OPEN).text().lines()).containsExactly("one", "two");
        assertThat(heard)
                .contains("TYPE A")
                .anyMatch(line -> line.startsWith("PORT "))
                .doesNotContain("PASV");
        heard.clear();
        editor.answering(List.of(PASSWORD)).run("open path=ftp://ann@127.0.0.1:" + port + "/a.txt");
        assertThat(heard).contains("PASV", "TYPE I").doesNotContain("TYPE A");
    }

    @Test
    void thePanelBrowsesAndManagesAFolder() throws Exception {
        Files.writeString(served.resolve(".dot"), "");
        account("").run("connect to='My site'; new-remote-folder name=zoo");
        assertThat(editor.listed()).containsExactly("zoo", ".dot", "a.txt");
        assertThat(editor.set("remote-folders-first=false; remote-hidden=false").listed())
                .containsExactly("a.txt", "zoo");
        assertThat(editor.set("remote-folders=false").listed()).containsExactly("a.txt");
        editor.set("remote-folders=true").run("rename-remote name=zoo/b.txt");
        assertThat(editor.press("right").listed()).containsExactly("..", "b.txt");
        assertThat(editor.press("down enter").text()).isEqualTo("one\ntwo\n");
        editor.run("close; connect to='ftp://(My site)/zoo'")
                .press("down")
                .answering("Delete")
                .run("panel do=remove");
        assertThat(served.resolve("zoo")).isEmptyDirectory();
        assertThat(editor.press("left").listed()).containsExactly("zoo");
        assertThat(editor.run("remote-log clear; remote-log").text()).isEmpty();
    }

    @Test
    void saveToServerAndUploadAll() throws Exception {
        Path local = Files.writeString(home.resolve("local.txt"), "mine");
        account("")
                .open(local)
                .run("insert text=1; connect to='My site'")
                .answering("Upload")
                .run("upload-all");
        assertThat(List.of(local, served.resolve("local.txt")))
                .allSatisfy(file -> assertThat(file).hasContent("1mine"));
        editor.run("save-remote name=new.txt; insert text=2; save");
        assertThat(served.resolve("new.txt")).hasContent("12mine");
        assertThat(local).hasContent("1mine");
    }

    @Test
    void aCutOrRefusedSaveLosesNothing() throws Exception {
        account("").run(OPEN + "; insert text=x");
        Files.createFile(home.resolve("cut"));
        assertThat(editor.failure("save")).endsWith("Your edits are still here.");
        Files.delete(home.resolve("cut"));
        assertThat(editor.failure("open path=ftp://127.0.0.1:" + port + "/a.txt; insert text=y; save"))
                .contains("Permission denied");
        assertThat(served.resolve("a.txt")).hasContent("one\ntwo\n");
        assertThat(editor.session.workspace().documents())
                .filteredOn(Document::isModified)
                .hasSize(2);
    }

    @Test
    void anIdleConnectionIsKeptAlive() throws Exception {
        account("").set("remote-keep-alive=1").run(OPEN);
        heard.clear();
        for (int i = 0; i < 500 && heard.isEmpty(); i++) {
            Thread.sleep(20);
        }
        assertThat(heard).startsWith("NOOP");
    }

    @Test
    void onlyATrustedCertificateForThatHostIsTaken() throws Exception {
        ServerFixture.shell(home, """
        "%1$s" -genkeypair -keyalg EC -alias a -dname CN=test -ext san=ip:127.0.0.1 -keystore store -storepass storepass
        "%1$s" -exportcert -rfc -alias a -keystore store -storepass storepass -file trusted.pem
        """.formatted(Path.of(System.getProperty("java.home"), "bin", "keytool")));
        SslConfigurationFactory tls = new SslConfigurationFactory();
        tls.setKeystoreFile(home.resolve("store").toFile());
        tls.setKeystorePassword("storepass");
        server.stop();
        serve(tls.createSslConfiguration());
        String open = "open path=ftps://ann@127.0.0.1:" + port + "/a.txt";
        assertThat(editor.answering(List.of(PASSWORD)).failure(open)).contains("certificate", "is refused");
        editor.set("ftps-certificates=" + home.resolve("trusted.pem"));
        assertThat(editor.answering(List.of(PASSWORD)).failure(open.replace("127.0.0.1", "localhost")))
                .contains("is refused");
        assertThat(heard).noneMatch(line -> line.startsWith("PASS"));
        editor.run(open + "; insert text=x; save");
        assertThat(served.resolve("a.txt")).hasContent("xone\ntwo\n");
        assertThat(heard).contains("PROT P");
    }
}
