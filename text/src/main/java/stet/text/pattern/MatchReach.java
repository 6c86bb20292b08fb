package stet.text.pattern;

import java.util.BitSet;

/**
 * What an attempt to match a term can touch. Each field may overstate, and never understates.
 *
 * @param bytes the bytes that it can take or look ahead over
 * @param first the bytes that it can start by taking
 * @param empty whether it can succeed taking nothing
 * @param ahead how many bytes it can take or look ahead over, at most {@link #ENDLESS}
 * @param behind how many bytes before its start it can look at
 */
record MatchReach(BitSet bytes, BitSet first, boolean empty, long ahead, long behind) {
    static final long ENDLESS = 1L << 40;
    static final MatchReach NOTHING = new MatchReach(new BitSet(), new BitSet(), true, 0, 0);

    static MatchReach taking(BitSet bytes, BitSet first, long most) {
        return new MatchReach(bytes, first, false, most, 0);
    }

    MatchReach then(MatchReach next) {
        return new MatchReach(
                union(bytes, next.bytes),
                empty ? union(first, next.first) : first,
                empty && next.empty,
                Math.min(ENDLESS, ahead + next.ahead),
                Math.max(behind, next.behind));
    }

    MatchReach or(MatchReach other) {
        return new MatchReach(
                union(bytes, other.bytes),
                union(first, other.first),
                empty || other.empty,
                Math.max(ahead, other.ahead),
                Math.max(behind, other.behind));
    }

    MatchReach repeated(int min, int max) {
        long most = max == PatternNode.UNBOUNDED ? ENDLESS : Math.min(ENDLESS, ahead * max);
        return new MatchReach(bytes, first, empty || min == 0, most, behind);
    }

    MatchReach asLook(boolean lookingBehind) {
        return lookingBehind
                ? new MatchReach(NOTHING.bytes, NOTHING.first, true, 0, Math.min(ENDLESS, ahead + behind))
                : new MatchReach(bytes, NOTHING.first, true, ahead, behind);
    }

    static BitSet union(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.or(b);
        return both;
    }
}
