package stet.commands.accessories;

import static stet.commands.accessories.AccessoriesFeature.MESSAGES;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import stet.commands.appearance.ColorCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.TextInput;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.EncodingNames;
import stet.core.settings.NamedColors;
import stet.core.workspace.Panel;
import stet.text.encoding.Encoding;
import stet.text.message.Resources;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Commands that open the accessories. */
public final class AccessoryCommands {
    private static final Param<String> EXPRESSION = Param.text("expression");
    private static final Param<Boolean> INSERT = Param.flag("insert", false);
    private static final Param<String> MEMORY =
            Param.word("memory", List.of("MS", "M+", "M-", "MC")).optional();
    private static final Param<String> STYLE =
            Param.word("style", List.of("iso", "short", "long")).optional();
    private static final Param<LocalDate> DATE =
            Param.of("date", Param.Kind.TEXT, AccessoryCommands::date).optional();
    private static final Param<Encoding> PAGE = EncodingNames.param("encoding").orElse("windows-1252");
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<Long> NUMBER = Param.number("number", 1, 1000).optional();

    public static final List<Command> ALL = List.of(
            Command.named("calculator", Access.EDITOR).with(MEMORY).does((session, arguments) -> {
                Calculator calculator = session.part(Calculator.class, Calculator::new);
                if (arguments.has(MEMORY)) {
                    calculator.remember(arguments.get(MEMORY));
                    return;
                }
                calculator.refresh();
                session.workspace().panel().show(calculator);
                session.workspace().panel().setFilter(numberAtCaret(session));
            }),
            Command.named("calculate", Access.EDITOR)
                    .with(EXPRESSION, INSERT)
                    .suggesting(session -> Arguments.NONE.with(EXPRESSION, numberAtCaret(session)))
                    .does((session, arguments) -> {
                        Calculator calculator = session.part(Calculator.class, Calculator::new);
                        String result = calculator.decimal(calculator.evaluate(arguments.get(EXPRESSION)));
                        if (arguments.get(INSERT)) {
                            TextInput.insert(session, result);
                        } else {
                            session.dialogue().report(result);
                        }
                    }),
            Command.named("calendar", Access.EDITOR).with(DATE, STYLE).does((session, arguments) -> {
                MonthView month = !arguments.has(DATE)
                                && arguments.has(STYLE)
                                && session.workspace().panel().model().orElse(null) instanceof MonthView shown
                        ? shown
                        : new MonthView(session, arguments.find(DATE).orElse(MonthView.today()));
                arguments
                        .find(STYLE)
                        .ifPresentOrElse(
                                style -> TextInput.insert(session, month.written(style)),
                                () -> session.workspace().panel().show(month));
            }),
            Command.named("character-chart", Access.EDITOR).with(PAGE).does((session, arguments) -> {
                Encoding page = arguments.get(PAGE);
                List<Chart.Row> rows = CharacterFacts.of(page);
                show(
                        session,
                        page.isUtf8() ? "Unicode" : page.name(),
                        CommandCall.of("character-chart")
                                .with("encoding", page.name())
                                .toString(),
                        page.isUtf8() ? "character unicode name" : "character decimal hex octal binary name",
                        () -> rows);
            }),
            Command.named("value-at-caret", Access.EDITOR).does((session, arguments) -> {
                show(
                        session,
                        session.names().get("value-at-caret"),
                        "value-at-caret",
                        "name value",
                        () -> CharacterFacts.atCaret(session));
                session.workspace().panel().setFocused(false);
            }),
            Command.named("error-chart", Access.EDITOR).does((session, arguments) -> {
                List<Chart.Row> rows = Resources.lines(AccessoryCommands.class, "errors.txt").stream()
                        .filter(line -> line.contains("\t"))
                        .map(line -> new Chart.Row(line.replace('\t', ' '), List.of(line.split("\t", -1))))
                        .toList();
                show(session, session.names().get("error-chart"), "error-chart", "decimal name text", () -> rows);
            }),
            Command.named("color-chart", Access.EDITOR)
                    .does((session, arguments) -> show(
                            session,
                            session.names().get("color-chart"),
                            "color-chart",
                            "name color rgb",
                            () -> colors(session))),
            Command.named("insert-color", Access.EDITOR)
                    .with(ColorCommands.COLOR)
                    .does((session, arguments) ->
                            TextInput.insert(session, NamedColors.hex(arguments.get(ColorCommands.COLOR)))),
            Command.named("user-list")
                    .with(NAME, NUMBER)
                    .does((session, arguments) -> chosenList(session, arguments, PickLists::show)),
            Command.named("edit-user-list")
                    .inMenu("accessories")
                    .with(NAME, NUMBER)
                    .does((session, arguments) -> chosenList(session, arguments, PickLists::edit)),
            Command.named("open-listed-link")
                    .availableWhen(
                            session -> session.workspace().panel().model().orElse(null) instanceof Chart)
                    .does((session, arguments) -> {
                        Panel panel = session.workspace().panel();
                        panel.chosen().stream()
                                .limit(1)
                                .flatMap(item -> panel.model().orElseThrow().valueOf(item).stream())
                                .forEach(value ->
                                        session.run(CommandCall.of("open-link").with("to", value)));
                    }));

