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
        verbs.put("find-screen", call -> {
            String name = name(call);
            Workspace workspace = call.emacs.settled().workspace();
            names(call)
                    .find(name)
                    .ifPresentOrElse(window -> workspace.activate(window.current()), workspace::addWindow);
            names(call).nameCurrent(name);
        });
        verbs.put("cycle-screens", call -> call.emacs.stet("next-window"));
        verbs.put("delete-screen", call -> {
            String name = name(call);
            Workspace workspace = call.emacs.settled().workspace();
            workspace.closeWindow(names(call)
                    .find(name)
                    .filter(window -> window != workspace.window())
                    .orElseThrow(() -> MESSAGES.failure("emacs.no-screen", name)));
        });
        verbs.put("rename-screen", call -> {
            String name = call.text("screen");
            if (names(call).find(name).isPresent()) {
                throw MESSAGES.failure("files.exists", name);
            }
            names(call).nameCurrent(name);
        });
        verbs.put(
                "list-screens",
                call -> BufferVerbs.show(
                        call.emacs,
                        "[Screens]",
                        call.emacs.session.workspace().windows().stream()
                                .map(window -> names(call).nameOf(window) + "\t"
                                        + window.tiles().panes().stream()
                                                .map(pane -> pane.view()
                                                        .document()
                                                        .whole()
                                                        .name())
                                                .collect(Collectors.joining(" ")))
                                .toList()
                                .stream()));
        verbs.put("cascade-screens", call -> call.emacs.session.dialogue().request(Request.CASCADE));
        verbs.put(
                "tile-screens",
                call -> call.emacs.stet(CommandCall.of("tile").with("stacked", call.isCounted() && call.count() == 1)));
        verbs.put("maximize-screen", call -> call.emacs.stet("size-window to=maximized"));
        verbs.put("minimize-screen", call -> call.emacs.stet("size-window to=minimized"));
        verbs.put("restore-screen", call -> call.emacs.stet("size-window to=normal"));
        // The desktop or the terminal sets the size and place. Start-up files use these commands, so a valid value is
        // accepted and ignored.
        Map.of("size", 3, "width", 10, "row", 0, "column", 0)
                .forEach((name, least) -> verbs.put("change-screen-" + name, call -> {
                    if (call.isCounted() && call.count() < least) {
                        throw call.badCount();
                    }
                    call.emacs.line.say(MESSAGES.get("emacs.fixed-screen"));
                }));
    }

    private static ScreenNames names(VerbCall call) {
        return ScreenNames.of(call.emacs);
    }

    private static String name(VerbCall call) {
        return call.oneOf("screen", names(call)::all);
    }
}
