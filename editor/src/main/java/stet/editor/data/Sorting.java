package stet.editor.data;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Rewriting;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.searching.QueryParams;
import stet.editor.settings.ToolSetting;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Lanes;
import stet.text.bytes.Utf8;
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.csv.Fields;
import stet.text.lines.LineOutput;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.sort.Collation;
import stet.text.sort.Dates;
import stet.text.sort.Order;
import stet.text.sort.Part;
import stet.text.sort.Sorter;

/** Commands that put lines, or the records of a table, in another order. */
public final class Sorting {
    private static final Param<Order> ORDER = Param.choice("order", Order.TEXT);
    private static final Param<Boolean> DESCENDING = Param.flag("descending", false);
    private static final Param<Boolean> UNIQUE = Param.flag("unique", false);
    private static final Param<Boolean> EMPTY_LAST = Param.flag("empty-last", false);
    private static final Param<String> THEN = Param.text("then").optional();
    private static final Param<Long> COLUMN =
            Param.number("column", 1, Integer.MAX_VALUE).optional();
    private static final Param<String> LOCALE = Param.text("locale").optional();
    private static final Param<Dates.Layout> DATES = Param.choice("dates", Dates.Layout.AUTO);
    private static final Param<String> SOUGHT = Param.text("find").optional();
    private static final Param<Long> SEED =
            Param.number("seed", 0, Long.MAX_VALUE).optional();

    private record Key(Supplier<Part> part, Order order, boolean descending) {}

    public static final List<Command> ALL = List.of(
            Rewriting.command(
                    sorting("sort-lines")
                            .with(EMPTY_LAST, COLUMN, LOCALE, SOUGHT, Table.DECIMAL)
                            .with(Table.FORMAT),
                    Rewriting.LINES,
                    Sorting::plan),
            Rewriting.command(
                    sorting("sort-by")
                            .asksWhenBare()
                            .suggesting(
                                    session -> ordered(session, Arguments.NONE).and(Table.suggested(session))),
                    Rewriting.LINES,
                    Sorting::plan),
            Rewriting.command(
                    Command.named("reverse-lines").with(Table.HEADER),
                    Rewriting.LINES,
                    (session, arguments, afterwards) -> byPlace(session, arguments, offset -> -1 - offset)),
            Rewriting.command(
                    Command.named("shuffle-lines").with(Table.HEADER, SEED),
                    Rewriting.LINES,
                    (session, arguments, afterwards) -> {
                        long seed = new SplittableRandom(arguments.find(SEED).orElseGet(System::nanoTime)).nextLong();
                        return byPlace(session, arguments, offset -> new SplittableRandom(seed + offset).nextLong());
                    }));

    private Sorting() {}

    private static Command.Builder sorting(String name) {
        return Command.named(name)
                .with(Table.FIELD, ORDER, DESCENDING, QueryParams.IGNORE_CASE, UNIQUE, Table.HEADER, THEN, DATES);
    }

    private static Rewriting.Job byPlace(Session session, Arguments arguments, LongUnaryOperator rank) {
        return job(
                session,
                Rows.of(session, arguments),
                () -> (record, out) -> {
                    Lanes.write(
                            out.reserve(Long.BYTES),
                            out.size(),
                            Long.reverseBytes(rank.applyAsLong(record.origin() + record.start())));
                    out.grew(Long.BYTES);
                },
                false);
    }

    private static Rewriting.Job job(
            Session session, Rows records, @Nullable Supplier<Sorter.Key> keys, boolean unique) {
        Rows.requireUnbroken(session);
        Sorter sorter = Sorter.of(session.setup().storage());
        LineEnd lineEnd = session.document().format().lineEnd();
        return (text, range, out, progress) -> {
            Pieces pieces = Pieces.of(
                    text, records.passHeader(text, range, out), records.format(), sorter.pieceSize(text), progress);
            LineOutput lines = new LineOutput(out, lineEnd);
            sorter.sort(pieces, keys, false, progress, sorted -> {
                if (!unique || !sorted.repeatsKey()) {
                    sorted.writeTo(lines);
                }
            });
            lines.finish(pieces);
        };
    }

    /** In a table view, a column of numbers sorts as numbers unless an order or a key is named. */
    private static Arguments ordered(Session session, Arguments given) {
        boolean open = Stream.of(ORDER, Table.FIELD, COLUMN).noneMatch(given::has)
                && session.settings().get(ToolSetting.TABLE)
                && !session.document().isHex()
                && !session.view().selection().isBlock();
        return open && new Table(session, given).isNumericAtCaret() ? given.with(ORDER, "number") : given;
    }

