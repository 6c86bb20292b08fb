package stet.core.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stet.core.param.Names;
import stet.core.param.Param;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.SettingTable;
import stet.core.settings.Settings;

/** The keys and menus in force. Any thread may read them. */
public final class Controls {
    /** Starts a line of a menu that stands for entries which are filled in as Stet runs. */
    private static final String SLOT = "*";

    private final Map<String, List<MenuItem>> filled = new ConcurrentHashMap<>();
    private volatile Keymap keymap;
    private final AtomicInteger version = new AtomicInteger();
    private volatile InterfaceSetting.MenuLetters letters = InterfaceSetting.MenuLetters.KEYS_FIRST;
    private final Map<String, MenuItem> menus = new ConcurrentHashMap<>();
    private final Names names;
    private final SettingTable settings;
    private final Entries source;
    private volatile @Nullable MenuFiles files;

    /** Where the entries come from. Neither is asked before a menu is wanted. */
    public interface Entries {
        MenuFiles listed();

        /** The commands whose declarations name a menu. */
        List<String> declaredFor(String menu);
    }

    public Controls(Keymap keymap, Names names, SettingTable settings, Entries source) {
        this.keymap = keymap;
        this.names = names;
        this.settings = settings;
        this.source = source;
    }

    public Keymap keymap() {
        return keymap;
    }

    public void setKeymap(Keymap next) {
        keymap = next;
        version.incrementAndGet();
    }

    /** A counter that grows whenever the keys or menus change, so that a front end knows to rebuild its menus. */
    public int version() {
        return version.get();
    }

    public void setLetters(InterfaceSetting.MenuLetters wanted) {
        letters = wanted;
    }

    /** For each menu of the bar, the index of the letter that opens it with Alt, or -1. */
    public int[] barLetters() {
        List<String> labels = entriesOf(menu("bar")).stream().map(this::label).toList();
        return MenuItem.mnemonics(
                labels,
                letter -> letters == InterfaceSetting.MenuLetters.MENUS_FIRST
                        || (letters == InterfaceSetting.MenuLetters.KEYS_FIRST
                                && keymap.commandFor("alt+" + letter).isEmpty()
                                && !keymap.bindsEveryKey()));
    }

    /**
     * Whether a key is Alt with a menu's letter, and the setting {@code menu-letters} puts menus ahead of the keymap.
     */
    public boolean yieldsToMenu(Key key) {
        if (letters != InterfaceSetting.MenuLetters.MENUS_FIRST) {
            return false;
        }
        int[] indexes = barLetters();
        List<MenuItem> bar = entriesOf(menu("bar"));
        return IntStream.range(0, indexes.length)
                .anyMatch(i -> indexes[i] >= 0
                        && key.toString()
                                .equalsIgnoreCase("alt+" + label(bar.get(i)).charAt(indexes[i])));
    }

    /** The user's buttons, or else the usual ones. */
    public List<MenuItem> toolbar() {
        List<MenuItem> own = filled.getOrDefault(SLOT + "toolbar", List.of());
        return own.isEmpty() ? entriesOf(menu("toolbar")) : own;
    }

    private MenuFiles files() {
        MenuFiles read = files;
        if (read == null) {
            read = source.listed();
            files = read;
        }
        return read;
    }

    /** The names that {@link #menu} knows. */
    public List<String> menuNames() {
        return files().roots();
    }

    /** The bar, the toolbar or a context menu. */
    public MenuItem menu(String name) {
        return menus.computeIfAbsent(name, files()::menu);
    }

    public String label(MenuItem item) {
        if (!item.title().isEmpty() || item.isSeparator()) {
            return item.title();
        }
        if (!item.labelKey().isEmpty()) {
            return names.get("menu." + item.labelKey());
        }
        return settingOf(item).map(settings::title).orElseGet(() -> names.title(item.command()));
    }

    public String help(MenuItem item) {
        return !item.hint().isEmpty()
                ? item.hint()
                : settingOf(item).map(settings::help).orElseGet(() -> names.help(item.command()));
    }

    /** The setting that an entry sets or toggles. */
    private Optional<Param<?>> settingOf(MenuItem item) {
        boolean changes = item.command().equals("set") || item.command().equals("toggle");
        return changes ? item.argument("name").<Param<?>>map(settings::named) : Optional.empty();
    }

    /** Whether a menu entry is ticked. Empty for an entry that stands for no setting, and so has no check box. */
    public Optional<Boolean> ticked(MenuItem item, Settings values) {
        Optional<Param<?>> toggled = item.line().startsWith("toggle-")
                ? settings.find(item.line().substring("toggle-".length()))
                : Optional.empty();
        if (toggled.isPresent()) {
            return Optional.of(values.written(toggled.get()).equals("true"));
        }
        Optional<String> wanted = item.command().equals("toggle") ? Optional.of("true") : item.argument("value");
        return settingOf(item).flatMap(setting -> wanted.map(values.written(setting)::equals));
    }

    public void fill(String slot, List<MenuItem> items) {
        if (!items.equals(filled.put(SLOT + slot, items))) {
            version.incrementAndGet();
        }
    }

    /** A menu's entries with its slots filled in, and without leading, trailing or doubled separators. */
    public List<MenuItem> entriesOf(MenuItem menu) {
        List<MenuItem> entries = new ArrayList<>();
        List<MenuItem> listedAndOwn = new ArrayList<>(menu.items());
        // Asking loads every command, which the bar and the toolbar of the first screen must not wait for.
        if (!listedAndOwn.isEmpty() && !menu.equals(menus.get(menu.labelKey()))) {
            source.declaredFor(menu.labelKey())
                    .forEach(command -> listedAndOwn.add(new MenuItem(command, "", List.of())));
        }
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
