package stet.core.loop;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.Strings;
import stet.core.command.Access;
import stet.core.command.Background;
import stet.core.command.ErrorLog;
import stet.core.command.Feature;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.journal.Journals;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.core.param.CommandLine;
import stet.core.param.Names;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.CaretSetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;
import stet.core.settings.ToolSetting;
import stet.core.view.Popup;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Workspace;
import stet.text.search.Query;
import stet.text.search.SearchSyntax;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;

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
                runner.liveSearch().edited(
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
