package stet.language.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import stet.core.command.LanguageSupport;
import stet.core.settings.ColorRole;
import stet.core.settings.Settings;
import stet.language.definition.Language;
import stet.language.highlight.Highlights;
import stet.language.lexer.DecodedRange;
import stet.language.lexer.TokenLine;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Finds the words of a line that may be wrong. For one thread. */
public final class WordScanner {
    /** {@code doubled} is whether it only repeats the word before. */
    public record Suspect(Range range, String word, boolean doubled) {}

    private static final int MARGIN = 200;

    private final Predicate<String> known;
    private final Set<String> skips;
    private final boolean doubles;
    private final SpellingSetting.Checked where;
    private final Matcher word = java.util.regex.Pattern.compile("[\\p{L}\\p{M}\\p{N}_]++(?:['’][\\p{L}\\p{M}]++)*+")
            .matcher("");

    WordScanner(Predicate<String> known, Settings settings, Language language) {
        this.known = known;
        this.skips =
                Set.copyOf(List.of(settings.get(SpellingSetting.SPELL_SKIPS).split(" ", -1)));
        this.doubles = settings.get(SpellingSetting.SPELL_DOUBLES);
        SpellingSetting.Checked chosen = settings.get(SpellingSetting.SPELL_IN);
        this.where = chosen != SpellingSetting.Checked.AUTO
                ? chosen
                : language.kind() == Language.Kind.CODE
                        ? SpellingSetting.Checked.COMMENTS_AND_STRINGS
                        : SpellingSetting.Checked.TEXT;
    }

    /** Those that touch a stretch of the line. */
    public List<Suspect> suspects(Text text, TokenLine line, Range within) {
        List<Suspect> found = new ArrayList<>();
        long done = line.start();
        for (TokenLine.Token token : line.tokens()) {
            if (wantsText()) {
                check(text, done, token.from(), within, found);
            }
            if (wants(token)) {
                check(text, token.from(), token.to(), within, found);
            }
            done = Math.max(done, token.to());
        }
        if (wantsText()) {
            check(
                    text,
                    line.tokens().isEmpty()
                            ? new TextCursor(text).pastLastLineEnd(Math.max(0, within.from() - MARGIN), within.from())
                            : done,
                    Long.MAX_VALUE,
                    within,
                    found);
        }
        return found;
    }

    private boolean wantsText() {
        return where == SpellingSetting.Checked.TEXT || where == SpellingSetting.Checked.ALL;
    }

    private boolean wants(TokenLine.Token token) {
        boolean both = where == SpellingSetting.Checked.COMMENTS_AND_STRINGS || where == SpellingSetting.Checked.ALL;
        return token.ink() == ColorRole.COMMENT
                ? both || where == SpellingSetting.Checked.COMMENTS
                : token.context() == LanguageSupport.Context.STRINGS
                        && (both || where == SpellingSetting.Checked.STRINGS);
    }

    private void check(Text text, long from, long to, Range within, List<Suspect> found) {
        if (to <= within.from() || from > within.to() || from >= to) {
            return;
        }
        TextCursor cursor = new TextCursor(text);
        long start = Math.max(from, cursor.boundary(Math.max(0, within.from() - MARGIN)));
        DecodedRange passage = new DecodedRange(
                text,
                start,
                Math.max(
                        start,
                        cursor.boundary(cursor.nextLineEnd(
                                start, Math.min(Math.min(to, text.length()), within.to() + MARGIN)))));
        String string = passage.string();
        List<MatchResult> links = skips.contains("links") ? Highlights.linksIn(string) : List.of();
        String last = "";
        int lastEnd = 0;
        for (word.reset(string); word.find(); last = word.group(), lastEnd = word.end()) {
            String one = word.group();
            boolean doubled = doubles
                    && one.equalsIgnoreCase(last)
                    && Character.isLetter(one.charAt(0))
                    && string.substring(lastEnd, word.start()).isBlank();
            if ((doubled || (!isSkipped(one) && !isPartOfName(string) && !known.test(one)))
                    && links.stream().noneMatch(link -> link.start() <= word.start() && word.start() < link.end())) {
                Range range = new Range(passage.offset(doubled ? lastEnd : word.start()), passage.offset(word.end()));
                if (range.to() >= within.from() && range.from() <= within.to()) {
                    found.add(new Suspect(range, one, doubled));
                }
            }
        }
    }

    /** Whether the word that was found belongs to an escape, a variable, a path or a dotted name. */
    private boolean isPartOfName(String string) {
        boolean dotted = (word.start() > 1
                        && string.charAt(word.start() - 1) == '.'
                        && Character.isLetterOrDigit(string.charAt(word.start() - 2)))
                || (word.end() + 1 < string.length()
                        && string.charAt(word.end()) == '.'
                        && Character.isLetterOrDigit(string.charAt(word.end() + 1)));
        return (word.start() > 0 && "\\%$@&/".indexOf(string.charAt(word.start() - 1)) >= 0)
                || (dotted && skips.contains("links"));
    }

    private boolean isSkipped(String one) {
        int capitals = 0;
        for (int i = 0; i < one.length(); i++) {
            char c = one.charAt(i);
            // Scripts that are written with no spaces have no words to look up.
            if (c == '_' || Character.isDigit(c) || c >= 0x2E80) {
                return true;
            }
            capitals += Character.isUpperCase(c) ? 1 : 0;
        }
        boolean initial = Character.isUpperCase(one.charAt(0));
        return one.length() < 2
                || one.length() > 60
                || (capitals > 0
                        && skips.contains(
                                capitals == one.length()
                                        ? "capitals"
                                        : capitals == 1 && initial ? "capitalized" : "mixed-case"));
    }
}
