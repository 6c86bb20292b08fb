package stet.core.prompt;

import java.util.List;
import java.util.Optional;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.text.message.Failure;

/** Asks for a command's parameters. */
public record Form(String title, String help, List<Field> fields, String command) implements Prompt<Arguments> {
    /** A form that belongs to no command, and so has no entry in the manual. */
    public Form(String title, String help, List<Field> fields) {
        this(title, help, fields, "");
    }

    /**
     * Asks for one parameter.
     *
     * @param value what the field starts with
     * @param history earlier values, latest first
     */
    public record Field(Param<?> param, String label, String help, String value, List<String> history) {}

    /** The arguments that the fields' values amount to. A value that does not fit is a {@link Failure}. */
    public Arguments read(List<String> values) {
        Arguments arguments = Arguments.NONE;
        for (int i = 0; i < fields.size(); i++) {
            Param<?> param = fields.get(i).param();
            String value = values.get(i);
            // A field whose default is empty may be emptied, which is how its value is removed.
            if (!value.isEmpty() || param.isRequired() || param.fallback().equals(Optional.of(""))) {
                try {
                    param.parse(value);
                } catch (Failure e) {
                    throw e.getMessage().startsWith(param.name() + " ")
                            ? new Failure(fields.get(i).label()
                                    + e.getMessage().substring(param.name().length()))
                            : e;
                }
                arguments = arguments.with(param, value);
            }
        }
        return arguments;
    }
}
