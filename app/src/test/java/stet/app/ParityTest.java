package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stet.core.command.Command;
import stet.core.command.Registry;
import stet.core.param.CommandLine;
import stet.core.param.Param;
import stet.core.settings.ColorRole;
import stet.text.message.Failure;

/** Holds {@code docs/parity.tsv} to the tests, commands and settings that it cites. */
class ParityTest {

    /** Words in backticks that are no command or setting: the keys of a language's file, MicroEMACS's commands, and a folder. */
    private static final Set<String> OTHER_NAMES = Set.of(
            "pairs",
            "types",
            "variables",
            "directives",
            "operators",
            "tags",
            "line-comment",
            "block-comment",
            "show-files",
            "tile-screens",
            "source",
            "help-engine",
            "i-shell",
            "stet-data");

    private record Claim(String id, String text, String test) {}

    private final Registry registry = Product.registry();

    private static List<Claim> claims() throws IOException {
        List<Claim> claims = new ArrayList<>();
        for (String line : Files.readString(Checkout.ROOT.resolve("docs/parity.tsv"))
                .lines()
                .skip(1)
                .toList()) {
            String[] cells = line.split("\t", -1);
            assertThat(cells).as(line).hasSize(3);
            claims.add(new Claim(cells[0], cells[1], cells[2]));
        }
        assertThat(claims).isNotEmpty();
        return claims;
    }

    @Test
    void noFeatureIsListedTwice() throws IOException {
        assertThat(claims()).extracting(Claim::id).doesNotHaveDuplicates();
    }

    @Test
    void everyCitedTestExists() throws IOException {
        Pattern method =
                Pattern.compile("(?s)@(?:Test|ParameterizedTest|RepeatedTest|TestFactory)\\b.*?(?:void|>) (\\w+)\\(");
        Set<String> tests = new HashSet<>();
        for (Path source : Checkout.sources()) {
            String type = source.getFileName().toString().replace(".java", "");
            method.matcher(Files.readString(source)).results().forEach(found -> tests.add(type + "." + found.group(1)));
        }
        assertThat(claims()).filteredOn(claim -> !tests.contains(claim.test())).isEmpty();
    }

    @Test
    void everyNameInBackticksIsDeclared() throws IOException {
        Set<String> names = declaredNames();
        List<String> faults = new ArrayList<>();
        for (Claim claim : claims()) {
            Pattern.compile("`([^`]*)`")
                    .matcher(claim.text())
                    .results()
                    .map(found -> found.group(1))
                    .filter(code -> code.matches("[a-z][a-z0-9-]*([ =].*)?") && !isDeclared(code, names))
                    .forEach(code -> faults.add(claim.id() + ": " + code));
        }
        assertThat(faults).isEmpty();
    }

    /** Settings, parameters, the words that either takes, and the elements that have a colour. */
    private Set<String> declaredNames() {
        Set<String> names = new HashSet<>(OTHER_NAMES);
        Stream.concat(
                        registry.settings().all().stream(),
                        registry.commands().stream().flatMap(command -> command.params().stream()))
                .forEach(param -> {
                    names.add(param.name());
                    names.addAll(param.choices());
                });
        Stream.of(ColorRole.values()).map(ColorRole::written).forEach(names::add);
        return names;
    }

    /** A command line must have only its command's parameters, and a value that is given must be one that they take. */
    private boolean isDeclared(String code, Set<String> names) {
        String first = code.split("[ =]", -1)[0];
        Optional<Command> command = registry.find(first);
        if (command.isEmpty() || !code.matches("[\\w-]+ [a-z].*")) {
            return command.isPresent() || names.contains(first);
        }
        return new CommandLine(code)
                .words().stream()
                        .allMatch(word -> command.get().params().stream()
                                .anyMatch(param -> param.name().equals(word.key()) && takes(param, word.value())));
    }

    private boolean takes(Param<?> param, String value) {
        if (value == null || value.isEmpty() || param.choices().isEmpty()) {
            return true;
        }
        try {
            param.parse(value);
            return true;
        } catch (Failure e) {
            return false;
        }
    }
}
