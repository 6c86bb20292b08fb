package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stet.core.command.Command;
import stet.core.command.Registry;
import stet.core.param.Param;
import stet.text.message.Messages;

/** Holds the names that the source writes as strings, which the compiler cannot check, to what is declared. */
class SourceLiteralsTest {
    private final Registry registry = Product.registry();
    private final List<String> faults = new ArrayList<>();

    private interface Check {
        void run(String source, java.util.regex.MatchResult found) throws ReflectiveOperationException;
    }

    /** Runs a check on each match in the product's source, and gathers what it throws. */
    private void forEachMatch(String pattern, int fewest, Check check) throws IOException {
        java.util.regex.Pattern compiled = java.util.regex.Pattern.compile(pattern);
        int count = 0;
        for (Path file : Checkout.sources()) {
            Path within = Checkout.ROOT.relativize(file);
            if (within.getName(2).toString().equals("main") && !within.startsWith("bench")) {
                String source = Files.readString(file);
                for (java.util.regex.MatchResult found :
                        compiled.matcher(source).results().toList()) {
                    count++;
                    try {
                        check.run(source, found);
                    } catch (RuntimeException | ReflectiveOperationException | AssertionError e) {
                        faults.add(file.getFileName() + ": "
                                + found.group().lines().findFirst().orElseThrow() + ": " + e.getMessage());
                    }
                }
            }
        }
        assertThat(count).isGreaterThanOrEqualTo(fewest);
        assertThat(faults).isEmpty();
    }

    @Test
    void everyCommandLineParses() throws IOException {
        forEachMatch(
                "(?:session|loop|call|emacs|settled\\(\\))\\s*\\.(?:run|stet|runWithSearch)\\(\\s*\"([^\"\\\\]+)\"\\)",
                40,
                (source, found) -> registry.parse(found.group(1)));
    }

    @Test
    void everyCallByNameHasItsCommandAndParameters() throws IOException {
        forEachMatch("CommandCall\\.of\\(\"([^\"]+)\"\\)", 40, (source, found) -> {
            Command command = registry.named(found.group(1));
            assertThat(command.params().stream().map(Param::name)).containsAll(paramsAfter(source, found.end()));
        });
    }

    /** The names in the chain of {@code .with("name", …)} that starts at an index. */
    private static List<String> paramsAfter(String source, int index) {
        List<String> names = new ArrayList<>();
        java.util.regex.Matcher link = java.util.regex.Pattern.compile("\\s*\\.with\\(\\s*(?:\"([^\"]+)\")?")
                .matcher(source);
        int at = index;
        while (link.region(at, source.length()).lookingAt()) {
            Optional.ofNullable(link.group(1)).ifPresent(names::add);
            at = link.end();
            for (int depth = 1; depth > 0; at++) {
                depth += source.charAt(at) == '(' ? 1 : source.charAt(at) == ')' ? -1 : 0;
            }
        }
        return names;
    }

    @Test
    void noCommandLineIsGluedTogether() throws IOException {
        forEachMatch(
                "\"([a-z][a-z-]*)(?: [^\"\\n]*)? [a-z-]+=\"\\s*\\+",
                0,
                (source, found) -> assertThat(registry.find(found.group(1))).isEmpty());
    }

    @Test
    void everyMessageExistsInTheBundleThatItIsAskedOf() throws IOException {
        forEachMatch(
                "(?:(\\w+)\\.)?\\b(MESSAGES|WORDS|TEXT|NAMES)\\s*\\.(get|failure|count)\\(\\s*\"([^\"]+)\"[,)]",
                500,
                (source, found) -> {
                    String key = found.group(4) + (found.group(3).equals("count") ? ".many" : "");
                    assertThat(bundle(source, found.group(1), found.group(2)).has(key))
                            .isTrue();
                });
    }

    /** The bundle that a name means in a source file. {@code holder} is the class before the dot, if there is one. */
    private static Messages bundle(String source, String holder, String field) throws ReflectiveOperationException {
        String pack = first("package (\\S+);", source).orElseThrow();
        String type = holder != null
                ? first("import (\\S+\\." + holder + ");", source).orElse(pack + "." + holder)
                : first("import static (\\S+)\\." + field + ";", source)
                        .orElseGet(() -> pack + "."
                                + first("(?m)^(?:\\w+ )*(?:class|record|enum|interface) (\\w+)", source)
                                        .orElseThrow());
        java.lang.reflect.Field constant = Class.forName(type).getDeclaredField(field);
        constant.setAccessible(true);
        return (Messages) constant.get(null);
    }

    private static Optional<String> first(String pattern, String source) {
        return java.util.regex.Pattern.compile(pattern)
                .matcher(source)
                .results()
                .findFirst()
                .map(found -> found.group(1));
    }

    @Test
    void everyTitleThatTheSourceAsksForExists() throws IOException {
        forEachMatch(
                "names\\(\\)\\s*\\.(?:get|title|plainTitle)\\(\\s*\"([^\"]+)\"\\)",
                20,
                (source, found) -> registry.names().get(found.group(1)));
    }
}
