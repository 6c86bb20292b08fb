package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs Stet once, under an awkward name, and uses that copy. */
class PackagingTest {
    @TempDir
    static Path installs;

    static Path prefix;
    static String installed;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws Exception {
        prefix = installs.resolve("my 100% $own é");
        Outcome outcome = Outcome.ofShell(installs, "\"${STET%/*}/packaging/install\" '" + prefix.getFileName() + "'");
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
        String quoted = "Exec=\"" + installs + "/my 100%% \\\\$own é/bin/stet\"";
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
    void noClassIsInTwoJars() throws Exception {
        List<String> classes = new ArrayList<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(prefix.resolve("lib/stet/lib"))) {
            for (Path path : jars) {
                try (JarFile jar = new JarFile(path.toFile())) {
                    jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
                            .forEach(classes::add);
                }
            }
        }
        Set<String> seen = new HashSet<>();
        assertThat(classes.stream().filter(name -> !seen.add(name))).isEmpty();
        assertThat(seen).contains("org/apache/commons/logging/LogFactory.class");
    }

    @Test
    void stetsOwnJarsComeFirstOnTheClassPath() throws Exception {
        try (JarFile jar = new JarFile(prefix.resolve("lib/stet/stet.jar").toFile())) {
            String path = jar.getManifest().getMainAttributes().getValue("Class-Path");
            assertThat(Stream.of(path.split(" ", -1)).distinct().toList())
                    .allMatch(entry ->
                            !entry.startsWith("lib/stet-") || Files.exists(prefix.resolve("lib/stet/" + entry)))
                    .isSortedAccordingTo(Comparator.comparing(entry -> !entry.startsWith("lib/stet-")));
        }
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
