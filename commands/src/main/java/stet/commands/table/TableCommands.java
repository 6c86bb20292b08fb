package stet.commands.table;

import static stet.commands.table.TableFeature.MESSAGES;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.EditSetting;
import stet.core.settings.ToolSetting;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.column.Columns;
import stet.text.csv.CsvFormat;
import stet.text.csv.CsvSample;
import stet.text.csv.FieldCursor;
import stet.text.csv.Fields;
import stet.text.file.Storage;
import stet.text.lines.Pieces;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Commands that show a table and change its fields. A field that is not the point keeps its very bytes. */
public final class TableCommands {
    private static final int WIDEST_SHOWN = 60;
    private static final int GAP = 2;
    private static final List<Param<?>> VIEW = List.of(
            ToolSetting.TABLE,
            ToolSetting.TABLE_HEADER,
            ToolSetting.SEPARATOR,
            ToolSetting.QUOTE,
            TableSetting.DECIMAL,
            EditSetting.TAB_STOPS);
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<String> VALUE = Param.text("value").optional();
    private static final Param<String> TO = Param.text("to");
    private static final Param<OptionalInt> TO_SEPARATOR =
            Param.suggesting("to", List.of(",", ";", "tab", "|"), written -> ToolSetting.character("to", written));
    private static final Param<Long> SPACES = Param.number("gap", 0, 100).orElse("1");
    private static final Param<Boolean> HEADED = Param.flag("header", true);

    public static final List<Command> ALL = List.of(
            Command.named("toggle-table", Access.TEXT).does((session, arguments) -> {
                if (session.settings().get(ToolSetting.TABLE)) {
                    VIEW.forEach(session.document().ownSettings()::drop);
                    session.setHere(ToolSetting.TABLE, "false");
                } else {
                    show(session, arguments);
                }
            }),
            Command.named("show-table", Access.TEXT)
                    .with(CsvTable.FORMAT)
                    .with(CsvTable.DECIMAL, HEADED)
                    .asksWhenBare()
                    .does(TableCommands::show),
            editing(
                    Command.named("delete-field", Access.TEXT).with(CsvTable.FIELD),
                    (table, arguments) -> new FieldEdit.Deletion(table.format(), table.indexIn(arguments))),
            editing(
                    Command.named("trim-fields", Access.TEXT).with(CsvTable.FIELD),
                    (table, arguments) -> new FieldEdit.Trim(
                            table.format(), arguments.has(CsvTable.FIELD) ? table.indexIn(arguments) : -1)),
            editing(
                    Command.named("insert-field", Access.TEXT)
                            .with(CsvTable.FIELD, NAME, VALUE)
                            .asksWhenBare()
                            .suggesting(CsvTable::suggested),
                    TableCommands::inserting),
            editing(
                    Command.named("move-field", Access.TEXT)
                            .with(TO, CsvTable.FIELD)
                            .suggesting(CsvTable::suggested),
                    (table, arguments) -> {
                        int from = table.indexIn(arguments);
                        String to = arguments.get(TO);
                        int target = to.matches("[-+]\\d{1,6}")
                                ? Math.max(0, Math.min(table.sample().width() - 1, from + Integer.parseInt(to)))
                                : table.indexOf(to);
                        return new FieldEdit.Move(table.format(), from, target);
                    }),
            editing(Command.named("convert-separator", Access.TEXT).with(TO_SEPARATOR), TableCommands::converting),
            StreamEdits.command(
                    Command.named("to-fixed-width", Access.TEXT)
                            .inMenu("fields")
                            .with(SPACES)
                            .with(CsvTable.FORMAT),
                    StreamEdits.DOCUMENT,
                    TableCommands::fixedWidth));

    private TableCommands() {}

    private static void show(Session session, Arguments arguments) {
        CsvTable table = new CsvTable(session, arguments);
        CsvFormat format = table.format();
        Text text = session.view().text();
        long start = table.sample().first().map(CsvSample.Row::start).orElse(0L);
        int[] widths = new int[Math.min(2000, table.sample().width())];
        Fields fields = new Fields(format);
        for (CsvSample.Row row : table.sample().rows()) {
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
        if (arguments.has(TableSetting.DECIMAL)) {
            session.setHere(
                    TableSetting.DECIMAL, arguments.written().getOrDefault(TableSetting.DECIMAL.name(), "auto"));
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
    private static Command editing(Command.Builder command, BiFunction<CsvTable, Arguments, FieldEdit> edits) {
        return StreamEdits.command(
                command.with(CsvTable.FORMAT), StreamEdits.DOCUMENT, (session, arguments, afterwards) -> {
                    CsvTable table = new CsvTable(session, arguments);
                    FieldEdit edit = edits.apply(table, arguments);
                    Storage storage = session.setup().storage();
                    long first =
                            table.sample().first().map(CsvSample.Row::start).orElse(0L);
                    long hint = table.bodyStart(false);
                    String separator =
                            Objects.requireNonNullElse(arguments.written().get("to"), "");
                    boolean converts = edit instanceof FieldEdit.Conversion;
                    afterwards.accept(() -> reshow(
                            session,
                            converts ? Arguments.NONE.with(ToolSetting.SEPARATOR, separator) : Arguments.NONE));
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
                                                            || (fields.count() == 1
                                                                    && (offset < first || fields.isBlank())))) {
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
                                                        || (alone
                                                                && (record.start() < first || fields.isRestBlank())))) {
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
    private static FieldEdit inserting(CsvTable table, Arguments arguments) {
        CsvFormat format = table.format();
        boolean last = arguments
                .find(CsvTable.FIELD)
                .filter(field -> CsvTable.isNumber(field)
                        && Integer.parseInt(field) > table.sample().width())
                .isPresent();
        int index = last ? table.sample().width() : table.indexIn(arguments);
        String value = format.written(arguments.find(VALUE).orElse(""));
        String name = arguments.find(NAME).map(format::written).orElse(value);
        long header = table.sample().first().map(CsvSample.Row::start).orElse(0L);
        return new FieldEdit.Insertion(format, index, header, name, value);
    }

    private static FieldEdit converting(CsvTable table, Arguments arguments) {
        int separator =
                arguments.get(TO_SEPARATOR).orElseThrow(() -> MESSAGES.failure("table.bad-character", "to", "auto"));
        return new FieldEdit.Conversion(
                table.format(), new CsvFormat((byte) separator, table.format().quote(), false), table.bodyStart(false));
    }

    private static StreamEdits.Job fixedWidth(Session session, Arguments arguments, Consumer<Runnable> afterwards) {
        CsvTable table = new CsvTable(session, arguments);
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
