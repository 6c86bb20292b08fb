package stet.core.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import stet.core.document.Envelope;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.store.FileSource;
import stet.text.work.Progress;

/** A journal whose Stet is gone. It is locked against others until it is closed. */
public final class AbandonedJournal implements AutoCloseable {
    private final FileChannel channel;
    private final Storage storage;
    private final Text contents;
    private Path file;

    private AbandonedJournal(Path file, FileChannel channel, Storage storage) throws IOException {
        this.file = file;
        this.channel = channel;
        this.storage = storage;
        this.contents = textOf(channel, file);
    }

    /**
     * Takes hold of the journals in a folder that no running Stet has, and clears what none of them needs.
     *
     * @param own this Stet's. Closing any channel to a file drops the process's lock on it, so they are not even opened.
     */
    static List<AbandonedJournal> in(Path folder, Set<Path> own, Storage storage) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            entries.forEach(files::add);
        } catch (IOException e) {
            // There is no folder until something has been journalled.
        }
        storage.leftovers().clear(folder);
        files.sort(Comparator.comparingLong(AbandonedJournal::generationOf).reversed());
        List<AbandonedJournal> found = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Path file : files) {
            if (file.toString().endsWith(Journals.SUFFIX) || file.toString().endsWith(Journals.ON_TRIAL)) {
                boolean superseded = !ids.add(idOf(file));
                Optional<AbandonedJournal> journal = own.contains(file) ? Optional.empty() : claim(file, storage);
                journal.ifPresent(superseded ? AbandonedJournal::discard : found::add);
            }
        }
        for (Path file : files) {
            if (file.toString().endsWith(BaseCopy.SUFFIX) && !ids.contains(idOf(file))) {
                file.toFile().delete();
            }
        }
        return found;
    }

    private static String idOf(Path file) {
        return String.valueOf(file.getFileName()).split("\\.", -1)[0];
    }

    private static long generationOf(Path file) {
        String[] parts = String.valueOf(file.getFileName()).split("\\.", -1);
        return parts.length == 3 && parts[1].matches("\\d{1,18}") ? Long.parseLong(parts[1]) : 0;
    }

    private static Optional<AbandonedJournal> claim(Path file, Storage storage) {
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE);
            // Another Stet may have restored and deleted it between the opening and the locking.
            if (channel.tryLock() != null && Files.exists(file)) {
                return Optional.of(new AbandonedJournal(file, channel, storage));
            }
            channel.close();
        } catch (IOException | OverlappingFileLockException e) {
            // It is someone else's.
        }
        return Optional.empty();
    }

    private Text textOf(FileChannel source, Path name) throws IOException {
        return Text.of(new FileSource(source, source.size(), name, storage.pages()), storage.shape());
    }

    public Path file() {
        return file;
    }

    /** Whether Stet died while, or just after, restoring it. */
    public boolean isSuspect() {
        return file.toString().endsWith(Journals.ON_TRIAL);
    }

    /** Marks it as suspect, or as no longer so. */
    public void setSuspect(boolean suspect) {
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, name.lastIndexOf('.'));
        try {
            Path marked = file.resolveSibling(stem + (suspect ? Journals.ON_TRIAL : Journals.SUFFIX));
            file = Files.move(file, marked, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", file, e);
        }
    }

    public String documentName() {
        return new JournalReader(contents).documentName();
    }

    public Optional<Path> documentPath() {
        return new JournalReader(contents).documentPath();
    }

    public boolean isEmpty() {
        return contents.isEmpty();
    }

    /** A copy of its bytes, which stays readable once it has been closed. */
    public Text copy(Progress progress) {
        return storage.hold(contents, progress);
    }

    /** Reads its {@link #copy}. {@code unlock} gives the envelope that some encrypted bytes were sealed with. */
    public Optional<JournalContents> read(Text copy, Function<Text, Envelope> unlock) {
        return new JournalReader(copy).read(this::baseCopy, unlock);
    }

    private Optional<Text> baseCopy(String name) {
        if (!name.matches("[\\w.-]+") || !name.endsWith(BaseCopy.SUFFIX)) {
            return Optional.empty();
        }
        Path copy = file.resolveSibling(name);
        try {
            return Optional.of(textOf(FileChannel.open(copy, StandardOpenOption.READ), copy));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Deletes it, with any copy of its base. */
    public void delete() {
        try {
            Files.deleteIfExists(file);
            String prefix = idOf(file) + ".";
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(file.resolveSibling(""), other -> {
                String name = String.valueOf(other.getFileName());
                return name.startsWith(prefix) && name.endsWith(BaseCopy.SUFFIX);
            })) {
                for (Path copy : copies) {
                    Files.deleteIfExists(copy);
                }
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-write", file, e);
        }
    }

    /** Deletes one whose next generation was complete when its Stet died. */
    private void discard() {
        file.toFile().delete();
        close();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // Nothing was written to it.
        }
    }
}
