package stet.core.command;

import java.util.ArrayList;
import java.util.List;
import stet.core.param.CommandLine;
import stet.core.param.Completion;
import stet.core.param.Param;
import stet.text.message.Failure;

/** Completes the last word of a command line: the command, a parameter's name, or its value. */
public final class LineCompletion {
    private LineCompletion() {}

    public static Completion of(Registry registry, String line) {
        int start = lastWordStart(line);
        String before = line.substring(0, start);
        String word = line.substring(start);
        if (before.isBlank()) {
            return Completion.among(
                    "",
                    word,
                    registry.commands().stream()
                            .map(command -> command.name() + " ")
                            .toList());
        }
        try {
            Invocation given = registry.parse(before);
            int equals = word.indexOf('=');
            List<String> names = new ArrayList<>();
            for (Param<?> param : given.command().params()) {
                if (equals > 0 && param.name().equals(word.substring(0, equals))) {
                    return ofValue(param, before + param.name() + "=", word.substring(equals + 1));
                }
                if (!given.arguments().has(param)) {
                    names.add(param.name() + (param.kind() == Param.Kind.FLAG ? " " : "="));
                }
            }
            return Completion.among(before, word, names);
        } catch (Failure e) {
            return new Completion(line, List.of());
        }
    }

    private static Completion ofValue(Param<?> param, String before, String written) {
        String value = written.replaceAll("^['\"]|['\"]$", "");
        Completion completion = Completion.of(param, value);
        String completed = completion.text().equals(value) ? written : CommandLine.quote(completion.text());
        return new Completion(before + completed, completion.candidates());
    }

    /** Just past the last space that is not inside a quoted value. */
    private static int lastWordStart(String line) {
        int start = 0;
        char quote = ' ';
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quote != ' ') {
                quote = c == quote ? ' ' : quote;
            } else if (c == ' ') {
                start = i + 1;
            } else if ((c == '\'' || c == '"') && i > 0 && line.charAt(i - 1) == '=') {
                quote = c;
            }
        }
        return start;
    }
}
