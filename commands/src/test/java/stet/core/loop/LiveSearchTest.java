package stet.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.commands.TestEditor;
import stet.text.file.Storage;
import stet.text.rope.Range;
import stet.text.search.Query;

class LiveSearchTest {
    /** Too much to search between two keys. */
    private static final String START = "a line\n".repeat(200_000);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"'needle, and more',6", "noodle,0", "'',0"})
    void aMatchThatWasSoughtDuringAReloadIsSelectedOnlyIfItIsStillThere(String end, int selected)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("file"), START + "needle");
        TestEditor rig = new TestEditor(folder, Storage.in(folder)).open(file).run("find");
        BlockingQueue<Runnable> results = new LinkedBlockingQueue<>();
        BackgroundThreads background = new BackgroundThreads(results::add, results::add);
        new LiveSearch(rig.session.searchState(), background, Throwable::toString)
                .edited(Query.literal("needle"), rig.session.view(), false);
        Runnable found = results.take();
        background.stop();

        Files.writeString(file, START + end);
        rig.run("reload");
        found.run();
        Range selection = rig.session.view().selection().primary();
        assertThat(selection.to() - selection.from()).isEqualTo(selected);
    }
}
