package stet.text.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.work.Progress;

class SpillCipherTest {
    @TempDir
    Path folder;

    private Storage confidential() {
        Storage storage = new Storage(folder, 100, Shape.USUAL, new PageCache(50, 4), Disk.REAL);
        storage.confidential().set(true);
        return storage;
    }

    @Test
    void anyRangeReadsAsItWasWritten() {
        Random random = new Random(1);
        byte[] bytes = new byte[900_001];
        random.nextBytes(bytes);
        try (Spill spill = new Spill(confidential())) {
            int at = 0;
            while (at < bytes.length) {
                int count = Math.min(bytes.length - at, random.nextInt(random.nextBoolean() ? 99 : 400_000));
                spill.write(bytes, at, count);
                at += count;
            }
            Text text = spill.finish();
            for (int round = 0; round < 300; round++) {
                int from = random.nextInt(bytes.length);
                int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 40 : 20_000));
                assertThat(text.bytes(from, to)).isEqualTo(Arrays.copyOfRange(bytes, from, to));
            }
            assertThat(Storage.in(folder).hold(text, new Progress()).bytes(0, bytes.length))
                    .isEqualTo(bytes);
        }
    }

    /** A spill file has no name, so it is read through Linux's list of a process's open files. */
    @Test
    void theFilesHoldNoPlainTextAndShareNoKey() throws IOException {
        Path open = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(open));
        Text plain = Text.of("top secret ".repeat(100));
        List<Text> held = List.of(
                confidential().hold(plain, new Progress()), confidential().hold(plain, new Progress()));
        List<String> files = new ArrayList<>();
        try (Stream<Path> links = Files.list(open)) {
            for (Path link : links.toList()) {
                if (Files.isRegularFile(link) && Files.readSymbolicLink(link).startsWith(folder.toRealPath())) {
                    files.add(Files.readString(link, ISO_8859_1));
                }
            }
        }
        assertThat(files)
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(bytes -> bytes.length() == plain.length() && !bytes.contains("secret"));
        assertThat(held).allMatch(text -> text.isLike(plain, new Progress()));
    }
}
