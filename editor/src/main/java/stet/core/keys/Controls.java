package stet.core.keys;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stet.core.settings.InterfaceSetting;

/** The keys and menus in force. Any thread may read them. */
public final class Controls {
    /** Starts a line of a menu that stands for entries which are filled in as Stet runs. */
    private static final String SLOT = "*";

    private final Map<String, List<MenuItem>> filled = new ConcurrentHashMap<>();
    private volatile Keymap keymap;
    private final AtomicInteger version = new AtomicInteger();
    private volatile InterfaceSetting.MenuLetters letters = InterfaceSetting.MenuLetters.KEYS_FIRST;
    private volatile @Nullable Map<String, MenuItem> menus;

    public Controls(Keymap keymap) {
        this.keymap = keymap;
    }

    public Keymap keymap() {
        return keymap;
    }

    public void setKeymap(Keymap next) {
        keymap = next;
        version.incrementAndGet();
    }

    /** Grows whenever something changes. */
    public int version() {
        return version.get();
    }

    public void setLetters(InterfaceSetting.MenuLetters wanted) {
        letters = wanted;
    }

    /** For each menu of the bar, the index of the letter that opens it with Alt, or -1. */
    public int[] barLetters() {
        List<String> labels =
                entriesOf(menu("bar")).stream().map(MenuItem::label).toList();
        return MenuItem.mnemonics(
                labels,
                letter -> letters == InterfaceSetting.MenuLetters.MENUS_FIRST
                        || (letters == InterfaceSetting.MenuLetters.KEYS_FIRST
                                && keymap.commandFor("alt+" + letter).isEmpty()
                                && !keymap.bindsEveryKey()));
    }

    /** Whether a key opens a menu though the keymap may have it. */
    public boolean yieldsToMenu(Key key) {
        if (letters != InterfaceSetting.MenuLetters.MENUS_FIRST) {
            return false;
        }
        int[] indexes = barLetters();
        List<MenuItem> bar = entriesOf(menu("bar"));
        return IntStream.range(0, indexes.length)
                .anyMatch(i -> indexes[i] >= 0
                        && key.toString()
                                .equalsIgnoreCase("alt+" + bar.get(i).label().charAt(indexes[i])));
    }

    /** The user's buttons, or else the usual ones. */
    public List<MenuItem> toolbar() {
        List<MenuItem> own = filled.getOrDefault(SLOT + "toolbar", List.of());
        return own.isEmpty() ? entriesOf(menu("toolbar")) : own;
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
        if (!items.equals(filled.put(SLOT + slot, items))) {
            version.incrementAndGet();
        }
    }

    /** What a menu holds now, with no separator that has nothing to separate. */
    public List<MenuItem> entriesOf(MenuItem menu) {
        List<MenuItem> entries = new ArrayList<>();
        List<MenuItem> listedAndOwn = new ArrayList<>(menu.items());
        if (!listedAndOwn.isEmpty()) {
            listedAndOwn.addAll(List.of(
                    MenuItem.SEPARATOR,
                    new MenuItem(SLOT + "in-" + menu.labelKey(), "", List.of()),
                    new MenuItem(SLOT + "bound-" + menu.labelKey(), "", List.of())));
        }
        for (MenuItem listed : listedAndOwn) {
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
