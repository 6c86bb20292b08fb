package stet.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import stet.text.message.Messages;

/** The visible strings of the editor. */
public final class Strings {
    /** Titles and help for commands, parameters, settings and menus. */
    public static final Messages NAMES = new Messages("/stet/core/names.properties");

    /** What the editor says. */
    public static final Messages MESSAGES = new Messages("/stet/core/messages.properties");

    private Strings() {}

    /** The lines that one of the user's lists starts with, if Stet ships with any. */
    public static List<String> shipped(String list) {
        return Strings.class.getResource("shipped/" + list) == null ? List.of() : resourceLines("shipped/" + list);
    }

    /** The lines of a data file that ships with the editor. */
    public static List<String> resourceLines(String name) {
        try (InputStream in = requireNonNull(Strings.class.getResourceAsStream(name), name)) {
            return Arrays.asList(new String(in.readAllBytes(), UTF_8).split("\n", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One of a parameter's words as a form shows it. Scripts and settings always have the word itself. */
    public static String choice(String word) {
        return NAMES.has("choice." + word) ? NAMES.get("choice." + word) : word;
    }
}
