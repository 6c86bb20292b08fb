package stet.commands.typing;

import java.util.Optional;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.param.Param;
import stet.core.settings.CodeSetting;
import stet.core.view.Popup;

/** What the keys do while a list is open at the caret. */
public final class PopupCommands {
    private enum Step {
        NEXT,
        PREVIOUS,
        PAGE_DOWN,
        PAGE_UP,
        ACCEPT,
        ENTER,
        CLOSE
    }

    private static final Param<Step> DO = Param.choice("do", Step.ACCEPT);
    private static final Param<Long> NUMBER =
            Param.number("number", 1, Integer.MAX_VALUE).optional();

    public static final Command POPUP = Command.named("popup", Access.TEXT)
            .with(DO, NUMBER)
            .leadsToOthers()
            .availableWhen(session -> session.view().popup().isPresent())
            .does((session, arguments) -> session.view()
                    .popup()
                    .filter(Popup::isList)
                    .ifPresent(popup -> {
                        int count = popup.entries().size();
                        int page = session.settings().number(CodeSetting.COMPLETE_ROWS);
                        switch (arguments.get(DO)) {
                            case NEXT -> session.view().setPopup(popup.choosing((popup.chosen() + 1) % count));
                            case PREVIOUS ->
                                session.view()
                                        .setPopup(popup.choosing(popup.chosen() <= 0 ? count - 1 : popup.chosen() - 1));
                            case PAGE_DOWN ->
                                session.view().setPopup(popup.choosing(Math.min(count - 1, popup.chosen() + page)));
                            case PAGE_UP -> session.view().setPopup(popup.choosing(Math.max(0, popup.chosen() - page)));
                            case ACCEPT ->
                                accept(
                                        session,
                                        popup,
                                        arguments
                                                .find(NUMBER)
                                                .map(number -> number.intValue() - 1)
                                                .orElse(Math.max(0, popup.chosen())));
                            case ENTER -> {
                                if (popup.chosen() < 0) {
                                    session.run("new-line");
                                } else {
                                    accept(session, popup, popup.chosen());
                                }
                            }
                            case CLOSE -> session.view().setPopup(null);
                        }
                    }));

    private PopupCommands() {}

    private static void accept(Session session, Popup popup, int index) {
        session.view().setPopup(null);
        popup.entries().stream().skip(index).limit(1).forEach(entry -> session.run(entry.line()));
    }

    /** Takes a typed digit as the number of an entry, where the settings allow. Returns whether it did. */
    public static boolean byDigit(Session session, String typed) {
        Optional<Popup> popup = session.view()
                .popup()
                .filter(one -> typed.matches("[1-9]")
                        && one.takesDigits(session.settings())
                        && Integer.parseInt(typed) <= one.entries().size());
        popup.ifPresent(one -> accept(session, one, Integer.parseInt(typed) - 1));
        return popup.isPresent();
    }
}
