package stet.text.pattern;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.text.message.Messages;

/**
 * Writes a pattern in Joni's syntax, in a plain form or a partial one.
 *
 * <p>Joni sees a window of the text and cannot say whether it ran into the window's end. In the partial form every term
 * also succeeds there, so an attempt that reaches the end becomes a match that ends there, which means "undecided, show
 * me more". Any other result is what the plain form would give on the whole text.
 */
final class EngineSource {
    private static final String NOT_INSIDE_CRLF = "(?!(?<=\\r)\\n)";
    private static final String TO_END = Engine.ANY + "*+\\z";

    /** Guards against the doubling that nested look-aheads cause. */
    private static final int LONGEST = 4 << 20;

    /**
     * @param copy the term is written a second time, so its groups must not be numbered again
     * @param loose conditions are left out, since the term only says what a group's capture could look like
     * @param lineBreakBehind inside a look-behind, which needs fixed lengths, the one form that a line end takes
     */
    private record Style(
            boolean partial,
            boolean copy,
            boolean loose,
            @Nullable String lineBreakBehind) {}

    private final Pattern pattern;
    private final StringBuilder out = new StringBuilder();

    private EngineSource(Pattern pattern) {
        this.pattern = pattern;
    }

    static String of(Pattern pattern, PatternNode root, boolean partial) {
        EngineSource source = new EngineSource(pattern);
        source.write(root, new Style(partial, false, false, null));
        return source.out.toString();
    }

    private void write(PatternNode term, Style style) {
        if (out.length() > LONGEST) {
            throw Messages.TEXT.failure("pattern.bad", Messages.TEXT.get("pattern.too-complex"));
        }
        if (term instanceof PatternNode.Sequence sequence) {
            for (PatternNode part : sequence.terms()) {
                write(part, style);
            }
        } else if (term instanceof PatternNode.Choice choice) {
            out.append("(?:");
            writeOptions(choice, style);
            out.append(')');
        } else if (term instanceof PatternNode.Repeat repeat) {
            writeRepeat(repeat, style, false);
        } else if (term instanceof PatternNode.Capture capture) {
            enclose(style.copy() ? "(?:" : "(", capture.term(), style, ")");
        } else if (term instanceof PatternNode.Atomic atomic
                && atomic.term() instanceof PatternNode.Repeat repeat
                && !style.loose()) {
            out.append("(?>");
            writeRepeat(repeat, style, true);
            out.append(')');
        } else if (term instanceof PatternNode.Atomic atomic) {
            enclose(style.loose() ? "(?:" : "(?>", atomic.term(), style, ")");
        } else if (term instanceof PatternNode.Look look) {
            writeLook(look, style);
        } else if (term instanceof PatternNode.Backreference reference) {
            writeBackreference(reference, style);
        } else if (style.loose() && (term instanceof PatternNode.Call || term instanceof PatternNode.Conditional)) {
            out.append(TO_END);
        } else if (term instanceof PatternNode.Call call) {
            out.append("\\g<").append(call.number()).append('>');
        } else if (term instanceof PatternNode.Conditional conditional) {
            enclose("(?(" + conditional.number() + ")(?:", conditional.yes(), style, ")");
            enclose("|(?:", conditional.no(), style, "))");
        } else if (term instanceof PatternNode.Anchor anchor) {
            if (!style.loose() && !(style.copy() && anchor == PatternNode.Anchor.KEEP)) {
                writeOrEnd(anchor(anchor, style.lineBreakBehind() != null), style);
            }
        } else if (term instanceof PatternNode.LineBreak) {
            String whole = style.loose() ? "(?:\\r\\n?|\\n)" : "(?>\\r\\n?|(?<!\\r)\\n)";
            writeOrEnd(style.lineBreakBehind() != null ? style.lineBreakBehind() : whole, style);
        } else {
            writeOrEnd(term instanceof PatternNode.Grapheme ? "\\X" : requireNonNull(oneCharacter(term)), style);
        }
    }

    private void enclose(String open, PatternNode term, Style style, String close) {
        out.append(open);
        write(term, style);
        out.append(close);
    }

    private void writeOptions(PatternNode term, Style style) {
        String separator = "";
        for (PatternNode option : term instanceof PatternNode.Choice choice ? choice.options() : List.of(term)) {
            enclose(separator, option, style, "");
            separator = "|";
        }
    }

