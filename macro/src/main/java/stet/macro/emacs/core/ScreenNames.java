package stet.macro.emacs.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.core.command.Session;
import stet.core.workspace.WindowModel;
import stet.core.workspace.Workspace;

/** A screen is one of Stet's windows, under a name. */
public final class ScreenNames {
    private final Workspace workspace;
    private final Map<Integer, String> names = new HashMap<>();

    private ScreenNames(Session session) {
        this.workspace = session.workspace();
    }

    public static ScreenNames of(Emacs emacs) {
        return emacs.session.part(ScreenNames.class, ScreenNames::new);
    }

    public String nameOf(WindowModel window) {
        return names.getOrDefault(window.id(), window.id() == 0 ? "MAIN" : "" + window.id());
    }

    public String current() {
        return nameOf(workspace.window());
    }

    public List<String> all() {
        return workspace.windows().stream().map(this::nameOf).toList();
    }

    public Optional<WindowModel> find(String name) {
        return workspace.windows().stream()
                .filter(window -> nameOf(window).equals(name))
                .findFirst();
    }

    public void nameCurrent(String name) {
        names.put(workspace.window().id(), name);
    }
}
