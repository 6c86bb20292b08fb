package stet.core.command;

import static stet.core.Strings.NAMES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.text.rope.Contents;

/**
 * Something the editor can do. Its palette entry, form, script syntax and reference entry all come from this
 * declaration, and from the title and help under its name in its feature's {@code names.properties}.
 */
public final class Command {
    private static final Predicate<Session> ALWAYS = session -> true;

    public interface Action {
        void run(Session session, Arguments arguments);
    }

    /** Gives the text that the command would make, as a stream; or nothing if it would change nothing. */
    public interface Streamer {
        Optional<Contents> result(Session session, Arguments arguments);
    }

    /** The parts of a declaration before {@link #does}. */
    public static final class Builder {
        private final String name;
        private final List<Param<?>> params = new ArrayList<>();
        private Predicate<Session> available = ALWAYS;
        private Function<Session, Arguments> suggested = session -> Arguments.NONE;
        private boolean asksWhenBare;
        private boolean undoneInRuns;
        private boolean jumps;
        private boolean leads;
        private boolean textless;
        private @Nullable Streamer streamer;

        private final Access access;
        private @Nullable String menu;

        private Builder(String name, Access access) {
            this.name = name;
            this.access = access;
        }

        public Builder with(Param<?>... more) {
            Collections.addAll(params, more);
            return this;
        }

        public Builder with(List<Param<?>> more) {
            params.addAll(more);
            return this;
        }

        /** Lists it at the end of the menu of that name. For any other place, list it in the feature's {@code menus.txt}. */
        public Builder inMenu(String menuName) {
            menu = menuName;
            return this;
        }

        /** Greys the command out in menus while the condition is false. A script may still call it, to no effect. */
        public Builder availableWhen(Predicate<Session> condition) {
            available = condition;
            return this;
        }

        /** Shows the form when no argument is given, though none is required. */
        public Builder asksWhenBare() {
            asksWhenBare = true;
            return this;
        }

        /** Supplies the values that the command's form is filled with when it opens. */
        public Builder suggesting(Function<Session, Arguments> values) {
            suggested = values;
            return this;
        }

        /** Consecutive uses are one undo step. */
        public Builder undoneInRuns() {
            undoneInRuns = true;
            return this;
        }

        /** Records the caret's place before the command runs, so that Go Back can return to it. */
        public Builder jumps() {
            jumps = true;
            return this;
        }

        /**
         * Marks a command that only runs other commands, as the palette does. Repeating then applies to those commands,
         * not to this one.
         */
        public Builder leadsToOthers() {
            leads = true;
            return this;
        }

        /**
         * Marks a command that works only on files named in its arguments. A batch script made of such commands does
         * not read standard input.
         */
        public Builder needsNoText() {
            textless = true;
            return this;
        }

        /** Lets a script that ends with this command write its result straight out, with no spill file. */
        public Builder streamedBy(Streamer result) {
            streamer = result;
            return this;
        }

        public Command does(Action action) {
            return new Command(this, action);
        }
    }

    private final Builder declared;
    private final Action action;

    private Command(Builder declared, Action action) {
        this.declared = declared;
        this.action = action;
    }

    /** Starts to declare a command that restricted mode refuses. */
    public static Builder named(String name) {
        return new Builder(name, Access.SYSTEM);
    }

    public static Builder named(String name, Access access) {
        return new Builder(name, access);
    }

    /** A call of it with no arguments yet. */
    public Invocation call() {
        return new Invocation(this, Arguments.NONE);
    }

    /** A call of it with one argument. */
    public Invocation with(Param<?> param, Object value) {
        return call().with(param, value);
    }

    public Access access() {
        return declared.access;
    }

    Optional<String> menu() {
        return Optional.ofNullable(declared.menu);
    }

    public String name() {
        return declared.name;
    }

    public List<Param<?>> params() {
        return Collections.unmodifiableList(declared.params);
    }

    public boolean isAvailable(Session session) {
        return session.restrictedMode().allows(this) && declared.available.test(session);
    }

    /** Whether no session could make the command unavailable, so that a screen need not ask. */
    public boolean isAlwaysAvailable() {
        return ALWAYS.equals(declared.available) && access() != Access.SYSTEM;
    }

    /** The command as it is written in a script, with optional parameters in brackets. */
    public String usage() {
        StringBuilder usage = new StringBuilder(name());
        for (Param<?> param : params()) {
            boolean listed =
                    param.kind() == Param.Kind.CHOICE && param.choices().size() <= 8;
            String value = listed ? String.join("|", param.choices()) : NAMES.get("kind." + param.kind());
            String word = param.kind() == Param.Kind.FLAG ? param.name() : param.name() + "=" + value;
            usage.append(' ').append(param.isRequired() ? word : "[" + word + "]");
        }
        return usage.toString();
    }

    public Optional<Streamer> streamer() {
        return Optional.ofNullable(declared.streamer);
    }

    /**
     * Whether the form must be shown: a required argument is missing, or there are none and the command asks when bare.
     */
    boolean needsMore(Arguments arguments) {
        for (Param<?> param : declared.params) {
            if (param.isRequired() && !arguments.has(param)) {
                return true;
            }
        }
        return declared.asksWhenBare && arguments.written().isEmpty();
    }

    Arguments suggested(Session session) {
        return declared.suggested.apply(session);
    }

    boolean isUndoneInRuns() {
        return declared.undoneInRuns;
    }

    public boolean needsNoText() {
        return declared.textless;
    }

    boolean jumps() {
        return declared.jumps;
    }

    public boolean leadsToOthers() {
        return declared.leads;
    }

    Action action() {
        return action;
    }
}
