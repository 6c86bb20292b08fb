package stet.macro.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.editor.Rig;
import stet.editor.document.Document;
import stet.editor.keys.MenuItem;
import stet.editor.settings.Tint;
import stet.editor.workspace.Listing;
import stet.macro.MacroExtension;
import stet.macro.Studio;

class LibraryTest {
    @TempDir
    Path home;

    private Path keep(String name, String source) throws IOException {
        return Files.writeString(Files.createDirectories(home.resolve("macros")).resolve(name), source);
    }

    @Test
    void thePanelListsRunsCopiesRenamesAndDeletes() throws IOException {
        keep("a.bm", "macro a() { PutInt(1); }");
        Rig rig = Studio.rig(home, "").run("macro-panel; copy-macro to=b; rename-macro to=c");
        assertThat(rig.listed()).startsWith("b.bm", "c.bm", "CentreTitle.bm (example)");
        assertThat(rig.answering("Delete").press("delete").press("enter").text())
                .isEqualTo("1");
        assertThat(home.resolve("macros").toFile().list()).containsExactly("c.bm");
        assertThat(rig.run("new-macro name=d").marked()).isEqualTo("macro main()\n{\n|\n}\n");
    }

    @Test
    void theMenuListsFiftyAndANumberRunsTheOneThatEndsInIt() throws IOException {
        for (int i = 1; i < 60; i++) {
            keep("m" + i + ".stet", "insert text=" + i);
        }
        Rig rig = Studio.rig(home, "");
        rig.session.refreshExtensions();
        assertThat(rig.menu("run-macros")).hasSize(51).contains("m1");
        assertThat(rig.run("bind-key keys=ctrl+f11 command='run-macro number=4'")
                        .press("ctrl+f11")
                        .text())
                .isEqualTo("4");
    }

    @Test
    void aMacroGoesOnAKeyAMenuOrAButton() throws IOException {
        keep("m.stet", "insert text=x");
        Rig rig = Studio.rig(home, "")
                .answering(List.of("ctrl+f11"))
                .run("bind-macro name=m; bind-macro name=m on=menu; bind-macro name=m on=toolbar");
        assertThat(rig.press("ctrl+f11").text()).isEqualTo("x");
        assertThat(rig.menu("tools")).endsWith("m");
        assertThat(rig.session.setup().controls().toolbar().stream().map(MenuItem::line))
                .endsWith("run-macro name=m.stet");
    }

    @Test
    void theStartUpMacroRuns() throws IOException {
        keep("startup.bm", "macro s() { PutInt(1); }");
        Rig rig = Studio.rig(home, "");
        new MacroExtension().atStart(rig.session);
        assertThat(rig.text()).isEqualTo("1");
    }

    @Test
    void aBatchFileRunsOthersAndNestingHasALimit() throws IOException {
        keep("a.bm", "macro a() { PutInt(1); }");
        keep("all.bm", "a.bm\n\n a.bm\n");
        keep("bad.bm", "a.bm\nnone.bm\n");
        keep("self.bm", "self.bm\n");
        keep("loop.stet", "insert text=x\nrun-macro name=loop\n");
        Rig rig = Studio.rig(home, "").run("run-macro name=all");
        assertThat(rig.failure("run-macro name=bad")).contains("bad.bm line 2: ");
        assertThat(List.of(rig.failure("run-macro name=self"), rig.failure("run-macro name=loop")))
                .allMatch(said -> said.contains("more than 100 deep") && said.length() < 300);
        assertThat(rig.text()).isEqualTo("11");
    }

    @Test
    void aSourceIsColouredCheckedAndRunUnsaved() {
        Rig rig = Studio.rig(home, "text ").run("end; new-macro name=m; insert text='  PutInt(7) x'");
        assertThat(rig.inked(Tint.FUNCTION)).contains("PutInt");
        assertThat(rig.failure("check-macro")).isEqualTo("m.bm line 3, column 13: Expected \";\", but found x");
        assertThat(rig.markedLine()).isEqualTo("  PutInt(7) |x");
        assertThat(rig.run("delete").type(";").run("run-this-macro").text()).isEqualTo("text 7");
    }

