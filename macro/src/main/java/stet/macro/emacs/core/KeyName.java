package stet.macro.emacs.core;

import java.util.Locale;
import java.util.Map;
import stet.core.keys.Key;

/** Keys as MicroEMACS spells them. */
public final class KeyName {
    public static final String ESCAPE = "^[";

    private static final Map<String, String> NAMED = Map.ofEntries(
            Map.entry("enter", "^M"),
            Map.entry("tab", "^I"),
            Map.entry("backspace", "^H"),
            Map.entry("escape", ESCAPE),
            Map.entry("space", " "),
            Map.entry("plus", "+"),
            Map.entry("delete", "FND"),
            Map.entry("insert", "FNC"),
            Map.entry("up", "FNP"),
            Map.entry("down", "FNN"),
            Map.entry("left", "FNB"),
            Map.entry("right", "FNF"),
            Map.entry("page-up", "FNZ"),
            Map.entry("page-down", "FNV"),
            Map.entry("home", "FN<"),
            Map.entry("end", "FN>"),
            Map.entry("f10", "FN0"),
            Map.entry("press-left", "MSa"),
            Map.entry("release-left", "MSb"),
            Map.entry("press-middle", "MSc"),
            Map.entry("release-middle", "MSd"),
            Map.entry("press-right", "MSe"),
            Map.entry("release-right", "MSf"),
            Map.entry("drag-middle", "MSm"),
            Map.entry("drag-right", "MSm"),
            Map.entry("drop", "MS!"));

    /** A window names a key by what it types without Shift. These are the pairs of a US keyboard. */
    private static final String UNSHIFTED = "`1234567890-=[]\\;',./";

    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";

    private KeyName() {}

    /** A key's name, ignoring Alt. The caller turns Alt into a prefix. */
    public static String of(Key key) {
        String name = NAMED.getOrDefault(
                key.name(), key.name().matches("f\\d+") ? "FN" + key.name().substring(1) : key.name());
        if (name.startsWith("MS")) {
            return "MS" + (key.ctrl() ? "^" : "")
                    + (key.ctrl() || key.shift() ? name.substring(2).toUpperCase(Locale.ROOT) : name.substring(2));
        }
        if (name.startsWith("FN")) {
            return (key.shift() ? "S-FN" : "FN") + (key.ctrl() ? "^" : "") + name.substring(2);
        }
        String character = key.shift() && name.length() == 1 && UNSHIFTED.contains(name)
                ? "" + SHIFTED.charAt(UNSHIFTED.indexOf(name))
                : key.shift() || key.ctrl() ? name.toUpperCase(Locale.ROOT) : name;
        return !key.ctrl() || name.length() > 1 ? character : name.equals(" ") ? "^@" : "^" + character;
    }

    /** The canonical spelling of a key's name. After a prefix, case does not count. */
    public static String normal(String written) {
        String name = written.replace("^?", "FND").replace("S-MSm", "MSM").replace("\u001B", ESCAPE);
        int mouse = name.indexOf("MS");
        return name.length() == 1 || (mouse >= 0 && !name.contains("MS^")) ? name : name.toUpperCase(Locale.ROOT);
    }
}
