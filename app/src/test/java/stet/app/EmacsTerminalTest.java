package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The everyday procedures of the two editors, by their keys in tmux. */
class EmacsTerminalTest {
    @TempDir
    Path folder;

    private Tmux tmux;

    @BeforeEach
    void openTerminal() throws IOException {
        tmux = new Tmux(folder);
        Files.writeString(folder.resolve("a.txt"), "one two\nthree two\nfour\n");
        Files.writeString(folder.resolve("b.txt"), "bee\n");
    }

    @AfterEach
    void closeTerminal() {
        tmux.close();
    }

    @Test
    void microEmacsEditsSearchesSplitsRunsMacrosAndLeaves() throws IOException {
        Files.writeString(
                folder.resolve("emacs.rc"),
                "store-procedure sign\ninsert-string %who\n!endm\nmacro-to-key sign ^XQ\nset $posflag TRUE\n");
        tmux.start("\"$STET\" --keymap microemacs -iwho me -g2 a.txt -v b.txt");
        tmux.expect("a.txt  L:2 C:0");
        tmux.keys("C-k C-k Escape < C-y C-s two");
        tmux.expect("Search []<Esc>: two_");
        tmux.keys("Escape C-j C-x q M-< M-r two Escape 2 Escape");
        tmux.expect("2 replacements.");
        tmux.keys("M-< C-x ( - C-a C-n C-x ) C-u 2 C-x e C-x u C-x 2 C-x o C-x b b Tab Enter");
        tmux.expect("b.txt  (VIEW)");
        tmux.keys("M-x");
        tmux.type("execute-command-line\r999999999 execute-macro\r");
        tmux.expect("read-only");
        tmux.keys("C-x C-b");
        tmux.expect("Global modes");
        tmux.keys("C-x 0 C-x C-c");
        tmux.expect("Leave anyway? [y/n]");
        tmux.keys("n M-z");
        tmux.expectRestored();
        assertThat(folder.resolve("a.txt")).hasContent("-three 2\none 2\nme\nfour\n");
    }

    @Test
    void uEmacsRunsItsStartUpFileStopsALoopAndIsRestricted() throws IOException {
        Files.writeString(
                folder.resolve(".emacsrc"),
                "1 store-macro\n!while TRUE\ninsert-string x\ndelete-previous-character\n!endwhile\n!endm\nbind-to-key execute-macro-1 ^X^L\n");
        tmux.start("\"$STET\" --keymap uemacs -r -sTHREE -e a.txt");
        tmux.keys("End !");
        tmux.expect("three two!");
        tmux.expectNo("stops it.");
        tmux.keys("C-x C-l");
        tmux.expect("Ctrl+G stops it.");
        tmux.keys("C-g");
        tmux.expectNo("stops it.");
        tmux.keys("C-x C-f b.txt Enter");
        tmux.expect("Restricted mode");
        tmux.keys("Home C-x s fo C-k C-x C-d C-x C-c");
        tmux.expectRestored();
        assertThat(folder.resolve("a.txt")).hasContent("one two\nthree two!\nfo\n");
    }

    @Test
    void aKeyOnTheCommandLineEncrypts() throws Exception {
        tmux.type("\"$STET\" --keymap microemacs -k b.txt\r");
        tmux.expect("Key: _");
        tmux.type("hush\r");
        tmux.expect("b.txt  (CRYPT)");
        tmux.keys("M-z");
        tmux.expectRestored();
        assertThat(Outcome.ofShell(folder, "head -1 b.txt; STET_KEY=hush \"$STET\" --batch -e decrypt b.txt")
                        .out())
                .isEqualTo("Stet encrypted 1\nbee\n");
    }
}
