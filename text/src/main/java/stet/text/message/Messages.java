package stet.text.message;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The visible strings of one resource bundle, loaded when the first is asked for. */
public final class Messages {
    /** The strings of the text module. */
    public static final Messages TEXT = new Messages(Failure.class, "/stet/text/messages");

    /** The system property that holds the language of every bundle: {@code fr}, or else English. */
    public static final String LANGUAGE = "stet.language";

    private final Map<String, Properties> bundles = new ConcurrentHashMap<>();

    private final Class<?> owner;
    private final String name;
    private final @Nullable Messages fallback;

    /** Reads {@code NAME.properties}, or {@code NAME_fr.properties}, which {@link Resources} finds beside a class. */
    public Messages(Class<?> owner, String name) {
        this(owner, name, null);
    }

    /** The same, with another bundle for the keys that this one lacks. */
    public Messages(Class<?> owner, String name, @Nullable Messages fallback) {
        this.owner = owner;
        this.name = name;
        this.fallback = fallback;
    }

    // ResourceBundle.getBundle opens every jar to look for each locale's file, which took 25 ms of a 150 ms start.
    private Properties bundle() {
        String suffix = System.getProperty(LANGUAGE, "").equals("fr") ? "_fr.properties" : ".properties";
        Properties loaded = bundles.get(suffix);
        if (loaded == null) {
            loaded = new Properties();
            try {
                loaded.load(
                        new StringReader(Resources.text(owner, name + suffix).orElse("")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bundles.put(suffix, loaded);
        }
        return loaded;
    }

    public boolean has(String key) {
        return bundle().containsKey(key) || (fallback != null && fallback.has(key));
    }

    private String pattern(String key) {
        String own = bundle().getProperty(key);
        if (own != null) {
            return own;
        }
        if (fallback == null) {
            throw new IllegalArgumentException("no string is named " + key);
        }
        return fallback.pattern(key);
    }

    /** The string for {@code key}, with {@code {0}} to {@code {9}} replaced. Nothing else in it is special. */
    public String get(String key, Object... values) {
        String pattern = pattern(key);
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            boolean braces = at + 2 < pattern.length() && pattern.charAt(at) == '{' && pattern.charAt(at + 2) == '}';
            int index = braces ? pattern.charAt(at + 1) - '0' : -1;
            if (index >= 0 && index < values.length) {
                out.append(values[index]);
                at += 3;
            } else {
                out.append(pattern.charAt(at++));
            }
        }
        return out.toString();
    }

    /** The string for {@code key.one} or {@code key.many}, with the count as {@code {0}}. */
    public String count(String key, long count) {
        return get(
                key
                        + (count == 1
                                        || (count == 0
                                                && System.getProperty(LANGUAGE, "")
                                                        .equals("fr"))
                                ? ".one"
                                : ".many"),
                number(count));
    }

    public Failure failure(String key, Object... values) {
        return new Failure(get(key, values));
    }

    /** A count with its thousands set apart. NumberFormat would add its locale data to every start. */
    public static String number(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, TEXT.get("number.thousands"));
        }
        return digits.toString();
    }

    /** A number of bytes in the unit that suits it. */
    public static String size(long bytes) {
        if (bytes < 1000) {
            return TEXT.count("size.bytes", bytes);
        }
        String[] units = {"size.kb", "size.mb", "size.gb", "size.tb"};
        int unit = 0;
        double tenths = bytes / 100.0;
        while (Math.round(tenths) >= 10_000 && unit < units.length - 1) {
            tenths /= 1000;
            unit++;
        }
        return TEXT.get(units[unit], Math.round(tenths) / 10, Math.round(tenths) % 10);
    }
}