    private AccessoryCommands() {}

    private static LocalDate date(String written) {
        try {
            return LocalDate.parse(written);
        } catch (DateTimeParseException e) {
            throw MESSAGES.failure("calendar.bad-date", written);
        }
    }

    private static void show(
            Session session, String title, String line, String headings, Supplier<List<Chart.Row>> rows) {
        session.workspace().panel().show(new Chart(session, title, line, headings, rows));
    }

    /** A short selection, or else the number that the caret touches. */
    private static String numberAtCaret(Session session) {
        Range range = session.view().selection().primary();
        Text text = session.view().text();
        if (!range.isEmpty()) {
            return range.length() > 500
                    ? ""
                    : text.string(range.from(), range.to())
                            .replaceAll("\\s+", " ")
                            .strip();
        }
        String before = text.string(Math.max(0, range.head() - 80), range.head());
        return java.util.regex.Pattern.compile("0[xX]\\p{XDigit}+|-?\\d+(\\.\\d+)?")
                .matcher(before + text.string(range.head(), Math.min(text.length(), range.head() + 80)))
                .results()
                .filter(found -> found.start() <= before.length() && before.length() <= found.end())
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    /**
     * The rows of the colour chart: the typed text if it is a colour, then the colours inserted before, then the CSS
     * names.
     */
    private static List<Chart.Row> colors(Session session) {
        return Stream.of(
                        Stream.of(session.workspace().panel().filter()),
                        session.promptHistory().of("insert-color color").stream(),
                        NamedColors.all().keySet().stream())
                .flatMap(Function.identity())
                .distinct()
                .flatMap(name -> NamedColors.parse(name).stream()
                        .mapToObj(rgb -> new Chart.Row(
                                NamedColors.hex(rgb),
                                List.of(
                                        name,
                                        NamedColors.hex(rgb),
                                        (rgb >> 16) + " " + ((rgb >> 8) & 0xFF) + " " + (rgb & 0xFF)))))
                .toList();
    }

    private static void chosenList(Session session, Arguments arguments, BiConsumer<PickLists, String> action) {
        PickLists lists = new PickLists(session);
        List<String> names = lists.names();
        arguments
                .find(NAME)
                .or(() -> arguments
                        .find(NUMBER)
                        .map(number -> number <= names.size() ? names.get(number.intValue() - 1) : "list " + number))
                .or(() -> Palette.pick(
                        session.dialogue(),
                        session.names().get("user-list"),
                        Stream.concat(names.stream(), Stream.of("list " + (names.size() + 1)))
                                .toList(),
                        name -> names.contains(name) ? lists.titleOf(name) : MESSAGES.get("lists.new"),
                        name -> name + ".txt"))
                .ifPresent(name -> action.accept(lists, name));
    }
}
