package stet.core.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.commands.project.LastSession;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.settings.Settings;
import stet.text.rope.Text;

class FileIndexTest {
    @TempDir
    Path home;

    @TempDir
    Path root;

    /** Counts the questions put to the disk. Time passes only by them, and when a test says so. */
    private static final class Counter implements FileIndex.Probe {
        long questions;
        long waited;

        @Override
        public Optional<Object> identity(Path file) {
            questions++;
            return FileIndex.Probe.super.identity(file);
        }

        @Override
        public Path realPath(Path file) {
            questions++;
            return FileIndex.Probe.super.realPath(file);
        }

        @Override
        public long nanoTime() {
            return questions + waited;
        }
    }

    private final Counter counter = new Counter();

    private Session session() {
        TestEditor rig = new TestEditor(home);
        Workspace workspace = new Workspace(new Document("", null, Origin.of(Text.EMPTY)), counter);
        return new Session(rig.session.setup(), Settings.DEFAULTS, workspace, Clipboard.Shared.NONE, rig);
    }

    /** A workspace that has some other documents open, and has just looked at them all. */
    private Workspace among(int others) {
        Workspace workspace = session().workspace();
        for (int i = 0; i < others; i++) {
            open(workspace, root.resolve("other" + i));
        }
        assertThat(workspace.documentOn(root)).isEmpty();
        return workspace;
    }

    private static Document open(Workspace workspace, Path file) {
        Document document = new Document("", file, Origin.of(Text.EMPTY));
        workspace.addBeside(document);
        assertThat(workspace.documentOn(file)).contains(document);
        return document;
    }

    private void replace(Path file) throws IOException {
        Files.move(Files.createFile(root.resolve("new")), file, StandardCopyOption.REPLACE_EXISTING);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 800})
    void openingRestoringAndClosingAskTheDiskAFewTimesForEachFile(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            Files.writeString(root.resolve(i + ".txt"), "hello");
        }
        Session first = session();
        first.run("open path=" + root + "/*.txt");
        assertThat(first.workspace().documents()).hasSize(count);
        LastSession.keep(first);
        first.run("close-all");
        Session next = session();
        LastSession.atStart(next, false);
        assertThat(next.workspace().documents()).hasSize(count);
        // While few are open each lookup asks about them all, which comes to a constant.
        assertThat(counter.questions).isLessThan(3000 + 20L * count);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void aFileIsFoundByItsOtherNames(int others) throws IOException {
        Workspace workspace = among(others);
        Path file = Files.createFile(root.resolve("a"));
        Document document = open(workspace, file);
        assertThat(workspace.documentOn(Files.createLink(root.resolve("hard"), file)))
                .contains(document);
        assertThat(workspace.documentOn(
                        Files.createSymbolicLink(root.resolve("here"), root).resolve("./a")))
                .contains(document);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void aFileThatIsReplacedKeepsItsLinksAndLosesItsHardLinks(int others) throws IOException {
        Workspace workspace = among(others);
        Path file = Files.createFile(root.resolve("a"));
        Path hard = Files.createLink(root.resolve("hard"), file);
        Document document = open(workspace, file);
        replace(file);
        assertThat(workspace.documentOn(hard)).isEmpty();
        assertThat(workspace.documentOn(Files.createSymbolicLink(root.resolve("soft"), file)))
                .contains(document);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void aFileThatDoesNotExistIsFoundByWhereItWouldBe(int others) throws IOException {
        Workspace workspace = among(others);
        Path file = root.resolve("a");
        Document document = open(workspace, file);
        assertThat(workspace.documentOn(root.resolve("./a"))).contains(document);
        assertThat(workspace.documentOn(Files.createSymbolicLink(root.resolve("soft"), file)))
                .contains(document);
        assertThat(workspace.documentOn(root.resolve("b"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void aDocumentFollowsItsNewNameUntilItIsClosed(int others) throws IOException {
        Workspace workspace = among(others);
        Path old = Files.createFile(root.resolve("a"));
        Document document = open(workspace, old);
        document.savedAs(Files.createFile(root.resolve("b")), null);
        assertThat(workspace.documentOn(old)).isEmpty();
        assertThat(workspace.documentOn(root.resolve("b"))).contains(document);
        workspace.close(document);
        assertThat(workspace.documentOn(root.resolve("b"))).isEmpty();
    }

    @Test
    void afterAMomentItAgreesWithAskingAboutEveryDocument() throws IOException {
        Random random = new Random(3);
        Workspace workspace = among(40);
        for (int i = 0; i < 4; i++) {
            open(workspace, Files.createFile(root.resolve("f" + i)));
        }
        for (int step = 0; step < 500; step++) {
            Path one = root.resolve("f" + random.nextInt(8));
            Path other = root.resolve("f" + random.nextInt(8));
            Files.deleteIfExists(one);
            int kind = Files.exists(other) ? random.nextInt(4) : 0;
            switch (kind) {
                case 0 -> replace(one);
                case 1 -> Files.createLink(one, other.toRealPath());
                case 2 -> Files.createSymbolicLink(one, other);
                default -> Files.move(other, one);
            }
            counter.waited += 1_000_000;
            for (int i = 0; i < 8; i++) {
                Path asked = root.resolve("f" + i);
                if (Files.exists(asked)) {
                    Optional<Document> found = workspace.documentOn(asked);
                    assertThat(found.isPresent())
                            .isEqualTo(workspace.documents().stream().anyMatch(open -> isOn(open, asked)));
                    found.ifPresent(open -> assertThat(isOn(open, asked)).isTrue());
                }
            }
        }
    }

    private static boolean isOn(Document document, Path file) {
        try {
            return document.path().isPresent()
                    && Files.isSameFile(document.path().get(), file);
        } catch (IOException e) {
            return false;
        }
    }
}
