package stet.commands.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.render.Row;
import stet.text.message.Failure;

class FilteringTest {
    private static final String LOG = "|ok 1\nERROR 2\nok 3\nERROR 4\nok 5";

    @TempDir
    Path folder;

    @Test
    void onlyMatchingLinesShowWithTheirRealNumbers() {
        TestEditor rig = new TestEditor(LOG).run("filter find=ERROR");
        assertThat(rig.rows()).containsExactly("ERROR 2", "ERROR 4");
        assertThat(rig.frame().rows().stream().map(Row::number)).containsExactly("2", "4");
        assertThat(rig.status()).contains("Showing 2 lines");
        assertThat(rig.run("invert-filter").rows()).containsExactly("ok 1", "ok 3", "ok 5");
        assertThat(rig.run("end-filter").rows()).hasSize(5);
    }

    @Test
    void editsReachOnlyTheLinesThatShow() {
        assertThat(new TestEditor(LOG)
                        .run("filter find=ERROR; down; type text=!")
                        .text())
                .isEqualTo("ok 1\nERROR 2\nok 3\n!ERROR 4\nok 5");
        assertThat(new TestEditor(LOG)
                        .run("filter find=ERROR; select-all; delete")
                        .text())
                .isEqualTo("ok 1\nok 3\nok 5");
        assertThat(new TestEditor(LOG)
                        .run("filter find=ERROR; select-all; copy; new; paste")
                        .text())
                .isEqualTo("ERROR 2\nERROR 4\n");
    }

    @Test
    void aFollowedLogIsFilteredAsItGrows() throws IOException {
        Path file = Files.writeString(folder.resolve("log"), "ERROR one\nfine and well\n");
        TestEditor rig = new TestEditor(folder).open(file).run("toggle-follow; filter find=ERROR");
        Files.writeString(file, "fine\nERROR two\n", StandardOpenOption.APPEND);
        rig.noticing();
        assertThat(rig.rows()).containsExactly("ERROR one", "ERROR two", "");
    }

    @Test
    void theFilterStaysRightThroughAnyEdits() {
        List<String> commands = List.of(
                "type text=x",
                "type text=a",
                "new-line",
                "backspace",
                "delete",
                "undo",
                "down",
                "up",
                "end",
                "home",
                "duplicate-line",
                "delete-line",
                "replace-all find=a with=x");
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            TestEditor rig = new TestEditor("ax\nb\r\nx\n\nx").run("filter find=x");
            for (int step = 0; step < 30; step++) {
                try {
                    rig.run(commands.get(random.nextInt(commands.size()))).frame();
                } catch (Failure e) {
                    assertThat(e).hasMessageContaining("the filter hides");
                }
                assertThat(rig.session.view().filter().orElseThrow().lines().size())
                        .as("seed " + seed)
                        .isEqualTo(rig.text()
                                .lines()
                                .filter(line -> line.contains("x"))
                                .count());
            }
        }
    }

    @Test
    void noEditJoinsOrReordersAcrossAHiddenLine() {
        for (String commands : List.of(
                "end; delete",
                "down; backspace",
                "select-all; type text=x",
                "select-all; sort-lines",
                "select-all; delete-duplicate-lines")) {
            TestEditor rig = new TestEditor("|ERR b\nhidden\nERR a\nhidden\n").run("filter find=ERR");
            rig.frame();
            assertThat(rig.failure(commands)).as(commands).contains("filter hides");
        }
    }
}
