package stet.commands.project;

import java.util.ArrayList;
import java.util.List;
import stet.commands.file.RecoveredTab;
import stet.commands.file.RecoveryCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.PromptHistory;
import stet.core.prompt.Request;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.core.workspace.PanelModel;
import stet.core.workspace.Placement;
import stet.core.workspace.Workspace;
import stet.text.message.Failure;

/** Keeps the open files, their places, the windows, the project and what was typed at prompts for the next start. */
public final class LastSession {
    private static final String HISTORY = "history";
    private static final int LONGEST_RECALLED = 2000;

    private LastSession() {}

    /** A window and a terminal each have their own. */
    private static String listFor(Keymap.Platform platform) {
        return platform == Keymap.Platform.TERMINAL ? "terminal-session" : "session";
    }

    public static void keep(Session session) {
        Workspace workspace = session.workspace();
        StoredLayout layouts = new StoredLayout(session);
        StateStore memory = session.setup().memory();
        String list = listFor(session.setup().keymap().platform());
        Placement place = workspace.windows().get(0).placement();
        List<StateStore.Entry> entries = new ArrayList<>(
                place.equals(Placement.NONE) ? List.of() : List.of(StoredLayout.describe("window", place)));
        Project project = Project.of(session);
        // Neither a commit message nor a look at piped text should cost the tabs of the last real run.
        boolean passing = layouts.files().stream()
                        .allMatch(document -> document.path()
                                .orElseThrow()
                                .toString()
                                .replace('\\', '/')
                                .contains("/.git/"))
                && workspace.closed().isEmpty()
                && !project.isOpen();
        if (passing) {
            memory.read(list).stream()
                    .filter(entry -> !entry.kind().equals("window"))
                    .forEach(entries::add);
        } else if (session.generalSettings().get(StartSetting.STARTUP) == StartSetting.Startup.RESTORE) {
            project.file().ifPresent(file -> entries.add(StateStore.Entry.of("project", "path", file)));
            workspace
                    .panel()
                    .model()
                    .map(PanelModel::line)
                    // A panel's line may hold what was searched for.
                    .filter(line -> !line.isEmpty()
                            && !session.setup().storage().confidential().get())
                    .ifPresent(line -> entries.add(StateStore.Entry.of("panel", "line", line)));
            layouts.files().forEach(document -> entries.addAll(layouts.describe(document)));
            entries.addAll(layouts.describeTiles());
        }
        memory.write(list, entries);
        keepHistory(session);
        try {
            project.follow();
        } catch (Failure e) {
            session.dialogue().warn(e.getMessage());
        }
    }

    private static void keepHistory(Session session) {
        PromptHistory promptHistory = session.promptHistory();
        boolean wanted = session.generalSettings().get(StartSetting.KEEP_HISTORY);
        if (session.setup().storage().confidential().get()) {
            return;
        }
        session.setup()
                .memory()
                .write(
                        HISTORY,
                        promptHistory.prompts().stream()
                                .filter(prompt -> wanted && !prompt.equals("palette"))
                                .flatMap(prompt -> promptHistory.of(prompt).stream()
                                        .filter(value -> value.length() <= LONGEST_RECALLED)
                                        .map(value -> StateStore.Entry.of("entered", "at", prompt, "value", value)))
                                .toList());
    }

    public static Placement placement(StateStore memory, Keymap.Platform platform) {
        for (StateStore.Entry entry : memory.read(listFor(platform))) {
            if (entry.kind().equals("window")) {
                return StoredLayout.placementOf(entry);
            }
        }
        return Placement.NONE;
    }

    /** Does what the settings ask for at the start. {@code named} is whether files were named. */
    public static void atStart(Session session, boolean named) {
        Settings settings = session.generalSettings();
        Document first = session.document();
        List<StateStore.Entry> history = session.setup().memory().read(HISTORY);
        for (int i = history.size() - 1; i >= 0; i--) {
            session.promptHistory()
                    .add(history.get(i).text("at"), history.get(i).text("value"));
        }
        boolean hasProject =
                !named && !settings.get(StartSetting.DEFAULT_PROJECT).isEmpty();
        if (settings.get(StartSetting.STARTUP) == StartSetting.Startup.RESTORE
                && !hasProject
                && (!named || settings.get(StartSetting.RESTORE_WITH_FILES))) {
            restore(session, !named);
            if (named && session.workspace().documents().contains(first)) {
                session.workspace()
                        .show(first.path()
                                .flatMap(file -> RecoveredTab.find(session.workspace(), file))
                                .orElse(first));
            }
        } else {
            RecoveryCommands.atStart(session, !named);
        }
        if (hasProject) {
            session.run(CommandCall.of("open-project")
                    .with("path", settings.get(StartSetting.DEFAULT_PROJECT))
                    .with("files", settings.get(StartSetting.STARTUP) == StartSetting.Startup.RESTORE));
        }
        if (settings.get(StartSetting.BEEP_AT_START_AND_END)) {
            session.dialogue().request(Request.BEEP);
        }
        if (!named && settings.get(StartSetting.STARTUP) == StartSetting.Startup.OPEN) {
            session.run("open");
        }
    }

    private static void restore(Session session, boolean recoversAll) {
        StateStore memory = session.setup().memory();
        String list = listFor(session.setup().keymap().platform());
        List<StateStore.Entry> entries = memory.read(list);
        // The list is written again once all is well, so a file that crashes Stet is not tried twice.
        memory.write(
                list,
                entries.stream().filter(entry -> entry.kind().equals("window")).toList());
        // The places are in the text as it was left, unsaved edits and all.
        new StoredLayout(session).restore(entries, () -> RecoveryCommands.atStart(session, recoversAll));
        for (StateStore.Entry entry : entries) {
            try {
                if (entry.kind().equals("project") && !Project.of(session).isOpen()) {
                    Project.of(session).load(Param.toPath(entry.text("path")));
                } else if (entry.kind().equals("panel")
                        && session.workspace().panel().model().isEmpty()) {
                    session.run(entry.text("line"));
                    session.workspace().panel().setFocused(false);
                }
            } catch (Failure e) {
                session.dialogue().warn(e.getMessage());
            }
        }
    }
}
