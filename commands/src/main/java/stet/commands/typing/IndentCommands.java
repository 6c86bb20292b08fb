package stet.commands.typing;

import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.LineEdits;
import stet.core.edit.RectangleEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.EditSetting;
import stet.core.settings.Settings;
import stet.core.settings.ToolSetting;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.text.block.Rectangle;
import stet.text.bytes.Utf8;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** The Tab key, and shifting whole lines. */
public final class IndentCommands {
    private static final Param<String> TEXT = Param.text("text").optional();
    private static final Param<Long> SPACES = Param.number("spaces", 1, 10_000).optional();
    private static final Param<Long> COUNT =
            Param.number("count", 1, Long.MAX_VALUE).optional();
    private static final Param<Boolean> ALL_OF_IT = Param.flag("all", false);

    public static final Command TAB = Command.named("tab", Access.TEXT)
            .does((session, arguments) ->
                    TypingCommands.handleKey(session, LanguageSupport.Stroke.TAB, "\t", () -> tab(session)));

    public static final Command UNINDENT = Command.named("unindent", Access.TEXT)
            .with(COUNT, ALL_OF_IT)
            .does((session, arguments) -> TypingCommands.handleKey(
                    session, LanguageSupport.Stroke.BACK_TAB, "", () -> unindent(session, arguments)));

    public static final List<Command> ALL = List.of(
            TAB,
            Command.named("indent", Access.TEXT).with(TEXT, SPACES).does(IndentCommands::indent),
            Command.named("indent-with", Access.TEXT).with(TypingCommands.TEXT).does(IndentCommands::indent),
            UNINDENT);

    private IndentCommands() {}

    private static void tab(Session session) {
        View view = session.view();

        Geometry geometry = session.geometry();
        Settings settings = session.settings();
        Selection selection = view.selection();
        if (!selection.isBlock()
                && selection.ranges().stream()
                        .anyMatch(range -> !range.isEmpty() && geometry.lineStart(range.to()) > range.from())) {
            indent(session, Arguments.NONE);
        } else if (selection.isBlock()) {
            Rectangle rectangle = RectangleEdits.selected(session);
            RectangleEdits.put(session, typed(geometry, rectangle.top(), rectangle.left()), false);
        } else if (settings.get(ToolSetting.TABLE) && settings.tabStops().separator() != '\t') {
            view.select(selection.transform(range -> {
                long next = geometry.offsetAt(
                        geometry.lineStart(range.head()), settings.tabStops().after(geometry.columnOf(range.head())));
                return Range.caret(
                        next > range.head()
                                        && geometry.cursor().byteAt(next - 1)
                                                == settings.tabStops().separator()
                                ? next
                                : geometry.pastLine(next));
            }));
        } else if (session.isOverwriting() && settings.get(TypingSetting.OVERWRITE_TAB_MOVES)) {
            view.select(selection.transform(range -> Range.caret(geometry.offsetAt(
                    geometry.lineStart(range.head()), settings.tabStops().after(geometry.columnOf(range.head()))))));
        } else {
            boolean measures = settings.get(EditSetting.INSERT_SPACES) || settings.get(TypingSetting.TAB_ALIGNS);
            Carets.edit(
                    session,
                    Carets.Landing.AFTER,
                    range -> Carets.replacing(
                            Carets.target(range, settings),
                            typed(geometry, range.from(), measures ? geometry.columnOf(range.from()) : 0)));
        }
    }

    /** What the Tab key types at a column of the line that holds {@code offset}. */
    private static Text typed(Geometry geometry, long offset, long column) {
        Settings settings = geometry.settings();
        long stop = settings.tabStops().after(column);
        if (settings.get(TypingSetting.TAB_ALIGNS) && geometry.lineStart(offset) > 0) {
            long above = geometry.lineAway(offset, -1);
            long end = geometry.lineEnd(above);
            long at = geometry.offsetAt(above, column);
            while (at < end && !LineEdits.isBlank(geometry.cursor().byteAt(at))) {
                at++;
            }
            while (at < end && LineEdits.isBlank(geometry.cursor().byteAt(at))) {
                at++;
            }
            stop = at < end ? geometry.columnOf(at) : stop;
        }
        return settings.get(EditSetting.INSERT_SPACES) || settings.get(TypingSetting.TAB_ALIGNS)
                ? Text.of(" ").repeat(stop - column)
                : Text.of("\t");
    }

    private static void indent(Session session, Arguments arguments) {
        Settings settings = session.settings();
        String step =
                settings.get(EditSetting.INSERT_SPACES) ? " ".repeat(settings.number(EditSetting.TAB_WIDTH)) : "\t";
        String unit = arguments
                .find(TEXT)
                .or(() -> arguments.find(SPACES).map(count -> " ".repeat(count.intValue())))
                .orElse(step);
        byte[] bytes = Utf8.encode(unit);
        // Spaces before a tab would not show.
        boolean afterTabs = arguments.has(SPACES);
        boolean evenEmpty = !unit.isBlank();
        LineEdits.each(session, (line, cursor, out) -> {
            long at = line.start();
            while (afterTabs && cursor.byteAt(at) == '\t') {
                at++;
            }
            if (evenEmpty || line.end() > line.start()) {
                LineEdits.put(out, at, at, bytes);
            }
        });
    }

    private static void unindent(Session session, Arguments arguments) {
        boolean byStop = !arguments.has(COUNT) && !arguments.get(ALL_OF_IT);
        long most = byStop
                ? session.settings().get(EditSetting.TAB_WIDTH)
                : arguments.get(ALL_OF_IT) ? Long.MAX_VALUE : arguments.get(COUNT);
        LineEdits.each(session, (line, cursor, out) -> {
            long at = line.start();
            while (at - line.start() < most
                    && LineEdits.isBlank(cursor.byteAt(at))
                    && !(byStop && at > line.start() && cursor.byteAt(at - 1) == '\t')) {
                at++;
            }
            LineEdits.put(out, line.start(), at, new byte[0]);
        });
    }
}
