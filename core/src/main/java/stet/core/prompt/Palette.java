package stet.core.prompt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import stet.core.param.Completion;
import stet.text.column.Escapes;

/** Asks for one of a long list, such as a command or a file, by part of its name. Answered with the entry's line. */
public record Palette(String title, List<Entry> entries, Function<String, Completion> completer)
        implements Prompt<String> {
    /**
     * One line of the list. {@code keys} is shown beside the label. Only commands have help, and a command line that
     * was run earlier has no usage.
     */
    public record Entry(String line, String label, String help, String usage, String keys) {}

    /** Asks for one of some things, by its label and a note that is shown beside it. */
    public static <T> Optional<T> pick(
            Dialogue dialogue, String title, List<T> things, Function<T, String> label, Function<T, String> note) {
        List<Entry> entries = IntStream.range(0, things.size())
                .mapToObj(i -> new Entry(
                        "#" + i,
                        Escapes.visible(label.apply(things.get(i))),
                        "",
                        " ",
                        Escapes.visible(note.apply(things.get(i)))))
                .toList();
        return pick(dialogue, title.replace("…", ""), entries)
                .map(line -> things.get(Integer.parseInt(line.substring(1))));
    }

    /** Asks for one of the entries, and nothing else. */
    public static Optional<String> pick(Dialogue dialogue, String title, List<Entry> entries) {
        return dialogue.ask(new Palette(Escapes.visible(title), entries, typed -> new Completion(typed, List.of())))
                .filter(line -> entries.stream().anyMatch(entry -> entry.line().equals(line)));
    }

    /** The entries that fit what was typed, best first. A command typed with its arguments is offered as it is. */
    public List<Entry> matching(String typed) {
        String wanted = SettingsPrompt.plain(typed.strip());
        Map<Integer, List<Entry>> byRank = new TreeMap<>();
        for (Entry entry : entries) {
            byRank.computeIfAbsent(rank(entry, wanted), rank -> new ArrayList<>())
                    .add(entry);
        }
        byRank.remove(-1);
        List<Entry> found = new ArrayList<>();
        byRank.values().forEach(found::addAll);
        for (Entry entry : entries) {
            if (!entry.help().isEmpty() && wanted.startsWith(entry.line() + " ")) {
                boolean surely = found.isEmpty() || wanted.contains("=");
                found.add(
                        surely ? 0 : found.size(),
                        new Entry(typed.strip(), typed.strip(), entry.help(), entry.usage(), ""));
                break;
            }
        }
        return found;
    }

    /** Completes what was typed as a command line, or else takes the entry that is chosen among those matching. */
    public Completion complete(String typed, int chosen) {
        Completion completion = completer.apply(typed);
        List<Entry> found = matching(typed);
        boolean stuck =
                completion.text().equals(typed) && completion.candidates().isEmpty() && !typed.contains("=");
        return (stuck || chosen > 0) && chosen < found.size()
                ? new Completion(found.get(chosen).line() + " ", List.of())
                : completion;
    }

    /** How well an entry matches what was typed. Lower is better, and negative is no match. */
    private static int rank(Entry entry, String wanted) {
        String label = SettingsPrompt.plain(entry.label());
        if (entry.usage().isEmpty() && entry.line().equals(entry.label()) && !wanted.isEmpty()) {
            // An earlier command line must not be run in place of a new one that it merely resembles.
            return label.contains(wanted) ? 6 : -1;
        } else if (entry.line().equals(wanted) || label.replace("…", "").equals(wanted)) {
            return 0;
        } else if (label.startsWith(wanted) || entry.line().startsWith(wanted)) {
            return 1;
        } else if (hasAllWords(" " + label, wanted, " ")) {
            return 2;
        } else if (hasAllWords(label + " " + entry.line().toLowerCase(Locale.ROOT), wanted, "")) {
            return 3;
        } else if (hasLettersInOrder(label, wanted)) {
            return 4;
        }
        return hasAllWords(" " + SettingsPrompt.plain(entry.help()), wanted, " ") ? 5 : -1;
    }

    private static boolean hasAllWords(String text, String wanted, String before) {
        return wanted.indexOf(' ') < 0
                ? text.contains(before + wanted)
                : Arrays.stream(wanted.split(" ", -1)).allMatch(word -> text.contains(before + word));
    }

    private static boolean hasLettersInOrder(String text, String wanted) {
        int at = 0;
        for (int i = 0; i < wanted.length() && at >= 0; i++) {
            at = text.indexOf(wanted.charAt(i), at);
            at += at < 0 ? 0 : 1;
        }
        return at >= 0;
    }
}
