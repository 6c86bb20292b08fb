package stet.core.keys;

import static java.util.Objects.requireNonNull;
import static stet.core.Strings.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.param.Param;
import stet.core.settings.InterfaceSetting;
import stet.core.state.ConfigFile;
import stet.text.message.Failure;
import stet.text.message.Resources;

/**
 * Reads keymaps. A file of the user's lies over the shipped one of the same name, and each over its base.
 *
 * @param folder the user's keymaps, or null
 */
public record KeymapFiles(@Nullable Path folder, Keymap.Platform platform) {
    public static final String HEADING = "version 1";
    /** Where the shipped keymaps lie on the class path. They name commands, so they ship with those. */
    private static final String PRESETS = "/stet/keymaps/";

    private static final String ENDING = ".keys";
    private static final int DEEPEST = 8;

    public List<String> names() {
        return Stream.concat(
                        InterfaceSetting.KEYMAPS.stream(),
                        folder == null ? Stream.empty() : ConfigFile.namesIn(folder, ENDING).stream())
                .distinct()
                .toList();
    }

    public Path fileOf(String name) {
        if (folder == null) {
            throw MESSAGES.failure("settings.not-in-batch");
        }
        return folder.resolve(ConfigFile.checkedName(name) + ENDING);
    }

    public Keymap load(String name) {
        List<String> faults = new ArrayList<>();
        return new Keymap(platform, bindingsOf(name, 0, faults), faults);
    }

    private Map<String, String> bindingsOf(String name, int depth, List<String> faults) {
        Map<String, String> bindings = Map.of();
        Path own = folder == null ? null : folder.resolve(Param.toPath(name + ENDING));
        boolean exists = own != null && Files.isRegularFile(own);
        if (InterfaceSetting.KEYMAPS.contains(name)) {
            bindings = over(bindings, Resources.lines(KeymapFiles.class, PRESETS + name + ENDING), "", depth, faults);
        } else if (!exists) {
            throw MESSAGES.failure("keymap.unknown", name, String.join(", ", names()));
        }
        return exists ? over(bindings, ConfigFile.lines(requireNonNull(own)), name + ENDING, depth, faults) : bindings;
    }

    /**
     * Applies a keymap file's lines on top of the bindings {@code under}. {@code file} is empty for a shipped keymap,
     * whose keys need no checking because a test has done that.
     */
    private Map<String, String> over(
            Map<String, String> under, List<String> lines, String file, int depth, List<String> faults) {
        Map<String, String> base = under;
        Map<String, String> own = new LinkedHashMap<>();
        boolean applies = true;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            try {
                if (line.startsWith("[")) {
                    applies = line.contains(platform.name().toLowerCase(Locale.ROOT));
                } else if (line.startsWith("base ") && depth < DEEPEST) {
                    base = bindingsOf(line.substring("base ".length()).strip(), depth + 1, faults);
                } else if (applies && !line.isEmpty() && !line.startsWith("#") && !line.equals(HEADING)) {
                    bind(line, !file.isEmpty(), own);
                }
            } catch (Failure e) {
                faults.add(e.at(MESSAGES.get("file-line", file, i + 1)).getMessage());
            }
        }
        Map<String, String> all = new LinkedHashMap<>(own);
        all.values().removeIf(String::isEmpty);
        for (Map.Entry<String, String> inherited : base.entrySet()) {
            boolean hidden = own.containsKey(Keymap.ANY)
                    && !inherited.getKey().startsWith(Keymap.IN_PANEL)
                    && !inherited.getKey().startsWith(Keymap.IN_POPUP);
            if (!hidden && own.keySet().stream().noneMatch(keys -> Keymap.clash(keys, inherited.getKey()))) {
                all.put(inherited.getKey(), inherited.getValue());
            }
        }
        return all;
    }

    private void bind(String line, boolean checked, Map<String, String> into) {
        // The last key may be the equals sign itself.
        int equals = (line + " ").indexOf(" = ")
                + (line.contains(" = = ") && line.indexOf(" = = ") == line.indexOf(" = ") ? 2 : 0);
        if (equals < 0) {
            throw MESSAGES.failure(line.startsWith("version ") ? "keymap.newer" : "keymap.bad-line");
        }
        String written =
                line.substring(0, equals).strip().replace("mod+", platform == Keymap.Platform.MAC ? "cmd+" : "ctrl+");
        String scope = written.startsWith(Keymap.IN_PANEL)
                ? Keymap.IN_PANEL
                : written.startsWith(Keymap.IN_POPUP) ? Keymap.IN_POPUP : "";
        String rest = written.substring(scope.length());
        String keys = scope
                + (checked || rest.contains(" ")
                        ? Key.written(Key.parseAll(rest))
                        : Key.parse(rest).toString());
        if (checked) {
            into.keySet().removeIf(other -> Keymap.clash(keys, other));
        }
        into.put(keys, line.substring(equals + 2).strip());
    }
}
