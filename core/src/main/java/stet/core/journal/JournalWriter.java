package stet.core.journal;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.encoding.FixedRecords;
import stet.text.encoding.Secret;
import stet.text.rope.Contents;
import stet.text.rope.Delta;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/**
 * Writes a journal in version 2 of the format: a heading, then steps. The heading and each step end with a checksum of
 * their own bytes, so one that a crash cut short is known and left out.
 *
 * <p>The heading says what was edited. A step gives the next text as pieces of the last one and new bytes, and then
 * checks of the base and of that result. In the journal of an encrypted document each step is sealed like a file.
 */
final class JournalWriter {
    static final long SIGNATURE = 0x537465744A726E6CL;
    static final int VERSION = 2;

    private JournalWriter() {}

    private interface Body {
        void write(DataOutputStream out) throws IOException;
    }

    /** @param baseFile the name of the file that may come to hold a copy of the base; if empty, the heading holds it */
    static Contents heading(DocumentState state, String baseFile) {
        FileStamp stamp = state.origin().stamp();
        return record(out -> {
            out.writeLong(SIGNATURE);
            out.writeInt(VERSION);
            out.writeUTF(state.name());
            // A URI keeps the bytes of a name that is not valid text.
            out.writeUTF(state.path().map(path -> path.toUri().toString()).orElse(""));
            out.writeLong(stamp == null ? -1 : stamp.size());
            out.writeUTF(stamp == null ? "" : stamp.modified().toString());
            out.writeUTF(stamp == null ? "" : stamp.key());
            writeFormat(out, state.origin().format());
            out.writeBoolean(state.omitsBase());
            out.writeBoolean(state.secret() != null);
            out.writeLong(state.base().length());
            out.writeUTF(baseFile);
            writeText(out, baseFile.isEmpty() ? state.base() : Text.EMPTY);
        });
    }

    static Contents step(DocumentState state, Delta delta, TextCheck.Sum base, TextCheck.Sum result) {
        Contents plain = record(out -> {
            writeFormat(out, state.format());
            out.writeBoolean(state.hex());
            out.writeBoolean(state.unfiled());
            out.writeInt(delta.pieces().size());
            for (Delta.Piece piece : delta.pieces()) {
                out.writeLong(piece.earlierStart());
                if (piece.isNew()) {
                    writeText(out, piece.text());
                } else {
                    out.writeLong(piece.text().length());
                }
            }
            for (TextCheck.Sum sum : List.of(base, result)) {
                out.writeBoolean(sum.isWhole());
                out.writeLong(sum.value());
            }
        });
        Secret secret = state.secret();
        if (secret == null) {
            return plain;
        }
        Contents sealed = secret.seal(plain, state.name());
        return record(out -> {
            out.writeLong(Secret.sealedLength(plain.length(new Progress())));
            sealed.writeTo(Channels.newChannel(out), new Progress());
        });
    }

    private static Contents record(Body body) {
        return (channel, progress) -> {
            OutputStream buffered = new BufferedOutputStream(Channels.newOutputStream(channel), 64 << 10);
            CheckedOutputStream checked = new CheckedOutputStream(buffered, new CRC32());
            DataOutputStream out = new DataOutputStream(checked);
            body.write(out);
            out.writeLong(checked.getChecksum().getValue());
            out.flush();
        };
    }

    private static void writeText(DataOutputStream out, Text text) throws IOException {
        out.writeLong(text.length());
        text.writeTo(Channels.newChannel(out), new Progress());
    }

    private static void writeFormat(DataOutputStream out, FileFormat format) throws IOException {
        for (Encoding encoding : List.of(format.encoding(), format.origin())) {
            out.writeUTF(encoding.name());
            out.writeBoolean(encoding.swapsLineFeed());
            out.writeUTF(encoding.peculiarities());
        }
        out.writeBoolean(format.byteOrderMark());
        out.writeUTF(format.lineEnd().name());
        out.writeBoolean(format.mixed());
        FixedRecords records = Objects.requireNonNullElse(format.records(), new FixedRecords(0, -1));
        out.writeInt(records.length());
        out.writeInt(records.delimiter());
    }
}
