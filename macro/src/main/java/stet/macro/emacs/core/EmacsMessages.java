package stet.macro.emacs.core;

import stet.macro.play.MacroMessages;
import stet.text.message.Messages;

/** What MicroEMACS says. */
public final class EmacsMessages {
    public static final Messages MESSAGES = new Messages(EmacsMessages.class, "messages", MacroMessages.MESSAGES);

    private EmacsMessages() {}
}
