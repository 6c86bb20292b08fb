package stet.commands.table;

import static java.util.Objects.requireNonNull;
import static stet.commands.table.TableFeature.MESSAGES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.commands.clipboard.CopyCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.prompt.Palette;
import stet.core.workspace.Clip;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.csv.Decimal;
import stet.text.file.Storage;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.sort.KeyPart;
import stet.text.work.Heap;

/** Commands that count words and add numbers up. Sums are exact. */
public final class TotalCommands {
    /** Each takes about 150 bytes by the time that they are sorted. */
    private static final int MOST_DISTINCT = Math.min(1_000_000, Heap.part(4) / (1 << 20) * 8_000);

    private static final int LONGEST_NUMBER = 10_000;
    /** How much of a long line is read beyond the stretch whose numbers are taken. No number that counts is longer. */
    private static final int OVERLAP = 4 * LONGEST_NUMBER;

    private static final MathContext PRECISION = new MathContext(20);

    public static final List<Command> ALL = List.of(
            Command.named("total", Access.TEXT)
                    .with(CsvTable.FIELD, CsvTable.HEADER, CsvTable.DECIMAL)
                    .with(CsvTable.FORMAT)
                    .does(TotalCommands::total),
            Command.named("word-count", Access.TEXT).does((session, arguments) -> countWords(session)));

    /** What is known of some numbers. How often each occurs is dropped when there are too many different ones. */
    private static final class Sums {
        long count;
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal squares = BigDecimal.ZERO;
        BigDecimal last = BigDecimal.ZERO;

        @Nullable
        Map<BigDecimal, Long> occurrences = new HashMap<>();

        void add(BigDecimal value) {
            count++;
            sum = sum.add(value);
            last = value;
            squares = squares.add(value.multiply(value));
            requireNonNull(occurrences).merge(value.stripTrailingZeros(), 1L, Long::sum);
        }

        void add(Sums more) {
            count += more.count;
            last = more.count > 0 ? more.last : last;
            sum = sum.add(more.sum);
            squares = squares.add(more.squares);
            Map<BigDecimal, Long> all = occurrences;
            if (all != null) {
                requireNonNull(more.occurrences).forEach((value, times) -> all.merge(value, times, Long::sum));
            }
            occurrences = all == null || all.size() > MOST_DISTINCT ? null : all;
        }
    }

    private TotalCommands() {}

    /** Whether the numbers in plain text have decimal commas. */
    public static boolean usesComma(Session session, Arguments arguments, Text text) {
        TableSetting.DecimalMark mark = session.settings().unlessGiven(TableSetting.DECIMAL, arguments);
        return mark == TableSetting.DecimalMark.AUTO
                ? Decimal.usesComma(
                        Stream.of(text.string(0, Math.min(text.length(), 64 << 10))
                                .split("\\s+", -1)),
                        false)
                : mark == TableSetting.DecimalMark.COMMA;
    }

    private static Text selected(Session session) {
        return session.view().selection().isEmpty()
                ? Carets.lines(session).text()
                : CopyCommands.selected(session).text();
    }

    private static void total(Session session, Arguments arguments) {
        boolean byField = arguments.has(CsvTable.FIELD)
                || (CsvTable.isMeant(session, arguments)
                        && session.view().selection().isEmpty());
        RecordRange records =
                byField ? RecordRange.of(session, arguments) : new RecordRange(null, 0, arguments.get(CsvTable.HEADER));
        CsvTable table = records.table();
        Text text = table != null ? session.view().text() : selected(session);
        List<Range> ranges =
                table != null ? StreamEdits.LINES.of(session, arguments) : List.of(new Range(0, text.length()));
        boolean comma = table != null ? table.format().decimalComma() : usesComma(session, arguments, text);
        int field = table == null ? -1 : table.indexIn(arguments);
        Storage storage = session.setup().storage();
        Sums sums = session.dialogue().work(MESSAGES.get("working"), progress -> {
            Sums all = new Sums();
            for (Range range : ranges) {
                Pieces.of(text, records.passHeader(text, range, (bytes, at, count) -> {}), records.format(), progress)
                        .<Sums>run(
                                progress,
                                own -> piece -> table == null
                                        ? inText(piece, comma, text)
                                        : inField(
                                                piece,
                                                KeyPart.field(table.format(), field, storage),
                                                new Decimal(comma),
                                                text),
                                all::add,
                                record -> {
                                    if (table == null) {
                                        inText(record, comma, all);
                                    } else {
                                        all.add(inField(
                                                record,
                                                KeyPart.field(table.format(), field, storage),
                                                new Decimal(comma)));
                                    }
                                });
            }
            return all;
        });
        if (sums.count == 0) {
            throw MESSAGES.failure("total.none");
        }
        Function<BigDecimal, String> written = value -> value.toPlainString().replace('.', comma ? ',' : '.');
        Map<String, String> figures = new LinkedHashMap<>();
        figuresOf(sums).forEach((name, value) -> figures.put(name, written.apply(value)));
        Optional.ofNullable(table).ifPresent(one -> one.warnOfGuess(arguments));
        if (table != null
                && sums.count > 3
                && sums.last.signum() != 0
                && sums.last.add(sums.last).compareTo(sums.sum) == 0) {
            session.dialogue().warn(MESSAGES.get("total.included", written.apply(sums.last)));
        }
        report(session, figures);
    }

