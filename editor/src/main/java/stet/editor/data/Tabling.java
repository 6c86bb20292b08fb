package stet.editor.data;

import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Rewriting;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.EditSetting;
import stet.editor.settings.ToolSetting;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.column.Columns;
import stet.text.csv.CsvFormat;
import stet.text.csv.FieldCursor;
import stet.text.csv.Fields;
import stet.text.csv.Sample;
import stet.text.file.Storage;
import stet.text.lines.Pieces;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Commands that show a table and change its fields. A field that is not the point keeps its very bytes. */
public final class Tabling {
    private static final int WIDEST_SHOWN = 60;
    private static final int GAP = 2;
    private static final List<Param<?>> VIEW = List.of(
            ToolSetting.TABLE,
            ToolSetting.TABLE_HEADER,
            ToolSetting.SEPARATOR,
            ToolSetting.QUOTE,
            ToolSetting.DECIMAL,
            EditSetting.TAB_STOPS);
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<String> VALUE = Param.text("value").optional();
    private static final Param<String> TO = Param.text("to");
    private static final Param<OptionalInt> TO_SEPARATOR =
            Param.suggesting("to", List.of(",", ";", "tab", "|"), written -> ToolSetting.character("to", written));
    private static final Param<Long> SPACES = Param.number("gap", 0, 100).orElse("1");
    private static final Param<Boolean> HEADED = Param.flag("header", true);

    public static final List<Command> ALL = List.of(
            Command.named("toggle-table").does((session, arguments) -> {
                if (session.settings().get(ToolSetting.TABLE)) {
                    VIEW.forEach(session.document().ownSettings()::drop);
                    session.setHere(ToolSetting.TABLE, "false");
                } else {
                    show(session, arguments);
                }
            }),
            Command.named("show-table")
                    .with(Table.FORMAT)
                    .with(Table.DECIMAL, HEADED)
                    .asksWhenBare()
                    .does(Tabling::show),
            editing(
                    Command.named("delete-field").with(Table.FIELD),
                    (table, arguments) -> new FieldEdit.Deletion(table.format(), table.indexIn(arguments))),
            editing(
                    Command.named("trim-fields").with(Table.FIELD),
                    (table, arguments) -> new FieldEdit.Trim(
                            table.format(), arguments.has(Table.FIELD) ? table.indexIn(arguments) : -1)),
            editing(
                    Command.named("insert-field")
                            .with(Table.FIELD, NAME, VALUE)
                            .asksWhenBare()
                            .suggesting(Table::suggested),
                    Tabling::inserting),
            editing(
                    Command.named("move-field").with(TO, Table.FIELD).suggesting(Table::suggested),
                    (table, arguments) -> {
                        int from = table.indexIn(arguments);
                        String to = arguments.get(TO);
                        int target = to.matches("[-+]\\d{1,6}")
                                ? Math.max(0, Math.min(table.sample().width() - 1, from + Integer.parseInt(to)))
                                : table.indexOf(to);
                        return new FieldEdit.Move(table.format(), from, target);
                    }),
            editing(Command.named("convert-separator").with(TO_SEPARATOR), Tabling::converting),
            Rewriting.command(
                    Command.named("to-fixed-width").with(SPACES).with(Table.FORMAT),
                    Rewriting.DOCUMENT,
                    Tabling::fixedWidth));

    private Tabling() {}

    private static void show(Session session, Arguments arguments) {
        Table table = new Table(session, arguments);
        CsvFormat format = table.format();
        Text text = session.view().text();
        long start = table.sample().first().map(Sample.Row::start).orElse(0L);
        int[] widths = new int[Math.min(2000, table.sample().width())];
        Fields fields = new Fields(format);
        for (Sample.Row row : table.sample().rows()) {
            byte[] bytes = text.bytes(row.start(), row.past());
            int end = LineEnds.first(bytes, 0, bytes.length);
            fields.split(bytes, 0, end < 0 ? bytes.length : end);
            for (int i = 0; row.start() >= start && i < Math.min(widths.length, fields.count()); i++) {
                widths[i] = Math.max(
                        widths[i],
                        Math.min(
                                WIDEST_SHOWN,
                                Columns.widthOf(Utf8.decode(
                                        bytes,
                                        fields.start(i),
                                        Math.min(fields.end(i), fields.start(i) + 8 * WIDEST_SHOWN)))));
            }
        }
        StringJoiner stops = new StringJoiner(",");
        int column = 1;
        for (int i = 0; i < widths.length - 1; i++) {
            column += widths[i] + GAP;
            stops.add(Integer.toString(column));
        }
        session.setHere(EditSetting.TAB_STOPS, stops.toString());
        session.setHere(
                ToolSetting.SEPARATOR, format.separator() == '\t' ? "tab" : Character.toString(format.separator()));
        session.setHere(ToolSetting.QUOTE, format.quote() < 0 ? "none" : Character.toString(format.quote()));
        if (arguments.has(ToolSetting.DECIMAL)) {
            session.setHere(ToolSetting.DECIMAL, arguments.written().getOrDefault(ToolSetting.DECIMAL.name(), "auto"));
        }
        boolean headed = arguments.has(HEADED)
                ? arguments.get(HEADED)
                : session.settings().get(ToolSetting.TABLE_HEADER) > 0;
        session.setHere(
                ToolSetting.TABLE_HEADER,
                headed ? "" + Math.min(1000, Long.parseLong(Pieces.lineAt(text, start))) : "0");
        session.setHere(ToolSetting.TABLE, "true");
    }

