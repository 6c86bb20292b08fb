package stet.editor.searching;

import static stet.editor.Strings.SAID;
import static stet.editor.searching.QueryParams.FIND;
import static stet.editor.searching.QueryParams.IGNORE_CASE;
import static stet.editor.searching.QueryParams.REGEX;
import static stet.editor.searching.QueryParams.WORD;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Dialogue;
import stet.editor.settings.MoveSetting;
import stet.editor.view.Geometry;
import stet.editor.workspace.Finder;
import stet.text.bytes.LineEnds;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.Query;
import stet.text.search.Search;

/** Commands that find and count. Finding nothing is not a failure. */
public final class Finding {
    private static final Param<Boolean> BACKWARD = Param.flag("backward", false);

    /** What a script does when there is no match. */
    private enum Missing {
        CONTINUE,
        STOP,
        FAIL
    }

    private static final Param<Missing> MISSING = Param.choice("missing", Missing.CONTINUE);

    /** Longer selected text is not offered as the thing to find. */
    private static final int LONGEST_OFFERED = 1000;

    public static final List<Command> ALL = List.of(
            Command.named("find")
                    .with(FIND.optional(), REGEX, IGNORE_CASE, WORD, QueryParams.HEX, BACKWARD, MISSING)
                    .jumps()
                    .does((session, arguments) -> {
                        if (arguments.has(FIND)) {
                            findGiven(session, arguments);
                        } else {
                            openBar(session, Finder.Bar.FIND);
                        }
                    }),
            Command.named("find-next").jumps().does((session, arguments) -> again(session, false)),
            Command.named("find-previous").jumps().does((session, arguments) -> again(session, true)),
            Command.named("count")
                    .with(FIND, REGEX, IGNORE_CASE, WORD, QueryParams.HEX)
                    .suggesting(session -> QueryParams.of(session.finder()))
                    .does(Finding::count),
            Command.named("count-lines").does((session, arguments) -> countLines(session)));

    private Finding() {}

    private static void findGiven(Session session, Arguments arguments) {
        session.finder().setQuery(QueryParams.queryOf(arguments));
        if (!find(session, arguments.get(BACKWARD), true)) {
            switch (arguments.get(MISSING)) {
                case STOP -> session.skipRestOfScript();
                case FAIL -> throw SAID.failure("find.none", arguments.get(FIND));
                case CONTINUE -> {}
            }
        }
    }

    /** Opens the find bar on the selection, or on the word at the caret. */
    static void openBar(Session session, Finder.Bar bar) {
        if (!session.dialogue().isInteractive()) {
            throw SAID.failure("find.needs-text");
        }
        session.workspace().panel().setFocused(false);
        Finder finder = session.finder();
        Geometry geometry = session.geometry();
        Range range = session.view().selection().primary();
        if (session.document().isHex() && session.view().isOnDigits()) {
            boolean offered = !range.isEmpty() && range.length() <= LONGEST_OFFERED;
            String pairs = offered
                    ? HexFormat.ofDelimiter(" ")
                            .withUpperCase()
                            .formatHex(geometry.text().bytes(range.from(), range.to()))
                    : finder.query().find();
            finder.setQuery(new Query(pairs, false, finder.query().ignoreCase(), false).asHexIf(true));
            finder.setBar(bar);
            return;
        }
        finder.setQuery(finder.query().asHexIf(false));
        if (range.isEmpty()
                && finder.bar() == Finder.Bar.CLOSED
                && geometry.words().touchesWord(range.head())) {
            range = geometry.words().around(range.head());
        }
        if (!range.isEmpty() && range.length() <= LONGEST_OFFERED && !isMatch(session, range)) {
            String text = geometry.text().string(range.from(), range.to());
            Query old = finder.query();
            if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
                String find = old.regex() ? text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0") : text;
                finder.setQuery(new Query(find, old.regex(), old.ignoreCase(), old.word()));
            }
        }
        finder.setBar(bar);
    }

    /** A pattern should not give way to the very text that it found. */
    private static boolean isMatch(Session session, Range range) {
        try {
            Text text = session.view().text();
            return session.finder().query().regex()
                    && session.finder()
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

    private static void again(Session session, boolean backward) {
        if (session.finder().query().find().isEmpty()) {
            openBar(session, session.finder().bar() == Finder.Bar.REPLACE ? Finder.Bar.REPLACE : Finder.Bar.FIND);
        } else {
            find(session, backward, false);
        }
    }

    /** Selects the nearest match past the selection. Returns false if there is none. */
    static boolean find(Session session, boolean backward, boolean evenEmptyAtCaret) {
        Search search = session.finder().search();
        session.finder().remember(search.query());
        Text text = session.view().text();
        Range range = session.view().selection().primary();
        Dialogue dialogue = session.dialogue();
        String label = SAID.get("find.working");
        Optional<Range> found = dialogue.work(
                label,
                progress -> backward
                        ? search.previous(text, range.from(), progress)
                        : search.next(text, range.to(), evenEmptyAtCaret, progress));
        boolean wraps = session.settings().get(MoveSetting.WRAP_SEARCH);
        if (found.isEmpty() && wraps) {
            found = dialogue.work(
                    label,
                    progress -> backward
                            ? search.previous(text, text.length() + 1, progress)
                            : search.next(text, 0, range.to(), true, progress));
            found.ifPresent(match -> dialogue.remark(SAID.get(backward ? "find.wrapped-back" : "find.wrapped")));
        }
        found.ifPresentOrElse(
                session.view()::select,
                () -> dialogue.remark(SAID.get(
                        wraps ? "find.none" : "find.no-more", search.query().find())));
        return found.isPresent();
    }

    private static void count(Session session, Arguments arguments) {
        Search search = QueryParams.search(session.finder(), arguments);
        Text text = session.view().text();
        long count = session.dialogue()
                .work(SAID.get("count.working"), progress -> search.count(text, 0, progress))
                .count();
        session.dialogue().report(Long.toString(count), SAID.count("matches", count));
    }

    private static void countLines(Session session) {
        Text text = session.view().text();
        long ends = session.dialogue().work(SAID.get("lines.working"), text::countLineEnds);
        boolean unfinished = !text.isEmpty() && !LineEnds.isLineEnd(new TextCursor(text).byteAt(text.length() - 1));
        long lines = ends + (unfinished ? 1 : 0);
        session.dialogue().report(Long.toString(lines), SAID.count("lines", lines));
    }
}
