package stet.core.document;

import org.jspecify.annotations.Nullable;
import stet.core.param.Param;
import stet.core.settings.Settings;

/** The settings that one document has in place of the general ones. */
public final class DocumentSettings {
    private Settings own = Settings.DEFAULTS;
    private @Nullable Settings general;
    private Settings combined = Settings.DEFAULTS;
    private @Nullable String language;

    /** The settings that apply. The result is the same object for as long as nothing changes. */
    public Settings over(Settings base) {
        if (base != general) {
            general = base;
            combined = own == Settings.DEFAULTS ? base : base.and(own);
        }
        return combined;
    }

    public Settings get() {
        return own;
    }

    public void set(Settings settings) {
        own = settings;
        general = null;
        language = null;
    }

    /** The document's language, until something changes that it was told by. */
    public @Nullable String language() {
        return language;
    }

    public void setLanguage(@Nullable String name) {
        language = name;
    }

    /** Lets the general value of a setting apply again. */
    public void drop(Param<?> setting) {
        if (own != Settings.DEFAULTS) {
            set(own.without(setting));
        }
    }
}
