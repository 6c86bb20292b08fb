package stet.commands.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.loop.DroppedFiles;
import stet.core.settings.ColorRole;

class ProjectsTest {
    @TempDir
    Path home;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), text);
    }

    private TestEditor withProject() throws IOException {
        return new TestEditor(home)
                .open(write("a", "one\ntwo"))
                .open(write("b", "x"))
                .run("new-project name=p");
    }

    @Test
    void aProjectBringsBackItsFilesPlacesModesAndPanes() throws IOException {
        TestEditor rig = withProject()
                .run(
                        "toggle-read-only; split-right; previous-document; go-to line=2; toggle-bookmark; set name=tab-width value=7 here; move-tab-right; close-project");
        assertThat(rig.names()).containsExactly("Untitled 1");
        TestEditor next = new TestEditor(home).run("open-project path=p");
        assertThat(next.names()).containsExactly("b", "a");
        assertThat(next.marked()).isEqualTo("one\n|two");
        assertThat(next.status()).contains("Tab width 7");
        assertThat(next.tinted(ColorRole.BOOKMARK)).hasSize(1);
        assertThat(next.run("next-pane").status()).contains("Read-only");
    }

    @Test
    void filesAreAddedAndRemoved() throws IOException {
        TestEditor rig =
                withProject().run("remove-from-project").open(write("c", "")).run("add-to-project; project-panel");
        assertThat(rig.listed()).containsExactly("a", "c");
        assertThat(rig.run("add-to-project all; add-to-project all").listed()).containsExactly("a", "c", "b");
        assertThat(rig.run("new").failure("add-to-project")).contains("Save it first");
    }

    @Test
    void withoutAutoUpdateTheStateIsWrittenOnRequest() throws IOException {
        TestEditor rig =
                withProject().run("project-options auto-update=false; end-of-file; close-project; open-project path=p");
        assertThat(rig.marked()).isEqualTo("|x");
        assertThat(rig.run("end-of-file; update-project all; close-project; open-project path=p")
                        .marked())
                .isEqualTo("x|");
    }

    @Test
    void aProjectHasSettingsOfItsOwn() throws IOException {
        TestEditor rig = new TestEditor(home)
                .run(
                        "new-project name=book preset=text; set name=file-filters value=TeX|*.tex for-project; project-options takes-settings; set-font font-size=20; set-color color=red element=bookmark");
        assertThat(rig.session.settings().written())
                .containsEntry("wrap", "true")
                .containsEntry("font-size", "20")
                .containsKeys("colors", "file-filters");
        assertThat(rig.run("new-project name=other").session.settings().written())
                .isEmpty();
        assertThat(rig.run("open-project path=book").session.settings().written())
                .containsEntry("font-size", "20");
        assertThat(home.resolve("settings.toml")).doesNotExist();
    }

    @Test
    void theDefaultProjectOpensAtTheStart() throws IOException {
        withProject().run("set name=tab-width value=6 for-project");
        TestEditor rig = new TestEditor(home).set("default-project=p");
        LastSession.atStart(rig.session, false);
        assertThat(rig.names()).containsExactly("a", "b");
        TestEditor bare = new TestEditor(home).set("default-project=p; startup=empty");
        LastSession.atStart(bare.session, false);
        assertThat(bare.names()).containsExactly("Untitled 1");
        assertThat(bare.status()).contains("Tab width 6");
    }

    @Test
    void boxersProjectsOpenEvenFromWindows() throws IOException {
        write("src/my file.c", "a\nb");
        write("data", "x");
        String text =
                "* mine\r\n\r\n-R -T8 \"C:\\work\\src\\my file.c\" -L2 -W0 -state=2,2,79\r\n-H data\r\ngone.txt\r\n";
        TestEditor rig = new TestEditor(home);
        DroppedFiles.take(rig.session, List.of(write("old.BP", text)));
        assertThat(rig.status()).contains("Hex");
        assertThat(rig.run("previous-document").status()).contains("Read-only", "Tab width 8", "Ln 2, Col 1");
        assertThat(rig.said).anyMatch(said -> said.contains("gone.txt"));
        rig.run("remove-from-project");
        assertThat(home.resolve("old.BP")).hasContent(text);
        assertThat(home.resolve("projects/old.stet-project"))
                .content()
                .contains("/data")
                .doesNotContain("my file.c");
        assertThat(rig.failure("open-project path=" + write("nested.bp", "\nold.bp")))
                .endsWith("line 2: A project cannot hold another project.");
    }

    @Test
    void nothingOfAProjectRunsUntilJustThatIsTrusted() throws IOException {
        Path opener = write("opener", "#!/bin/sh\necho \"$1\" >>\"$0.log\"\n");
        opener.toFile().setExecutable(true);
        String text = "version 1\nsetting name=opener value=" + opener
                + "\nsetting name=tab-width value=3\nlink to=https://example.org/\n";
        TestEditor rig =
                new TestEditor(home).open(write("w/.stet-project", text)).run("open-project-links");
        assertThat(rig.session.settings().written()).containsOnlyKeys("tab-width");
        assertThat(rig.asked.get(0).title()).contains(opener.toString());
        assertThat(home.resolve("opener.log")).doesNotExist();
        rig.answering("Trust").run("open-project-links; close-project; open-project path=" + home.resolve("w"));
        assertThat(home.resolve("opener.log")).hasContent("https://example.org/");
        assertThat(rig.session.settings().written()).containsKey("opener");
        write("w/.stet-project", text + "setting name=reference value=/x\n");
        rig.session.refreshFeatures();
        assertThat(rig.session.settings().written()).containsOnlyKeys("tab-width");
    }

    @Test
    void boxersExecEntriesWaitToBeAskedFor() throws IOException {
        TestEditor rig =
                new TestEditor(home).set("opener=false").open(write("a.bp", "\"exec:https://example.org/a b\"\n"));
        assertThat(rig.answering("Trust").failure("open-project-links"))
                .contains("false could not open https://example.org/a");
    }

    @Test
    void aFolderRemembersWhatWasOpenAndIsNotWrittenTo() throws IOException {
        Path file = write("w/sub/a", "");
        TestEditor rig = new TestEditor(home)
                .run("open-folder-project folder=" + home.resolve("w"))
                .open(file)
                .run("close-project; open-project number=1");
        assertThat(rig.names()).containsExactly("a");
        assertThat(rig.listed()).contains("sub");
        assertThat(home.resolve("w").toFile().list()).containsExactly("sub");
    }

    @Test
    void aProjectInItsFolderMovesWithIt() throws IOException {
        new TestEditor(home).open(write("w/a", "")).run("new-project name=p folder=" + home.resolve("w"));
        Files.move(home.resolve("w"), home.resolve("v"));
        assertThat(new TestEditor(home)
                        .open(home.resolve("v/p.stet-project"))
                        .session
                        .document()
                        .path())
                .contains(home.resolve("v/a"));
    }

    @Test
    void projectsAreListedEditedAndDeleted() throws IOException {
        TestEditor rig = withProject().run("new-project name=q");
        assertThat(rig.menu("project")).endsWith("1 q", "2 p");
        assertThat(rig.run("edit-project path=p").text()).startsWith("version 1");
        assertThat(rig.answering("Delete").run("delete-project path=q").menu("project"))
                .endsWith("1 p");
        assertThat(rig.run("clear-recent-projects").menu("project")).endsWith("Clear Recent Projects");
        assertThat(home.resolve("a")).exists();
        assertThat(rig.failure("open-project path=" + write("x.stet-project", "version 2")))
                .contains("later Stet");
    }
}
