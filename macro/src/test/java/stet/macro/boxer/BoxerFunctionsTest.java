package stet.macro.boxer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.prompt.Prompt;
import stet.core.prompt.SettingsPrompt;
import stet.core.settings.Settings;
import stet.macro.MacroFixture;

class BoxerFunctionsTest {
    @TempDir
    Path home;

    private TestEditor run(String marked, String statements) {
        return MacroFixture.boxer(MacroFixture.editor(home, marked), statements);
    }

    private void check(String before, String statements, String after) {
        assertThat(run(before, statements).marked()).as(statements).isEqualTo(after);
    }

    private void prints(String statements, String text) {
        assertThat(run("", statements).text()).as(statements).isEqualTo(text);
    }

    /** What the statements pass to StatusMessage last. */
    private void tells(String marked, String statements, String text) {
        assertThat(run(marked, statements).said).as(statements).endsWith(text);
    }

    @Test
    void stringsAreCopiedCutAndTrimmed() {
        prints(
                "strncpy(s, \" abcdef\", 4); strncat(s, \"xyz \", 9); PutInt(Trim(s)); strrev(s); strupr(s); PutMany(s, LastCharacter(s)); SubString(t, s, -4, 2); PutString(t);",
                "6ZYXCBA65XC");
    }

    @Test
    void stringsAreSearchedComparedAndChanged() {
        prints(
                "s = \"a1 B2\"; PutMany(strstri(s, \"b\"), strrchr(s, 'q'), strcmpi(\"A\", \"a\"), ChangeStringREi(s, \"(?<l>[a-z])(\\\\d)\", \"$2${l}\"), s);",
                "3-1021a 2B");
    }

    @Test
    void charactersAreTestedAndNumbersRead() {
        prints(
                "PutMany(isalpha('é'), ispunct('_'), isspace('x'), toupper('a'), atoi(\" -12x\"), xtoi(\"fF\"), xtoi(\"g\"), atof(\"1e1\"));",
                "11065-12255-110.00");
    }

    @Test
    void maths() {
        prints(
                "PutMany(Round(2.345, 2), Trunc(-2.349, 2), factorial(13), Random(1), pow(2, 3), floor(pi));",
                "2.35-2.34-108.003.00");
        assertThatThrownBy(() -> run("", "sqrt(-1);")).hasMessageContaining("sqrt cannot take -1");
    }

    @Test
    void datesAndTimes() {
        prints(
                "GetDayName(s, GetWeekday(2024, 2, 29)); GetMonthName(t, 2); PutMany(s, t, GetWeekday(2023, 2, 29), GetWeekday(2024, 3, 3));",
                "ThuFebruary-11");
        assertThat(run("", "GetDate(i, j, k); printf(\"%d-%02d-%02d \", i, j, k); GetTime12(i, j, k, n); PutInt(i);")
                        .text())
                .matches("20\\d\\d-[01]\\d-[0-3]\\d ([1-9]|1[012])");
    }

    @Test
    void theUserIsAsked() {
        TestEditor editor = MacroFixture.editor(home, "")
                .answering(List.of(), List.of("42"), List.of("2.5"), "No", Prompt.Press.typing("k"), List.of(home));
        MacroFixture.boxer(
                editor,
                "PutMany(GetString(\"a\", s, \"given\"), s); GetInt(\"b\", i); GetFloat(\"c\", x); PutMany(i, x, GetYesNo(\"d\", \"e\")); PressChar(\"f\", c); PutMany(c, BrowseForFilename(t, 1), GetChar(\"g\", c));");
        assertThat(editor.text()).isEqualTo("5given422.500k1-1");
    }

    @Test
    void theUserIsTold() {
        TestEditor editor = MacroFixture.boxer(
                MacroFixture.editor(home, "").answering("OK", "OK"),
                "Message(\"Total\", 3, \" of \", 'x'); Pause; Beep(1000, 1); Wait(1); StatusMessage(PlaySound(\"none.wav\")); ArrangeIcons;");
        assertThat(editor.asked.get(0).title()).isEqualTo("Total: 3 of x");
        assertThat(editor.said).contains("BEEP", "-1", "ArrangeIcons has no meaning in Stet, and does nothing.");
    }

    @Test
    void valuesAreKeptBetweenRuns() {
        run(
                "",
                "WriteValue(\"a\", 7); WriteValue(\"b\", \"x\\ny\"); c = 'q'; WriteValue(\"c\", c); WriteValue(\"d\", 1.5);");
        prints(
                "ReadValue(\"a\", i); ReadValue(\"b\", s); ReadValue(\"c\", c); ReadValue(\"d\", x); PutMany(i, s, c, x, ReadValue(\"a\", t), EraseValue(\"a\"), ValueExists(\"a\"));",
                "7x\nyq1.50-110");
    }

