package stet.text.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.joni.Regex;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;
import stet.text.message.Messages;

/** A pattern compiled for the engine, with all that is known about where it can match. Any thread may use it. */
public final class Program {
    /** What anchors look at on each side, beyond the terms' own reach. */
    private static final int ANCHOR_REACH = 2 * Utf8.LONGEST;

    private static final int FURTHEST_BEHIND = 1 << 20;

    private final Pattern pattern;
    private final PatternNode root;
    private final Regex plain;
    private final MatchReach reach;
    private final PatternAnalysis.@Nullable Required required;
    private final BitSet leadingLoop;
    private final int behind;
    private @Nullable Regex partial;

    public Program(Pattern pattern) {
        PatternAnalysis study = new PatternAnalysis(pattern);
        this.pattern = pattern;
        this.root = study.withoutNeedlessBacktracking();
        this.plain = Engine.compile(EngineSource.of(pattern, root, false));
        this.reach = study.reach(pattern.root());
        this.required = study.required(pattern.root());
        this.leadingLoop = study.leadingLoop();
        if (reach.behind() > FURTHEST_BEHIND) {
            throw Messages.TEXT.failure("pattern.bad", Messages.TEXT.get("pattern.too-complex"));
        }
        this.behind = (int) reach.behind() + ANCHOR_REACH;
    }

    public Regex plain() {
        return plain;
    }

    /** The form for attempts that may run into the end of a window; see {@link EngineSource}. */
    public synchronized Regex partial() {
        if (partial == null) {
            partial = Engine.compile(EngineSource.of(pattern, root, true));
        }
        return partial;
    }

    /** How many bytes before its start an attempt can look at. */
    public int behind() {
        return behind;
    }

    /** How many bytes from its start an attempt can look at. Larger than any window when there is no limit. */
    public long ahead() {
        return reach.ahead() + ANCHOR_REACH;
    }

    /** Whether an attempt never gets past a line end. */
    public boolean staysInLine() {
        return !reach.bytes().get('\n') && !reach.bytes().get('\r');
    }

    /** Whether the pattern asks for an edge of the whole text, and so may match where there is no line. */
    public boolean namesTextEdge() {
        return root.contains(term -> term == PatternNode.Anchor.TEXT_START || term == PatternNode.Anchor.TEXT_END);
    }

    /** For each byte, whether an attempt that starts at it can succeed. */
    public boolean[] starts() {
        boolean[] starts = table(reach.first());
        if (reach.empty()) {
            Arrays.fill(starts, true);
        }
        return starts;
    }

    /** For each byte, whether a run of it can be skipped once an attempt has failed in the run. */
    public boolean[] leadingLoop() {
        return table(leadingLoop);
    }

    /** Strings of which every match holds one. Empty if there are none to go by. */
    public List<Needle> needles() {
        return required == null ? List.of() : required.needles();
    }

    /** For each byte, whether it can lie between the start of a match and its needle. */
    public boolean[] beforeNeedle() {
        return table(required == null ? new BitSet() : required.before().bytes());
    }

    /** How far from the start of a match its needle can be. */
    public long furthestNeedle() {
        return required == null ? 0 : required.before().ahead();
    }

    private static boolean[] table(BitSet bytes) {
        boolean[] table = new boolean[256];
        for (int b = 0; b < table.length; b++) {
            table[b] = bytes.get(b);
        }
        return table;
    }
}
