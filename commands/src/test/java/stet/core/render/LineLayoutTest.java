package stet.core.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.screen.StatusField;

class LineLayoutTest {
    @TempDir
    Path folder;

    private static List<String> numbers(TestEditor rig) {
        return rig.frame().rows().stream().map(Row::number).toList();
    }

    @Test
    void tabsWideCharactersAndEscapesTakeTheirCells() {
        Row row = new TestEditor("a\t日\0\uDC93|z").frame().rows().get(0);
        assertThat(row.spans())
                .containsExactly(
                        new Row.Span(0, 1, "a", Row.Kind.PLAIN),
                        new Row.Span(4, 2, "日", Row.Kind.GLYPH),
                        new Row.Span(6, 2, "^@", Row.Kind.ESCAPE),
                        new Row.Span(8, 4, "\\x93", Row.Kind.ESCAPE),
                        new Row.Span(12, 1, "z", Row.Kind.PLAIN));
        assertThat(row.carets()).containsExactly(12);
    }

    @Test
    void aSelectedLineEndTakesOneCell() {
        List<Row> rows = new TestEditor("a«b\r\n\nc»d").frame().rows();
        assertThat(rows.stream().flatMap(row -> row.marks().stream()).map(mark -> mark.from() + "-" + mark.to()))
                .containsExactly("1-3", "0-1", "0-1");
        assertThat(rows.stream().map(Row::current)).containsExactly(false, false, true);
    }

    @Test
    void theGutterFitsTheLastLineNumber() {
        TestEditor rig = new TestEditor(TestEditor.numberedLines(99)).sized(2, 40);
        int narrow = rig.frame().gutter();
        assertThat(rig.run("new-line").frame().gutter()).isEqualTo(narrow + 1);
        assertThat(numbers(rig.run("toggle name=leading-zeros"))).containsExactly("001", "002", "003");
        assertThat(rig.run("undo").frame().gutter()).isEqualTo(narrow);
        assertThat(rig.run("toggle name=line-numbers").frame().gutter()).isZero();
    }

    @Test
    void aFileIsEditedAtItsEndAndSavedBeforeItsLinesAreCounted() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), TestEditor.numberedLines(2000));
        TestEditor rig = new TestEditor(folder)
                .open(file)
                .sized(2, 40)
                .press("ctrl+end")
                .run("type text=!")
                .press("ctrl+s");
        assertThat(rig.rows()).containsExactly("line 1999", "line 2000!");
        assertThat(numbers(rig)).containsOnly("");
        assertThat(rig.status()).contains("100% in, Col 11");
        assertThat(file).content().endsWith("2000!");
        assertThat(numbers(rig.run("count-lines"))).containsExactly("1999", "2000");
    }

    @Test
    void lineCountingCanBeSwitchedOff() {
        TestEditor rig = new TestEditor("a\nb|").run("toggle name=count-lines");
        assertThat(rig.frame().gutter()).isZero();
        assertThat(rig.status()).noneMatch(field -> field.contains("Ln") || field.contains("line"));
    }

    @Test
    void aVeryLongLineIsEditedAtItsEnd() {
        TestEditor rig = new TestEditor("é".repeat(3_000_000) + "end\nnext")
                .sized(3, 24)
                .press("end")
                .run("type text=!");
        assertThat(rig.rows().get(0)).endsWith("ééend!").hasSizeLessThan(24);
        assertThat(rig.status()).contains("Ln 1, Col 3,000,005");
        assertThat(rig.press("down").rows().get(1)).isEqualTo("next");
    }

    @Test
    void aLineThatIsNotYetReadToItsEndIsStillShown() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .open(Files.writeString(folder.resolve("file"), "x".repeat(5000) + "\nnext"))
                .sized(3, 10);
        assertThat(rig.frame().complete()).isFalse();
        assertThat(rig.rows()).singleElement().asString().startsWith("xxx");
        assertThat(rig.run("count-lines").rows()).hasSize(2).endsWith("next");
    }

    @Test
    void theStatusTellsPlaceSelectionSizeAndFileTime() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "a日\r\nb\r\n");
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-06-15T12:00:00Z")));
        TestEditor rig = new TestEditor(folder).open(file).press("right shift+down insert");
        assertThat(rig.status())
                .containsExactly(
                        "Ln 2, Col 2",
                        "3 selected in 2 lines",
                        "Overwrite",
                        "2 lines",
                        "9 bytes",
                        "Tab width 4",
                        "UTF-8",
                        "CRLF");
        ViewLayout layout = rig.session.layout(rig.session.view());
        assertThat(StatusField.of(rig.session, rig.session.geometry(), layout, 0)
                        .get(4)
                        .help()
                        .get())
                .contains("2020-06-1");
    }

    @Test
    void eachPaneKeepsItsPlaceThroughEditsInAnother() {
        TestEditor rig = new TestEditor("one\ntw|o").run("split-right; start-of-file; insert text='zero '; next-pane");
        assertThat(rig.marked()).isEqualTo("zero one\ntw|o");
        assertThat(rig.run("split-down; next-pane; undo; next-pane").marked()).isEqualTo("one\ntw|o");
        assertThat(rig.run("close-pane").session.workspace().tiles().panes()).hasSize(2);
        assertThat(rig.run("close-other-panes").session.workspace().tiles().panes())
                .hasSize(1);
    }
}
