package stet.commands.filter;

import java.util.List;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.workspace.SearchState;

/** Showing only some lines: those that match, or one stretch. */
public final class FilterFeature implements Feature {
    @Override
    public String name() {
        return "filter";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(FilterCommands.ALL, NarrowCommands.ALL);
    }

    @Override
    public void queryEdited(Session session) {
        if (session.searchState().bar() == SearchState.Bar.FILTER) {
            FilterCommands.followBar(session);
        }
    }
}
