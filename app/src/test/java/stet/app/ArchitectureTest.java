package stet.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Session;

/** Holds the boundaries that docs/architecture.md describes. Maven holds the order of the modules. */
class ArchitectureTest {
    private static final JavaClasses STET = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("stet");

    /** What each package of {@code commands} may use of the others. One that is not listed uses none. */
    private static final Map<String, String> USES = Map.ofEntries(
            Map.entry("accessories", "appearance file preferences"),
            Map.entry("appearance", "palette preferences"),
            Map.entry("compare", "file search"),
            Map.entry("explorer", "file preferences project"),
            Map.entry("file", "clipboard motion"),
            Map.entry("filesearch", "file motion project search"),
            Map.entry("filter", "file search"),
            Map.entry("help", "explorer preferences"),
            Map.entry("hex", "file motion typing"),
            Map.entry("keymaps", "file preferences"),
            Map.entry("layout", "file"),
            Map.entry("lines", "search table"),
            Map.entry("marks", "file lines motion"),
            Map.entry("panel", "clipboard motion"),
            Map.entry("preferences", "file project"),
            Map.entry("project", "file layout motion"),
            Map.entry("rectangle", "clipboard typing"),
            Map.entry("table", "clipboard"),
            Map.entry("tools", "explorer file motion project"));

    @ParameterizedTest
    @CsvSource({
        "stet.text.., stet.core.. java.awt..",
        "stet.core.., stet.commands.. java.awt.. javax.swing.. org.jline..",
        "stet.commands.., java.awt.. javax.swing.. org.jline..",
        "stet.language.., java.awt.. stet.print.. stet.remote.. stet.macro..",
        "stet.remote.., java.awt.. stet.language..",
        "stet.macro.., java.awt..",
        "stet.window.., stet.terminal.. stet.commands.. stet.language.. stet.print.. stet.remote.. stet.macro..",
        "stet.terminal.., java.awt.. stet.window.. stet.commands.. stet.language.. stet.print.. stet.remote.. stet.macro.."
    })
    void aModuleKnowsNothingOf(String module, String others) {
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others.split(" ", -1))
                .check(STET);
    }

    @Test
    void theCoreAndTheFrontEndsDeclareNoCommandAndNoFeature() {
        noClasses()
                .that()
                .resideInAnyPackage("stet.core..", "stet.window..", "stet.terminal..")
                .and()
                .doNotBelongToAnyOf(Command.class)
                .should()
                .callMethod(Command.class, "named", String.class)
                .orShould()
                .callMethod(Command.class, "named", String.class, Access.class)
                .orShould()
                .implement(Feature.class)
                .check(STET);
    }

    @Test
    void theLoopNamesTheDocumentWhoseSettingsItReads() {
        noClasses()
                .that()
                .resideInAnyPackage("stet.core.loop", "stet.core.screen", "stet.window..", "stet.terminal..")
                .should()
                .callMethod(Session.class, "settings")
                .check(STET);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("stet.(**)").should().beFreeOfCycles().check(STET);
    }

    @Test
    void thePackagesOfCommandsStandSideBySide() {
        String prefix = "stet.commands.";
        Map<String, Set<String>> used = new TreeMap<>();
        for (JavaClass type : STET) {
            if (type.getPackageName().startsWith(prefix)) {
                String own = type.getPackageName().substring(prefix.length());
                assertThat(own).doesNotContain(".");
                type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getPackageName())
                        .filter(other -> other.startsWith(prefix) && !other.equals(type.getPackageName()))
                        .forEach(other -> used.computeIfAbsent(own, key -> new TreeSet<>())
                                .add(other.substring(prefix.length())));
            }
        }
        used.forEach((own, others) ->
                assertThat(others).as(own).isSubsetOf(USES.getOrDefault(own, "").split(" ", -1)));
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
    void noTwoTopLevelClassesShareAName() {
        assertThat(Checkout.sources().stream()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noClassIsNamedWithAGerund() {
        assertThat(STET.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .noneMatch(name -> name.endsWith("ing") && !name.matches(".*(Setting|Encoding|Ring)"));
    }
}
