package stet.macro.boxer.language;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.macro.play.MacroEditBuffer;

/** A variable and its value. Expressions refer to this object, so nothing is looked up by name while a macro runs. */
final class Variable implements Expression.Target {
    enum Type {
        INT,
        CHAR,
        FLOAT,
        STRING
    }

    final String name;
    final Type type;

    /** The size of an array of characters, or 0. */
    final int capacity;

    private @Nullable Object value;

    /**
     * The characters of a string, once one has been assigned by subscript. For an array they continue past the
     * terminating null.
     */
    private @Nullable StringBuilder characters;

    Variable(String name, Type type, int capacity) {
        this.name = name;
        this.type = type;
        this.capacity = capacity;
    }

    void reset() {
        characters = null;
        set(type == Type.STRING ? "" : 0);
    }

    Object get() {
        if (value == null) {
            value = Values.upToNull(String.valueOf(characters));
        }
        return value;
    }

    Object set(Object given) {
        Object stored = switch (type) {
            case INT -> given instanceof Integer ? given : (Object) Values.toInt(given);
            case CHAR -> (Object) Values.toChar(given);
            case FLOAT -> (Object) Values.toFloat(given);
            case STRING -> MacroEditBuffer.checked(Values.toText(given));
        };
        if (capacity > 0 && characters != null) {
            characters.replace(0, ((String) stored).length() + 1, (String) stored + '\0');
        } else {
            characters = null;
        }
        value = stored;
        return stored;
    }

    @Override
    public Object value(Session session) {
        return get();
    }

    @Override
    public Object update(Session session, UnaryOperator<Object> change) {
        return set(change.apply(get()));
    }

    char at(int index) {
        CharSequence held = characters != null ? characters : (String) get();
        int last = Math.max(held.length(), capacity - 1);
        if (index < 0 || index > last) {
            throw MESSAGES.failure("boxer.out-of-range", name, index, last);
        }
        return index < held.length() ? held.charAt(index) : '\0';
    }

    void put(int index, char character) {
        StringBuilder held = characters != null ? characters : new StringBuilder((String) get());
        held.setLength(Math.max(held.length(), index + 1));
        held.setCharAt(index, character);
        characters = held;
        value = null;
    }

    /** One of its characters, as something to read and assign to. */
    Expression.Target subscripted(Expression index) {
        return new Expression.Target() {
            @Override
            public Object value(Session session) {
                return at(Values.toInt(index.value(session)));
            }

            @Override
            public Object update(Session session, UnaryOperator<Object> change) {
                int place = Values.toInt(index.value(session));
                char stored = Values.toChar(change.apply(at(place)));
                put(place, stored);
                return stored;
            }
        };
    }
}
