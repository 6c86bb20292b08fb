package stet.macro.boxer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.macro.MacroFixture;
import stet.text.message.Failure;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;

class BoxerLanguageTest {
    @TempDir
    Path home;

    private void prints(String statements, String text) {
        assertThat(MacroFixture.boxer(MacroFixture.editor(home, ""), statements).text())
                .as(statements)
                .isEqualTo(text);
    }

    private void fails(String statements, String message) {
        assertThatThrownBy(() -> MacroFixture.boxer(MacroFixture.editor(home, ""), statements))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMacroIsAHeaderAndABodyWithComments() {
        for (String header : List.of("macro a()", "macro a(void)", "macro DeleteBlankLines();")) {
            assertThat(MacroFixture.play(
                                    MacroFixture.editor(home, ""),
                                    BoxerFunctions.compile(
                                            "m.bm", "// one\n" + header + "{ ;; /* two\n */ PutInt(1); }"))
                            .text())
                    .isEqualTo("1");
        }
        fails("} PutInt(1);", "last brace is followed by PutInt");
    }

    @Test
    void typesHoldTheirRangesAndConvert() {
        prints(
                "c = 255; c++; i = 2147483647; i++; s = \"ab\"; t = s; s[0] = 'x'; printf(\"%d %d %s\", c, i, t);",
                "0 -2147483648 ab");
        prints(
                "s = 65; t = 66.0; c = \"C\"; i = \"123\"; j = 9.99; x = \"1.5\"; PutMany(s, t, c, i, ' ', j, ' ', x);",
                "ABC123 9 1.50");
        prints("s = \"é日\"; c = s[1]; s[1] = s[0]; s[0] = c; PutString(s);", "日é");
    }

    @Test
    void namesAreDeclaredAndKeywordsAreReserved() {
        prints(
                "int a = max(1, 2), b; for (int q = 0; q < 2; q++) b++; for (int q = 0; q < 2; q++) b += yEs; PutMany(a, b);",
                "24");
        fails("int while;", "is a keyword or function");
        fails("int STRLEN;", "is a keyword or function");
        fails("int " + "a".repeat(33) + ";", "longer than 32");
        fails("string i;", "declared twice");
        fails("int count; cuont = 1;", "Did you mean count?");
    }

    @Test
    void constantsOfEveryForm() {
        prints(
                "printf(\"%d %x %g %g %g %s\", '\\101', ~0xFFFF0000, .05, 5e2, 5.0e-02, \"\\t\\\"\\\\\\'\\0x\");",
                "65 ffff 0.05 500 0.05 \t\"\\'");
    }

    @Test
    void operatorsWorkAndBindAsInC() {
        prints("PutMany(1 | 2 ^ 3 & 4, 1 + 2 << 3, -7 / 2, -7 % 2, 34 >> 2, !0 + 1, 1 < 2 == 1);", "324-3-1821");
        prints(
                "i = 6; i &= 3; i |= 8; i ^= 1; i <<= 2; i >>= 1; j = k = (1, i); s = \"a\"; s += \"b\" + 'c'; s[0]++; PutMany(j, k, s);",
                "2222bbc");
        prints("s = \"q\"; PutMany(s[0] == \"q\", s ~= \"Q\", s < \"r\", 0 && i++, 1 || i++, i);", "111010");
        fails("i = 1 / j;", "m.bm line 2, column 1: ");
    }

    @Test
    void conditionsLoopsAndJumps() {
        prints(
                "for (i = 0, j = 3; ; i++) { if (i == 1) continue; else if (i > j) break; else PutInt((i) ? i : 9); }",
                "923");
        prints("do PutInt(i); while (++i < 2); while (i) { i--; goto on_; PutInt(7); on_: } return; PutInt(8);", "01");
        fails("goto nowhere;", "no label");
        fails("break;", "outside any loop");
    }

    @Test
    void subscriptsAreCheckedAndArraysGoPastTheirNull() {
        prints(
                "char a[9]; a[7] = 'z'; strcpy(a, \"hi\"); s[0] = 'x'; s[1] = '\\0'; PutMany(a, a[7], s, s[1] + 0);",
                "hizx0");
        fails("s = \"ab\"; c = s[3];", "s[3] is out of range");
        fails("int a[3];", "must be of char");
    }

    @Test
    void callsAreCheckedBeforeAnythingRuns() {
        fails(
                "PutInt(1);\n  PutStrng(\"a\");",
                "m.bm line 3, column 3: There is no function named \"PutStrng\". Did you mean PutString?");
        fails("strlen();", "cannot be 0");
        fails("GetLineText(1, i);", "Argument 2 of GetLineText must be a variable");
        prints("PUTINT(linenumber + LineNumber());", "2");
    }

    @Test
    void printfFormats() {
        prints(
                "printf(\"%e|%G|%5.1f|%-4d|%+d|%03o|%.2s|%%|%g\", 1234.5, 0.00001, -2.25, 7, 7, 8, \"abc\", 1e6);",
                "1.234500e+003|1E-005| -2.3|7   |+7|010|ab|%|1e+006");
        fails("printf(\"%d\");", "lacks its value");
    }

    @Test
    void anUnavailableCommandStopsItUnlessTheSettingSaysOtherwise() {
        fails("NextBookmark;", "NextBookmark has nothing to do here");
        assertThat(MacroFixture.boxer(
                                MacroFixture.editor(home, "").set("macro-checks=false"), "NextBookmark; PutInt(1);")
                        .text())
                .isEqualTo("1");
        assertThatThrownBy(
                        () -> MacroFixture.boxer(MacroFixture.editor(home, "").run("toggle-read-only"), "PutInt(1);"))
                .hasMessageContaining("read-only");
    }

    @Test
    void anEndlessLoopStopsWithTheDocumentRestored() {
        TestEditor editor = MacroFixture.editor(home, "ke|ep");
        Daemon.start("stopper", () -> {
            LockSupport.parkNanos(200_000_000);
            editor.progress.cancel();
        });
        assertThatThrownBy(() -> MacroFixture.boxer(editor, "for (;;) { PutChar('x'); Backspace; PutChar('y'); }"))
                .isInstanceOf(Cancelled.class);
        assertThat(editor.marked()).isEqualTo("ke|ep");
    }

    @Test
    void limitsAreClearErrors() {
        fails("i = " + "(".repeat(5000) + "1" + ")".repeat(5000) + ";", "nested more than 200");
        fails("i = 1" + "+1".repeat(5000) + ";", "more than 500 operators");
        fails("s = \"ab\"; for (;;) s += s;", "cannot be longer");
    }

    @Test
    void anySourceGivesAResultOrAClearError() {
        List<String> words = List.of(
                "i j s t x c 0 1 -1 2.5 \"a\" 'b' \"%d%s\" ( ) ( ) [ ] { } ; ; ; , , + - * / % = += ++ << < == && ! ~ ? : if else do break return int strlen SubString printf GetLineText PutLineText DeleteLine Left Round sqrt strchr \" /* \\"
                        .split(" ", -1));
        Random random = new Random(1);
        TestEditor editor = MacroFixture.editor(home, "one\ntwo");
        List<String> statements = List.of(
                "s[i] = t;",
                "SubString(s, t, i, j);",
                "printf(s, x, c);",
                "i = j / x;",
                "PutLineText(i, s);",
                "t = strchr(s, c) + s;",
                "x = Round(x, i);",
                "DeleteLine(j);");
        int ran = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder source = new StringBuilder();
            for (int i = 0; i < 3; i++) {
                source.append(
                        round % 2 == 0
                                ? words.get(random.nextInt(6)) + " = " + words.get(random.nextInt(13)) + "; "
                                        + statements.get(random.nextInt(statements.size()))
                                : random.ints(3, 0, words.size())
                                        .mapToObj(words::get)
                                        .collect(Collectors.joining(" ")));
            }
            try {
                MacroFixture.boxer(editor, source.toString());
                ran++;
            } catch (Failure e) {
                assertThat(e.getMessage()).startsWith("m.bm line ");
            }
        }
        assertThat(ran).isGreaterThan(100);
    }
}
