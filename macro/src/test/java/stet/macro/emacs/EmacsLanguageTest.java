package stet.macro.emacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.core.document.Document;
import stet.core.prompt.Prompt;
import stet.text.message.Failure;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;

class EmacsLanguageTest {
    @TempDir
    Path home;

    private void values(String terms, String values) {
        EmacsFixture desk = new EmacsFixture(home, "one\ntw|o\n");
        assertThat(Stream.of(terms.split("; ", -1)).map(desk::value).collect(Collectors.joining(" ")))
                .isEqualTo(values);
    }

    @Test
    void wordsEscapesAndValues() {
        values(
                "\"a~t~\"~~;\"; bare; &add \"12x\" x; &not \"0\"; &and -1 TRUE; &len \"日~n\"",
                "a\t\"~; bare 12 TRUE TRUE 2");
        assertThat(new EmacsFixture(home, "").run("insert-string").said())
                .isEqualTo("m.cmd line 1: An argument is missing: String.");
    }

    @Test
    void directives() {
        assertThat(new EmacsFixture(home, "")
                        .run(
                                "!goto in; !while TRUE; insert-string a; *in; !if &seq $line aa; !break; !else; !force goto-mark; !endif; !endwhile; insert-string $status; !return; insert-string no")
                        .editor
                        .text())
                .isEqualTo("aaTRUE");
        assertThatThrownBy(() -> new EmacsFixture(home, "").run("nop; !while 1"))
                .hasMessage("m.cmd line 2: !while lacks its partner.");
    }

    @Test
    void aFailureEndsTheMacroButKeepsItsEdits() {
        EmacsFixture desk = new EmacsFixture(home, "")
                .run(
                        "store-procedure p; set $status FALSE; !endm; run p; insert-string $status; goto-mark; insert-string no");
        assertThat(List.of(desk.editor.text(), desk.said()))
                .containsExactly("FALSE", "m.cmd line 6: Mark 0 is not set in this buffer.");
    }

    @Test
    void macrosAreStoredAndRunFromKeysFilesAndBuffers() throws IOException {
        Files.writeString(home.resolve("f.cmd"), "insert-string f");
        EmacsFixture desk = new EmacsFixture(home, "")
                .run("3 store-macro; insert-string 3; !endm; 2 execute-macro-3; 0 source f.cmd; 2 source f.cmd")
                .keys("<shift+f3>");
        desk.run(
                "select-buffer code; insert-string \"insert-string b~nno-such~n\"; select-buffer a.txt; !force execute-buffer code; insert-string #code");
        assertThat(desk.editor.text()).isEqualTo("33ff3bno-such");
    }

    @Test
    void variables() {
        values(
                "$curline; $curcol; $curchar; $lwidth; $region; $cbufname; $cbflags; $progname; $pending; &len $time",
                "2 2 111 3 ERROR a.txt 2 MicroEMACS FALSE 24");
        EmacsFixture desk =
                new EmacsFixture(home, "").run("set %0123456789a x; 7 set &ind \"%n\"; set $sres VGA; set $nosuch 1");
        assertThat(desk.said()).contains("no variable named \"$nosuch\"");
        assertThat(desk.value("&cat %0123456789b &cat %n $sres")).isEqualTo("x7VGA");
    }

    @Test
    void functions() {
        values("&mod -7 2; &neg 3; &abs -3; &bnot 0; &gre 2 2; &sle a b; &isn -1", "-1 -3 3 -1 FALSE TRUE TRUE");
        values(
                "&mid abcd 2 9; &rig ab 5; &sin abc c; &xla abc ab xy; &chr &asc é; &upp é; &cat &sup a b &upp a; &ind \"$lwidth\"; &bin ^X^S; &exi none",
                "bcd ab 3 xyc é É b 3 save-file FALSE");
        EmacsFixture desk = new EmacsFixture(home, "");
        assertThat(desk.run("set $seed 5").value("&rnd 1000000"))
                .isEqualTo(desk.run("set $seed 5").value("&rnd 1000000"));
    }

