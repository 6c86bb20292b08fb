package stet.app;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import stet.editor.param.Param;

/** A file named on the command line, perhaps with a place in it as compilers and grep print one. */
record FileArgument(Path file, Optional<String> place) {
    /** Reads {@code FILE[:LINE[:COLUMN]]}. A file that really has such a name wins. */
    static FileArgument parse(String argument) {
        if (argument.indexOf(':') >= 0 && !exists(argument)) {
            Matcher parts = java.util.regex.Pattern.compile("(?s)(.+?):0*([1-9]\\d{0,17})(:\\d{1,18})?:?")
                    .matcher(argument);
            if (parts.matches()) {
                String place = parts.group(2) + Objects.requireNonNullElse(parts.group(3), "");
                return new FileArgument(Param.toPath(parts.group(1)), Optional.of(place));
            }
        }
        return new FileArgument(Param.toPath(argument), Optional.empty());
    }

    private static boolean exists(String name) {
        return new File(name).exists();
    }
}
