package stet.language.highlighting;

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
import stet.editor.Rig;
import stet.editor.frame.Row;
import stet.editor.settings.EditSetting;
import stet.editor.settings.Settings;
import stet.editor.settings.Tint;
import stet.language.Code;
import stet.language.kinds.Language;
import stet.language.kinds.Languages;
import stet.text.rope.Change;
import stet.text.rope.Text;

class HighlightingTest {
    @TempDir
    Path home;

    private Rig rig(String name, String text) {
        return Code.rig(home, name, text);
    }

    private void define(String name, String toml) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("languages")).resolve(name + ".toml"), toml);
    }

    @Test
    void aLanguageIsToldByNameOrFirstLineOrChosen() {
        assertThat(rig("a.CPP", "class a").inked(Tint.KEYWORD)).containsExactly("class");
        assertThat(rig("a.c", "class a /* if */").inked(Tint.KEYWORD)).isEmpty();
        Rig rig = rig("script", "#!/usr/bin/env python3\ndef é(): pass");
        assertThat(rig.inked(Tint.KEYWORD)).containsExactly("def", "pass");
        assertThat(rig.status()).contains("Python");
        assertThat(rig.answering("plain").run("set-language").inked(Tint.KEYWORD))
                .isEmpty();
        assertThat(rig.failure("set-language name=pyton")).contains("Did you mean python?");
    }

    @Test
    void oneSwitchTurnsAllColoursOff() {
        assertThat(rig("a.c", "if").set("syntax-colors=false").inked(Tint.KEYWORD))
                .isEmpty();
    }

    @Test
    void everyLexerTakesAnyText() {
        Collection<Language> all = Languages.of(rig("a", "").session).all();
        assertThat(all).hasSizeGreaterThan(55);
        for (Language language : all) {
            Random random = new Random(1);
            String marks = "<>/*\"'`#-{}[]\\$@=%?! \n\n\t\0aif0é\uDC93";
            String text = random.ints(3000, 0, marks.length())
                    .mapToObj(i -> marks.substring(i, i + 1))
                    .collect(Collectors.joining());
            Rig rig = rig("a", text + "😀x").run("set-language name=" + language.name());
            assertThat(rig.rows()).as(language.name()).isNotEmpty();
            assertThat(rig.run("end-of-file").rows()).as(language.name()).isNotEmpty();
        }
    }

    @Test
    void logsAndDiffsAreColoured() {
        Rig log = rig("x.log", "2026-01-02 03:04:05 ERROR 10.0.0.1 down");
        assertThat(List.of(log.inked(Tint.ERROR), log.inked(Tint.VARIABLE)))
                .containsExactly(List.of("ERROR"), List.of("10.0.0.1"));
        assertThat(rig("x", "--- a\n+++ b\n-old\n+new").inked(Tint.STRING)).containsExactly("+new");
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
            Rig rig = rig("a.c", "if (é) return; // and a comment to fill the line\r\n".repeat(1500))
                    .sized(8, 60);
            for (int step = 0; step < 25; step++) {
                List<Row> rows = rig.run(commands.get(random.nextInt(commands.size())))
                        .frame()
                        .rows();
                Rig fresh = rig("a.c", rig.text()).sized(8, 60);
                fresh.session
                        .view()
                        .viewport(fresh.session.geometry())
                        .scrollTo(
                                fresh.session.geometry(),
                                rig.session.view().unsettledViewport().top());
                assertThat(rows.get(0).spans())
                        .as("seed " + seed)
                        .isEqualTo(fresh.frame().rows().get(0).spans());
            }
        }
    }

    @Test
    void theEndOfAHugeTextIsColouredWithoutReadingTheRest() {
        Rig rig = rig("a.sql", "").set("count-lines=false");
        rig.session
                .view()
                .edit(Change.of(0, 0, Text.of("select 1 from t;\n".repeat(100)).repeat(5_000_000)));
        assertThat(rig.run("end-of-file").inked(Tint.KEYWORD)).contains("select", "from");
    }

    @Test
    void aUsersLanguageHasItsWordsAndSymbols() throws IOException {
        define(
                "mine",
                "files = '*.my *.'\nkeywords = ['IF', 'a-b']\ntypes = 't'\nfunctions = 'f'\nvariables = 'v'\ndirectives = 'd'\nignore-case = true\nword-characters = '-'\noperators = '+'\npunctuation = ';'");
        Rig rig = rig("no-extension", "if if-x a-b t f v d + ; 1.5");
        assertThat(Stream.of(
                                Tint.KEYWORD,
                                Tint.TYPE,
                                Tint.FUNCTION,
                                Tint.VARIABLE,
                                Tint.DIRECTIVE,
                                Tint.OPERATOR,
                                Tint.PUNCTUATION,
                                Tint.NUMBER)
                        .flatMap(ink -> rig.inked(ink).stream()))
                .containsExactly("if", "a-b", "t", "f", "v", "d", "+", ";", "1.5");
    }

    @Test
    void aUsersLanguageHasStringsTagsAndComments() throws IOException {
        define("a", "files = '*.a'\nstrings = '\"'\nescape = '^'\ntags = '[ ]'\nkeywords = 'k'");
        define("b", "files = '*.b'\nline-comment = 'C@1 #@first ;'\nblock-comment = '(* *) { }'");
        Rig tagged = rig("x.a", "k \"no\" [k \"a^\"b\"] k");
        assertThat(List.of(tagged.inked(Tint.KEYWORD), tagged.inked(Tint.STRING)))
                .containsExactly(List.of("k"), List.of("\"a^\"b\""));
        assertThat(rig("x.b", "C one\n C x # y ; two\n  # three\n(* four\n*) x {five}")
                        .inked(Tint.COMMENT))
                .containsExactly("C one", "; two", "# three", "(* four", "*)", "{five}");
    }

    @Test
    void aShippedLanguageIsCopiedChangedOrTurnedOff() throws IOException {
        Rig rig = rig("a", "")
                .run(
                        "edit-language name=pike like=c; replace-all find='keywords = \"\"' with='keywords = \"inherit\"'; save");
        assertThat(rig.run("new; insert text='inherit if'; set-language name=pike")
                        .inked(Tint.KEYWORD))
                .containsExactly("inherit", "if");
        define("java", "enabled = false");
        define("bad", "keyword = 'x'");
        Rig next = rig("A.java", "if");
        assertThat(next.inked(Tint.KEYWORD)).isEmpty();
        assertThat(next.said).containsExactly("bad.toml: A language has no key \"keyword\". Did you mean keywords?");
    }

    @Test
    void aLanguageHasSettingsOfItsOwn() {
        Rig rig = rig("a.py", "")
                .run(
                        "set name=tab-width value=2 for-language; set name=auto-indent value=false; set name=spell value=false for-language");
        assertThat(home.resolve("settings.toml")).content().endsWith("[for.python]\ntab-width = 2\nspell = false\n");
        assertThat(rig.session.setup().settingsFile().load().faults()).isEmpty();
        rig.session.setSettings(rig.session.setup().settingsFile().load().settings());
        assertThat(rig.status()).contains("Tab width 2");
        assertThat(rig.run("new").status()).contains("Tab width 4");
        rig.session.setSettings(rig.session.generalSettings().and(Settings.DEFAULTS.with(EditSetting.TAB_WIDTH, "7")));
        assertThat(rig.run("next-document").status()).contains("Tab width 7");
    }

    @Test
    void chosenWordsStayHighlighted() {
        rig("a", "T|ODO").run("highlight-word; highlight-word text='a b' color=3");
        Rig rig = rig("a.c", "// TODO a b");
        assertThat(List.of(rig.tinted(Tint.HIGHLIGHT1), rig.tinted(Tint.HIGHLIGHT3)))
                .containsExactly(List.of("0:3-7"), List.of("0:8-11"));
        assertThat(rig.press("alt+f8").tinted(Tint.HIGHLIGHT1)).isEmpty();
        assertThat(rig.press("alt+f8")
                        .run("highlight-word text=TODO; highlight-panel")
                        .listed())
                .containsExactly("a b");
    }

    @Test
    void ownKeywordsAreColoured() {
        assertThat(rig("a", "mine mines").set("keywords=mine").inked(Tint.KEYWORD))
                .containsExactly("mine");
    }

    @Test
    void linksAreColouredAndMayOpenOnADoubleClick() throws IOException {
        Path opener = Files.writeString(home.resolve("opener"), "#!/bin/sh\necho \"$1\" > \"$0.out\"\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        Rig rig = rig("a", "see (https://«a».example/b).").set("opener=" + opener + "; links=clickable");
        assertThat(rig.inked(Tint.LINK)).containsExactly("https://a.example/b");
        rig.session.assistant().doubleClicked(rig.session);
        assertThat(home.resolve("opener.out")).hasContent("https://a.example/b");
        assertThat(rig.set("links=off").inked(Tint.LINK)).isEmpty();
    }

    @Test
    void aColourValueShowsItsColour() {
        for (String value : List.of("c=\"|teal\"", "#00|8080", "rgb(0, |128,128)")) {
            assertThat(rig("a", value).run("show-tip").frame().balloon().swatch())
                    .isEqualTo(0x008080);
        }
        assertThat(rig("a", "te|al").run("show-tip").popup()).isEmpty();
    }

    @Test
    void aSearchKeepsToOneKindOfText() {
        Rig rig = rig("a.c", "|// while\n\"while\" while awhile");
        assertThat(rig.run("find find=while only=keywords; find-next").markedLine())
                .isEqualTo("\"while\" «while» awhile");
        assertThat(rig.run("count find=while only=code").said).endsWith("2 matches");
        assertThat(rig.run("replace-all find=while with=c only=comments; replace-all find=while with=s only=strings")
                        .text())
                .isEqualTo("// c\n\"s\" while awhile");
    }
}