    @Test
    void macrosAskAndTell() {
        EmacsFixture desk = new EmacsFixture(home, "")
                .run(
                        "store-procedure p; insert-string &cat @\"Name: \" &cat &gtk &gtc; write-message done; !endm; macro-to-key p ^T")
                .keys("^T bo ^M k ^X ^F");
        assertThat(List.of(desk.editor.text(), desk.value("$lastmesg"), desk.value("$lastkey")))
                .containsExactly("bok^X^F", "done", "6");
        assertThat(desk.editor.asked.stream().map(Prompt::title)).contains("Name: bo_");
    }

    @Test
    void debuggingShowsEachStep() {
        EmacsFixture desk = new EmacsFixture(home, "")
                .run(
                        "store-procedure p; set $debug TRUE; set %a 1; insert-string x; insert-string y; !endm; macro-to-key p ^T")
                .keys("^T _ _ ESC");
        assertThat(desk.editor.asked.stream().map(prompt -> prompt.title().replaceAll(">>>.*", "")))
                .containsExactly("<<<set %a 1", "<<<%a = 1", "<<<insert-string x");
        assertThat(desk.editor.text()).isEqualTo("xy");
    }

    @Test
    void hooksRun() throws IOException {
        Files.writeString(home.resolve("f"), "");
        EmacsFixture desk = new EmacsFixture(home, "x").run("set %log \"\"");
        for (String hook : List.of("read", "write", "buf", "exb", "cmd")) {
            desk.run("store-procedure " + hook + "; set %log &cat %log " + hook.charAt(0) + "; !endm; set $" + hook
                    + "hook " + hook);
        }
        assertThat(desk.keys("^X ^F f ^M ^X ^S").value("%log")).isEqualTo("erbcwc");
    }

    @Test
    void endlessLoopsStopAndRunawayRecursionIsAnError() {
        EmacsFixture desk = new EmacsFixture(home, "a|");
        assertThatThrownBy(() -> desk.run("store-procedure p; !force run p; !endm; run p"))
                .hasMessage("m.cmd line 2: Macros are nested more than 200 deep. One probably runs itself.");
        assertThatThrownBy(() -> desk.run("set %a \"&ind %a\"; print &ind %a")).hasMessageContaining("200 deep");
        Daemon.start("stopper", () -> {
            LockSupport.parkNanos(100_000_000);
            desk.editor.progress.cancel();
        });
        assertThatThrownBy(() -> desk.run("*a; !force insert-string x; !goto a"))
                .isInstanceOf(Cancelled.class);
        assertThat(desk.marked()).isEqualTo("a|");
    }

    @Test
    void anyMacroGivesAResultOrAClearErrorAndUndoes() {
        EmacsFixture first = new EmacsFixture(home, "");
        first.editor.run("emacs");
        List<String> commands = first.editor.offered().stream()
                .filter(name -> !name.matches(
                        ".*(shell|program|pipe|filter|file|exit|suspend|encryption|help|macro-\\d+|source)+.*"))
                .toList();
        List<String> words = List.of(
                "0 1 -1 3 99 a \"\" \"~n\" \"[\" \"\\(a*\\)\" %a $curline $curcol $line $target $fillcol $softtab $cwline $wline $hardtab $cbflags &cat &mid &div &chr &group &ind #a.txt magic view wrap \" ~ @"
                        .split(" ", -1));
        List<String> directives = List.of(
                "!if", "!else", "!endif", "!break", "!goto", "!endm", "!x", "*a", "set", "set", "set-mark", "set-mark");
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Supplier<String> word = () -> words.get(random.nextInt(words.size()));
            String text = "aé (b\r\n\n\t日 c)\uDC93\rend";
            EmacsFixture desk = new EmacsFixture(home, text);
            for (int step = 0; step < 60; step++) {
                String line = (random.nextInt(8) == 0
                                ? directives.get(random.nextInt(directives.size()))
                                : (random.nextBoolean() ? words.get(random.nextInt(5)) + " " : "")
                                        + commands.get(random.nextInt(commands.size())))
                        + " " + word.get() + " " + word.get();
                Throwable fault = catchThrowable(() -> desk.run(line).editor.frame());
                if (fault != null && !(fault instanceof Failure)) {
                    throw new AssertionError("seed " + seed + ": " + line, fault);
                }
            }
            Document document = desk.editor.session.workspace().documents().get(0);
            document.set(Document.Flag.READ_ONLY, false);
            while (document.canUndo()) {
                document.undo();
            }
            assertThat(document.text()).isSameAs(document.origin().text());
        }
    }
}
