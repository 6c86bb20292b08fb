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
import stet.commands.TestEditor;
import stet.core.document.Document;
import stet.core.keys.MenuItem;
import stet.core.settings.ColorRole;
import stet.core.workspace.PanelModel;
import stet.macro.MacroFixture;

class LibraryTest {
    @TempDir
    Path home;

    private Path keep(String name, String source) throws IOException {
        return Files.writeString(Files.createDirectories(home.resolve("macros")).resolve(name), source);
    }

    @Test
    void thePanelListsRunsCopiesRenamesAndDeletes() throws IOException {
        keep("a.bm", "macro a() { PutInt(1); }");
        TestEditor editor = MacroFixture.editor(home, "").run("macro-panel; copy-macro to=b; rename-macro to=c");
        assertThat(editor.listed()).startsWith("b.bm", "c.bm", "CentreTitle.bm (example)");
        assertThat(editor.answering("Delete").press("delete").press("enter").text())
                .isEqualTo("1");
        assertThat(home.resolve("macros").toFile().list()).containsExactly("c.bm");
        assertThat(editor.run("new-macro name=d").marked()).isEqualTo("macro main()\n{\n|\n}\n");
    }

    @Test
    void theMenuListsFiftyAndANumberRunsTheOneThatEndsInIt() throws IOException {
        for (int i = 1; i < 60; i++) {
            keep("m" + i + ".stet", "insert text=" + i);
        }
        TestEditor editor = MacroFixture.editor(home, "");
        editor.session.refreshFeatures();
        assertThat(editor.menu("run-macros")).hasSize(51).contains("m1");
        assertThat(editor.run("bind-key keys=ctrl+f11 command='run-macro number=4'")
                        .press("ctrl+f11")
                        .text())
                .isEqualTo("4");
    }

    @Test
    void aMacroGoesOnAKeyAMenuOrAButton() throws IOException {
        keep("m.stet", "insert text=x");
        TestEditor editor = MacroFixture.editor(home, "")
                .answering(List.of("ctrl+f11"))
                .run("bind-macro name=m; bind-macro name=m on=menu; bind-macro name=m on=toolbar");
        assertThat(editor.press("ctrl+f11").text()).isEqualTo("x");
        assertThat(editor.menu("tools")).endsWith("m");
        assertThat(editor.session.setup().controls().toolbar().stream().map(MenuItem::line))
                .endsWith("run-macro name=m.stet");
    }

    @Test
    void theStartUpMacroRuns() throws IOException {
        keep("startup.bm", "macro s() { PutInt(1); }");
        TestEditor editor = MacroFixture.editor(home, "");
        new Library(editor.session).runStartUp();
        assertThat(editor.text()).isEqualTo("1");
    }

    @Test
    void aBatchFileRunsOthersAndNestingHasALimit() throws IOException {
        keep("a.bm", "macro a() { PutInt(1); }");
        keep("all.bm", "a.bm\n\n a.bm\n");
        keep("bad.bm", "a.bm\nnone.bm\n");
        keep("self.bm", "self.bm\n");
        keep("loop.stet", "insert text=x\nrun-macro name=loop\n");
        TestEditor editor = MacroFixture.editor(home, "").run("run-macro name=all");
        assertThat(editor.failure("run-macro name=bad")).contains("bad.bm line 2: ");
        assertThat(List.of(editor.failure("run-macro name=self"), editor.failure("run-macro name=loop")))
                .allMatch(said -> said.contains("more than 100 deep") && said.length() < 300);
        assertThat(editor.text()).isEqualTo("11");
    }

    @Test
    void aSourceIsColouredCheckedAndRunUnsaved() {
        TestEditor editor =
                MacroFixture.editor(home, "text ").run("end; new-macro name=m; insert text='  PutInt(7) x'");
        assertThat(editor.inked(ColorRole.FUNCTION)).contains("PutInt");
        assertThat(editor.failure("check-macro")).isEqualTo("m.bm line 3, column 13: Expected \";\", but found x");
        assertThat(editor.markedLine()).isEqualTo("  PutInt(7) |x");
        assertThat(editor.run("delete").type(";").run("run-this-macro").text()).isEqualTo("text 7");
    }

    @Test
    void stepsAreWrittenIntoTheSourceAsTheyAreTaken() {
        TestEditor editor = MacroFixture.editor(home, "ab\ncd")
                .run("new-macro name=m; record-macro by-example")
                .press("delete down")
                .type("\"")
                .run("select-line; record-macro; next-pane");
        assertThat(editor.text())
                .contains("{\n    Delete;\n    Down;\n    PutString(\"\\\"\");\n    StetCommand(\"select-line\");\n");
        assertThat(editor.run("check-macro").said).endsWith("m.bm has no faults.");
    }

    @Test
    void functionsAreListedExplainedAndCompleted() {
        TestEditor editor = MacroFixture.editor(home, "")
                .run("new-macro name=m; macro-functions group=math")
                .inPanel("sqr");
        assertThat(editor.panel().preview()).containsExactly("float sqrt(float x)", "The square root.");
        assertThat(editor.press("enter").run("function-help").popup()).contains("The square root.");
        assertThat(editor.type(" GetLineT").run("suggest").popup()).contains("GetLineText");
        assertThat(editor.run("macro-functions group=language").listed()).contains("while", "~=");
    }

    @Test
    void theDebuggerStepsStopsAndWatches() throws IOException {
        Path source = keep(
                "m.bm",
                "macro m() {\nstring s = \"a\"; int i;\nfor (i = 0; i < 30; i++)\n  PutInt(i);\nPutChar('!');\nPutChar('?');\n}");
        TestEditor editor = MacroFixture.editor(home, ">|");
        Document subject = editor.session.document();
        editor.open(source).run("debug-macro; debug-macro");
        assertThat(editor.markedLine()).isEqualTo("»for (i = 0; i < 30; i++)«");
        editor.run("go-to line=4; toggle-breakpoint; repeat times=27 command='debug-macro until=breakpoint'");
        assertThat(editor.session.workspace().panel().items().stream().map(PanelModel.Item::cells))
                .containsExactly(List.of("int i", "26", "0x1A"), List.of("string s", "\"a\"", ""));
        editor.run("clear-breakpoints; go-to line=6; debug-macro until=caret; halt-macro");
        assertThat(subject.text().string(0, subject.text().length()))
                .startsWith(">012")
                .endsWith("29!");
        assertThat(editor.status()).doesNotContain("Debugging");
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
        TestEditor editor = MacroFixture.editor(home, real.apply(before))
                .answering(List.of("b"))
                .run("run-macro name=" + name);
        assertThat(editor.text()).isEqualTo(real.apply(after));
        if (before.equals(after)) {
            assertThat(editor.status().get(0)).startsWith("Ln 2");
        }
    }

    @Test
    void anExampleIsCopiedBeforeItIsEdited() {
        TestEditor editor = MacroFixture.editor(home, "ab").set("text-width=6").run("run-macro name=CentreTitle");
        assertThat(editor.text()).isEqualTo("  ab\n  ==");
        assertThat(editor.run("edit-macro name=CentreTitle").session.document().path())
                .contains(home.resolve("macros/CentreTitle.bm"));
    }
}