    private void writeOrEnd(String source, Style style) {
        out.append(style.partial() ? "(?>" + source + "|\\z)" : source);
    }

    /** The source of a term that always takes exactly one character, else null. */
    static @Nullable String oneCharacter(PatternNode term) {
        if (term instanceof PatternNode.Char character) {
            StringBuilder codes = new StringBuilder();
            for (int code : character.codes()) {
                codes.append(Engine.quote(code));
            }
            return character.codes().length == 1 ? codes.toString() : "[" + codes + "]";
        }
        return term instanceof PatternNode.CharClass members ? members.source() : null;
    }

    private static String anchor(PatternNode.Anchor anchor, boolean behind) {
        // As in sed, there is no empty line after the last line end, nor in an empty text.
        return switch (anchor) {
            case LINE_START -> behind ? "^" : "^(?!\\z)" + NOT_INSIDE_CRLF;
            case LINE_END -> behind ? "$" : "$" + NOT_INSIDE_CRLF + "(?!(?<![^\\r\\n])\\z)";
            case TEXT_START -> "\\A";
            case TEXT_END -> "\\z";
            case WORD_EDGE -> "\\b";
            case NOT_WORD_EDGE -> "\\B";
            case KEEP -> "\\K";
        };
    }

    private void writeRepeat(PatternNode.Repeat repeat, Style style, boolean possessive) {
        String single = oneCharacter(repeat.term());
        if (single == null) {
            enclose("(?:(?:", repeat.term(), style, ")" + quantifier(repeat) + ")");
        } else if (style.partial() && repeat.min() > 0) {
            // Leaves the loop itself plain, which keeps it fast. Joni keeps no way back only if it is alone in its
            // group.
            String loop = single + quantifier(repeat);
            out.append("(?:").append(possessive ? "(?>" + loop + ")" : loop).append('|');
            out.append(repeat.min() > 1 ? single + "{0," + (repeat.min() - 1) + "}" : "");
            out.append("\\z)");
        } else {
            out.append(single).append(quantifier(repeat));
        }
    }

    private static String quantifier(PatternNode.Repeat repeat) {
        if (repeat.min() == repeat.max()) {
            return "{" + repeat.min() + "}";
        }
        String most = repeat.max() == PatternNode.UNBOUNDED ? "" : Integer.toString(repeat.max());
        return "{" + repeat.min() + "," + most + (repeat.lazy() ? "}?" : "}");
    }

    private void writeLook(PatternNode.Look look, Style style) {
        if (style.loose()) {
            return;
        }
        String sign = look.negated() ? "!" : "=";
        out.append(style.partial() ? "(?>" : "");
        if (!look.behind()) {
            if (style.partial()) {
                enclose("(?>", look.term(), new Style(true, true, false, null), ")\\z|");
            }
            enclose("(?" + sign, look.term(), style, ")");
        } else {
            out.append(style.partial() ? "\\z|(?<" : "(?<").append(sign);
            writeOptions(look.term(), new Style(false, style.copy(), false, "[\\r\\n]"));
            boolean lineBreak = look.contains(term -> term instanceof PatternNode.LineBreak);
            if (lineBreak) {
                out.append('|');
                writeOptions(look.term(), new Style(false, true, false, "\\r\\n"));
            }
            out.append(lineBreak && style.lineBreakBehind() == null ? ")" + NOT_INSIDE_CRLF : ")");
        }
        out.append(style.partial() ? ")" : "");
    }

    private void writeBackreference(PatternNode.Backreference reference, Style style) {
        PatternNode group = pattern.groups().get(reference.number() - 1);
        String plain = (reference.ignoreCase() ? "(?i:\\k<" : "(?:\\k<") + reference.number() + ">)";
        if (!style.partial()) {
            out.append(plain);
        } else if (style.loose()) {
            out.append(TO_END);
        } else {
            // The end may cut the repeated text short, and then what is left looks like the start of the group.
            out.append(style.copy() ? "(?:" : "(?:" + plain + "|");
            String open = reference.ignoreCase() ? "(?i:" : "(?:";
            enclose(open, group, new Style(true, true, true, null), style.copy() ? "))" : ")\\z)");
        }
    }
}
