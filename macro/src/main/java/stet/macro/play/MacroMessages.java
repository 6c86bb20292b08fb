package stet.macro.play;

import stet.core.Strings;
import stet.text.message.Messages;

/** What the recorder, the library and Boxer's language say. */
public final class MacroMessages {
    public static final Messages MESSAGES = Strings.messagesOf(MacroMessages.class);

    private MacroMessages() {}
}
