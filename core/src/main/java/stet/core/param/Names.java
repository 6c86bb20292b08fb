package stet.core.param;

import java.util.List;
import stet.text.message.Messages;

/** The titles and help of every feature's commands, parameters, settings and menus. Any thread may use it. */
public final class Names {
    private final List<Messages> bundles;

    /** The bundles are read in this order, and only until a key is found. */
    public Names(List<Messages> bundles) {
        this.bundles = bundles;
    }

    public boolean has(String key) {
        for (Messages bundle : bundles) {
            if (bundle.has(key)) {
                return true;
            }
        }
        return false;
    }

    public String get(String key) {
        for (Messages bundle : bundles) {
            if (bundle.has(key)) {
                return bundle.get(key);
            }
        }
        throw new IllegalArgumentException("no names.properties has " + key);
    }

    /**
     * The label that a form shows for one of a parameter's choices. Scripts and settings always use the word itself.
     */
    public String choice(String word) {
        return has("choice." + word) ? get("choice." + word) : word;
    }

    public String title(String command) {
        return get(command);
    }

    /** A command's title without the ellipsis that says it opens a form. */
    public String plainTitle(String command) {
        return get(command).replace("…", "");
    }

    public String help(String command) {
        return get(command + ".help");
    }

    public String label(String command, Param<?> param) {
        return ofParam(command, param, "");
    }

    public String help(String command, Param<?> param) {
        return ofParam(command, param, ".help");
    }

    /** A command may have its own words for a parameter that several share. */
    private String ofParam(String command, Param<?> param, String suffix) {
        String own = command + "." + param.name() + suffix;
        return get(has(own) ? own : (param.isSetting() ? "setting." : "param.") + param.name() + suffix);
    }
}
