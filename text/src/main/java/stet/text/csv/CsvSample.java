package stet.text.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.text.bytes.LineEnds;
import stet.text.rope.Text;

/** The first records of a text, from which its format and the start of its table are told. */
public record CsvSample(CsvFormat format, List<Row> rows) {
    /** A record: where it starts, where the next does, and its values. */
    public record Row(long start, long past, List<String> values) {
        long filled() {
            return values.stream().filter(value -> !value.isBlank()).count();
        }
    }

    private static final int BYTES = 256 << 10;
    private static final int MOST_ROWS = 1000;

    /** In the order of preference. A comma is last, since it is the likeliest to be part of the values. */
    private static final String SEPARATORS = "\t;|,";

    /** Each of the three is detected unless it is given. */
    public static CsvSample of(Text text, OptionalInt separator, OptionalInt quote, Optional<Boolean> decimalComma) {
        byte[] bytes = text.bytes(0, Math.min(text.length(), BYTES));
        boolean whole = bytes.length == text.length();
        String start = new String(bytes, ISO_8859_1);
        String candidates = separator.isPresent()
                ? Character.toString(separator.getAsInt())
                : isHint(start) ? start.substring(4, 5) : SEPARATORS;
        CsvSample best = null;
        for (int i = 0; i < candidates.length(); i++) {
            char one = candidates.charAt(i);
            boolean single = start.indexOf('"') < 0 && start.contains(one + "'") && start.contains("'" + one);
            CsvSample read = read(bytes, whole, new CsvFormat((byte) one, quote.orElse(single ? '\'' : '"'), false));
            best = best == null || read.score() > best.score() || (best.score() == 0 && one == ',') ? read : best;
        }
        CsvFormat found = requireNonNull(best).format();
        boolean comma = decimalComma.isPresent()
                ? decimalComma.get()
                : Decimal.usesComma(
                        best.rows().stream().flatMap(row -> row.values().stream()), found.separator() == ';');
        return new CsvSample(new CsvFormat(found.separator(), found.quote(), comma), best.rows());
    }

    /** Whether a text starts with the line by which spreadsheets name the separator. */
    private static boolean isHint(String start) {
        return start.length() > 5 && start.startsWith("sep=") && LineEnds.isLineEnd(start.charAt(5));
    }

    private static CsvSample read(byte[] bytes, boolean whole, CsvFormat format) {
        List<Row> rows = new ArrayList<>();
        Fields fields = new Fields(format);
        int at = 0;
        while (at < bytes.length && rows.size() < MOST_ROWS) {
            int end = format.recordEnd(bytes, at, bytes.length);
            if (end < 0 || (end == bytes.length && !whole)) {
                break;
            }
            int past = LineEnds.past(bytes, end, bytes.length);
            rows.add(new Row(at, past, fields.split(bytes, at, end).values()));
            at = past;
        }
        return new CsvSample(format, rows);
    }

    /** The commonest number of fields, among records that have several. */
    public int width() {
        Map<Integer, Long> counts = rows.stream()
                .map(row -> row.values().size())
                .filter(size -> size > 1)
                .collect(Collectors.groupingBy(size -> size, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    private long score() {
        int width = width();
        return width == 1
                ? 0
                : rows.stream()
                        .filter(row -> row.values().size() == width
                                && row.values().stream()
                                        .noneMatch(value -> value.contains("\",") || value.contains(",\"")))
                        .count();
    }

    /** The table's first record. Titles and blank rows above it have no value but the first. */
    public Optional<Row> first() {
        int width = width();
        Optional<Row> full = rows.stream()
                .limit(20)
                .filter(row -> row.filled() > (row.values().get(0).isBlank() ? 0 : 1)
                        && 2 * row.values().size() > width)
                .findFirst();
        Optional<Row> any = rows.stream()
                .filter(row -> row.filled() > 0
                        && !(row.start() == 0 && row.values().get(0).startsWith("sep=")))
                .findFirst();
        return width == 1 ? any : full.or(() -> any);
    }

    /** The field that has a name in the first record. Failing the very name, case and outer blanks do not count. */
    public OptionalInt named(String name) {
        List<String> names = first().map(Row::values).orElse(List.of());
        UnaryOperator<String> plain =
                one -> Normalizer.normalize(one.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return IntStream.of(
                        names.indexOf(name), names.stream().map(plain).toList().indexOf(plain.apply(name)))
                .filter(index -> index >= 0)
                .findFirst();
    }
}
