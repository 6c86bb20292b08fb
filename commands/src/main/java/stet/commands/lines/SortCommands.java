package stet.commands.lines;

import static java.util.Objects.requireNonNull;
import static stet.commands.lines.LinesFeature.MESSAGES;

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
import stet.commands.search.QueryParams;
import stet.commands.table.CsvTable;
import stet.commands.table.RecordRange;
import stet.commands.table.TotalCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.ToolSetting;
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
import stet.text.sort.KeyPart;
import stet.text.sort.SortOrder;
import stet.text.sort.Sorter;

/** Commands that put lines, or the records of a table, in another order. */
public final class SortCommands {
    private static final Param<SortOrder> ORDER = Param.choice("order", SortOrder.TEXT);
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
            StreamEdits.command(
                    sorting("sort-lines")
                            .with(EMPTY_LAST, COLUMN, LOCALE, SOUGHT, CsvTable.DECIMAL)
                            .with(CsvTable.FORMAT),
                    StreamEdits.LINES,
                    SortCommands::plan),
            StreamEdits.command(
                    sorting("sort-by")
                            .asksWhenBare()
                            .suggesting(
                                    session -> ordered(session, Arguments.NONE).and(CsvTable.suggested(session))),
                    StreamEdits.LINES,
                    SortCommands::plan),
            StreamEdits.command(
                    Command.named("reverse-lines", Access.TEXT).with(CsvTable.HEADER),
                    StreamEdits.LINES,
                    (session, arguments, afterwards) -> byPlace(session, arguments, offset -> -1 - offset)),
            StreamEdits.command(
                    Command.named("shuffle-lines", Access.TEXT)
                            .inMenu("ordering")
                            .with(CsvTable.HEADER, SEED),
                    StreamEdits.LINES,
                    (session, arguments, afterwards) -> {
                        long seed = new SplittableRandom(arguments.find(SEED).orElseGet(System::nanoTime)).nextLong();
                        return byPlace(session, arguments, offset -> new SplittableRandom(seed + offset).nextLong());
                    }));

    private SortCommands() {}

    private static Command.Builder sorting(String name) {
        return Command.named(name, Access.TEXT)
                .with(CsvTable.FIELD, ORDER, DESCENDING, QueryParams.IGNORE_CASE, UNIQUE, CsvTable.HEADER, THEN, DATES);
    }

    private static StreamEdits.Job byPlace(Session session, Arguments arguments, LongUnaryOperator rank) {
        return job(session, RecordRange.of(session, arguments), () -> new Rank(rank), false);
    }

    private static StreamEdits.Job job(
            Session session, RecordRange records, @Nullable Supplier<Sorter.Key> keys, boolean unique) {
        RecordRange.requireUnbroken(session);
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
        boolean open = Stream.of(ORDER, CsvTable.FIELD, COLUMN).noneMatch(given::has)
                && session.settings().get(ToolSetting.TABLE)
                && session.mode().hasLines()
                && !session.view().selection().isBlock();
        return open && new CsvTable(session, given).isNumericAtCaret() ? given.with(ORDER, "number") : given;
    }

    private static StreamEdits.Job plan(Session session, Arguments given, Consumer<Runnable> afterwards) {
        // Further keys are fields, and so then is the first.
        Arguments arguments = given.has(THEN)
                        && !given.has(CsvTable.FIELD)
                        && !session.settings().get(ToolSetting.TABLE)
                ? given.with(CsvTable.FIELD, 1)
                : ordered(session, given);
        RecordRange records = RecordRange.of(session, arguments);
        List<SortKeys.Key> keys = keysOf(session, arguments, records);
        boolean plain = keys.isEmpty();
        SortOrder.Options options = optionsOf(session, arguments, records);
        Text text = session.view().text();
        Storage storage = session.setup().storage();
        ConcurrentSkipListMap<Long, String> misfits = new ConcurrentSkipListMap<>();
        afterwards.accept(() -> misfits.entrySet().stream()
                .findFirst()
                .ifPresent(first -> session.dialogue()
                        .warn(MESSAGES.get(
                                keys.stream().anyMatch(key -> key.order() == SortOrder.NUMBER)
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
    private static List<SortKeys.Key> keysOf(Session session, Arguments arguments, RecordRange records) {
        CsvTable table = records.table();
        TabStops stops = session.settings().tabStops();
        Storage storage = session.setup().storage();
        Optional<Supplier<KeyPart>> part = arguments
                .find(COLUMN)
                .<Supplier<KeyPart>>map(column -> () -> KeyPart.columns(stops, column - 1, Long.MAX_VALUE))
                .or(() -> records.part(
                        session,
                        table != null && session.settings().get(ToolSetting.TABLE) && !arguments.has(CsvTable.FIELD)
                                ? arguments.with(CsvTable.FIELD, table.atCaret() + 1)
                                : arguments));
        if (part.isEmpty()
                && table == null
                && arguments.get(ORDER) == SortOrder.TEXT
                && Stream.of(DESCENDING, QueryParams.IGNORE_CASE, EMPTY_LAST).noneMatch(arguments::get)) {
            return List.of();
        }
        List<SortKeys.Key> keys = new ArrayList<>(List.of(
                new SortKeys.Key(part.orElse(KeyPart::whole), arguments.get(ORDER), arguments.get(DESCENDING))));
        for (String further :
                arguments.find(THEN).map(all -> all.split(",", -1)).orElse(new String[0])) {
            List<String> words = List.of(further.strip().split(":", -1));
            int index = requireNonNull(table).indexOf(words.get(0));
            SortOrder order = words.stream()
                    .skip(1)
                    .filter(word -> !word.equals("descending"))
                    .map(ORDER::parse)
                    .findFirst()
                    .orElse(SortOrder.TEXT);
            keys.add(new SortKeys.Key(
                    () -> KeyPart.field(table.format(), index, storage), order, words.lastIndexOf("descending") > 0));
        }
        return keys;
    }

    private static SortOrder.Options optionsOf(Session session, Arguments arguments, RecordRange records) {
        String locale = arguments
                .find(LOCALE)
                .orElse(session.dialogue().isInteractive() ? Locale.getDefault().toString() : "root");
        if (arguments.has(LOCALE) && !Collation.knows(locale)) {
            throw MESSAGES.failure("sort.bad-locale", locale);
        }
        if (arguments.get(ORDER) == SortOrder.POSITION && !arguments.has(SOUGHT)) {
            throw MESSAGES.failure("sort.needs-find");
        }
        Optional.ofNullable(records.table())
                .filter(table -> arguments.get(ORDER) == SortOrder.NUMBER)
                .ifPresent(table -> table.warnOfGuess(arguments));
        CsvFormat format = records.format();
        boolean comma = format != null
                ? format.decimalComma()
                : arguments.get(ORDER) == SortOrder.NUMBER
                        && TotalCommands.usesComma(
                                session, arguments, session.view().text());
        return new SortOrder.Options(
                arguments.get(QueryParams.IGNORE_CASE),
                comma,
                locale,
                arguments.get(DATES),
                arguments.find(SOUGHT).orElse(""));
    }
}
