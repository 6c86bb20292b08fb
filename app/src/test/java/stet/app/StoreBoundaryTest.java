package stet.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import stet.text.encoding.Secret;
import stet.text.file.SafeSave;
import stet.text.file.SaveGroup;
import stet.text.file.Storage;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** Holds that users' files are read and written only through the document store. */
class StoreBoundaryTest {
    private static final JavaClasses STET = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("stet");

    /** The store, the journal, Stet's own state and settings files, and the module that they are all built on. */
    private static final String[] OWNERS = {
        "stet.text..", "stet.core.store", "stet.core.journal", "stet.core.state", "stet.core.settings"
    };

    @Test
    void nothingElseOpensOrSavesAFile() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OWNERS)
                .should()
                .callMethod(Storage.class, "open", Path.class, Progress.class)
                .orShould()
                .callMethod(
                        Storage.class, "openGrown", Path.class, FileStamp.class, long.class, Text.class, Progress.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(SafeSave.class, SaveGroup.class)
                .check(STET);
    }

    @Test
    void onlyTheContainerAndTheJournalDecrypt() {
        noClasses()
                .that()
                .resideOutsideOfPackages("stet.text..", "stet.core.journal")
                .and()
                .doNotHaveSimpleName("EncryptedContainer")
                .should()
                .callMethod(Secret.class, "open", Text.class, String.class, String.class)
                .orShould()
                .callMethod(Secret.class, "reopen", Text.class, String.class)
                .check(STET);
    }
}
