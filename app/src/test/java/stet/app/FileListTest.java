package stet.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.core.settings.InterfaceSetting;
import stet.core.workspace.Placement;

class FileListTest {
    @TempDir
    Path folder;

    private static List<String> read(String line) {
        return Options.parse(List.of(line.split(" ", -1))).files().steps().stream()
                .map(step -> step.file().file().getFileName() + ""
                        + step.file().how().written())
                .toList();
    }

    @Test
    void wildcardsAreExpandedAndAQuestionMarkListsTheFlags() throws IOException {
        for (String name : List.of("b.c", "a.c", "a.h", ".hidden.c")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(read(folder + "/*.c other " + folder + "/?.h"))
                .containsExactly("a.c{}", "b.c{}", "other{}", "a.h{}");
        assertThat(Outcome.of(folder, "", "-?").out()).contains("-Lline", "--batch");
    }

    @Test
    void placesBelongToTheFileBeforeOrWithAPlusOrSlashTheOneAfter() {
        assertThat(read("a -L2 -C3 b -Ox1F c -Sword +7 d /q /l=4 /c=5 e +9"))
                .containsExactly(
                        "a{line=2, column=3}", "b{offset=x1F}", "c{find=word}", "d{line=7}", "e{line=9, column=5}");
        assertThatThrownBy(() -> read("a -R")).hasMessageContaining("-R belongs to the file after it");
    }

    @Test
    void recordsAndModesBelongToTheNextFileAndTabsToAllThatFollow() {
        assertThat(read("-F80 a -E10 b -R c -H d -T8 e -W1 f -T4,9 g"))
                .containsExactly(
                        "a{record-length=80}",
                        "b{record-end=10}",
                        "c{read-only=true}",
                        "d{read-only=true, hex=true}",
                        "e{tab-width=8, typing-wrap=true}",
                        "f{tab-width=8}",
                        "g{tab-stops=4,9}");
    }

    @Test
    void theWindowsSidesAreGiven() {
        assertThat(Options.parse(List.of("-WL10", "-WT20", "-WW700", "-WH500"))
                        .files()
                        .placement())
                .isEqualTo(new Placement(10, 20, 700, 500, false));
    }

    @Test
    void aFlagThatFitsNothingIsBadUsage() {
        Outcome.of(folder, "", "-L2", "a").failed(2, "belongs to the file before it");
        Outcome.of(folder, "", "a", "-Lx-").failed(2, "is not a line");
        Outcome.of(folder, "", "--batch", "-R", "a").failed(2, "In batch mode, use a step");
    }

    @Test
    void projectsAndKeymapsAreNamedAsTheOlderEditorsDid() {
        Options options = Options.parse(List.of("-Pwork", "-Kboxer.kbd", "/a=my.cab"));
        assertThat(options.files().steps().stream()
                        .map(step -> step.script().get(0).text()))
                .containsExactly("open-project path=work", "open-project path=my.cab");
        assertThat(options.settings().get(InterfaceSetting.KEYMAP)).isEqualTo("boxer");
    }
}
