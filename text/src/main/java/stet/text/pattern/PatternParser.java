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
    private static final Term NOTHING = new Term.Sequence(List.of());

    private final PatternReader in;
    private final CharacterSyntax characters;
    private final List<Term> groups = new ArrayList<>();
    private final Map<String, Integer> names = new HashMap<>();

    /** The result of a first reading, which lets a reference come before its group. */
    private final @Nullable Pattern draft;

    /** The letters of the options that are on. */
    private String options;

    private int depth;
    private int looks;
    private boolean refers;

    private PatternParser(String source, boolean ignoreCase, @Nullable Pattern draft) {
        this.in = new PatternReader(source);
        this.characters = new CharacterSyntax(in);
        this.options = ignoreCase ? "im" : "m";
        this.draft = draft;
    }

    static Pattern parse(String source, boolean ignoreCase) {
        PatternParser first = new PatternParser(source, ignoreCase, null);
        Pattern draft = first.pattern();
        return first.refers ? new PatternParser(source, ignoreCase, draft).pattern() : draft;
    }

    private Pattern pattern() {
        Term root = choice();
        if (in.accept(")")) {
            throw in.error("unopened-group");
        }
        return new Pattern(root, groups, names);
    }

    private boolean option(char letter) {
        return options.indexOf(letter) >= 0;
    }

    private Term choice() {
        List<Term> alternatives = new ArrayList<>();
        do {
            alternatives.add(sequence());
        } while (in.accept("|"));
        return alternatives.size() == 1 ? alternatives.get(0) : new Term.Choice(alternatives);
    }

    private Term sequence() {
        List<Term> terms = new ArrayList<>();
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
            Term atom = atom();
            boolean afterCr = !terms.isEmpty() && namesCr(terms.get(terms.size() - 1));
            terms.add(repeated(afterCr ? withExactLf(atom) : atom));
        }
        return new Term.Sequence(terms);
    }

    /** Whether a term is {@code \r}, repeated or looked behind at. */
    private static boolean namesCr(Term term) {
        boolean wraps = term instanceof Term.Repeat
                || term instanceof Term.Sequence
                || (term instanceof Term.Look look && look.behind());
        return wraps
                ? term.children().size() == 1 && namesCr(term.children().get(0))
                : term instanceof Term.Char c && c.codes()[0] == '\r';
    }

    /** Next to {@code \r}, as in {@code \r?\n} or {@code \r(?!\n)}, the {@code \n} is plainly meant as the byte LF. */
    private static Term withExactLf(Term term) {
        if (term instanceof Term.Look look && !look.behind()) {
            return new Term.Look(false, look.negated(), withExactLf(look.term()));
        } else if (term instanceof Term.Sequence sequence && sequence.terms().size() == 1) {
            return withExactLf(sequence.terms().get(0));
        }
        return term instanceof Term.LineBreak ? Pattern.character('\n', false) : term;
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

    private Term literal(int code) {
        return code == '\n' ? new Term.LineBreak() : Pattern.character(code, option('i'));
    }

    private Term atom() {
        int code = in.next();
        return switch (code) {
            case '.' -> new Term.CharClass(option('s') ? Engine.ANY : Engine.ANY_IN_LINE);
            case '^' -> option('m') ? Term.Anchor.LINE_START : Term.Anchor.TEXT_START;
            case '$' -> option('m') ? Term.Anchor.LINE_END : lastLineEnd();
            case '[' -> characters.bracketed(option('i'));
            case '(' -> group();
            case '\\' -> escape(in.next());
            case '*', '+', '?' -> throw in.error("nothing-to-repeat", (char) code);
            default -> literal(code);
        };
    }

    static Term lastLineEnd() {
        Term optional = new Term.Repeat(new Term.LineBreak(), 0, 1, false);
        return new Term.Look(false, false, new Term.Sequence(List.of(optional, Term.Anchor.TEXT_END)));
    }

    private Term repeated(Term term) {
        skipComments();
        int start = in.position();
        long min = in.sees("+") ? 1 : 0;
        long max = in.sees("?") ? 1 : Term.UNBOUNDED;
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
        Term repeat = new Term.Repeat(term, (int) Math.max(0, min), (int) max, lazy != option('U') && !in.sees("+"));
        if (takesNothing(term) && max != 0) {
            // Repeating it adds nothing, and Joni fails on some such loops.
            repeat = min > 0 ? term : new Term.Choice(lazy ? List.of(NOTHING, term) : List.of(term, NOTHING));
        }
        return !lazy && in.accept("+") ? new Term.Atomic(repeat) : repeat;
    }

    private static boolean takesNothing(Term term) {
        if (term instanceof Term.Anchor || term instanceof Term.Look) {
            return true;
        }
        return (term instanceof Term.Sequence || !term.children().isEmpty())
                && term.children().stream().allMatch(PatternParser::takesNothing);
    }

    private Term escape(int letter) {
        String named = characters.namedClass(letter);
        if (named != null) {
            return new Term.CharClass(named);
        }
        return switch (letter) {
            case 'n', 'R' -> new Term.LineBreak();
            case 'N' -> new Term.CharClass(Engine.ANY_IN_LINE);
            case 'X' -> new Term.Grapheme();
            case 'A' -> Term.Anchor.TEXT_START;
            case 'z' -> Term.Anchor.TEXT_END;
            case 'Z' -> lastLineEnd();
            case 'b' -> Term.Anchor.WORD_EDGE;
            case 'B' -> Term.Anchor.NOT_WORD_EDGE;
            case 'E' -> NOTHING;
            case 'K' -> {
                if (looks > 0) {
                    throw in.error("keep-in-look");
                }
                yield Term.Anchor.KEEP;
            }
            case 'k' -> backreference(enclosed());
            case 'g' -> {
                if (in.accept("<")) {
                    yield new Term.Call(groupNumber(in.until(">"), 0));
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

    private Term backreference(String reference) {
        return new Term.Backreference(groupNumber(reference, 1), option('i'));
    }

    private int groupNumber(String reference, int lowest) {
        refers = true;
        if (draft == null) {
            return 1;
        }
        int number = draft.names().getOrDefault(reference, -1);
        if (reference.matches("-?\\d{1,5}")) {
            number = Integer.parseInt(reference) + (reference.startsWith("-") ? groups.size() + 1 : 0);
        }
        if (number < lowest || number > draft.groups().size()) {
            throw in.error("no-group", reference);
        }
        return number;
    }

    private Term group() {
        if (!in.accept("?")) {
            return capture();
        } else if (in.accept(">")) {
            return new Term.Atomic(body(options));
        } else if (in.sees("=") || in.sees("!") || in.sees("<=") || in.sees("<!")) {
            return look(in.accept("<"), in.next() == '!');
        } else if (in.accept("P=")) {
            return backreference(in.until(")"));
        } else if (in.accept("R)")) {
            return new Term.Call(0);
        } else if (in.accept("&") || in.accept("P>") || Character.isDigit(in.peek())) {
            return new Term.Call(groupNumber(in.until(")"), 0));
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

    private Term capture() {
        groups.add(NOTHING);
        int number = groups.size();
        Term body = body(options);
        groups.set(number - 1, body);
        return new Term.Capture(number, body);
    }

    private Term look(boolean behind, boolean negated) {
        looks++;
        Term body = body(options);
        looks--;
        return new Term.Look(behind, negated, body);
    }

    private Term conditional(int number) {
        Term body = body(options);
        if (!(body instanceof Term.Choice choice)) {
            return new Term.Conditional(number, body, NOTHING);
        }
        if (choice.options().size() > 2) {
            throw in.error("bad-condition");
        }
        return new Term.Conditional(
                number, choice.options().get(0), choice.options().get(1));
    }

    private Term withOptions() {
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
    private Term body(String inner) {
        if (++depth > DEEPEST) {
            throw in.error("too-deep", DEEPEST);
        }
        int start = in.position();
        String outer = options;
        options = inner;
        Term body = choice();
        if (!in.accept(")")) {
            in.moveTo(start);
            throw in.error("unclosed-group");
        }
        options = outer;
        depth--;
        return body;
    }
}
