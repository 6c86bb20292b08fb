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

/** Where the keyboard and the mouse send their jobs. In the program this is the {@link EditorLoop}. */
public interface JobQueue {
    Setup setup();

    void add(Job job);

    /** Whether a command is waiting for the user to press any key. */
    boolean awaitsKeystroke();

    /** Gives a key to the command that is waiting for one. Returns false if none is. */
    boolean answersKeystroke(Prompt.Press press);

    /** Carries out an input, after those before it. If a prompt is open, this dismisses it. */
    default void post(Consumer<Session> input) {
        add(new Job(input, Job.Kind.INPUT));
    }

    /** Carries out something that changes no text, even while a command is waiting. */
    default void postViewOnly(Consumer<Session> action) {
        add(new Job(action, Job.Kind.VIEW_ONLY));
    }

    /** Carries out something between commands, without dismissing a prompt. */
    default void postIdle(Consumer<Session> action) {
        add(new Job(action, Job.Kind.IDLE));
    }

    /** Runs a command line that the user has chosen by a key, a menu or a click. */
    default void run(String line) {
        post(session -> {
            String chosen = line;
            for (Feature feature : setup().registry().features()) {
                chosen = feature.redirect(session, chosen);
            }
            session.run(chosen);
        });
    }

    default void run(CommandCall call) {
        run(call.toString());
    }
}
