package stet.commands.filesearch;

import static java.util.Objects.requireNonNull;
import static stet.commands.filesearch.FileSearchFeature.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.commands.file.FileArgument;
import stet.commands.file.OpenCommands;
import stet.commands.motion.GoToCommands;
import stet.commands.search.FindCommands;
import stet.commands.search.QueryParams;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.file.FileNames;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Search;

/**
 * What a search of files found, or what a replacement did, for the panel. The files that were left out are listed too, each
 * with its reason. An entry that is removed is no longer replaced.
 */
final class ResultsPanel implements PanelModel {
    private static final int SHOWN_BYTES = 400;

    private final Session session;
    private final String title;
    private final @Nullable Search search;
    private final Arguments arguments;
    private final Path root;
    private final Map<Item, FileMatch> hits = new LinkedHashMap<>();
    private final Map<Item, SkippedFile> skips = new LinkedHashMap<>();
    private List<Item> items = List.of();
    private @Nullable String filtered;
    private long files;
    private long skipped;
    private int column;
    private boolean reversed;
    private boolean visited;
    private boolean confidential;

    /** Whether it lists what was done to files. */
    private boolean outcome;

    /** A hit whose line is negative stands for a whole file. */
    ResultsPanel(
            Session session,
            String title,
            @Nullable Search search,
            Arguments arguments,
            Path root,
            List<FileMatch> found,
            List<SkippedFile> leftOut) {
        this.session = session;
        this.title = Escapes.visible(title);
        this.search = search;
        this.arguments = arguments;
        this.root = root;
        for (SkippedFile skip : leftOut) {
            String name = nameOf(skip.file());
            String reason = skip.reason().replace(FileNames.written(skip.file()), name);
            List<String> cells =
                    List.of(Escapes.visible(name), Escapes.visible(MESSAGES.get("grep.skipped-row", reason)), "");
            skips.put(new Item("\0" + name, cells, 0, Look.PLAIN), skip);
        }
        for (FileMatch exact : found) {
            FileMatch hit = exact.plain();
            String place = Escapes.visible(nameOf(hit.file()) + (hit.line() < 0 ? "" : ":" + (hit.line() + 1)));
            String line = shown(hit.text(), hit, hit.text().length).stripTrailing();
            Range match = new Range(
                    Math.min(
                            line.length(),
                            shown(hit.text(), hit, hit.match().from()).length()),
                    Math.min(
                            line.length(),
                            shown(hit.text(), hit, hit.match().to()).length()));
            hits.put(
                    new Item(
                            place,
                            List.of(
                                    place,
                                    line,
                                    shown(hit.replaced(), hit, hit.replaced().length)
                                            .stripTrailing()),
                            0,
                            Look.PLAIN,
                            match),
                    exact);
        }
    }

    /**
     * Says what was done to files, and lists them in the panel.
     *
     * @param hint follows the sentence in the message
     * @param notes what was done to each file
     */
    static void tell(
            Session session,
            String sentence,
            String hint,
            Path root,
            Map<Path, String> notes,
            List<SkippedFile> skips) {
        if (!notes.isEmpty() || !skips.isEmpty()) {
            List<FileMatch> done = new ArrayList<>();
            notes.forEach((file, note) -> done.add(FileMatch.ofFile(file, note)));
            ResultsPanel results = new ResultsPanel(session, sentence, null, Arguments.NONE, root, done, skips);
            results.outcome = true;
            Panel panel = session.workspace().panel();
            boolean focused = panel.isFocused();
            panel.show(results);
            panel.setFocused(focused);
        }
        if (skips.isEmpty()) {
            session.dialogue().report((sentence + " " + hint).strip());
        } else {
            session.dialogue()
                    .warn((sentence + " " + MESSAGES.count("grep.skipped", skips.size()) + " " + hint).strip());
        }
    }

    private String nameOf(Path file) {
        return FileNames.written(file.startsWith(root) && !file.equals(root) ? root.relativize(file) : file);
    }

    /** The part of a line around its match, as far as {@code end} at most. */
    private static String shown(byte[] line, FileMatch hit, long end) {
        int from = Utf8.startOf(
                line,
                0,
                (int) Math.min(
                        line.length,
                        hit.match().from() < SHOWN_BYTES / 4 ? 0 : hit.match().from() - 30),
                line.length);
        return (from > 0 ? "…" : "")
                + Escapes.visible(Utf8.decode(
                                line,
                                from,
                                Utf8.startOf(
                                        line,
                                        from,
                                        (int) Math.min(Math.min(line.length, end), from + SHOWN_BYTES),
                                        line.length))
                        .stripLeading()
                        .replace('\t', ' '));
    }

    boolean replaces() {
        return arguments.has(QueryParams.WITH) && search != null && !hits.isEmpty();
    }

    @Override
    public String action() {
        return replaces() ? "apply-replacements" : undoes() ? ReplacementUndo.COMMAND : "";
    }

    private boolean undoes() {
        return outcome && ReplacementUndo.isAvailable(session);
    }

    void setConfidential(boolean fromEncrypted) {
        confidential = fromEncrypted;
    }

    @Override
    public boolean isConfidential() {
        return confidential;
    }

    @Override
    public boolean isResults() {
        return true;
    }

