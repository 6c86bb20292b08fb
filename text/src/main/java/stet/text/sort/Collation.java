package stet.text.sort;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RawCollationKey;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import stet.text.bytes.Utf8;

/** Dictionary order, by ICU. Accents count after letters, case after accents, and hyphens and spaces last. */
public final class Collation {
    private Collation() {}

    public static boolean knows(String locale) {
        String language = new ULocale(locale).getLanguage();
        return language.isEmpty()
                || language.equals("root")
                || Arrays.asList(ULocale.getISOLanguages()).contains(language);
    }

    static Order.Encoder of(String locale, boolean ignoreCase) {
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
