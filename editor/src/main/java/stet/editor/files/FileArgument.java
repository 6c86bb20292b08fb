package stet.editor.files;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import stet.editor.command.Session;
import stet.editor.param.Arguments;
import stet.editor.param.Param;

/** A file's name, perhaps with a place in it as compilers and grep print one. */
public record FileArgument(Path file, Optional<String> place) {
    /** Reads {@code FILE[:LINE[:COLUMN]]}. A file that really has such a name wins. */
    public static FileArgument parse(String argument) {
        if (argument.indexOf(':') >= 0 && !new File(argument).exists()) {
            Matcher parts = java.util.regex.Pattern.compile("(?s)(.+?):0*([1-9]\\d{0,17})(:\\d{1,18})?:?")
                    .matcher(argument);
            if (parts.matches()) {
                String place = parts.group(2) + Objects.requireNonNullElse(parts.group(3), "");
                return new FileArgument(Param.toPath(parts.group(1)), Optional.of(place));
            }
        }
        return new FileArgument(Param.toPath(argument), Optional.empty());
    }

    /** Reads a command line's files. {@code +LINE} gives the place in the file after it, as in most Unix editors. */
    public static List<FileArgument> parseAll(List<String> operands) {
        List<FileArgument> files = new ArrayList<>();
        Optional<String> line = Optional.empty();
        for (int i = 0; i < operands.size(); i++) {
            String operand = operands.get(i);
            if (operand.startsWith("+") && operand.matches("\\+[1-9]\\d{0,17}") && i + 1 < operands.size()) {
                line = Optional.of(operand.substring(1));
            } else {
                FileArgument file = parse(operand);
                files.add(line.isPresent() ? new FileArgument(file.file(), line) : file);
                line = Optional.empty();
            }
        }
        return files;
    }

    /** Takes {@code how} as {@link Opening#open} does. */
    public void open(Session session, Arguments how) {
        Opening.open(session, file, how);
        if (!session.document().isHex()) {
            place.ifPresent(line -> session.run("go-to line=" + line));
        }
    }
}
