package stet.language.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.keys.Controls;
import stet.core.keys.MenuItem;
import stet.core.settings.ColorRole;
import stet.language.CodeFixture;

class SpellingTest {
    @TempDir
    Path home;

    /** Stands for the system's folders, so that it does not matter which dictionaries the machine has. */
    @TempDir
    Path system;

    @BeforeEach
    void hideInstalledDictionaries() {
        System.setProperty(Dictionaries.FOLDERS, system.toString());
    }

    @AfterEach
    void showInstalledDictionaries() {
        System.clearProperty(Dictionaries.FOLDERS);
    }

    private TestEditor editor(String name, String text) {
        return CodeFixture.editor(home, name, text);
    }

    private static List<String> wrong(TestEditor editor) {
        int before = editor.names().size();
        editor.run("list-misspellings");
        List<String> words = editor.names().size() == before
                ? List.of()
                : editor.text()
                        .lines()
                        .map(line -> line.substring(line.lastIndexOf(':') + 1))
                        .toList();
        if (!words.isEmpty()) {
            editor.run("close");
        }
        return words;
    }

    @Test
    void wordsAreUnderlinedAsTheyAreTyped() {
        TestEditor editor = editor("a", "é wrod |").press("alt+f7");
        assertThat(editor.type("spel").tinted(ColorRole.MISSPELLING)).containsExactly("0:2-6", "0:7-11");
        assertThat(editor.type("l").tinted(ColorRole.MISSPELLING)).containsExactly("0:2-6");
    }

    @Test
    void codeAndMarkupAreCheckedOnlyWhereThereIsProse() {
        TestEditor editor = editor("a.c", "int wrod = f(\"strng\\nok\"); // coment");
        assertThat(wrong(editor)).containsExactly("strng", "coment");
        assertThat(wrong(editor.run("set name=spell-in value=comments for-language")))
                .containsExactly("coment");
        assertThat(wrong(editor("a.html", "<tbody class='wrod'>txet<script>wrod()</script>")))
                .containsExactly("txet");
    }

    @Test
    void someWordsAreSkipped() {
        TestEditor editor = editor("a", "ABCE Abcd abCf https://abcd.example a1b the the don’t");
        assertThat(wrong(editor)).containsExactly("Abcd", "the the");
        assertThat(wrong(editor.set("spell-skips=capitalized links; spell-doubles=false")))
                .containsExactly("ABCE", "abCf");
    }

    @Test
    void otherDictionariesAreChosenAndInstalled() throws IOException {
        assertThat(wrong(editor("a", "l’été house").answering("fr").run("choose-dictionary")))
                .isEmpty();
        assertThat(wrong(editor("a", "l’été wrong").set("dictionary=fr"))).containsExactly("wrong");
        Files.writeString(Files.createDirectories(home.resolve("dictionaries")).resolve("law.aff"), "SET UTF-8\n");
        Files.writeString(home.resolve("dictionaries/law.dic"), "1\nestoppelz\n");
        assertThat(wrong(editor("a", "the estoppelz").set("dictionary=en law"))).isEmpty();
        assertThat(editor("a", "a").set("dictionary=xx").failure("check-spelling"))
                .contains("There are: en, fr, law");
    }

    @Test
    void theSystemsDictionariesAreUsedButReplaceNoneOfStets() throws IOException {
        for (String name : List.of("en", "xx_YY")) {
            Files.writeString(system.resolve(name + ".aff"), "SET UTF-8\n");
            Files.writeString(system.resolve(name + ".dic"), "1\nblorp\n");
        }
        assertThat(wrong(editor("a", "house blorp"))).containsExactly("blorp");
        assertThat(wrong(editor("a", "house blorp").set("dictionary=xx_YY"))).containsExactly("house");
    }

    @Test
    void aWalkStopsAtEachSuspect() {
        TestEditor editor =
                editor("a", "a wrod, qqz zzq qqz the the xqx xqx. wrod").run("check-spelling");
        assertThat(editor.marked()).startsWith("a «wrod»");
        assertThat(editor.popup()).contains("word", "» Skip", "» Add to Dictionary");
        editor.run("correct-word with=word all; ignore-word all; add-word")
                .press("enter")
                .run("mark-word; ignore-word");
        assertThat(editor.marked()).isEqualTo("a word, qqz zzq qqz the |###xqx### xqx. word");
        assertThat(wrong(editor("a", "ZzQ Zzq qqz").set("spell-skips="))).containsExactly("Zzq Zzq", "qqz");
    }

    @Test
    void aCheckHasARange() {
        assertThat(editor("a", "wrod ri|ght").press("shift+f7").said).containsExactly("No misspelling was found.");
        assertThat(editor("a", "wrod\n\n|txet")
                        .run("check-spelling in=paragraph")
                        .markedLine())
                .isEqualTo("«txet»");
        assertThat(editor("a", "wrod").run("new; check-spelling in=all").marked())
                .isEqualTo("«wrod»");
        assertThat(editor("a", "wrod").failure("check-spelling in=selection")).contains("Nothing is selected");
    }

    @Test
    void theContextMenuOffersCorrections() {
        TestEditor editor = editor("a", "sp|eling").set("spell=true").run("context-menu");
        Controls controls = editor.session.setup().controls();
        List<MenuItem> entries = controls.entriesOf(controls.menu("text"));
        assertThat(entries.stream().filter(item -> !item.isSeparator()).map(controls::label))
                .contains("spelling", "Add to Dictionary", "Ignore Everywhere", "Paste", "Spelling", "Highlight Word");
        assertThat(editor.run(entries.stream()
                                .filter(item -> item.title().equals("spelling"))
                                .findFirst()
                                .orElseThrow()
                                .line())
                        .text())
                .isEqualTo("spelling");
    }
}
