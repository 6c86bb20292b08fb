package stet.core.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.prompt.Palette;
import stet.core.state.Home;
import stet.text.file.Storage;

class SettingsFileTest {
    @TempDir
    Path folder;

    private SettingsFile file(String toml) throws IOException {
        return new SettingsFile(
                Files.writeString(folder.resolve("settings.toml"), toml),
                Storage.in(folder),
                TestEditor.REGISTRY.settings());
    }

    @Test
    void aFileInUtf16IsReadAndStaysSo() throws IOException {
        Path path = Files.writeString(folder.resolve("settings.toml"), "\uFEFFzoom = 3\r\n", StandardCharsets.UTF_16LE);
        SettingsFile file = new SettingsFile(path, Storage.in(folder), TestEditor.REGISTRY.settings());
        assertThat(file.load().settings().get(DisplaySetting.ZOOM)).isEqualTo(3);
        file.store(DisplaySetting.ZOOM, "2");
        assertThat(Files.readString(path, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFFzoom = 2\r\n");
    }

    @Test
    void aMistakeIsNamedWithItsLineAndTheRestApplies() throws IOException {
        SettingsFile.Loaded loaded =
                file("# mine\ntheme = 'dark'\ntab-widht = 2\nfont-size = 900\ntoolbar = = no\nzoom = 3\ntab-bar = bottom\n")
                        .load();
        assertThat(loaded.settings().get(DisplaySetting.THEME)).isEqualTo(DisplaySetting.Theme.DARK);
        assertThat(loaded.settings().get(DisplaySetting.ZOOM)).isEqualTo(3);
        assertThat(loaded.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("line 3", "Did you mean tab-width?"),
                        fault -> assertThat(fault).contains("line 4", "from 6 to 96"),
                        fault -> assertThat(fault).contains("line 5", "not valid TOML"),
                        fault -> assertThat(fault).contains("line 7", "quotes"));
    }

    @Test
    void storingKeepsCommentsAndLineEnds() throws IOException {
        SettingsFile file = file("\uFEFFtheme = 'light' # by day\r\n# tab-width = 4\r\n");
        file.store(DisplaySetting.THEME, "dark");
        file.store(EditSetting.TAB_WIDTH, "2");
        file.store(DisplaySetting.FONT_FAMILY, "A \"B\" \\");
        assertThat(Files.readString(file.path()))
                .isEqualTo(
                        "\uFEFFtheme = \"dark\" # by day\r\ntab-width = 2\r\nfont-family = \"A \\\"B\\\" \\\\\"\r\n");
        assertThat(file.load().settings().get(DisplaySetting.FONT_FAMILY)).isEqualTo("A \"B\" \\");
    }

    @Test
    void everyDefaultInTheNewFileCanBeUncommented() throws IOException {
        SettingsFile file = new SettingsFile(
                folder.resolve("new/settings.toml"), Storage.in(folder), TestEditor.REGISTRY.settings());
        file.create();
        String text = Files.readString(file.path());
        assertThat(text).contains("\nversion = 1\n");
        SettingsFile.Loaded loaded =
                file(text.replaceAll("(?m)^# ([a-z-]+ = )", "$1")).load();
        assertThat(loaded.faults()).isEmpty();
        assertThat(TestEditor.REGISTRY.settings().all())
                .allMatch(setting -> loaded.settings().written(setting).equals(Settings.DEFAULTS.written(setting)));
    }

    @Test
    void aChangeIsKeptUnlessItIsOnlyForNow() {
        TestEditor rig = new TestEditor(folder)
                .run("set-font font-family=Serif font-size=20; set-font font-style=bold keep=false; zoom-in");
        Settings kept = rig.session.setup().settingsFile().load().settings();
        assertThat(rig.session.settings().get(DisplaySetting.FONT_STYLE)).isEqualTo(DisplaySetting.FontStyle.BOLD);
        assertThat(Stream.of(
                                DisplaySetting.FONT_FAMILY,
                                DisplaySetting.FONT_SIZE,
                                DisplaySetting.FONT_STYLE,
                                DisplaySetting.ZOOM)
                        .map(kept::written))
                .containsExactly("Serif", "20", "regular", "0");
    }

    @Test
    void savingTheFileInStetAppliesIt() {
        TestEditor rig = new TestEditor(folder).run("open-settings; end-of-file; insert text='tab-width = 7'; save");
        assertThat(rig.session.settings().get(EditSetting.TAB_WIDTH)).isEqualTo(7);
    }

    @Test
    void anOpenSettingsTabFollowsAChangeMadeElsewhere() {
        TestEditor rig = new TestEditor(folder).run("open-settings; toggle name=toolbar");
        assertThat(rig.session.document().isModified()).isFalse();
        rig.run("insert text=#; toggle name=status-bar; zoom-in; save");
        assertThat(Stream.of(DisplaySetting.TOOLBAR, DisplaySetting.STATUS_BAR, DisplaySetting.ZOOM)
                        .map(rig.session.settings()::written))
                .containsExactly("false", "false", "1");
    }

    @Test
    void aSettingIsPickedFromAListAndShownWithItsValue() {
        TestEditor rig = new TestEditor(folder)
                .answering("set name=tab-width", List.of("9"))
                .run("set");
        assertThat(((Palette) rig.asked.get(0)).matching("tab width").get(0).keys())
                .isEqualTo("4");
        assertThat(rig.session.settings().get(EditSetting.TAB_WIDTH)).isEqualTo(9);
    }

    @Test
    void eachPlatformHasItsFoldersAndStetHomeWins() {
        Path user = Path.of("/u");
        assertThat(Home.of(Map.of("XDG_CACHE_HOME", "/c"), "Linux", user))
                .isEqualTo(new Home(Path.of("/u/.config/stet"), Path.of("/u/.local/state/stet"), Path.of("/c/stet")));
        assertThat(Home.of(Map.of(), "Mac OS X", user).cache()).isEqualTo(Path.of("/u/Library/Caches/Stet"));
        assertThat(Home.of(Map.of("APPDATA", "/r"), "Windows 11", user).config())
                .isEqualTo(Path.of("/r/Stet"));
        assertThat(Home.of(Map.of("STET_HOME", "/h"), "Linux", user)
                        .spillFolder()
                        .startsWith("/h"))
                .isTrue();
    }
}
