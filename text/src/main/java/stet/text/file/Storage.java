package stet.text.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.BackingFiles;
import stet.text.store.FileStamp;
import stet.text.store.PageCache;
import stet.text.store.Snapshots;
import stet.text.store.UserFile;
import stet.text.work.Progress;

/**
 * Where text is kept when it is too large for memory, and the files that are open for that.
 *
 * @param spillFolder where large results go; not the temporary folder, which is often memory
 * @param rescueFolder where a file's old contents are kept while it is overwritten
 * @param memoryLimit the most bytes of a file, or of one result, that are held in memory
 * @param sources the large files that some text still reads
 * @param leftovers clears the temporary files of saves that were killed
 * @param confidential once set, spill files are encrypted, since they might hold the plain text of an encrypted file
 */
public record Storage(
        Path spillFolder,
        Path rescueFolder,
        int memoryLimit,
        Shape shape,
        PageCache pages,
        Disk disk,
        Set<UserFile> sources,
        Snapshots snapshots,
        Leftovers leftovers,
        AtomicBoolean confidential) {

    public Storage(Path folder, int memoryLimit, Shape shape, PageCache pages, Disk disk) {
        this(
                folder,
                folder.resolve("rescue"),
                memoryLimit,
                shape,
                pages,
                disk,
                Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>())),
                new Snapshots(new SpillSpace(folder, disk), memoryLimit),
                new Leftovers(),
                new AtomicBoolean());
    }

    public static Storage in(Path folder) {
        return new Storage(folder, 8 << 20, Shape.USUAL, new PageCache(64 << 10, 256), Disk.REAL);
    }

    public Storage rescuingTo(Path folder) {
        return new Storage(
                spillFolder, folder, memoryLimit, shape, pages, disk, sources, snapshots, leftovers, confidential);
    }

    private record SpillSpace(Path folder, Disk disk) implements Snapshots.Space {
        @Override
        public FileChannel create() throws IOException {
            Files.createDirectories(folder);
            return NewFile.createPrivate(folder, StandardOpenOption.DELETE_ON_CLOSE)
                    .channel();
        }

        @Override
        public long usable() {
            return disk.usableSpace(folder);
        }
    }

    /** Opens a file. A large one stays on disk; a small one, a pipe or a device is read now. */
    public Text open(Path file, Progress progress) {
        return openFrom(file, 0, progress);
    }

    private Text openFrom(Path file, long from, Progress progress) {
        if (Files.isDirectory(file)) {
            throw Messages.TEXT.failure("file.is-folder", file);
        }
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.READ);
            FileStamp stamp = FileStamp.of(file).orElse(null);
            if (stamp != null && stamp.size() > memoryLimit) {
                UserFile source = new UserFile(channel, file, stamp, pages, snapshots);
                sources.add(source);
                return Text.of(source, Math.min(from, stamp.size()), stamp.size(), shape);
            }
            try (channel) {
                Text text = readUntilCancelled(from == 0 ? channel : channel.position(from), progress);
                progress.check();
                return text;
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", file, e);
        }
    }

    /**
     * The bytes of a file that has grown, from an offset up to the size in its stamp. If a text ends in that file, its
     * opening is used again, so that neither memory nor open files pile up.
     *
     * @return nothing if the file has done more than grow
     */
    public Optional<Text> openGrown(Path file, FileStamp now, long from, Text earlier, Progress progress) {
        BackingFiles end = new BackingFiles();
        earlier.addTo(end, Math.max(0, earlier.length() - 1), earlier.length());
        UserFile source = end.lastOf(file, now).orElse(null);
        if (source != null) {
            return source.grow(now.size()) ? Optional.of(Text.of(source, from, now.size(), shape)) : Optional.empty();
        }
        return Optional.of(openFrom(file, from, progress))
                .filter(rest -> from + rest.length() >= now.size())
                .map(rest -> rest.slice(0, now.size() - from));
    }

    /** Undoes a save to this file that a crash cut short. Returns what to tell the user, if there was one. */
    public Optional<String> mend(Path file) {
        try {
            return Overwrite.mend(file, this);
        } catch (IOException e) {
            throw Messages.TEXT.failure("file.damaged", file, rescueFolder);
        }
    }

    /** Reads a channel to its end. Cancelling closes it, which also ends a read that is waiting, and keeps the rest. */
    public Text readUntilCancelled(ReadableByteChannel in, Progress progress) throws IOException {
        Runnable unhook = progress.onCancel(() -> close(in));
        try (Spill spill = new Spill(this)) {
            ByteBuffer buffer = ByteBuffer.allocate(128 << 10);
            try {
                while (in.read(buffer.clear()) >= 0) {
                    spill.write(buffer.array(), 0, buffer.position());
                }
            } catch (ClosedChannelException e) {
                if (!progress.isCancelled()) {
                    throw e;
                }
            }
            return spill.finish();
        } finally {
            unhook.run();
        }
    }

    private static void close(ReadableByteChannel in) {
        try {
            in.close();
        } catch (IOException e) {
            // It counts as closed all the same.
        }
    }

    /** Contents as a text that depends on no file of the user's. */
    public Text hold(Contents contents, Progress progress) {
        try (Spill spill = new Spill(this)) {
            contents.writeTo(Channels.newChannel(spill.asStream()), progress);
            return spill.finish();
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-spill", spillFolder, e);
        }
    }

    /** Makes every text that reads a file read a copy of it instead. */
    void detachFrom(Path file, FileChannel copy) {
        FileStamp.of(file)
                .ifPresent(stamp -> Stream.of(sources.toArray(new UserFile[0]))
                        .filter(source -> source.reads(file, stamp))
                        .forEach(source -> source.moveTo(copy)));
    }
}
