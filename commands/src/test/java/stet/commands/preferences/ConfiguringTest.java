package stet.commands.preferences;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.param.Param;
import stet.core.prompt.SettingsPrompt;
import stet.core.settings.ColorRole;
import stet.core.settings.DisplaySetting;
import stet.core.settings.EditSetting;

class ConfiguringTest {
    @TempDir
    Path home;

    @Test
    void theSheetAppliesEachChangeToItsScopeAndKeepsComments() throws IOException {
        Files.writeString(home.resolve("settings.toml"), "# mine\ntab-width = 3 # narrow\n");
        TestEditor rig = new TestEditor(home)
                .answering(
                        new SettingsPrompt.Edit(0, EditSetting.TAB_WIDTH, "8"),
                        new SettingsPrompt.Edit(1, DisplaySetting.WRAP, "true"),
                        new SettingsPrompt.Edit(2, DisplaySetting.TEXT_WIDTH, "50"),
                        new SettingsPrompt.Edit(0, EditSetting.TAB_WIDTH, "x"))
                .run("settings");
        assertThat(home.resolve("settings.toml"))
                .hasContent("# mine\ntab-width = 8 # narrow\n\n[for.plain]\nwrap = true\n");
        assertThat(rig.session.settings().written())
                .containsEntry("wrap", "true")
                .containsEntry("text-width", "50");
        assertThat(((SettingsPrompt) rig.asked.get(4)).fault()).contains("whole number");
        rig.answering(
                        new SettingsPrompt.Edit(0, EditSetting.TAB_WIDTH, null),
                        new SettingsPrompt.Edit(1, DisplaySetting.WRAP, null))
                .run("settings; new");
        assertThat(rig.session.settings().written()).isEmpty();
        assertThat(rig.session.setup().settingsFile().load().settings().written())
                .isEmpty();
    }

    @Test
    void settingsAreFoundByAnyOfTheirWords() {
        SettingsPrompt prompt =
                (SettingsPrompt) new TestEditor("").run("settings").asked.get(0);
        assertThat(prompt.matching("tab width").get(0)).isSameAs(EditSetting.TAB_WIDTH);
    }

    @Test
    void documentSettingsAreForOneDocumentUnlessMadeTheDefault() {
        TestEditor rig = new TestEditor(home).answering(List.of("2")).run("document-settings");
        assertThat(rig.status()).contains("Tab width 2");
        assertThat(rig.run("new").status()).contains("Tab width 4");
        assertThat(rig.answering(List.of("3", "false", "80", "false", "true", "false"))
                        .run("document-settings; new")
                        .status())
                .contains("Tab width 3");
    }

    @Test
    void aSelectionMayReachThePanesEdge() {
        assertThat(new TestEditor("«a\nb»").tinted(ColorRole.SELECTION)).containsExactly("0:0-2", "1:0-1");
        assertThat(new TestEditor("«a\nb»")
                        .set("select-to-edge=true")
                        .frame()
                        .rows()
                        .get(0)
                        .marks()
                        .get(0)
                        .to())
                .isGreaterThan(70);
    }

    @Test
    void allowingEditsOffersToMakeTheFileWritable() throws IOException {
        Path file = Files.writeString(home.resolve("a"), "");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        new TestEditor(home)
                .open(file)
                .answering("Make Writable")
                .run("toggle-read-only; insert text=x; toggle-read-only");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r--r--");
    }

    @Test
    void recentFilesHaveNumbersAndMayBeToldToTheDesktop() throws IOException {
        String user = System.setProperty("user.home", home.toString());
        try {
            TestEditor rig = new TestEditor(home)
                    .set("desktop-recent=true; recent-files=1")
                    .open(Files.writeString(home.resolve("a & b"), ""))
                    .run("close; open-recent number=1");
            assertThat(rig.names()).containsExactly("a & b");
            assertThat(rig.failure("open-recent number=2")).isEqualTo("There is no recent file 2.");
            assertThat(Param.toPath(System.getenv().getOrDefault("XDG_DATA_HOME", "~/.local/share"))
                            .resolve("recently-used.xbel"))
                    .content()
                    .contains("a%20&amp;%20b\"");
        } finally {
            System.setProperty("user.home", user);
        }
    }
}
