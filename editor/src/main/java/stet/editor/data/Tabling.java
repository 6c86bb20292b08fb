package stet.editor.data;

import static stet.editor.Strings.SAID;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Rewriting;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.EditSetting;
import stet.editor.settings.ToolSetting;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.column.Columns;
import stet.text.csv.CsvFormat;
import stet.text.csv.Fields;
import stet.text.csv.Sample;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.LineEnd;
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

    /** Writes a record anew, without its line end. */
    private interface Edit {
        void write(Fields fields, Piece record, ByteSink out);
    }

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
            editing(Command.named("delete-field").with(Table.FIELD), (table, arguments) -> {
                int index = table.indexIn(arguments);
                return (fields, record, out) -> join(
                        table.format(),
                        fields,
                        record,
                        IntStream.range(0, fields.count()).filter(i -> i != index),
                        out);
            }),
            editing(Command.named("trim-fields").with(Table.FIELD), Tabling::trimming),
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
                        return (fields, record, out) -> join(
                                table.format(),
                                fields,
                                record,
                                IntStream.range(0, Math.max(fields.count(), Math.max(from, target) + 1))
                                        .map(i -> i == target
                                                ? from
                                                : i >= from && i < target
                                                        ? i + 1
                                                        : i > target && i <= from ? i - 1 : i),
                                out);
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
    private static Command editing(Command.Builder command, BiFunction<Table, Arguments, Edit> edits) {
        return Rewriting.command(command.with(Table.FORMAT), Rewriting.DOCUMENT, (session, arguments, afterwards) -> {
            Table table = new Table(session, arguments);
            Edit edit = edits.apply(table, arguments);
            long first = table.sample().first().map(Sample.Row::start).orElse(0L);
            long hint = table.bodyStart(false);
            String separator = Objects.requireNonNullElse(arguments.written().get("to"), "");
            boolean converts = edit instanceof Converting;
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
                            out);
        });
    }

    private static void join(CsvFormat format, Fields fields, Piece record, IntStream order, ByteSink out) {
        int start = out.size();
        order.forEach(i -> {
            if (i < fields.count()) {
                out.write(record.bytes(), fields.start(i), fields.end(i) - fields.start(i));
            }
            out.put(format.separator());
        });
        out.grew(out.size() > start ? -1 : 0);
    }

    /** The new field goes before the one that is named, or with a number past the last, after them all. */
    private static Edit inserting(Table table, Arguments arguments) {
        CsvFormat format = table.format();
        boolean last = arguments
                .find(Table.FIELD)
                .filter(field -> Table.isNumber(field)
                        && Integer.parseInt(field) > table.sample().width())
                .isPresent();
        int index = last ? table.sample().width() : table.indexIn(arguments);
        byte[] value = Utf8.encode(format.written(arguments.find(VALUE).orElse("")));
        byte[] name =
                arguments.find(NAME).map(format::written).map(Utf8::encode).orElse(value);
        long header = table.sample().first().map(Sample.Row::start).orElse(0L);
        return (fields, record, out) -> {
            long offset = record.origin() + record.start();
            int at = index < fields.count() ? fields.start(index) : record.end();
            out.write(record.bytes(), record.start(), at - record.start());
            out.repeat((char) format.separator(), index - fields.count() + 1L);
            out.write(offset == header ? name : offset < header || fields.isBlank() ? new byte[0] : value);
            out.repeat((char) format.separator(), index < fields.count() ? 1 : 0);
            out.write(record.bytes(), at, record.end() - at);
        };
    }

    private static Edit trimming(Table table, Arguments arguments) {
        int only = arguments.has(Table.FIELD) ? table.indexIn(arguments) : -1;
        return (fields, record, out) -> {
            for (int i = 0; i < fields.count(); i++) {
                out.repeat((char) table.format().separator(), i == 0 ? 0 : 1);
                if (only < 0 || i == only) {
                    fields.copyTrimmed(i, out);
                } else {
                    out.write(record.bytes(), fields.start(i), fields.end(i) - fields.start(i));
                }
            }
        };
    }

    private static Edit converting(Table table, Arguments arguments) {
        int separator =
                arguments.get(TO_SEPARATOR).orElseThrow(() -> SAID.failure("table.bad-character", "to", "auto"));
        return new Converting(new CsvFormat((byte) separator, table.format().quote(), false), table.bodyStart(false));
    }

    /** A field gets quotes only if it has none and holds the new separator. */
    private record Converting(CsvFormat target, long hintEnd) implements Edit {
        @Override
        public void write(Fields fields, Piece record, ByteSink out) {
            for (int i = 0; i < fields.count(); i++) {
                int start = fields.start(i);
                int end = fields.end(i);
                boolean whole = record.origin() + start < hintEnd || target.fieldEnd(record.bytes(), start, end) == end;
                out.repeat((char) target.separator(), i == 0 ? 0 : 1);
                if (whole) {
                    out.write(record.bytes(), start, end - start);
                } else {
                    out.write(target.written(fields.value(i)));
                }
            }
        }
    }

    private static Rewriting.Job fixedWidth(Session session, Arguments arguments, Consumer<Runnable> afterwards) {
        Table table = new Table(session, arguments);
        CsvFormat format = table.format();
        long gap = arguments.get(SPACES);
        afterwards.accept(() -> {
            if (session.settings().get(ToolSetting.TABLE)) {
                session.run("toggle-table");
            }
        });
        return (text, range, out, progress) -> {
            Pieces pieces = Pieces.of(text, new Range(table.bodyStart(false), range.to()), format, progress);
            Map<Integer, Integer> widths = new HashMap<>();
            pieces.<Map<Integer, Integer>>run(
                    progress,
                    own -> piece -> {
                        Map<Integer, Integer> seen = new HashMap<>();
                        Fields fields = new Fields(format);
                        while (piece.advance()) {
                            fields.split(piece.bytes(), piece.start(), piece.end());
                            for (int i = 0; i < fields.count() - 1; i++) {
                                seen.merge(i, Columns.widthOf(flat(fields, i)), Math::max);
                            }
                        }
                        return seen;
                    },
                    seen -> seen.forEach((field, width) -> widths.merge(field, width, Math::max)));
            pieces.rewriteEach(
                    progress,
                    () -> {
                        Fields fields = new Fields(format);
                        return (record, made) -> {
                            fields.split(record.bytes(), record.start(), record.end());
                            for (int i = 0; i < fields.count(); i++) {
                                String value = flat(fields, i);
                                made.write(value);
                                made.repeat(
                                        ' ',
                                        i + 1 < fields.count()
                                                ? widths.getOrDefault(i, 0) + gap - Columns.widthOf(value)
                                                : 0);
                            }
                            record.copyLineEndTo(made);
                        };
                    },
                    out);
        };
    }

    private static String flat(Fields fields, int index) {
        return LineEnd.LF.forAll(fields.value(index)).replace('\n', ' ').replace('\t', ' ');
    }
}
