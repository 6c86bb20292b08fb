package stet.macro.boxer.language;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stet.core.command.Invocation;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.param.CommandCall;
import stet.core.settings.Settings;
import stet.macro.play.Halt;
import stet.macro.play.MacroEditBuffer;
import stet.macro.play.MacroSetting;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.work.Progress;

/** One call of a function: its arguments, counted from 0, and the editor. */
public final class Call {
    private final Session session;
    private final Signature signature;
    private final List<Expression> arguments;
    private final Object[] values;

    Call(Session session, Signature signature, List<Expression> arguments, Object[] values) {
        this.session = session;
        this.signature = signature;
        this.arguments = arguments;
        this.values = values;
    }

    /** The session, after the macro's buffered edits have been applied to its documents. */
    public Session session() {
        edits().settle();
        return session;
    }

    public MacroEditBuffer edits() {
        return MacroEditBuffer.of(session);
    }

    public Progress progress() {
        return session.dialogue().progress();
    }

    /** State that a table of functions keeps for the session. */
    public <T> T part(Class<T> kind, Function<Session, T> maker) {
        return session.part(kind, maker);
    }

    /** The settings in force. Unlike {@link #session}, this does not apply the buffered edits. */
    public Settings settings() {
        return session.settings();
    }

    public Storage storage() {
        return session.setup().storage();
    }

    public Signature signature() {
        return signature;
    }

    public boolean has(int index) {
        return index < values.length;
    }

    public Object value(int index) {
        return values[index];
    }

    /** The arguments from an index onwards. */
    public List<Object> from(int index) {
        return Arrays.asList(values).subList(index, values.length);
    }

    public int integer(int index) {
        return Values.toInt(values[index]);
    }

    public double real(int index) {
        return Values.toFloat(values[index]);
    }

    public String string(int index) {
        return Values.toText(values[index]);
    }

    /** A character's code, from a number, a character or the start of a string. */
    public int code(int index) {
        return values[index] instanceof String ? Values.toChar(values[index]) : integer(index);
    }

    /** Fills in the variable that was passed, and returns the length of a string or else 1. */
    public Integer fill(int index, Object value) {
        Object stored = ((Expression.Target) arguments.get(index)).update(session, old -> value);
        return stored instanceof String text ? text.length() : 1;
    }

    /**
     * Runs a command line. A command that is unavailable ends the macro, unless the setting {@code macro-checks} lets
     * it pass.
     */
    public void run(String line) {
        run(session.part(Parsed.class, unused -> new Parsed())
                .of(line, session.setup().registry()));
    }

    public void run(CommandCall call) {
        run(session.setup().registry().bind(call));
    }

    private void run(Invocation invocation) {
        session.restrictedMode().check(invocation);
        if (session().generalSettings().get(MacroSetting.MACRO_CHECKS)
                && !invocation.command().isAvailable(session)) {
            throw new Halt(MESSAGES.failure("boxer.unavailable", signature.name()));
        }
        if (!session.dialogue().isInteractive()) {
            try {
                invocation.requireComplete();
            } catch (Failure e) {
                throw new Halt(MESSAGES.failure(
                        "macro.no-answer",
                        session().names().plainTitle(invocation.command().name())));
            }
        }
        session.run(invocation);
    }

    /** Command lines that were read lately, since a loop runs the same ones again and again. */
    private static final class Parsed {
        private final Map<String, Invocation> lines = new HashMap<>();

        Invocation of(String line, Registry registry) {
            if (lines.size() > 1000) {
                lines.clear();
            }
            return lines.computeIfAbsent(line, registry::parse);
        }
    }
}
