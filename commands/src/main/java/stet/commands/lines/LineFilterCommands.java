package stet.commands.lines;

import static java.util.Objects.requireNonNull;
import static stet.commands.lines.LinesFeature.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import stet.commands.search.QueryParams;
import stet.commands.search.ReplaceCommands;
import stet.commands.table.CsvTable;
import stet.commands.table.RecordRange;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.csv.CsvFormat;
import stet.text.csv.Fields;
import stet.text.file.Storage;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.DuplicateFinder;
import stet.text.lines.LineJoiner;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.LineMatcher;
import stet.text.search.Query;
import stet.text.search.ReplacementTemplate;
import stet.text.search.Search;
import stet.text.sort.KeyPart;
import stet.text.sort.Sorter;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Commands that keep, delete or list lines by a pattern or by how often they occur. */
public final class LineFilterCommands {
    private enum Which {
        DISTINCT,
        DUPLICATE,
        UNIQUE
    }

    private static final Param<Which> WHICH = Param.choice("which", Which.DISTINCT);
    private static final Param<String> WITH = QueryParams.WITH.optional();
    private static final int MOST_NUMBERS = 10;

    public static final List<Command> ALL = List.of(
            StreamEdits.command(
                    matching("keep-lines"),
                    StreamEdits.LINES,
                    (session, arguments, afterwards) -> byPattern(session, arguments, true, afterwards)),
            StreamEdits.command(
                    matching("delete-lines"),
                    StreamEdits.LINES,
                    (session, arguments, afterwards) -> byPattern(session, arguments, false, afterwards)),
            matching("extract-lines").does(LineFilterCommands::extractLines),
            Command.named("extract-matches", Access.TEXT)
                    .with(QueryParams.FIND)
                    .with(QueryParams.USUAL)
                    .with(WITH)
                    .with(QueryParams.RARE)
                    .suggesting(session -> session.searchState().asArguments().with(WITH, ""))
                    .does((session, arguments) -> {
                        Search search = QueryParams.search(session.searchState(), arguments);
                        ReplacementTemplate template = arguments.has(WITH)
                                ? ReplaceCommands.template(search, session, arguments)
                                : search.wholeMatch();
                        byte[] lineEnd = Utf8.encode(
                                session.document().format().lineEnd().string());
                        extract(
                                session,
                                arguments,
                                StreamEdits.TEXT,
                                (text, range, out, progress) ->
                                        search.extract(text, range, template, lineEnd, out, progress));
                    }),
            StreamEdits.command(
                    Command.named("delete-blank-lines", Access.TEXT),
                    StreamEdits.LINES,
                    LineFilterCommands::withoutBlanks),
            repeats("delete-duplicate-lines", DuplicateFinder.Keep.FIRST),
            repeats("keep-unique-lines", DuplicateFinder.Keep.UNIQUE),
            repeats("keep-duplicate-lines", DuplicateFinder.Keep.REPEATED),
            Command.named("list-lines", Access.TEXT)
                    .with(WHICH, QueryParams.IGNORE_CASE, CsvTable.FIELD, CsvTable.HEADER)
                    .with(CsvTable.FORMAT)
                    .does((session, arguments) ->
                            extract(session, arguments, StreamEdits.LINES, model(session, arguments))));

    private LineFilterCommands() {}

    private static Command.Builder matching(String name) {
        return Command.named(name, Access.TEXT)
                .with(QueryParams.FIND)
                .with(QueryParams.USUAL)
                .with(CsvTable.FIELD, CsvTable.HEADER)
                .with(QueryParams.RARE)
                .with(CsvTable.FORMAT)
                .suggesting(CsvTable::suggested);
    }

    private static void extract(Session session, Arguments arguments, StreamEdits.Scope scope, StreamEdits.Job job) {
        Text text = Carets.lines(session).text();
        List<Range> ranges = scope.of(session, arguments);
        StreamEdits.result(
                session,
                MESSAGES.get("result.of", session.document().name()),
                (out, progress) -> ranges.forEach(range -> job.write(text, range, out, progress)));
    }

    private static void extractLines(Session session, Arguments arguments) {
        Text text = Carets.lines(session).text();
        RecordRange records = RecordRange.of(session, arguments);
        RecordRange.Choice choice = byPattern(session, arguments, records, true, unused -> {});
        List<Range> ranges = StreamEdits.LINES.of(session, arguments);
        StreamEdits.result(session, MESSAGES.get("result.of", session.document().name()), (out, progress) -> {
            LineJoiner joiner = new LineJoiner(Text.EMPTY, Range.caret(0), out);
            ranges.forEach(range -> choice.write(text, records.passHeader(text, range, joiner), joiner, progress));
        });
    }

