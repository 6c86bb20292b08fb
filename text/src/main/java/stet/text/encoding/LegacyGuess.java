package stet.text.encoding;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not UTF-8. The library is loaded only then. */
final class LegacyGuess {
    private static final String WESTERN = "windows-1252";
    private static final String CENTRAL = "windows-1250";

    private static final String JAPANESE = "windows-31j";
    private static final Map<String, String> IN_JAVA = Map.of("MACCYRILLIC", "x-MacCyrillic", "EUC-TW", "x-EUC-TW");

    private LegacyGuess() {}

    static Encoding of(byte[] evidence) {
        if (isWindowsJapanese(evidence)) {
            return Encoding.named(JAPANESE).orElseThrow();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(evidence, 0, evidence.length);
        detector.dataEnd();
        String name = Objects.requireNonNullElse(detector.getDetectedCharset(), WESTERN);
        Optional<Encoding> guess = Encoding.named(IN_JAVA.getOrDefault(name, name))
                .map(named -> named.wider().orElse(named))
                .filter(named -> !named.name().startsWith("UTF")
                        && !named.name().equals(WESTERN)
                        && isPlausible(evidence, named));
        return guess.orElseGet(() ->
                Encoding.named(isCentralEuropean(evidence) ? CENTRAL : WESTERN).orElseThrow());
    }

    /**
     * With little to go on, the library takes the accents of a Latin text for another script. Other scripts come in whole
     * words, and alphabets do not mix within one.
     */
    private static boolean isPlausible(byte[] evidence, Encoding guess) {
        String text = " " + new String(evidence, guess.charset()) + " ";
        int foreign = 0;
        int inWords = 0;
        int besideLatin = 0;
        int invalid = 0;
        for (int i = 1; i < text.length() - 1; i++) {
            if (text.charAt(i) >= 0x80) {
                foreign++;
                inWords += text.charAt(i - 1) >= 0x80 ? 1 : 0;
                besideLatin += isAsciiLetter(text.charAt(i - 1)) || isAsciiLetter(text.charAt(i + 1)) ? 1 : 0;
                invalid += text.charAt(i) == '\uFFFD' ? 1 : 0;
            }
        }
        boolean alphabet =
                guess.charset().canEncode() && guess.charset().newEncoder().maxBytesPerChar() == 1;
        return 4 * inWords >= foreign && 8 * invalid <= foreign && (!alphabet || 3 * besideLatin < foreign);
    }

    /** The library gives up at one of Microsoft's own kanji. No other code page reads as runs of kana. */
    private static boolean isWindowsJapanese(byte[] evidence) {
        String text = " " + new String(evidence, Charset.forName(JAPANESE));
        int foreign = 0;
        int kana = 0;
        int invalid = 0;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            foreign += c >= 0x80 ? 1 : 0;
            kana += c >= 'ぁ' && c <= 'ー' && text.charAt(i - 1) >= 0x80 ? 1 : 0;
            invalid += c == '\uFFFD' ? 1 : 0;
        }
        return kana >= 3 && 5 * kana >= foreign && 20 * invalid <= foreign;
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }

    /** The library has no model of these languages. Read as Western, they have symbols inside words, or š beside ø. */
    private static boolean isCentralEuropean(byte[] evidence) {
        String western = new String(evidence, Charset.forName(WESTERN));
        long symbolsInWords = java.util.regex.Pattern.compile("\\p{L}[³¹¿¾]\\p{Ll}")
                .matcher(western)
                .results()
                .count();
        boolean carons = western.chars().anyMatch(c -> "šžŠŽ".indexOf(c) >= 0);
        return symbolsInWords > 0 || (carons && western.chars().anyMatch(c -> "øìèù".indexOf(c) >= 0));
    }
}
