package stet.editor.searching;

import static stet.editor.Strings.SAID;

import java.util.List;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.editing.Carets;
import stet.editor.param.Param;
import stet.editor.workspace.Finder;
import stet.text.filter.LineFilter;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.search.Search;

/** Commands that show only the lines that match. No text changes. */
public final class Filtering {
    private static final Param<Boolean> INVERT = Param.flag("invert", false);

    public static final List<Command> ALL = List.of(
            Command.named("filter")
                    .with(QueryParams.FIND.optional())
                    .with(QueryParams.USUAL)
                    .with(INVERT)
                    .with(QueryParams.RARE)
                    .does((session, arguments) -> {
                        Carets.lines(session);
                        if (arguments.has(QueryParams.FIND)) {
                            apply(session, QueryParams.search(session.finder(), arguments), arguments.get(INVERT));
                        } else {
                            session.document()
                                    .filter()
                                    .ifPresent(filter -> session.finder()
                                            .setQuery(filter.search().query()));
                            Finding.openBar(session, Finder.Bar.FILTER);
                            followBar(session);
                        }
                    }),
            Command.named("invert-filter")
                    .availableWhen(Filtering::isOn)
                    .does((session, arguments) -> session.document()
                            .filter()
                            .ifPresent(filter -> apply(session, filter.search(), !filter.isInverted()))),
            Command.named("end-filter").availableWhen(Filtering::isOn).does((session, arguments) -> {
                session.document().setFilter(null);
                session.finder()
                        .setBar(
                                session.finder().bar() == Finder.Bar.FILTER
                                        ? Finder.Bar.CLOSED
                                        : session.finder().bar());
                session.view().select(session.view().selection());
            }));

    private Filtering() {}

    private static boolean isOn(Session session) {
        return session.document().filter().isPresent();
    }

    /** Filters by what the bar holds. The searching is left to the background, and a pattern that is half typed changes nothing. */
    public static void followBar(Session session) {
        try {
            boolean inverted =
                    session.document().filter().filter(LineFilter::isInverted).isPresent();
            session.document()
                    .setFilter(
                            session.finder().query().find().isEmpty()
                                    ? null
                                    : new LineFilter(
                                            session.finder().search(),
                                            inverted,
                                            session.view().text()));
        } catch (Failure e) {
            // The bar shows what is wrong with it.
        }
    }

    private static void apply(Session session, Search search, boolean inverted) {
        LineFilter filter = new LineFilter(search, inverted, session.view().text());
        LineFilter.Scan scan = filter.begin(session.view().text());
        filter.finish(scan, session.dialogue().work(SAID.get("find.working"), scan::run));
        session.document().setFilter(filter);
        long line = session.geometry()
                .lineStart(session.view().selection().primary().head());
        long nearest = filter.lines().ceiling(line) >= 0
                ? filter.lines().ceiling(line)
                : filter.lines().lower(line);
        if (nearest >= 0 && nearest != line && !session.document().is(Document.Flag.FOLLOWING)) {
            session.view().select(Range.caret(nearest));
        }
    }
}
