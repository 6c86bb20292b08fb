package stet.text.encoding;

import java.util.Map;
import java.util.Objects;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not UTF-8. The library is loaded only then. */
final class LegacyGuess {
    private static final String WESTERN = "windows-1252";

    /** Files under these names are mostly written with Windows' larger set. */
    private static final Map<String, String> WIDER = Map.of(
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949",
            "MACCYRILLIC",
            "x-MacCyrillic",
            "EUC-TW",
            "x-EUC-TW");

    private LegacyGuess() {}

    static Encoding of(byte[] evidence) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(evidence, 0, evidence.length);
        detector.dataEnd();
        String name = Objects.requireNonNullElse(detector.getDetectedCharset(), WESTERN);
        Encoding western = Encoding.named(WESTERN).orElseThrow();
        Encoding guess = Encoding.named(WIDER.getOrDefault(name, name))
                .filter(named -> !named.name().startsWith("UTF"))
                .orElse(western);
        return hasOnlyLoneAccents(evidence, guess) ? western : guess;
    }

    /**
     * Other scripts come in whole words. With little to go on, the library takes the accents of a Western text for one
     * of them.
     */
    private static boolean hasOnlyLoneAccents(byte[] evidence, Encoding guess) {
        String text = new String(evidence, guess.charset());
        int foreign = 0;
        int inWords = 0;
        for (int i = 0; i < text.length(); i++) {
            foreign += text.charAt(i) >= 0x80 ? 1 : 0;
            inWords += i > 0 && text.charAt(i) >= 0x80 && text.charAt(i - 1) >= 0x80 ? 1 : 0;
        }
        return 4 * inWords < foreign;
    }
}