    private static void tellRemoved(Session session, LongSupplier count, Consumer<Runnable> afterwards) {
        afterwards.accept(() -> {
            if (session.dialogue().isInteractive()) {
                session.dialogue().remark(MESSAGES.count("removed", count.getAsLong()));
            }
        });
    }

    private static StreamEdits.Job byPattern(
            Session session, Arguments arguments, boolean keeps, Consumer<Runnable> afterwards) {
        RecordRange records = RecordRange.of(session, arguments);
        return records.job(byPattern(session, arguments, records, keeps, afterwards));
    }

    private static RecordRange.Choice byPattern(
            Session session, Arguments arguments, RecordRange records, boolean keeps, Consumer<Runnable> afterwards) {
        return byPattern(
                session,
                QueryParams.search(session.searchState(), arguments),
                records,
                records.part(session, arguments),
                keeps,
                afterwards);
    }

    /** A spreadsheet writes a blank row as separators alone. */
    private static StreamEdits.Job withoutBlanks(Session session, Arguments arguments, Consumer<Runnable> afterwards) {
        RecordRange records = RecordRange.of(session, arguments);
        Storage storage = session.setup().storage();
        Optional<Supplier<KeyPart>> parts = records.part(session, arguments)
                .or(() -> Optional.ofNullable(records.format()).map(format -> () -> KeyPart.values(format, storage)));
        return records.job(byPattern(session, Search.of(Query.regex("\\S")), records, parts, true, afterwards));
    }

    private static RecordRange.Choice byPattern(
            Session session,
            Search given,
            RecordRange records,
            Optional<Supplier<KeyPart>> parts,
            boolean keeps,
            Consumer<Runnable> afterwards) {
        Search search = records.format() == null ? given : given.ofRecords();
        LongAdder removed = new LongAdder();
        boolean counts = session.dialogue().isInteractive();
        tellRemoved(session, removed::sum, afterwards);
        Function<Progress, BiConsumer<Piece, ByteSink>> workers = own -> {
            LineMatcher matcher = search.lines(own);
            KeyPart part = parts.orElse(KeyPart::whole).get();
            ByteSink value = new ByteSink(64);
            return (piece, made) -> {
                if (parts.isEmpty() && records.format() == null) {
                    sift(piece, matcher, keeps, made);
                } else {
                    while (piece.advance()) {
                        value.clear();
                        part.copy(piece, value);
                        if (matcher.matches(value.array(), 0, value.size()) == keeps) {
                            piece.joinTo(made);
                        }
                    }
                }
                removed.add(counts ? linesIn(piece.bytes(), piece.length()) - linesIn(made.array(), made.size()) : 0);
            };
        };
        return (text, body, out, progress) -> Pieces.of(text, body, records.format(), progress)
                .rewrite(
                        progress,
                        workers,
                        record -> {
                            Text value = parts.orElse(KeyPart::whole).get().of(record);
                            if (search.firstIn(record, value).isPresent() == keeps) {
                                record.copyTo(out);
                            } else if (counts) {
                                removed.add(record.content().countLineEnds(record.progress()) + 1);
                            }
                        },
                        out::takeLines);
    }

    /** Searches the whole piece, which is far quicker than asking of each line. */
    private static void sift(Piece piece, LineMatcher matcher, boolean keeps, ByteSink made) {
        matcher.load(piece.bytes(), piece.length());
        int done = 0;
        while (matcher.advance()) {
            LineJoiner.append(
                    piece.bytes(),
                    keeps ? matcher.start() : done,
                    keeps ? matcher.past() - matcher.start() : matcher.start() - done,
                    made);
            done = matcher.past();
        }
        LineJoiner.append(piece.bytes(), done, keeps ? 0 : piece.length() - done, made);
    }

    private static long linesIn(byte[] bytes, int length) {
        return LineEnds.count(LineEnds.sum(bytes, 0, length))
                + (length == 0 || LineEnds.isLineEnd(bytes[length - 1]) ? 0 : 1);
    }

    /** What counts of each record, unless that is all of it as it is. */
    private static Optional<Supplier<KeyPart>> essence(Session session, Arguments arguments, RecordRange records) {
        Optional<Supplier<KeyPart>> parts = records.part(session, arguments);
        Storage storage = session.setup().storage();
        return arguments.get(QueryParams.IGNORE_CASE)
                ? Optional.of(() -> parts.orElse(KeyPart::whole).get().folded(storage))
                : parts;
    }

