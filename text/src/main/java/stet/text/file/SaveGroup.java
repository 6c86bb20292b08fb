package stet.text.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * Commits prepared saves so that all the files change or none does.
 *
 * <p>Writing in place comes first: it can fill the disk, and it can be taken back. Uploads and renames follow. They
 * cannot be taken back, so when one of them fails the message names every file that has changed.
 */
public final class SaveGroup implements AutoCloseable {
    private record Step(String name, Runnable action) {}

    private final List<SafeSave> saves = new ArrayList<>();
    private final List<Step> uploads = new ArrayList<>();

    public void add(SafeSave prepared) {
        saves.add(prepared);
    }

    /** Adds a change to a file that could not be staged. */
    public void addUpload(String name, Runnable upload) {
        uploads.add(new Step(name, upload));
    }

    public void commit() {
        List<SafeSave> inPlace = new ArrayList<>();
        List<Step> rest = new ArrayList<>(uploads);
        for (SafeSave save : saves) {
            if (save.isInPlace()) {
                inPlace.add(save);
            } else {
                rest.add(new Step(save.file().toString(), save::commit));
            }
        }
        // Putting a file back needs no new space if it has grown, so those go first.
        inPlace.sort(Comparator.comparingLong(SafeSave::growth).reversed());
        List<SafeSave> overwritten = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        try {
            for (SafeSave save : inPlace) {
                save.commit();
                overwritten.add(0, save);
            }
            for (Step step : rest) {
                step.action().run();
                changed.add(step.name());
            }
        } catch (Failure e) {
            changed.addAll(putBack(overwritten));
            throw changed.isEmpty()
                    ? e
                    : Messages.TEXT.failure("file.some-saved", e.getMessage(), String.join(", ", changed));
        }
    }

    /** Returns the names of those that could not be put back. */
    private static List<String> putBack(List<SafeSave> overwritten) {
        return overwritten.stream()
                .filter(save -> !save.putBack())
                .map(SafeSave::file)
                .map(Path::toString)
                .collect(Collectors.toList());
    }

    /** Removes what was prepared and not committed. */
    @Override
    public void close() {
        saves.forEach(SafeSave::close);
    }
}
