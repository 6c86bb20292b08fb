package stet.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.prompt.PrintPreview;

class PrintingTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void installFonts(@TempDir Path fonts) throws IOException {
        MadeFonts.write(fonts, "Made Wide", "Regular", "日本語");
        MadeFonts.write(fonts, "Made Mono", "Regular", "0?ab ");
        MadeFonts.write(fonts, "Made Mono", "Bold", "0?ab ");
        MadeFonts.writePostScript(fonts, "Squares", "ab 한국");
        System.setProperty(InstalledFonts.FOLDER, fonts.toString());
    }

    @AfterAll
    static void removeFonts() {
        System.clearProperty(InstalledFonts.FOLDER);
    }

    private PrintFixture bare(String marked) {
        return PrintFixture.of(folder, "a.txt", marked).set("header=; footer=");
    }

    private static boolean isGrey(int rgb) {
        return rgb == 0x010101 * (rgb & 0xFF);
    }

    @Test
    void textIsSelectableInEmbeddedFontsAndAMissingGlyphIsNamed() throws Exception {
        PrintFixture paper =
                bare("café -> Ελληνικά Русский\n日本語\n\uDB80\uDD23 \u001b").export("");
        assertThat(paper.pages().get(0).get(0)).isEqualTo("café -> Ελληνικά Русский");
        assertThat(paper.pages().get(0).get(1).replace(" ", "")).isEqualTo("日本語");
        assertThat(paper.poppler("pdffonts", "out.pdf").lines().skip(2))
                .isNotEmpty()
                .allMatch(line -> line.contains("yes yes yes"));
        assertThat(bare("a\uA7F9\uD836\uDC00").export("").editor().said)
                .anyMatch(line -> line.startsWith("No font here has"));
    }

    @Test
    void textInAPostScriptFontIsDrawnAndCanBeSelected() throws Exception {
        PrintFixture paper = bare("한국").export("");
        assertThat(paper.pages().get(0).get(0).replace(" ", "")).isEqualTo("한국");
        assertThat(paper.colors()).hasSizeGreaterThan(1);
    }

    @Test
    void aPostScriptFontMayBeThePrintFont() throws Exception {
        PrintFixture paper = bare("abba\nक").set("print-font=Squares").export("");
        assertThat(paper.pages().get(0)).containsExactly("abba", "?");
    }

    @Test
    void everyLineIsOnExactlyOnePage() throws Exception {
        Random random = new Random(9);
        for (int i = 0; i < 4; i++) {
            String text = IntStream.range(0, 150)
                    .mapToObj(line -> IntStream.range(0, random.nextInt(60))
                            .mapToObj(word -> "w" + random.nextInt(1000))
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining(i % 2 == 0 ? "\n" : "\r\n"));
            PrintFixture paper =
                    bare(text).set("print-font-size=" + (7 + 3 * i)).export("");
            assertThat(paper.pages().stream().flatMap(List::stream).collect(Collectors.joining(" ")))
                    .isEqualTo(text.strip().replaceAll("\\s+", " "));
        }
    }

    @Test
    void paperAndMarginsInAnyUnit() throws Exception {
        PrintFixture paper = bare("word");
        assertThat(paper.set("margins=1in").export("").word("word").x()).isCloseTo(72, within(1.0));
        assertThat(paper.set("margins=100pt 1cm 1cm 50.8mm")
                        .export("")
                        .word("word")
                        .x())
                .isCloseTo(144, within(1.0));
        assertThat(paper.word("word").y()).isCloseTo(100, within(2.0));
        assertThat(paper.set("margins=3ln 10ch").export("").word("word").x()).isCloseTo(54, within(1.0));
        assertThat(paper.set("margins=0px").export("").word("word").x()).isCloseTo(14, within(1.0));
        assertThat(paper.set("paper=letter; landscape=true").export("").poppler("pdfinfo", "out.pdf"))
                .contains("792 x 612");
        assertThat(paper.set("margins=9in").editor().failure("export-pdf to=" + folder.resolve("no.pdf")))
                .contains("too little room");
        assertThatThrownBy(() -> paper.set("margins=3 apples")).hasMessageContaining("not one, two or four margins");
    }

    @Test
    void spacingWidensRowsAndColumns() throws Exception {
        PrintFixture paper = bare("a b\nc").export("");
        double row = paper.word("c").y() - paper.word("a").y();
        double cells = paper.word("b").x() - paper.word("a").x();
        paper.set("print-spacing=3").export("");
        assertThat(paper.word("c").y() - paper.word("a").y()).isCloseTo(3 * row, within(0.1));
        paper.set("print-spacing=1; print-line-gap=5; print-column-gap=2").export("");
        assertThat(paper.word("c").y() - paper.word("a").y()).isCloseTo(row + 5, within(0.1));
        assertThat(paper.word("b").x() - paper.word("a").x()).isCloseTo(cells + 4, within(0.1));
        assertThat(paper.editor().text()).isEqualTo("a b\nc");
    }

    @Test
    void numbersAndLongLines() throws Exception {
        PrintFixture paper = bare("x".repeat(100) + "\nshort").set("print-numbers=true");
        assertThat(paper.export("").pages().get(0))
                .containsExactly("1 " + "x".repeat(91), "+ " + "x".repeat(9), "2 short");
        assertThat(paper.set("print-wrap=false; footer=&p")
                        .export("line-from=7 page-from=30")
                        .pages()
                        .get(0))
                .containsExactly("7 " + "x".repeat(91), "8 short", "30");
    }

    @Test
    void whiteSpaceShowsOnRequestAndTabsKeepTheirWidth() throws Exception {
        PrintFixture paper = bare("a\tb c\n").set("tab-width=8").export("");
        assertThat(paper.word("b").x() - paper.word("a").x()).isCloseTo(8 * 5.4, within(0.1));
        assertThat(paper.set("print-blanks=true; blank-symbols=_>$+")
                        .export("")
                        .pages()
                        .get(0))
                .containsExactly("a> b_c$");
    }

    @Test
    void headersAndFootersHaveFields() throws Exception {
        Path file = Files.writeString(folder.resolve("old.txt"), "one\ftwo");
        Files.setLastModifiedTime(
                file,
                FileTime.from(LocalDateTime.of(2001, 2, 3, 4, 5)
                        .atZone(ZoneId.systemDefault())
                        .toInstant()));
        PrintFixture paper = bare("").set("header=&f|&p of &n|&d &t; footer=%B %Y && 100%%; header-file-time=true");
        paper.editor().open(file);
        assertThat(paper.export("").pages())
                .containsExactly(
                        List.of("old.txt 1 of 2 2001-02-03 04:05", "one", "February 2001 & 100%"),
                        List.of("old.txt 2 of 2 2001-02-03 04:05", "two", "February 2001 & 100%"));
        assertThat(paper.colors()).hasSize(3);
        double body = paper.word("one").y();
        assertThat(paper.set("header-rule=false; header-gap=3").export("").colors())
                .hasSize(2);
        assertThat(paper.word("one").y()).isGreaterThan(body + 20);
        assertThat(paper.set("header=%f; footer=p&p; first-page=neither")
                        .export("")
                        .pages())
                .containsExactly(List.of("one"), List.of(file.toString(), "two", "p2"));
        assertThat(paper.set("first-page=no-number").export("").pages().get(0)).endsWith("p");
    }

    @Test
    void formFeedsBreakPages() throws Exception {
        PrintFixture paper = bare("a\n\fb\fc\nd\f\ne~f");
        assertThat(paper.export("").pages())
                .containsExactly(List.of("a"), List.of("b"), List.of("c", "d"), List.of("e~f"));
        assertThat(paper.set("page-break-anywhere=false").export("").pages())
                .containsExactly(List.of("a"), List.of("bc", "d"), List.of("e~f"));
        assertThat(bare("e~f").set("page-break=126").export("").pages()).containsExactly(List.of("e"), List.of("f"));
    }

    @Test
    void aSelectionSomePagesOrAllDocuments() throws Exception {
        assertThat(bare("one t«wo\nthr»ee\nfour").export("selection").pages()).containsExactly(List.of("wo", "thr"));
        assertThat(bare("one t«wo\nthr»ee\nfour").export("lines").pages()).containsExactly(List.of("one two", "three"));
        PrintFixture paper = bare("abc\ndef\f2\f3\f4");
        assertThat(paper.export("pages=2,4-").pages()).containsExactly(List.of("2"), List.of("4"));
        assertThat(paper.editor().failure("export-pdf to=" + folder.resolve("no.pdf") + " pages=9"))
                .contains("no such page");
        paper.editor().run("select-block from=1:2 to=2:3");
        assertThat(paper.export("selection").pages()).containsExactly(List.of("b", "e"));
        paper.editor().run("new; insert text=other");
        assertThat(paper.export("all").pages()).hasSize(5).endsWith(List.of("other"));
    }

    @Test
    void syntaxInColourGreyOrPlain() throws Exception {
        PrintFixture paper = PrintFixture.of(folder, "A.java", "class A {} // note")
                .set("header=; footer=; print-colors=keyword=#ff0000");
        assertThat(paper.export("").colors()).contains(0xFF0000);
        assertThat(paper.set("print-syntax=mono").export("").colors())
                .hasSize(3)
                .allMatch(PrintingTest::isGrey);
        assertThat(paper.poppler("pdffonts", "out.pdf")).contains("Bold", "Italic");
        assertThat(paper.set("print-syntax=plain").export("").colors()).containsExactlyInAnyOrder(0, 0xFFFFFF);
    }

    @Test
    void thePrintFontIsItsOwnOrTheScreens() throws Exception {
        PrintFixture paper = bare("a b")
                .set("print-font=Made Mono; print-font-style=bold; print-font-size=20")
                .export("");
        assertThat(paper.poppler("pdffonts", "out.pdf")).contains("MadeMono-Bold");
        assertThat(paper.word("b").x() - paper.word("a").x()).isCloseTo(24, within(0.1));
        assertThat(paper.set("print-screen-font=true").export("").poppler("pdffonts", "out.pdf"))
                .contains("JetBrainsMono-Regular");
        assertThat(paper.set("print-screen-font=false; print-font=Nonesuch")
                        .editor()
                        .failure("export-pdf to=" + folder.resolve("no.pdf")))
                .contains("no font \"Nonesuch\"");
    }

    @Test
    void aPrinterIsSentThePagesThatWereAskedFor() throws Exception {
        Path sent = folder.resolve("sent.ps");
        bare("a\fb\fc").editor().run("print pages=2- sides=two copies=2 collate=false file=" + sent);
        assertThat(Files.readString(sent, ISO_8859_1))
                .startsWith("%!PS")
                .contains("%%Page: 2 2", "/Duplex true", "/NumCopies 2")
                .doesNotContain("%%Page: 3");
    }

    @Test
    void withNoPrinterPdfIsOffered() throws Exception {
        org.junit.jupiter.api.Assumptions.assumeTrue(Printers.names().isEmpty());
        PrintFixture paper = bare("words");
        paper.editor()
                .answering("Export PDF…", List.of(paper.file().toString()))
                .run("print copies=1");
        assertThat(paper.pages()).containsExactly(List.of("words"));
        assertThat(paper.editor().failure("choose-printer")).startsWith("No printer is set up");
    }

    @Test
    void thePreviewLaysOutOnlyWhatIsShown() throws Exception {
        TestEditor editor = bare(TestEditor.numberedLines(6400)).editor();
        editor.answering(
                        PrintPreview.Step.NEXT,
                        PrintPreview.Step.PAIR,
                        PrintPreview.Step.GO_TO,
                        List.of("5"),
                        PrintPreview.Step.LAST,
                        PrintPreview.Step.ZOOM)
                .run("print-preview");
        List<PrintPreview> shown = editor.asked.stream()
                .filter(PrintPreview.class::isInstance)
                .map(PrintPreview.class::cast)
                .toList();
        assertThat(shown)
                .extracting(PrintPreview::title)
                .containsExactly(
                        "a.txt: page 1",
                        "a.txt: page 2",
                        "a.txt: page 2",
                        "a.txt: page 5",
                        "a.txt: page 100 of 100",
                        "a.txt: page 100 of 100");
        assertThat(shown.get(1).text()).contains("line 65").doesNotContain("line 64");
        assertThat(shown.get(2).pictures()).hasSize(2);
        assertThat(shown.get(5).zoomed()).isTrue();
    }

    @Test
    void htmlKeepsTextAsText() throws Exception {
        Path page = folder.resolve("a.html");
        PrintFixture.of(folder, "<b>.java", "int a; // </pre><script>&\u0000\n")
                .editor()
                .run("export-html to=" + page);
        assertThat(Files.readString(page))
                .contains("<title>&lt;b&gt;.java</title>", "\">int</span>", "&lt;/pre&gt;&lt;script&gt;&amp;")
                .doesNotContain("<script>", "\u0000");
    }

    @Test
    void theRarerCodeOfACharacterIsExportedAsThatCharacter() throws Exception {
        Path file = Files.write(folder.resolve("j.txt"), new byte[] {'a', (byte) 0xED, 0x40, 'b'});
        Path page = folder.resolve("j.html");
        bare("").editor().run("open encoding=cp932 path=" + file + "; export-html to=" + page);
        assertThat(Files.readString(page)).contains("a纊b");
    }

    @Test
    void anExportNeverReplacesAnOpenFile() throws Exception {
        Path file = Files.writeString(folder.resolve("a"), "kept");
        assertThat(bare("").editor().open(file).failure("export-pdf to=" + file))
                .contains(file.toString());
        assertThat(file).hasContent("kept");
    }
}
