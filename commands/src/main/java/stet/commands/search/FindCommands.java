package stet.commands.search;

import static stet.commands.search.QueryParams.FIND;
import static stet.commands.search.SearchFeature.MESSAGES;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.CaretSetting;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.core.workspace.SearchState;
import stet.text.bytes.LineEnds;
import stet.text.column.Escapes;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.Query;
import stet.text.search.Search;

/** Commands that find and count. Finding nothing is not a failure. */
public final class FindCommands {
    private static final Param<Boolean> BACKWARD = Param.flag("backward", false);

    /** What a script does when there is no match. */
    private enum Missing {
        CONTINUE,
        STOP,
        FAIL
    }

    /** What becomes of the selection at a match. */
    private enum Then {
        SELECT,
        CARET,
        EXTEND
    }

    private static final Param<Then> THEN = Param.choice("then", Then.SELECT);
    private static final Param<Missing> MISSING = Param.choice("missing", Missing.CONTINUE);

    /** Longer selected text is not offered as the thing to find. */
    private static final int LONGEST_OFFERED = 1000;

    public static final List<Command> ALL = List.of(
            finding("find", FIND.optional()).with(MISSING).does((session, arguments) -> {
                if (arguments.has(FIND)) {
                    findGiven(session, arguments);
                } else {
                    openBar(session, SearchState.Bar.FIND);
                }
            }),
            finding("find-with", FIND)
                    .suggesting(session -> session.searchState().asArguments())
                    .does(FindCommands::findGiven),
            Command.named("find-next", Access.EDITOR)
                    .with(THEN)
                    .jumps()
                    .does((session, arguments) -> again(session, false, arguments)),
            Command.named("find-previous", Access.EDITOR)
                    .with(THEN)
                    .jumps()
                    .does((session, arguments) -> again(session, true, arguments)),
            Command.named("find-word", Access.EDITOR).with(BACKWARD).jumps().does(FindCommands::findWord),
            Command.named("clear-highlights", Access.EDITOR)
                    .availableWhen(session -> session.searchState().isHighlighting())
                    .does((session, arguments) -> session.searchState().setHighlighting(false)),
            Command.named("forget-search", Access.EDITOR)
                    .inMenu("find-more")
                    .does((session, arguments) -> Palette.pick(
                                    session.dialogue(),
                                    MESSAGES.get("find.forget"),
                                    Stream.concat(
                                                    session.searchState().history().stream(),
                                                    session.searchState().replacements().stream())
                                            .distinct()
                                            .map(entered ->
                                                    new Palette.Entry(entered, Escapes.visible(entered), "", " ", ""))
                                            .toList())
                            .ifPresent(session.searchState()::forget)),
            Command.named("count", Access.EDITOR)
                    .with(FIND)
                    .with(QueryParams.USUAL)
                    .with(QueryParams.IN, QueryParams.ONLY, QueryParams.HEX)
                    .with(QueryParams.RARE)
                    .suggesting(session -> session.searchState().asArguments())
                    .does(FindCommands::count),
            Command.named("count-lines", Access.EDITOR).does((session, arguments) -> countLines(session)));

    private FindCommands() {}

    private static Command.Builder finding(String name, Param<String> text) {
        return Command.named(name, Access.EDITOR)
                .with(text)
                .with(QueryParams.USUAL)
                .with(BACKWARD, QueryParams.IN, QueryParams.ONLY, THEN, QueryParams.HEX)
                .with(QueryParams.RARE)
                .jumps();
    }

    private static void findWord(Session session, Arguments arguments) {
        Range selected = session.view().selection().primary();
        Range word = selected.isEmpty() ? session.geometry().words().around(selected.head()) : selected;
        if (word.isEmpty() || word.length() > LONGEST_OFFERED) {
            throw MESSAGES.failure("find.no-word");
        }
        Query old = session.searchState().query();
        session.searchState()
                .setQuery(new Query(
                        TextTransfer.taken(
                                session,
                                session.document(),
                                session.view().text().string(word.from(), word.to())),
                        false,
                        old.ignoreCase(),
                        old.word()));
        session.searchState().setScope(SearchState.Scope.DOCUMENT);
        session.searchState().setOnly("anywhere");
        session.view().select(word);
        find(session, arguments.get(BACKWARD), false);
    }

    private static void findGiven(Session session, Arguments arguments) {
        session.searchState().setQuery(QueryParams.queryOf(arguments));
        QueryParams.In in = arguments.get(QueryParams.IN);
        session.searchState().setOnly(arguments.written().getOrDefault("only", "anywhere"));
        boolean backward = arguments.get(BACKWARD);
        Text text = session.view().text();
        Range selected = session.view().selection().primary();
        Range rest = backward ? new Range(0, selected.to()) : new Range(selected.from(), text.length());
        session.searchState()
                .setScope(new SearchState.Scope(
                        in == QueryParams.In.SELECTION || in == QueryParams.In.REST ? text : null,
                        in == QueryParams.In.REST ? rest : selected,
                        in == QueryParams.In.ALL));
        if (in == QueryParams.In.SELECTION) {
            session.view().selectQuietly(Selection.caret(backward ? selected.to() : selected.from()));
        }
        if (!findAndThen(session, backward, true, arguments)) {
            session.view()
                    .selectQuietly(
                            in == QueryParams.In.SELECTION
                                    ? Selection.of(selected)
                                    : session.view().selection());
            switch (arguments.get(MISSING)) {
                case STOP -> session.skipRestOfScript();
                case FAIL -> throw MESSAGES.failure("find.none", arguments.get(FIND));
                case CONTINUE -> {}
            }
        }
    }