    @Override
    public String name() {
        return "results-panel";
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> headings() {
        return List.of(
                        MESSAGES.get("grep.place"),
                        MESSAGES.get(outcome ? "grep.outcome" : "bookmarks.text"),
                        MESSAGES.get("grep.becomes"))
                .subList(0, replaces() ? 3 : 2);
    }

    @Override
    public List<Item> items(String filter) {
        if (!filter.equals(filtered)) {
            filtered = filter;
            String wanted = filter.toLowerCase(Locale.ROOT);
            // Those that were left out come first, where a long list cannot hide them.
            List<Item> all = new ArrayList<>(skips.keySet());
            all.addAll(hits.keySet());
            all.removeIf(item -> !(item.key() + " " + item.cells().get(1))
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted));
            if (column > 0) {
                all.sort(Comparator.comparing(item -> item.cells().get(column)));
            }
            if (reversed) {
                Collections.reverse(all);
            }
            items = Collections.unmodifiableList(all);
            files = hitsOf(all).map(FileMatch::file).distinct().count();
            skipped = all.stream().filter(skips::containsKey).count();
        }
        return items;
    }

    private Stream<FileMatch> hitsOf(List<Item> some) {
        return some.stream().map(hits::get).filter(Objects::nonNull);
    }

    @Override
    public String summary(List<Item> shown) {
        String counts = (outcome
                        ? MESSAGES.count("files", files)
                        : MESSAGES.get(
                                "grep.summary",
                                MESSAGES.count("results", shown.size() - skipped),
                                MESSAGES.count("files", files)))
                + (skipped == 0 ? "" : ", " + MESSAGES.get("grep.skipped-count", Messages.number(skipped)));
        return action().isEmpty()
                ? counts
                : MESSAGES.get(
                        replaces() ? "grep.preview" : "grep.undoable",
                        counts,
                        session.setup().keymap().labelFor(action()));
    }

    /** Shows it in the panel, with the cursor on the first result. */
    void show() {
        Panel panel = session.workspace().panel();
        panel.show(this);
        panel.moveTo(hits.isEmpty() || column > 0 || reversed ? 0 : skips.size(), false);
    }

    /** Opens every file that has a result. */
    void openAll() {
        open(List.copyOf(hits.keySet()));
    }

    @Override
    public void open(List<Item> chosen) {
        visited = true;
        Set<Path> opened = new HashSet<>();
        List<FileMatch> found = hitsOf(chosen).toList();
        for (FileMatch hit : found) {
            if (opened.add(hit.file())) {
                visit(hit);
            }
        }
        if (found.isEmpty()) {
            OpenCommands.openAll(
                    session,
                    chosen.stream()
                            .map(item -> requireNonNull(skips.get(item)).file())
                            .toList(),
                    Arguments.NONE);
        }
        if (arguments.get(FileSearchCommands.QUEUE)) {
            remove(chosen);
        }
    }

    private void visit(FileMatch hit) {
        session.workspace()
                .jumps()
                .leave(session.document(), session.view().selection().primary().head());
        session.workspace().documents().stream()
                .filter(document -> document.path().isEmpty()
                        && Param.toPath(document.name()).equals(hit.file()))
                .findFirst()
                .ifPresentOrElse(
                        session.workspace()::show, () -> new FileArgument(hit.file(), Arguments.NONE).open(session));
        session.workspace().panel().setFocused(false);
        if (search == null || session.document().holdsBytes()) {
            return;
        }
        session.searchState().setQuery(search.query());
        Text text = session.view().text();
        long end = hit.offset() + hit.text().length;
        if (hit.line() >= 0 && end <= text.length() && Arrays.equals(text.bytes(hit.offset(), end), hit.text())) {
            FindCommands.show(
                    session,
                    new Range(
                            hit.offset() + hit.match().from(),
                            hit.offset() + hit.match().to()));
        } else {
            // The text has changed since, so the next match from that line on is the best guess.
            session.run(GoToCommands.GO_TO.with(GoToCommands.LINE, Math.max(0, hit.line()) + 1));
            session.run("find-next");
        }
    }

    @Override
    public void step(boolean forward) {
        Panel panel = session.workspace().panel();
        if (hits.isEmpty()) {
            session.dialogue().remark(MESSAGES.count("results", 0));
            return;
        }
        if (!panel.model().equals(Optional.of(this))) {
            show();
        }
        List<Item> shown = panel.items();
        int step = forward ? 1 : -1;
        int first = panel.cursor() + (!visited || (forward && arguments.get(FileSearchCommands.QUEUE)) ? 0 : step);
        IntStream.range(0, shown.size())
                .map(i -> Math.floorMod(first + i * step, shown.size()))
                .filter(index -> hits.containsKey(shown.get(index)))
                .findFirst()
                .ifPresent(index -> {
                    panel.moveTo(index, false);
                    open(panel.chosen());
                });
    }

    @Override
    public void remove(List<Item> chosen) {
        chosen.forEach(hits::remove);
        chosen.forEach(skips::remove);
        filtered = null;
    }

    @Override
    public void sortBy(int wanted) {
        reversed = wanted == column && !reversed;
        column = Math.min(2, wanted);
        filtered = null;
    }

    /** Makes the replacements that are listed. If that is stopped, the list stays for another try. */
    void apply() {
        List<Item> shown = items(Objects.requireNonNullElse(filtered, ""));
        Map<Path, List<FileMatch>> chosen =
                hitsOf(shown).collect(Collectors.groupingBy(FileMatch::file, LinkedHashMap::new, Collectors.toList()));
        new FileReplacement(
                        session, requireNonNull(search), arguments.get(QueryParams.WITH), List.copyOf(skips.values()))
                .apply(chosen, root);
    }
}
