package stet.text.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The encoding that a file names for itself: in XML's declaration, HTML's {@code meta}, or a {@code coding:} comment. */
final class Declaration {
    /** HTML asks for its declaration within 1 KB, and pages often have it somewhat later. */
    private static final int REACH = 4096;

    private static final String NAME = "([a-z][-\\w.]{1,40})";

    /** Compiled only for a file that may have one, since most have none and the start must be quick. */
    private static final class Forms {
        static final List<Pattern> ALL = List.of(
                Pattern.compile("\\A\\s*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']" + NAME),
                Pattern.compile("(?s)\\A\\s*+(?=<).*?<meta\\s[^>]*?charset\\s*=\\s*[\"']?" + NAME),
                // Python's, Ruby's and Emacs's: a comment in the first two lines.
                Pattern.compile("\\A(?:.*\\R)??(?:[ \\t\\f]*#|.*-\\*-).*?coding[:=][ \\t]*" + NAME));
    }

    private Declaration() {}

    /** Nothing if it names none, or Unicode or ASCII, or one in which the declaration itself could not be read. */
    static Optional<Encoding> in(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, REACH), ISO_8859_1).toLowerCase(Locale.ROOT);
        if (!start.contains("coding") && !start.contains("charset")) {
            return Optional.empty();
        }
        for (Pattern form : Forms.ALL) {
            Matcher found = form.matcher(start.replaceAll("(?s)<!--(?!\\s*-\\*-).*?-->", "<!>"));
            if (found.find()) {
                return named(found.group(1)).filter(Declaration::isLegacy);
            }
        }
        return Optional.empty();
    }

    /** Emacs adds the line ends to a name, and writes {@code latin-1} where Java has {@code latin1}. */
    private static Optional<Encoding> named(String written) {
        String name = written.replaceFirst("-(unix|dos|mac)$", "").replaceFirst("^(?:iso-)?latin[-_](\\d)", "latin$1");
        return Encoding.named(name).or(() -> Encoding.named(name.replace('_', '-')));
    }

    private static boolean isLegacy(Encoding encoding) {
        String ascii = "<?xml coding=";
        return !encoding.isUtf8()
                && !encoding.name().equals("US-ASCII")
                && encoding.charset().canEncode()
                && Arrays.equals(ascii.getBytes(encoding.charset()), ascii.getBytes(ISO_8859_1));
    }

    /**
     * The declared encoding as files that name it are really written, unless too much of the evidence is no text in it.
     * A few faults are allowed, since the evidence is excerpts that may start within a character.
     */
    static Optional<Encoding> borneOut(Encoding declared, byte[] evidence) {
        boolean hasControls = false;
        for (byte b : evidence) {
            hasControls |= b < (byte) 0xA0;
        }
        Encoding meant = declared.charset().equals(ISO_8859_1) && hasControls
                ? Encoding.named("windows-1252").orElseThrow()
                : declared.wider().orElse(declared);
        String text = new String(evidence, meant.charset());
        long foreign = text.chars().filter(c -> c >= 0x80).count();
        long invalid = text.chars().filter(c -> c == '\uFFFD').count();
        return 4 * invalid <= foreign ? Optional.of(meant) : Optional.empty();
    }
}
