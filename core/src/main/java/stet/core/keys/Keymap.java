package stet.core.keys;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which command line each key, or each chord of keys in turn, runs. Immutable. */
public final class Keymap {
    /** Where a keymap is used. A keymap file has a section for what differs in each. */
    public enum Platform {
        PC,
        MAC,
        TERMINAL
    }

    /** For batch mode, which has no keys. */
    public static final Keymap NONE = new Keymap(Platform.PC, Map.of(), List.of());

    /** Stands for every key and button that has no line of its own. Its command line is given {@code keys=}. */
    public static final String ANY = "any";

    /** Stands for the keys that type. Its command line is given {@code text=}. */
    public static final String TYPING = "typing";

    /**
     * Prefixes for bindings that apply only while the panel has the keyboard, or while a popup list is open at the
     * caret.
     */
    static final String IN_PANEL = "panel:";

    static final String IN_POPUP = "popup:";

    private final Platform platform;
    private final Map<String, String> bindings;
    private final Set<String> prefixes = new HashSet<>();
    private final List<String> faults;

    Keymap(Platform platform, Map<String, String> bindings, List<String> faults) {
        this.platform = platform;
        this.bindings = bindings;
        this.faults = faults;
        for (String keys : bindings.keySet()) {
            for (int space = keys.indexOf(' '); space > 0; space = keys.indexOf(' ', space + 1)) {
                prefixes.add(keys.substring(0, space));
            }
        }
    }

    public Platform platform() {
        return platform;
    }

    public static Keymap standard(Platform platform) {
        return new KeymapFiles(null, platform).load("default");
    }

    /** The lines of its files that could not be read. */
    public List<String> faults() {
        return faults;
    }

    /** A copy in which the keys run a command line, or are unbound if that is empty. The change is not saved. */
    public Keymap with(String keys, String line) {
        Map<String, String> changed = new LinkedHashMap<>(bindings);
        changed.keySet().removeAll(clashesOf(keys));
        if (!line.isEmpty()) {
            changed.put(keys, line);
        }
        return new Keymap(platform, changed, faults);
    }

    public Optional<String> commandFor(Key key) {
        return commandFor(key.toString());
    }

    public Optional<String> commandFor(String keys) {
        return Optional.ofNullable(bindings.get(keys));
    }

    public boolean bindsEveryKey() {
        return bindings.containsKey(ANY);
    }

    /** Whether a chord starts with these keys. */
    public boolean isPrefix(String keys) {
        return prefixes.contains(keys);
    }

    /** The bindings that conflict with these keys: the same keys, a prefix of them, and chords that start with them. */
    public List<String> clashesOf(String keys) {
        return bindings.keySet().stream().filter(other -> clash(keys, other)).toList();
    }

    static boolean clash(String a, String b) {
        return a.equals(b) || a.startsWith(b + " ") || b.startsWith(a + " ");
    }

    public Optional<String> commandInPanel(Key key) {
        return commandFor(IN_PANEL + key);
    }

    public Optional<String> commandInPopup(Key key) {
        return commandFor(IN_POPUP + key);
    }

    /** The keys that run exactly this command line, as a keymap writes them. The first is the one to show. */
    public List<String> keysFor(String commandLine) {
        List<String> found = new ArrayList<>();
        bindings.forEach((keys, bound) -> {
            if (bound.equals(commandLine) && !keys.equals(ANY) && !keys.equals(TYPING)) {
                found.add(keys);
            }
        });
        return found;
    }

    public static String label(String keys) {
        return Key.labelOf(keys.replace(IN_PANEL, "").replace(IN_POPUP, ""));
    }

    public List<String> labelsFor(String commandLine) {
        return keysFor(commandLine).stream().map(Keymap::label).toList();
    }

    /** The label of the first key for a command line, or nothing. */
    public String labelFor(String commandLine) {
        List<String> keys = keysFor(commandLine);
        return keys.isEmpty() ? "" : label(keys.get(0));
    }

    public Collection<String> commandLines() {
        return List.copyOf(bindings.values());
    }
}
