package stet.editor.keys;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import stet.editor.Strings;

/** Which command line each key runs. */
public final class Keymap {
    /** Where a keymap is used. A keymap file has a section for what differs in each. */
    public enum Platform {
        PC,
        MAC,
        TERMINAL
    }

    /** For batch mode, which has no keys. */
    public static final Keymap NONE = new Keymap(Platform.PC);

    /** Starts a key that applies while the panel has the keyboard. */
    private static final String IN_PANEL = "panel:";

    private static final String IN_POPUP = "popup:";

    private final Platform platform;
    private final Map<String, String> bindings = new LinkedHashMap<>();

    private Keymap(Platform platform) {
        this.platform = platform;
    }

    public Platform platform() {
        return platform;
    }

    public static Keymap standard(Platform platform) {
        Keymap keymap = new Keymap(platform);
        String section = platform.name().toLowerCase(Locale.ROOT);
        boolean applies = true;
        for (String line : Strings.resourceLines("default.keys")) {
            if (line.startsWith("[")) {
                applies = line.contains(section);
            } else if (applies && !line.isEmpty() && !line.startsWith("#")) {
                int space = line.indexOf(' ');
                String key = line.substring(0, space).replace("mod+", platform == Platform.MAC ? "cmd+" : "ctrl+");
                String scope = key.startsWith(IN_PANEL) ? IN_PANEL : key.startsWith(IN_POPUP) ? IN_POPUP : "";
                keymap.bindings.put(
                        scope + Key.parse(key.substring(scope.length())),
                        line.substring(space).strip());
            }
        }
        return keymap;
    }

    public Optional<String> commandFor(Key key) {
        return Optional.ofNullable(bindings.get(key.toString()));
    }

    public Optional<String> commandInPanel(Key key) {
        return Optional.ofNullable(bindings.get(IN_PANEL + key));
    }

    public Optional<String> commandInPopup(Key key) {
        return Optional.ofNullable(bindings.get(IN_POPUP + key));
    }

    /** The keys that run exactly this command line. The first is the one to show. */
    public List<Key> keysFor(String commandLine) {
        List<Key> keys = new ArrayList<>();
        bindings.forEach((key, bound) -> {
            if (bound.equals(commandLine)) {
                keys.add(Key.parse(key.replace(IN_PANEL, "").replace(IN_POPUP, "")));
            }
        });
        return keys;
    }

    /** The label of the first key for a command line, or nothing. */
    public String labelFor(String commandLine) {
        List<Key> keys = keysFor(commandLine);
        return keys.isEmpty() ? "" : keys.get(0).label();
    }

    public Collection<String> commandLines() {
        return List.copyOf(bindings.values());
    }
}
