package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs Stet once, under an awkward name, and uses that copy. */
class PackagingTest {
    @TempDir
    static Path userList;

    static Path prefix;
    static String installed;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws Exception {
        prefix = userList.resolve("my 100% $own é");
        Outcome outcome = Outcome.ofShell(userList, "\"${STET%/*}/packaging/install\" '" + prefix.getFileName() + "'");
        assertThat(List.of(outcome.status(), outcome.err())).containsExactly(0, "");
        installed = "STET='" + prefix.resolve("bin/stet") + "'\n";
    }

    @Test
    void itRunsThroughALinkWithNothingOfTheCheckout() throws Exception {
        Outcome outcome = Outcome.ofShell(folder, installed + """
                mkdir bin; ln -s "$STET" bin/edit
                printf 'b\\na\\n' | STET_JAVA_OPTIONS=-Xlog:class+load:file=loaded PATH=bin:$PATH edit --batch -e sort-lines
                """);
        assertThat(List.of(outcome.out(), outcome.err())).containsExactly("a\nb\n", "");
        assertThat(Files.readString(folder.resolve("loaded")))
                .contains("stet.app.Main source: ")
                .doesNotContain(Checkout.ROOT.toRealPath().toString());
    }

    @Test
    void theDesktopEntriesOpenAndPrintTextFiles() throws Exception {
        String quoted = "Exec=\"" + userList + "/my 100%% \\\\$own é/bin/stet\"";
        assertThat(Files.readAllLines(prefix.resolve("share/applications/stet.desktop")))
                .contains(quoted + " --same-window %F", "Icon=stet")
                .anyMatch(line -> line.startsWith("MimeType=text/plain;") && line.contains("text/csv;"));
        assertThat(Files.readAllLines(prefix.resolve("share/applications/stet-print.desktop")))
                .contains(quoted + " --print %F", "MimeType=text/plain;");
        assertThat(prefix.resolve("share/icons/hicolor/scalable/apps/stet.svg")).isNotEmptyFile();
    }

    @Test
    void theManPageAndCompletionsKnowEveryFlag() throws Exception {
        for (String file : List.of(
                "man/man1/stet.1",
                "bash-completion/completions/stet",
                "zsh/site-functions/_stet",
                "fish/vendor_completions.d/stet.fish")) {
            assertThat(Files.readString(prefix.resolve("share/" + file))
                            .replace("\\-", "-")
                            .replace(" -l ", " --"))
                    .as(file)
                    .contains(Options.FLAGS);
        }
    }

    @Test
    void bashCompletesFlagsAndCommands() throws Exception {
        Files.writeString(folder.resolve("try"), installed + """
                . "${STET%/*}/../share/bash-completion/completions/stet"
                try() { COMP_WORDS=("$STET" "$@"); COMP_CWORD=$#; _stet "$STET"; echo "${COMPREPLY[*]}"; }
                try --ter; try --batch -e replace-al; try --keymap u; try notes
                """);
        assertThat(Outcome.ofShell(folder, "bash try").out())
                .isEqualTo("--terminal\nreplace-all\nultraedit uemacs\n\n");
    }

    @Test
    void everyLibraryShipsWithItsLicence() throws Exception {
        Path licences = prefix.resolve("share/doc/stet/licences");
        String index = Files.readString(licences.resolve("README.md"));
        List<String> named = Pattern.compile("`([\\w.-]+)`")
                .matcher(index)
                .results()
                .map(match -> match.group(1) + "-")
                .toList();
        assertThat(prefix.resolve("lib/stet/lib").toFile().list())
                .allMatch(jar -> jar.startsWith("stet-") || named.stream().anyMatch(jar::startsWith));
        assertThat(Pattern.compile("[(`]([\\w.-]+\\.(txt|html))").matcher(index).results())
                .isNotEmpty()
                .allMatch(match -> Files.exists(licences.resolve(match.group(1))));
    }

    @Test
    void aMovedCopyWithADataFolderIsPortableAndUninstallsWhole() throws Exception {
        Outcome outcome = Outcome.ofShell(folder, installed + """
                cp -R "${STET%/bin/stet}" stick && mkdir stick/bin/stet-data
                unset STET_HOME
                seq 3000000 | stick/bin/stet --batch -n -e count-lines
                ls -d stick/bin/stet-data/cache/spill
                stick/lib/stet/uninstall
                find stick -type f
                """);
        assertThat(List.of(outcome.out(), outcome.err()))
                .containsExactly("3000000\nstick/bin/stet-data/cache/spill\n", "");
    }

    @Test
    void whatIsMissingIsNamed() throws Exception {
        Outcome.ofShell(folder, installed + "JAVA_HOME=/nowhere \"$STET\" --version")
                .failed(1, "Java 17 or later is needed");
        Outcome.ofShell(folder, installed + "cp \"$STET\" copy; ./copy --version")
                .failed(1, "Link to the launcher");
        Outcome.ofShell(folder, "touch file; \"${STET%/*}/packaging/install\" file/below")
                .failed(1, "Cannot write to file/below");
    }
}
