package stet.core.param;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import stet.text.message.Failure;

/**
 * What Tab makes of something half typed.
 *
 * @param text the typed text, carried as far as all candidates agree
 * @param candidates the words that could come, when there are several
 */
public record Completion(String text, List<String> candidates) {
    private static final int MOST_FILES = 2000;

    /** Completes a value of a parameter: one of its choices, or a file's name. */
    public static Completion of(Param<?> param, String typed) {
        if (param.kind() != Param.Kind.PATH) {
            return among("", typed, param.choices());
        }
        int slash = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1;
        return among(
                typed.substring(0, slash),
                typed.substring(slash),
                filesIn(typed.substring(0, slash), typed.substring(slash)));
    }

    /** Completes {@code start} from {@code words}. {@code before} is the text ahead of it, which is kept. */
    public static Completion among(String before, String start, Collection<String> words) {
        List<String> fitting =
                words.stream().filter(word -> word.startsWith(start)).sorted().toList();
        if (fitting.isEmpty()) {
            return new Completion(before + start, List.of());
        }
        int[] first = fitting.get(0).codePoints().toArray();
        int differ = Arrays.mismatch(
                first, fitting.get(fitting.size() - 1).codePoints().toArray());
        String common = new String(first, 0, differ < 0 ? first.length : differ);
        return new Completion(before + common, fitting.size() == 1 ? List.of() : fitting);
    }

    private static List<String> filesIn(String folder, String start) {
        try (Stream<Path> files = Files.list(Param.toPath(folder))) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith(start))
                    .limit(MOST_FILES)
                    .map(file -> file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
                    .filter(name -> !start.isEmpty() || !name.startsWith("."))
                    .toList();
        } catch (IOException | UncheckedIOException | Failure e) {
            return List.of();
        }
    }
}
