package stet.macro.boxer.language;

import java.util.ArrayList;
import java.util.List;

/**
 * What a function takes and gives, read from a form such as {@code int Name(string a, [int& b])}. An ampersand marks a
 * variable that is filled in, a bracket the first argument that may be left out, and three dots any number more.
 */
public record Signature(String written, String name, boolean returns, List<String> types, int least, int most) {
    public static Signature parse(String written) {
        int open = (written + "(").indexOf('(');
        String head = written.substring(0, open);
        List<String> types = new ArrayList<>();
        int least = 0;
        boolean optional = false;
        for (String word : open + 2 >= written.length()
                ? new String[0]
                : written.substring(open + 1, written.length() - 1).split(", ", -1)) {
            optional |= word.startsWith("[") || word.equals("...");
            least += optional ? 0 : 1;
            types.add(word.replace("[", "").split(" ", -1)[0]);
        }
        return new Signature(
                written,
                head.substring(head.indexOf(' ') + 1),
                head.contains(" "),
                types,
                least,
                types.contains("...") ? Integer.MAX_VALUE : types.size());
    }

    /** Fails unless these arguments fit. */
    void check(Token at, List<Expression> arguments) {
        if (arguments.size() < least || arguments.size() > most) {
            throw at.failure("boxer.argument-count", name, arguments.size(), written);
        }
        for (int i = 0; i < Math.min(types.size(), arguments.size()); i++) {
            String type = types.get(i);
            boolean fits = arguments.get(i) instanceof Variable variable
                    ? type.equals("any&") || type.equals("string&") == (variable.type == Variable.Type.STRING)
                    : arguments.get(i) instanceof Expression.Target && !type.equals("string&");
            if (type.endsWith("&") && !fits) {
                throw at.failure("boxer.needs-variable", name, i + 1, written);
            }
        }
    }
}
