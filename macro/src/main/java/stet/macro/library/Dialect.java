package stet.macro.library;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stet.core.command.Registry;
import stet.core.param.Param;
import stet.core.state.ConfigFile;
import stet.macro.boxer.BoxerFunctions;
import stet.macro.emacs.EmacsCommands;
import stet.macro.play.Macro;
import stet.macro.play.Playback;
import stet.macro.play.SourceFailure;
import stet.macro.play.SourcePlace;
import stet.macro.play.StetScript;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;

/** The kinds of macro file, and the reading of each. */
public enum Dialect {
    STET(".stet"),
    BOXER(".bm"),
    MICROEMACS(".cmd");

    private final String ending;

    Dialect(String ending) {
        this.ending = ending;
    }

    String ending() {
        return ending;
    }

    public static Optional<Dialect> of(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".rc") || lower.endsWith(".emacsrc")
                ? Optional.of(MICROEMACS)
                : Stream.of(values())
                        .filter(dialect -> lower.endsWith(dialect.ending))
                        .findFirst();
    }

    static Dialect required(String name) {
        return of(name).orElseThrow(() -> MESSAGES.failure("macro.unknown-kind", name));
    }

    /** Reads and checks a macro, and any that it lists. */
    public static Macro read(Path file, Registry registry) {
        return read(file, registry, 0);
    }

    private static Macro read(Path file, Registry registry, int depth) {
        Dialect dialect = required(file.toString());
        if (depth > Playback.DEEPEST) {
            throw MESSAGES.failure("macro.too-deep", Playback.DEEPEST).at(file.toString());
        }
        return dialect.parse(file, dialect.linesOf(file), registry, depth);
    }

    /** The older editors' macros may be in any encoding. */
    List<String> linesOf(Path file) {
        List<String> lines = ConfigFile.lines(file);
        try {
            byte[] bytes = this == STET ? Files.readAllBytes(file) : new byte[0];
            if (!Utf8.isPlainText(bytes, bytes.length)
                    && ConfigFile.wideEncodingOf(bytes).isEmpty()) {
                throw MESSAGES.failure("not-utf-8", file);
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", file, e);
        }
        return lines;
    }

    Macro parse(Path file, List<String> lines, Registry registry, int depth) {
        if (lines.stream().anyMatch(line -> line.indexOf('\0') >= 0)) {
            throw MESSAGES.failure("macro.not-text", file);
        }
        return switch (this) {
            case STET -> StetScript.parse(file.toString(), lines, registry);
            case MICROEMACS -> EmacsCommands.compile(file, lines);
            case BOXER ->
                isList(lines)
                        ? series(file, lines, registry, depth)
                        : BoxerFunctions.compile(file.toString(), String.join("\n", lines));
        };
    }

    static boolean isList(List<String> lines) {
        return lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .filter(line -> !line.startsWith("//") && !line.startsWith("/*") && of(line).isPresent())
                .isPresent();
    }

    /** Boxer's macro batch file: a name on each line. */
    private static Macro series(Path file, List<String> lines, Registry registry, int depth) {
        Map<Path, Macro> read = new HashMap<>();
        List<Macro> parts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isBlank()) {
                Path part = file.resolveSibling(Param.toPath(lines.get(i).strip()));
                if (!Files.isRegularFile(part)) {
                    throw new SourceFailure(
                            new SourcePlace(file.toString(), i + 1),
                            MESSAGES.failure("macro.unknown", lines.get(i).strip(), ""));
                }
                parts.add(read.computeIfAbsent(part, key -> read(key, registry, depth + 1)));
            }
        }
        return session -> parts.forEach(part -> Playback.run(session, part));
    }
}