    /** Opens the find bar on the selection, or on the word at the caret. */
    public static void openBar(Session session, SearchState.Bar bar) {
        if (!session.dialogue().isInteractive()) {
            throw MESSAGES.failure("find.needs-text");
        }
        session.workspace().panel().setFocused(false);
        SearchState searchState = session.searchState();
        Geometry geometry = session.geometry();
        Range range = session.view().selection().primary();
        if (session.mode().searchesBytes(session.view())) {
            boolean offered = !range.isEmpty() && range.length() <= LONGEST_OFFERED;
            String pairs = offered
                    ? HexFormat.ofDelimiter(" ")
                            .withUpperCase()
                            .formatHex(geometry.text().bytes(range.from(), range.to()))
                    : searchState.query().find();
            searchState.setQuery(new Query(pairs, false, searchState.query().ignoreCase(), false).asHexIf(true));
            searchState.setBar(bar);
            return;
        }
        searchState.setQuery(searchState.query().asHexIf(false));
        if (range.isEmpty()
                && searchState.bar() == SearchState.Bar.CLOSED
                && session.settings().get(SearchSetting.FIND_TAKES_WORD)
                && bar != SearchState.Bar.FILTER
                && geometry.words().touchesWord(range.head())) {
            range = geometry.words().around(range.head());
        }
        if (!range.isEmpty() && range.length() <= LONGEST_OFFERED && !isMatch(session, range)) {
            String text = TextTransfer.taken(
                    session, session.document(), geometry.text().string(range.from(), range.to()));
            Query old = searchState.query();
            if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
                String find = old.regex() ? text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0") : text;
                searchState.setQuery(new Query(find, old.regex(), old.ignoreCase(), old.word()));
            }
        }
        searchState.setBar(bar);
    }

    /** A pattern should not give way to the very text that it found. */
    private static boolean isMatch(Session session, Range range) {
        try {
            Text text = session.view().text();
            return session.searchState().query().regex()
                    && session.searchState()
                            .search()
                            .next(
                                    text,
                                    range.from(),
                                    range.from(),
                                    true,
                                    session.dialogue().progress())
                            .equals(Optional.of(range));
        } catch (Failure e) {
            return false;
        }
    }

    private static void again(Session session, boolean backward, Arguments arguments) {
        if (session.searchState().query().find().isEmpty()) {
            openBar(
                    session,
                    session.searchState().bar() == SearchState.Bar.REPLACE
                            ? SearchState.Bar.REPLACE
                            : SearchState.Bar.FIND);
        } else {
            findAndThen(session, backward, false, arguments);
        }
    }

    private static boolean findAndThen(
            Session session, boolean backward, boolean evenEmptyAtCaret, Arguments arguments) {
        View view = session.view();
        Selection before = view.selection();
        Range old = before.primary();
        // A caret that was left at a match must not find the same one again.
        if (arguments.get(THEN) == Then.CARET && !backward && !evenEmptyAtCaret) {
            view.selectQuietly(Selection.caret(session.geometry().after(old.to())));
        }
        if (!find(session, backward, evenEmptyAtCaret)) {
            view.selectQuietly(before);
            return false;
        }
        Range match = session.view().selection().primary();
        if (arguments.get(THEN) == Then.CARET) {
            session.view().select(Range.caret(match.from()));
        } else if (arguments.get(THEN) == Then.EXTEND && session.view() == view) {
            view.select(new Range(old.anchor(), match.from() < old.anchor() ? match.from() : match.to()));
        }
        return true;
    }

    /** Selects the nearest match past the selection. Returns false if there is none. */
    static boolean find(Session session, boolean backward, boolean evenEmptyAtCaret) {
        LanguageSupport.Context only =
                QueryParams.ONLY.parse(session.searchState().only());
        if (only == LanguageSupport.Context.ANYWHERE) {
            return findAny(session, backward, evenEmptyAtCaret);
        }
        View start = session.view();
        Selection before = start.selection();
        Map<Document, List<Range>> stretches = new HashMap<>();
        Set<List<Object>> passed = new HashSet<>();
        while (findAny(session, backward, evenEmptyAtCaret && passed.isEmpty())
                && passed.add(
                        List.of(session.document(), session.view().selection().primary()))) {
            List<Range> wanted = stretches.computeIfAbsent(
                    session.document(), document -> session.languageSupport().stretches(session, only));
            Range match = session.view().selection().primary();
            int index = Collections.binarySearch(wanted, match, Comparator.comparingLong(Range::from));
            int holder = index >= 0 ? index : -index - 2;
            if (holder >= 0 && wanted.get(holder).to() >= match.to()) {
                return true;
            }
        }
        session.workspace().show(start.document());
        start.select(before);
        tell(
                session,
                SearchSetting.ALERT_NO_MATCH,
                MESSAGES.get("find.none", session.searchState().query().find()));
        return false;
    }

    private static boolean findAny(Session session, boolean backward, boolean evenEmptyAtCaret) {
        Search search = session.searchState().search();
        session.searchState().remember(session.searchState().query());
        session.searchState().setHighlighting(session.settings().get(SearchSetting.KEEP_HIGHLIGHTS));
        SearchState.Scope scope = session.searchState().scope();
        Document start = session.document();
        Range range = session.view().selection().primary();
        boolean bounded = scope.text() == start.text();
        Text text = bounded ? start.text().slice(0, scope.range().to()) : start.text();
        long floor = bounded ? scope.range().from() : 0;
        Optional<Range> found = session.dialogue()
                .work(
                        MESSAGES.get("find.working"),
                        progress -> backward
                                ? search.previous(text, Math.min(text.length() + 1, range.from()), progress)
                                : search.next(
                                        text,
                                        Math.min(text.length(), Math.max(floor, range.to())),
                                        evenEmptyAtCaret,
                                        progress))
                .filter(match -> match.from() >= floor);
        List<Document> documents = session.workspace().documents();
        boolean wraps = !bounded && session.settings().get(CaretSetting.WRAP_SEARCH);
        for (int i = scope.everywhere() ? 1 : documents.size();
                found.isEmpty() && i < documents.size() + (wraps ? 1 : 0);
                i++) {
            Document next =
                    documents.get(Math.floorMod(documents.indexOf(start) + (backward ? -i : i), documents.size()));
            Text whole = next.text();
            long limit = next == start ? range.to() : whole.length();
            found = session.dialogue()
                    .work(
                            MESSAGES.get("find.working"),
                            progress -> backward
                                    ? search.previous(whole, whole.length() + 1, progress)
                                    : search.next(whole, 0, limit, true, progress));
            if (found.isPresent() && next == start) {
                tell(
                        session,
                        SearchSetting.ALERT_WRAPPED,
                        MESSAGES.get(backward ? "find.wrapped-back" : "find.wrapped"));
            }
            found.ifPresent(match -> session.workspace().show(next));
        }
        found.ifPresentOrElse(
                match -> show(session, match),
                () -> tell(
                        session,
                        SearchSetting.ALERT_NO_MATCH,
                        MESSAGES.get(
                                wraps ? "find.none" : "find.no-more",
                                search.query().find())));
        return found.isPresent();
    }

    private static void tell(Session session, Param<Boolean> loudly, String news) {
        if (session.settings().get(loudly)) {
            session.dialogue().warn(news);
        } else {
            session.dialogue().remark(news);
        }
    }

    /** Selects a match. One that is out of sight is scrolled to where the settings say. */
    public static void show(Session session, Range match) {
        SearchSetting.ShowAt where = session.settings().get(SearchSetting.SHOW_MATCH_AT);
        if (where != SearchSetting.ShowAt.NEAREST) {
            Geometry geometry = session.geometry();
            Viewport viewport = session.view().viewport(geometry);
            long row = geometry.rows().lineStart(match.from());
            int above = where == SearchSetting.ShowAt.TOP
                    ? 0
                    : (viewport.rows() - 1) / (where == SearchSetting.ShowAt.CENTER ? 2 : 1);
            if (row < viewport.top() || row > viewport.bottom(geometry)) {
                viewport.scrollTo(geometry, geometry.rows().lineAway(row, -above));
            }
        }
        session.view().select(match);
    }

    private static void count(Session session, Arguments arguments) {
        Search search = QueryParams.search(session.searchState(), arguments);
        LongAdder total = new LongAdder();
        QueryParams.inEach(session, arguments, () -> {
            Text text = session.view().text();
            List<Range> ranges = QueryParams.ranges(session, arguments);
            total.add(session.dialogue().work(MESSAGES.get("count.working"), progress -> {
                long sum = 0;
                for (Range range : ranges) {
                    sum += search.count(text.slice(0, range.to()), range.from(), range.to(), progress);
                }
                return sum;
            }));
        });
        long count = total.sum();
        session.dialogue().report(Long.toString(count), MESSAGES.count("matches", count));
    }

    private static void countLines(Session session) {
        Text text = session.view().text();
        long ends = session.dialogue().work(MESSAGES.get("lines.working"), text::countLineEnds);
        boolean unfinished = !text.isEmpty() && !LineEnds.isLineEnd(new TextCursor(text).byteAt(text.length() - 1));
        long lines = ends + (unfinished ? 1 : 0);
        session.dialogue().report(Long.toString(lines), MESSAGES.count("lines", lines));
    }
}
