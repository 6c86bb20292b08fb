package stet.language.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stet.language.spelling.SpellingFeature.MESSAGES;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import stet.core.command.Session;
import stet.core.param.Param;
import stet.text.message.Failure;

/** Finds Hunspell dictionaries: in the user's folder, then among Stet's own, then the system's. Any thread may use it. */
public record Dictionaries(List<Path> folders, boolean firstIsOwn) {
    private static final List<String> SHIPPED = List.of("en", "fr");

    /** The system property that names the folders to look in, in place of the system's, with semicolons between them. */
    static final String FOLDERS = "stet.dictionaries";

    private static final String SYSTEM_FOLDERS =
            "/usr/share/hunspell;/usr/share/myspell;/usr/local/share/hunspell;/Library/Spelling;~/Library/Spelling";

    public static Dictionaries of(Session session) {
        Optional<Path> own =
                Optional.ofNullable(session.setup().lists().folder()).map(folder -> folder.resolve("dictionaries"));
        Stream<Path> system = Stream.of(
                        System.getProperty(FOLDERS, SYSTEM_FOLDERS).split(";", -1))
                .map(Param::toPath);
        return new Dictionaries(Stream.concat(own.stream(), system).toList(), own.isPresent());
    }

    List<String> names() {
        Stream<String> found = folders.stream()
                .flatMap(folder ->
                        Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])))
                .filter(name -> name.endsWith(".aff"))
                .map(name -> name.substring(0, name.length() - 4));
        return Stream.concat(SHIPPED.stream(), found.sorted()).distinct().toList();
    }

    private InputStream open(String name, String extension) throws IOException {
        if (!names().contains(name)) {
            throw MESSAGES.failure("spell.no-dictionary", name, String.join(", ", names()));
        }
        Optional<Path> file = folders.stream()
                .limit(!SHIPPED.contains(name) ? folders.size() : firstIsOwn ? 1 : 0)
                .map(folder -> folder.resolve(name + extension))
                .filter(Files::isRegularFile)
                .findFirst();
        InputStream in = file.isPresent()
                ? Files.newInputStream(file.get())
                : Dictionaries.class.getResourceAsStream("/stet/language/dictionaries/" + name + extension);
        if (in == null) {
            throw new NoSuchFileException(name + extension);
        }
        return new BufferedInputStream(in);
    }

    static List<String> split(String names) {
        return List.of(names.strip().split("[\\s,]+", -1));
    }

    Hunspell load(String name) {
        try (InputStream affixes = open(name, ".aff");
                InputStream words = open(name, ".dic")) {
            return new Hunspell(new org.apache.lucene.analysis.hunspell.Dictionary(
                    affixes, List.of(words), false, SortingStrategy.inMemory()));
        } catch (Failure e) {
            throw e;
        } catch (IOException | ParseException | RuntimeException e) {
            throw MESSAGES.failure("spell.bad-dictionary", name, String.valueOf(e.getMessage()));
        }
    }

    /** The words of some dictionaries, without their endings. */
    public Stream<String> stems(String names) {
        return split(names).stream().flatMap(name -> {
            try (InputStream in = open(name, ".dic")) {
                return new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .map(line -> line.indexOf('/') < 0 ? line : line.substring(0, line.indexOf('/')));
            } catch (IOException e) {
                throw MESSAGES.failure("spell.bad-dictionary", name, String.valueOf(e.getMessage()));
            }
        });
    }
}
