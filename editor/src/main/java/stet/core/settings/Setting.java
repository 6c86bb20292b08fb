package stet.core.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import stet.core.Strings;
import stet.core.param.NearestName;
import stet.core.param.Param;

/** All the settings, whose tables give each its type and default. Titles and help are in {@code names.properties}. */
public final class Setting {
    /** Settings that belong together. */
    public record Page(String name, List<Param<?>> settings) {
        public String title() {
            return Strings.NAMES.get("page." + name);
        }
    }

    public static final List<Page> PAGES = List.of(
            new Page("display", DisplaySetting.ALL),
            new Page("caret", InterfaceSetting.POINTING),
            new Page("moving", MotionSetting.ALL),
            new Page("editing", EditSetting.ALL),
            new Page("tools", ToolSetting.ALL),
            new Page("code", CodeSetting.ALL),
            new Page("files", FileSetting.ALL),
            new Page("remote", RemoteSetting.ALL),
            new Page("printing", PrintSetting.ALL),
            new Page("general", InterfaceSetting.GENERAL),
            new Page("toolbar", InterfaceSetting.TOOLBAR),
            new Page("accessories", InterfaceSetting.ACCESSORIES));

    public static final List<Param<?>> ALL = joined();

    private Setting() {}

    public static List<String> names(Predicate<Param<?>> which) {
        List<String> names = new ArrayList<>();
        for (Param<?> setting : ALL) {
            if (which.test(setting)) {
                names.add(setting.name());
            }
        }
        return names;
    }

    public static Param<?> named(String name) {
        for (Param<?> setting : ALL) {
            if (setting.name().equals(name)) {
                return setting;
            }
        }
        throw Strings.MESSAGES.failure("settings.unknown", name, NearestName.hint(name, names(setting -> true)));
    }

    /** The name of the page that lists a setting. */
    public static String pageOf(Param<?> setting) {
        for (Page page : PAGES) {
            if (page.settings().contains(setting)) {
                return page.name();
            }
        }
        return "";
    }

    public static String title(Param<?> setting) {
        return Strings.NAMES.get("setting." + setting.name());
    }

    public static String help(Param<?> setting) {
        return Strings.NAMES.get("setting." + setting.name() + ".help");
    }

    private static List<Param<?>> joined() {
        List<Param<?>> all = new ArrayList<>();
        for (Page page : PAGES) {
            all.addAll(page.settings());
        }
        return List.copyOf(all);
    }
}
