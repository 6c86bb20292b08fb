package stet.editor.journal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import stet.editor.document.Origin;
import stet.text.encoding.FileFormat;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;
import stet.text.store.Stamp;

/**
 * What a journal says of a document.
 *
 * @param text the edited text; where the base was not copied, only the parts that {@code offsets} names are real
 * @param offsets all the edits, as one
 */
public record Journalled(
        String name, Optional<Path> path, Base base, Text text, OffsetMap offsets, FileFormat format, boolean hex) {
    /**
     * The text that was edited.
     *
     * @param fileSize -1 if it had no file
     * @param copy the text itself, if it was small or in no file
     */
    public record Base(
            long fileSize, String fileTime, FileFormat format, long length, long seamSum, Optional<Text> copy) {}

    public Change change() {
        return offsets.toChange(text);
    }

    /** Whether the edits can be made again to a document: it is the same as then, or has only been appended to. */
    public boolean fits(Origin now) {
        if (now.text().length() < base.length()) {
            return false;
        }
        if (base.copy().isPresent()) {
            Text copy = base.copy().get();
            return now.text().length() == copy.length()
                    && Arrays.equals(now.text().bytes(0, copy.length()), copy.bytes(0, copy.length()));
        }
        Stamp stamp = now.stamp();
        boolean untouched = stamp != null
                && stamp.size() == base.fileSize()
                && stamp.modified().toString().equals(base.fileTime());
        boolean grown = stamp != null && stamp.size() > base.fileSize();
        boolean summed = base.length() <= JournalFormat.LARGEST_SUMMED;
        return (grown || ((untouched || summed) && now.text().length() == base.length()))
                && JournalFormat.seamSum(now.text(), base.length()) == base.seamSum();
    }
}
