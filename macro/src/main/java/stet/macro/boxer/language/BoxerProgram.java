package stet.macro.boxer.language;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import stet.core.command.Session;
import stet.core.settings.CaretSetting;
import stet.macro.play.Halt;
import stet.macro.play.Macro;
import stet.macro.play.MacroEditBuffer;
import stet.macro.play.Playback;
import stet.text.message.Failure;

/** A parsed and checked macro in Boxer's language. It holds its own variables, so it must not be run twice at once. */
public final class BoxerProgram implements Macro {
    public static final List<String> KEYWORDS =
            List.of("break continue do else for goto if macro return while int char string float void".split(" ", -1));

    /** A variable as the debugger shows it. */
    public record Watch(String name, String value, String hex) {}

    private final List<Instruction> code;
    private final List<Variable> variables;
    private final boolean undoes;
    private int next;

    BoxerProgram(List<Instruction> code, List<Variable> variables, boolean undoes) {
        this.code = code;
        this.variables = variables;
        this.undoes = undoes;
    }

    /** A fault is a {@link Failure} that names its line and column. */
    public static BoxerProgram parse(String file, String source, Builtin.Table functions) {
        return new StatementParser(file, source, functions).program();
    }

    @Override
    public boolean undoes() {
        return undoes;
    }

    @Override
    public void run(Session session) {
        reset();
        resume(session, line -> false);
    }

    public void reset() {
        next = 0;
        variables.forEach(Variable::reset);
    }

    public boolean isDone() {
        return next >= code.size();
    }

    /** The line that runs next. */
    public int line() {
        return isDone() ? 0 : code.get(next).at().line();
    }

    /** Runs until it ends, or comes to another line for which {@code stops} holds. */
    public void resume(Session session, IntPredicate stops) {
        // Searches must not wrap round, or a loop such as while (Find(...)) would never end.
        Playback.with(session, CaretSetting.WRAP_SEARCH, "false", () -> {
            try {
                execute(session, stops);
            } catch (Failure e) {
                throw e.at(code.get(next).at().place());
            } catch (Halt e) {
                throw new Halt(e.failure().at(code.get(next).at().place()));
            } finally {
                MacroEditBuffer.of(session).settle();
            }
        });
    }

    private void execute(Session session, IntPredicate stops) {
        int line = line();
        // A loop that lies on one line counts as reaching that line again on each turn.
        boolean looped = false;
        for (int count = 0; !isDone(); count++) {
            Instruction instruction = code.get(next);
            if ((instruction.at().line() != line || looped) && instruction.expression() != Instruction.ALWAYS) {
                looped = false;
                line = instruction.at().line();
                if (stops.test(line)) {
                    return;
                }
            }
            if (count % 64 == 0) {
                session.dialogue().progress().check();
            }
            Object result = instruction.expression().value(session);
            int from = next;
            Instruction.Label label = instruction.label();
            next = session.isEnded()
                    ? code.size()
                    : label != null && Values.isTrue(result) == instruction.jumpsIf() ? label.index : next + 1;
            looped |= next <= from;
        }
    }

    /** Grouped by type. */
    public List<Watch> watches() {
        return variables.stream()
                .sorted(Comparator.comparing(variable -> variable.type))
                .map(variable -> {
                    Object value = variable.get();
                    boolean whole = value instanceof Integer || value instanceof Character;
                    return new Watch(
                            variable.type.name().toLowerCase(Locale.ROOT) + " " + variable.name,
                            value instanceof String text
                                    ? '"' + text.substring(0, Math.min(text.length(), 1000)) + '"'
                                    : value instanceof Character c ? (int) c + " '" + c + "'" : value.toString(),
                            whole ? Printf.format("0x%X", List.of(value)) : "");
                })
                .toList();
    }
}
