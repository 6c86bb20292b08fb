package stet.text.bytes;

import java.util.HexFormat;
import stet.text.message.Messages;

/** Bytes written as pairs of hexadecimal digits, with or without spaces between them. */
public final class HexPairs {
    private HexPairs() {}

    public static boolean isValid(String written) {
        for (String group : written.strip().split("\\s+", -1)) {
            if (group.length() % 2 != 0 || !group.chars().allMatch(HexFormat::isHexDigit)) {
                return false;
            }
        }
        return true;
    }

    public static byte[] parse(String written) {
        if (!isValid(written)) {
            throw Messages.TEXT.failure("hex.bad-pairs", written);
        }
        return HexFormat.of().parseHex(written.replaceAll("\\s", ""));
    }
}
