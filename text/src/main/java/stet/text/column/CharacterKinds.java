package stet.text.column;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.GraphemeClusterBreak;
import com.ibm.icu.lang.UProperty;
import java.util.Arrays;
import stet.text.bytes.Utf8;

/** What layout needs to know of a character. ICU is asked once for each, and not loaded for the commonest scripts. */
final class CharacterKinds {
    /** A character's part in the grapheme rules of Unicode Standard Annex 29. */
    enum Kind {
        OTHER,
        CONTROL,
        EXTEND,
        JOINER,
        SPACING_MARK,
        PREPEND,
        FLAG_HALF,
        PICTURE,
        HANGUL_L,
        HANGUL_V,
        HANGUL_T,
        HANGUL_LV,
        HANGUL_LVT
    }

    /** Below this there are no marks and no wide characters. */
    static final int FIRST_MARK = 0x300;

    private static final int WIDE = 0x40;

    private CharacterKinds() {}

    /**
     * Greek, Cyrillic, dashes, quotes, box drawing and the menus' tick. These and the next are common enough to spare them the 50 ms
     * that ICU takes to load.
     */
    private static boolean isPlainNarrow(int code) {
        return (code >= 0x370 && code <= 0x482)
                || (code >= 0x2010 && code <= 0x2027)
                || (code >= 0x2500 && code <= 0x259F)
                || code == '✓';
    }

    /** Kana and the unified ideographs. */
    private static boolean isPlainWide(int code) {
        return (code >= 0x3041 && code <= 0x3096)
                || (code >= 0x30A0 && code <= 0x30FF)
                || (code >= 0x4E00 && code <= 0x9FFF);
    }

    static Kind kind(int code) {
        if (code >= FIRST_MARK && !isPlainNarrow(code) && !isPlainWide(code)) {
            return Table.KINDS[(Table.entry(code) & ~WIDE) - 1];
        }
        if (code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0xAD) {
            return Kind.CONTROL;
        }
        return code == '©' || code == '®' ? Kind.PICTURE : Kind.OTHER;
    }

    static boolean isWide(int code) {
        return code >= FIRST_MARK && !isPlainNarrow(code) && (isPlainWide(code) || (Table.entry(code) & WIDE) != 0);
    }

    private static final class Table {
        static final Kind[] KINDS = Kind.values();

        /** Threads that race to fill in an entry write the same value. */
        private static final byte[] ENTRIES = new byte[Character.MAX_CODE_POINT + 1];

        static int entry(int code) {
            if (ENTRIES[code] == 0) {
                int width = UCharacter.getIntPropertyValue(code, UProperty.EAST_ASIAN_WIDTH);
                boolean wide = width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH;
                ENTRIES[code] = (byte) ((Arrays.asList(KINDS).indexOf(lookUp(code)) + 1) | (wide ? WIDE : 0));
            }
            return ENTRIES[code];
        }

        private static Kind lookUp(int code) {
            if (Utf8.isInvalidByte(code) || Utf8.isCarried(code)) {
                return Kind.CONTROL;
            }
            return switch (UCharacter.getIntPropertyValue(code, UProperty.GRAPHEME_CLUSTER_BREAK)) {
                case GraphemeClusterBreak.CONTROL -> Kind.CONTROL;
                case GraphemeClusterBreak.EXTEND -> Kind.EXTEND;
                case GraphemeClusterBreak.ZWJ -> Kind.JOINER;
                case GraphemeClusterBreak.SPACING_MARK -> Kind.SPACING_MARK;
                case GraphemeClusterBreak.PREPEND -> Kind.PREPEND;
                case GraphemeClusterBreak.REGIONAL_INDICATOR -> Kind.FLAG_HALF;
                case GraphemeClusterBreak.L -> Kind.HANGUL_L;
                case GraphemeClusterBreak.V -> Kind.HANGUL_V;
                case GraphemeClusterBreak.T -> Kind.HANGUL_T;
                case GraphemeClusterBreak.LV -> Kind.HANGUL_LV;
                case GraphemeClusterBreak.LVT -> Kind.HANGUL_LVT;
                default ->
                    UCharacter.hasBinaryProperty(code, UProperty.EXTENDED_PICTOGRAPHIC) ? Kind.PICTURE : Kind.OTHER;
            };
        }
    }
}
