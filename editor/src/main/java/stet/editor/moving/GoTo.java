package stet.editor.moving;

import static stet.editor.Strings.SAID;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.view.Geometry;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Effort;

/** Jumping to a line and column. */
public final class GoTo {
    private enum Basis {
        ABSOLUTE,
        RELATIVE,
        PERCENT
    }

    /** A line as {@code 120}, {@code +10}, {@code -15} or {@code 45%}, and perhaps a column after a colon. */
    private record Target(Basis basis, long number, long column) {
        static Target parse(String written) {
            Matcher parts = java.util.regex.Pattern.compile("([+-]?)(\\d{1,18})(%?)(?::(\\d{1,18}))?")
                    .matcher(written.replace(",", "").strip());
            if (!parts.matches()
                    || (!parts.group(1).isEmpty() && !parts.group(3).isEmpty())) {
                throw SAID.failure("go-to.bad-line", written);
            }
            Basis basis = !parts.group(1).isEmpty()
                    ? Basis.RELATIVE
                    : parts.group(3).isEmpty() ? Basis.ABSOLUTE : Basis.PERCENT;
            long number = Long.parseLong(parts.group(1) + parts.group(2));
            if (basis == Basis.ABSOLUTE && number == 0) {
                throw SAID.failure("go-to.bad-line", written);
            }
            return new Target(basis, number, parts.group(4) == null ? 1 : Long.parseLong(parts.group(4)));
        }
    }

    private static final Param<Long> COLUMN =
            Param.number("column", 1, Long.MAX_VALUE).optional();

    private static final Param<Target> LINE =
            Param.of("line", Param.Kind.TEXT, Target::parse).optional();

    public static final Command GO_TO = Command.named("go-to")
            .with(LINE, COLUMN, Moving.SELECT)
            .asksWhenBare()
            .inHex("go-to-offset")
            .does(GoTo::goTo);

    /** A jump shorter than this is walked, so that it needs no count of the lines before. */
    private static final int LONGEST_WALK = 100_000;

    private GoTo() {}

    private static void goTo(Session session, Arguments arguments) {
        if (session.document().isHex()) {
            session.run("toggle-hex");
        }
        Geometry geometry = session.geometry();
        Range range = session.view().selection().primary();
        Optional<Target> target = arguments.find(LINE);
        if (target.isEmpty() && !arguments.has(COLUMN)) {
            return;
        }
        OptionalLong start = target.isPresent()
                ? startOf(target.get(), session, geometry)
                : OptionalLong.of(geometry.lineStart(range.head()));
        long column = arguments.find(COLUMN).orElse(target.map(Target::column).orElse(1L));
        long head = start.isPresent()
                ? geometry.offsetAt(start.getAsLong(), column - 1)
                : geometry.text().length();
        session.view().select(Moving.moved(range, head, arguments.get(Moving.SELECT)));
    }

    private static OptionalLong startOf(Target target, Session session, Geometry geometry) {
        Text text = geometry.text();
        long caret = session.view().selection().primary().head();
        if (target.basis() == Basis.PERCENT) {
            return OptionalLong.of(
                    geometry.lineStart((long) (text.length() * (Math.min(100, target.number()) / 100.0))));
        }
        if (target.basis() == Basis.RELATIVE && Math.abs(target.number()) < LONGEST_WALK) {
            return OptionalLong.of(geometry.lineAway(caret, target.number()));
        }
        return session.dialogue().work(SAID.get("lines.working"), progress -> {
            long base = target.basis() == Basis.RELATIVE ? text.lineOf(caret, Effort.unlimited(progress)) : -1;
            return text.startOfLine(base + target.number(), progress);
        });
    }
}
