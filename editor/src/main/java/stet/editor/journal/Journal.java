package stet.editor.journal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.text.encoding.FileFormat;
import stet.text.file.Disk;
import stet.text.file.NewFile;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;

/**
 * One document's journal. The editor's thread notes what changed, which costs no disk access, and the writing thread
 * appends that as one change.
 */
final class Journal implements Document.Watcher {
    /** The document at one moment, and the edits since what was last written. */
    private record Snapshot(
            String name, Optional<Path> path, Origin origin, Text text, FileFormat format, boolean hex, Edits offsets) {
        Snapshot after(@Nullable Snapshot earlier) {
            boolean continues = earlier != null && earlier.origin == origin;
            return continues
                    ? new Snapshot(
                            name,
                            path,
                            origin,
                            text,
                            format,
                            hex,
                            requireNonNull(earlier).offsets.then(offsets))
                    : this;
        }
    }

    /** Changes in order, which are composed only on the writing thread. With many carets that takes as long as the edit. */
    private record Edits(@Nullable Edits earlier, OffsetMap last) {
        static final Edits NONE = new Edits(null, OffsetMap.NONE);

        List<OffsetMap> all() {
            List<OffsetMap> all = new ArrayList<>();
            for (Edits edits = this; edits != null; edits = edits.earlier()) {
                all.add(edits.last());
            }
            Collections.reverse(all);
            return all;
        }

        Edits then(Edits later) {
            Edits both = this;
            for (OffsetMap offsets : later.all()) {
                both = offsets == OffsetMap.NONE ? both : new Edits(both, offsets);
            }
            return both;
        }

        /** In pairs, since each composing costs as much as its two sides. */
        OffsetMap composed() {
            Deque<OffsetMap> round = new ArrayDeque<>(all());
            while (round.size() > 1) {
                Deque<OffsetMap> next = new ArrayDeque<>();
                while (!round.isEmpty()) {
                    next.add(round.size() == 1 ? round.remove() : round.remove().then(round.remove()));
                }
                round = next;
            }
            return round.remove();
        }
    }

    private final Document document;
    private final Path folder;

    // The editor's thread.
    private Origin base;
    private Edits fresh = Edits.NONE;
    private @Nullable Snapshot noted;

    // Passed between the threads, under this object's lock.
    private @Nullable Snapshot pending;
    private boolean obsolete;

    // The writing thread.
    private @Nullable NewFile file;
    private @Nullable Origin written;
    private boolean onTrial;

    Journal(Document document, Path folder, boolean onTrial) {
        this.document = document;
        this.folder = folder;
        this.onTrial = onTrial;
        this.base = document.origin();
        if (document.text() != base.text()) {
            fresh = new Edits(
                    null, Change.of(0, base.text().length(), document.text()).offsets());
        }
        document.watch(this);
    }

    @Override
    public void moved(OffsetMap offsets) {
        rebase();
        fresh = new Edits(fresh, offsets);
    }

    @Override
    public long[] offsets() {
        return new long[0];
    }

    private void rebase() {
        if (document.origin() != base) {
            base = document.origin();
            fresh = Edits.NONE;
        }
    }

    /** Notes the document as it is between commands. {@code wanted} is false once nothing of it is to be kept. */
    synchronized void note(boolean wanted) {
        rebase();
        if (!wanted || !document.isModified()) {
            // What was written is deleted, so a later journal must start from the file again.
            fresh = !document.isEdited()
                    ? Edits.NONE
                    : new Edits(
                            null,
                            noted == null
                                    ? fresh.composed()
                                    : document.text().changeFrom(base.text()).offsets());
            obsolete |= noted != null;
            noted = null;
            pending = null;
        } else if (noted == null
                || noted.text() != document.text()
                || !noted.format().savesLike(document.format())
                || noted.origin() != base) {
            noted = new Snapshot(
                    document.name(),
                    document.path(),
                    base,
                    document.text(),
                    document.format(),
                    document.isHex(),
                    fresh);
            pending = noted.after(pending);
            fresh = Edits.NONE;
        }
    }

    /** Writes and syncs what has been noted. After a failure the same is tried again next time. */
    void flush() throws IOException {
        Snapshot snapshot;
        boolean drop;
        synchronized (this) {
            snapshot = pending;
            drop = obsolete;
            pending = null;
            obsolete = false;
        }
        try {
            if (drop || (snapshot != null && snapshot.origin() != written)) {
                delete();
            }
            if (snapshot != null) {
                append(snapshot);
            }
        } catch (IOException | Failure e) {
            synchronized (this) {
                pending = obsolete ? pending : pending != null ? pending.after(snapshot) : snapshot;
            }
            throw e;
        }
    }

    private void append(Snapshot snapshot) throws IOException {
        if (file == null) {
            file = create();
        }
        FileChannel channel = file.channel();
        long end = channel.position();
        try {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 64 << 10);
            if (end == 0) {
                JournalFormat.writeHeading(out, snapshot.name(), snapshot.path(), snapshot.origin());
            }
            JournalFormat.writeChange(
                    out, snapshot.offsets().composed().toChange(snapshot.text()), snapshot.format(), snapshot.hex());
            out.flush();
            channel.force(false);
            written = snapshot.origin();
        } catch (IOException | Failure e) {
            channel.truncate(end);
            throw e;
        }
    }

    /** The file gets its real name only once it is locked, so no other Stet can take it for abandoned. */
    private NewFile create() throws IOException {
        NewFile.createPrivateFolder(folder);
        NewFile created = NewFile.createPrivate(folder);
        created.channel().lock();
        NewFile named = renamed(created, onTrial ? Journals.ON_TRIAL : Journals.SUFFIX);
        Disk.REAL.syncFolder(folder);
        return named;
    }

    private static NewFile renamed(NewFile old, String suffix) throws IOException {
        String name = String.valueOf(old.path().getFileName());
        Path path =
                old.path().resolveSibling(name.substring(name.startsWith(".") ? 1 : 0, name.lastIndexOf('.')) + suffix);
        return new NewFile(Files.move(old.path(), path, StandardCopyOption.ATOMIC_MOVE), old.channel());
    }

    /** Marks a restored document as having done no harm. */
    void passTrial() throws IOException {
        if (onTrial && file != null) {
            file = renamed(file, Journals.SUFFIX);
        }
        onTrial = false;
    }

    private void delete() throws IOException {
        if (file != null) {
            Files.deleteIfExists(file.path());
            release();
        }
    }

    /** Lets go of the file, which stays for a later Stet. */
    void release() throws IOException {
        if (file != null) {
            file.channel().close();
        }
        file = null;
        written = null;
    }

    Optional<Path> path() {
        return Optional.ofNullable(file).map(NewFile::path);
    }
}
