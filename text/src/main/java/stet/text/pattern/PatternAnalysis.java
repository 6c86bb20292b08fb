package stet.text.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;

/** Works out, from a pattern's tree, where matches cannot be, so that the engine is tried in few places. */
final class PatternAnalysis {
    private static final int MOST_NEEDLES = 8;

    /** Every match holds one of {@code needles}, after text that {@code before} describes. */
    record Required(List<Needle> needles, MatchReach before) {
        int shortest() {
            int shortest = Integer.MAX_VALUE;
            for (Needle needle : needles) {
                shortest = Math.min(shortest, needle.length());
            }
            return shortest;
        }
    }

    private final Pattern pattern;
    private final Map<String, BitSet> asciiMembers = new HashMap<>();
    private final IdentityHashMap<PatternNode, MatchReach> reaches = new IdentityHashMap<>();

    PatternAnalysis(Pattern pattern) {
        this.pattern = pattern;
    }

    MatchReach reach(PatternNode term) {
        MatchReach reach = reaches.get(term);
        if (reach == null) {
            // Stands in while the term is studied, for a group that refers to itself.
            reaches.put(term, anything());
            reach = measure(term);
            reaches.put(term, reach);
        }
        return reach;
    }

    private MatchReach measure(PatternNode term) {
        if (term instanceof PatternNode.Char character) {
            BitSet bytes = new BitSet();
            BitSet first = new BitSet();
            for (int code : character.codes()) {
                byte[] encoded = Utf8.encode(Character.toString(code));
                first.set(encoded[0] & 0xFF);
                for (byte b : encoded) {
                    bytes.set(b & 0xFF);
                }
            }
            return MatchReach.taking(
                    bytes,
                    first,
                    character.codes().length == 1 ? Utf8.lengthOf(character.codes()[0]) : Utf8.LONGEST);
        } else if (term instanceof PatternNode.CharClass members) {
            BitSet bytes = (BitSet) ascii(members.source()).clone();
            bytes.set(0x80, 0x100);
            return MatchReach.taking(bytes, bytes, Utf8.LONGEST);
        } else if (term instanceof PatternNode.LineBreak) {
            BitSet bytes = ascii("[\\r\\n]");
            return MatchReach.taking(bytes, bytes, 2);
        } else if (term instanceof PatternNode.Repeat repeat) {
            return reach(repeat.term()).repeated(repeat.min(), repeat.max());
        } else if (term instanceof PatternNode.Look look) {
            return reach(look.term()).asLook(look.behind());
        } else if (term instanceof PatternNode.Backreference reference) {
            MatchReach group = reach(pattern.groups().get(reference.number() - 1));
            BitSet bytes = reference.ignoreCase() ? inEitherCase(group.bytes()) : group.bytes();
            return new MatchReach(bytes, bytes, true, Math.min(MatchReach.ENDLESS, group.ahead() * Utf8.LONGEST), 0);
        } else if (term instanceof PatternNode.Grapheme || term instanceof PatternNode.Call) {
            return anything();
        }
        boolean alternatives = term instanceof PatternNode.Choice || term instanceof PatternNode.Conditional;
        MatchReach whole = null;
        for (PatternNode child : term.children()) {
            whole = whole == null ? reach(child) : alternatives ? whole.or(reach(child)) : whole.then(reach(child));
        }
        return whole == null ? MatchReach.NOTHING : whole;
    }

    private static MatchReach anything() {
        BitSet all = new BitSet();
        all.set(0, 0x100);
        return new MatchReach(all, all, true, MatchReach.ENDLESS, 0);
    }

    private static BitSet inEitherCase(BitSet bytes) {
        BitSet wider = (BitSet) bytes.clone();
        wider.set('A', 'Z' + 1);
        wider.set('a', 'z' + 1);
        wider.set(0x80, 0x100);
        return wider;
    }

    private BitSet ascii(String source) {
        return asciiMembers.computeIfAbsent(source, Engine::asciiMembers);
    }

