package stet.language.definition;

import stet.core.Strings;
import stet.text.message.Messages;

/** What is said of languages, their definitions and their colours. */
public final class LanguageMessages {
    public static final Messages MESSAGES = Strings.messagesOf(LanguageMessages.class);

    private LanguageMessages() {}
}
