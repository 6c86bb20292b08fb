package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stet.core.command.Command;
import stet.core.command.Registry;
import stet.text.bytes.Utf8;

/** Fails when a command or a setting is declared and no test or case names it. */
class DeclarationsAreTestedTest {

    private final Registry registry = Product.registry();

    /** The words in the tests' string literals and text blocks, and in the cases. Java's own identifiers do not count. */
    private static Set<String> wordsOfTests() throws IOException {
        Pattern literal = Pattern.compile("(?s)\"\"\".*?\"\"\"|'(?:\\\\.|[^'\\\\])'|\"(?:\\\\.|[^\"\\\\\n])*+\"");
        List<String> texts = new ArrayList<>();
        for (Path source : Checkout.sources()) {
            if (Checkout.ROOT.relativize(source).getName(2).toString().equals("test")) {
                literal.matcher(Files.readString(source))
                        .results()
                        .map(MatchResult::group)
                        .forEach(texts::add);
            }
        }
        try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("app/src/test/cases"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.add(Utf8.decode(Files.readAllBytes(file)));
            }
        }
        return texts.stream()
                .flatMap(Pattern.compile("\\\\n|[^\\w-]+")::splitAsStream)
                .collect(Collectors.toSet());
    }

    @Test
    void everyCommandIsNamedInATest() throws IOException {
        Set<String> words = wordsOfTests();
        assertThat(registry.commands().stream().map(Command::name))
                .filteredOn(name -> !words.contains(name))
                .isEmpty();
    }

    @Test
    void everySettingIsNamedInATest() throws IOException {
        Set<String> words = wordsOfTests();
        assertThat(registry.settings().names(setting -> !words.contains(setting.name())))
                .isEmpty();
    }
}
