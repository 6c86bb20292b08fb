package stet.commands.search;

import static stet.commands.search.SearchFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.edit.Carets;
import stet.core.param.Arguments;
import stet.core.view.Rectangles;
import stet.core.view.WordBoundaries;
import stet.core.workspace.SearchState;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;

/** Commands that put a caret on matches. */
public final class SelectMatchCommands {
    private static final int LONGEST = 10_000;

    public static final List<Command> ALL = List.of(
            Command.named("add-next-match", Access.EDITOR).does((session, arguments) -> addNext(session)),
            Command.named("select-all-matches", Access.EDITOR)
                    .with(QueryParams.FIND.optional(), QueryParams.REGEX, QueryParams.IGNORE_CASE, QueryParams.WORD)
                    .does(SelectMatchCommands::selectAll));

    private SelectMatchCommands() {}

    private static Optional<Search> searchFor(Session session, Range range, boolean word) {
        if (range.length() > LONGEST) {
            throw MESSAGES.failure("carets.too-long", Messages.number(LONGEST));
        }
        return range.isEmpty()
                ? Optional.empty()
                : Optional.of(Search.of(new Query(
                        TextTransfer.taken(
                                session,
                                session.document(),
                                session.view().text().string(range.from(), range.to())),
                        false,
                        false,
                        word)));
    }

    /** The first use selects the word at the caret, and those that follow it then look for whole words. */
    private static void addNext(Session session) {
        Selection selection = Carets.of(session);
        WordBoundaries words = session.geometry().words();
        if (selection.primary().isEmpty()) {
            session.view().select(selection.transform(range -> range.isEmpty() ? words.around(range.head()) : range));
            session.searchState()
                    .setAddingWords(words.touchesWord(selection.primary().head()));
            return;
        }
        session.searchState()
                .setAddingWords(session.searchState().isAddingWords()
                        && session.repetition().streakOf("add-next-match") > 0);
        Search search = searchFor(
                        session, selection.primary(), session.searchState().isAddingWords())
                .orElseThrow();
        Text text = session.view().text();
        Optional<Range> found = session.dialogue()
                .work(
                        MESSAGES.get("find.working"),
                        progress -> search.next(text, selection.primary().to(), false, progress)
                                .or(() -> search.next(text, 0, false, progress)));
        List<Range> ranges = new ArrayList<>(selection.ranges());
        if (found.isEmpty()
                || ranges.stream()
                        .anyMatch(range ->
                                range.from() < found.get().to() && found.get().from() < range.to())) {
            session.dialogue()
                    .remark(MESSAGES.get("find.no-more", search.query().find()));
            return;
        }
        ranges.add(found.get());
        session.view().select(Selection.of(ranges, ranges.size() - 1));
    }

    /** What it looks for is what was given, else what the find bar holds, else the selection or the word at the caret. */
    private static void selectAll(Session session, Arguments arguments) {
        Range range = Carets.of(session).primary();
        WordBoundaries words = session.geometry().words();
        Optional<Search> wanted = arguments.has(QueryParams.FIND)
                ? Optional.of(QueryParams.search(session.searchState(), arguments))
                : session.searchState().bar() != SearchState.Bar.CLOSED
                        ? Optional.of(session.searchState().search())
                        : searchFor(
                                session,
                                range.isEmpty() ? words.around(range.head()) : range,
                                range.isEmpty() && words.touchesWord(range.head()));
        Text text = session.view().text();
        wanted.ifPresent(search -> {
            List<Range> found = session.dialogue()
                    .work(
                            MESSAGES.get("find.working"),
                            progress -> search.around(text, 0, text.length(), Rectangles.MOST_CARETS + 1, progress));
            Rectangles.checkCount(found.size());
            if (found.isEmpty()) {
                session.dialogue()
                        .remark(MESSAGES.get("find.none", search.query().find()));
                return;
            }
            int before = (int)
                    found.stream().filter(match -> match.to() < range.from()).count();
            session.view().select(Selection.of(found, Math.min(before, found.size() - 1)));
            session.searchState().setBar(SearchState.Bar.CLOSED);
        });
    }
}
