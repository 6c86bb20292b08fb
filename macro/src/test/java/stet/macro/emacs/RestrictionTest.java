package stet.macro.emacs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.editor.Rig;
import stet.macro.Studio;

class RestrictionTest {
    @TempDir
    Path home;

    @Test
    void noRouteLeadsToOtherFilesOrPrograms() throws IOException {
        Path work = Files.createDirectory(home.resolve("work"));
        Path named = Files.writeString(work.resolve("named"), "text");
        Path other = Files.writeString(work.resolve("other.cmd"), "insert-string SECRET");
        Files.createSymbolicLink(work.resolve("link"), Files.createDirectories(home.resolve("away/deep")));
        Desk desk = new Desk(home, "");
        Rig rig = desk.rig;
        rig.session.workspace().setFolder(work);
        rig.session.guard().restrict(List.of(named), Studio.REGISTRY);
        rig.open(named).run("insert text=a; save");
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
            assertThat(rig.failure(line)).as(line).startsWith("Restricted mode");
            assertThat(rig.answering(line).failure("palette")).startsWith("Restricted mode");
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
        Studio.boxer(
                rig,
                "Open(\"other.cmd\"); InsertFile(\"other.cmd\"); SaveAs(\"new\"); CopyFile(\"named\", \"new\"); DeleteFile(\"named\"); CreateDirectory(\"new\"); RunProgram(\"touch\", \"ran\", \"\", 1); PutInt(FileExists(\"other.cmd\"));");
        assertThat(rig.text()).isEqualTo("a-1text");
        assertThat(work.toFile().list()).containsExactlyInAnyOrder("named", "other.cmd", "link");
        assertThat(rig.isAvailable("run-program")).isFalse();
    }
}
