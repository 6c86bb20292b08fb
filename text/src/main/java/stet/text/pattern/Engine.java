package stet.text.pattern;

import java.util.Arrays;
import java.util.BitSet;
import org.jcodings.CaseFoldCodeItem;
import org.jcodings.exception.JCodingsException;
import org.joni.Option;
import org.joni.Regex;
import org.joni.Syntax;
import org.joni.WarnCallback;
import org.joni.exception.JOniException;
import stet.text.bytes.Utf8;
import stet.text.message.Failure;
import stet.text.message.Messages;

/** Joni as Stet sets it up: Ruby's syntax, Unicode classes, and case folding that keeps one character one. */
final class Engine {
    static final String ANY = "(?m:.)";
    static final String ANY_IN_LINE = ".";

    private static final int SIMPLE_FOLDING = 0;
    private static final Syntax SYNTAX = new Syntax(
            "Stet",
            Syntax.RUBY.op,
            Syntax.RUBY.op2,
            Syntax.RUBY.op3,
            Syntax.RUBY.behavior,
            Option.NONE,
            Syntax.RUBY.metaCharTable);

    private Engine() {}

    static Regex compile(String source) {
        byte[] bytes = Utf8.encode(source);
        try {
            return new Regex(
                    bytes,
                    0,
                    bytes.length,
                    Option.NONE,
                    SIMPLE_FOLDING,
                    TolerantUtf8.INSTANCE,
                    SYNTAX,
                    WarnCallback.NONE);
        } catch (JOniException | JCodingsException e) {
            String reason = String.valueOf(e.getMessage());
            throw Messages.TEXT.failure(
                    "pattern.bad", reason.contains("look-behind") ? Messages.TEXT.get("pattern.look-behind") : reason);
        }
    }

    static boolean accepts(String source) {
        try {
            compile(source);
            return true;
        } catch (Failure e) {
            return false;
        }
    }

    /** One character, in a form that is literal both inside and outside brackets. */
    static String quote(int code) {
        boolean plain = code >= 0x80 || Character.isLetterOrDigit(code);
        return plain ? Character.toString(code) : "\\x{" + Integer.toHexString(code) + "}";
    }

    /** The character, then the others that differ from it only in case. */
    static int[] caseVariants(int code) {
        // The folding tables take long to load, and in ASCII only K and S have a third form.
        if (code < 0x80) {
            int lower = code | 0x20;
            return lower < 'a' || lower > 'z'
                    ? new int[] {code}
                    : lower == 'k' || lower == 's'
                            ? new int[] {code, code ^ 0x20, lower == 'k' ? 0x212A : 0x17F}
                            : new int[] {code, code ^ 0x20};
        }
        byte[] bytes = Utf8.encode(Character.toString(code));
        int[] codes = {code};
        for (CaseFoldCodeItem item :
                TolerantUtf8.INSTANCE.caseFoldCodesByString(SIMPLE_FOLDING, bytes, 0, bytes.length)) {
            if (item.code.length == 1) {
                codes = Arrays.copyOf(codes, codes.length + 1);
                codes[codes.length - 1] = item.code[0];
            }
        }
        return codes;
    }

    /** The ASCII characters in a class. */
    static BitSet asciiMembers(String source) {
        byte[] ascii = new byte[0x80];
        for (int code = 0; code < ascii.length; code++) {
            ascii[code] = (byte) code;
        }
        org.joni.Matcher matcher = compile(source).matcherNoRegion(ascii);
        BitSet members = new BitSet();
        for (int code = 0; code < ascii.length; code++) {
            members.set(code, matcher.match(code, ascii.length, Option.NONE) > 0);
        }
        return members;
    }
}