    /** Bytes of a text in an array, which has a zero after them. {@code cut} says that their last line goes on. */
    private record Window(Text text, long origin, byte[] bytes, int length, boolean cut) {}

    private static Sums inText(Piece piece, boolean comma, Text text) {
        Sums sums = new Sums();
        inText(new Window(text, piece.origin(), piece.bytes(), piece.length(), false), 0, piece.length(), comma, sums);
        return sums;
    }

    private static void inText(LongRecord line, boolean comma, Sums all) {
        int step = line.text().shape().extent();
        byte[] bytes = new byte[step + OVERLAP + 1];
        long at = line.start();
        while (at < line.end()) {
            line.progress().check();
            // The byte before tells a minus sign from a hyphen.
            long origin = Math.max(line.start(), at - 1);
            int length = (int) Math.min(bytes.length - 1, line.end() - origin);
            line.text().read(origin, bytes, 0, length);
            bytes[length] = 0;
            Window window = new Window(line.text(), origin, bytes, length, origin + length < line.end());
            Sums sums = new Sums();
            at = origin + inText(window, (int) (at - origin), Math.min(length, step), comma, sums);
            all.add(sums);
        }
    }

    /**
     * Adds the numbers that start from {@code from} up to {@code to}, and returns where to go on. Dates, times and
     * versions are passed over.
     */
    private static int inText(Window window, int from, int to, boolean comma, Sums sums) {
        Decimal decimal = new Decimal(comma);
        byte[] bytes = window.bytes();
        int length = window.length();
        int at = from;
        while (at < to) {
            boolean afterDigit = at > 0 && Character.isLetterOrDigit(bytes[at - 1]);
            boolean starts = (bytes[at] >= '0' && bytes[at] <= '9')
                    || (!afterDigit
                            && (bytes[at] == '-' || bytes[at] == '.' || bytes[at] == (byte) 0xE2)
                            && bytes[at + 1] != ' ');
            boolean found = starts && decimal.read(bytes, at, length - (bytes[length - 1] == ')' ? 1 : 0));
            int end = found ? decimal.end() : at + 1;
            int past = end;
            while (found
                    && past + 1 < length
                    && (Character.isDigit(bytes[past])
                            || ("-/:.".indexOf(bytes[past]) >= 0 && Character.isDigit(bytes[past + 1])))) {
                past++;
            }
            if (window.cut() && past + 1 >= length) {
                throw tooLong(window.text(), window.origin() + at);
            }
            if (comma && past > end && Utf8.decode(bytes, end, past).matches("\\.\\d+")) {
                throw MESSAGES.failure("total.two-marks", Pieces.lineAt(window.text(), window.origin() + at));
            }
            if (found && past == end) {
                sums.add(valueOf(decimal, at, window.text(), window.origin() + at));
            }
            at = past + (past > end && past < length && Character.isDigit(bytes[past]) ? 1 : 0);
        }
        return at;
    }

    /** The number that was read from the index {@code start}, and lies at {@code offset} of the text. */
    private static BigDecimal valueOf(Decimal decimal, int start, Text text, long offset) {
        BigDecimal value = decimal.end() - start > LONGEST_NUMBER ? null : decimal.value();
        if (value == null || Math.abs(value.scale()) > LONGEST_NUMBER) {
            throw tooLong(text, offset);
        }
        return value;
    }

    private static Failure tooLong(Text text, long offset) {
        return MESSAGES.failure("total.too-long", Pieces.lineAt(text, offset), Messages.number(LONGEST_NUMBER));
    }

