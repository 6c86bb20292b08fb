package stet.macro.emacs.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import stet.core.param.Param;
import stet.core.state.ConfigFile;
import stet.text.message.Failure;

/** Where a macro file with a bare name is looked for. */
public final class SearchPath {
    /** The system property that names another home folder. */
    public static final String HOME = "stet.emacs-home";

    private SearchPath() {}

    public static Path home() {
        return Path.of(
                System.getProperty(HOME, System.getenv().getOrDefault("HOME", System.getProperty("user.home", ""))));
    }

    /**
     * Looks in the home folder, then on PATH, then in the current folder. A start-up file is never taken from the
     * current folder, since starting Stet there must not run anything.
     */
    public static Optional<Path> find(Emacs emacs, String name) {
        if (!emacs.starting) {
            emacs.session.restrictedMode().refuseIfRestricted();
        }
        Path file = Param.toPath(name);
        Stream<Path> usual = Stream.concat(
                Stream.of(home()),
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .map(Param::toPath)
                        .filter(Path::isAbsolute));
        Stream<Path> here = emacs.starting
                ? Stream.empty()
                : Stream.of(emacs.session.workspace().folder());
        return (file.getNameCount() > 1 ? Stream.concat(here, usual) : Stream.concat(usual, here))
                .map(folder -> folder.resolve(file))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** A file of the user's, or else a page that comes with Stet. */
    public static Routine read(Emacs emacs, String name) {
        return find(emacs, name)
                .map(file -> new Routine(file.toString(), ConfigFile.lines(file)))
                .orElseGet(() -> shipped(name.toLowerCase(Locale.ROOT)));
    }

    public static Routine shipped(String name) {
        try (InputStream in = name.matches("\\w+\\.(cmd|rc)")
                ? SearchPath.class.getResourceAsStream("/stet/macro/emacs/" + name)
                : null) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            return new Routine(
                    name, new String(in.readAllBytes(), UTF_8).lines().toList());
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", name, e);
        }
    }
}
