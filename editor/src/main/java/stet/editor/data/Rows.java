package stet.editor.data;

import static stet.editor.Strings.SAID;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.editor.command.Session;
import stet.editor.editing.Rewriting;
import stet.editor.param.Arguments;
import stet.editor.settings.ToolSetting;
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.file.Storage;
import stet.text.lines.LineJoiner;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.sort.Part;
import stet.text.work.Progress;

/**
 * What a command on lines or CSV works through, once its arguments have been read.
 *
 * @param table null for plain lines
 * @param bodyStart where a table's data starts
 * @param skipsLine whether the first of some plain lines is a header
 */
record Rows(@Nullable Table table, long bodyStart, boolean skipsLine) {
    static Rows of(Session session, Arguments arguments) {
        // A script has no table view, and must not cut a record in two for lack of one.
        boolean byName = !session.dialogue().isInteractive()
                && session.settings()
                        .lists(ToolSetting.TABLE_EXTENSIONS, session.document().name());
        if (!byName && !Table.isMeant(session, arguments)) {
            return new Rows(null, 0, arguments.get(Table.HEADER));
        }
        Table table = new Table(session, arguments);
        return new Rows(table, table.bodyStart(table.hasHeader(arguments)), false);
    }

    @Nullable
    CsvFormat format() {
        return table == null ? null : table.format();
    }

    /** Writes some of the records, or all in another order. */
    interface Choice {
        void write(Text text, Range body, LineJoiner out, Progress progress);
    }

    /** A job that leaves any header as it is, and keeps apart the line ends of records that become neighbours. */
    Rewriting.Job job(Choice choice) {
        return (text, range, out, progress) -> {
            LineJoiner joiner = new LineJoiner(text, range, out);
            choice.write(text, passHeader(text, range, joiner), joiner, progress);
            joiner.finish();
        };
    }

    /** Writes any header within a range as it is, and returns the rest. */
    Range passHeader(Text text, Range range, TextCursor.Taker out) {
        TextCursor cursor = new TextCursor(text);
        long end = skipsLine ? cursor.nextLineEnd(range.from(), range.to()) : 0;
        long start =
                Math.min(range.to(), Math.max(range.from(), skipsLine ? end + cursor.lineEndLength(end) : bodyStart));
        cursor.copy(range.from(), start, out);
        return new Range(start, range.to());
    }

    /** The part of each record that counts: a field if one is named, or the selected columns, or else all of it. */
    Optional<Supplier<Part>> part(Session session, Arguments arguments) {
        Table own = table;
        if (own != null && arguments.has(Table.FIELD)) {
            int index = own.indexIn(arguments);
            Storage storage = session.setup().storage();
            return Optional.of(() -> Part.field(own.format(), index, storage));
        }
        TabStops stops = session.settings().tabStops();
        return session.view()
                .selection()
                .block()
                .filter(block -> !Rewriting.isUnselected(session))
                .map(block -> () -> Part.columns(
                        stops, block.left(), block.left() == block.right() ? Long.MAX_VALUE : block.right()));
    }

    /** Fails if a filter cuts the selection into stretches, since a command that compares lines would take each by itself. */
    static void requireUnbroken(Session session) {
        if (session.document().filter().isPresent()
                && Rewriting.LINES.of(session, Arguments.NONE).size() > 1) {
            throw SAID.failure("filter.in-the-way");
        }
    }
}