    private static Sums inField(Piece piece, KeyPart part, Decimal decimal, Text text) {
        Sums sums = new Sums();
        ByteSink value = new ByteSink(64);
        while (piece.advance()) {
            value.clear();
            part.copy(piece, value);
            addValue(value.array(), value.size(), decimal, text, piece.origin() + piece.start(), sums);
        }
        return sums;
    }

    private static Sums inField(LongRecord record, KeyPart part, Decimal decimal) {
        Sums sums = new Sums();
        byte[] value = record.load(part.of(record));
        addValue(value, value.length, decimal, record.text(), record.start(), sums);
        return sums;
    }

    /** Adds the value of a field, from the record that starts at {@code offset}. It must be a number, or blank. */
    private static void addValue(byte[] value, int length, Decimal decimal, Text text, long offset, Sums sums) {
        if (decimal.read(value, 0, length) && decimal.isAll(value, length)) {
            sums.add(valueOf(decimal, 0, text, offset));
        } else if (!Utf8.decode(value, 0, length).isBlank()) {
            throw MESSAGES.failure(
                    offset == 0 ? "total.header" : "total.not-number",
                    Pieces.lineAt(text, offset),
                    Utf8.decode(value, 0, Math.min(40, length)));
        }
    }

    private static Map<String, BigDecimal> figuresOf(Sums sums) {
        BigDecimal count = BigDecimal.valueOf(sums.count);
        Map<String, BigDecimal> figures = new LinkedHashMap<>();
        figures.put("count", count);
        figures.put("sum", sums.sum);
        figures.put(
                "mean",
                sums.sum
                        .divide(count, new MathContext(Math.max(PRECISION.getPrecision(), sums.sum.precision() + 4)))
                        .stripTrailingZeros());
        if (sums.occurrences != null) {
            NavigableMap<BigDecimal, Long> sorted = new TreeMap<>(sums.occurrences);
            figures.put(
                    "median",
                    nth(sorted, (sums.count - 1) / 2)
                            .add(nth(sorted, sums.count / 2))
                            .multiply(new BigDecimal("0.5"))
                            .stripTrailingZeros());
            sorted.entrySet().stream()
                    .reduce((a, b) -> b.getValue() > a.getValue() ? b : a)
                    .filter(most -> most.getValue() > 1)
                    .ifPresent(most -> figures.put("mode", most.getKey()));
        }
        if (sums.count > 1) {
            BigDecimal variance = sums.squares
                    .multiply(count)
                    .subtract(sums.sum.pow(2))
                    .divide(count.multiply(count.subtract(BigDecimal.ONE)), PRECISION);
            figures.put("deviation", variance.sqrt(new MathContext(10)).stripTrailingZeros());
        }
        return figures;
    }

    private static BigDecimal nth(NavigableMap<BigDecimal, Long> sorted, long index) {
        long passed = 0;
        for (Map.Entry<BigDecimal, Long> entry : sorted.entrySet()) {
            passed += entry.getValue();
            if (passed > index) {
                return entry.getKey();
            }
        }
        return sorted.lastKey();
    }

    private static void countWords(Session session) {
        Text text = selected(session);
        WordCount count = session.dialogue().work(MESSAGES.get("working"), progress -> WordCount.of(text, progress));
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("lines", Long.toString(count.lines()));
        figures.put("words", Long.toString(count.words()));
        figures.put("characters", Long.toString(count.characters()));
        figures.put(
                "percent",
                Long.toString(Math.min(
                        100,
                        Math.round(100.0
                                * text.length()
                                / Math.max(1, session.view().text().length())))));
        report(session, figures);
    }

    /** A script gets {@code name=value} pairs, and a person a card whose figures can be copied. */
    private static void report(Session session, Map<String, String> figures) {
        if (!session.dialogue().isInteractive()) {
            session.dialogue()
                    .report(figures.entrySet().stream()
                            .map(figure -> figure.getKey() + "=" + figure.getValue())
                            .collect(Collectors.joining(" ")));
            return;
        }
        List<Palette.Entry> entries = new ArrayList<>();
        figures.forEach((name, value) -> entries.add(new Palette.Entry(
                value, MESSAGES.get("figure." + name) + ":  " + value, "", MESSAGES.get("figure.copies"), "")));
        String all = entries.stream().map(entry -> entry.label() + "\n").collect(Collectors.joining());
        entries.add(new Palette.Entry(all, MESSAGES.get("figure.all"), "", MESSAGES.get("figure.copies"), ""));
        Palette.pick(session.dialogue(), MESSAGES.get("figure.title"), entries)
                .ifPresent(chosen -> CopyCommands.put(session, Arguments.NONE, Clip.of(Text.of(chosen))));
    }
}
