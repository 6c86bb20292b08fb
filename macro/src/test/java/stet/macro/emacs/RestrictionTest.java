package stet.macro.emacs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.macro.MacroFixture;

class RestrictionTest {
    @TempDir
    Path home;

    @Test
    void noRouteLeadsToOtherFilesOrPrograms() throws IOException {
        Path work = Files.createDirectory(home.resolve("work"));
        Path named = Files.writeString(work.resolve("named"), "text");
        Path other = Files.writeString(work.resolve("other.cmd"), "insert-string SECRET");
        Files.createSymbolicLink(work.resolve("link"), Files.createDirectories(home.resolve("away/deep")));
        EmacsFixture desk = new EmacsFixture(home, "");
        TestEditor editor = desk.editor;
        editor.session.workspace().setFolder(work);
        editor.session.restrictedMode().restrict(List.of(named));
        editor.open(named).run("insert text=a; save");
        String touch = "'touch " + work + "/ran'";
        for (String line : List.of(
                "open path=" + other,
                "open",
                "open path=" + work,
                "insert-file path=" + other,
                "save-as overwrite path=" + other,
                "save-copy path=" + work + "/new",
                "save-copy path=" + work + "/link/../named",
                "compare with=" + other,
                "find-in-files find=S",
                "file-panel",
                "run-macro name=" + other,
                "filter-through command=" + touch,
                "repeat times=1 command=\"filter-through command=" + touch + '"',
                "run-program shell program=" + touch,
                "run-tool number=1",
                "outline",
                "open-settings",
                "set name=backup-folder value=" + work,
                "suspend",
                "open-at-caret",
                "open-project path=x")) {
            assertThat(editor.failure(line)).as(line).startsWith("Restricted mode");
            assertThat(editor.answering(line).failure("palette")).startsWith("Restricted mode");
        }
        for (String line : List.of(
                "find-file other.cmd",
                "view-file other.cmd",
                "read-file other.cmd",
                "insert-file other.cmd",
                "write-file new",
                "append-file new",
                "change-file-name new",
                "source other.cmd",
                "show-files o",
                "print &exist other.cmd",
                "print &find other.cmd",
                "shell-command \"touch ran\"",
                "execute-program \"touch ran\"",
                "pipe-command ls",
                "filter-buffer ls",
                "i-shell",
                "suspend-emacs")) {
            assertThat(desk.run(line).said()).as(line).contains("Restricted mode");
        }
        MacroFixture.boxer(
                editor,
                "Open(\"other.cmd\"); InsertFile(\"other.cmd\"); SaveAs(\"new\"); CopyFile(\"named\", \"new\"); DeleteFile(\"named\"); CreateDirectory(\"new\"); RunProgram(\"touch\", \"ran\", \"\", 1); PutInt(FileExists(\"other.cmd\"));");
        assertThat(editor.text()).isEqualTo("a-1text");
        assertThat(work.toFile().list()).containsExactlyInAnyOrder("named", "other.cmd", "link");
        assertThat(editor.isAvailable("run-program")).isFalse();
    }
}
