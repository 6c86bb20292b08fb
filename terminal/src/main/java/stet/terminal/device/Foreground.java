package stet.terminal.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether this process has the terminal, or has been put behind the shell. */
final class Foreground {
    private Foreground() {}

    /** True unless it is known not to. Only Linux says. */
    static boolean isOurs() {
        try {
            String status = new String(Files.readAllBytes(Path.of("/proc/self/stat")), ISO_8859_1);
            // After the name come state, parent, group, session, terminal, and the terminal's foreground group.
            String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
            return fields[5].startsWith("-") || fields[5].equals("0") || fields[5].equals(fields[2]);
        } catch (IOException e) {
            return true;
        }
    }
}
