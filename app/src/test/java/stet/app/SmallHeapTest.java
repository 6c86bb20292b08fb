package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.bytes.Utf8;

/** Runs Stet in a small heap. What cannot be done in flat memory is refused by its line. */
class SmallHeapTest {
    @TempDir
    Path folder;

    /** What a command prints for a file of {@code start} and then 60 MB of {@code repeated}. */
    private String printed(String start, String repeated, String command) throws IOException, InterruptedException {
        Path file = folder.resolve("input.txt");
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(Utf8.encode(start));
            byte[] block = Utf8.encode(repeated.repeat(1_000_000 / repeated.length()));
            for (int i = 0; i < 60; i++) {
                out.write(block);
            }
        }
        return run(file, command, 56, 1);
    }

    private String run(Path file, String command, int heapMegabytes, int status)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heapMegabytes + "m",
                        "-Xmn4m",
                        "-XX:+UseSerialGC",
                        "-XX:ActiveProcessorCount=2",
                        "-Duser.home=" + folder,
                        "-Duser.language=en",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--batch",
                        "-n",
                        "-e",
                        command,
                        file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("XDG_.*|STET_.*"));
        builder.environment().put("HOME", folder.toString());
        Process process = builder.start();
        try {
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(printed).isEqualTo(status);
            return printed;
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aQuoteThatIsNeverClosed() throws Exception {
        assertThat(printed("id,n\n1,2\n\"3,4\n", "5,6\n", "total field=n"))
                .contains("line 3 has a quote that is never closed");
    }

    @Test
    void aNumberThatCannotBeHeld() throws Exception {
        assertThat(printed("id,n\n1,", "1234567890", "total field=n")).contains("Line 2 has a value of more than");
    }

    @Test
    void aMatchThatIsTooWide() throws Exception {
        assertThat(printed("\n\n", "abc ", "replace-all regex find=.+ with=x"))
                .contains("At line 3, the pattern would have to look at more than");
    }

    @Test
    void aRepeatThatKeepsTooManyWaysBack() throws Exception {
        assertThat(printed("one\n", "abc ", "keep-lines regex find=a.*[yz]"))
                .contains("At line 2, the pattern repeats too often");
    }

    @Test
    void thePagesOfAPdfAreNotHeld() throws Exception {
        run(Files.writeString(folder.resolve("pages.txt"), "a\n\f\n".repeat(16_000)), "export-pdf to=pages.pdf", 92, 0);
        assertThat(Files.readString(folder.resolve("pages.pdf"), StandardCharsets.ISO_8859_1)
                        .contains("/Count 16000"))
                .isTrue();
    }
}
