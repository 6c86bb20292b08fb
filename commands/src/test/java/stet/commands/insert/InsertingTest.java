package stet.commands.insert;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.loop.DroppedFiles;

class InsertingTest {
    @TempDir
    Path folder;

    @Test
    void charactersAreInsertedByCodeOrFromTheSymbols() {
        check("|", "insert-characters codes='65 12 0xE9 U+1F600'", "A\fé😀|");
        assertThat(new TestEditor("|").failure("insert-characters codes=0xD800"))
                .contains("not the code");
        assertThat(new TestEditor("|")
                        .press("ctrl+shift+1 ctrl+shift+4 ctrl+shift+5")
                        .text())
                .isEqualTo("äßÄ");
        assertThat(new TestEditor("|").set("symbols=§😀").press("ctrl+shift+2").text())
                .isEqualTo("😀");
    }

    @Test
    void theDateAndTimeComeInThreeStyles() {
        assertThat(new TestEditor("|")
                        .run("insert-date; insert text=T; insert-time")
                        .text())
                .matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d");
        assertThat(new TestEditor("|").run("insert-date style=long").text())
                .containsPattern("\\p{L}{3}")
                .containsPattern("\\d{4}");
        assertThat(new TestEditor("|")
                        .run("insert-date style=short; insert-time style=short")
                        .text())
                .containsPattern("\\d+/\\d+/\\d+:\\d\\d");
        assertThat(new TestEditor("|")
                        .run("insert-stamp format='$d/$m/$y $H:$M'")
                        .text())
                .matches("\\d\\d/\\d\\d/\\d\\d \\d\\d:\\d\\d");
    }

    @Test
    void codesStandForTheDateAsInStrftime() {
        StampFormat stamps = new StampFormat(
                "$a $A $b $B $d $H $I $j $m $M $p $S $U $w $W $x $X $y $Y $e $D $z $f $n $l $c $$$",
                ZonedDateTime.parse("2023-01-01T15:04:05Z[UTC]"),
                Locale.US,
                "/a/b",
                "b");
        assertThat(stamps.at(() -> 6, () -> 7))
                .isEqualTo(
                        "Sun Sunday Jan January 01 15 03 001 01 04 PM 05 01 0 00 01/01/23 15:04:05 23 2023 Sun 01/01/23 15:04:05 UTC /a/b b 7 8 $");
    }

    @Test
    void aStampGoesAtTheCaretOrAtAnEdgeOfEachLine() {
        assertThat(new TestEditor("a\n«b\ncc»")
                        .run("insert-stamp format='$l ' at=line-start; insert-stamp format=:$c at=line-end")
                        .text())
                .isEqualTo("a\n2 b:4\n3 cc:5");
    }

    @Test
    void theFilesPathIsInsertedOrCopied() {
        Path file = folder.resolve("a b");
        assertThat(new TestEditor(folder)
                        .open(file)
                        .run("insert-file-name; use-clipboard clipboard=2; copy-path; paste clipboard=2")
                        .text())
                .isEqualTo("" + file + file);
    }

    @Test
    void aDroppedImageBecomesATagWithItsRealSize() throws IOException {
        Path image = Files.write(
                folder.resolve("a&b.gif"),
                HexFormat.of().parseHex("47494638396103000200800000000000ffffff2c00000000030002000002028c5f003b"));
        TestEditor rig =
                new TestEditor(folder).open(folder.resolve("page.html")).answering("Insert Tag");
        DroppedFiles.take(rig.session, List.of(image));
        assertThat(rig.text()).isEqualTo("<img src=\"a&amp;b.gif\" width=\"3\" height=\"2\" alt=\"\">");
        assertThat(rig.set("image-tag=%2x%3")
                        .run("select-all; insert-image path=" + image)
                        .text())
                .isEqualTo("3x2");
    }
}