    @Test
    void textIsInserted() {
        check(
                "a«b»c\r\n",
                "PutString(\"1\\n\"); PutFloat(2); Formfeed; Space; Tab; InsertCharacter('z');",
                "a1\r\n2.00\f \tz|c\r\n");
        check("«a\nb»", "Space;", "« a\n b»");
        assertThat(run(
                                "|ab\ncd\n",
                                "SelectColumnar; SelectDown; SelectRight; GetSelection(s); strupr(s); PutSelection(s);")
                        .text())
                .isEqualTo("Ab\nCd\n");
    }

    @Test
    void linesAreReadAndReplaced() {
        check(
                "a b\n \nc|c",
                "WordCount(i, j, k); PutLineText(1, \"\"); PutMany(LineCount, LineIsEmpty(2), LineContains(3, \"c\"), GetLineText(9, s), i, j, k);",
                "\n \nc312-1338|c");
    }

    @Test
    void theCaretAndTheViewAreRead() {
        tells(
                "a\n\tw|ord",
                "GetWord(s); StatusMessage(LineNumber, Column, DisplayColumn, s, ValueAtCursor, TopLine, WindowHeight);",
                "236word111124");
    }

    @Test
    void movesCountWhatTheyDid() {
        check(
                "|ab cd\nef\ngh",
                "i = Down(9); j = Left(2); GoToLine(\"-1\"); WordRight; PutMany(i, j); GoToByteOffset(1); PutChar('*');",
                "a*|b 22cd\nef\ngh");
    }

    @Test
    void theViewScrolls() {
        tells(
                "|" + TestEditor.numberedLines(200),
                "GoToLine(100); MakeLineTop; i = TopLine; ScrollDown; StatusMessage(i, ' ', TopLine);",
                "100 101");
    }

    @Test
    void selectionsAreMadeAndRead() {
        tells(
                "a|bc\ndef",
                "SelectDown; SelectRight; GetSelectionBounds(i, j, k, n); StatusMessage(TextIsSelected, GetSelectionSize, i, j, k, n);",
                "151223");
        check("a|bc\ndef", "SelectToEndOfFile; Deselect(0); SelectWord(s); Deselect;", "abc|\ndef");
    }

    @Test
    void clipboards() {
        check(
                "|a\nb\n",
                "SetClipboard(2); Cut; AppendToClipboard(\"c\\n\", 2); GetClipboardText(s, 2); EndOfFile; PasteClipboard(2); PutInt(ActiveClipboard);",
                "b\na\nc\n2|");
    }

    @Test
    void deleting() {
        assertThat(run(
                                "a\n\na\n#b\nc d|\nlast",
                                "DeletePreviousWord; DeleteBlankLines; DeleteDuplicateLines; DeleteLinesThatBeginWith(\"#\"); DeleteLine(3);")
                        .text())
                .isEqualTo("a\nc ");
    }

    @Test
    void undoTakesBackOneCommandAndTheMacroIsStillOneStep() {
        TestEditor editor = run("|a", "DuplicateLine; DuplicateLine; DuplicateLine; Undo; Undo; Redo;");
        assertThat(editor.text()).isEqualTo("a\na\na");
        assertThat(editor.run("undo").text()).isEqualTo("a");
    }

    @Test
    void linesWordsAndNumbersAreEdited() {
        tells("|-7 x", "StatusMessage(Increment(10), Multiply(-2));", "3-6");
        assertThat(MacroFixture.boxer(
                                MacroFixture.editor(home, "|8\nb a").answering(List.of("4")),
                                "Divide; MoveLineDown; StartOfFile; SwapWords;")
                        .text())
                .isEqualTo("a b\n2");
    }

    @Test
    void findingEndsAtTheEndOfTheText() {
        tells(
                "|a A (a)",
                "while (Findi(\"a\")) i++; StartOfFile; StatusMessage(i, FindRE(\"\\\\(\"), FindNext, FindAndCount(\"a\"), FindRE(\"(\"));",
                "3102-1");
    }

    @Test
    void replacingCountsAndMayAsk() {
        TestEditor editor = MacroFixture.editor(home, "|a a\nb").answering("Replace", "Skip");
        assertThat(MacroFixture.boxer(
                                editor,
                                "i = Replace(\"a\", \"x\"); j = ReplaceLineEnders(\"a\\nb\", \"y\"); EndOfFile; PutMany(i, j);")
                        .text())
                .isEqualTo("x y11");
    }

    @Test
    void bookmarks() {
        tells(
                "|a\nb\nc",
                "GoToLine(2); ToggleBookmark(4, ON); Down; ToggleBookmark(4, ON); StartOfFile; NextBookmark; StatusMessage(IsBookmarked, IsBookmarked(2), LineNumber);",
                "103");
    }

    @Test
    void conversions() {
        assertThat(run("«ab cd1»", "CaseWords; ROT18;").text()).isEqualTo("No Pq6");
    }