    @Test
    void stepsAreWrittenIntoTheSourceAsTheyAreTaken() {
        Rig rig = Studio.rig(home, "ab\ncd")
                .run("new-macro name=m; record-macro by-example")
                .press("delete down")
                .type("\"")
                .run("select-line; record-macro; next-pane");
        assertThat(rig.text())
                .contains("{\n    Delete;\n    Down;\n    PutString(\"\\\"\");\n    StetCommand(\"select-line\");\n");
        assertThat(rig.run("check-macro").said).endsWith("m.bm has no faults.");
    }

    @Test
    void functionsAreListedExplainedAndCompleted() {
        Rig rig = Studio.rig(home, "")
                .run("new-macro name=m; macro-functions group=math")
                .inPanel("sqr");
        assertThat(rig.panel().preview()).containsExactly("float sqrt(float x)", "The square root.");
        assertThat(rig.press("enter").run("function-help").popup()).contains("The square root.");
        assertThat(rig.type(" GetLineT").run("suggest").popup()).contains("GetLineText");
        assertThat(rig.run("macro-functions group=language").listed()).contains("while", "~=");
    }

    @Test
    void theDebuggerStepsStopsAndWatches() throws IOException {
        Path source = keep(
                "m.bm",
                "macro m() {\nstring s = \"a\"; int i;\nfor (i = 0; i < 30; i++)\n  PutInt(i);\nPutChar('!');\nPutChar('?');\n}");
        Rig rig = Studio.rig(home, ">|");
        Document subject = rig.session.document();
        rig.open(source).run("debug-macro; debug-macro");
        assertThat(rig.markedLine()).isEqualTo("»for (i = 0; i < 30; i++)«");
        rig.run("go-to line=4; toggle-breakpoint; repeat times=27 command='debug-macro until=breakpoint'");
        assertThat(rig.session.workspace().panel().items().stream().map(Listing.Item::cells))
                .containsExactly(List.of("int i", "26", "0x1A"), List.of("string s", "\"a\"", ""));
        rig.run("clear-breakpoints; go-to line=6; debug-macro until=caret; halt-macro");
        assertThat(subject.text().string(0, subject.text().length()))
                .startsWith(">012")
                .endsWith("29!");
        assertThat(rig.status()).doesNotContain("Debugging");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            CollapseBlankLines ~ a////b        ~ a//b
            CutMatchingLines   ~ ab/c/b/       ~ c/
            EndOfParagraph     ~ a/b//c        ~ a/b//c
            HexToDecimal       ~ ff            ~ 255
            LinesToHtmlList    ~ a&/           ~ <ul>/  <li>a&amp;<\\li>/<\\ul>/
            ListLinks          ~ at http:\\\\a.b. ~ http:\\\\a.b/
            LongestLine        ~ a/bb          ~ a/bb
            RunningTotal       ~ 1/x/2.5       ~ 1\t1.00/x/2.5\t3.50
            SnakeToCamel       ~ _a_bc         ~ _aBc
            WrapInTag          ~ word          ~ <b>word<\\b>
            DatesToIso         ~ 31\\12\\2030  ~ 2030-12-31
            TidyList           ~ b //a/b/      ~ a/b/
            """)
    void theExamplesDoWhatTheySay(String name, String before, String after) {
        UnaryOperator<String> real = text -> text.replace('/', '\n').replace('\\', '/');
        Rig rig = Studio.rig(home, real.apply(before)).answering(List.of("b")).run("run-macro name=" + name);
        assertThat(rig.text()).isEqualTo(real.apply(after));
        if (before.equals(after)) {
            assertThat(rig.status().get(0)).startsWith("Ln 2");
        }
    }

    @Test
    void anExampleIsCopiedBeforeItIsEdited() {
        Rig rig = Studio.rig(home, "ab").set("text-width=6").run("run-macro name=CentreTitle");
        assertThat(rig.text()).isEqualTo("  ab\n  ==");
        assertThat(rig.run("edit-macro name=CentreTitle").session.document().path())
                .contains(home.resolve("macros/CentreTitle.bm"));
    }
}
