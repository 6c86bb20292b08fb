package stet.core.loop;

import stet.core.command.Invocation;
import stet.core.settings.CaretSetting;
import stet.core.settings.ToolSetting;
import stet.text.search.Query;
import stet.text.search.SearchSyntax;

/** What typing in the find bar, and its buttons, mean to the editor. */
public record FindBarInput(JobQueue jobs, JobRunner runner) {
    /** Takes what the find bar's fields now hold. */
    public void edit(Query typed, String replacement) {
        jobs.post(session -> {
            SearchSyntax syntax = typed.regex()
                    ? session.settingsOf(session.document()).get(ToolSetting.SEARCH_SYNTAX)
                    : SearchSyntax.USUAL;
            Query query = typed.with(new Query.Extras(syntax, false, false, false, false))
                    .asHexIf(session.mode().searchesBytes(session.view()));
            session.searchState().noteTyping(query, replacement);
            session.searchState().setReplacement(replacement);
            if (!query.equals(session.searchState().query())) {
                runner.liveSearch()
                        .edited(
                                query,
                                session.view(),
                                session.settingsOf(session.document()).get(CaretSetting.WRAP_SEARCH));
                session.tellFeatures(feature -> feature.queryEdited(session));
            }
        });
    }

    /** Runs a command with what the find bar holds as its arguments. */
    public void run(String command) {
        jobs.post(session -> session.run(new Invocation(
                jobs.setup().registry().named(command), session.searchState().asArguments())));
    }
}