    private static Rewriting.Job plan(Session session, Arguments given, Consumer<Runnable> afterwards) {
        // Further keys are fields, and so then is the first.
        Arguments arguments = given.has(THEN)
                        && !given.has(Table.FIELD)
                        && !session.settings().get(ToolSetting.TABLE)
                ? given.with(Table.FIELD, 1)
                : ordered(session, given);
        Rows records = Rows.of(session, arguments);
        List<Key> keys = keysOf(session, arguments, records);
        boolean plain = keys.isEmpty();
        Order.Options options = optionsOf(session, arguments, records);
        Text text = session.view().text();
        ConcurrentSkipListMap<Long, String> misfits = new ConcurrentSkipListMap<>();
        afterwards.accept(() -> misfits.entrySet().stream()
                .findFirst()
                .ifPresent(first -> session.dialogue()
                        .warn(SAID.get(
                                keys.stream().anyMatch(key -> key.order() == Order.NUMBER)
                                        ? "sort.not-number"
                                        : "sort.not-date",
                                Pieces.lineAt(text, first.getKey()),
                                first.getValue()))));
        return job(
                session,
                records,
                plain
                        ? null
                        : () -> new Keys(keys, options, records.format(), arguments.get(EMPTY_LAST), text, misfits),
                arguments.get(UNIQUE));
    }

    /** There are none if whole lines are to be compared as they are. */
    private static List<Key> keysOf(Session session, Arguments arguments, Rows records) {
        Table table = records.table();
        TabStops stops = session.settings().tabStops();
        Optional<Supplier<Part>> part = arguments
                .find(COLUMN)
                .<Supplier<Part>>map(column -> () -> Part.columns(stops, column - 1, Long.MAX_VALUE))
                .or(() -> records.part(
                        session,
                        table != null && session.settings().get(ToolSetting.TABLE) && !arguments.has(Table.FIELD)
                                ? arguments.with(Table.FIELD, table.atCaret() + 1)
                                : arguments));
        if (part.isEmpty()
                && table == null
                && arguments.get(ORDER) == Order.TEXT
                && Stream.of(DESCENDING, QueryParams.IGNORE_CASE, EMPTY_LAST).noneMatch(arguments::get)) {
            return List.of();
        }
        List<Key> keys = new ArrayList<>(
                List.of(new Key(part.orElse(Part::whole), arguments.get(ORDER), arguments.get(DESCENDING))));
        for (String further :
                arguments.find(THEN).map(all -> all.split(",", -1)).orElse(new String[0])) {
            List<String> words = List.of(further.strip().split(":", -1));
            int index = requireNonNull(table).indexOf(words.get(0));
            Order order = words.stream()
                    .skip(1)
                    .filter(word -> !word.equals("descending"))
                    .map(ORDER::parse)
                    .findFirst()
                    .orElse(Order.TEXT);
            keys.add(new Key(() -> Part.field(table.format(), index), order, words.lastIndexOf("descending") > 0));
        }
        return keys;
    }

    private static Order.Options optionsOf(Session session, Arguments arguments, Rows records) {
        String locale = arguments
                .find(LOCALE)
                .orElse(session.dialogue().isInteractive() ? Locale.getDefault().toString() : "root");
        if (arguments.has(LOCALE) && !Collation.knows(locale)) {
            throw SAID.failure("sort.bad-locale", locale);
        }
        if (arguments.get(ORDER) == Order.POSITION && !arguments.has(SOUGHT)) {
            throw SAID.failure("sort.needs-find");
        }
        Optional.ofNullable(records.table())
                .filter(table -> arguments.get(ORDER) == Order.NUMBER)
                .ifPresent(table -> table.warnOfGuess(arguments));
        CsvFormat format = records.format();
        boolean comma = format != null
                ? format.decimalComma()
                : arguments.get(ORDER) == Order.NUMBER
                        && Totalling.usesComma(
                                session, arguments, session.view().text());
        return new Order.Options(
                arguments.get(QueryParams.IGNORE_CASE),
                comma,
                locale,
                arguments.get(DATES),
                arguments.find(SOUGHT).orElse(""));
    }

    /** Makes records' keys on one thread, and notes the first value that is not of its kind. */
    private static final class Keys implements Sorter.Key {
        private final List<Key> keys;
        private final List<Part> parts;
        private final List<Order.Encoder> encoders;
        private final @Nullable Fields fields;
        private final boolean emptyLast;
        private final Text text;
        private final Map<Long, String> misfits;
        private final ByteSink value = new ByteSink(64);
        private boolean noted;

        Keys(
                List<Key> keys,
                Order.Options options,
                @Nullable CsvFormat format,
                boolean emptyLast,
                Text text,
                Map<Long, String> misfits) {
            this.keys = keys;
            this.parts = keys.stream().map(key -> key.part().get()).toList();
            this.encoders =
                    keys.stream().map(key -> key.order().encoder(options)).toList();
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

        private void encode(int key, Piece record, ByteSink out) {
            try {
                if (!encoders.get(key).write(value.array(), 0, value.size(), out) && !noted) {
                    String written = Utf8.decode(value.array(), 0, Math.min(40, value.size()));
                    noted = !written.isBlank();
                    if (noted) {
                        misfits.put(record.origin() + record.start(), written);
                    }
                }
            } catch (Dates.Ambiguous e) {
                throw SAID.failure(
                        "sort.ambiguous-date",
                        Pieces.lineAt(text, record.origin() + record.start()),
                        String.valueOf(e.getMessage()));
            }
        }
    }
}
