package stet.commands.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.commands.project.LastSession;
import stet.text.file.FileNames;
import stet.text.file.Storage;

/** Names that are not UTF-8. The two files here read the same once Java has made strings of them. */
@EnabledOnOs(OS.LINUX)
class RawNamesTest {
    @TempDir
    Path home;

    @TempDir
    Path root;

    private Path acute;
    private Path grave;
    private TestEditor rig;

    private Path raw(String escaped) {
        return Path.of(URI.create(root.toUri() + escaped));
    }

    @BeforeEach
    void files() throws IOException {
        Files.createDirectory(raw("d%E9"));
        acute = Files.writeString(raw("d%E9/caf%E9.txt"), "acute colour");
        grave = Files.writeString(raw("d%E9/caf%E8.txt"), "grave colour");
        rig = new TestEditor(home);
    }

    private void assertThatTheTabIsSavedAsAcute() {
        rig.run("select-all; insert text=saved; save");
        assertThat(acute).hasContent("saved");
        assertThat(grave).hasContent("grave colour");
    }

    @Test
    void theJournalAndTheBackupAreOfThatVeryFile() {
        TestEditor first = new TestEditor(home, Storage.in(home));
        OpenCommands.open(first.session, acute);
        first.run("insert text=x").journalled().session.setup().journals().close();
        rig = new TestEditor(home, Storage.in(home)).set("backup=every").run("recover");
        assertThat(rig.text()).isEqualTo("xacute colour");
        assertThatTheTabIsSavedAsAcute();
        assertThat(raw("d%E9/caf%E9.txt.bak")).hasContent("acute colour");
    }

    @Test
    void anyNameComesBackFromItsString() {
        Random random = new Random(1);
        byte[] alphabet = {'a', '%', ' ', '?', '.', (byte) 0xC3, (byte) 0xA9, (byte) 0xE9, (byte) 0xED, (byte) 0xB3};
        for (int i = 0; i < 2000; i++) {
            byte[] name = new byte[1 + random.nextInt(6)];
            for (int at = 0; at < name.length; at++) {
                name[at] = alphabet[random.nextInt(alphabet.length)];
            }
            Path path = raw("d%E9/x" + HexFormat.of().withPrefix("%").formatHex(name));
            assertThat(FileNames.parse(FileNames.written(path)).equals(path)).isTrue();
            Path relative = path.subpath(root.getNameCount(), path.getNameCount());
            assertThat(FileNames.parse(FileNames.written(relative)).equals(relative))
                    .isTrue();
        }
    }

    @Test
    void theyAreSearchedListedAndOpenedFromTheResults() {
        assertThat(rig.run("find-files files=*.txt path=" + root).listed())
                .containsExactly("d\\xE9/caf\\xE8.txt", "d\\xE9/caf\\xE9.txt");
        rig.run("find-in-files find=acute path=" + root).press("enter");
        assertThatTheTabIsSavedAsAcute();
    }

    @Test
    void theyAreReplacedIn() {
        rig.run("replace-in-files find=colour with=color path=" + root).press("alt+a");
        assertThat(acute).hasContent("acute color");
        assertThat(grave).hasContent("grave color");
    }

    @Test
    void theyAreOpenedFromTheFilePanel() {
        rig.run("file-panel path=" + root).press("down enter");
        assertThat(rig.listed()).containsExactly("..", "caf\\xE8.txt", "caf\\xE9.txt");
        rig.press("end enter");
        assertThatTheTabIsSavedAsAcute();
    }

    @Test
    void theyAreOpenedFromQuickOpen() {
        rig.session.workspace().setFolder(root);
        rig.run("quick-open");
        assertThat(rig.offered()).containsExactly("caf\\xE8.txt", "caf\\xE9.txt");
        rig.answering(FileNames.written(root.relativize(acute))).run("quick-open");
        assertThatTheTabIsSavedAsAcute();
    }

    @Test
    void theyComeBackAtTheNextStart() {
        OpenCommands.open(rig.session, acute);
        LastSession.keep(rig.session);
        rig = new TestEditor(home);
        LastSession.atStart(rig.session, false);
        assertThatTheTabIsSavedAsAcute();
    }

    @Test
    void aReplacementCharacterStandsForTheOneEntryThatFits() throws IOException {
        String open = "open path=" + root + "/d\uFFFD/caf\uFFFD.txt";
        assertThat(rig.failure(open)).contains("more than one");
        Files.delete(grave);
        assertThat(rig.run(open).text()).isEqualTo("acute colour");
    }

    @Test
    void wildcardsFindThem() {
        assertThat(rig.run("open path=" + root + "/d\uFFFD/caf?.txt").names()).hasSize(2);
        assertThatTheTabIsSavedAsAcute();
    }
}
