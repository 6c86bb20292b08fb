package stet.commands.table;

import static stet.commands.table.TableFeature.MESSAGES;

import java.util.List;
import java.util.Optional;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.Settings;
import stet.core.settings.ToolSetting;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.column.Graphemes;
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.csv.CsvSample;
import stet.text.csv.Decimal;
import stet.text.rope.TextCursor;

/** The active document as separated values, in the format that a command was given or that its start shows. */
public final class CsvTable {
    public static final Param<String> FIELD = Param.text("field").optional();
    public static final Param<Boolean> HEADER = Param.flag("header", false);
    public static final List<Param<?>> FORMAT = List.of(ToolSetting.SEPARATOR.optional(), ToolSetting.QUOTE.optional());
    public static final Param<?> DECIMAL = TableSetting.DECIMAL.optional();

    private final Session session;
    private final CsvSample sample;

    public CsvTable(Session session, Arguments arguments) {
        Settings settings = session.settings();
        TableSetting.DecimalMark mark = settings.unlessGiven(TableSetting.DECIMAL, arguments);
        this.session = session;
        this.sample = CsvSample.of(
                Carets.lines(session).text(),
                settings.unlessGiven(ToolSetting.SEPARATOR, arguments),
                settings.unlessGiven(ToolSetting.QUOTE, arguments),
                mark == TableSetting.DecimalMark.AUTO
                        ? Optional.empty()
                        : Optional.of(mark == TableSetting.DecimalMark.COMMA));
    }

    /** Whether a command is to work on records and fields, and not on plain lines. */
    static boolean isMeant(Session session, Arguments arguments) {
        return arguments.has(FIELD)
                || arguments.has(ToolSetting.SEPARATOR)
                || session.settings().get(ToolSetting.TABLE);
    }

    CsvSample sample() {
        return sample;
    }

    public CsvFormat format() {
        return sample.format();
    }

    static boolean isNumber(String field) {
        return field.matches("\\d{1,6}");
    }

    /** The index of a field that is given by its number or its name in the header. */
    public int indexOf(String field) {
        List<String> names = sample.first().map(CsvSample.Row::values).orElse(List.of());
        int most = sample.rows().stream()
                .mapToInt(row -> row.values().size())
                .max()
                .orElse(Integer.MAX_VALUE);
        if (names.isEmpty() && !isNumber(field)) {
            throw MESSAGES.failure("table.no-header", field);
        }
        int number = isNumber(field) ? Integer.parseInt(field) : 0;
        if (number > 0 && number <= most) {
            return number - 1;
        }
        return sample.named(field)
                .orElseThrow(() -> isNumber(field)
                        ? MESSAGES.failure(
                                "table.no-number",
                                field,
                                most,
                                Escapes.visible(Character.toString(format().separator())))
                        : MESSAGES.failure(
                                "table.no-name",
                                field,
                                String.join(
                                        ", ",
                                        names.stream()
                                                .limit(20)
                                                .map(name -> name.substring(0, Math.min(40, name.length())))
                                                .toList())));
    }

    /** The field that the arguments name, or else the one at the caret. */
    public int indexIn(Arguments arguments) {
        return arguments.find(FIELD).map(this::indexOf).orElseGet(this::atCaret);
    }

    public int atCaret() {
        Graphemes graphemes = new Graphemes(new TextCursor(session.view().text()));
        graphemes.next(session.view().selection().primary().head());
        return graphemes.field(new TabStops(1, new long[0], format().separator(), true, format().quote()));
    }

    /** Whether the first record is a header: because the arguments say so, name a field, or it is shown as one. */
    boolean hasHeader(Arguments arguments) {
        boolean shown =
                session.settings().get(ToolSetting.TABLE) && session.settings().get(ToolSetting.TABLE_HEADER) > 0;
        return arguments.find(FIELD).filter(field -> !isNumber(field)).isPresent()
                || (arguments.has(HEADER) ? arguments.get(HEADER) : shown);
    }

    /** Where the records start that are data. */
    long bodyStart(boolean header) {
        Optional<CsvSample.Row> hint = sample.rows().stream()
                .findFirst()
                .filter(row -> row.values().get(0).startsWith("sep="));
        return (header ? sample.first() : hint).map(CsvSample.Row::past).orElse(0L);
    }

    /** Whether the field at the caret holds numbers, and nothing else, as far as the sample goes. */
    public boolean isNumericAtCaret() {
        int index = atCaret();
        long body = bodyStart(hasHeader(Arguments.NONE));
        Decimal decimal = new Decimal(format().decimalComma());
        List<byte[]> values = sample.rows().stream()
                .filter(row -> row.start() >= body
                        && index < row.values().size()
                        && !row.values().get(index).isBlank())
                .map(row -> Utf8.encode(row.values().get(index)))
                .toList();
        return !values.isEmpty()
                && values.stream()
                        .allMatch(value -> decimal.read(value, 0, value.length) && decimal.isAll(value, value.length));
    }

    /** What a form starts with: the field at the caret, where a table is shown. */
    public static Arguments suggested(Session session) {
        Arguments query = session.searchState().asArguments();
        if (!session.settings().get(ToolSetting.TABLE) || !session.mode().hasLines()) {
            return query;
        }
        CsvTable table = new CsvTable(session, Arguments.NONE);
        return query.with(FIELD, table.atCaret() + 1).with(HEADER, table.hasHeader(Arguments.NONE));
    }

    /** Says so if a value such as 1.250 is read as thousands only because the separator is a semicolon. */
    public void warnOfGuess(Arguments arguments) {
        List<String> values =
                sample.rows().stream().flatMap(row -> row.values().stream()).toList();
        if (session.settings().unlessGiven(TableSetting.DECIMAL, arguments) == TableSetting.DecimalMark.AUTO
                && format().decimalComma()
                && !Decimal.usesComma(values.stream(), false)) {
            values.stream()
                    .filter(value -> value.matches("\\D{0,4}\\d{1,3}\\.\\d{3}\\D{0,4}"))
                    .findFirst()
                    .ifPresent(value -> session.dialogue().warn(MESSAGES.get("table.guessed-mark", value)));
        }
    }
}
