package stet.editor.data;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.file.Storage;
import stet.text.lines.LineOutput;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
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

    /** Sorts records by a number that is made from their offsets. */
    private record Rank(LongUnaryOperator rank) implements Sorter.Key {
        @Override
        public void write(Piece record, ByteSink out) {
            put(record.origin() + record.start(), out.reserve(Long.BYTES), out.size());
            out.grew(Long.BYTES);
        }

        @Override
        public void write(LongRecord record, TextCursor.Taker out) {
            byte[] key = new byte[Long.BYTES];
            put(record.start(), key, 0);
            out.take(key, 0, key.length);
        }

        private void put(long offset, byte[] into, int at) {
            Lanes.write(into, at, Long.reverseBytes(rank.applyAsLong(offset)));
        }
    }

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
        return job(session, Rows.of(session, arguments), () -> new Rank(rank), false);
    }

    private static Rewriting.Job job(
            Session session, Rows records, @Nullable Supplier<Sorter.Key> keys, boolean unique) {
        Rows.requireUnbroken(session);
        Sorter sorter = Sorter.of(session.setup().storage());
        return records.job((text, body, out, progress) -> {
            Pieces pieces = Pieces.of(text, body, records.format(), sorter.pieceSize(text), progress);
            try (LineOutput lines = new LineOutput(pieces, out, sorter.storage(), progress)) {
                sorter.sort(pieces, keys, false, progress, sorted -> {
                    if (!unique || !sorted.repeatsKey()) {
                        sorted.writeTo(lines);
                    }
                });
                lines.finish();
            }
        });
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
        List<SortKeys.Key> keys = keysOf(session, arguments, records);
        boolean plain = keys.isEmpty();
        Order.Options options = optionsOf(session, arguments, records);
        Text text = session.view().text();
        Storage storage = session.setup().storage();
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
                        : () -> new SortKeys(
                                keys, options, records.format(), arguments.get(EMPTY_LAST), text, storage, misfits),
                arguments.get(UNIQUE));
    }

    /** There are none if whole lines are to be compared as they are. */
    private static List<SortKeys.Key> keysOf(Session session, Arguments arguments, Rows records) {
        Table table = records.table();
        TabStops stops = session.settings().tabStops();
        Storage storage = session.setup().storage();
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
        List<SortKeys.Key> keys = new ArrayList<>(
                List.of(new SortKeys.Key(part.orElse(Part::whole), arguments.get(ORDER), arguments.get(DESCENDING))));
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
            keys.add(new SortKeys.Key(
                    () -> Part.field(table.format(), index, storage), order, words.lastIndexOf("descending") > 0));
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
}
