package stet.commands.filesearch;

import static stet.commands.filesearch.FileSearchFeature.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.store.FileBytes;
import stet.core.store.StagedFile;
import stet.text.file.FileNames;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.store.FileStamp;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/**
 * New contents for many files, all written out before any file is replaced. Whatever can go wrong with one, such as a
 * full disk, then shows while none has changed. Closing removes what was not committed.
 */
final class FileTransaction implements AutoCloseable {
    /** A file that is saved in place holds a descriptor and its new contents while it waits, so few are kept waiting. */
    private static final int MOST_IN_PLACE = 100;

    private static final long MOST_BYTES_IN_PLACE = 32 << 20;

    /** {@code save} is null if it was staged only as a test and then dropped. It is staged again at the commit. */
    private record Staged(
            Path file,
            FileStamp stamp,
            Function<Progress, Contents> again,
            @Nullable StagedFile save) {}

    private final Storage storage;
    private final List<Staged> staged = new ArrayList<>();
    private int inPlace;
    private long bytesInPlace;

    FileTransaction(Storage storage) {
        this.storage = storage;
    }

    /**
     * Writes out a file's new contents, or fails and leaves no trace.
     *
     * @param stamp the state that the contents were made from
     * @param again makes the same contents anew
     */
    void stage(Path file, FileStamp stamp, Contents contents, Function<Progress, Contents> again, Progress progress) {
        StagedFile save = new FileBytes(storage).stage(contents, file, progress);
        if (isSavedInPlace(file)) {
            inPlace++;
            bytesInPlace += Math.min(stamp.size(), storage.memoryLimit());
            if (inPlace > MOST_IN_PLACE || bytesInPlace > MOST_BYTES_IN_PLACE) {
                save.close();
                staged.add(new Staged(file, stamp, again, null));
                return;
            }
        }
        staged.add(new Staged(file, stamp, again, save));
    }

    /** Whether a rename would lose the file's other names or its owner, or is not allowed in its folder. */
    private static boolean isSavedInPlace(Path file) {
        try {
            Path real = file.toRealPath();
            String user = System.getProperty("user.name", "");
            return !Files.isWritable(real.resolveSibling("."))
                    || (real.getFileSystem().supportedFileAttributeViews().contains("unix")
                            && ((Integer) Files.getAttribute(real, "unix:nlink") > 1
                                    || !Files.getOwner(real).getName().equals(user)));
        } catch (IOException e) {
            return true;
        }
    }

    /** The staged files that another program has written to since they were read. */
    List<SkippedFile> overtaken() {
        return staged.stream()
                .filter(FileTransaction::isOvertaken)
                .map(one -> SkippedFile.of(one.file(), "grep.changed", true))
                .toList();
    }

    private static boolean isOvertaken(Staged one) {
        return !FileStamp.of(one.file()).equals(Optional.of(one.stamp()));
    }

    /** Replaces each file, and returns those that changed. It cannot be cancelled, since that would leave the job half done. */
    List<Path> commit(Consumer<SkippedFile> failed, Progress progress) {
        List<Path> changed = new ArrayList<>();
        Progress unstoppable = new Progress();
        for (Staged one : staged) {
            showSecondHalf(progress, changed.size());
            StagedFile ready = one.save();
            try (StagedFile save = ready != null
                    ? ready
                    : new FileBytes(storage).stage(one.again().apply(unstoppable), one.file(), unstoppable)) {
                if (isOvertaken(one)) {
                    throw MESSAGES.failure("grep.changed", FileNames.written(one.file()));
                }
                save.commit();
                changed.add(one.file());
            } catch (Failure e) {
                failed.accept(SkippedFile.failed(one.file(), e));
            }
        }
        staged.clear();
        return changed;
    }

    /** Staging is the first half of the work. */
    private void showSecondHalf(Progress progress, int done) {
        try {
            progress.advance((long) staged.size() + done, 2L * staged.size());
        } catch (Cancelled e) {
            // It is too late for that.
        }
    }

    @Override
    public void close() {
        staged.forEach(one -> Optional.ofNullable(one.save()).ifPresent(StagedFile::close));
    }
}
