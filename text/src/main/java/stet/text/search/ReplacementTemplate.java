package stet.text.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.message.Messages;
import stet.text.pattern.Pattern;
import stet.text.rope.LineEnd;

/** What takes the place of a match: fixed bytes, with the match's groups between them. */
public final class ReplacementTemplate {
    /** One more than there are groups. */
    private final byte[][] fixed;

    /** Below zero, a change of case, as the negated code of its letter. */
    private final int[] groups;

    private final boolean changesCase;

    private ReplacementTemplate(List<String> fixed, List<Integer> groups) {
        this.fixed = new byte[fixed.size()][];
        this.groups = new int[groups.size()];
        Arrays.setAll(this.fixed, i -> Utf8.encode(fixed.get(i)));
        Arrays.setAll(this.groups, groups::get);
        this.changesCase = !groups.isEmpty() && Collections.min(groups) < 0;
    }

    public static ReplacementTemplate literal(String with, LineEnd lineEnd) {
        return new ReplacementTemplate(List.of(lineEnd.forBareLf(with)), List.of());
    }

    /** Reads {@code $1}, {@code \1}, {@code ${name}}, {@code $&}, {@code \n}, {@code \r}, {@code \t} and escapes. */
    static ReplacementTemplate parse(String with, Pattern pattern, LineEnd lineEnd) {
        List<String> fixed = new ArrayList<>();
        List<Integer> groups = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < with.length()) {
            char c = with.charAt(at++);
            char next = at < with.length() ? with.charAt(at) : ' ';
            int end = c == '$' || (c == '\\' && isDigit(next)) ? referenceEnd(with, at, pattern) : at;
            int escape = c == '\\' ? "nrt\\$".indexOf(next) : -1;
            int named = with.startsWith("(?P=", at - 1) ? with.indexOf(')', at) : -1;
            if (named >= 0 || (c == '\\' && "ULEul".indexOf(next) >= 0)) {
                fixed.add(text.toString());
                text.setLength(0);
                groups.add(named >= 0 ? groupNumber(with.substring(at + 3, named), pattern) : -next);
                at = Math.max(at, named) + 1;
            } else if (end > at) {
                fixed.add(text.toString());
                text.setLength(0);
                groups.add(groupNumber(with.substring(at, end), pattern));
                at = end;
            } else if (c == '\n' || escape == 0) {
                boolean afterCr = text.length() > 0 && text.charAt(text.length() - 1) == '\r' && lineEnd != LineEnd.CR;
                text.append(afterCr ? "\n" : lineEnd.string());
                at += escape == 0 ? 1 : 0;
            } else if (c == '\\' && next == 'x') {
                at = appendCode(with, at + 1, text);
            } else if (escape >= 0 || (c == '$' && next == '$')) {
                text.append(escape >= 0 ? "\n\r\t\\$".charAt(escape) : '$');
                at++;
            } else if (c == '\\' && Character.isLetter(next)) {
                throw Messages.TEXT.failure("template.unknown-escape", next);
            } else {
                text.append(c);
            }
        }
        fixed.add(text.toString());
        return new ReplacementTemplate(fixed, groups);
    }

    /** Appends the character that {@code \xHH} or {@code \x{H…}} names, and returns where its digits end. */
    private static int appendCode(String with, int at, StringBuilder text) {
        Matcher code = java.util.regex.Pattern.compile("(\\p{XDigit}{2})|\\{(\\p{XDigit}{1,6})}")
                .matcher(with)
                .region(at, with.length());
        int value = code.lookingAt() ? Integer.parseInt(code.group(code.group(1) != null ? 1 : 2), 16) : -1;
        if (!Character.isValidCodePoint(value) || Character.getType(value) == Character.SURROGATE) {
            throw Messages.TEXT.failure("template.bad-code");
        }
        text.appendCodePoint(value);
        return code.end();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The end of the reference at {@code at}, or {@code at} if there is none. Takes a second digit if it can. */
    private static int referenceEnd(String with, int at, Pattern pattern) {
        if (with.startsWith("{", at)) {
            return Math.max(at, with.indexOf('}', at) + 1);
        }
        if (at == with.length() || !isDigit(with.charAt(at))) {
            return with.startsWith("&", at) ? at + 1 : at;
        }
        boolean two = at + 1 < with.length()
                && with.charAt(at) != '0'
                && isDigit(with.charAt(at + 1))
                && Integer.parseInt(with.substring(at, at + 2))
                        <= pattern.groups().size();
        return at + (two ? 2 : 1);
    }

    private static int groupNumber(String reference, Pattern pattern) {
        String name = reference.startsWith("{") ? reference.substring(1, reference.length() - 1) : reference;
        int number = reference.equals("&") ? 0 : pattern.names().getOrDefault(name, -1);
        if (!name.isEmpty() && name.length() < 6 && name.chars().allMatch(c -> isDigit((char) c))) {
            number = Integer.parseInt(name);
        }
        if (number < 0 || number > pattern.groups().size()) {
            throw Messages.TEXT.failure("template.no-group", name);
        }
        return number;
    }

    /** {@code \U} and {@code \L} last until {@code \E}. Their small letters are for one character. */
    private void expandChangingCase(WindowMatcher match, ByteSink out) {
        int lasting = 'E';
        int once = 'E';
        for (int i = 0; i < 2 * fixed.length - 1; i++) {
            int group = i % 2 == 0 ? 0 : groups[i / 2];
            once = group == -'u' || group == -'l' ? -group : once;
            lasting = group == -'U' || group == -'L' || group == -'E' ? -group : lasting;
            String piece = i % 2 == 0
                    ? Utf8.decode(fixed[i / 2])
                    : group < 0 || match.groupStart(group) < 0
                            ? ""
                            : Utf8.decode(match.bytes, match.groupStart(group), match.groupEnd(group));
            int first = once == 'E' || piece.isEmpty() ? 0 : piece.offsetByCodePoints(0, 1);
            out.write(cased(piece.substring(0, first), once) + cased(piece.substring(first), lasting));
            once = piece.isEmpty() ? once : 'E';
        }
    }

    private static String cased(String text, int letter) {
        return letter == 'E'
                ? text
                : letter == 'U' || letter == 'u' ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }

    void expand(WindowMatcher match, ByteSink out) {
        if (changesCase) {
            expandChangingCase(match, out);
            return;
        }
        out.write(fixed[0], 0, fixed[0].length);
        for (int i = 0; i < groups.length; i++) {
            int start = match.groupStart(groups[i]);
            if (start >= 0) {
                out.write(match.bytes, start, match.groupEnd(groups[i]) - start);
            }
            out.write(fixed[i + 1], 0, fixed[i + 1].length);
        }
    }
}
