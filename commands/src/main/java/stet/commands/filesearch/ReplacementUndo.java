package stet.commands.filesearch;

import static java.util.Objects.requireNonNull;
import static stet.commands.filesearch.FileSearchFeature.MESSAGES;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.store.FileBytes;
import stet.text.file.FileNames;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/**
 * What undoes the last Replace in Files. The old bytes of all its files lie end to end in one text, so that however many
 * there are they take one spill file and one descriptor.
 */
final class ReplacementUndo {
    static final String COMMAND = "undo-replacements";

    /** Where a file's old bytes lie, and the digest of those that replaced them. */
    private record Entry(long from, long to, String digest) {}

    /** Gathers the files as they are staged. */
    static final class Builder {
        private final Map<Path, Entry> entries = new LinkedHashMap<>();
        private Text old = Text.EMPTY;
        private long length;

        void add(Path file, FileStamp read, String digest) {
            entries.put(file, new Entry(length, length + read.size(), digest));
            length += read.size();
        }

        /** Must come before any file is replaced. If it fails, none may be. */
        void copyOldContents(Storage storage, Progress progress) {
            old = storage.hold(
                    (out, own) -> {
                        for (Map.Entry<Path, Entry> one : entries.entrySet()) {
                            long size = one.getValue().to() - one.getValue().from();
                            bytesOf(one.getKey(), size, storage, own).writeTo(out, own);
                        }
                    },
                    progress);
        }

        private static Text bytesOf(Path file, long size, Storage storage, Progress progress) {
            Optional<Text> bytes = FileStamp.of(file).map(stamp -> new FileBytes(storage).open(file, progress));
            // One of another size has changed meanwhile and will not be replaced, so only its place is filled.
            return bytes.filter(text -> text.length() == size).orElseGet(() -> Text.blank(size));
        }

        ReplacementUndo build(List<Path> changed, Path root) {
            Map<Path, Entry> kept = new LinkedHashMap<>();
            changed.forEach(file -> kept.put(file, requireNonNull(entries.get(file))));
            return new ReplacementUndo(old, kept, root);
        }
    }

    /** The session's own part. */
    private static final class Last {
        @Nullable
        ReplacementUndo undo;
    }

    private final Text old;
    private final Map<Path, Entry> entries;
    private final Path root;

    private ReplacementUndo(Text old, Map<Path, Entry> entries, Path root) {
        this.old = old;
        this.entries = entries;
        this.root = root;
    }

    private static Last last(Session session) {
        return session.part(Last.class, unused -> new Last());
    }

    static void keep(Session session, ReplacementUndo undo) {
        last(session).undo = undo;
    }

    static boolean isAvailable(Session session) {
        return last(session).undo != null;
    }

    /** Puts the files back. One that is left alone stays on record, for another try once it is as the replacement left it. */
    static void run(Session session) {
        ReplacementUndo undo = last(session).undo;
        if (undo == null) {
            throw MESSAGES.failure("grep.nothing-to-undo");
        }
        OpenCopies open = new OpenCopies(session, undo.entries.keySet());
        List<SkippedFile> skips = new ArrayList<>(open.unsaved());
        Map<Path, Entry> free = new LinkedHashMap<>(undo.entries);
        skips.forEach(skip -> free.remove(skip.file()));
        Storage storage = session.setup().storage();
        List<Path> restored = session.dialogue()
                .write(MESSAGES.get("grep.undoing"), progress -> undo.restore(free, storage, skips, progress));
        restored.forEach(undo.entries::remove);
        last(session).undo = undo.entries.isEmpty() ? null : undo;
        skips.addAll(open.reload(restored));
        Map<Path, String> notes = new LinkedHashMap<>();
        restored.forEach(file -> notes.put(file, MESSAGES.get("grep.put-back")));
        ResultsPanel.tell(
                session,
                MESSAGES.get("grep.undone", MESSAGES.count("files", restored.size())),
                "",
                undo.root,
                notes,
                skips);
    }

    private List<Path> restore(Map<Path, Entry> wanted, Storage storage, List<SkippedFile> skips, Progress progress) {
        try (FileTransaction transaction = new FileTransaction(storage)) {
            long done = 0;
            for (Map.Entry<Path, Entry> one : wanted.entrySet()) {
                progress.advance(done++, 2L * wanted.size());
                Path file = one.getKey();
                Entry entry = one.getValue();
                try {
                    FileStamp stamp = FileStamp.of(file).orElse(null);
                    if (stamp == null
                            || !digest(new FileBytes(storage).open(file, progress), file, progress)
                                    .equals(entry.digest())) {
                        throw MESSAGES.failure("grep.changed-again", FileNames.written(file));
                    }
                    Text bytes = old.slice(entry.from(), entry.to());
                    transaction.stage(file, stamp, bytes, own -> old.slice(entry.from(), entry.to()), progress);
                } catch (Failure e) {
                    skips.add(SkippedFile.failed(file, e));
                }
            }
            progress.check();
            return transaction.commit(skips::add, progress);
        }
    }

    /** Tells a later change by the bytes, since a file's time neither proves one nor rules it out. */
    static String digest(Contents contents, Path file, Progress progress) {
        try {
            MessageDigest sum = MessageDigest.getInstance("SHA-256");
            contents.writeTo(
                    Channels.newChannel(new DigestOutputStream(OutputStream.nullOutputStream(), sum)), progress);
            return HexFormat.of().formatHex(sum.digest());
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", FileNames.written(file), e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