    private static Command repeats(String name, DuplicateFinder.Keep keep) {
        return StreamEdits.command(
                Command.named(name, Access.TEXT)
                        .with(QueryParams.IGNORE_CASE, CsvTable.FIELD, CsvTable.HEADER)
                        .with(CsvTable.FORMAT),
                StreamEdits.LINES,
                (session, arguments, afterwards) -> {
                    RecordRange records = RecordRange.of(session, arguments);
                    RecordRange.requireUnbroken(session);
                    Supplier<KeyPart> essences =
                            essence(session, arguments, records).orElse(null);
                    long memory = Sorter.of(session.setup().storage()).memory();
                    LongAdder removed = new LongAdder();
                    tellRemoved(session, removed::sum, afterwards);
                    return records.job((text, body, out, progress) -> removed.add(DuplicateFinder.sift(
                            Pieces.of(text, body, records.format(), progress), keep, essences, memory, progress, out)));
                });
    }

    /** Each different line or value in order, after how often it occurs and the first places where. */
    private static StreamEdits.Job model(Session session, Arguments arguments) {
        RecordRange records = RecordRange.of(session, arguments);
        Optional<Supplier<KeyPart>> parts = essence(session, arguments, records);
        Sorter sorter = Sorter.of(session.setup().storage());
        CsvFormat format = records.format();
        int field =
                arguments.has(CsvTable.FIELD) ? requireNonNull(records.table()).indexIn(arguments) : -1;
        UnaryOperator<String> shown = line -> field < 0
                ? line
                : new Fields(requireNonNull(format))
                        .split(Utf8.encode(line), 0, Utf8.encode(line).length)
                        .value(field);
        KeyPart shownOfLong =
                field < 0 ? KeyPart.whole() : KeyPart.field(requireNonNull(format), field, sorter.storage());
        String lineEnd = session.document().format().lineEnd().string();
        return (text, range, out, progress) -> {
            Range body = records.passHeader(text, range, (bytes, at, count) -> {});
            Tally tally = new Tally(
                    arguments.get(WHICH),
                    text.lineOf(body.from(), ReadBudget.unlimited(progress)) + 1,
                    shown,
                    shownOfLong,
                    lineEnd,
                    out);
            sorter.sort(
                    Pieces.of(text, body, format, sorter.pieceSize(text), progress),
                    parts.<Supplier<Sorter.Key>>map(all -> () -> Sorter.Key.of(all.get()))
                            .orElse(null),
                    true,
                    progress,
                    tally::take);
            tally.flush();
        };
    }

    private static final class Tally {
        private final Which which;
        private final long firstLine;
        private final UnaryOperator<String> shown;
        private final KeyPart shownOfLong;
        private final String lineEnd;
        private final TextCursor.Taker out;
        private final StringBuilder places = new StringBuilder();
        private String line = "";
        private Optional<LongRecord> longLine = Optional.empty();
        private long count;

        Tally(
                Which which,
                long firstLine,
                UnaryOperator<String> shown,
                KeyPart shownOfLong,
                String lineEnd,
                TextCursor.Taker out) {
            this.shownOfLong = shownOfLong;
            this.which = which;
            this.firstLine = firstLine;
            this.shown = shown;
            this.lineEnd = lineEnd;
            this.out = out;
        }

        void take(Sorter.Sorted sorted) {
            if (!sorted.repeatsKey()) {
                flush();
                longLine = sorted.longRecord();
                line = longLine.isPresent() ? "" : sorted.string();
            }
            if (count <= MOST_NUMBERS) {
                places.append(count == 0 ? "" : ",")
                        .append(count == MOST_NUMBERS ? "..." : Long.toString(firstLine + sorted.number()));
            }
            count++;
        }

        void flush() {
            if (count > 0 && (which == Which.DISTINCT || (which == Which.UNIQUE) == (count == 1))) {
                String start = count + "\t" + places + "\t";
                if (longLine.isEmpty()) {
                    put(start + shown.apply(line) + lineEnd);
                } else {
                    put(start);
                    CharacterBlocks.each(
                            shownOfLong.of(longLine.get()), longLine.get().progress(), out);
                    put(lineEnd);
                }
            }
            places.setLength(0);
            count = 0;
        }

        private void put(String text) {
            byte[] bytes = Utf8.encode(text);
            out.take(bytes, 0, bytes.length);
        }
    }
}
