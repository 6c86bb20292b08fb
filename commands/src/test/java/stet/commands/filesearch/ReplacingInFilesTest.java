package stet.commands.filesearch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.keys.Keymap;
import stet.core.prompt.Dialogue;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Workspace;
import stet.text.encoding.FileFormat;
import stet.text.encoding.Secret;
import stet.text.file.Disk;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.rope.Contents;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

class ReplacingInFilesTest {
    @TempDir
    Path home;

    @TempDir
    Path root;

    private TestEditor rig;
    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void start() {
        rig = new TestEditor(home);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    private String rename() {
        return "replace-in-files find=id with=user_id path=" + root;
    }

    private List<String> rows() {
        return rig.panel().items().stream()
                .map(item -> item.cells().get(0) + ": " + item.cells().get(1))
                .toList();
    }

    private Session session(Disk disk, Dialogue dialogue) {
        Storage storage = new Storage(home, 1 << 10, Shape.USUAL, new PageCache(4096, 4), disk);
        Setup setup = new Setup(
                TestEditor.REGISTRY,
                Keymap.standard(Keymap.Platform.PC),
                storage,
                null,
                null,
                new StateStore(null, storage));
        return new Session(
                setup, Settings.DEFAULTS, Workspace.blank(FileFormat.PLAIN), Clipboard.Shared.NONE, dialogue);
    }

    /** A session as batch mode has, whose warnings are collected. */
    private Session script(Disk disk) {
        return session(disk, new Dialogue() {
            @Override
            public <A> Optional<A> ask(Prompt<A> prompt) {
                throw new AssertionError(prompt);
            }

            @Override
            public void report(String result) {}

            @Override
            public void report(String bare, String sentence) {}

            @Override
            public void warn(String fault) {
                warnings.add(fault.replace(root + "/", ""));
            }

            @Override
            public void remark(String remark) {}

            @Override
            public <T> T work(String label, Function<Progress, T> work) {
                return work.apply(progress());
            }

            @Override
            public Progress progress() {
                return new Progress();
            }

            @Override
            public void request(Request request) {}

            @Override
            public boolean isInteractive() {
                return false;
            }
        });
    }

    @Test
    void aFileIsEditedOnceUnderAllItsNames() throws IOException {
        Path file = write("src/b.txt", "id\n");
        Path link = Files.createSymbolicLink(root.resolve("src/a.txt"), Path.of("b.txt"));
        Path twin = Files.createLink(root.resolve("src/c.txt"), file);
        rig.run(rename() + "/src;" + root + "/./src apply");
        assertThat(List.of(file, link, twin))
                .allSatisfy(name -> assertThat(name).hasContent("user_id\n"));
        assertThat(link).isSymbolicLink();
        assertThat(rows()).containsExactly("b.txt: Replaced 1 match");
    }

    @Test
    void thePreviewListsALinkedFileOnce() throws IOException {
        Files.createSymbolicLink(root.resolve("a.txt"), write("b.txt", "id\n"));
        assertThat(rig.run(rename()).listed()).containsExactly("b.txt:1");
        assertThat(rig.press("alt+a").said)
                .singleElement()
                .asString()
                .startsWith("Replaced 1 match in 1 file. Search >");
    }

    @Test
    void aLinkOutOfTheFolderIsFollowedOnlyWhenNamed() throws IOException {
        Path outside = Files.writeString(home.resolve("outside.txt"), "id");
        Files.createSymbolicLink(root.resolve("link.txt"), outside);
        rig.run(rename() + " apply");
        assertThat(outside).hasContent("id");
        assertThat(rows()).singleElement().asString().contains("link.txt has a match, but is a link");
        rig.run(rename() + "/link.txt apply");
        assertThat(outside).hasContent("user_id");
    }

    @Test
    void whatIsSkippedIsNamedWithItsReason() throws IOException {
        write("binary", "\0\1 id");
        write("image", "\0\1 no match");
        write("locked", "id").toFile().setWritable(false, false);
        write("plain", "id");
        Files.write(root.resolve("latin"), "id café déjà très".getBytes(ISO_8859_1));
        SafeSave.save(
                Secret.of("key").seal(Text.of("id"), "secret"),
                root.resolve("secret"),
                Storage.in(home),
                new Progress());
        rig.open(write("unsaved", "id")).run("insert text=x");
        rig.run("replace-in-files find=id with=日 apply path=" + root);
        assertThat(rows())
                .satisfiesExactlyInAnyOrder(
                        row -> assertThat(row).contains("binary has a match, but is binary"),
                        row -> assertThat(row).contains("secret is encrypted"),
                        row -> assertThat(row).contains("unsaved has unsaved changes"),
                        row -> assertThat(row).contains("Cannot save locked: it is read-only"),
                        row -> assertThat(row).startsWith("latin: Skipped").contains("日"),
                        row -> assertThat(row).isEqualTo("plain: Replaced 1 match"));
        assertThat(rig.said).last().asString().contains("Skipped 5 files.");
    }

    @Test
    void anUnsavedMatchIsNamedThoughItsTabWasOpenedThroughALink() throws IOException {
        rig.open(Files.createSymbolicLink(root.resolve("link"), write("a", ""))).run("insert text=id");
        rig.run(rename() + " apply");
        assertThat(rows()).singleElement().asString().contains("a has unsaved changes");
    }

    @Test
    void aBinaryFileThatIsNamedIsSearchedAndReplacedIn() throws IOException {
        Path log = write("nul.log", "id 1\n" + "\0".repeat(200) + "id 2\n");
        assertThat(rig.run("find-in-files find=id path=" + log).listed()).containsExactly(log + ":1", log + ":2");
        rig.run(rename() + "/nul.log apply");
        assertThat(Files.readString(log)).isEqualTo("user_id 1\n" + "\0".repeat(200) + "user_id 2\n");
    }

    @Test
    void aListedLineThatHasGrownIsNotReplacedUnseen() throws IOException {
        write("a", "id");
        rig.run(rename());
        Path file = write("a", "id and id");
        rig.press("alt+a");
        assertThat(file).hasContent("id and id");
        assertThat(rows()).singleElement().asString().contains("a has changed since it was searched");
    }

    @Test
    void lineEndsAreReplacedAtOnceAndRefusedInAPreview() throws IOException {
        Path file = write("a", "foo\r\nbar\r\n");
        assertThat(rig.failure("replace-in-files regex find=[\\r\\n]+ with=x path=" + root))
                .contains("cannot be previewed");
        assertThat(rig.failure("find-in-files regex find=foo\\nbar path=" + root))
                .contains("cannot find a line end");
        rig.run("replace-in-files regex find=\\r\\n with=\\x0A apply path=" + root);
        assertThat(Files.readString(file)).isEqualTo("foo\nbar\n");
        rig.run("replace-in-files find=\"foo\\nbar\" with=one apply path=" + root);
        assertThat(Files.readString(file)).isEqualTo("one\n");
    }

    @Test
    void aLineEndThatIsOnlyAnOptionDrawsAWarning() throws IOException {
        write("a", "id\nx\ny\n");
        script(Disk.REAL).run("replace-in-files regex find=id|x\\ny with=z apply path=" + root);
        assertThat(warnings).singleElement().asString().startsWith("Only matches within one line");
    }

    @Test
    void undoPutsBackEveryByteAndEveryTab() throws IOException {
        byte[] wide = "\uFEFFid\r\nid\n".getBytes(UTF_16LE);
        Path other = Files.write(root.resolve("wide"), wide);
        Path file = write("a", "my id, a line that is too long to be held in memory\n");
        assertThat(rig.isAvailable("undo-replacements")).isFalse();
        rig.set("outside-changes=ignore").open(file).run(rename()).press("alt+a");
        assertThat(rig.text()).startsWith("my user_id,");
        assertThat(rig.panel().action()).isEqualTo("undo-replacements");
        rig.press("alt+u");
        assertThat(other).hasBinaryContent(wide);
        assertThat(file).hasContent(rig.text()).content().startsWith("my id,");
        assertThat(rig.session.document().isModified()).isFalse();
        assertThat(rig.failure("undo-replacements")).startsWith("There is no replacement");
    }

    @Test
    void undoLeavesAloneWhatHasChangedAgain() throws IOException {
        Path edited = write("edited", "id");
        Path gone = write("gone", "id");
        Path touched = write("touched", "id");
        Path typedIn = write("typed-in", "id");
        rig.open(typedIn).run(rename() + " apply; insert text=x");
        FileTime time = Files.getLastModifiedTime(edited);
        Files.setLastModifiedTime(write("edited", "USER_ID"), time);
        Files.delete(gone);
        Files.setLastModifiedTime(touched, FileTime.fromMillis(0));
        rig.run("undo-replacements");
        assertThat(edited).hasContent("USER_ID");
        assertThat(gone).doesNotExist();
        assertThat(touched).hasContent("id");
        assertThat(typedIn).hasContent("user_id");
        assertThat(rows()).filteredOn(row -> row.contains("Skipped")).hasSize(3);
        rig.run("undo; undo-replacements");
        assertThat(typedIn).hasContent("id");
    }

    @Test
    void aReplacementThatChangesNothingKeepsTheLastUndo() throws IOException {
        Path file = write("a", "id");
        rig.run(rename() + " apply; replace-in-files find=absent with=x apply path=" + root + "; undo-replacements");
        assertThat(file).hasContent("id");
    }

    @Test
    void manyFilesAreStagedAndKeptWithFewDescriptors() throws IOException {
        int count = 400;
        for (int i = 0; i < count; i++) {
            Path file = write("f" + i, "id " + i);
            if (i % 2 == 0) {
                Files.createLink(home.resolve("twin" + i), file);
            }
        }
        UnixOperatingSystemMXBean system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long before = system.getOpenFileDescriptorCount();
        List<Long> waiting = new ArrayList<>();
        Session session = session(
                new Disk() {
                    @Override
                    public void sync(FileChannel out, Path file) {}

                    @Override
                    public void syncFolder(Path folder) {
                        if (waiting.isEmpty()) {
                            waiting.add(home.resolve("rescue").toFile().list().length + 0L);
                        }
                    }
                },
                rig);
        session.run(rename() + " apply");
        assertThat(waiting.get(0)).as("saves in place that wait at once").isLessThan(110);
        assertThat(system.getOpenFileDescriptorCount() - before).isLessThan(count);
        assertThat(home.resolve("twin398")).hasContent("user_id 398");
        session.run("undo-replacements");
        for (int i = 0; i < count; i++) {
            assertThat(root.resolve("f" + i)).hasContent("id " + i);
        }
    }

    @Test
    void stoppingChangesNoFile() throws IOException {
        Path first = write("a", "id");
        write("b", "id");
        Session session = session(
                new Disk() {
                    @Override
                    public void sync(FileChannel out, Path file) {
                        if (root.toFile().list().length == 4) {
                            rig.progress.cancel();
                        }
                    }
                },
                rig);
        assertThatThrownBy(() -> session.run(rename() + " apply")).isInstanceOf(Cancelled.class);
        assertThat(first).hasContent("id");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aScriptChangesNoFileIfOneCannotBeWritten() throws IOException {
        Path first = write("a", "id");
        write("b", "id");
        Session session = script(new Disk() {
            private int writes;

            @Override
            public void write(Contents contents, FileChannel out, Path file, Progress progress) throws IOException {
                if (++writes == 2) {
                    throw new IOException("No space left on device");
                }
                contents.writeTo(out, progress);
            }
        });
        assertThatThrownBy(() -> session.run(rename() + " apply")).hasMessageContaining("No file was changed");
        assertThat(warnings).singleElement().asString().startsWith("Cannot save b: no space");
        assertThat(first).hasContent("id");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aScriptThatFailsHalfwayNamesWhatChanged() throws IOException {
        write("a", "id");
        Path second = write("b", "id");
        Session session = script(new Disk() {
            @Override
            public void rename(Path from, Path to) throws IOException {
                if (to.equals(second)) {
                    throw new IOException("Input/output error");
                }
                Disk.super.rename(from, to);
            }
        });
        assertThatThrownBy(() -> session.run(rename() + " apply")).hasMessageContaining("Only the files named");
        assertThat(warnings).hasSize(2).endsWith("a was changed.");
        assertThat(second).hasContent("id");
    }

    @Test
    void aScriptIsToldOfABinaryFileAndGoesOn() throws IOException {
        write("binary", "\0 id");
        Path file = write("plain", "id");
        script(Disk.REAL).run(rename() + " apply");
        assertThat(warnings).singleElement().asString().startsWith("binary has a match");
        assertThat(file).hasContent("user_id");
    }

    @Test
    void aFolderIsLeftOutByAPattern() throws IOException {
        write("build/deep/a", "id");
        write("src/a", "id");
        assertThat(rig.run(rename() + " files=!build/*").listed()).containsExactly("src/a:1");
    }

    @Test
    void ignoreRulesAreReadAsGitReadsThem() throws IOException {
        write(".git/info/exclude", "/src/excluded\n");
        write("src/.gitignore", "\uFEFFfirst\n");
        for (String name : List.of("excluded", "first", "kept")) {
            write("src/" + name, "id");
        }
        assertThat(rig.run(rename()).listed()).containsExactly("src/kept:1");
        assertThat(rig.run(rename() + "/src").listed()).containsExactly("kept:1");
    }
}
