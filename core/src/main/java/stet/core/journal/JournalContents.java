package stet.core.journal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.document.Envelope;
import stet.text.encoding.FileFormat;
import stet.text.rope.Text;
import stet.text.store.FileStamp;

/**
 * What a journal says of a document.
 *
 * @param steps each makes a text of the one before, starting from the base
 * @param last the document as the last of them left it
 * @param envelope what the journal, and so the document, is encrypted with; {@link Envelope#NONE} if it is in clear
 * @param damaged whether the journal has whole records after one that cannot be read
 */
public record JournalContents(
        String name,
        Optional<Path> path,
        Base base,
        List<List<Piece>> steps,
        Last last,
        Envelope envelope,
        boolean damaged) {
    /**
     * The text that was edited.
     *
     * @param stamp that of its file; null if it had none
     * @param format how that file is read
     * @param copy the text itself, if the journal has it
     * @param omitted whether the file is encrypted or about to be, so that the first step starts from nothing instead
     */
    public record Base(
            @Nullable FileStamp stamp, FileFormat format, TextCheck check, Optional<Text> copy, boolean omitted) {}

    /** {@code check} is null in a journal of version 1. */
    public record Last(
            FileFormat format,
            boolean hex,
            boolean unfiled,
            @Nullable TextCheck check) {}

    /** New text, or else the bytes {@code from} to {@code to} of the text before. */
    public record Piece(@Nullable Text added, long from, long to) {}

    /** The edited text, given the base. It shares with the base all that was not changed. */
    public Text replay(Text baseText) {
        Text text = baseText;
        for (List<Piece> step : steps) {
            List<Text> pieces = new ArrayList<>();
            for (Piece piece : step) {
                pieces.add(piece.added() != null ? piece.added() : text.slice(piece.from(), piece.to()));
            }
            text = Text.join(pieces);
        }
        return text;
    }
}
