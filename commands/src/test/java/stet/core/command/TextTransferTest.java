package stet.core.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.core.param.CommandLine;
import stet.core.workspace.Clipboard;
import stet.text.rope.Text;

/** Each way that text with carried bytes leaves its document, or that a private character enters one. */
class TextTransferTest {
    /** "a 纊" and a line feed in cp932, with the rarer of the character's two codes. */
    private static final String RARE = "6120ed400a";

    private static final String PRIVATE = Character.toString(0x10FF41);

    @TempDir
    Path home;

    private String file(String name, String hex) throws IOException {
        return CommandLine.quote(
                Files.write(home.resolve(name), HexFormat.of().parseHex(hex)).toString());
    }

    private String hexOf(String name) throws IOException {
        return HexFormat.of().formatHex(Files.readAllBytes(home.resolve(name)));
    }

    private TestEditor japanese() throws IOException {
        return new TestEditor(home).run("open encoding=cp932 path=" + file("j.txt", RARE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select-all; copy; new; paste",
                "copy; new; paste",
                "select-all; cut; new; paste-history number=1",
                "select-all; copy; new; paste-earlier",
                "select-all; copy; new; paste-as format=lines",
                "select-all; copy clipboard=1; edit-clipboard clipboard=1",
                "extract-lines find=a",
                "extract-matches find=a.* regex"
            })
    void aRareCodeArrivesAsItsCharacter(String commands) throws IOException {
        assertThat(japanese().run(commands).text()).isEqualTo("a 纊\n");
    }

    @Test
    void withinItsEncodingItKeepsItsBytes() throws IOException {
        japanese().run("select-all; copy; open encoding=cp932 path=" + file("k.txt", "62") + "; paste; save");
        assertThat(hexOf("k.txt")).isEqualTo(RARE + "62");
    }

    @Test
    void aNamedClipboardKnowsItsEncodingInALaterRun() throws IOException {
        japanese().run("select-all; copy clipboard=1");
        assertThat(new TestEditor(home).run("paste clipboard=1").text()).isEqualTo("a 纊\n");
        new TestEditor(home).run("open encoding=cp932 path=" + file("k.txt", "62") + "; paste clipboard=1; save");
        assertThat(hexOf("k.txt")).isEqualTo(RARE + "62");
    }

    @Test
    void clipsOfTwoEncodingsMayBeAppended() throws IOException {
        TestEditor rig = japanese().run("select-all; copy; open path=" + file("w.txt", "fffeffdb41df"));
        assertThat(rig.run("select-all; copy append; new; paste").text()).isEqualTo("a 纊\n" + PRIVATE);
    }

    @Test
    void otherProgramsAreGivenTheCharacterAndWhatTheySendBackIsKnownAgain() throws IOException {
        List<String> offered = new ArrayList<>();
        Clipboard.Shared shared = new Clipboard.Shared() {
            @Override
            public boolean offer(Text text) {
                return offered.add(text.string(0, text.length()));
            }

            @Override
            public Optional<String> foreignText() {
                return offered.stream().findFirst();
            }
        };
        new TestEditor("|", home, shared, null)
                .run("open encoding=cp932 path=" + file("j.txt", RARE) + "; select-all; copy; paste; paste; save");
        assertThat(offered).containsExactly("a 纊\n");
        assertThat(hexOf("j.txt")).isEqualTo(RARE + RARE);
    }

    @Test
    void anInsertedFileIsConverted() throws IOException {
        assertThat(new TestEditor(home)
                        .run("insert-file encoding=cp932 path=" + file("j.txt", RARE))
                        .text())
                .isEqualTo("a 纊\n");
    }

    @Test
    void aDifferenceIsCopiedAndListedAsCharacters() throws IOException {
        TestEditor rig = japanese().run("open path=" + file("u.txt", "620a"));
        assertThat(rig.run("diff tab=1").text()).contains("+a 纊\n");
        assertThat(rig.run("close; compare tab=1; copy-difference; next-pane").text())
                .isEqualTo("a 纊\n");
    }

    @Test
    void extractedEditsAreCharacters() throws IOException {
        assertThat(japanese().run("copy; paste; extract-edits").text()).contains("a 纊\n");
    }

    @Test
    void findInFilesShowsCharacters() throws IOException {
        Files.createDirectory(home.resolve("in"));
        file("in/j.txt", "82b182ea82cd82c582b7" + RARE);
        String search = "find-in-files find=a path="
                + CommandLine.quote(home.resolve("in").toString());
        assertThat(new TestEditor(home).run(search + " to=document").text()).endsWith(":1:これはですa 纊\n");
        assertThat(new TestEditor(home)
                        .run(search)
                        .session
                        .workspace()
                        .panel()
                        .items()
                        .get(0)
                        .cells())
                .contains("これはですa 纊");
    }

    @Test
    void selectedTextIsFoundInItsOwnDocumentAndInAnother() throws IOException {
        TestEditor rig =
                japanese().run("duplicate-line; go-to line=1 column=1; find find=\"[^a \\\\n]+\" regex; find-word");
        assertThat(rig.session.view().selection().primary().from()).isEqualTo(13);
        assertThat(rig.run("new; insert text=x纊; go-to line=1 column=1; find-next")
                        .marked())
                .isEqualTo("x«纊»");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramIsGivenCharactersAndMayReturnMeaninglessBytes() throws IOException {
        assertThat(japanese()
                        .run("filter-through command=\"od -An -tx1\"")
                        .text()
                        .strip())
                .isEqualTo("61 20 e7 ba 8a 0a");
        new TestEditor(home)
                .run("open encoding=windows-1252 path=" + file("w.txt", "6181e9")
                        + "; filter-through command=\"sed s/a/b/\"; save");
        assertThat(hexOf("w.txt")).startsWith("6281e9");
    }

    @Test
    void base64IsOfTheCharacter() throws IOException {
        assertThat(japanese().run("encode as=base64").text()).startsWith("YSDnuooK");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insert-characters codes=U+10FF41; delete",
                "select-all; insert text=%s",
                "select-all; type text=%s",
                "select-all; paste text=%s",
                "replace-all find=x with=%s"
            })
    void aPrivateCharacterStaysItselfInUtf16(String commands) throws IOException {
        new TestEditor(home)
                .run("open path=" + file("w.txt", "fffe7800") + "; " + commands.formatted(PRIVATE) + "; save");
        assertThat(hexOf("w.txt")).isEqualTo("fffeffdb41df");
    }

    @Test
    void aPrivateCharacterIsRefusedByACodePage() throws IOException {
        TestEditor rig = new TestEditor(home).run("open encoding=windows-1252 path=" + file("w.txt", "78"));
        assertThat(rig.failure("insert-characters codes=U+10FF81"))
                .startsWith("U+10FF81 cannot be saved as windows-1252");
        assertThat(rig.failure("insert-characters codes=U+10FF41; save"))
                .contains("line 1, column 1", "(U+10FF41) cannot be saved as windows-1252");
        assertThat(Files.readString(home.resolve("w.txt"), UTF_8)).isEqualTo("x");
    }
}
