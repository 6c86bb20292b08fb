package stet.core.journal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.document.Envelope;
import stet.core.journal.JournalContents.Piece;
import stet.text.encoding.FileFormat;
import stet.text.encoding.Secret;
import stet.text.rope.Delta;
import stet.text.rope.Text;
import stet.text.store.FileStamp;

/**
 * Reads what {@link JournalWriter} writes, and version 1. There the heading holds the base or a check of it, and a step
 * is a list of replacements with no check of its result.
 */
final class JournalReader {
    private final RecordInput in;
    private final List<List<Piece>> steps = new ArrayList<>();
    private int version;
    private long baseLength;
    private long length;
    private @Nullable TextCheck baseCheck;
    private JournalContents.@Nullable Last last;
    private Envelope envelope = Envelope.NONE;

    JournalReader(Text journal) {
        this.in = new RecordInput(journal);
    }

    /** The name of the journal's document, read from its start alone; empty if that is damaged. */
    String documentName() {
        try {
            return readName();
        } catch (IOException e) {
            return "";
        }
    }

    /** The file that the journal is for, read from its start alone. */
    Optional<Path> documentPath() {
        try {
            readName();
            return readPath();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /**
     * What the journal holds, up to its first damaged record. Nothing if there is no sound step, or the journal is too new.
     *
     * @param baseFiles gives the copy of a base that has this name, if there is one
     * @param unlock gives the envelope that some encrypted bytes were sealed with
     */
    Optional<JournalContents> read(Function<String, Optional<Text>> baseFiles, Function<Text, Envelope> unlock) {
        try {
            String name = readName();
            Optional<Path> path = readPath();
            FileStamp stamp = readStamp();
            FileFormat format = in.readFormat(version);
            boolean omitted = version > 1 && in.readBoolean();
            boolean sealed = version > 1 && in.readBoolean();
            baseLength = in.readLong();
            length = baseLength;
            if (version == 1) {
                baseCheck = new TextCheck.Seam(baseLength, in.readLong());
            }
            String baseFile = version > 1 ? in.readUTF() : "";
            boolean inHeading = version > 1 ? baseFile.isEmpty() : in.readBoolean();
            Text held = in.readText();
            in.endRecord();
            boolean damaged = readSteps(name, sealed ? unlock : null);
            if (last == null || baseCheck == null) {
                return Optional.empty();
            }
            Optional<Text> copy =
                    inHeading ? Optional.of(held) : baseFile.isEmpty() ? Optional.empty() : baseFiles.apply(baseFile);
            JournalContents.Base base = new JournalContents.Base(stamp, format, baseCheck, copy, omitted);
            return Optional.of(new JournalContents(name, path, base, steps, last, envelope, damaged));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            return Optional.empty();
        }
    }

    private String readName() throws IOException {
        version = in.readLong() == JournalWriter.SIGNATURE ? in.readInt() : 0;
        if (version < 1 || version > JournalWriter.VERSION) {
            throw new IOException("not a journal that this version reads");
        }
        return in.readUTF();
    }

    private Optional<Path> readPath() throws IOException {
        String written = in.readUTF();
        if (written.isEmpty()) {
            return Optional.empty();
        }
        if (version > 1 && !written.startsWith("file:")) {
            throw new IOException("not a file's name");
        }
        return Optional.of(version == 1 ? Path.of(written) : Path.of(URI.create(written)));
    }

    private @Nullable FileStamp readStamp() throws IOException {
        long size = in.readLong();
        String modified = in.readUTF();
        String key = version > 1 ? in.readUTF() : "";
        return size < 0 ? null : new FileStamp(size, Instant.parse(modified), key, Instant.EPOCH);
    }

    /** Returns whether they stop at damage, and not just where a crash cut the last one short. */
    private boolean readSteps(String name, @Nullable Function<Text, Envelope> unlock) {
        try {
            while (in.hasMore()) {
                if (version == 1) {
                    readReplacements();
                } else if (unlock == null) {
                    readStep(in);
                } else {
                    Text sealed = in.readText();
                    in.endRecord();
                    if (envelope.isPlain()) {
                        envelope = unlock.apply(sealed);
                    }
                    Secret secret = envelope.secret().orElseThrow(() -> new IOException("a step is not encrypted"));
                    readStep(new RecordInput(secret.reopen(sealed, name)));
                }
            }
            return false;
        } catch (RecordInput.Damaged e) {
            return in.hasMore();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }

    private void readStep(RecordInput from) throws IOException {
        FileFormat format = from.readFormat(version);
        boolean hex = from.readBoolean();
        boolean unfiled = from.readBoolean();
        List<Piece> pieces = new ArrayList<>();
        for (int count = from.readInt(); count > 0; count--) {
            long start = from.readLong();
            pieces.add(start == Delta.NEW ? added(from.readText()) : new Piece(null, start, start + from.readLong()));
        }
        TextCheck base = new TextCheck.Sum(baseLength, from.readBoolean(), from.readLong());
        TextCheck result = new TextCheck.Sum(lengthOf(pieces), from.readBoolean(), from.readLong());
        from.endRecord();
        take(pieces, new JournalContents.Last(format, hex, unfiled, result));
        // A base that could no longer be read is still known by its earlier check.
        if (baseCheck == null || base.isWhole()) {
            baseCheck = base;
        }
    }

    private void readReplacements() throws IOException {
        FileFormat format = in.readFormat(version);
        boolean hex = in.readBoolean();
        List<Piece> pieces = new ArrayList<>();
        long done = 0;
        for (int count = in.readInt(); count > 0; count--) {
            pieces.add(new Piece(null, done, in.readLong()));
            done = in.readLong();
            pieces.add(added(in.readText()));
        }
        pieces.add(new Piece(null, done, length));
        in.endRecord();
        take(pieces, new JournalContents.Last(format, hex, false, null));
    }

    private static Piece added(Text text) {
        return new Piece(text, 0, text.length());
    }

    private static long lengthOf(List<Piece> pieces) {
        return pieces.stream().mapToLong(piece -> piece.to() - piece.from()).sum();
    }

    private void take(List<Piece> pieces, JournalContents.Last state) {
        for (Piece piece : pieces) {
            if (piece.added() == null) {
                Objects.checkFromToIndex(piece.from(), piece.to(), length);
            }
        }
        steps.add(pieces);
        length = lengthOf(pieces);
        last = state;
    }
}
