package stet.text.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** The visible strings of one resource bundle, loaded when the first is asked for. */
public final class Messages {
    /** The strings of the text module. */
    public static final Messages TEXT = new Messages("/stet/text/messages.properties");

    /** The system property that holds the language of every bundle: {@code fr}, or else English. */
    public static final String LANGUAGE = "stet.language";

    private final String resource;
    private final Map<String, ResourceBundle> bundles = new ConcurrentHashMap<>();

    public Messages(String resource) {
        this.resource = resource;
    }

    // ResourceBundle.getBundle opens every jar to look for each locale's file, which took 25 ms of a 150 ms start.
    private ResourceBundle bundle() {
        String name = System.getProperty(LANGUAGE, "").equals("fr")
                ? resource.replace(".properties", "_fr.properties")
                : resource;
        ResourceBundle loaded = bundles.get(name);
        if (loaded == null) {
            try (InputStream in = requireNonNull(Messages.class.getResourceAsStream(name), name)) {
                loaded = new PropertyResourceBundle(new InputStreamReader(in, UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bundles.put(name, loaded);
        }
        return loaded;
    }

    public boolean has(String key) {
        return bundle().containsKey(key);
    }

    /** The string for {@code key}, with {@code {0}} to {@code {9}} replaced. Nothing else in it is special. */
    public String get(String key, Object... values) {
        String pattern = bundle().getString(key);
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
