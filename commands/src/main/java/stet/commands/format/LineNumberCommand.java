package stet.commands.format;

import static stet.commands.format.FormatFeature.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.transform.LineTransform;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Puts a number before each line. */
public final class LineNumberCommand {
    private static final Param<Long> START = Param.number("start", -1_000_000_000_000_000L, 1_000_000_000_000_000L)
            .orElse("1");
    private static final Param<Long> STEP =
            Param.number("step", -1_000_000, 1_000_000).orElse("1");
    private static final Param<Boolean> REAL = Param.flag("real", false);
    private static final Param<Boolean> SKIP_BLANK = Param.flag("skip-blank", false);
    private static final Param<Boolean> RESTART = Param.flag("restart", false);
    private static final Param<Long> BASE = Param.number("base", 2, 36).orElse("10");
    private static final Param<Boolean> ROMAN = Param.flag("roman", false);
    private static final Param<Boolean> LOWER = Param.flag("lower", false);
    private static final Param<Boolean> ZEROS = Param.flag("zeros", false);
    private static final Param<Long> WIDTH = Param.number("width", 0, 1000).orElse("0");
    private static final Param<Boolean> LEFT = Param.flag("left", false);
    private static final Param<String> PREFIX = Param.text("prefix").orElse("");
    private static final Param<String> SUFFIX = Param.text("suffix").orElse(" ");
    private static final List<String> NUMERALS =
            List.of("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");
    private static final List<Integer> VALUES = List.of(1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1);

    public static final Command NUMBER_LINES = StreamEdits.command(
            Command.named("number-lines", Access.TEXT)
                    .with(
                            START,
                            STEP,
                            PREFIX,
                            SUFFIX,
                            ZEROS,
                            SKIP_BLANK,
                            RESTART,
                            REAL,
                            BASE,
                            ROMAN,
                            LOWER,
                            WIDTH,
                            LEFT)
                    .asksWhenBare(),
            StreamEdits.LINES,
            (session, arguments, afterwards) -> (text, range, out, progress) ->
                    new LineNumberCommand(arguments, text, range, progress).write(text, range, out, progress));

    private final Arguments arguments;
    private final boolean roman;
    private final int base;
    private final long start;
    private final long step;
    private final int width;

    private LineNumberCommand(Arguments arguments, Text text, Range range, Progress progress) {
        this.arguments = arguments;
        roman = arguments.get(ROMAN);
        base = arguments.get(BASE).intValue();
        start = arguments.get(REAL)
                ? text.lineOf(range.from(), ReadBudget.unlimited(progress)) + 1
                : arguments.get(START);
        step = arguments.get(REAL) ? 1 : arguments.get(STEP);
        long last = text.slice(range.from(), Math.max(range.from(), new TextCursor(text).boundary(range.to() - 1)))
                .countLineEnds(progress);
        LongStream widest = roman
                ? LongStream.rangeClosed(0, Math.min(last, 4000))
                        .filter(i -> start + step * i > 0 && start + step * i < 4000)
                : LongStream.of(0, last);
        width = arguments.get(WIDTH) > 0
                ? arguments.get(WIDTH).intValue()
                : widest.mapToInt(i -> digits(start + step * i).length()).max().orElse(0);
    }

    private String digits(long value) {
        if (!roman) {
            return Long.toString(value, base).toUpperCase(Locale.ROOT);
        }
        if (value < 1 || value > 3999) {
            throw MESSAGES.failure("number.not-roman", value);
        }
        StringBuilder out = new StringBuilder();
        int rest = (int) value;
        for (int i = 0; i < VALUES.size(); i++) {
            out.append(NUMERALS.get(i).repeat(rest / VALUES.get(i)));
            rest %= VALUES.get(i);
        }
        return out.toString();
    }

    private void write(Text text, Range range, TextCursor.Taker out, Progress progress) {
        boolean real = arguments.get(REAL);
        boolean restarts = arguments.get(RESTART) && !real;
        boolean skips = arguments.get(SKIP_BLANK) || restarts;
        boolean zeros = arguments.get(ZEROS) && !roman;
        boolean left = arguments.get(LEFT);
        boolean lower = arguments.get(LOWER);
        String prefix = arguments.get(PREFIX);
        String suffix = arguments.get(SUFFIX);
        long[] next = {start};
        LineTransform numbers = (line, made) -> {
            if (skips && line.isBlank()) {
                next[0] = restarts ? start : next[0] + (real ? 1 : 0);
            } else {
                String digits = lower ? digits(next[0]).toLowerCase(Locale.ROOT) : digits(next[0]);
                String pad = (zeros ? "0" : " ").repeat(Math.max(0, width - digits.length()));
                int sign = next[0] < 0 ? 1 : 0;
                made.write(
                        zeros
                                ? prefix + digits.substring(0, sign) + pad + digits.substring(sign) + suffix
                                : left ? prefix + digits + suffix + pad : pad + prefix + digits + suffix);
                next[0] += step;
            }
            line.copy(line.start(), line.past(), made);
        };
        numbers.run(text, range, out, progress);
    }
}
