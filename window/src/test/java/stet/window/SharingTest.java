package stet.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.nio.file.Files;
import javax.swing.JFrame;
import javax.swing.JScrollBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.core.workspace.Placement;

/** What the window shares with other programs and with the desktop. */
class SharingTest extends WithWindow {
    private static String shell(String command) throws Exception {
        return new String(
                new ProcessBuilder("sh", "-c", command).start().getInputStream().readAllBytes(), UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"<html><b>a</b>; text/html", "{\\rtf1 a}; text/rtf", "a,b/1,2; text/csv"})
    void copiedTextIsAlsoOfferedInTheFormatThatItLooksLike(String text, String type) throws Exception {
        open(text.replace("b/1", "b\n1"));
        desk.keys("ctrl+a ctrl+c Right");
        desk.expect(() -> desk.window.screen().served(), 4L);
        assertThat(shell("xclip -selection clipboard -o -t TARGETS")).contains(type, "UTF8_STRING");
    }

    @Test
    void theSourceOfAnotherProgramsHtmlCanBePasted() throws Exception {
        open("");
        shell("printf '<b>bold</b>' | xclip -selection clipboard -t text/html >/dev/null 2>&1");
        desk.loop.run("paste-as");
        desk.expectWords("<b>bold</b>");
        desk.keys("Return");
        desk.expectText("<b>bold</b>|");
    }

    @Test
    void altWithKeypadDigitsEntersACharacterInTextAndInFields() throws Exception {
        open("");
        desk.xdotool(
                "key",
                "Num_Lock",
                "keydown",
                "alt",
                "key",
                "90",
                "88",
                "89",
                "89",
                "keyup",
                "alt",
                "keydown",
                "alt",
                "key",
                "87",
                "89",
                "87",
                "keyup",
                "alt");
        desk.expectText("éâ|");
        desk.xdotool(
                "key",
                "Return",
                "ctrl+f",
                "keydown",
                "alt",
                "key",
                "87",
                "89",
                "87",
                "keyup",
                "alt",
                "key",
                "Num_Lock");
        desk.expectText("é«â»\n");
    }

    @Test
    void turningToAnotherProgramMaySave() throws Exception {
        open("");
        desk.loop.run("toggle name=save-on-blur");
        desk.keys("x");
        desk.expectText("x|");
        desk.xdotool("getactivewindow", "windowminimize");
        desk.expect(() -> Files.readString(folder.resolve("file.txt")), "x");
    }

    @Test
    void theWindowGoesWhereItIsWantedIfThatIsOnAScreen() throws Exception {
        open("");
        JFrame frame = WindowFixture.swing(JFrame::new);
        WindowPlacement.place(
                frame, new Placement(1, 1, 900, 500, false).and(new Placement(30, 40, 600, Placement.UNSET, false)));
        assertThat(frame.getBounds()).isEqualTo(new Rectangle(30, 40, 600, 500));
        WindowPlacement.place(frame, new Placement(9000, 40, 600, 500, false));
        assertThat(frame.getX()).isLessThan(600);
    }

    @Test
    void theUsersColoursAreUsedAndTheSideBarGoesWithWrapping() throws Exception {
        open("a\nb");
        desk.loop.run("set name=colors value='bookmark=#102030 gutter=#405060'");
        desk.keys("F9 alt+z");
        desk.expect(() -> desk.colorAt(0, 5), new Color(0x102030));
        desk.expect(() -> desk.colorAt(1, -2), new Color(0x405060));
        desk.expect(() -> desk.all(JScrollBar.class).size(), 1);
        assertThat(desk.window.frame().getTitle()).isEqualTo("file.txt — Stet");
    }
}
