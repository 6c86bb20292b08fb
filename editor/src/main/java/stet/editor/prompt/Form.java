package stet.editor.prompt;

import java.util.List;
import java.util.Optional;
import stet.editor.param.Arguments;
import stet.editor.param.Param;

/** Asks for a command's parameters. */
public record Form(String title, String help, List<Field> fields) implements Prompt<Arguments> {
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
            // Emptying a field whose default is empty is how its value is taken away.
            if (!value.isEmpty() || param.isRequired() || param.fallback().equals(Optional.of(""))) {
                param.parse(value);
                arguments = arguments.with(param, value);
            }
        }
        return arguments;
    }
}
