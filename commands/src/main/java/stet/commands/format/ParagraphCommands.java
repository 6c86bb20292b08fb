package stet.commands.format;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.RectangleEdits;
import stet.core.edit.SelectionWalk;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.core.settings.ToolSetting;
import stet.core.view.Geometry;
import stet.text.block.Rectangle;
import stet.text.bytes.Utf8;
import stet.text.column.Columns;
import stet.text.prose.Alignment;
import stet.text.prose.Reflow;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.transform.LineTransform;

/** Commands that fill, join and align paragraphs. */
public final class ParagraphCommands {
    private static final Param<Long> WIDTH = Param.number("width", 1, 1_000_000).optional();
    private static final Param<Alignment> TO = Param.choice("to", Alignment.LEFT);
    private static final Param<?> JUSTIFICATION = ToolSetting.JUSTIFICATION.optional();
    private static final Param<Boolean> HERE = Param.flag("here", false);
    private static final Param<Boolean> FROM_CARET = Param.flag("from-caret", false);

    /** Wider than any paragraph. */
    private static final long UNLIMITED = Long.MAX_VALUE;

    /** The paragraph at the caret if the arguments ask for that, and otherwise the selected lines or all. */
    private static final StreamEdits.Scope PARAGRAPH = new StreamEdits.Scope() {
        @Override
        public List<Range> of(Session session, Arguments arguments) {
            return (arguments.get(HERE) || arguments.get(FROM_CARET)) && StreamEdits.isUnselected(session)
                    ? List.of(paragraph(session, arguments.get(FROM_CARET)))
                    : StreamEdits.LINES.of(session, arguments);
        }

        @Override
        public Optional<SelectionWalk> walk(Session session) {
            return StreamEdits.LINES.walk(session);
        }
    };

    public static final List<Command> ALL = List.of(
            filling(
                    Command.named("reflow", Access.TEXT).with(WIDTH, JUSTIFICATION),
                    (session, arguments) -> style(session, arguments, widthIn(session, arguments), "", true)),
            filling(
                    Command.named("quote-paragraphs", Access.TEXT)
                            .with(
                                    WIDTH,
                                    JUSTIFICATION,
                                    FormatSetting.QUOTE_PREFIX.optional(),
                                    FormatSetting.QUOTE_ONCE),
                    (session, arguments) -> style(
                            session,
                            arguments,
                            widthIn(session, arguments),
                            session.settings().unlessGiven(FormatSetting.QUOTE_PREFIX, arguments),
                            true)),
            filling(
                    Command.named("unwrap", Access.TEXT),
                    (session, arguments) -> style(session, arguments.with(JUSTIFICATION, "left"), UNLIMITED, "", true)),
            filling(Command.named("break-lines", Access.TEXT).with(WIDTH), (session, arguments) -> {
                boolean atWindow = session.geometry().wrapped().isPresent()
                        && session.settings().get(DisplaySetting.WRAP_AT) == DisplaySetting.WrapAt.WINDOW
                        && !arguments.has(WIDTH);
                return style(
                        session,
                        arguments.with(JUSTIFICATION, "left"),
                        atWindow ? session.view().unsettledViewport().columns() - 1 : widthIn(session, arguments),
                        "",
                        false);
            }),
            Command.named("align", Access.TEXT)
                    .with(TO, WIDTH, HERE, FROM_CARET)
                    .does(ParagraphCommands::align));

    private ParagraphCommands() {}

    private static long widthIn(Session session, Arguments arguments) {
        return arguments.find(WIDTH).orElse(session.settings().get(DisplaySetting.TEXT_WIDTH));
    }

    private static Reflow.Style style(Session session, Arguments arguments, long width, String quote, boolean joins) {
        Settings settings = session.settings();
        List<String> breaks = Stream.of(settings.get(FormatSetting.BREAK_AFTER).split(" ", -1))
                .filter(ending -> !ending.isEmpty())
                .toList();
        return new Reflow.Style(
                width,
                settings.unlessGiven(ToolSetting.JUSTIFICATION, arguments),
                quote,
                settings.unlessGiven(FormatSetting.QUOTE_ONCE, arguments),
                breaks,
                joins,
                settings.tabStops(),
                session.document().format().lineEnd());
    }

