package stet.core.keys;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Merges the features' {@code menus.txt} into menus. A file is made of sections, each of which adds entries to one menu:
 *
 * <pre>
 * bar/edit/lines 210
 *   duplicate-line
 *   duplicate-line increment | duplicate-increment
 * </pre>
 *
 * The heading gives the menu's path and a rank. Sections are laid out by rank, with a separator wherever the hundreds
 * change. An entry is one of these:
 *
 * <ul>
 *   <li>A command line. After it, {@code | KEY} gives it the label {@code menu.KEY} in place of the command's title.
 *   <li>{@code KEY:}, a submenu. Its entries follow, indented, or come from sections of its own. An empty one is left out.
 *   <li>{@code -}, a separator.
 *   <li>{@code *SLOT}, which stands for entries that are {@linkplain Controls#fill filled in} as Stet runs.
 * </ul>
 *
 * A line that ends in {@code @window} or {@code @terminal} applies only there.
 */
public final class MenuFiles {
    private static final String INDENT = "  ";
    private static final int RANKS_PER_GROUP = 100;

    private final String here;

    /** For each path, the lines of its sections by rank. */
    private final Map<String, TreeMap<Integer, List<String>>> sections = new LinkedHashMap<>();

    public MenuFiles(Keymap.Platform platform) {
        here = platform == Keymap.Platform.TERMINAL ? " @terminal" : " @window";
    }

    public void add(List<String> lines) {
        List<String> section = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith(INDENT)) {
                if (line.endsWith(here) || !line.contains(" @")) {
                    section.add(line.replace(here, ""));
                }
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                int space = line.indexOf(' ');
                section = sections.computeIfAbsent(line.substring(0, space), path -> new TreeMap<>())
                        .computeIfAbsent(Integer.parseInt(line.substring(space + 1)), rank -> new ArrayList<>());
            }
        }
    }

    /** The names of the menus that lie in no other: the bar, the toolbar and the context menus. */
    public List<String> roots() {
        return sections.keySet().stream().filter(path -> !path.contains("/")).toList();
    }

    public MenuItem menu(String root) {
        return new MenuItem("", root, withSections(root, new ArrayList<>()));
    }

    private List<MenuItem> withSections(String path, List<MenuItem> items) {
        int group = 0;
        for (Map.Entry<Integer, List<String>> section :
                sections.getOrDefault(path, new TreeMap<>()).entrySet()) {
            if (section.getKey() / RANKS_PER_GROUP != group && !items.isEmpty()) {
                items.add(MenuItem.SEPARATOR);
            }
            group = section.getKey() / RANKS_PER_GROUP;
            items.addAll(read(path, new ArrayDeque<>(section.getValue()), INDENT));
        }
        return items;
    }

    private List<MenuItem> read(String path, Deque<String> lines, String indent) {
        List<MenuItem> items = new ArrayList<>();
        while (!lines.isEmpty() && lines.getFirst().startsWith(indent)) {
            String line = lines.removeFirst().strip();
            int bar = line.indexOf('|');
            if (line.endsWith(":")) {
                String key = line.substring(0, line.length() - 1);
                List<MenuItem> within = withSections(path + "/" + key, read(path + "/" + key, lines, indent + INDENT));
                if (!within.isEmpty()) {
                    items.add(new MenuItem("", key, within));
                }
            } else if (bar >= 0) {
                items.add(new MenuItem(
                        line.substring(0, bar).strip(), line.substring(bar + 1).strip(), List.of()));
            } else {
                items.add(line.equals("-") ? MenuItem.SEPARATOR : new MenuItem(line, "", List.of()));
            }
        }
        return items;
    }
}
