package stet.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.editor.catalog.Catalog;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.editor.command.Setup;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.frame.Frame;
import stet.editor.frame.Layout;
import stet.editor.frame.Row;
import stet.editor.journal.Journals;
import stet.editor.keys.Key;
import stet.editor.keys.Keymap;
import stet.editor.param.CommandLine;
import stet.editor.prompt.Dialogue;
import stet.editor.prompt.Form;
import stet.editor.prompt.Palette;
import stet.editor.prompt.Prompt;
import stet.editor.prompt.Request;
import stet.editor.screen.PanelView;
import stet.editor.screen.StatusField;
import stet.editor.settings.Memory;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.settings.SettingsFile;
import stet.editor.settings.Tint;
import stet.editor.view.Rectangles;
import stet.editor.workspace.Clipboard;
import stet.editor.workspace.Workspace;
import stet.text.bytes.Utf8;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.filter.LineFilter;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.work.Progress;

/**
 * A session with no screen, whose text is written with marks: {@code |} is a caret, and {@code «} and {@code »} are the
 * anchor and head of a selection.
 */
public final class Rig implements Dialogue {
    public static final Registry REGISTRY = Catalog.registry();

    public final Session session;
    public final List<String> said = new ArrayList<>();
    public final List<Prompt<?>> asked = new ArrayList<>();
    public Progress progress = new Progress();
    private final Deque<Object> answers = new ArrayDeque<>();

    public Rig(String marked) {
        this(marked, Path.of(System.getProperty("java.io.tmpdir")), Clipboard.Shared.NONE, null);
    }

    /** With settings kept in {@code home}, and all but the shortest files left on disk. */
    public Rig(Path home) {
        this("|", home, Clipboard.Shared.NONE, new SettingsFile(home.resolve("settings.toml"), Storage.in(home)));
    }

    public Rig(String marked, Path spill, Clipboard.Shared clipboard, SettingsFile settings) {
        this(marked, spill, clipboard, settings, null);
    }

    public Rig(Path home, Journals journals) {
        this("|", home, Clipboard.Shared.NONE, null, journals);
    }

    private Rig(String marked, Path spill, Clipboard.Shared clipboard, SettingsFile settings, Journals journals) {
        Storage storage = settings == null
                ? Storage.in(spill)
                : new Storage(spill, 16, new Shape(8, 4, 16), new PageCache(16, 4), Disk.REAL);
        Setup setup = new Setup(
                REGISTRY,
                Keymap.standard(Keymap.Platform.PC),
                storage,
                settings,
                journals,
                new Memory(settings == null && journals == null ? null : spill.resolve("memory"), storage));
        Document document = new Document("Untitled 1", null, Origin.of(Text.of(marked.replaceAll("[|«»]", ""))));
        session = new Session(setup, Settings.DEFAULTS, new Workspace(document), clipboard, this);
        List<Range> ranges = new ArrayList<>();
        Matcher marks = java.util.regex.Pattern.compile("(?s)\\||«.*?»|».*?«").matcher(marked);
        while (marks.find()) {
            long from = offsetOf(marked, marks.start());
            long to = offsetOf(marked, marks.end());
            ranges.add(marks.group().startsWith("»") ? new Range(to, from) : new Range(from, to));
        }
        session.view().select(Selection.of(ranges.isEmpty() ? List.of(Range.caret(0)) : ranges, 0));
    }

    private static long offsetOf(String marked, int index) {
        return Utf8.encode(marked.substring(0, index).replaceAll("[|«»]", "")).length;
    }

    /** Runs commands, which are separated by {@code "; "}, and compares the marked text. */
    public static void check(String before, String commands, String after) {
        assertThat(new Rig(before).run(commands).marked()).as(commands).isEqualTo(after);
    }

    public static String numberedLines(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(line -> "line " + line).collect(Collectors.joining("\n"));
    }

    public Rig run(String commands) {
        for (String line : commands.split("; ", -1)) {
            session.run(line);
        }
        return this;
    }

    /** Runs what keys, separated by spaces, are bound to. */
    public Rig press(String keys) {
        for (String key : keys.split(" ", -1)) {
            Keymap keymap = session.setup().keymap();
            session.run(keymap.commandInPanel(Key.parse(key))
                    .filter(line -> session.workspace().panel().isFocused())
                    .or(() -> keymap.commandFor(Key.parse(key)))
                    .orElseThrow());
        }
        return this;
    }

    public Rig open(Path file) {
        return run("open path=" + CommandLine.quote(file.toString()));
    }

    public Rig sized(int rows, int columns) {
        session.workspace().activePane().resize(rows, columns);
        return this;
    }

