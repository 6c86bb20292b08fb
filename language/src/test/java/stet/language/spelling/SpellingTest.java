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
import stet.editor.Rig;
import stet.editor.keys.Controls;
import stet.editor.keys.MenuItem;
import stet.editor.settings.Tint;
import stet.language.Code;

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

    private Rig rig(String name, String text) {
        return Code.rig(home, name, text);
    }

    private static List<String> wrong(Rig rig) {
        int before = rig.names().size();
        rig.run("list-misspellings");
        List<String> words = rig.names().size() == before
                ? List.of()
                : rig.text()
                        .lines()
                        .map(line -> line.substring(line.lastIndexOf(':') + 1))
                        .toList();
        if (!words.isEmpty()) {
            rig.run("close");
        }
        return words;
    }

    @Test
    void wordsAreUnderlinedAsTheyAreTyped() {
        Rig rig = rig("a", "é wrod |").press("alt+f7");
        assertThat(rig.type("spel").tinted(Tint.MISSPELLING)).containsExactly("0:2-6", "0:7-11");
        assertThat(rig.type("l").tinted(Tint.MISSPELLING)).containsExactly("0:2-6");
    }

    @Test
    void codeAndMarkupAreCheckedOnlyWhereThereIsProse() {
        Rig rig = rig("a.c", "int wrod = f(\"strng\\nok\"); // coment");
        assertThat(wrong(rig)).containsExactly("strng", "coment");
        assertThat(wrong(rig.run("set name=spell-in value=comments for-language")))
                .containsExactly("coment");
        assertThat(wrong(rig("a.html", "<tbody class='wrod'>txet<script>wrod()</script>")))
                .containsExactly("txet");
    }

    @Test
    void someWordsAreSkipped() {
        Rig rig = rig("a", "ABCE Abcd abCf https://abcd.example a1b the the don’t");
        assertThat(wrong(rig)).containsExactly("Abcd", "the the");
        assertThat(wrong(rig.set("spell-skips=capitalized links; spell-doubles=false")))
                .containsExactly("ABCE", "abCf");
    }

    @Test
    void otherDictionariesAreChosenAndInstalled() throws IOException {
        assertThat(wrong(rig("a", "l’été house").answering("fr").run("choose-dictionary")))
                .isEmpty();
        assertThat(wrong(rig("a", "l’été wrong").set("dictionary=fr"))).containsExactly("wrong");
        Files.writeString(Files.createDirectories(home.resolve("dictionaries")).resolve("law.aff"), "SET UTF-8\n");
        Files.writeString(home.resolve("dictionaries/law.dic"), "1\nestoppelz\n");
        assertThat(wrong(rig("a", "the estoppelz").set("dictionary=en law"))).isEmpty();
        assertThat(rig("a", "a").set("dictionary=xx").failure("check-spelling")).contains("There are: en, fr, law");
    }

    @Test
    void theSystemsDictionariesAreUsedButReplaceNoneOfStets() throws IOException {
        for (String name : List.of("en", "xx_YY")) {
            Files.writeString(system.resolve(name + ".aff"), "SET UTF-8\n");
            Files.writeString(system.resolve(name + ".dic"), "1\nblorp\n");
        }
        assertThat(wrong(rig("a", "house blorp"))).containsExactly("blorp");
        assertThat(wrong(rig("a", "house blorp").set("dictionary=xx_YY"))).containsExactly("house");
    }

    @Test
    void aWalkStopsAtEachSuspect() {
        Rig rig = rig("a", "a wrod, qqz zzq qqz the the xqx xqx. wrod").run("check-spelling");
        assertThat(rig.marked()).startsWith("a «wrod»");
        assertThat(rig.popup()).contains("word", "» Skip", "» Add to Dictionary");
        rig.run("correct-word with=word all; ignore-word all; add-word")
                .press("enter")
                .run("mark-word; ignore-word");
        assertThat(rig.marked()).isEqualTo("a word, qqz zzq qqz the |###xqx### xqx. word");
        assertThat(wrong(rig("a", "ZzQ Zzq qqz").set("spell-skips="))).containsExactly("Zzq Zzq", "qqz");
    }

    @Test
    void aCheckHasARange() {
        assertThat(rig("a", "wrod ri|ght").press("shift+f7").said).containsExactly("No misspelling was found.");
        assertThat(rig("a", "wrod\n\n|txet").run("check-spelling in=paragraph").markedLine())
                .isEqualTo("«txet»");
        assertThat(rig("a", "wrod").run("new; check-spelling in=all").marked()).isEqualTo("«wrod»");
        assertThat(rig("a", "wrod").failure("check-spelling in=selection")).contains("Nothing is selected");
    }

    @Test
    void theContextMenuOffersCorrections() {
        Rig rig = rig("a", "sp|eling").set("spell=true").run("context-menu");
        Controls controls = rig.session.setup().controls();
        List<MenuItem> entries = controls.entriesOf(controls.menu("text"));
        assertThat(entries.stream().filter(item -> !item.isSeparator()).map(MenuItem::label))
                .contains("spelling", "Add to Dictionary", "Ignore Everywhere", "Paste", "Spelling", "Highlight Word");
        assertThat(rig.run(entries.stream()
                                .filter(item -> item.title().equals("spelling"))
                                .findFirst()
                                .orElseThrow()
                                .line())
                        .text())
                .isEqualTo("spelling");
    }
}
