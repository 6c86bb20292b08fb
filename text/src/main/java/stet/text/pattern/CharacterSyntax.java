package stet.text.pattern;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the parts of a pattern that stand for one character: escapes and bracketed classes. */
final class CharacterSyntax {
    private static final String HORIZONTAL = "\\t\\p{Zs}";
    private static final String VERTICAL = "\\x{A}-\\x{D}\\x{85}\\x{2028}\\x{2029}";
    private static final Set<String> POSIX = Set.of(
            "alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space", "upper",
            "word", "xdigit");

    private final PatternReader in;

    CharacterSyntax(PatternReader in) {
        this.in = in;
    }

    /** The class that the escape {@code \letter} names, in a form that may stand inside brackets, or null. */
    @Nullable
    String namedClass(int letter) {
        return switch (letter) {
            case 'd', 'D', 'w', 'W', 's', 'S' -> "\\" + (char) letter;
            case 'h' -> "[" + HORIZONTAL + "]";
            case 'H' -> "[^" + HORIZONTAL + "]";
            case 'v' -> "[" + VERTICAL + "]";
            case 'V' -> "[^" + VERTICAL + "]";
            case 'p', 'P' -> property(letter);
            default -> null;
        };
    }

    private String property(int letter) {
        String name = in.accept("{") ? in.until("}") : Character.toString(in.next());
        String source = "\\" + (char) letter + "{" + name.replaceFirst("^(\\^?)(Is|sc=|Script=|gc=)", "$1") + "}";
        if (!name.matches("\\^?[\\w =.-]+") || !Engine.accepts(source)) {
            throw in.error("unknown-property", name);
        }
        return source;
    }

    /** The character that the escape {@code \letter} stands for. */
    int escaped(int letter) {
        return switch (letter) {
            case 't' -> '\t';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 'f' -> '\f';
            case 'e' -> 0x1B;
            case 'a' -> 0x07;
            case 'c' -> Character.toUpperCase(in.next()) ^ 0x40;
            case '0' -> (int) Math.max(0, in.number(8, 2));
            case 'x' -> hex(2);
            case 'u' -> hex(4);
            default -> {
                if (letter < 0x80 && Character.isLetterOrDigit(letter)) {
                    throw in.error("unknown-escape", (char) letter);
                }
                yield letter;
            }
        };
    }

    private int hex(int digits) {
        boolean braces = in.accept("{");
        long code = in.number(16, braces ? 8 : digits);
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        if (code < 0 || code > Character.MAX_CODE_POINT || surrogate || (braces && !in.accept("}"))) {
            throw in.error("bad-code");
        }
        return (int) code;
    }

    /** A class whose opening bracket has been read. */
    PatternNode bracketed(boolean ignoreCase) {
        int start = in.position();
        boolean negated = in.accept("^");
        StringBuilder items = new StringBuilder();
        boolean lineBreak = false;
        boolean cr = false;
        while (items.length() == 0 || !in.accept("]")) {
            if (in.atEnd()) {
                in.moveTo(start);
                throw in.error("unclosed-class");
            }
            lineBreak |= in.sees("\\n") || in.sees("\n");
            cr |= in.sees("\\r") || in.sees("\r");
            item(items);
        }
        boolean anyLineEnd = lineBreak && !cr;
        String source = (negated ? "[^" : "[") + items + (anyLineEnd ? "\\r]" : "]");
        PatternNode members = new PatternNode.CharClass(ignoreCase ? "(?i:" + source + ")" : source);
        if (!anyLineEnd || negated) {
            return members;
        }
        PatternNode notCut = new PatternNode.Look(false, true, new PatternNode.CharClass("[\\r\\n]"));
        return new PatternNode.Choice(
                List.of(new PatternNode.LineBreak(), new PatternNode.Sequence(List.of(notCut, members))));
    }

    private void item(StringBuilder items) {
        if (in.accept("[:")) {
            String name = in.until(":]");
            if (!POSIX.contains(name.startsWith("^") ? name.substring(1) : name)) {
                throw in.error("unknown-property", name);
            }
            items.append("[:").append(name).append(":]");
            return;
        }
        int low = member(items);
        if (low < 0) {
            return;
        }
        items.append(Engine.quote(low));
        if (!in.sees("-]") && in.accept("-") && !in.atEnd()) {
            StringBuilder named = new StringBuilder();
            int high = member(named);
            if (high >= 0 && high < low) {
                throw in.error("backward-range");
            }
            items.append(high < 0 ? Engine.quote('-') + named : "-" + Engine.quote(high));
        }
    }

    /** Reads one character and returns it, or adds a named class to {@code items} and returns -1. */
    private int member(StringBuilder items) {
        int code = in.next();
        if (code != '\\') {
            return code;
        }
        int letter = in.next();
        String named = namedClass(letter);
        if (named != null) {
            items.append(named);
            return -1;
        }
        if (letter >= '1' && letter <= '7') {
            in.moveTo(in.position() - 1);
            return (int) in.number(8, 3);
        }
        return letter == 'b' ? '\b' : escaped(letter);
    }
}
