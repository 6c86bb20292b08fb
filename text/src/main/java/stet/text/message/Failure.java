package stet.text.message;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something that could not be done. Its message is one line, fit to show to the user as it is. */
public class Failure extends RuntimeException {
    public Failure(String message) {
        super(message);
    }

    private Failure(String message, Throwable cause) {
        super(message, cause);
    }

    /** A failure whose message takes the file as {@code {0}} and the system's reason as {@code {1}}. */
    public static Failure ofFile(String key, Object file, IOException cause) {
        return new Failure(Messages.TEXT.get(key, file, reason(cause)), cause);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** This failure, with the place where it happened in front, if one is given. */
    public Failure at(String place) {
        return place.isEmpty() ? this : new Failure(place + ": " + getMessage(), this);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return Messages.TEXT.get("reason.missing");
        }
        if (cause instanceof AccessDeniedException) {
            return Messages.TEXT.get("reason.denied");
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (reason == null || reason.isEmpty()) {
            return Messages.TEXT.get("reason.unknown");
        }
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
