package stet.language.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.render.Row;
import stet.core.settings.ColorRole;
import stet.core.settings.EditSetting;
import stet.core.settings.Settings;
import stet.language.CodeFixture;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.text.rope.Change;
import stet.text.rope.Text;

class HighlightingTest {
    @TempDir
    Path home;

    private TestEditor editor(String name, String text) {
        return CodeFixture.editor(home, name, text);
    }

    private void define(String name, String toml) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("languages")).resolve(name + ".toml"), toml);
    }

    @Test
    void aLanguageIsToldByNameOrFirstLineOrChosen() {
        assertThat(editor("a.CPP", "class a").inked(ColorRole.KEYWORD)).containsExactly("class");
        assertThat(editor("a.c", "class a /* if */").inked(ColorRole.KEYWORD)).isEmpty();
        TestEditor editor = editor("script", "#!/usr/bin/env python3\ndef é(): pass");
        assertThat(editor.inked(ColorRole.KEYWORD)).containsExactly("def", "pass");
        assertThat(editor.status()).contains("Python");
        assertThat(editor.answering("plain").run("set-language").inked(ColorRole.KEYWORD))
                .isEmpty();
        assertThat(editor.failure("set-language name=pyton")).contains("Did you mean python?");
    }

    @Test
    void oneSwitchTurnsAllColoursOff() {
        assertThat(editor("a.c", "if").set("syntax-colors=false").inked(ColorRole.KEYWORD))
                .isEmpty();
    }

    @Test
    void everyLexerTakesAnyText() {
        Collection<Language> all = Languages.of(editor("a", "").session).all();
        assertThat(all).hasSizeGreaterThan(55);
        for (Language language : all) {
            Random random = new Random(1);
            String marks = "<>/*\"'`#-{}[]\\$@=%?! \n\n\t\0aif0é\uDC93";
            String text = random.ints(3000, 0, marks.length())
                    .mapToObj(i -> marks.substring(i, i + 1))
                    .collect(Collectors.joining());
            TestEditor editor = editor("a", text + "😀x").run("set-language name=" + language.name());
            assertThat(editor.rows()).as(language.name()).isNotEmpty();
            assertThat(editor.run("end-of-file").rows()).as(language.name()).isNotEmpty();
        }
    }

    @Test
    void logsAndDiffsAreColoured() {
        TestEditor log = editor("x.log", "2026-01-02 03:04:05 ERROR 10.0.0.1 down");
        assertThat(List.of(log.inked(ColorRole.ERROR), log.inked(ColorRole.VARIABLE)))
                .containsExactly(List.of("ERROR"), List.of("10.0.0.1"));
        assertThat(editor("x", "--- a\n+++ b\n-old\n+new").inked(ColorRole.STRING))
                .containsExactly("+new");
    }

    @Test
    void coloursAfterAnyEditsAreThoseOfAFreshStart() {
        List<String> commands = List.of(
                "insert text=/*",
                "insert text=*/",
                "insert text='\"'",
                "new-line",
                "backspace",
                "undo",
                "page-down",
                "page-up",
                "down",
                "go-to line=70%",
                "start-of-file");
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            TestEditor editor = editor("a.c", "if (é) return; // and a comment to fill the line\r\n".repeat(1500))
                    .sized(8, 60);
            for (int step = 0; step < 25; step++) {
                List<Row> rows = editor.run(commands.get(random.nextInt(commands.size())))
                        .frame()
                        .rows();
                TestEditor fresh = editor("a.c", editor.text()).sized(8, 60);
                fresh.session
                        .view()
                        .viewport(fresh.session.geometry())
                        .scrollTo(
                                fresh.session.geometry(),
                                editor.session.view().unsettledViewport().top());
                assertThat(rows.get(0).spans())
                        .as("seed " + seed)
                        .isEqualTo(fresh.frame().rows().get(0).spans());
            }
        }
    }

    @Test
    void theEndOfAHugeTextIsColouredWithoutReadingTheRest() {
        TestEditor editor = editor("a.sql", "").set("count-lines=false");
        editor.session
                .view()
                .edit(Change.of(0, 0, Text.of("select 1 from t;\n".repeat(100)).repeat(5_000_000)));
        assertThat(editor.run("end-of-file").inked(ColorRole.KEYWORD)).contains("select", "from");
    }

    @Test
    void aUsersLanguageHasItsWordsAndSymbols() throws IOException {
        define(
                "mine",
                "files = '*.my *.'\nkeywords = ['IF', 'a-b']\ntypes = 't'\nfunctions = 'f'\nvariables = 'v'\ndirectives = 'd'\nignore-case = true\nword-characters = '-'\noperators = '+'\npunctuation = ';'");
        TestEditor editor = editor("no-extension", "if if-x a-b t f v d + ; 1.5");
        assertThat(Stream.of(
                                ColorRole.KEYWORD,
                                ColorRole.TYPE,
                                ColorRole.FUNCTION,
                                ColorRole.VARIABLE,
                                ColorRole.DIRECTIVE,
                                ColorRole.OPERATOR,
                                ColorRole.PUNCTUATION,
                                ColorRole.NUMBER)
                        .flatMap(ink -> editor.inked(ink).stream()))
                .containsExactly("if", "a-b", "t", "f", "v", "d", "+", ";", "1.5");
    }

    @Test
    void aUsersLanguageHasStringsTagsAndComments() throws IOException {
        define("a", "files = '*.a'\nstrings = '\"'\nescape = '^'\ntags = '[ ]'\nkeywords = 'k'");
        define("b", "files = '*.b'\nline-comment = 'C@1 #@first ;'\nblock-comment = '(* *) { }'");
        TestEditor tagged = editor("x.a", "k \"no\" [k \"a^\"b\"] k");
        assertThat(List.of(tagged.inked(ColorRole.KEYWORD), tagged.inked(ColorRole.STRING)))
                .containsExactly(List.of("k"), List.of("\"a^\"b\""));
        assertThat(editor("x.b", "C one\n C x # y ; two\n  # three\n(* four\n*) x {five}")
                        .inked(ColorRole.COMMENT))
                .containsExactly("C one", "; two", "# three", "(* four", "*)", "{five}");
    }

    @Test
    void aShippedLanguageIsCopiedChangedOrTurnedOff() throws IOException {
        TestEditor editor = editor("a", "")
                .run(
                        "edit-language name=pike like=c; replace-all find='keywords = \"\"' with='keywords = \"inherit\"'; save");
        assertThat(editor.run("new; insert text='inherit if'; set-language name=pike")
                        .inked(ColorRole.KEYWORD))
                .containsExactly("inherit", "if");
        define("java", "enabled = false");
        define("bad", "keyword = 'x'");
        TestEditor next = editor("A.java", "if");
        assertThat(next.inked(ColorRole.KEYWORD)).isEmpty();
        assertThat(next.said).containsExactly("bad.toml: A language has no key \"keyword\". Did you mean keywords?");
    }

    @Test
    void aLanguageHasSettingsOfItsOwn() {
        TestEditor editor = editor("a.py", "")
                .run(
                        "set name=tab-width value=2 for-language; set name=auto-indent value=false; set name=spell value=false for-language");
        assertThat(home.resolve("settings.toml")).content().endsWith("[for.python]\ntab-width = 2\nspell = false\n");
        assertThat(editor.session.setup().settingsFile().load().faults()).isEmpty();
        editor.session.setSettings(editor.session.setup().settingsFile().load().settings());
        assertThat(editor.status()).contains("Tab width 2");
        assertThat(editor.run("new").status()).contains("Tab width 4");
        editor.session.setSettings(
                editor.session.generalSettings().and(Settings.DEFAULTS.with(EditSetting.TAB_WIDTH, "7")));
        assertThat(editor.run("next-document").status()).contains("Tab width 7");
    }

    @Test
    void chosenWordsStayHighlighted() {
        editor("a", "T|ODO").run("highlight-word; highlight-word text='a b' color=3");
        TestEditor editor = editor("a.c", "// TODO a b");
        assertThat(List.of(editor.tinted(ColorRole.HIGHLIGHT1), editor.tinted(ColorRole.HIGHLIGHT3)))
                .containsExactly(List.of("0:3-7"), List.of("0:8-11"));
        assertThat(editor.press("alt+f8").tinted(ColorRole.HIGHLIGHT1)).isEmpty();
        assertThat(editor.press("alt+f8")
                        .run("highlight-word text=TODO; highlight-panel")
                        .listed())
                .containsExactly("a b");
    }

    @Test
    void ownKeywordsAreColoured() {
        assertThat(editor("a", "mine mines").set("keywords=mine").inked(ColorRole.KEYWORD))
                .containsExactly("mine");
    }

    @Test
    void linksAreColouredAndMayOpenOnADoubleClick() throws IOException {
        Path opener = Files.writeString(home.resolve("opener"), "#!/bin/sh\necho \"$1\" > \"$0.out\"\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        TestEditor editor = editor("a", "see (https://«a».example/b).").set("opener=" + opener + "; links=clickable");
        assertThat(editor.inked(ColorRole.LINK)).containsExactly("https://a.example/b");
        editor.session.languageSupport().doubleClicked(editor.session);
        assertThat(home.resolve("opener.out")).hasContent("https://a.example/b");
        assertThat(editor.set("links=off").inked(ColorRole.LINK)).isEmpty();
    }

    @Test
    void aColourValueShowsItsColour() {
        for (String value : List.of("c=\"|teal\"", "#00|8080", "rgb(0, |128,128)")) {
            assertThat(editor("a", value).run("show-tip").frame().balloon().swatch())
                    .isEqualTo(0x008080);
        }
        assertThat(editor("a", "te|al").run("show-tip").popup()).isEmpty();
    }

    @Test
    void aSearchKeepsToOneKindOfText() {
        TestEditor editor = editor("a.c", "|// while\n\"while\" while awhile");
        assertThat(editor.run("find find=while only=keywords; find-next").markedLine())
                .isEqualTo("\"while\" «while» awhile");
        assertThat(editor.run("count find=while only=code").said).endsWith("2 matches");
        assertThat(editor.run("replace-all find=while with=c only=comments; replace-all find=while with=s only=strings")
                        .text())
                .isEqualTo("// c\n\"s\" while awhile");
    }
}
