package stet.macro.boxer.language;

import java.util.function.UnaryOperator;
import stet.core.command.Session;

/** A checked expression. */
interface Expression {
    Object value(Session session);

    /** One that can be assigned to. */
    interface Target extends Expression {
        /** Stores what {@code change} makes of the old value, and returns what was stored. A subscript is worked out once. */
        Object update(Session session, UnaryOperator<Object> change);
    }
}
