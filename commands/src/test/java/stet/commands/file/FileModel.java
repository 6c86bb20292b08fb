package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stet.commands.RandomCommands;
import stet.commands.TestEditor;
import stet.core.command.Invocation;
import stet.core.document.Document;
import stet.core.param.CommandLine;
import stet.core.workspace.Clip;
import stet.text.encoding.FileFormat;
import stet.text.message.Failure;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/**
 * An editor over real files, in which a text of over 16 bytes counts as large, beside a model of it: an array of bytes
 * for each document. Each step acts on both, and then every document must hold its model's bytes.
 *
 * <p>Bytes are kept as ISO-8859-1 strings, which print well. One run in four has no snapshots. There another program
 * may destroy a document's text, which must then fail to read and never be wrong.
 */
final class FileModel implements AutoCloseable {
    private static final RandomCommands COMMANDS = new RandomCommands(
            List.of("a", "word ", "\t", "\n", "\r\n", "é", "日"),
            "set.*|toggle|reset-settings|suspend|repeat|for-each-document");

    private static final List<String> STORING = List.of(
            "toggle-hex",
            "toggle-hex",
            "undo",
            "undo",
            "redo",
            "new-window",
            "toggle-follow",
            "set-encoding to=utf-16be",
            "set-encoding to=utf-8 bom=true",
            "set-line-ends to=crlf",
            "replace-all find=line with=row",
            "sort-lines",
            "extract-edits");

