package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import stet.core.keys.Controls;
import stet.core.keys.Keymap;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.text.message.Messages;

class FrenchTest {
    @AfterEach
    void speakEnglish() {
        System.clearProperty(Messages.LANGUAGE);
    }

    private static Map<String, String> read(Path file) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            properties.load(reader);
        }
        return properties.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, properties::getProperty));
    }

    private static Set<String> placesIn(String text) {
        return java.util.regex.Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void everyStringHasItsTranslationWithTheSameValues() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.ROOT)) {
            List<Path> bundles = files.filter(
                            path -> path.toString().matches(".*/src/main/resources/.*/[a-z]+\\.properties"))
                    .toList();
            assertThat(bundles).hasSizeGreaterThan(5);
            for (Path bundle : bundles) {
                Map<String, String> english = read(bundle);
                Map<String, String> french = read(Path.of(bundle.toString().replace(".properties", "_fr.properties")));
                assertThat(french.keySet().stream().filter(key -> !key.startsWith("choice.")))
                        .as(bundle.toString())
                        .containsExactlyInAnyOrderElementsOf(english.keySet().stream()
                                .filter(key -> !key.startsWith("choice."))
                                .toList());
                english.forEach((key, text) ->
                        assertThat(placesIn(french.get(key))).as(key).isEqualTo(placesIn(text)));
            }
        }
    }

    @Test
    void theLocaleOrTheSettingChoosesIt() {
        InterfaceSetting.applyLanguage(Settings.DEFAULTS, Map.of("LC_ALL", "C.UTF-8", "LANG", "fr_CA.UTF-8"));
        Controls controls = Product.registry().controls(Keymap.standard(Keymap.Platform.PC));
        assertThat(controls.entriesOf(controls.menu("bar")).stream().map(controls::label))
                .startsWith("Fichier", "Édition");
        assertThat(controls.keymap().labelFor("save-as")).isEqualTo("Ctrl+Maj+S");
        assertThat(Product.registry().names().title("undo")).isEqualTo("Annuler");
        InterfaceSetting.applyLanguage(
                Settings.DEFAULTS.with(InterfaceSetting.UI_LANGUAGE, "en"), Map.of("LANG", "fr_FR"));
        assertThat(Product.registry().names().title("undo")).isEqualTo("Undo");
    }
}
