package stet.editor.command;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;

/** Turns whatever a command threw into one line, and keeps the details of what nobody expected. */
public final class ErrorLog {
    private static final int LARGEST = 1 << 20;

    private final Path file;

    public ErrorLog(Path file) {
        this.file = file;
    }

    public String explain(Throwable fault) {
        if (fault instanceof Failure failure) {
            return failure.getMessage();
        }
        if (fault instanceof OutOfMemoryError) {
            return SAID.get("out-of-memory");
        }
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            boolean full = Files.exists(file) && Files.size(file) > LARGEST;
            OpenOption mode = full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND;
            Files.write(file, Utf8.encode(Instant.now() + " " + trace), StandardOpenOption.CREATE, mode);
            return SAID.get("unexpected", file);
        } catch (IOException e) {
            return SAID.get("unexpected-unlogged", fault);
        }
    }
}
