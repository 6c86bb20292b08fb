package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stet.macro.play.MacroEditBuffer;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.Progress;

/** Turns MicroEMACS's patterns and replacements into Stet's, and remembers the last match. */
public final class Patterns {
    private record Found(Search search, Text text, Range range) {}

    private final Emacs emacs;
    private @Nullable Search compiled;
    private @Nullable Found found;

    Patterns(Emacs emacs) {
        this.emacs = emacs;
    }

    /** Compiles a pattern under the buffer's modes, or as plain text if {@code literal}. */
    public Search search(String pattern, boolean literal) {
        if (pattern.isEmpty()) {
            throw MESSAGES.failure("emacs.no-pattern");
        }
        boolean magic = !literal && Mode.MAGIC.isOn(emacs);
        Query query = new Query(magic ? translated(pattern) : pattern, magic, !Mode.EXACT.isOn(emacs), false);
        if (compiled == null || !compiled.query().equals(query)) {
            compiled = Search.of(query);
        }
        return compiled;
    }

    private static String quoted(int code) {
        return code == '\n'
                ? "\\n"
                : code < 0x80 && !Character.isLetterOrDigit(code)
                        ? "\\x{" + Integer.toHexString(code) + "}"
                        : Character.toString(code);
    }

    private String translated(String pattern) {
        int[] codes = pattern.codePoints().toArray();
        StringBuilder out = new StringBuilder();
        boolean repeatable = false;
        int at = 0;
        while (at < codes.length) {
            int code = codes[at++];
            boolean repeats = repeatable && (code == '*' || (!emacs.isPk() && (code == '+' || code == '?')));
            repeatable = !repeats;
            if (repeats || code == '.') {
                out.appendCodePoint(code);
            } else if ((code == '^' && at == 1) || (code == '$' && at == codes.length)) {
                out.appendCodePoint(code);
                repeatable = false;
            } else if (code == '[') {
                at = set(codes, at, out);
            } else if (code == '\\' && at < codes.length) {
                int next = codes[at++];
                repeatable = emacs.isPk() || (next != '(' && next != ')');
                out.append(repeatable ? quoted(next) : Character.toString(next));
            } else {
                out.append(quoted(code));
            }
        }
        return out.toString();
    }

    /** Returns the index past the set's closing bracket. No set matches a line end. */
    private static int set(int[] codes, int start, StringBuilder out) {
        boolean negated = start < codes.length && codes[start] == '^';
        int first = start + (negated ? 1 : 0);
        out.append(negated ? "[^\\r\\n" : "[");
        int at = first;
        while (at < codes.length && codes[at] != ']') {
            int code = codes[at++];
            boolean range = code == '-' && at - 1 > first && at < codes.length && codes[at] != ']';
            out.append(range ? "-" : quoted(code == '\\' && at < codes.length ? codes[at++] : code));
        }
        if (at == codes.length) {
            throw MESSAGES.failure("boxer.unclosed", "[");
        }
        out.append(']');
        return at + 1;
    }

    /** A replacement as Stet's replace-all takes it. */
    public String replacement(Search search, String with) {
        if (!search.query().regex()) {
            return with;
        }
        return Pattern.compile("(?s)\\\\([1-9])|\\\\?(.)")
                .matcher(with)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) != null
                                ? "${" + part.group(1) + "}"
                                : part.group().equals("&")
                                        ? "${0}"
                                        : part.group(2).replace("\\", "\\\\").replace("$", "\\$")));
    }

    /** Finds the nearest match from an offset, and remembers it as the last match. */
    public Optional<Range> find(Search search, long from, boolean forward) {
        Text text = emacs.edits.text();
        Progress progress = emacs.session.dialogue().progress();
        Optional<Range> match =
                forward ? search.next(text, from, true, progress) : before(search, text, from, progress);
        match.ifPresent(range -> found = new Found(search, text, range));
        return match;
    }

    /** A match that ends no later than a place. */
    private static Optional<Range> before(Search search, Text text, long place, Progress progress) {
        Optional<Range> match = search.previous(text, place, progress);
        while (match.isPresent() && match.get().to() > place) {
            match = search.previous(text, match.get().from(), progress);
        }
        return match;
    }

    String group(long number) {
        Found last = found;
        if (last == null
                || number < 0
                || number > 9
                || (number > 0 && !last.search().query().regex())) {
            return "";
        }
        Text group = number == 0
                ? last.text().slice(last.range().from(), last.range().to())
                : last.search()
                        .replacementFor(
                                last.text(),
                                last.range(),
                                last.search().template("${" + number + "}", LineEnd.LF),
                                new Progress())
                        .orElse(Text.EMPTY);
        return group.string(0, Math.min(group.length(), MacroEditBuffer.LONGEST_STRING));
    }
}
