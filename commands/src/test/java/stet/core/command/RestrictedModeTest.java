package stet.core.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.commands.explorer.ExplorerSetting;
import stet.core.settings.StorageSetting;

class RestrictedModeTest {
    @TempDir
    Path home;

    private TestEditor rig;

    @BeforeEach
    void restrict() {
        rig = new TestEditor(home);
        rig.session.restrictedMode().restrict(List.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "toggle name=recovery",
                "toggle name=recovery here",
                "set name=recovery value=false",
                "set name=recovery value=false for-language",
                "repeat times=1 command='toggle name=recovery'"
            })
    void noCommandChangesAGuardedSetting(String line) {
        assertThat(rig.failure(line)).startsWith("Restricted mode").contains("recovery");
        assertThat(rig.session.settings().get(StorageSetting.RECOVERY)).isTrue();
        assertThat(home.resolve("settings.toml")).doesNotExist();
    }

    @Test
    void norDoesCodeThatGoesStraightToTheSession() {
        Session session = rig.session;
        List<Runnable> routes = List.of(
                () -> session.set(ExplorerSetting.OPENER, "sh"),
                () -> session.setHere(ExplorerSetting.OPENER, "sh"),
                () -> session.setSettings(session.usersSettings().withForLanguage("c", ExplorerSetting.OPENER, "sh")));
        routes.forEach(route -> assertThatThrownBy(route::run).hasMessageStartingWith("Restricted mode"));
    }

    @Test
    void harmlessSettingsStillChange() {
        rig.run(
                "toggle name=wrap; toggle name=indent-guides; set name=tab-width value=3; insert text=a,b; toggle-table");
        assertThat(rig.session.settings().written()).containsKeys("wrap", "indent-guides", "tab-width", "table");
    }
}
