package stet.commands.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.commands.file.FileSetting;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.DisplaySetting;
import stet.core.settings.EditSetting;
import stet.core.settings.StorageSetting;

class ProjectTrustTest {
    @TempDir
    Path home;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), text);
    }

    private TestEditor project(String lines) throws IOException {
        return new TestEditor(home).open(write("repo/.stet-project", "version 1\n" + lines));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "recovery=false",
                "autosave=1",
                "autosave-changes=1",
                "save-on-blur=true",
                "expand-tabs-on-open=true",
                "trim-on-open=true",
                "trim-on-save=true",
                "format-on-open=all",
                "flatten-on-save=true",
                "backup=every",
                "lock-files=true",
                "outside-changes=ignore",
                "undo-limit=1",
                "keep-history=false",
                "recent-files=0",
                "startup=empty",
                "desktop-recent=true",
                "new-encoding=utf-16le"
            })
    void aSettingThatTouchesFilesWaitsForTrust(String pair) throws IOException {
        String name = pair.split("=", -1)[0];
        String words = "name=" + name + " value=" + pair.split("=", -1)[1] + "\n";
        write("repo/a", "");
        TestEditor rig = project("setting " + words + "file path=a\nset " + words);
        assertThat(rig.session.settings().written()).isEmpty();
        assertThat(rig.said).last().asString().contains("asks for your trust", name);
        assertThat(rig.answering("Trust")
                        .run("trust-project")
                        .session
                        .settings()
                        .written())
                .containsOnlyKeys(name);
    }

    @Test
    void aNewSettingNeedsTrustUntilItIsCleared() {
        assertThat(Param.flag("not-yet-invented", false).clearance()).isEqualTo(Clearance.TRUSTED);
    }

    @Test
    void withoutTrustOnlyItsLookReachesOutsideItsFolder() throws IOException {
        TestEditor rig =
                project("project path=/\nsetting name=insert-spaces value=true\nsetting name=wrap value=true\n");
        rig.open(write("repo/a.txt", "")).press("tab");
        assertThat(rig.text()).isEqualTo("    ");
        rig.open(write("Makefile", "")).press("tab");
        assertThat(rig.text()).isEqualTo("\t");
        assertThat(rig.session.settings().get(DisplaySetting.WRAP)).isTrue();
        assertThat(rig.run("trust-project").session.settings().get(EditSetting.INSERT_SPACES))
                .isTrue();
    }

    @Test
    void aMemberOutsideTheFolderGetsNoSettingsOfItsOwn() throws IOException {
        Files.createSymbolicLink(Files.createDirectory(home.resolve("repo")).resolve("link"), write("Makefile", ""));
        TestEditor rig = project("file path=link\nset name=insert-spaces value=true\n");
        assertThat(rig.names()).containsExactly("link");
        assertThat(rig.session.settings().written()).isEmpty();
    }

    @Test
    void trustLapsesWhenSuchASettingIsAdded() throws IOException {
        project("link to=x\n").answering("Trust").run("trust-project");
        assertThat(project("link to=x\nsetting name=recovery value=false\n")
                        .session
                        .settings()
                        .get(StorageSetting.RECOVERY))
                .isTrue();
    }

    @Test
    void whatTheUserSetsForAProjectCountsAtOnce() throws IOException {
        project("").run("set name=autosave value=5 for-project");
        TestEditor next = new TestEditor(home).open(home.resolve("repo/.stet-project"));
        assertThat(next.session.settings().get(FileSetting.AUTOSAVE)).isEqualTo(5);
    }

    @Test
    void aProjectAmongTheUsersSettingsNeedsNoNewTrust() throws IOException {
        TestEditor rig = new TestEditor(home)
                .open(write("projects/old.stet-project", "version 1\nsetting name=autosave value=5\n"));
        assertThat(rig.session.settings().get(FileSetting.AUTOSAVE)).isEqualTo(5);
    }

    @Test
    void trustFromTheFirstReleaseStillHolds() throws Exception {
        String sum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest("link to=x\n".getBytes(UTF_8)));
        write("memory/trusted.txt", "version 1\nproject path=" + home.resolve("repo/.stet-project") + " sum=" + sum);
        assertThat(project("link to=x\nsetting name=autosave value=5\n")
                        .session
                        .settings()
                        .get(FileSetting.AUTOSAVE))
                .isEqualTo(5);
    }
}
