package stet.macro.boxer.language;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.text.message.Failure;

/** A function that a macro can call. */
public record Builtin(Signature signature, Body body) {
    /** Returns an Integer, Character, Double or String. */
    public interface Body {
        Object run(Call call);
    }

    /** The functions there are. */
    public interface Table {
        /** By name, in any case. */
        Optional<Builtin> find(String name);

        Collection<String> names();
    }

    /** A function that gives a result gives -1 when it fails. Any other failure ends the macro, as does an edit that is refused. */
    Object call(Session session, List<Expression> arguments) {
        Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).value(session);
        }
        try {
            return body.run(new Call(session, signature, arguments, values));
        } catch (Failure e) {
            if (!signature.returns() || e instanceof Document.ReadOnly) {
                throw e;
            }
            session.dialogue().remark(e.getMessage());
            return -1;
        }
    }
}
