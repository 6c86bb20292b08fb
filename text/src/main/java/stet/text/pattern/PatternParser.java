package stet.text.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stet.text.message.Messages;

/** Parses Perl-style regular expressions. docs/search.md lists the syntax. */
final class PatternParser {
    private static final int DEEPEST = 100;
    private static final int MOST_REPEATS = 100_000;
    private static final PatternNode NOTHING = new PatternNode.Sequence(List.of());

    private final PatternReader in;
    private final CharacterSyntax characters;
    private final List<PatternNode> groups = new ArrayList<>();
    private final Map<String, Integer> names = new HashMap<>();

    /** The result of a first reading, which lets a reference come before its group. */
    private final @Nullable Pattern edits;

    /** The letters of the options that are on. */
    private String options;

    private int depth;
    private int looks;
    private boolean refers;

    private PatternParser(String source, boolean ignoreCase, @Nullable Pattern edits) {
        this.in = new PatternReader(source);
        this.characters = new CharacterSyntax(in);
        this.options = ignoreCase ? "im" : "m";
        this.edits = edits;
    }

    static Pattern parse(String source, boolean ignoreCase) {
        PatternParser first = new PatternParser(source, ignoreCase, null);
        Pattern edits = first.pattern();
        return first.refers ? new PatternParser(source, ignoreCase, edits).pattern() : edits;
    }

    private Pattern pattern() {
        PatternNode root = choice();
        if (in.accept(")")) {
            throw in.error("unopened-group");
        }
        return new Pattern(root, groups, names);
    }

    private boolean option(char letter) {
        return options.indexOf(letter) >= 0;
    }

    private PatternNode choice() {
        List<PatternNode> alternatives = new ArrayList<>();
        do {
            alternatives.add(sequence());
        } while (in.accept("|"));
        return alternatives.size() == 1 ? alternatives.get(0) : new PatternNode.Choice(alternatives);
    }

    private PatternNode sequence() {
        List<PatternNode> terms = new ArrayList<>();
        for (skipComments(); !in.atEnd() && !in.sees("|") && !in.sees(")"); skipComments()) {
            if (in.accept("\\Q")) {
                while (!in.atEnd() && !in.accept("\\E")) {
                    terms.add(literal(in.next()));
                }
                if (!terms.isEmpty()) {
                    terms.add(repeated(terms.remove(terms.size() - 1)));
                }
                continue;
            }
            PatternNode atom = atom();
            boolean afterCr = !terms.isEmpty() && namesCr(terms.get(terms.size() - 1));
            terms.add(repeated(afterCr ? withExactLf(atom) : atom));
        }
        return new PatternNode.Sequence(terms);
    }

    /** Whether a term is {@code \r}, repeated or looked behind at. */
    private static boolean namesCr(PatternNode term) {
        boolean wraps = term instanceof PatternNode.Repeat
                || term instanceof PatternNode.Sequence
                || (term instanceof PatternNode.Look look && look.behind());
        return wraps
                ? term.children().size() == 1 && namesCr(term.children().get(0))
                : term instanceof PatternNode.Char c && c.codes()[0] == '\r';
    }

    /** Next to {@code \r}, as in {@code \r?\n} or {@code \r(?!\n)}, the {@code \n} is plainly meant as the byte LF. */
    private static PatternNode withExactLf(PatternNode term) {
        if (term instanceof PatternNode.Look look && !look.behind()) {
            return new PatternNode.Look(false, look.negated(), withExactLf(look.term()));
        } else if (term instanceof PatternNode.Sequence sequence
                && sequence.terms().size() == 1) {
            return withExactLf(sequence.terms().get(0));
        }
        return term instanceof PatternNode.LineBreak ? Pattern.character('\n', false) : term;
    }

    private void skipComments() {
        while (true) {
            if (in.accept("(?#")) {
                in.until(")");
            } else if (option('x') && in.accept("#")) {
                while (!in.atEnd() && !in.sees("\n")) {
                    in.next();
                }
            } else if (option('x') && Character.isWhitespace(in.peek())) {
                in.next();
            } else {
                return;
            }
        }
    }

