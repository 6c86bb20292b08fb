package stet.editor.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.editor.settings.Memory;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;

/** The system's clipboard, the named ones, and what was copied earlier. */
public final class Clipboard {
    /** The clipboard that other programs share. */
    public interface Shared {
        /** For a front end with no such clipboard. */
        Shared NONE = new Shared() {
            @Override
            public boolean offer(Text text) {
                return true;
            }

            @Override
            public Optional<String> foreignText() {
                return Optional.empty();
            }
        };

        /** Returns false if the text is too large for other programs to be given. */
        boolean offer(Text text);

        /** Offers files, for a file manager to paste. {@code names} is the same as text. */
        default void offerFiles(List<Path> files, Text names) {
            offer(names);
        }

        /** What another program has put there since the last offer, which is empty if that is not text. */
        Optional<String> foreignText();

        /** The source text of each richer form that is there, by its media type. */
        default Map<String, String> otherFormats() {
            return Map.of();
        }
    }

    public static final String SYSTEM = "system";
    public static final int LARGEST_KEPT = 8 << 20;
    private static final int HISTORY = 50;
    private static final String LIST = "clipboard-";

    private final Shared shared;
    private final Memory memory;

    /** The named clipboards that could not be written to the disk. */
    private final Map<String, Clip> unkept = new HashMap<>();

    private final Deque<Clip> history = new ArrayDeque<>();
    private volatile Clip own = Clip.EMPTY;

    public Clipboard(Shared shared, Memory memory) {
        this.shared = shared;
        this.memory = memory;
    }

    /** Adds to the history alone. */
    public void remember(Clip clip) {
        if (!clip.text().isEmpty()) {
            // The file that it came from may be rotated before it is pasted.
            clip.text().backing().protect();
            history.removeIf(old -> isSame(old.text(), clip.text()));
            history.addFirst(clip);
            if (history.size() > HISTORY) {
                history.removeLast();
            }
        }
    }

    /** Returns false if only this run of Stet can paste it. */
    public boolean put(String name, Clip clip) {
        remember(clip);
        if (name.equals(SYSTEM)) {
            own = clip;
            return shared.offer(clip.text());
        }
        Text text = clip.text();
        boolean fits = text.length() <= LARGEST_KEPT;
        boolean kept = memory.write(
                        LIST + name,
                        !fits || text.isEmpty()
                                ? List.of()
                                : List.of(Memory.Entry.of(
                                        "clip",
                                        "form",
                                        clip.form(),
                                        "line-end",
                                        String.valueOf(clip.lineEnd()),
                                        "text",
                                        text.string(0, text.length()))))
                && fits;
        unkept.compute(name, (key, old) -> kept ? null : clip);
        return kept;
    }

    private static boolean isSame(Text a, Text b) {
        return a == b
                || (a.length() == b.length()
                        && a.length() <= 4096
                        && Arrays.equals(a.bytes(0, a.length()), b.bytes(0, b.length())));
    }

    public void putFiles(List<Path> files) {
        own = Clip.of(Text.of(files.stream().map(Path::toString).collect(Collectors.joining("\n"))));
        shared.offerFiles(files, own.text());
    }

    /** What Stet last put on the system's clipboard. Any thread may ask. */
    public Text ownText() {
        return own.text();
    }

    public Clip get(String name) {
        if (name.equals(SYSTEM)) {
            return shared.foreignText().map(text -> Clip.of(Text.of(text))).orElse(own);
        }
        if (unkept.containsKey(name)) {
            return unkept.get(name);
        }
        return memory.read(LIST + name).stream()
                .findFirst()
                .map(entry -> new Clip(
                        Text.of(entry.text("text")),
                        Stream.of(LineEnd.values())
                                .filter(kind -> kind.name().equals(entry.text("line-end")))
                                .findFirst()
                                .orElse(null),
                        Stream.of(Clip.Form.values())
                                .filter(form -> form.name().equals(entry.text("form")))
                                .findFirst()
                                .orElse(Clip.Form.STREAM)))
                .orElse(Clip.EMPTY);
    }

    public Map<String, String> otherFormats() {
        return shared.otherFormats();
    }

    /** The system's, the eight numbered ones, and any other that holds something. */
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>(List.of(SYSTEM, "1", "2", "3", "4", "5", "6", "7", "8"));
        Stream.concat(memory.lists(LIST).stream(), unkept.keySet().stream())
                .sorted()
                .filter(name -> !get(name).text().isEmpty())
                .forEach(names::add);
        return List.copyOf(names);
    }

    /** What was cut or copied in this run, latest first. */
    public List<Clip> history() {
        return List.copyOf(history);
    }

    public void forgetHistory() {
        history.clear();
    }
}