    /** Measures the columns again, if they are shown. */
    private static void reshow(Session session, Arguments format) {
        if (session.settings().get(ToolSetting.TABLE)) {
            show(session, format);
        }
    }

    /** Titles and blank lines, which have no separator, are left alone. */
    private static Command editing(Command.Builder command, BiFunction<Table, Arguments, FieldEdit> edits) {
        return Rewriting.command(command.with(Table.FORMAT), Rewriting.DOCUMENT, (session, arguments, afterwards) -> {
            Table table = new Table(session, arguments);
            FieldEdit edit = edits.apply(table, arguments);
            Storage storage = session.setup().storage();
            long first = table.sample().first().map(Sample.Row::start).orElse(0L);
            long hint = table.bodyStart(false);
            String separator = Objects.requireNonNullElse(arguments.written().get("to"), "");
            boolean converts = edit instanceof FieldEdit.Conversion;
            afterwards.accept(() ->
                    reshow(session, converts ? Arguments.NONE.with(ToolSetting.SEPARATOR, separator) : Arguments.NONE));
            return (text, range, out, progress) -> Pieces.of(text, range, table.format(), progress)
                    .rewriteEach(
                            progress,
                            () -> {
                                Fields fields = new Fields(table.format());
                                return (record, made) -> {
                                    long offset = record.origin() + record.start();
                                    fields.split(record.bytes(), record.start(), record.end());
                                    if (!converts
                                            && (offset < hint
                                                    || (fields.count() == 1 && (offset < first || fields.isBlank())))) {
                                        record.copyTo(made);
                                    } else {
                                        edit.write(fields, record, made);
                                        record.copyLineEndTo(made);
                                    }
                                };
                            },
                            record -> {
                                FieldCursor fields = record.fields(table.format());
                                boolean alone = fields.advance() && fields.isLast();
                                if (!converts
                                        && (record.start() < hint
                                                || (alone && (record.start() < first || fields.isRestBlank())))) {
                                    record.copyTo(out);
                                } else {
                                    edit.write(record, storage, out);
                                    record.copyLineEndTo(out);
                                }
                            },
                            out);
        });
    }

    /** The new field goes before the one that is named, or with a number past the last, after them all. */
    private static FieldEdit inserting(Table table, Arguments arguments) {
        CsvFormat format = table.format();
        boolean last = arguments
                .find(Table.FIELD)
                .filter(field -> Table.isNumber(field)
                        && Integer.parseInt(field) > table.sample().width())
                .isPresent();
        int index = last ? table.sample().width() : table.indexIn(arguments);
        String value = format.written(arguments.find(VALUE).orElse(""));
        String name = arguments.find(NAME).map(format::written).orElse(value);
        long header = table.sample().first().map(Sample.Row::start).orElse(0L);
        return new FieldEdit.Insertion(format, index, header, name, value);
    }

    private static FieldEdit converting(Table table, Arguments arguments) {
        int separator =
                arguments.get(TO_SEPARATOR).orElseThrow(() -> SAID.failure("table.bad-character", "to", "auto"));
        return new FieldEdit.Conversion(
                table.format(), new CsvFormat((byte) separator, table.format().quote(), false), table.bodyStart(false));
    }

    private static Rewriting.Job fixedWidth(Session session, Arguments arguments, Consumer<Runnable> afterwards) {
        Table table = new Table(session, arguments);
        long gap = arguments.get(SPACES);
        Storage storage = session.setup().storage();
        afterwards.accept(() -> {
            if (session.settings().get(ToolSetting.TABLE)) {
                session.run("toggle-table");
            }
        });
        return (text, range, out, progress) -> new FixedWidth(table.format(), gap, storage)
                .write(
                        Pieces.of(text, new Range(table.bodyStart(false), range.to()), table.format(), progress),
                        progress,
                        out);
    }
}
