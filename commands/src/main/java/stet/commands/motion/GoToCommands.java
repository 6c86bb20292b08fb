package stet.commands.motion;

import static stet.commands.motion.MotionFeature.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.ReadBudget;

/** Jumping to a line, column or page. */
public final class GoToCommands {
    /** A line, and perhaps a column after a colon. */
    public record Target(Distance line, long column) {
        static Target parse(String written) {
            String[] parts = written.strip().split(":", -1);
            boolean columnFits = parts.length == 1 || (parts.length == 2 && parts[1].matches("\\d{1,18}"));
            Distance line = Distance.parse(parts[0])
                    .filter(found -> columnFits && !found.isZero())
                    .orElseThrow(() -> MESSAGES.failure("go-to.bad-line", written));
            return new Target(line, parts.length == 1 ? 1 : Long.parseLong(parts[1]));
        }
    }

    public static final Param<Distance> COLUMN = Param.of(
                    "column",
                    Param.Kind.TEXT,
                    written -> Distance.parse(written)
                            .filter(found -> !found.isZero())
                            .orElseThrow(() -> MESSAGES.failure("go-to.bad-column", written)))
            .optional();
    public static final Param<Target> LINE =
            Param.of("line", Param.Kind.TEXT, Target::parse).optional();
    private static final Param<Long> PAGE = Param.number("page", 1, 1_000_000);

    public static final Command GO_TO = Command.named("go-to", Access.EDITOR)
            .with(LINE, COLUMN, MotionCommands.SELECT)
            .asksWhenBare()
            .jumps()
            .does(GoToCommands::goTo);

    public static final List<Command> ALL = List.of(
            GO_TO,
            Command.named("go-to-page", Access.TEXT)
                    .with(PAGE, MotionCommands.SELECT)
                    .jumps()
                    .does((session, arguments) -> {
                        Text text = session.view().text();
                        int breaks = arguments.get(PAGE).intValue() - 1;
                        List<Range> found = breaks == 0
                                ? List.of()
                                : session.dialogue()
                                        .work(
                                                MESSAGES.get("find.working"),
                                                progress -> Search.of(Query.literal("\f"))
                                                        .around(text, 0, text.length(), breaks, progress));
                        MotionCommands.go(
                                session,
                                arguments,
                                breaks == 0
                                        ? 0
                                        : found.size() < breaks
                                                ? text.length()
                                                : found.get(breaks - 1).to());
                    }));

    /** A jump shorter than this is walked, so that it needs no count of the lines before. */
    private static final int LONGEST_WALK = 100_000;

    private GoToCommands() {}

    private static void goTo(Session session, Arguments arguments) {
        if (!session.mode().hasLines()) {
            session.run("toggle-hex");
        }
        Geometry geometry = session.geometry();
        long caret = session.view().selection().primary().head();
        Optional<Target> target = arguments.find(LINE);
        if (target.isEmpty() && !arguments.has(COLUMN)) {
            return;
        }
        OptionalLong start = target.isPresent()
                ? startOf(target.get().line(), session, geometry)
                : OptionalLong.of(geometry.lineStart(caret));
        long column = arguments
                .find(COLUMN)
                .map(distance -> distance.from(
                        () -> geometry.columnOf(caret), () -> geometry.columnOf(geometry.lineEnd(start.orElse(0))), 1))
                .orElse(target.map(Target::column).orElse(1L) - 1);
        MotionCommands.go(
                session,
                arguments,
                start.isPresent()
                        ? geometry.offsetAt(start.getAsLong(), column)
                        : geometry.text().length());
    }

    private static OptionalLong startOf(Distance line, Session session, Geometry geometry) {
        Text text = geometry.text();
        long caret = session.view().selection().primary().head();
        if (line.basis() == Distance.Basis.PERCENT) {
            return OptionalLong.of(geometry.lineStart(line.from(() -> caret, text::length, 0)));
        }
        if (line.basis() == Distance.Basis.RELATIVE && Math.abs(line.number()) < LONGEST_WALK) {
            return OptionalLong.of(geometry.lineAway(caret, line.number()));
        }
        return session.dialogue()
                .work(
                        MESSAGES.get("lines.working"),
                        progress -> text.startOfLine(
                                line.from(() -> text.lineOf(caret, ReadBudget.unlimited(progress)), () -> 0, 1),
                                progress));
    }
}
