package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stet.core.command.Command;
import stet.core.command.Registry;
import stet.core.keys.Controls;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.keys.KeymapFiles;
import stet.core.keys.MenuItem;
import stet.core.settings.InterfaceSetting;

/** Holds the menus and keys to the commands of all modules. */
class ControlsTest {
    private final Registry registry = Product.registry();

    @Test
    void everyKeyAndMenuEntryIsACommandWithItsWords() {
        for (Keymap.Platform platform : Keymap.Platform.values()) {
            Controls controls = registry.controls(Keymap.standard(platform));
            for (String name : InterfaceSetting.KEYMAPS) {
                Keymap keymap = new KeymapFiles(null, platform).load(name);
                assertThat(keymap.faults()).isEmpty();
                assertThat(keymap.commandLines())
                        .allSatisfy(registry::parse)
                        .allSatisfy(line ->
                                keymap.keysFor(line).forEach(keys -> Key.parseAll(keys.replaceAll("^\\w+:", ""))));
            }
            assertThat(controls.keymap().commandLines()).allSatisfy(registry::parse);
            assertThat(controls.menuNames().stream()
                            .map(controls::menu)
                            .flatMap(menu -> controls.commandsOf(menu).stream()))
                    .allSatisfy(item -> {
                        registry.parse(item.line());
                        assertThat(List.of(controls.label(item), controls.help(item)))
                                .noneMatch(String::isEmpty);
                    });
        }
        assertThat(registry.commands().stream().map(Command::name)).doesNotHaveDuplicates();
        assertThat(registry.commands()).allSatisfy(command -> {
            assertThat(List.of(
                            registry.names().title(command.name()),
                            registry.names().help(command.name()),
                            command.usage()))
                    .noneMatch(String::isEmpty);
            command.params()
                    .forEach(param -> assertThat(registry.names().label(command.name(), param)
                                    + registry.names().help(command.name(), param))
                            .isNotEmpty());
        });
    }

    @Test
    void everyCommandButPlainKeysIsInAMenu() {
        Controls controls = registry.controls(Keymap.standard(Keymap.Platform.PC));
        Set<String> inMenus = Stream.of("bar", "toolbar-panel", "user-list")
                .flatMap(menu -> controls.commandsOf(controls.menu(menu)).stream())
                .map(MenuItem::command)
                .collect(Collectors.toSet());
        Set<String> keys = Set.of(
                "type",
                "new-line",
                "backspace",
                "tab",
                "replace-next",
                "encoding",
                "menu-bar",
                "context-menu",
                "suspend",
                "popup",
                "emacs-key",
                "emacs-type");
        assertThat(registry.features().stream()
                        .filter(feature -> !feature.name().equals("motion"))
                        .flatMap(feature -> registry.commandsOf(feature).stream())
                        .map(Command::name))
                .allMatch(name -> inMenus.contains(name) || keys.contains(name));
    }
}