    @Test
    void blockTools() {
        assertThat(run(
                                "«<i>b</i> \na»",
                                "StripHTMLTags; StripTrailingSpaces; InvertLines; IndentWithString(\"> \"); LineSpacing(2);")
                        .text())
                .startsWith("> a\n\n> b");
        assertThat(run("|", "LineDrawing(5); Right(2); LineDrawing(0);").text()).startsWith("--");
    }

    @Test
    void paragraphs() {
        assertThat(run("|aa bb cc", "TextWidth(5); Reformat; StartOfFile; TextWidth(GetTextWidth + 2); AlignRight;")
                        .text())
                .isEqualTo("  aa bb\ncc");
    }

    @Test
    void settingsAreChangedAndRestored() {
        check(
                "|a-b",
                "SaveSettings; ToggleEditMode(0); PutWordDelimiters(\" \"); GetWord(s); PutInt(GetEditMode); RestoreSettings; PutMany(s, GetEditMode, Modified);",
                "1a-b01|-b");
    }

    @Test
    void filesAreOpenedSavedAndClosed() {
        TestEditor editor = run(
                "text",
                "SetCurrentDirectory(" + MacroFixture.quoted(home)
                        + "); SaveACopyAs(\"b.txt\"); Open(\"b.txt\"); PutInt(FileCount); Save; Close; UndoClosedTab(1); FileName(s); StatusMessage(GetWindowNumber(s), SaveAs(\"no\\\\c.txt\"));");
        assertThat(home.resolve("b.txt")).hasContent("2text");
        assertThat(editor.said).endsWith("2-1");
    }

    @Test
    void theDiskIsChanged() throws IOException {
        Files.writeString(home.resolve("a"), "x");
        prints(
                "SetCurrentDirectory(" + MacroFixture.quoted(home)
                        + "); PutMany(CreateDirectory(\"d\"), CopyFile(\"a\", \"d\\\\b\"), RenameFile(\"a\", \"d/b\"), TouchFile(\"a\"), DeleteFile(\"a\"), FileExists(\"a\"), GetEnv(s, \"PATH\"));",
                "11-11101");
        assertThat(home.resolve("d/b")).hasContent("x");
    }

    @Test
    void pathsAreTakenApart() {
        prints(
                "s = \"C:\\\\a.b\\\\c.txt\"; t = s; ExtractDrive(t); PutString(t); t = s; ExtractFilePath(t); PutString(t); t = s; ExtractFileNameOnly(t); PutString(t); ExtractFileExt(s); PutString(s);",
                "C:C:\\a.b\\c.txt");
    }

    @Test
    void programsRunAndAreWaitedFor() {
        prints(
                "PutMany(RunProgram(\"touch\", \"made\", " + MacroFixture.quoted(home) + ", 1), FileExists("
                        + MacroFixture.quoted(home.resolve("made"))
                        + "), RunProgram(\"no-such-program\", \"\", \"\", 0));",
                "110");
        assertThat(MacroFixture.boxer(
                                MacroFixture.editor(home, "")
                                        .run("add-tool name=t program=echo arguments=hi output=document"),
                                "UserToolWait(1);")
                        .text())
                .isEqualTo("hi\n");
    }

    @Test
    void windows() {
        TestEditor editor = run("first", "New; WindowSkip(1); SwitchToWindow(1); SplitVertical; Maximize;");
        assertThat(List.of(editor.text(), editor.session.workspace().panes().size(), editor.said))
                .containsExactly("first", 2, List.of("MAXIMIZE"));
    }

    @Test
    void viewSwitches() {
        Settings settings = run("", "ViewLineNumbers(OFF); ViewFileTabs(0); ToolbarLeft; ActiveSpellCheck(1);")
                .session
                .settings();
        assertThat(settings.written())
                .containsAllEntriesOf(
                        Map.of("line-numbers", "false", "tab-bar", "hidden", "toolbar-side", "left", "spell", "true"));
    }

    @Test
    void code() {
        assertThat(MacroFixture.boxer(
                                new TestEditor(MacroFixture.REGISTRY, home, "a.c", "|a;\nb;\n"),
                                "Comment; Comment; StartOfFile; Uncomment;")
                        .text())
                .isEqualTo("a;\n// b;\n");
    }

    @Test
    void projects() throws IOException {
        Path project = Files.writeString(home.resolve("p.stet-project"), "version 1\n");
        tells(
                "",
                "i = ProjectName(s); ProjectOpen(" + MacroFixture.quoted(project)
                        + "); ProjectName(s); ProjectClose; StatusMessage(i, s);",
                "-1" + project);
    }

    @Test
    void toolsAndDialogsOpen() {
        assertThat(run("", "ErrorChart;").listed()).hasSizeGreaterThan(100);
        assertThat(run("", "ConfigurePreferences;").asked).singleElement().isInstanceOf(SettingsPrompt.class);
    }
}
