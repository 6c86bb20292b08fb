package stet.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.sshd.server.SshServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.text.bytes.HexPairs;

class BatchTest {
    private static final String REPLACE = "replace-all find=a with=b";

    @TempDir
    Path folder;

    private Outcome stet(String input, String... arguments) {
        return Outcome.of(folder, input, arguments);
    }

    private String file(String name, String contents) throws IOException {
        return Files.writeString(folder.resolve(name), contents).toString();
    }

    @Test
    void reportsGoWhereTheTextDoesNot() {
        Outcome withText = stet("a a", "--batch", "-e", "count find=a", "-e", REPLACE);
        assertThat(List.of(withText.out(), withText.err())).containsExactly("b b", "2\n");
        Outcome without = stet("a a", "--batch", "-n", "-e", REPLACE, "-e", "count find=a", "-e", "count-lines");
        assertThat(List.of(without.out(), without.err(), without.status())).containsExactly("0\n1\n", "", 0);
    }

    @Test
    void eachFileIsEditedInPlaceAndAnUnchangedOneIsLeftAlone() throws IOException {
        String[] files = {file("one", "\uFEFFa\r\n"), file("two", "z")};
        Files.setLastModifiedTime(Path.of(files[1]), FileTime.fromMillis(1000));
        assertThat(stet("", "--batch", "-e", REPLACE, "-i", files[0], files[1]).status())
                .isZero();
        assertThat(Files.readString(Path.of(files[0]))).isEqualTo("\uFEFFb\r\n");
        assertThat(Files.getLastModifiedTime(Path.of(files[1])).toMillis()).isEqualTo(1000);
    }

    @Test
    void aFailureOnALaterFileChangesNone() throws IOException {
        String first = file("one", "a");
        stet("", "--batch", "-e", REPLACE, "-i", first, folder.toString()).failed(1, "it is a folder");
        assertThat(Path.of(first)).hasContent("a");
        assertThat(folder.toFile().list()).containsExactly("one");
    }

    @Test
    void aScriptCanStopOrFailWhereThereIsNoMatch() throws IOException {
        String[] files = {file("one", "a\nb\n"), file("two", "a\nc\n")};
        stet("", "--batch", "-i", "-e", "find find=b missing=fail", "-e", "delete", files[0], files[1])
                .failed(1, "two: step 1: No match");
        stet(
                "",
                "--batch",
                "-i",
                "-e",
                "find find=b missing=stop",
                "-e",
                "select-line",
                "-e",
                "delete",
                files[0],
                files[1]);
        assertThat(List.of(Files.readString(Path.of(files[0])), Files.readString(Path.of(files[1]))))
                .containsExactly("a\n", "a\nc\n");
    }

    @Test
    void commandsThatSaveAndCloseMeanWhatTheySay() throws IOException {
        String file = file("one", "a");
        assertThat(stet("a", "--batch", "-e", REPLACE, "-e", "exit", "-e", "undo", "-o", "-")
                        .out())
                .isEqualTo("b");
        assertThat(stet("a", "--batch", "-e", REPLACE, "-e", "close unsaved=discard")
                        .out())
                .isEqualTo("a");
        stet("", "--batch", "-i", "-e", REPLACE, "-e", "exit unsaved=discard", file);
        stet("", "--batch", "-i", "-e", REPLACE, "-e", "save-as path='" + file + "-copy'", file);
        stet("", "--batch", "-i", "-e", "new", "-e", "insert text=x", file).failed(1, "Untitled 1");
        assertThat(Path.of(file)).hasContent("a");
        assertThat(Path.of(file + "-copy")).hasContent("b");
    }

    @Test
    void theOutputMayBeTheInput() throws IOException {
        String file = file("one", "a");
        assertThat(stet("", "--batch", "-e", REPLACE, "-o", file, file).status())
                .isZero();
        assertThat(Path.of(file)).hasContent("b");
    }

    @Test
    void aScriptMayHaveAMarkCrlfsAndCommentsAndItsFaultsNameTheLine() throws IOException {
        String good = file("good.stet", "\uFEFF# comment\r\n\r\n  insert text=é\r\n");
        assertThat(stet("", "--batch", "--macro", good).out()).isEqualTo("é");
        stet("", "--batch", "--macro", file("bad.stet", "undo\nundoo\n"))
                .failed(1, "bad.stet line 2: There is no command \"undoo\". Did you mean undo?");
        Path latin = Files.writeString(folder.resolve("latin.stet"), "insert text=é", StandardCharsets.ISO_8859_1);
        stet("", "--batch", "--macro", latin.toString()).failed(1, "not UTF-8");
    }

    @Test
    void aScriptMayBeInUtf16() throws IOException {
        Path wide = Files.writeString(folder.resolve("wide.stet"), "insert text=é\r\n", StandardCharsets.UTF_16);
        assertThat(stet("", "--batch", "--macro", wide.toString()).out()).isEqualTo("é");
    }

    @Test
    void errorsShowControlCharactersAsTextAndDataDoesNot() {
        String table = "a,b\n1,\u001B[2Jx\n";
        assertThat(stet(table, "--batch", "-n", "-e", "total field=b").err())
                .contains("^[[2Jx")
                .doesNotContain("\u001B");
        assertThat(stet("", "--batch", "-e", "undo", "no\u001B[2J").err())
                .contains("no^[[2J")
                .doesNotContain("\u001B");
        assertThat(stet(table, "--batch", "-n", "-e", "extract-lines find=x").out())
                .isEqualTo("1,\u001B[2Jx\n");
    }