    private record Expected(String bytes, FileFormat format) {
        String asSaved() {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                format.encode(Text.of(bytes.getBytes(ISO_8859_1)), "")
                        .writeTo(Channels.newChannel(out), new Progress());
            } catch (IOException e) {
                throw new AssertionError(e);
            }
            return out.toString(ISO_8859_1);
        }
    }

    private final Path home;
    private final List<String> script;
    private final List<Path> files = new ArrayList<>();
    private final Map<Path, Charset> charsets = new HashMap<>();
    private final IdentityHashMap<Document, Expected> expected = new IdentityHashMap<>();
    private final OtherProgram other = new OtherProgram();
    private final FillingDisk disk = new FillingDisk();
    private final boolean snapshots;
    private TestEditor rig;
    private int words;

    /** @param script gets a line for each step */
    FileModel(Path home, Random random, List<String> script) throws IOException {
        this.home = home;
        this.script = script;
        this.snapshots = random.nextInt(4) > 0;
        script.add(snapshots ? "with snapshots" : "with no snapshots");
        create("app.log", UTF_8, "", 8 + random.nextInt(20));
        create("note.txt", UTF_8, "", random.nextInt(2));
        Charset charset = List.of(UTF_16LE, UTF_8, ISO_8859_1).get(random.nextInt(3));
        create(
                "old.txt",
                charset,
                charset.equals(ISO_8859_1) ? "déjà vu à côté\n" : "\uFEFFdéjà\n",
                random.nextInt(20));
        if (random.nextInt(3) == 0) {
            Files.createLink(home.resolve("link"), files.get(0));
            script.add("app.log has a hard link");
        }
        start();
        files.forEach(rig::open);
        adoptAll();
    }

    private void create(String name, Charset charset, String start, int lines) throws IOException {
        Path file =
                other.rewrite(home.resolve(name), (start + TestEditor.numberedLines(lines) + "\n").getBytes(charset));
        files.add(file);
        charsets.put(file, charset);
        script.add(name + ": " + charset + ", " + lines + " lines");
    }

    private void start() {
        rig = new TestEditor(home.resolve("home"), TestEditor.tinyStorage(home.resolve("home"), disk));
        rig.set("snapshot-limit=" + (snapshots ? 1 : 0));
    }

    void step(Random random) throws IOException {
        List<Document> documents = documents();
        Document document = documents.get(random.nextInt(documents.size()));
        rig.session.workspace().show(document);
        Path file = files.get(random.nextInt(files.size()));
        int kind = random.nextInt(20);
        if (kind < 3) {
            type(document, random);
        } else if (kind < 5) {
            paste(document, documents.get(random.nextInt(documents.size())), file, random);
        } else if (kind < 8) {
            run(document, COMMANDS.next(random));
        } else if (kind < 10) {
            run(document, TestEditor.REGISTRY.parse(STORING.get(random.nextInt(STORING.size()))));
        } else if (kind < 14) {
            changeOutside(file, random);
        } else if (kind < 17) {
            save(document, random);
        } else if (kind < 18) {
            disturbJournal(random);
        } else {
            crash(file, random);
        }
        rig.snapshotted();
        check();
        journal();
    }

    private List<Document> documents() {
        return rig.session.workspace().documents();
    }

    private static String bytesOf(Text text) {
        return new String(text.bytes(0, text.length()), ISO_8859_1);
    }

    private static String bytesOf(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file, ISO_8859_1) : null;
    }

    private void adopt(Document document) {
        expected.put(document, new Expected(bytesOf(document.text()), document.format()));
    }

    private void adoptAll() {
        expected.clear();
        documents().forEach(this::adopt);
    }

    private void check() {
        for (Document document : documents()) {
            Expected wanted = expected.get(document);
            assertThat(bytesOf(document.text())).as(document.name()).isEqualTo(wanted.bytes());
            assertThat(document.format().savesLike(wanted.format())).isTrue();
        }
    }

    private void journal() {
        rig.journalled();
    }

    private static long placeIn(Document document, Random random) {
        return new TextCursor(document.text())
                .boundary(random.nextLong(document.text().length() + 1));
    }

    private void replace(Document document, Range range, String bytes) {
        Expected old = expected.get(document);
        String next = old.bytes().substring(0, (int) range.from())
                + bytes
                + old.bytes().substring((int) range.to());
        expected.put(document, new Expected(next, old.format()));
    }

    /** Whether an edit at the caret does just what it says. */
    private boolean isPlain(Document document) {
        return !document.holdsBytes()
                && rig.session.workspace().viewOf(document).filter().isEmpty()
                && !document.is(Document.Flag.READ_ONLY)
                && documents().stream().allMatch(one -> one.whole() == one);
    }

    private void type(Document document, Random random) {
        if (isPlain(document)) {
            Range caret = Range.caret(placeIn(document, random));
            String word = "mine" + ++words + ".";
            script.add("insert " + word + " in " + document.name() + " at " + caret.from());
            rig.session.view().select(caret);
            rig.run("insert text=" + word);
            replace(document, caret, word);
        }
    }

    /** Copies or moves text, and may let another program act while it is on the clipboard. */
    private void paste(Document from, Document to, Path file, Random random) throws IOException {
        Range range = new Range(placeIn(from, random), placeIn(from, random));
        String bytes = expected.get(from).bytes().substring((int) range.from(), (int) range.to());
        boolean alike = from.format().lineEnd() == to.format().lineEnd() && bytes.matches("[ -~\n]+");
        if (!alike || !isPlain(from) || !isPlain(to)) {
            return;
        }
        boolean cuts = random.nextBoolean();
        script.add((cuts ? "cut " : "copy ") + range + " of " + from.name());
        rig.session.view().select(range);
        rig.run(cuts ? "cut" : "copy").snapshotted();
        replace(from, range, cuts ? "" : bytes);
        if (snapshots && random.nextBoolean()) {
            changeOutside(file, random);
        }
        if (documents().contains(to) && to.format().lineEnd() == LineEnd.LF && isPlain(to)) {
            Range caret = Range.caret(placeIn(to, random));
            script.add("paste in " + to.name() + " at " + caret.from());
            rig.session.workspace().show(to);
            rig.session.view().select(caret);
            rig.run("paste");
            replace(to, caret, bytes);
        }
    }

    /** The model cannot know what any command does. But one that fails does nothing, and none changes other files' text. */
    private void run(Document document, Invocation invocation) {
        script.add(invocation + " in " + document.name());
        try {
            rig.session.run(invocation);
        } catch (Failure | Cancelled e) {
            return;
        }
        for (Document one : documents()) {
            if (one.whole() == document.whole() || !expected.containsKey(one)) {
                adopt(one);
            }
        }
    }

    private byte[] theirLine(Path file) {
        return ("theirs" + ++words + "\n").getBytes(charsets.get(file));
    }

    private void changeFile(Path file, Random random) throws IOException {
        if (Files.notExists(file)) {
            script.add("another program creates " + file.getFileName());
            other.rewrite(file, theirLine(file));
            return;
        }
        List<String> kinds = List.of(
                "append",
                "append",
                "touch",
                "edit",
                "edit by rename",
                "truncate",
                "copytruncate",
                "mv",
                "mv and rewrite",
                "rm");
        String kind = kinds.get(random.nextInt(kinds.size()));
        script.add("another program does " + kind + " to " + file.getFileName());
        String old = bytesOf(file);
        int lineFeed = old.indexOf('\n', random.nextInt(old.length() + 1));
        int at = lineFeed < 0
                ? 0
                : Math.min(old.length(), lineFeed + (charsets.get(file).equals(UTF_16LE) ? 2 : 1));
        byte[] edited = (old.substring(0, at) + new String(theirLine(file), ISO_8859_1) + old.substring(at))
                .getBytes(ISO_8859_1);
        switch (kind) {
            case "append" -> other.append(file, theirLine(file));
            case "touch" -> other.touch(file);
            case "edit" -> other.rewrite(file, edited);
            case "edit by rename" -> other.replace(file, edited);
            case "truncate" -> other.rewrite(file, old.substring(0, at).getBytes(ISO_8859_1));
            case "copytruncate" -> other.copyAndTruncate(file);
            case "mv" -> other.moveAway(file);
            case "mv and rewrite" ->
                other.rewrite(other.moveAway(file), "x".repeat(old.length()).getBytes(UTF_8));
            default -> Files.delete(file);
        }
    }

    /** An edited document stays as it is, whether or not Stet has noticed yet. Any other takes the file's bytes. */
    private void changeOutside(Path file, Random random) throws IOException {
        changeFile(file, random);
        for (Document document : documents()) {
            boolean edited = document.isEdited();
            if (!edited || random.nextBoolean()) {
                OutsideChange.notice(rig.session, document);
            }
            Path own = document.path().orElse(null);
            if (!edited && own != null && Files.exists(own)) {
                adopt(document);
                assertThat(expected.get(document).asSaved())
                        .as("reloaded " + document.name())
                        .isEqualTo(bytesOf(own));
            }
        }
        rig.snapshotted();
        closeDestroyed();
    }

    /** Unedited text has no snapshot, so it may go with its file. So may any text in a run with no snapshots. */
    private void closeDestroyed() {
        for (Document document : documents()) {
            try {
                document.text().verify();
                document.origin().text().verify();
            } catch (Failure e) {
                assertThat(snapshots && document.isEdited())
                        .as("edits were made unsavable: " + e.getMessage())
                        .isFalse();
                script.add("close the destroyed " + document.name());
                rig.session.workspace().close(document);
            }
            // Undo would lead to the same.
            if (!snapshots) {
                document.clearHistory();
            }
        }
        if (!snapshots) {
            rig.session.clipboard().forgetHistory();
            rig.session.clipboard().put("system", Clip.EMPTY);
        }
        documents().stream().filter(document -> !expected.containsKey(document)).forEach(this::adopt);
    }

    private void save(Document document, Random random) throws IOException {
        if (document.whole() != document) {
            return;
        }
        boolean elsewhere = document.path().isEmpty() || random.nextInt(5) == 0;
        Path file = elsewhere
                ? home.resolve("saved" + ++words + ".txt")
                : document.path().get();
        String line = elsewhere
                ? "save-as path=" + CommandLine.quote(file.toString())
                : random.nextInt(4) == 0 ? "save overwrite" : "save";
        disk.full = random.nextInt(6) == 0;
        script.add(line.replace(home.toString(), "") + " in " + document.name() + (disk.full ? " on a full disk" : ""));
        String before = bytesOf(file);
        Expected mine = expected.get(document);
        String base = bytesOf(document.origin().text());
        rig.answerer = question ->
                question.answers().get(0).equals("Cancel") && question.answers().contains("Save") ? 1 : 0;
        try {
            rig.run(line);
        } catch (Failure e) {
            assertThat(e.getMessage())
                    .containsAnyOf("no space left", "cannot be saved", "is no character", "read-only");
            assertThat(bytesOf(file)).isEqualTo(before);
            return;
        } finally {
            disk.full = false;
            rig.answerer = question -> null;
        }
        documents().stream()
                .filter(one -> one.whole() == document || !expected.containsKey(one))
                .forEach(this::adopt);
        if (elsewhere) {
            files.add(file);
            charsets.put(file, UTF_8);
        }
        charsets.put(file, document.format().encoding().charset());
        Expected now = expected.get(document);
        if (document.isModified()) {
            assertThat(bytesOf(file)).as("a save that was not made").isEqualTo(before);
        } else {
            assertThat(bytesOf(file)).as("the saved file").isEqualTo(now.asSaved());
        }
        if (!line.equals("save")) {
            assertThat(now.bytes()).isEqualTo(mine.bytes());
        }
        wordsIn(mine.bytes(), "mine")
                .filter(word -> !base.contains(word))
                .forEach(word -> assertThat(now.bytes()).contains(word));
        if (line.equals("save") && before != null && document.format().isDirect()) {
            String saved = bytesOf(file);
            wordsIn(before, "theirs")
                    .filter(word -> !base.contains(word))
                    .forEach(word -> assertThat(saved).contains(word));
        }
    }

    private static Stream<String> wordsIn(String bytes, String prefix) {
        return Pattern.compile(prefix + "\\d+[.\n]").matcher(bytes).results().map(found -> found.group());
    }

    /** Stops the journal for a while, by a setting or a full disk, with edits in between. */
    private void disturbJournal(Random random) {
        Document document = rig.session.document();
        disk.full = random.nextBoolean();
        script.add(disk.full ? "the journal's disk fills" : "recovery is turned off");
        rig.set("recovery=" + disk.full);
        type(document, random);
        try {
            journal();
        } catch (Failure e) {
            assertThat(e.getMessage()).containsIgnoringCase("no space left");
        }
        disk.full = false;
        rig.set("recovery=true");
        type(document, random);
    }

    /** Every modified document must come back, with no more than what has been appended to its file. */
    private void crash(Path file, Random random) throws IOException {
        boolean keeps = random.nextBoolean();
        script.add(keeps ? "keep for next time, and start again" : "kill, and start again");
        if (keeps) {
            rig.run("exit keep");
        }
        journal();
        List<Document> modified =
                documents().stream().filter(Document::isModified).toList();
        rig.session.setup().journals().abandon();
        if (snapshots && keeps && random.nextBoolean()) {
            changeFile(file, random);
        }
        start();
        rig.run("recover");
        rig.snapshotted();
        for (Document old : modified) {
            Expected wanted = expected.get(old);
            Path own = old.path().orElse(null);
            boolean back = documents().stream()
                    .filter(document -> document.format().savesLike(wanted.format()))
                    .filter(document ->
                            own == null || document.path().filter(own::equals).isPresent())
                    .map(document -> bytesOf(document.text()))
                    .anyMatch(bytes -> bytes.equals(wanted.bytes()) || (own != null && isAppendedTo(bytes, wanted)));
            boolean listed = !snapshots && rig.said.toString().contains("are listed");
            assertThat(back || listed || (wanted.bytes().isEmpty() && own == null))
                    .as(old.name() + " was " + wanted.bytes() + "\nand Stet said " + rig.said + " with "
                            + documents().stream()
                                    .map(document -> bytesOf(document.text()))
                                    .toList())
                    .isTrue();
        }
        assertThat(rig.said.toString()).doesNotContain("checksum", "damaged");
        files.stream().limit(3).filter(Files::exists).forEach(rig::open);
        adoptAll();
    }

    private static boolean isAppendedTo(String bytes, Expected wanted) {
        // An unfinished last line may have been ended, to keep their first line apart from it.
        String lineEnd = wanted.bytes().endsWith("\n") ? "" : "(\r?\n)?";
        return bytes.startsWith(wanted.bytes())
                && (bytes.substring(wanted.bytes().length()).replace("\0", "").matches(lineEnd + "(theirs\\d+\n)+")
                        || wanted.format().encoding().unit() > 1);
    }

    @Override
    public void close() throws IOException {
        rig.snapshotted().session.setup().journals().abandon();
        try (Stream<Path> all = Files.walk(home)) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
    }
}
