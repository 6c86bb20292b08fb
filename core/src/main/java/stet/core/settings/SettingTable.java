package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.core.param.Names;
import stet.core.param.NearestName;
import stet.core.param.Param;

/** The settings of the core and of every feature, by name and by page. Any thread may use it. */
public final class SettingTable {
    /** A page and what is on it. */
    public record Page(String name, List<Param<?>> settings) {}

    private final Supplier<List<SettingGroup>> featureGroups;
    private final Names names;
    private volatile @Nullable List<Page> pages;

    /** The features' groups are asked for only when a setting is looked up, which most scripts never do. */
    public SettingTable(Supplier<List<SettingGroup>> featureGroups, Names names) {
        this.featureGroups = featureGroups;
        this.names = names;
    }

    public List<Page> pages() {
        List<Page> known = pages;
        if (known == null) {
            known = gather();
            pages = known;
        }
        return known;
    }

    private List<Page> gather() {
        List<SettingGroup> groups = new ArrayList<>(List.of(
                DisplaySetting.GROUP,
                InterfaceSetting.GROUP,
                CaretSetting.GROUP,
                EditSetting.GROUP,
                ToolSetting.GROUP,
                CodeSetting.GROUP,
                StorageSetting.GROUP));
        groups.addAll(featureGroups.get());
        Map<Integer, Page> byRank = new TreeMap<>();
        for (SettingGroup group : groups) {
            for (Map.Entry<Param<?>, SettingsPage> entry : group.pages().entrySet()) {
                SettingsPage page = entry.getValue();
                byRank.computeIfAbsent(page.rank(), rank -> new Page(page.name(), new ArrayList<>()))
                        .settings()
                        .add(entry.getKey());
            }
        }
        return List.copyOf(byRank.values());
    }

    /** Every setting, page by page. */
    public List<Param<?>> all() {
        List<Param<?>> all = new ArrayList<>();
        for (Page page : pages()) {
            all.addAll(page.settings());
        }
        return all;
    }

    public List<String> names(Predicate<Param<?>> which) {
        return all().stream().filter(which).map(Param::name).toList();
    }

    public Optional<Param<?>> find(String name) {
        for (Page page : pages()) {
            for (Param<?> setting : page.settings()) {
                if (setting.name().equals(name)) {
                    return Optional.of(setting);
                }
            }
        }
        return Optional.empty();
    }

    /** The setting of that name. Otherwise a failure that suggests the nearest. */
    public Param<?> named(String name) {
        return find(name)
                .orElseThrow(() ->
                        MESSAGES.failure("settings.unknown", name, NearestName.hint(name, names(setting -> true))));
    }

    public String title(Page page) {
        return names.get("page." + page.name());
    }

    public String title(Param<?> setting) {
        return names.get("setting." + setting.name());
    }

    public String help(Param<?> setting) {
        return names.get("setting." + setting.name() + ".help");
    }
}