    @Test
    void personalSettingsAreNotReadOrWrittenButTheTabWidthFlagApplies() throws IOException {
        file("settings.toml", "tab-width = 2");
        String[] steps = {"--batch", "-e", "set name=insert-spaces value=true", "-e", "tab"};
        assertThat(stet("", steps).out()).hasSize(4);
        assertThat(stet(
                                "",
                                Stream.concat(Stream.of("--tab-width=7"), Stream.of(steps))
                                        .toArray(String[]::new))
                        .out())
                .hasSize(7);
        assertThat(folder.resolve("settings.toml")).hasContent("tab-width = 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --batch,missing\u001B[0m; 1; Cannot open missing^[[0m: no such file.
            --batch,.; 1; it is a folder
            --batch,-e,count find=( regex; 1; Bad pattern
            --batch,-e,replace-all find=a; 1; Usage: replace-all find=TEXT with=TEXT
            --batch,-e,count find=; 1; the search text is empty
            --batch,-e,open; 1; nobody can answer
            --batch,--macro,x.txt; 1; must end in .stet
            --bacth; 2; Did you mean --batch?
            --batch,-e; 2; -e needs a value
            --batch,-i; 2; -i needs an ordinary file
            --batch,-n,-i,x; 2; only one of
            --batch,-o,x,a,b; 2; several were named
            -e,undo; 2; need --batch
            --batch,--tab-width,0; 2; from 1 to 256
            --batch,--encoding,klingon; 2; klingon
            --help,cuont; 2; Did you mean count?
            """)
    void aMistakeGetsOneClearLine(String arguments, int status, String message) {
        stet("", arguments.split(",", -1)).failed(status, message);
    }

    @Test
    void helpComesFromTheRegistry() {
        assertThat(stet("", "--help").out()).contains("stet --batch [-e COMMAND | --macro FILE]...");
        assertThat(stet("", "--help", "find-next").out()).contains("Repeat the last search forward.", "Keys: F3");
        assertThat(stet("", "--list-commands").out())
                .hasLineCount(Product.registry().commands().size());
    }

    @Test
    void aBinaryFileIsPatchedInHex() throws IOException {
        String file = file("one", "\uFEFFab\r\n");
        stet(
                "",
                "--batch",
                "--hex",
                "-i",
                "-e",
                "go-to-offset offset=0x3",
                "-e",
                "type text=ff",
                "-e",
                "replace-all hex find='0d 0a' with=00",
                file);
        assertThat(Path.of(file)).hasBinaryContent(HexPairs.parse("EFBBBF FF 62 00"));
    }

    @Test
    void printWithNoPrinterPointsToPdf() throws IOException {
        org.junit.jupiter.api.Assumptions.assumeTrue(java.awt.print.PrinterJob.lookupPrintServices().length == 0);
        String file = Files.writeString(folder.resolve("a.txt"), "words").toString();
        for (String flag : List.of("--print", "/p", "/P")) {
            Outcome.of(folder, "", flag, file).failed(1, "export-pdf");
        }
    }

    @Test
    void remoteFilesAreReadAndWrittenInPlace() throws Exception {
        SshServer server = SshServer.setUpDefaultServer();
        server.setHost("127.0.0.1");
        server.setKeyPairProvider(new org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider());
        server.setPasswordAuthenticator((user, password, session) -> password.equals("right"));
        server.setSubsystemFactories(List.of(new org.apache.sshd.sftp.server.SftpSubsystemFactory()));
        server.start();
        try (server) {
            Path file = Files.writeString(folder.resolve("far.txt"), "words");
            String run =
                    "STET_JAVA_OPTIONS=-Duser.home=$PWD \"$STET\" --batch -e 'select-all' -e upper-case -i sftp://ann@127.0.0.1:"
                            + server.getPort() + file;
            Outcome.ofShell(folder, run).failed(1, "not among the known hosts");
            Files.writeString(
                    Files.createDirectory(folder.resolve(".ssh")).resolve("known_hosts"),
                    "[127.0.0.1]:" + server.getPort() + " "
                            + org.apache.sshd.common.config.keys.PublicKeyEntry.toString(server.getKeyPairProvider()
                                    .loadKeys(null)
                                    .iterator()
                                    .next()
                                    .getPublic()));
            Outcome.ofShell(folder, "STET_PASSWORD=wrong " + run).failed(1, "refused the login");
            assertThat(Outcome.ofShell(folder, "STET_PASSWORD=right " + run).err())
                    .isEmpty();
            assertThat(file).hasContent("WORDS");
        }
    }

    @Test
    void aFileThatCannotBeEncodedIsNamedByItsPathAndNoneChanges() throws IOException {
        String first = file("notes", "a");
        Path second = Files.createDirectory(folder.resolve("old")).resolve("notes");
        Files.writeString(second, "a déjà vu à côté", ISO_8859_1);
        stet("", "--batch", "-e", "replace-all find=a with=α", "-i", first, second.toString())
                .failed(1, second + " line 1, column 1");
        assertThat(Path.of(first)).hasContent("a");
    }
}