    private static Command filling(Command.Builder command, BiFunction<Session, Arguments, Reflow.Style> styles) {
        return StreamEdits.command(command.with(HERE, FROM_CARET), PARAGRAPH, (session, arguments, afterwards) -> {
            Reflow.Style style = styles.apply(session, arguments);
            if ((arguments.get(HERE) || arguments.get(FROM_CARET)) && StreamEdits.isUnselected(session)) {
                long tail = session.view().text().length()
                        - PARAGRAPH.of(session, arguments).get(0).to();
                afterwards.accept(() -> {
                    Geometry geometry = session.geometry();
                    session.view()
                            .land(Selection.caret(
                                    geometry.lineEnd(Math.max(0, geometry.text().length() - tail - 1))));
                    if (arguments.get(FROM_CARET)) {
                        session.repeat(List.of(session.setup().registry().parse("next-paragraph")), 1);
                    }
                });
            }
            return StreamEdits.inTurn(() -> new Reflow(style));
        });
    }

    /** The paragraph at the caret, or between two, the one before. */
    public static Range paragraph(Session session, boolean fromCaret) {
        Geometry geometry = session.geometry();
        LongPredicate separates = line -> {
            geometry.progress().check();
            return geometry.cursor().byteAt(line) == '.' || geometry.indentEnd(line) >= geometry.lineEnd(line);
        };
        long first = geometry.lineStart(session.view().selection().primary().head());
        while (first > 0 && separates.test(first)) {
            first = geometry.lineAway(first, -1);
        }
        long end = geometry.pastLine(first);
        while (!fromCaret && first > 0 && !separates.test(geometry.lineAway(first, -1))) {
            first = geometry.lineAway(first, -1);
        }
        while (end < geometry.text().length() && !separates.test(end)) {
            end = geometry.pastLine(end);
        }
        return new Range(first, end);
    }

    private static void align(Session session, Arguments arguments) {
        Alignment alignment = arguments.get(TO);
        Geometry geometry = Carets.lines(session);
        long caret = session.view().selection().primary().head();
        if (session.view().selection().isBlock() && !session.view().selection().isEmpty()) {
            alignBlock(session, alignment);
            return;
        }
        boolean one = StreamEdits.isUnselected(session) && (arguments.get(HERE) || arguments.get(FROM_CARET));
        long from = one && arguments.get(FROM_CARET) ? caret : geometry.lineStart(caret);
        long width = widthIn(session, arguments) - (one ? geometry.columnOf(from) : 0);
        LineTransform placing = alignment.within(width);
        StreamEdits.run(
                session,
                arguments,
                one ? (unused, given) -> List.of(new Range(from, geometry.lineEnd(caret))) : StreamEdits.LINES,
                (unused, given, afterwards) -> StreamEdits.inTurn(() -> placing));
        if (one && !arguments.get(FROM_CARET)) {
            session.view().land(Selection.caret(session.geometry().lineAway(from, 1)));
        }
    }

    private static void alignBlock(Session session, Alignment alignment) {
        Rectangle rectangle = RectangleEdits.selected(session);
        boolean upward = RectangleEdits.isUpward(session);
        RectangleEdits.land(
                session,
                RectangleEdits.rewrite(session, rectangle, (slot, out) -> {
                    slot.copyTo(out);
                    String placed = alignment.place(
                            Utf8.decode(out.toArray()).strip(), rectangle.width(), (int) (slot.index() % 3));
                    out.clear();
                    out.write(placed);
                    out.repeat(' ', slot.endsLine() ? 0 : rectangle.width() - Columns.widthOf(placed));
                }),
                upward);
    }
}
