package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Map;
import java.util.stream.Collectors;
import stet.core.param.CommandCall;
import stet.core.prompt.Request;
import stet.core.workspace.Workspace;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.ScreenNames;
import stet.macro.emacs.core.VerbCall;

/** Commands for screens, which are Stet's windows. */
final class ScreenVerbs {
    private ScreenVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("find-screen", order -> {
            String name = name(order);
            Workspace workspace = order.emacs.settled().workspace();
            names(order)
                    .find(name)
                    .ifPresentOrElse(window -> workspace.activate(window.current()), workspace::addWindow);
            names(order).nameCurrent(name);
        });
        verbs.put("cycle-screens", order -> order.emacs.stet("next-window"));
        verbs.put("delete-screen", order -> {
            String name = name(order);
            Workspace workspace = order.emacs.settled().workspace();
            workspace.closeWindow(names(order)
                    .find(name)
                    .filter(window -> window != workspace.window())
                    .orElseThrow(() -> MESSAGES.failure("emacs.no-screen", name)));
        });
        verbs.put("rename-screen", order -> {
            String name = order.text("screen");
            if (names(order).find(name).isPresent()) {
                throw MESSAGES.failure("files.exists", name);
            }
            names(order).nameCurrent(name);
        });
        verbs.put(
                "list-screens",
                order -> BufferVerbs.show(
                        order.emacs,
                        "[Screens]",
                        order.emacs.session.workspace().windows().stream()
                                .map(window -> names(order).nameOf(window) + "\t"
                                        + window.tiles().panes().stream()
                                                .map(pane -> pane.view()
                                                        .document()
                                                        .whole()
                                                        .name())
                                                .collect(Collectors.joining(" ")))
                                .toList()
                                .stream()));
        verbs.put("cascade-screens", order -> order.emacs.session.dialogue().request(Request.CASCADE));
        verbs.put(
                "tile-screens",
                order -> order.emacs.stet(
                        CommandCall.of("tile").with("stacked", order.isCounted() && order.count() == 1)));
        verbs.put("maximize-screen", order -> order.emacs.stet("size-window to=maximized"));
        verbs.put("minimize-screen", order -> order.emacs.stet("size-window to=minimized"));
        verbs.put("restore-screen", order -> order.emacs.stet("size-window to=normal"));
        // The desktop or the terminal sets the size and place. Start-up files use these commands, so a valid value is
        // accepted and ignored.
        Map.of("size", 3, "width", 10, "row", 0, "column", 0)
                .forEach((name, least) -> verbs.put("change-screen-" + name, order -> {
                    if (order.isCounted() && order.count() < least) {
                        throw order.badCount();
                    }
                    order.emacs.line.say(MESSAGES.get("emacs.fixed-screen"));
                }));
    }

    private static ScreenNames names(VerbCall order) {
        return ScreenNames.of(order.emacs);
    }

    private static String name(VerbCall order) {
        return order.oneOf("screen", names(order)::all);
    }
}
