package stet.commands.table;

import static stet.commands.table.TableFeature.MESSAGES;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.file.Storage;
import stet.text.lines.LineJoiner;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.sort.KeyPart;
import stet.text.work.Progress;

/**
 * What a command on lines or CSV works through, once its arguments have been read.
 *
 * @param table null for plain lines
 * @param bodyStart where a table's data starts
 * @param skipsLine whether the first of some plain lines is a header
 */
public record RecordRange(@Nullable CsvTable table, long bodyStart, boolean skipsLine) {
    public static RecordRange of(Session session, Arguments arguments) {
        // A script has no table view, and must not cut a record in two for lack of one.
        boolean byName = !session.dialogue().isInteractive()
                && session.settings()
                        .lists(TableSetting.TABLE_EXTENSIONS, session.document().name());
        if (!byName && !CsvTable.isMeant(session, arguments)) {
            return new RecordRange(null, 0, arguments.get(CsvTable.HEADER));
        }
        CsvTable table = new CsvTable(session, arguments);
        return new RecordRange(table, table.bodyStart(table.hasHeader(arguments)), false);
    }

    @Nullable
    public CsvFormat format() {
        return table == null ? null : table.format();
    }

    /** Writes some of the records, or all in another order. */
    public interface Choice {
        void write(Text text, Range body, LineJoiner out, Progress progress);
    }

    /** A job that leaves any header as it is, and keeps apart the line ends of records that become neighbours. */
    public StreamEdits.Job job(Choice choice) {
        return (text, range, out, progress) -> {
            LineJoiner joiner = new LineJoiner(text, range, out);
            choice.write(text, passHeader(text, range, joiner), joiner, progress);
            joiner.finish();
        };
    }

    /** Writes any header within a range as it is, and returns the rest. */
    public Range passHeader(Text text, Range range, TextCursor.Taker out) {
        TextCursor cursor = new TextCursor(text);
        long end = skipsLine ? cursor.nextLineEnd(range.from(), range.to()) : 0;
        long start =
                Math.min(range.to(), Math.max(range.from(), skipsLine ? end + cursor.lineEndLength(end) : bodyStart));
        cursor.copy(range.from(), start, out);
        return new Range(start, range.to());
    }

    /** The part of each record that counts: a field if one is named, or the selected columns, or else all of it. */
    public Optional<Supplier<KeyPart>> part(Session session, Arguments arguments) {
        CsvTable own = table;
        if (own != null && arguments.has(CsvTable.FIELD)) {
            int index = own.indexIn(arguments);
            Storage storage = session.setup().storage();
            return Optional.of(() -> KeyPart.field(own.format(), index, storage));
        }
        TabStops stops = session.settings().tabStops();
        return session.view()
                .selection()
                .block()
                .filter(block -> !StreamEdits.isUnselected(session))
                .map(block -> () -> KeyPart.columns(
                        stops, block.left(), block.left() == block.right() ? Long.MAX_VALUE : block.right()));
    }

    /** Fails if a filter cuts the selection into stretches, since a command that compares lines would take each by itself. */
    public static void requireUnbroken(Session session) {
        if (session.view().filter().isPresent()
                && StreamEdits.LINES.of(session, Arguments.NONE).size() > 1) {
            throw MESSAGES.failure("filter.in-the-way");
        }
    }
}
