package stet.core.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import stet.core.param.Clearance;
import stet.core.param.Param;

/** The settings that one class declares. It is filled while that class is initialised, and only read afterwards. */
public final class SettingGroup {
    private final Map<Param<?>, SettingsPage> pages = new LinkedHashMap<>();

    /** Declares a setting. Its title and help are the strings {@code setting.NAME} and {@code setting.NAME.help}. */
    public <T> Param<T> add(SettingsPage page, Param<T> param, Clearance clearance) {
        Param<T> setting = param.asSetting(clearance);
        pages.put(setting, page);
        return setting;
    }

    /** Each setting and its page, in the order of their declarations. */
    Map<Param<?>, SettingsPage> pages() {
        return Collections.unmodifiableMap(pages);
    }
}
