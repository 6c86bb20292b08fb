package stet.editor.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import stet.editor.Strings;
import stet.editor.param.Nearest;
import stet.editor.param.Param;

/** All the settings, whose tables give each its type and default. Titles and help are in {@code names.properties}. */
public final class Setting {
    public static final List<Param<?>> ALL = joined(List.of(
            LookSetting.ALL, MoveSetting.ALL, EditSetting.ALL, ToolSetting.ALL, CodeSetting.ALL, FileSetting.ALL));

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
        throw Strings.SAID.failure("settings.unknown", name, Nearest.hint(name, names(setting -> true)));
    }

    public static String title(Param<?> setting) {
        return Strings.NAMES.get("setting." + setting.name());
    }

    public static String help(Param<?> setting) {
        return Strings.NAMES.get("setting." + setting.name() + ".help");
    }

    private static List<Param<?>> joined(List<List<Param<?>>> tables) {
        List<Param<?>> all = new ArrayList<>();
        tables.forEach(all::addAll);
        return List.copyOf(all);
    }
}
