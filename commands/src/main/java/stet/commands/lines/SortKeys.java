package stet.commands.lines;

import static stet.commands.lines.LinesFeature.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.csv.CsvFormat;
import stet.text.csv.Fields;
import stet.text.file.Storage;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.sort.Dates;
import stet.text.sort.KeyPart;
import stet.text.sort.LongKey;
import stet.text.sort.SortOrder;
import stet.text.sort.Sorter;

/** Makes records' keys on one thread, and notes the first value that is not of its kind. */
final class SortKeys implements Sorter.Key {
    /** One key of a sort. Later ones settle ties. */
    record Key(Supplier<KeyPart> part, SortOrder order, boolean descending) {}

    /** How much of a value a warning shows, in bytes. */
    private static final int SHOWN = 40;

    private final List<Key> keys;
    private final List<KeyPart> parts;
    private final List<SortOrder.Encoder> encoders;
    private final @Nullable Fields fields;
    private final boolean emptyLast;
    private final Text text;
    private final Storage storage;
    private final SortOrder.Options options;
    private final @Nullable CsvFormat format;
    private final Map<Long, String> misfits;
    private final ByteSink value = new ByteSink(64);
    private boolean noted;

    SortKeys(
            List<Key> keys,
            SortOrder.Options options,
            @Nullable CsvFormat format,
            boolean emptyLast,
            Text text,
            Storage storage,
            Map<Long, String> misfits) {
        this.storage = storage;
        this.options = options;
        this.format = format;
        this.keys = keys;
        this.parts = keys.stream().map(key -> key.part().get()).toList();
        this.encoders = keys.stream().map(key -> key.order().encoder(options)).toList();
        this.fields = format == null ? null : new Fields(format);
        this.emptyLast = emptyLast;
        this.text = text;
        this.misfits = misfits;
    }

    @Override
    public void write(Piece record, ByteSink out) {
        for (int i = 0; i < keys.size(); i++) {
            value.clear();
            parts.get(i).copy(record, value);
            if (emptyLast || (i == 0 && fields != null)) {
                // A table's blank rows go to its end.
                out.put(
                        value.size() > 0
                                ? 0
                                : fields != null
                                                && fields.split(record.bytes(), record.start(), record.end())
                                                        .isBlank()
                                        ? 2
                                        : emptyLast ? 1 : 0);
            }
            int start = out.size();
            encode(i, record, out);
            for (int at = start; keys.get(i).descending() && at < out.size(); at++) {
                out.array()[at] ^= (byte) 0xFF;
            }
        }
    }

    @Override
    public void write(LongRecord record, TextCursor.Taker out) {
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            Text own = parts.get(i).of(record);
            if (emptyLast || (i == 0 && format != null)) {
                boolean blank =
                        own.isEmpty() && format != null && record.fields(format).isRestBlank();
                out.take(new byte[] {(byte) (blank ? 2 : own.isEmpty() && emptyLast ? 1 : 0)}, 0, 1);
            }
            try {
                if (!LongKey.write(
                        key.order(), options, record, own, storage, key.descending() ? inverting(out) : out)) {
                    note(record.start(), own.string(0, Math.min(SHOWN, own.length())));
                }
            } catch (Dates.Ambiguous e) {
                throw ambiguous(record.start(), e);
            }
        }
    }

    private TextCursor.Taker inverting(TextCursor.Taker out) {
        return (bytes, at, count) -> {
            byte[] inverted = value.reserve(count);
            for (int i = 0; i < count; i++) {
                inverted[i] = (byte) ~bytes[at + i];
            }
            out.take(inverted, 0, count);
        };
    }

    private void encode(int key, Piece record, ByteSink out) {
        try {
            if (!encoders.get(key).write(value.array(), 0, value.size(), out) && !noted) {
                note(record.origin() + record.start(), Utf8.decode(value.array(), 0, Math.min(SHOWN, value.size())));
            }
        } catch (Dates.Ambiguous e) {
            throw ambiguous(record.origin() + record.start(), e);
        }
    }

    private void note(long offset, String misfit) {
        if (!noted && !misfit.isBlank()) {
            noted = true;
            misfits.put(offset, misfit);
        }
    }

    private Failure ambiguous(long offset, Dates.Ambiguous date) {
        return MESSAGES.failure("sort.ambiguous-date", Pieces.lineAt(text, offset), String.valueOf(date.getMessage()));
    }
}
