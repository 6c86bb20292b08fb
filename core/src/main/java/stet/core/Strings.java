package stet.core;

import stet.text.message.Messages;

/** The core's own strings. Each feature has its own, beside its {@code Feature} class. */
public final class Strings {
    /** Titles and help for the core's settings, the keys, the menus of the bar, and the parameters that features share. */
    public static final Messages NAMES = new Messages(Strings.class, "names");

    /** What the core says, and the words that features share, such as the answers to questions. */
    public static final Messages MESSAGES = new Messages(Strings.class, "messages");

    private Strings() {}

    /** The strings in {@code messages.properties} beside a feature's class, with the core's for any that it lacks. */
    public static Messages messagesOf(Class<?> owner) {
        return new Messages(owner, "messages", MESSAGES);
    }
}
