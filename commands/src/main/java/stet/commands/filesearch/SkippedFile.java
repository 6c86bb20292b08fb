package stet.commands.filesearch;

import static stet.commands.filesearch.FileSearchFeature.MESSAGES;

import java.nio.file.Path;
import stet.text.file.FileNames;
import stet.text.message.Failure;

/**
 * A file or folder that a search or a replacement left out.
 *
 * @param reason a sentence that names it
 * @param fault whether it should have been taken and could not be, as against being left out on purpose
 */
record SkippedFile(Path file, String reason, boolean fault) {
    static SkippedFile failed(Path file, Failure failure) {
        String name = FileNames.written(file);
        String reason = failure.getMessage().replace(file.toString(), name);
        return new SkippedFile(
                file, reason.contains(name) ? reason : failure.at(name).getMessage(), true);
    }

    /** {@code key} is that of a message which takes the file's name. */
    static SkippedFile of(Path file, String key, boolean fault) {
        return new SkippedFile(file, MESSAGES.get(key, FileNames.written(file)), fault);
    }
}
