package stet.editor.keys;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The keys and menus in force. Any thread may read them. */
public final class Controls {
    /** Starts a line of a menu that stands for entries which are filled in as Stet runs. */
    private static final String SLOT = "*";

    private final Map<String, List<MenuItem>> filled = new ConcurrentHashMap<>();
    private volatile Keymap keymap;
    private volatile @Nullable Map<String, MenuItem> menus;

    public Controls(Keymap keymap) {
        this.keymap = keymap;
    }

    public Keymap keymap() {
        return keymap;
    }

    public void setKeymap(Keymap next) {
        keymap = next;
    }

    public MenuItem menu(String name) {
        Map<String, MenuItem> all = menus;
        if (all == null) {
            all = MenuItem.standard(keymap.platform());
            menus = all;
        }
        return requireNonNull(all.get(name), name);
    }

    public void fill(String slot, List<MenuItem> items) {
        filled.put(SLOT + slot, items);
    }

    /** What a menu holds now, with no separator that has nothing to separate. */
    public List<MenuItem> entriesOf(MenuItem menu) {
        List<MenuItem> entries = new ArrayList<>();
        for (MenuItem listed : menu.items()) {
            for (MenuItem item :
                    listed.line().startsWith(SLOT) ? filled.getOrDefault(listed.line(), List.of()) : List.of(listed)) {
                if (!item.isSeparator()
                        || (!entries.isEmpty()
                                && !entries.get(entries.size() - 1).isSeparator())) {
                    entries.add(item);
                }
            }
        }
        return !entries.isEmpty() && entries.get(entries.size() - 1).isSeparator()
                ? entries.subList(0, entries.size() - 1)
                : entries;
    }

    /** Every entry in and under a menu that runs a command. */
    public List<MenuItem> commandsOf(MenuItem menu) {
        List<MenuItem> all = new ArrayList<>(menu.line().isEmpty() ? List.of() : List.of(menu));
        entriesOf(menu).forEach(item -> all.addAll(commandsOf(item)));
        return all;
    }
}
