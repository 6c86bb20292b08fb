package stet.text.bytes;

import java.util.HexFormat;

/** Text as other languages write it. */
public final class Literals {
    private Literals() {}

    /** Safe both between tags and in a quoted attribute. */
    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A JSON string, with its quotes. */
    public static String json(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\"\\\n\r\t".indexOf(c);
            out.append(
                    named >= 0
                            ? "\\" + "\"\\nrt".charAt(named)
                            : c < ' ' ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return out.append('"').toString();
    }
}
