package stet.language.spelling;

import static java.util.Objects.requireNonNull;
import static stet.language.spelling.SpellingFeature.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.store.FileBytes;
import stet.core.store.ReadOptions;
import stet.text.file.NewFile;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** One of the user's plain lists of words, a word to a line. Case does not count, and a final * stands for any ending. */
public final class WordList {
    public enum Name {
        DICTIONARY,
        COMPLETIONS,
        EXCLUDED
    }

    private static final class All {
        final Map<Name, WordList> byName = new EnumMap<>(Name.class);
    }

    private final Session session;
    private final Optional<Path> file;
    private Optional<FileStamp> read = Optional.empty();
    private List<String> words = List.of();
    private Set<String> folded = Set.of();
    private List<String> starts = List.of();

    private WordList(Session session, Name name) {
        this.session = session;
        this.file = Optional.ofNullable(session.setup().lists().folder())
                .map(folder -> folder.resolve(name.name().toLowerCase(Locale.ROOT) + ".txt"));
    }

    /** The list as its file now has it. */
    public static WordList of(Session session, Name name) {
        WordList list = session.part(All.class, unused -> new All())
                .byName
                .computeIfAbsent(name, key -> new WordList(session, name));
        Optional<FileStamp> now = list.file.flatMap(FileStamp::of);
        if (!now.equals(list.read)) {
            list.read = now;
            list.take(
                    now.isEmpty()
                            ? List.of()
                            : list.contents()
                                    .lines()
                                    .map(String::strip)
                                    .filter(word -> !word.isEmpty())
                                    .toList());
        }
        return list;
    }

    private String contents() {
        Storage storage = session.setup().storage();
        Text text = ReadOptions.DETECT
                .examine(new FileBytes(storage).open(file.orElseThrow(), new Progress()), null, new Progress())
                .decode(storage, new Progress())
                .text();
        return text.string(0, Math.min(text.length(), 64 << 20));
    }

    private void take(List<String> all) {
        words = all;
        folded = all.stream().map(word -> word.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        starts = folded.stream()
                .filter(word -> word.endsWith("*"))
                .map(word -> word.substring(0, word.length() - 1))
                .toList();
    }

    public List<String> words() {
        return words;
    }

    public boolean has(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return folded.contains(lower) || starts.stream().anyMatch(lower::startsWith);
    }

    public void add(String word) {
        if (word.isBlank() || word.lines().count() > 1) {
            throw MESSAGES.failure("find.no-word");
        }
        if (!has(word)) {
            write(Stream.concat(words.stream(), Stream.of(word)).toList());
        }
    }

    private void write(List<String> all) {
        if (file.isPresent()) {
            try {
                NewFile.createPrivateFolder(requireNonNull(file.get().getParent()));
            } catch (IOException e) {
                throw Failure.ofFile("file.cannot-save", file.get(), e);
            }
            new FileBytes(session.setup().storage())
                    .save(
                            Text.of(all.stream().map(word -> word + "\n").collect(Collectors.joining())),
                            file.get(),
                            new Progress());
        }
        read = file.flatMap(FileStamp::of);
        take(all);
    }

    /** Its file, which is made unless it exists. */
    Path created() {
        if (file.filter(Files::notExists).isPresent()) {
            write(words);
        }
        return file.orElseThrow(() -> MESSAGES.failure("settings.not-in-batch"));
    }
}