    private PatternNode literal(int code) {
        return code == '\n' ? new PatternNode.LineBreak() : Pattern.character(code, option('i'));
    }

    private PatternNode atom() {
        int code = in.next();
        return switch (code) {
            case '.' -> new PatternNode.CharClass(option('s') ? Engine.ANY : Engine.ANY_IN_LINE);
            case '^' -> option('m') ? PatternNode.Anchor.LINE_START : PatternNode.Anchor.TEXT_START;
            case '$' -> option('m') ? PatternNode.Anchor.LINE_END : lastLineEnd();
            case '[' -> characters.bracketed(option('i'));
            case '(' -> group();
            case '\\' -> escape(in.next());
            case '*', '+', '?' -> throw in.error("nothing-to-repeat", (char) code);
            default -> literal(code);
        };
    }

    static PatternNode lastLineEnd() {
        PatternNode optional = new PatternNode.Repeat(new PatternNode.LineBreak(), 0, 1, false);
        return new PatternNode.Look(
                false, false, new PatternNode.Sequence(List.of(optional, PatternNode.Anchor.TEXT_END)));
    }

    private PatternNode repeated(PatternNode term) {
        skipComments();
        int start = in.position();
        long min = in.sees("+") ? 1 : 0;
        long max = in.sees("?") ? 1 : PatternNode.UNBOUNDED;
        if (in.accept("{")) {
            min = in.number(10, 12);
            max = in.accept(",") ? in.number(10, 12) : min;
            if ((min < 0 && max < 0) || !in.accept("}")) {
                in.moveTo(start);
                return term;
            }
            if (Math.max(min, max) > MOST_REPEATS || (max >= 0 && max < min)) {
                throw in.error("bad-count", Messages.number(MOST_REPEATS));
            }
        } else if (!in.accept("*") && !in.accept("+") && !in.accept("?")) {
            return term;
        }
        boolean lazy = in.accept("?");
        PatternNode repeat =
                new PatternNode.Repeat(term, (int) Math.max(0, min), (int) max, lazy != option('U') && !in.sees("+"));
        if (takesNothing(term) && max != 0) {
            // Repeating it adds nothing, and Joni fails on some such loops.
            repeat = min > 0 ? term : new PatternNode.Choice(lazy ? List.of(NOTHING, term) : List.of(term, NOTHING));
        }
        return !lazy && in.accept("+") ? new PatternNode.Atomic(repeat) : repeat;
    }

    private static boolean takesNothing(PatternNode term) {
        if (term instanceof PatternNode.Anchor || term instanceof PatternNode.Look) {
            return true;
        }
        return (term instanceof PatternNode.Sequence || !term.children().isEmpty())
                && term.children().stream().allMatch(PatternParser::takesNothing);
    }

