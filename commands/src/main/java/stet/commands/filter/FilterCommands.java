package stet.commands.filter;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import stet.commands.file.ReloadCommands;
import stet.commands.search.FindCommands;
import stet.commands.search.QueryParams;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.param.Param;
import stet.core.view.ViewFilter;
import stet.core.workspace.SearchState;
import stet.text.filter.LineFilter;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.search.Search;

/** Commands that show only the lines that match. No text changes. */
public final class FilterCommands {
    private static final Param<Boolean> INVERT = Param.flag("invert", false);

    public static final List<Command> ALL = List.of(
            Command.named("filter", Access.EDITOR)
                    .with(QueryParams.FIND.optional())
                    .with(QueryParams.USUAL)
                    .with(INVERT)
                    .with(QueryParams.RARE)
                    .does((session, arguments) -> {
                        Carets.lines(session);
                        if (arguments.has(QueryParams.FIND)) {
                            apply(session, QueryParams.search(session.searchState(), arguments), arguments.get(INVERT));
                        } else {
                            session.view()
                                    .filter()
                                    .ifPresent(filter -> session.searchState()
                                            .setQuery(filter.search().query()));
                            FindCommands.openBar(session, SearchState.Bar.FILTER);
                            followBar(session);
                        }
                    }),
            Command.named("invert-filter", Access.EDITOR)
                    .availableWhen(FilterCommands::isOn)
                    .does((session, arguments) -> session.view()
                            .filter()
                            .ifPresent(filter -> apply(session, filter.search(), !filter.isInverted()))),
            Command.named("end-filter", Access.EDITOR)
                    .availableWhen(FilterCommands::isOn)
                    .does((session, arguments) -> {
                        session.view().setFilter(null);
                        session.searchState()
                                .setBar(
                                        session.searchState().bar() == SearchState.Bar.FILTER
                                                ? SearchState.Bar.CLOSED
                                                : session.searchState().bar());
                        session.view().select(session.view().selection());
                    }));

    private FilterCommands() {}

    private static boolean isOn(Session session) {
        return session.view().filter().isPresent();
    }

    /** Filters by what the bar holds. The searching is left to the background, and a pattern that is half typed changes nothing. */
    public static void followBar(Session session) {
        try {
            boolean inverted =
                    session.view().filter().filter(ViewFilter::isInverted).isPresent();
            session.view()
                    .setFilter(
                            session.searchState().query().find().isEmpty()
                                    ? null
                                    : new LineFilter(
                                            session.searchState().search(),
                                            inverted,
                                            session.view().text()));
        } catch (Failure e) {
            // The bar shows what is wrong with it.
        }
    }

    private static void apply(Session session, Search search, boolean inverted) {
        LineFilter filter = new LineFilter(search, inverted, session.view().text());
        LineFilter.Scan scan = filter.begin(session.view().text());
        filter.finish(scan, session.dialogue().work(MESSAGES.get("find.working"), scan::run));
        session.view().setFilter(filter);
        long line = session.geometry()
                .lineStart(session.view().selection().primary().head());
        long nearest = filter.lines().ceiling(line) >= 0
                ? filter.lines().ceiling(line)
                : filter.lines().lower(line);
        if (nearest >= 0 && nearest != line && !session.document().is(ReloadCommands.FOLLOWING)) {
            session.view().select(Range.caret(nearest));
        }
    }
}
