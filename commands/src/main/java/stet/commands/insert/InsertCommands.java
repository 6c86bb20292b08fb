package stet.commands.insert;

import static stet.commands.insert.InsertFeature.MESSAGES;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.edit.Carets;
import stet.core.edit.LineEdits;
import stet.core.edit.TextInput;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.text.bytes.Utf8;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.ReadBudget;

/** Commands that insert dates, names and characters that have no key. */
public final class InsertCommands {
    private enum Style {
        ISO,
        SHORT,
        LONG
    }

    private enum At {
        CARET,
        LINE_START,
        LINE_END
    }

    private static final Param<Style> STYLE = Param.choice("style", Style.ISO);
    private static final Param<String> FORMAT = Param.text("format").orElse("$Y-$m-$d $H:$M");
    private static final Param<At> AT = Param.choice("at", At.CARET);
    private static final Param<String> CODES = Param.of("codes", Param.Kind.TEXT, InsertCommands::characters);
    private static final Param<Long> NUMBER = Param.number("number", 1, 99);
    private static final Param<Path> IMAGE = Param.path("path");

    public static final List<Command> ALL = List.of(
            dating(
                    "insert-date",
                    "yyyy-MM-dd",
                    style -> DateTimeFormatter.ofLocalizedDate(
                            style == Style.LONG ? FormatStyle.FULL : FormatStyle.SHORT)),
            dating(
                    "insert-time",
                    "HH:mm:ss",
                    style -> DateTimeFormatter.ofLocalizedTime(
                            style == Style.LONG ? FormatStyle.MEDIUM : FormatStyle.SHORT)),
            Command.named("insert-stamp", Access.TEXT)
                    .with(FORMAT, AT)
                    .asksWhenBare()
                    .does(InsertCommands::stamp),
            Command.named("insert-file-name", Access.TEXT)
                    .does((session, arguments) -> TextInput.insert(session, pathOf(session.document()))),
            Command.named("insert-characters", Access.TEXT)
                    .with(CODES)
                    .does((session, arguments) -> TextInput.insert(session, arguments.get(CODES))),
            Command.named("insert-symbol", Access.TEXT).with(NUMBER).does((session, arguments) -> {
                int[] symbols = session.settings()
                        .get(InsertSetting.SYMBOLS)
                        .codePoints()
                        .toArray();
                if (arguments.get(NUMBER) > symbols.length) {
                    throw MESSAGES.failure("insert.no-symbol", symbols.length);
                }
                TextInput.insert(
                        session,
                        Character.toString(symbols[arguments.get(NUMBER).intValue() - 1]));
            }),
            Command.named("insert-image")
                    .with(IMAGE)
                    .does((session, arguments) ->
                            TextInput.insert(session, ImageTag.of(session, arguments.get(IMAGE)))));

    private InsertCommands() {}

    /** A script gives the same result everywhere. */
    private static Locale localeOf(Session session) {
        return session.dialogue().isInteractive() ? Locale.getDefault(Locale.Category.FORMAT) : Locale.US;
    }

    private static Command dating(String name, String iso, Function<Style, DateTimeFormatter> local) {
        return Command.named(name, Access.TEXT).with(STYLE).does((session, arguments) -> {
            DateTimeFormatter format = arguments.get(STYLE) == Style.ISO
                    ? DateTimeFormatter.ofPattern(iso)
                    : local.apply(arguments.get(STYLE));
            TextInput.insert(
                    session, format.withLocale(localeOf(session)).format(ZonedDateTime.now(ZoneId.systemDefault())));
        });
    }

    private static String pathOf(Document document) {
        return document.path()
                .map(path -> path.toAbsolutePath().normalize().toString())
                .orElse(document.name());
    }

    private static void stamp(Session session, Arguments arguments) {
        Geometry geometry = Carets.lines(session);
        StampFormat stamps = new StampFormat(
                arguments.get(FORMAT),
                ZonedDateTime.now(ZoneId.systemDefault()),
                localeOf(session),
                pathOf(session.document()),
                session.document().name());
        Text text = geometry.text();
        ReadBudget budget = ReadBudget.unlimited(geometry.progress());
        LineEnd lineEnd = session.document().format().lineEnd();
        if (arguments.get(AT) == At.CARET) {
            Carets.edit(
                    session,
                    Carets.Landing.AFTER,
                    range -> Carets.replacing(
                            range,
                            Text.of(lineEnd.forBareLf(stamps.at(
                                    () -> text.lineOf(range.from(), budget), () -> geometry.columnOf(range.from()))))));
            return;
        }
        boolean atStart = arguments.get(AT) == At.LINE_START;
        Columns columns = new Columns(
                new TextCursor(text), session.settings().tabStops(), new Checkpoints(), geometry.progress());
        // The start and number of the line after the last, since asking the text each time would count an extent each
        // time.
        long[] next = {-1, 0};
        boolean numbered = arguments.get(FORMAT).contains("$l");
        LineEdits.each(session, (line, cursor, out) -> {
            long at = atStart ? line.start() : line.end();
            long number = !numbered || next[0] == line.start() ? next[1] : text.lineOf(at, budget);
            next[0] = line.past();
            next[1] = number + 1;
            LineEdits.put(
                    out,
                    at,
                    at,
                    Utf8.encode(lineEnd.forBareLf(stamps.at(() -> number, () -> columns.columnOf(line.start(), at)))));
        });
    }

    /** Reads codes such as {@code 65 0x263A U+1F600}. */
    private static String characters(String written) {
        StringBuilder out = new StringBuilder();
        for (String code : written.strip().split("[\\s,]+", -1)) {
            int value = code.matches("\\d{1,7}")
                    ? Integer.parseInt(code)
                    : code.matches("(?i)(0x|u\\+)\\p{XDigit}{1,6}") ? Integer.parseInt(code.substring(2), 16) : -1;
            if (!Utf8.isCharacter(value)) {
                throw MESSAGES.failure("insert.bad-code", code);
            }
            out.appendCodePoint(value);
        }
        return out.toString();
    }
}
