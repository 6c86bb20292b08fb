package stet.core.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.core.document.Provenance;
import stet.core.state.StateStore;
import stet.text.encoding.Carrier;
import stet.text.message.Failure;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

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

    /** No front end gives other programs more. */
    private static final int LARGEST_SHARED = 64 << 20;

    /** A character of four carried bytes, each of which takes four. */
    private static final int MOST_BYTES_A_CHARACTER = 16;

    private static final int HISTORY = 50;
    private static final String LIST = "clipboard-";

    private final Shared shared;
    private final StateStore memory;

    /** The named clipboards that could not, or must not, be written to the disk. */
    private final Map<String, Clip> unkept = new HashMap<>();

    private final Deque<Clip> history = new ArrayDeque<>();
    private volatile Clip own = Clip.EMPTY;

    public Clipboard(Shared shared, StateStore memory) {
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

    /** Returns false if only this run of Stet can paste it. A named clipboard never writes confidential text to the disk. */
    public boolean put(String name, Clip clip) {
        remember(clip);
        Text text = clip.text();
        if (name.equals(SYSTEM)) {
            own = clip;
            // A longer text is refused for its length, so it need not be read.
            return shared.offer(
                    text.length() > LARGEST_SHARED ? text : clip.plainText(memory.storage(), new Progress()));
        }
        boolean fits = text.length() <= LARGEST_KEPT && !clip.provenance().confidential();
        boolean kept = memory.write(LIST + name, !fits || text.isEmpty() ? List.of() : List.of(entryOf(clip))) && fits;
        unkept.compute(name, (key, old) -> kept ? null : clip);
        return kept;
    }

    private static StateStore.Entry entryOf(Clip clip) {
        StateStore.Entry entry =
                StateStore.Entry.of("clip", "form", clip.form(), "line-end", String.valueOf(clip.lineEnd()));
        Carrier carrier = clip.provenance().carrier();
        if (carrier.carries()) {
            entry = entry.with("carrier", carrier.name()).with("records", carrier.records());
        }
        if (!clip.pieces().isEmpty()) {
            entry = entry.with(
                    "pieces",
                    clip.pieces().stream()
                            .map(piece -> piece.from() + "-" + piece.to())
                            .collect(Collectors.joining(",")));
        }
        return entry.with("text", clip.text().string(0, clip.text().length()));
    }

    private static Clip clipOf(StateStore.Entry entry) {
        Text text = Text.of(entry.text("text"));
        List<Range> pieces = Pattern.compile("(\\d{1,9})-(\\d{1,9})")
                .matcher(entry.text("pieces"))
                .results()
                .map(found -> new Range(Long.parseLong(found.group(1)), Long.parseLong(found.group(2))))
                .toList();
        return new Clip(
                text,
                Stream.of(LineEnd.values())
                        .filter(kind -> kind.name().equals(entry.text("line-end")))
                        .findFirst()
                        .orElse(null),
                Stream.of(Clip.Form.values())
                        .filter(form -> form.name().equals(entry.text("form")))
                        .findFirst()
                        .orElse(Clip.Form.STREAM),
                new Provenance(Carrier.named(entry.text("carrier"), entry.flag("records")), false),
                pieces.stream().allMatch(piece -> piece.to() <= text.length()) ? pieces : List.of());
    }

    /**
     * The clip for text that has come from outside. A terminal's paste key, or a clipboard manager, sends back what Stet
     * copied: that is still confidential, and the latest clip still has its exact bytes and its shape.
     */
    public Clip received(String text) {
        String sent = LineEnd.LF.forAll(text);
        Clip latest = history.peekFirst();
        if (latest != null
                && (latest.form() == Clip.Form.BLOCK
                        || !latest.pieces().isEmpty()
                        || latest.provenance().carrier().carries())
                && wasSentAs(latest, sent)) {
            return latest.form() == Clip.Form.LINES ? Clip.of(latest.text(), latest.provenance()) : latest;
        }
        return Clip.of(
                Text.of(text),
                Provenance.plain(Stream.concat(Stream.of(own), history.stream())
                        .anyMatch(clip -> clip.provenance().confidential() && wasSentAs(clip, sent))));
    }

    private boolean wasSentAs(Clip clip, String sent) {
        if (clip.text().length() > Math.min(LARGEST_SHARED, MOST_BYTES_A_CHARACTER * (sent.length() + 1L))) {
            return false;
        }
        try {
            Text plain = clip.plainText(memory.storage(), new Progress());
            // Invalid bytes come back as U+FFFD, as they do here.
            return LineEnd.LF
                    .forAll(new String(plain.bytes(0, plain.length()), UTF_8))
                    .equals(sent);
        } catch (Failure e) {
            // The file that it was copied from has been rewritten, which must not stop other text from being pasted.
            return false;
        }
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
    public Clip own() {
        return own;
    }

    public Clip get(String name) {
        if (name.equals(SYSTEM)) {
            return shared.foreignText().map(this::received).orElse(own);
        }
        if (unkept.containsKey(name)) {
            return unkept.get(name);
        }
        return memory.read(LIST + name).stream()
                .findFirst()
                .map(Clipboard::clipOf)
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
