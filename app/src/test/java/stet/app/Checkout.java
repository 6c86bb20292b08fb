package stet.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The checkout that the tests run in. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("stet.root"));
    static final String LAUNCHER = ROOT.resolve("stet").toString();

    private Checkout() {}

    /** The Java files of every module, tests included. */
    static List<Path> sources() {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(file ->
                            ROOT.relativize(file).toString().replace('\\', '/').matches("\\w+/src/\\w+/java/.*\\.java"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
