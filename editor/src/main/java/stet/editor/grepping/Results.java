package stet.editor.grepping;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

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
import org.jspecify.annotations.Nullable;
import stet.editor.command.Session;
import stet.editor.files.FileArgument;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.searching.Finding;
import stet.editor.searching.QueryParams;
import stet.editor.workspace.Listing;
import stet.editor.workspace.Panel;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Search;

/** What a search of files found, for the panel. An entry that is removed is no longer replaced. */
final class Results implements Listing {
    private static final int SHOWN_BYTES = 400;

    private final Session session;
    private final String title;
    private final @Nullable Search search;
    private final Arguments arguments;
    private final Map<Item, Hit> hits = new LinkedHashMap<>();
    private List<Item> items = List.of();
    private @Nullable String filtered;
    private long files;
    private int column;
    private boolean reversed;
    private boolean visited;

    /** A hit whose line is negative stands for a whole file. */
    Results(Session session, String title, @Nullable Search search, Arguments arguments, Path root, List<Hit> found) {
        this.session = session;
        this.title = Escapes.visible(title);
        this.search = search;
        this.arguments = arguments;
        for (Hit exact : found) {
            Hit hit = exact.plain();
            Path named =
                    hit.file().startsWith(root) && !hit.file().equals(root) ? root.relativize(hit.file()) : hit.file();
            String place = Escapes.visible(named + (hit.line() < 0 ? "" : ":" + (hit.line() + 1)));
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

    /** The part of a line around its match, as far as {@code end} at most. */
    private static String shown(byte[] line, Hit hit, long end) {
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
        return replaces() ? "apply-replacements" : "";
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
        return List.of(SAID.get("grep.place"), SAID.get("bookmarks.text"), SAID.get("grep.becomes"))
                .subList(0, replaces() ? 3 : 2);
    }

    @Override
    public List<Item> items(String filter) {
        if (!filter.equals(filtered)) {
            filtered = filter;
            String wanted = filter.toLowerCase(Locale.ROOT);
            List<Item> all = new ArrayList<>(hits.keySet());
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
            files = all.stream()
                    .map(item -> requireNonNull(hits.get(item)).file())
                    .distinct()
                    .count();
        }
        return items;
    }

    @Override
    public String summary(List<Item> shown) {
        String counts = SAID.get("grep.summary", SAID.count("results", shown.size()), SAID.count("files", files));
        return replaces()
                ? SAID.get("grep.preview", counts, session.setup().keymap().labelFor("apply-replacements"))
                : counts;
    }

    @Override
    public void open(List<Item> chosen) {
        visited = true;
        Set<Path> opened = new HashSet<>();
        for (Item item : chosen) {
            Hit hit = requireNonNull(hits.get(item));
            if (opened.add(hit.file())) {
                visit(hit);
            }
        }
        if (arguments.get(Grepping.QUEUE)) {
            remove(chosen);
        }
    }

    private void visit(Hit hit) {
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
        if (search == null || session.document().isHex()) {
            return;
        }
        session.finder().setQuery(search.query());
        Text text = session.view().text();
        long end = hit.offset() + hit.text().length;
        if (hit.line() >= 0 && end <= text.length() && Arrays.equals(text.bytes(hit.offset(), end), hit.text())) {
            Finding.show(
                    session,
                    new Range(
                            hit.offset() + hit.match().from(),
                            hit.offset() + hit.match().to()));
        } else {
            // The text has changed since, so the next match from that line on is the best guess.
            session.run("go-to line=" + (Math.max(0, hit.line()) + 1));
            session.run("find-next");
        }
    }

    @Override
    public void step(boolean forward) {
        Panel panel = session.workspace().panel();
        if (hits.isEmpty()) {
            session.dialogue().remark(SAID.count("results", 0));
            return;
        }
        if (!panel.listing().equals(Optional.of(this))) {
            panel.show(this);
        }
        if (!panel.items().isEmpty()) {
            panel.moveTo(
                    Math.floorMod(
                            panel.cursor()
                                    + (!visited || (forward && arguments.get(Grepping.QUEUE)) ? 0 : forward ? 1 : -1),
                            panel.items().size()),
                    false);
            open(panel.chosen());
        }
    }

    @Override
    public void remove(List<Item> chosen) {
        chosen.forEach(hits::remove);
        filtered = null;
    }

    @Override
    public void sortBy(int wanted) {
        reversed = wanted == column && !reversed;
        column = Math.min(2, wanted);
        filtered = null;
    }

    /** Makes the replacements that are listed. Returns what could not be done. */
    List<String> apply() {
        List<Item> shown = items(Objects.requireNonNullElse(filtered, ""));
        Map<Path, List<Hit>> chosen = shown.stream()
                .map(item -> requireNonNull(hits.get(item)))
                .collect(Collectors.groupingBy(Hit::file, LinkedHashMap::new, Collectors.toList()));
        remove(shown);
        return FileReplacing.apply(session, requireNonNull(search), arguments, chosen);
    }
}
