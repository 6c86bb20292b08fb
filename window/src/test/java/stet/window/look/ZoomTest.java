package stet.window.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stet.commands.Catalog;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;

class ZoomTest {

    private static int sizeAt(String zoom) {
        return Fonts.of(Settings.DEFAULTS
                        .with(DisplaySetting.FONT_SIZE, "20")
                        .with(Catalog.registry(List.of()).settings().named("zoom"), zoom))
                .getSize();
    }

    @Test
    void eachStepOfZoomScalesTheFontByATenth() {
        assertThat(Stream.of("-1", "0", "1", "2").map(ZoomTest::sizeAt)).containsExactly(18, 20, 22, 24);
    }
}
