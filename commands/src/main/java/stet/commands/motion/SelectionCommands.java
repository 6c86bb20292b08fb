package stet.commands.motion;

import java.util.List;
import java.util.function.BiFunction;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.LanguageSupport;
import stet.core.edit.Carets;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.core.workspace.SearchState;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** Commands that select units of text. */
public final class SelectionCommands {
    private static final Param<Boolean> BACK = Param.flag("back", false);

    public static final List<Command> ALL = List.of(
            Command.named("select-all", Access.TEXT)
                    .does((session, arguments) -> session.view()
                            .selectQuietly(Selection.of(
                                    new Range(0, session.view().text().length())))),
            selecting("select-word", (geometry, range) -> geometry.words().around(range.head())),
            // On whole lines it takes one more, so that repeating it grows the selection.
            selecting(
                    "select-line",
                    (geometry, range) -> new Range(geometry.lineStart(range.from()), geometry.pastLine(range.to()))),
            Command.named("toggle-selecting", Access.TEXT)
                    .does((session, arguments) ->
                            session.view().setSelecting(!session.view().isSelecting())),
            Command.named("cancel-selection", Access.TEXT)
                    .inMenu("selecting")
                    .with(BACK)
                    .does((session, arguments) -> {
                        session.view().setSelecting(false);
                        Range range = session.view().selection().primary();
                        session.view().select(Range.caret(arguments.get(BACK) ? range.anchor() : range.head()));
                    }),
            Command.named("escape", Access.EDITOR).leadsToOthers().does((session, arguments) -> {
                session.repetition().setTimes(1);
                session.modes().setArrowCommand(null);
                session.languageSupport()
                        .handleKey(
                                session,
                                LanguageSupport.Stroke.ESCAPE,
                                "",
                                () -> session.view().setPopup(null));
                session.view().setSelecting(false);
                if (session.searchState().bar() != SearchState.Bar.CLOSED) {
                    session.searchState().setBar(SearchState.Bar.CLOSED);
                } else {
                    session.view()
                            .selectQuietly(Selection.caret(
                                    session.view().selection().primary().head()));
                }
            }));

    private SelectionCommands() {}

    private static Command selecting(String name, BiFunction<Geometry, Range, Range> unit) {
        return Command.named(name, Access.TEXT).does((session, arguments) -> {
            Geometry geometry = session.geometry();
            session.view().select(Carets.of(session).transform(range -> unit.apply(geometry, range)));
        });
    }
}
