package stet.text.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.store.FileSource;
import stet.text.work.Progress;

/**
 * Saves by writing into the file itself, which for a moment is neither old nor new.
 *
 * <p>So first the old contents are copied to the rescue folder, and then a note there gives the new length and names the file. While the note
 * exists, the copy is what counts: a failure puts it back at once, and after a crash {@link #mend} does.
 */
final class Overwrite {
    private static final String NOTE = ".note";

    private final Text contents;
    private final Path name;
    private final Path target;
    private final Storage storage;
    private final Disk disk;
    private final NewFile copy;
    private final Path note;

    /** Whether the file may be damaged, so that the copy must stay. */
    private boolean needed;

    private long oldLength;

    private Overwrite(Text contents, Path name, Path target, Storage storage, NewFile copy) {
        this.contents = contents;
        this.name = name;
        this.target = target;
        this.storage = storage;
        this.disk = storage.disk();
        this.copy = copy;
        this.note = copy.path().resolveSibling(copy.path().getFileName() + NOTE);
    }

    static Overwrite prepare(Contents contents, Path name, Path target, Storage storage, Progress progress)
            throws IOException {
        // The new contents may come from the file itself, or turn out not to encode, so they are settled first.
        Text settled = storage.hold(contents, progress);
        NewFile.createPrivateFolder(storage.rescueFolder());
        storage.leftovers().clear(storage.rescueFolder());
        Overwrite overwrite =
                new Overwrite(settled, name, target, storage, NewFile.createPrivate(storage.rescueFolder()));
        try {
            overwrite.disk.write(
                    storage.open(target, progress), overwrite.copy.channel(), overwrite.copy.path(), progress);
            overwrite.disk.sync(overwrite.copy.channel(), overwrite.copy.path());
            overwrite.oldLength = overwrite.copy.channel().size();
            return overwrite;
        } catch (IOException | RuntimeException e) {
            overwrite.abandon();
            throw e;
        }
    }

    /** Whether a file of the rescue folder is the copy that a note counts on. */
    static boolean needs(Path copy) {
        return copy.resolveSibling(copy.getFileName() + NOTE).toFile().length() > 0;
    }

    long growth() {
        return contents.length() - oldLength;
    }

    void commit() throws IOException {
        write(contents);
    }

    /** Puts the old contents back after a commit. */
    void undo() throws IOException {
        write(old());
    }

    private Text old() {
        return Text.of(new FileSource(copy.channel(), oldLength, copy.path(), storage.pages()), storage.shape());
    }

    private void write(Text text) throws IOException {
        try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE);
                FileChannel noted = FileChannel.open(note, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            // The lock tells other Stets that this save is still going on.
            noted.lock();
            disk.write(
                    Text.of(contents.length() + " " + FileNames.written(target.toRealPath()) + "\n"),
                    noted,
                    note,
                    new Progress());
            disk.sync(noted, note);
            disk.syncFolder(storage.rescueFolder());
            storage.detachFrom(target, copy.channel());
            needed = true;
            try {
                put(text, out, target, disk);
                disk.truncate(noted, note, 0);
                disk.sync(noted, note);
            } catch (IOException | Failure e) {
                putBack(old(), out);
                throw e;
            }
            needed = false;
        }
    }

    private void putBack(Text old, FileChannel out) {
        try {
            put(old, out, target, disk);
            needed = false;
        } catch (IOException | Failure e) {
            throw Messages.TEXT.failure("file.damaged", name, copy.path());
        }
    }

    /** Any new end is written first, so that a full disk is met before an old byte is touched. */
    private static void put(Text text, FileChannel out, Path file, Disk disk) throws IOException {
        long shared = Math.min(out.size(), text.length());
        disk.write(text.slice(shared, text.length()), out.position(shared), file, new Progress());
        disk.write(text.slice(0, shared), out.position(0), file, new Progress());
        disk.truncate(out, file, text.length());
        disk.sync(out, file);
    }

    /** Removes the note and the copy, unless the file depends on them. Text that reads the copy keeps it open. */
    void abandon() throws IOException {
        if (!needed) {
            disk.delete(note);
            disk.delete(copy.path());
        }
    }

    /** Puts back the old contents of a file whose overwriting was cut short. Returns what to tell the user. */
    static Optional<String> mend(Path file, Storage storage) throws IOException {
        if (!Files.isDirectory(storage.rescueFolder()) || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (DirectoryStream<Path> notes = Files.newDirectoryStream(storage.rescueFolder())) {
            for (Path note : notes) {
                if (note.toString().endsWith(NOTE) && isAbandonedFor(note, file)) {
                    return Optional.of(restore(file, note, storage));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isAbandonedFor(Path note, Path file) {
        try (FileChannel channel = FileChannel.open(note, StandardOpenOption.WRITE)) {
            String named = Utf8.decode(Files.readAllBytes(note));
            return named.matches("(?s)\\d{1,18} .+\n")
                    && Files.isSameFile(
                            FileNames.parse(named.substring(named.indexOf(' ') + 1, named.length() - 1)), file)
                    && channel.tryLock() != null;
        } catch (IOException | InvalidPathException | OverlappingFileLockException e) {
            return false;
        }
    }

    private static String restore(Path file, Path note, Storage storage) throws IOException {
        String copyName = String.valueOf(note.getFileName()).replace(NOTE, "");
        Path copy = note.resolveSibling(copyName);
        Path aside = note.resolveSibling(file.getFileName() + copyName.replace(".tmp", ""));
        long wanted = Long.parseLong(new String(Files.readAllBytes(note), UTF_8).split(" ", 2)[0]);
        if (Files.size(file) < Math.min(wanted, Files.size(copy))
                || Files.size(file) > Math.max(wanted, Files.size(copy))) {
            // The save cannot have left this size, so someone has written the file since.
            Files.move(copy, aside);
            Files.delete(note);
            return Messages.TEXT.get("file.not-mended", file, aside);
        }
        // They may still have, so what it holds now is kept too.
        Files.copy(file, aside, StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
            put(storage.open(copy, new Progress()), out, file, storage.disk());
        }
        Files.delete(note);
        Files.delete(copy);
        return Messages.TEXT.get("file.mended", file, aside);
    }
}