    /** Queues answers. A question is answered by its button's label. With none left, a prompt is dismissed. */
    public Rig answering(Object... more) {
        Collections.addAll(answers, more);
        return this;
    }

    public String text() {
        return session.view().text().string(0, session.view().text().length());
    }

    public String marked() {
        Text text = session.view().text();
        StringBuilder out = new StringBuilder();
        long at = 0;
        for (Range range : Rectangles.spread(session.view().selection(), session.geometry())
                .ranges()) {
            String inside = text.string(range.from(), range.to());
            out.append(text.string(at, range.from()));
            out.append(range.isEmpty() ? "|" : range.head() > range.anchor() ? "«" + inside + "»" : "»" + inside + "«");
            at = range.to();
        }
        return out + text.string(at, text.length());
    }

    /** The marked line that holds the first mark. */
    public String markedLine() {
        return marked().lines()
                .filter(line -> line.matches(".*[|«»].*"))
                .findFirst()
                .orElseThrow();
    }

    /** Changes settings, given as {@code name=value} with {@code "; "} between them. */
    public Rig set(String settings) {
        for (String pair : settings.split("; ", -1)) {
            session.set(Setting.named(pair.substring(0, pair.indexOf('='))), pair.substring(pair.indexOf('=') + 1));
        }
        return this;
    }

    /** The stretches in sight that have a tint, as {@code row:from-to}. */
    public List<String> tinted(Tint tint) {
        List<Row> rows = frame().rows();
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(i -> rows.get(i).marks().stream()
                        .filter(mark -> mark.tint() == tint)
                        .map(mark -> i + ":" + mark.from() + "-" + mark.to()))
                .toList();
    }

    /** The first cell of each row of the panel. */
    public List<String> listed() {
        return session.workspace().panel().items().stream()
                .map(item -> " ".repeat(item.depth()) + item.cells().get(0))
                .toList();
    }

    public PanelView panel() {
        return PanelView.of(session.workspace().panel()).orElseThrow();
    }

    /** The entries of the last palette, as their labels. */
    public List<String> offered() {
        return ((Palette) asked.get(asked.size() - 1))
                .entries().stream().map(Palette.Entry::label).toList();
    }

    public String failure(String commands) {
        return org.assertj.core.api.Assertions.catchThrowableOfType(Failure.class, () -> run(commands))
                .getMessage();
    }

    public List<String> names() {
        return session.workspace().documents().stream().map(Document::name).toList();
    }

    public boolean isAvailable(String command) {
        return REGISTRY.named(command).isAvailable(session);
    }

    public Frame frame() {
        // As the editor's loop does before it draws.
        session.document().filter().ifPresent(filter -> {
            LineFilter.Scan scan = filter.begin(session.view().text());
            filter.finish(scan, scan.run(progress));
        });
        session.workspace().comparison().ifPresent(comparison -> {
            comparison.update(comparison.job().apply(progress));
            comparison.align(session.workspace(), session::geometry);
        });
        return Layout.of(session.view(), session.geometry()).frame((text, inSight) -> List.of());
    }

    /** The rows in sight, as text. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (Row row : frame().rows()) {
            StringBuilder line = new StringBuilder();
            int column = 0;
            for (Row.Span span : row.spans()) {
                line.append(" ".repeat(Math.max(0, span.column() - column))).append(span.text());
                column = span.column() + span.width();
            }
            rows.add(line.toString());
        }
        return rows;
    }

    public List<String> status() {
        Layout layout = Layout.of(session.view(), session.geometry());
        return StatusField.of(session, session.geometry(), layout, 0).stream()
                .map(StatusField::text)
                .toList();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <A> Optional<A> ask(Prompt<A> prompt) {
        asked.add(prompt);
        Object answer = answers.poll();
        if (answer != null && prompt instanceof Prompt.Question question) {
            assertThat(question.answers()).contains((String) answer);
            answer = question.answers().indexOf(answer);
        } else if (answer != null && prompt instanceof Form form) {
            List<String> values = new ArrayList<>((List<String>) answer);
            form.fields().stream().skip(values.size()).forEach(field -> values.add(field.value()));
            answer = form.read(values);
        }
        return Optional.ofNullable((A) answer);
    }

    @Override
    public void report(String result) {
        said.add(result);
    }

    @Override
    public void report(String bare, String sentence) {
        said.add(sentence);
    }

    @Override
    public void remark(String remark) {
        said.add(remark);
    }

    @Override
    public <T> T work(String label, Function<Progress, T> work) {
        return work.apply(progress);
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public void request(Request request) {
        said.add(request.name());
    }

    @Override
    public boolean isInteractive() {
        return true;
    }
}
