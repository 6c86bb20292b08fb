package stet.text.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the UTF-8 data files that ship in Stet's jars. */
public final class Resources {
    private Resources() {}

    /** The file of that name in the owner's package, or from the root if it starts with a slash. */
    public static Optional<String> text(Class<?> owner, String name) {
        String path = name.startsWith("/") ? name : owner.getPackageName().replace('.', '/') + "/" + name;
        // Class.getResourceAsStream would first search every module of the JDK, for each of the files that a start
        // reads.
        try (InputStream in = owner.getModule().getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines of such a file; none if there is no such file. */
    public static List<String> lines(Class<?> owner, String name) {
        Optional<String> text = text(owner, name);
        return text.isEmpty() ? List.of() : Arrays.asList(text.get().split("\n", -1));
    }
}
