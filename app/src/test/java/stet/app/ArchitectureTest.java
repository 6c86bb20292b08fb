package stet.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.core.Strings;
import stet.terminal.device.Tty;
import stet.text.message.Messages;
import stet.window.look.Look;

class ArchitectureTest {
    private static final JavaClasses STET = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("stet");

    @ParameterizedTest
    @CsvSource({
        "stet.text.., stet.editor..",
        "stet.text.., java.awt..",
        "stet.editor.., java.awt..",
        "stet.editor.., javax.swing..",
        "stet.editor.., org.jline..",
        "stet.editor.., stet.language..",
        "stet.language.., java.awt..",
        "stet.language.., stet.window..",
        "stet.language.., stet.terminal..",
        "stet.window.., stet.terminal..",
        "stet.editor.., stet.print..",
        "stet.editor.., stet.remote..",
        "stet.print.., stet.window..",
        "stet.editor.., stet.macro..",
        "stet.macro.., java.awt..",
        "stet.macro.., stet.terminal..",
        "stet.remote.., java.awt..",
        "stet.terminal.., stet.window..",
        "stet.terminal.., java.awt.."
    })
    void aModuleKnowsNothingOf(String module, String other) {
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(other)
                .check(STET);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("stet.(**)").should().beFreeOfCycles().check(STET);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(STET);
    }

    @Test
    void everyMessageThatTheSourceNamesExists() throws IOException {
        Map<String, Messages> bundles = Map.of(
                "SAID",
                Strings.MESSAGES,
                "NAMES",
                Strings.NAMES,
                "TEXT",
                Messages.TEXT,
                "Look.WORDS",
                Look.WORDS,
                "Options.WORDS",
                Options.WORDS,
                "Tty.WORDS",
                Tty.WORDS);
        java.util.regex.Pattern use = java.util.regex.Pattern.compile(
                "(SAID|NAMES|TEXT|\\w+\\.WORDS)\\s*\\.(get|failure|count)\\(\\s*\"([^\"]+)\"[,)]");
        List<String> missing = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Checkout.ROOT)) {
            for (Path file : files.filter(path -> path.toString().matches(".*/src/main/.*\\.java"))
                    .toList()) {
                use.matcher(Files.readString(file))
                        .results()
                        .filter(found -> !bundles.get(found.group(1))
                                .has(found.group(3) + (found.group(2).equals("count") ? ".many" : "")))
                        .forEach(found -> missing.add(found.group()));
            }
        }
        assertThat(missing).isEmpty();
    }
}
