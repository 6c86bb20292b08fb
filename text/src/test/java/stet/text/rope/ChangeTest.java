package stet.text.rope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stet.text.Samples;

class ChangeTest {
    @Test
    void anUntouchedByteIsFoundAgainAndTheInverseBringsItBack() {
        Random random = new Random(1);
        String original = "abcdefghijklmnopqrstuvwxyz";
        for (int round = 0; round < 2000; round++) {
            int[] edges = random.ints(2L * random.nextInt(5), 0, 27).sorted().toArray();
            List<Change.Part> parts = new ArrayList<>();
            for (int i = 0; i < edges.length; i += 2) {
                parts.add(new Change.Part(edges[i], edges[i + 1], Text.of("-".repeat(random.nextInt(4)))));
            }
            Change change = new Change(parts);
            String changed = Samples.contents(Samples.tiny(original).apply(change));
            OffsetMap offsets = change.offsets();
            for (int at = 0; at < original.length(); at++) {
                int now = changed.indexOf(original.charAt(at));
                if (now >= 0) {
                    Range moved = new Range(at, at + 1).map(offsets);
                    assertThat(moved).isEqualTo(new Range(now, now + 1));
                    assertThat(moved.map(offsets.inverse())).isEqualTo(new Range(at, at + 1));
                }
                assertThat(offsets.map(at, OffsetMap.Side.BEFORE))
                        .isLessThanOrEqualTo(offsets.map(at, OffsetMap.Side.AFTER));
            }
        }
    }

    @Test
    void changesComposedIntoOneMakeTheSameText() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            Text original = Samples.tiny("abcdefghijkl");
            Text text = original;
            OffsetMap all = OffsetMap.NONE;
            for (int step = random.nextInt(6); step > 0; step--) {
                long[] edges = random.longs(2L * random.nextInt(4), 0, text.length() + 1)
                        .sorted()
                        .toArray();
                List<Change.Part> parts = new ArrayList<>();
                for (int i = 0; i < edges.length; i += 2) {
                    parts.add(new Change.Part(edges[i], edges[i + 1], Text.of(("" + step).repeat(random.nextInt(3)))));
                }
                text = text.apply(new Change(parts));
                all = all.then(new Change(parts).offsets());
            }
            assertThat(Samples.contents(original.apply(all.toChange(text)))).isEqualTo(Samples.contents(text));
            assertThat(all.toChange(text).parts())
                    .allMatch(part -> Samples.contents(part.text()).matches("\\d*"));
        }
    }

    @Test
    void aCaretAtAnInsertionTakesTheSideAskedFor() {
        OffsetMap offsets = Change.of(2, 2, Text.of("xyz")).offsets();
        assertThat(offsets.map(2, OffsetMap.Side.BEFORE)).isEqualTo(2);
        assertThat(offsets.map(2, OffsetMap.Side.AFTER)).isEqualTo(5);
    }

    @Test
    void overlappingPartsAreRefused() {
        List<Change.Part> parts = List.of(new Change.Part(0, 3, Text.EMPTY), new Change.Part(2, 4, Text.EMPTY));
        assertThatThrownBy(() -> new Change(parts)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aSelectionSortsAndMergesItsRangesAndKeepsItsPrimary() {
        Selection selection = Selection.of(
                List.of(new Range(9, 7), Range.caret(1), new Range(4, 8), Range.caret(1), new Range(9, 12)), 0);
        assertThat(selection.ranges()).containsExactly(Range.caret(1), new Range(9, 4), new Range(9, 12));
        assertThat(selection.primary()).isEqualTo(new Range(9, 4));
    }
}
