package stet.macro.emacs.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What each key runs. {@code emacs/keys.txt} has the keys that each dialect starts with. */
public final class Bindings {
    private final Map<String, String> commands = new TreeMap<>();

    public void reset(boolean pk) {
        commands.clear();
        try (InputStream in = requireNonNull(Bindings.class.getResourceAsStream("/stet/macro/emacs/keys.txt"))) {
            boolean applies = true;
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                String[] words = line.split(" +", -1);
                applies = line.startsWith("[") ? line.equals(pk ? "[uemacs]" : "[microemacs]") : applies;
                for (int i = 1; applies && !line.startsWith("#") && i < words.length; i++) {
                    commands.put(words[i].replace("SPACE", " "), words[0]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Optional<String> commandFor(String key) {
        return Optional.ofNullable(commands.get(key));
    }

    public boolean runs(String key, String command) {
        return command.equals(commands.get(key));
    }

    public void bind(String key, String command) {
        commands.put(key, command);
    }

    /** Returns false if it was not bound. */
    public boolean unbind(String key) {
        return commands.remove(key) != null;
    }

    public List<String> keysFor(String command) {
        return commands.keySet().stream().filter(key -> runs(key, command)).toList();
    }
}