    private PatternNode escape(int letter) {
        String named = characters.namedClass(letter);
        if (named != null) {
            return new PatternNode.CharClass(named);
        }
        return switch (letter) {
            case 'n', 'R' -> new PatternNode.LineBreak();
            case 'N' -> new PatternNode.CharClass(Engine.ANY_IN_LINE);
            case 'X' -> new PatternNode.Grapheme();
            case 'A' -> PatternNode.Anchor.TEXT_START;
            case 'z' -> PatternNode.Anchor.TEXT_END;
            case 'Z' -> lastLineEnd();
            case 'b' -> PatternNode.Anchor.WORD_EDGE;
            case 'B' -> PatternNode.Anchor.NOT_WORD_EDGE;
            case 'E' -> NOTHING;
            case 'K' -> {
                if (looks > 0) {
                    throw in.error("keep-in-look");
                }
                yield PatternNode.Anchor.KEEP;
            }
            case 'k' -> backreference(enclosed());
            case 'g' -> {
                if (in.accept("<")) {
                    yield new PatternNode.Call(groupNumber(in.until(">"), 0));
                }
                yield backreference(in.sees("{") ? enclosed() : (in.accept("-") ? "-" : "") + in.number(10, 3));
            }
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
                in.moveTo(in.position() - 1);

                String number = Long.toString(in.number(10, 3));
                // No pattern has a hundred groups to refer back to, so three such digits are a character's code.
                yield number.matches("[1-3][0-7][0-7]")
                        ? Pattern.character(Integer.parseInt(number, 8), option('i'))
                        : backreference(number);
            }
            default -> Pattern.character(characters.escaped(letter), option('i'));
        };
    }

    private String enclosed() {
        int opener = in.next();
        return in.until(opener == '<' ? ">" : opener == '{' ? "}" : "'");
    }

    private PatternNode backreference(String reference) {
        return new PatternNode.Backreference(groupNumber(reference, 1), option('i'));
    }

    private int groupNumber(String reference, int lowest) {
        refers = true;
        if (edits == null) {
            return 1;
        }
        int number = edits.names().getOrDefault(reference, -1);
        if (reference.matches("-?\\d{1,5}")) {
            number = Integer.parseInt(reference) + (reference.startsWith("-") ? groups.size() + 1 : 0);
        }
        if (number < lowest || number > edits.groups().size()) {
            throw in.error("no-group", reference);
        }
        return number;
    }

    private PatternNode group() {
        if (!in.accept("?")) {
            return capture();
        } else if (in.accept(">")) {
            return new PatternNode.Atomic(body(options));
        } else if (in.sees("=") || in.sees("!") || in.sees("<=") || in.sees("<!")) {
            return look(in.accept("<"), in.next() == '!');
        } else if (in.accept("P=")) {
            return backreference(in.until(")"));
        } else if (in.accept("R)")) {
            return new PatternNode.Call(0);
        } else if (in.accept("&") || in.accept("P>") || Character.isDigit(in.peek())) {
            return new PatternNode.Call(groupNumber(in.until(")"), 0));
        } else if (in.accept("P") || in.sees("<") || in.sees("'")) {
            String name = enclosed();
            if (!name.matches("[\\p{L}_][\\p{L}\\d_]*") || names.put(name, groups.size() + 1) != null) {
                throw in.error("bad-name", name);
            }
            return capture();
        } else if (in.accept("(")) {
            return conditional(groupNumber(in.until(")").replaceAll("[<>']", ""), 1));
        }
        return withOptions();
    }

    private PatternNode capture() {
        groups.add(NOTHING);
        int number = groups.size();
        PatternNode body = body(options);
        groups.set(number - 1, body);
        return new PatternNode.Capture(number, body);
    }

    private PatternNode look(boolean behind, boolean negated) {
        looks++;
        PatternNode body = body(options);
        looks--;
        return new PatternNode.Look(behind, negated, body);
    }

    private PatternNode conditional(int number) {
        PatternNode body = body(options);
        if (!(body instanceof PatternNode.Choice choice)) {
            return new PatternNode.Conditional(number, body, NOTHING);
        }
        if (choice.options().size() > 2) {
            throw in.error("bad-condition");
        }
        return new PatternNode.Conditional(
                number, choice.options().get(0), choice.options().get(1));
    }

    private PatternNode withOptions() {
        String changed = options;
        boolean on = true;
        while (!in.accept(":")) {
            int letter = in.next();
            if (letter == ')') {
                options = changed;
                return NOTHING;
            } else if (letter == '-') {
                on = false;
            } else if ("imsxU".indexOf(letter) >= 0) {
                changed = on ? changed + (char) letter : changed.replace(Character.toString(letter), "");
            } else {
                throw in.error("unknown-group", Character.toString(letter));
            }
        }
        return body(changed);
    }

    /** The inside of a group, and its closing parenthesis. */
    private PatternNode body(String inner) {
        if (++depth > DEEPEST) {
            throw in.error("too-deep", DEEPEST);
        }
        int start = in.position();
        String outer = options;
        options = inner;
        PatternNode body = choice();
        if (!in.accept(")")) {
            in.moveTo(start);
            throw in.error("unclosed-group");
        }
        options = outer;
        depth--;
        return body;
    }
}