    /** The most telling literal text that every match of {@code term} holds, or null. */
    @Nullable
    Required required(PatternNode term) {
        if (term instanceof PatternNode.Choice choice) {
            return requiredOfAll(choice.options());
        } else if (term instanceof PatternNode.Repeat repeat) {
            return repeat.min() > 0 ? requiredOfAll(List.of(repeat.term())) : null;
        }
        Required best = null;
        MatchReach before = MatchReach.NOTHING;
        List<PatternNode> terms = flatten(term);
        int at = 0;
        while (at < terms.size()) {
            List<PatternNode.Char> run = new ArrayList<>();
            while (at + run.size() < terms.size()
                    && terms.get(at + run.size()) instanceof PatternNode.Char c
                    && Needle.canHold(c)) {
                run.add(c);
            }
            PatternNode next = terms.get(at);
            Required here = !run.isEmpty()
                    ? new Required(List.of(Needle.of(run)), MatchReach.NOTHING)
                    : next instanceof PatternNode.Choice || next instanceof PatternNode.Repeat ? required(next) : null;
            if (here != null && (best == null || here.shortest() > best.shortest())) {
                best = new Required(here.needles(), before.then(here.before()));
            }
            for (int end = at + Math.max(1, run.size()); at < end; at++) {
                before = before.then(reach(terms.get(at)));
            }
        }
        return best;
    }

    private @Nullable Required requiredOfAll(List<PatternNode> options) {
        List<Needle> needles = new ArrayList<>();
        MatchReach before = MatchReach.NOTHING;
        for (PatternNode option : options) {
            Required required = required(option);
            if (required == null) {
                return null;
            }
            needles.addAll(required.needles());
            before = before.or(required.before());
        }
        return needles.size() <= MOST_NEEDLES ? new Required(needles, before) : null;
    }

    /** The terms that match one after another, with groups opened up. */
    private static List<PatternNode> flatten(PatternNode term) {
        if (!(term instanceof PatternNode.Sequence
                || term instanceof PatternNode.Capture
                || term instanceof PatternNode.Atomic)) {
            return List.of(term);
        }
        List<PatternNode> terms = new ArrayList<>();
        for (PatternNode child : term.children()) {
            terms.addAll(flatten(child));
        }
        return terms;
    }

    private boolean hasReferences() {
        return pattern.root()
                .contains(term -> term instanceof PatternNode.Backreference || term instanceof PatternNode.Call);
    }

    /**
     * The ASCII bytes of the loop that the pattern starts with. An attempt that fails at one of them has already tried
     * every later start in the same run, so skipping the run turns quadratic time into linear.
     */
    BitSet leadingLoop() {
        PatternNode first = pattern.root();
        while ((first instanceof PatternNode.Sequence || first instanceof PatternNode.Capture)
                && !first.children().isEmpty()) {
            first = first.children().get(0);
        }
        if (first instanceof PatternNode.Repeat repeat && repeat.max() == PatternNode.UNBOUNDED && !hasReferences()) {
            String single = EngineSource.oneCharacter(repeat.term());
            return single == null ? new BitSet() : ascii(single);
        }
        return new BitSet();
    }

    /**
     * The pattern with its last loop made possessive where giving text back could not help. Joni otherwise keeps a
     * stack entry for each character, which for {@code .*} on a very long line is gigabytes.
     */
    PatternNode withoutNeedlessBacktracking() {
        return hasReferences() ? pattern.root() : possessiveTail(pattern.root(), false);
    }

    private static PatternNode possessiveTail(PatternNode term, boolean beforeLineEnd) {
        if (term instanceof PatternNode.Capture capture) {
            return new PatternNode.Capture(capture.number(), possessiveTail(capture.term(), beforeLineEnd));
        } else if (term instanceof PatternNode.Sequence sequence
                && !sequence.terms().isEmpty()) {
            List<PatternNode> terms = new ArrayList<>(sequence.terms());
            int last = terms.size() - 1;
            boolean anchored = last > 0
                    && (terms.get(last) == PatternNode.Anchor.LINE_END
                            || terms.get(last) instanceof PatternNode.LineBreak);
            int loop = anchored ? last - 1 : last;
            terms.set(loop, possessiveTail(terms.get(loop), beforeLineEnd || anchored));
            return new PatternNode.Sequence(terms);
        } else if (term instanceof PatternNode.Repeat repeat && !repeat.lazy()) {
            String single = EngineSource.oneCharacter(repeat.term());
            return single != null && (!beforeLineEnd || single.equals(Engine.ANY_IN_LINE))
                    ? new PatternNode.Atomic(term)
                    : term;
        }
        return term;
    }
}
