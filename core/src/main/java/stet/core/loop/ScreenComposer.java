package stet.core.loop;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import stet.core.command.Background;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Session;
import stet.core.command.ViewMode;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.prompt.Prompt;
import stet.core.render.PaneFrame;
import stet.core.render.ViewLayout;
import stet.core.screen.PanelView;
import stet.core.screen.Screen;
import stet.core.screen.StatusField;
import stet.core.settings.CodeSetting;
import stet.core.settings.DisplaySetting;
import stet.core.settings.ToolSetting;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;
import stet.core.workspace.SearchState;
import stet.core.workspace.Tiles;
import stet.core.workspace.WindowModel;
import stet.core.workspace.Workspace;
import stet.text.column.Escapes;
import stet.text.work.Progress;

/** Makes a screen of a session, and starts counting lines or matches in the background where the screen lacks them. */
final class ScreenComposer {
    private final Session session;
    private final Notices notices;
    private final LiveSearch liveSearch;
    private final BackgroundLineCount counting;
    private List<Command> conditional = List.of();
    private boolean mayCount;
    private @Nullable PanelModel listed;
    private int panelWindow;
    private @Nullable Screen last;
    private final Background background;
    private boolean awaitsMinute;

    ScreenComposer(Session session, Notices notices, LiveSearch liveSearch, Background background) {
        this.session = session;
        this.notices = notices;
        this.liveSearch = liveSearch;
        this.counting = new BackgroundLineCount(background);
        this.background = background;
    }

    void loadCommands() {
        conditional = session.setup().registry().commands().stream()
                .filter(command -> !command.isAlwaysAvailable())
                .toList();
    }

    void allowCounting() {
        mayCount = true;
    }

    /** If the screen cannot be made, the last one serves, so that keys and questions still get through. */
    Screen compose(long served, @Nullable Prompt<?> prompt) {
        try {
            session.forDisplay(() -> last = composeAfresh(served, prompt));
            return requireNonNull(last);
        } catch (RuntimeException | Error e) {
            if (last == null) {
                throw e;
            }
            notices.failed(e);
            return last.again(served, notices.current(), prompt, session.isEnded());
        }
    }

    private Screen composeAfresh(long served, @Nullable Prompt<?> prompt) {
        Workspace workspace = session.workspace();
        List<Document> documents = workspace.documents();
        List<StatusField> status = new ArrayList<>();
        Deque<Document> uncounted = new ArrayDeque<>();
        PanelModel model = workspace.panel().model().orElse(null);
        panelWindow = model != listed
                        || workspace.panel().isFocused()
                        || workspace.window(panelWindow).isEmpty()
                ? workspace.window().id()
                : panelWindow;
        listed = model;
        List<Screen.WindowView> windows = new ArrayList<>();
        for (WindowModel window : workspace.windows()) {
            windows.add(new Screen.WindowView(
                    window.id(),
                    window.shown()
                            .replace(pane -> new Tiles.One<>(new Screen.PaneView(
                                    pane.id(),
                                    pane == window.current(),
                                    documents.indexOf(pane.view().document()),
                                    frame(pane.view(), pane == workspace.activePane() ? status : null, uncounted),
                                    Escapes.visible(session.modes().modeLine(pane.view()))))),
                    window.placement(),
                    window.id() == panelWindow));
        }
        Tiles<Screen.PaneView> tiles =
                windows.get(workspace.windows().indexOf(workspace.window())).tiles();
        counting.count(mayCount && !session.isEnded() ? uncounted.peekFirst() : null);
        keepClockGoing();
        Set<String> unavailable = new HashSet<>();
        for (Command command : conditional) {
            if (!command.isAvailable(session)) {
                unavailable.add(command.name());
            }
        }
        return new Screen(
                served,
                tabs(documents),
                documents.indexOf(session.document()),
                tiles,
                status,
                prompt instanceof Prompt.Keystroke
                        ? new Screen.Notice(Escapes.visible(prompt.title()), false)
                        : notices.current(),
                liveSearch.view(
                        session.view(), session.settingsOf(session.document()).get(ToolSetting.SORT_SEARCH_HISTORY)),
                panel(),
                prompt,
                session.settingsOf(session.document()),
                unavailable,
                session.isOverwriting(),
                session.isEnded(),
                windows,
                workspace.window().id());
    }

    private @Nullable PanelView panel() {
        Panel panel = session.workspace().panel();
        try {
            return panel.model().isEmpty() ? null : PanelView.of(panel).orElse(null);
        } catch (RuntimeException | Error e) {
            notices.failed(e);
            panel.close();
            return null;
        }
    }

    private PaneFrame frame(View view, @Nullable List<StatusField> status, Deque<Document> uncounted) {
        try {
            ViewMode mode = session.modeOf(view);
            Geometry geometry = mode.geometry(view, session.settingsOf(view.document()), new Progress());
            ViewLayout layout = mode.layout(view, geometry);
            PaneFrame frame = layout.frame(
                    geometry.settings().get(CodeSetting.HIGHLIGHTS)
                                    || session.searchState().bar() != SearchState.Bar.CLOSED
                            ? liveSearch
                            : (text, inSight) -> List.of(),
                    session.languageSupport().decorator(session, view));
            if (status != null) {
                status.addAll(StatusField.of(session, geometry, layout, counting.fraction()));
            }
            if (!frame.complete() || layout.awaitsCount()) {
                uncounted.add(view.document());
            }
            return frame;
        } catch (RuntimeException | Error e) {
            notices.failed(e);
            return PaneFrame.BLANK;
        }
    }

    /** Documents of one name are told apart by their folders. */
    private List<Screen.Tab> tabs(List<Document> documents) {
        Map<String, Integer> uses = new HashMap<>();
        documents.forEach(document -> uses.merge(document.name(), 1, Integer::sum));
        List<Screen.Tab> tabs = new ArrayList<>();
        for (Document document : documents) {
            Path folder =
                    document.path().map(Path::getParent).map(Path::getFileName).orElse(null);
            String label = document.name();
            for (Feature feature : session.setup().registry().features()) {
                label = feature.tabLabel(session, document, label);
            }
            String name =
                    label + (folder != null && uses.getOrDefault(document.name(), 0) > 1 ? " (" + folder + ")" : "");
            String location = document.path().map(Address::shown).orElse(document.name());
            tabs.add(new Screen.Tab(document, Escapes.visible(name), Escapes.visible(location), document.isModified()));
        }
        return tabs;
    }

    /** While the status bar shows the time, asks for a new screen as each minute starts. */
    private void keepClockGoing() {
        if (!awaitsMinute
                && !session.isEnded()
                && session.settingsOf(session.document()).get(DisplaySetting.STATUS_CLOCK)) {
            awaitsMinute = true;
            Future<?> unused =
                    background.later(60_000 - System.currentTimeMillis() % 60_000, () -> awaitsMinute = false);
        }
    }
}
