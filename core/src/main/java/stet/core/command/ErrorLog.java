package stet.core.command;

import static java.util.Objects.requireNonNull;
import static stet.core.Strings.MESSAGES;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;

/** Turns whatever a command threw into one line, and keeps the details of what nobody expected. */
public final class ErrorLog {
    private static final int LARGEST = 1 << 20;
    private static final int MOST_CAUSES = 10;

    private final Path file;

    private final BooleanSupplier confidential;

    public ErrorLog(Path file) {
        this(file, () -> false);
    }

    /** While {@code confidential} holds, the log leaves out the messages of exceptions, which may quote a document. */
    public ErrorLog(Path file, BooleanSupplier confidential) {
        this.file = file;
        this.confidential = confidential;
    }

    public String explain(Throwable fault) {
        if (fault instanceof Failure failure) {
            return failure.getMessage();
        }
        if (fault instanceof OutOfMemoryError) {
            return MESSAGES.get("out-of-memory");
        }
        StringWriter trace = new StringWriter();
        if (confidential.getAsBoolean()) {
            printPlaces(fault, new PrintWriter(trace));
        } else {
            fault.printStackTrace(new PrintWriter(trace));
        }
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            boolean full = Files.exists(file) && Files.size(file) > LARGEST;
            OpenOption mode = full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND;
            Files.write(file, Utf8.encode(Instant.now() + " " + trace), StandardOpenOption.CREATE, mode);
            return MESSAGES.get("unexpected", file);
        } catch (IOException e) {
            return MESSAGES.get("unexpected-unlogged", fault);
        }
    }

    private static void printPlaces(Throwable fault, PrintWriter out) {
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .forEach(cause -> {
                    out.println(cause.getClass().getName());
                    Stream.of(cause.getStackTrace()).forEach(place -> out.println("\tat " + place));
                });
    }
}
