package stet.commands.marks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import stet.commands.file.FileSetting;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.text.file.FileNames;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.store.FileStamp;

/** Keeps files' marks between runs. Each is stored with a checksum of the text around it, by which it is found if the file has changed. */
public final class StoredMarks {
    private static final String LIST = "marks";
    private static final int MOST_FILES = 500;
    private static final int MOST_MARKS = 5000;
    private static final int CLUE = 48;
    private static final int SOUGHT = 256 << 10;

    /** The list as it was last read, so that opening many files reads it once. */
    private Map<String, List<StateStore.Entry>> known = Map.of();

    private Optional<FileStamp> knownAt = Optional.empty();

    private StoredMarks() {}

    private Map<String, List<StateStore.Entry>> current(StateStore memory) {
        Optional<FileStamp> now = memory.stampOf(LIST);
        if (!now.equals(knownAt)) {
            knownAt = now;
            known = read(memory);
        }
        return known;
    }

    private static StoredMarks of(Session session) {
        return session.part(StoredMarks.class, unused -> new StoredMarks());
    }

    private static Optional<String> keyOf(Document document) {
        return document.holdsBytes()
                ? Optional.empty()
                : document.path()
                        .map(path -> FileNames.written(path.toAbsolutePath().normalize()));
    }

    private static boolean isKept(Mark.Kind kind, Settings settings) {
        return switch (kind) {
            case BOOKMARK -> settings.get(MarkSetting.KEEP_BOOKMARKS);
            case TEXT -> settings.get(MarkSetting.KEEP_TEXT_MARKS);
            case FOLD -> false;
            case JUMP, EDIT -> settings.get(FileSetting.RECENT_FILES) > 0;
        };
    }

    public static void store(Session session, List<Document> documents) {
        StateStore memory = session.setup().memory();
        if (memory.folder() == null) {
            return;
        }
        Map<String, List<StateStore.Entry>> files = new LinkedHashMap<>();
        documents.forEach(document ->
                keyOf(document).ifPresent(key -> files.put(key, entriesOf(document, session.settingsOf(document)))));
        read(memory).forEach(files::putIfAbsent);
        List<StateStore.Entry> all = new ArrayList<>();
        files.entrySet().stream()
                .filter(file -> !file.getValue().isEmpty())
                .limit(MOST_FILES)
                .forEach(file -> {
                    all.add(StateStore.Entry.of("file", "path", file.getKey()));
                    all.addAll(file.getValue());
                });
        memory.write(LIST, all.subList(0, Math.min(all.size(), 20 * MOST_MARKS)));
        of(session).knownAt = Optional.empty();
    }

    private static List<StateStore.Entry> entriesOf(Document document, Settings settings) {
        // A label is the user's text, and a short line can be guessed from its checksum.
        if (document.isConfidential()) {
            return List.of();
        }
        Text text = document.text();
        try {
            return document.marks().all().stream()
                    .filter(mark -> isKept(mark.kind(), settings))
                    .limit(MOST_MARKS)
                    .map(mark -> StateStore.Entry.of(
                            mark.kind().name(),
                            "id",
                            mark.id(),
                            "at",
                            mark.offset(),
                            "length",
                            mark.range().length(),
                            "label",
                            mark.label(),
                            "clue",
                            clueAt(text, mark.offset())))
                    .toList();
        } catch (Failure e) {
            // Its file has been rewritten, so the marks mean nothing.
            return List.of();
        }
    }

    /** A checksum, so that no text of the user's is kept. */
    private static long clueAt(Text text, long offset) {
        TextCursor cursor = new TextCursor(text);
        long start = cursor.pastLastLineEnd(Math.max(0, offset - CLUE), offset);
        CRC32 sum = new CRC32();
        cursor.copy(start, cursor.nextLineEnd(offset, Math.min(text.length(), offset + CLUE)), sum::update);
        return (sum.getValue() << 8) | (offset - start);
    }

    private static Map<String, List<StateStore.Entry>> read(StateStore memory) {
        Map<String, List<StateStore.Entry>> files = new LinkedHashMap<>();
        List<StateStore.Entry> current = new ArrayList<>();
        for (StateStore.Entry entry : memory.read(LIST)) {
            if (entry.kind().equals("file")) {
                current = files.computeIfAbsent(entry.text("path"), key -> new ArrayList<>());
            } else {
                current.add(entry);
            }
        }
        return files;
    }

    public static void restore(Session session, Document document) {
        List<StateStore.Entry> entries = keyOf(document)
                .map(key -> of(session).current(session.setup().memory()).get(key))
                .orElse(List.of());
        List<Mark> marks = new ArrayList<>();
        Text text = document.text();
        long shift = 0;
        int searches = 0;
        for (StateStore.Entry entry : entries) {
            Mark.Kind kind = Stream.of(Mark.Kind.values())
                    .filter(one -> one.name().equals(entry.kind()))
                    .findFirst()
                    .orElse(Mark.Kind.JUMP);
            long expected = entry.number("at") + shift;
            long clue = entry.number("clue");
            long at = fits(text, expected, clue)
                    ? expected
                    : (kind == Mark.Kind.BOOKMARK || kind == Mark.Kind.TEXT) && searches++ < 200
                            ? seek(text, expected, clue)
                            : -1;
            if (at >= 0) {
                shift = at - entry.number("at");
                marks.add(new Mark(
                        kind,
                        entry.number("id"),
                        new Range(at, at + Math.max(0, Math.min(text.length() - at, entry.number("length")))),
                        entry.text("label").replaceAll("\\D", "")));
            }
        }
        document.setMarks(Marks.of(marks));
    }

    private static boolean fits(Text text, long offset, long clue) {
        return offset >= 0 && offset <= text.length() && clueAt(text, offset) == clue;
    }

    /** The nearest place as far along a line that has the same text around it, or -1. */
    private static long seek(Text text, long expected, long clue) {
        long best = -1;
        long from = Math.max(0, Math.min(text.length(), expected) - SOUGHT);
        TextCursor cursor = new TextCursor(text);
        long to = Math.min(text.length(), from + 2L * SOUGHT);
        for (long start = from; start < to; start = cursor.nextLineEnd(start, to) + 1) {
            long at = start + (clue & 0xFF);
            if (fits(text, at, clue) && (best < 0 || Math.abs(at - expected) < Math.abs(best - expected))) {
                best = at;
            }
        }
        return best;
    }
}
