package stet.text.sort;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RawCollationKey;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.lines.CharacterBlocks;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Dictionary order, by ICU. Accents count after letters, case after accents, and hyphens and spaces last. */
public final class Collation {
    /** ICU needs all of a value to make its key, so a longer one is compared by one stretch of this size after another. */
    private static final int STRETCH = 1 << 20;

    private Collation() {}

    public static boolean knows(String locale) {
        String language = new ULocale(locale).getLanguage();
        return language.isEmpty()
                || language.equals("root")
                || Arrays.asList(ULocale.getISOLanguages()).contains(language);
    }

    static SortOrder.Encoder of(String locale, boolean ignoreCase) {
        SortOrder.Encoder whole = ofWhole(locale, ignoreCase);
        return (bytes, from, to, out) -> {
            if (to - from <= STRETCH) {
                return whole.write(bytes, from, to, out);
            }
            write(Text.of(Arrays.copyOfRange(bytes, from, to)), locale, ignoreCase, new Progress(), out::write);
            return true;
        };
    }

    /** Writes the key of a value of any length. */
    static void write(Text value, String locale, boolean ignoreCase, Progress progress, TextCursor.Taker out) {
        SortOrder.Encoder whole = ofWhole(locale, ignoreCase);
        ByteSink key = new ByteSink(64);
        CharacterBlocks.each(value, STRETCH, progress, (bytes, at, count) -> {
            if (key.size() > 0) {
                // A key ends with 0. In its place, 1 sorts after the value that stops here, and before any weight.
                key.array()[key.size() - 1] = 1;
                out.take(key.array(), 0, key.size());
                key.clear();
            }
            whole.write(bytes, at, at + count, key);
        });
        if (value.isEmpty()) {
            whole.write(new byte[0], 0, 0, key);
        }
        out.take(key.array(), 0, key.size());
    }

    private static SortOrder.Encoder ofWhole(String locale, boolean ignoreCase) {
        RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(new ULocale(locale));
        collator.setAlternateHandlingShifted(true);
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        collator.setStrength(ignoreCase ? Collator.SECONDARY : Collator.QUATERNARY);
        RawCollationKey key = new RawCollationKey();
        return (bytes, from, to, out) -> {
            collator.getRawCollationKey(Utf8.decode(bytes, from, to), key);
            out.write(key.bytes, 0, key.size);
            return true;
        };
    }
}
