package stet.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
