package stet.text.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.text.Samples;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.work.Progress;

/** Fails, and then cuts the power, at each step of each kind of save. */
class SaveFaultsTest {
    private static final String OLD = "the old contents of the file";

    @TempDir
    Path folder;

    private static final class PowerCut extends Error {}

    /** A disk on which one step fails. If that is a power cut, all later steps fail and unsynced writes are lost. */
    private static final class FaultyDisk implements Disk {
        private final Set<Path> unsynced = new HashSet<>();
        private final boolean cutsPower;
        private int stepsLeft;

        FaultyDisk(int goodSteps, boolean cutsPower) {
            this.stepsLeft = goodSteps;
            this.cutsPower = cutsPower;
        }

        private void step() throws IOException {
            if (--stepsLeft < 0 && cutsPower) {
                throw new PowerCut();
            } else if (stepsLeft == -1) {
                throw new IOException("No space left on device");
            }
        }

        /** Leaves noise in each file that had writes under way. */
        void loseUnsyncedWrites() throws IOException {
            for (Path file : unsynced) {
                if (Files.exists(file)) {
                    Files.write(file, new byte[(int) Files.size(file)]);
                }
            }
        }

        @Override
        public void write(Contents contents, FileChannel out, Path file, Progress progress) throws IOException {
            step();
            unsynced.add(file);
            contents.writeTo(out, progress);
            step();
        }

        @Override
        public void truncate(FileChannel out, Path file, long size) throws IOException {
            step();
            out.truncate(size);
        }

        @Override
        public void sync(FileChannel out, Path file) throws IOException {
            step();
            unsynced.remove(file);
        }

        @Override
        public void syncFolder(Path path) throws IOException {
            step();
        }

        @Override
        public void rename(Path from, Path to) throws IOException {
            step();
            Disk.super.rename(from, to);
            if (unsynced.remove(from)) {
                unsynced.add(to);
            }
        }

        @Override
        public void delete(Path file) throws IOException {
            step();
            Disk.super.delete(file);
        }
    }

    @ParameterizedTest
    @CsvSource({"false,false,20", "false,true,20", "true,false,-9", "true,true,-9", "true,false,20", "true,true,20"})
    void theFileIsAlwaysWhollyOldOrWhollyNew(boolean hardLinked, boolean cutsPower, int growth) throws IOException {
        String wanted = growth > 0 ? "+".repeat(growth) + OLD : OLD.substring(-growth);
        boolean faulted = true;
        for (int goodSteps = 0; faulted; goodSteps++) {
            Path place = Files.createDirectories(folder.resolve(goodSteps + "/files"));
            Path file = Files.writeString(place.resolve("file"), OLD);
            Path link = hardLinked ? Files.createLink(place.resolve("link"), file) : file;
            FaultyDisk disk = new FaultyDisk(goodSteps, cutsPower);
            Storage storage = new Storage(place.resolveSibling("own"), 6, Samples.TINY, new PageCache(5, 3), disk);
            Text old = storage.open(file, new Progress());
            Text edited = old.apply(
                    growth > 0 ? Change.of(0, 0, Text.of("+".repeat(growth))) : Change.of(0, -growth, Text.EMPTY));
            try {
                SafeSave.save(edited, file, storage, new Progress());
                assertThat(link).hasContent(wanted);
                assertThat(Samples.contents(old)).isEqualTo(OLD);
            } catch (Failure e) {
                assertThat(link).as("step " + goodSteps).hasContent(OLD);
                assertThat(place.toFile().list()).hasSize(hardLinked ? 2 : 1);
                assertThat(Samples.contents(edited)).isEqualTo(wanted);
            } catch (PowerCut e) {
                disk.loseUnsyncedWrites();
                Samples.tinyStorage(place.resolveSibling("own")).mend(file);
                assertThat(Files.readString(link)).as("step " + goodSteps).isIn(OLD, wanted);
            }
            faulted = disk.stepsLeft < 0;
            assertThat(faulted || goodSteps > 4).isTrue();
        }
    }

    @Test
    void aFileThatWasWrittenAfterTheCrashIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), OLD);
        Files.createLink(folder.resolve("link"), file);
        Storage storage = new Storage(folder, 6, Samples.TINY, new PageCache(5, 3), new FaultyDisk(9, true));
        assertThatThrownBy(() -> SafeSave.save(Text.of(OLD + "+"), file, storage, new Progress()))
                .isInstanceOf(PowerCut.class);
        Files.writeString(file, "new work");
        assertThat(Samples.tinyStorage(folder).mend(file)).get().asString().contains("was left alone");
        assertThat(file).hasContent("new work");
        assertThat(folder.resolve("rescue").toFile().listFiles())
                .singleElement()
                .satisfies(kept -> assertThat(kept).hasContent(OLD));
    }

    @Test
    void extendedAttributesAndSpecialModeBitsAreKept() throws IOException {
        for (int memoryLimit : new int[] {6, 1000}) {
            Path file = Files.writeString(folder.resolve("file" + memoryLimit), OLD);
            Files.setAttribute(file, "user:colour", "blue".getBytes(UTF_8));
            Files.setAttribute(file, "unix:mode", 04750);
            SafeSave.save(
                    Text.of("new"),
                    file,
                    new Storage(folder, memoryLimit, Samples.TINY, new PageCache(5, 3), Disk.REAL),
                    new Progress());
            assertThat((byte[]) Files.getAttribute(file, "user:colour"))
                    .asString()
                    .isEqualTo("blue");
            assertThat((Integer) Files.getAttribute(file, "unix:mode") & 07777).isEqualTo(04750);
        }
    }

    @Test
    void aLargeFileThatIsRewrittenIsNeverReadButOneThatGrowsIs() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), OLD);
        Text text = Samples.tinyStorage(folder).open(file, new Progress());
        Files.writeString(file, " and more", StandardOpenOption.APPEND);
        assertThat(Samples.contents(text)).isEqualTo(OLD);
        Files.writeString(file, OLD.toUpperCase(Locale.ROOT) + " and still more");
        assertThatThrownBy(() -> Samples.contents(text)).hasMessageContaining("another program has rewritten it");
    }
}
