package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stet.text.bytes.Utf8;

/** Runs each folder under src/test/cases: a script, its input, and the right output or error. All are model-labelled. */
class CasesTest {
    @TempDir
    Path home;

    @TempDir
    Path folder;

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("app/src/test/cases"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("macro."))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheRightResult(Path macro) throws IOException, InterruptedException {
        try (Stream<Path> files = Files.list(macro.getParent())) {
            for (Path file : files.filter(one -> one.getFileName().toString().matches("(input|other)\\..*"))
                    .toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        List<String> arguments = new ArrayList<>(List.of(
                "--batch",
                "--macro",
                macro.toString(),
                folder.resolve("input.txt").toString()));
        if (Files.exists(macro.resolveSibling("flags.txt"))) {
            Collections.addAll(
                    arguments,
                    Files.readString(macro.resolveSibling("flags.txt")).strip().split(" ", -1));
        }
        // A relative path would lead into the checkout, and only a process of its own can have another working folder.
        boolean namesFiles = Utf8.decode(Files.readAllBytes(macro)).matches("(?s).*(path=|other\\.).*");
        Outcome outcome = namesFiles
                ? Outcome.ofShell(
                        folder,
                        arguments.stream()
                                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                                .collect(Collectors.joining(" ", "\"$STET\" ", "")))
                : Outcome.of(home, "", arguments.toArray(new String[0]));
        if (Files.exists(macro.resolveSibling("error.txt"))) {
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.err())
                    .containsPattern(
                            Files.readString(macro.resolveSibling("error.txt")).strip());
        } else {
            // A command on other files prints their count, on standard error since the text has standard output.
            assertThat(outcome.err()).matches(namesFiles ? "(\\d+\n)?" : "");
            assertThat(outcome.bytes()).isEqualTo(Files.readAllBytes(macro.resolveSibling("expected.txt")));
        }
    }
}
