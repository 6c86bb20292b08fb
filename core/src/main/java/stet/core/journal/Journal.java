package stet.core.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import stet.text.file.NewFile;
import stet.text.file.Storage;
import stet.text.rope.Contents;
import stet.text.rope.Delta;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * One document's journal. The editor's thread notes the document's state, which costs no disk access. The writing thread
 * appends the {@link Delta} from the state that it wrote last, so nothing depends on which commands ran in between.
 *
 * <p>A new heading needs a new file, {@code ID.GENERATION.journal}. That gets its name once it is locked and synced, and
 * only then is the old one deleted.
 */
final class Journal {
    private final String id =
            "stet-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    private final Path folder;
    private final Storage storage;

    /** What the editor's thread last noted; null if nothing is to be kept. */
    private volatile @Nullable DocumentState noted;

    private volatile @Nullable BaseCopy baseCopy;

    // The writing thread.
    private @Nullable NewFile file;
    private @Nullable DocumentState written;
    private int generation;
    private boolean onTrial;
    private boolean fullyChecked;

    /** The size at which it is next worth asking whether a fresh file would be much smaller. */
    private long compactAt;

    Journal(Path folder, Storage storage, boolean onTrial) {
        this.folder = folder;
        this.storage = storage;
        this.onTrial = onTrial;
    }

    /** Notes the document as it is between commands, or with null that nothing of it is to be kept. */
    void note(@Nullable DocumentState state) {
        DocumentState before = noted;
        if (state == null || before == null || !state.isSameAs(before)) {
            noted = state;
        }
    }

    Optional<BaseCopy> baseCopy() {
        return Optional.ofNullable(baseCopy);
    }

    /** Writes and syncs what has been noted. After a failure the same is tried again next time. */
    void flush() throws IOException {
        DocumentState state = noted;
        if (state == null || (written != null && written.secret() == null && state.secret() != null)) {
            // Clear text goes at once, even if the encrypted journal cannot be written.
            delete();
        }
        if (state == null) {
            return;
        }
        if (file == null || written == null || !state.continues(written) || isBloated(file, state)) {
            restart(state);
        } else if (!state.isSameAs(written) || (!fullyChecked && completesChecks(state))) {
            FileChannel channel = file.channel();
            long end = channel.position();
            try {
                append(file, state, written.text());
            } catch (IOException | RuntimeException | Error e) {
                channel.truncate(end);
                throw e;
            }
            written = state;
        }
    }

    /** Undoing and redoing a large edit writes it again each time. */
    private boolean isBloated(NewFile current, DocumentState state) throws IOException {
        long size = current.channel().size();
        if (size < compactAt) {
            return false;
        }
        compactAt = 2 * size;
        long fresh = Delta.between(state.base(), state.text()).pieces().stream()
                .filter(Delta.Piece::isNew)
                .mapToLong(piece -> piece.text().length())
                .sum();
        return fresh < size / 4;
    }

    private void restart(DocumentState state) throws IOException {
        NewFile.createPrivateFolder(folder);
        storage.leftovers().clear(folder);
        generation++;
        BaseCopy oldCopy = baseCopy;
        BaseCopy copy = oldCopy != null && oldCopy.serves(state) ? oldCopy : newBaseCopy(state);
        NewFile created = NewFile.createPrivate(folder);
        Path named = nameOf(onTrial ? Journals.ON_TRIAL : Journals.SUFFIX);
        try {
            created.channel().lock();
            write(created, JournalWriter.heading(state, copy == null ? "" : copy.name()));
            append(created, state, state.base());
            storage.disk().rename(created.path(), named);
        } catch (IOException | RuntimeException | Error e) {
            created.channel().close();
            Files.deleteIfExists(created.path());
            throw e;
        }
        NewFile old = file;
        file = new NewFile(named, created.channel());
        written = state;
        baseCopy = copy;
        compactAt = 2 * Math.max(storage.memoryLimit(), created.channel().size());
        storage.disk().syncFolder(folder);
        delete(old, copy == oldCopy ? null : oldCopy);
    }

    /** Null if the heading can hold the base: it is small, or it has no file that could give it meanwhile. */
    private @Nullable BaseCopy newBaseCopy(DocumentState state) {
        return state.origin().stamp() == null || state.base().length() <= storage.memoryLimit() / 8
                ? null
                : new BaseCopy(nameOf(BaseCopy.SUFFIX), state, storage);
    }

    private Path nameOf(String suffix) {
        return folder.resolve(id + "." + generation + suffix);
    }

    private void append(NewFile target, DocumentState state, Text before) throws IOException {
        TextCheck.Sum base = check(state.base());
        TextCheck.Sum result = check(state.text());
        write(target, JournalWriter.step(state, Delta.between(before, state.text()), base, result));
        storage.disk().sync(target.channel(), target.path());
        fullyChecked = isFinal(base) && isFinal(result);
    }

    private void write(NewFile target, Contents contents) throws IOException {
        storage.disk().write(contents, target.channel(), target.path(), new Progress());
    }

    /** A large text is summed over many rounds, so that no round keeps edits waiting. */
    private TextCheck.Sum check(Text text) {
        return TextCheck.of(text, isSummed(text.length()) ? Journals.cheapSize(storage) : 0);
    }

    private boolean isSummed(long length) {
        return length
                <= Math.max(Journals.cheapSize(storage), storage.snapshots().limit());
    }

    private boolean isFinal(TextCheck.Sum sum) {
        return sum.isWhole() || sum.value() == Text.UNKNOWN || !isSummed(sum.length());
    }

    private boolean completesChecks(DocumentState state) {
        return isFinal(check(state.base())) && isFinal(check(state.text()));
    }

    /** Marks a restored document as having done no harm. */
    void passTrial() throws IOException {
        if (onTrial && file != null) {
            String name = String.valueOf(file.path().getFileName());
            Path named = folder.resolve(name.replace(Journals.ON_TRIAL, Journals.SUFFIX));
            storage.disk().rename(file.path(), named);
            file = new NewFile(named, file.channel());
        }
        onTrial = false;
    }

    private void delete() throws IOException {
        delete(file, baseCopy);
        file = null;
        written = null;
        baseCopy = null;
    }

    private static void delete(@Nullable NewFile journal, @Nullable BaseCopy copy) throws IOException {
        if (journal != null) {
            Files.deleteIfExists(journal.path());
            journal.channel().close();
        }
        if (copy != null) {
            copy.delete();
        }
    }

    /** Lets go of the file, which stays for a later Stet. */
    void release() throws IOException {
        if (file != null) {
            file.channel().close();
        }
        file = null;
        written = null;
        baseCopy = null;
    }

    Optional<Path> path() {
        return Optional.ofNullable(file).map(NewFile::path);
    }
}
