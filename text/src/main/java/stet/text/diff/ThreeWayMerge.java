package stet.text.diff;

import java.util.ArrayList;
import java.util.List;
import stet.text.rope.Change;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * The merge, by lines, of two texts that were made from one base. Changes conflict where they overlap and differ.
 * Changes to neighbouring lines do not.
 *
 * @param keepingMine brings their changes into my text, except those that conflict
 * @param takingTheirs brings all of them into my text
 * @param ofBase turns the base into their text
 */
public record ThreeWayMerge(Change keepingMine, Change takingTheirs, Change ofBase, int conflicts) {
    public static ThreeWayMerge of(Text base, Text mine, Text theirs, Progress progress) {
        Side my = new Side(base, mine, progress);
        Side their = new Side(base, theirs, progress);
        List<Change.Part> clean = new ArrayList<>();
        List<Change.Part> all = new ArrayList<>();
        while (my.hasNext() || their.hasNext()) {
            // One stretch of the base, with every change of either side that overlaps it.
            Side first = !their.hasNext() || (my.hasNext() && my.comesBefore(their)) ? my : their;
            long from = first.peek().left().from();
            long myStart = my.offsetOf(from);
            long theirStart = their.offsetOf(from);
            int myTaken = my.next;
            int theirTaken = their.next;
            long to = first.take();
            while (my.overlaps(from, to, their) || their.overlaps(from, to, my)) {
                to = Math.max(to, (my.overlaps(from, to, their) ? my : their).take());
            }
            Text wanted = theirs.slice(theirStart, their.offsetOf(to));
            Change.Part part = new Change.Part(myStart, my.offsetOf(to), wanted);
            if (my.next == myTaken) {
                clean.add(part);
                all.add(part);
            } else if (their.next > theirTaken && !wanted.isLike(mine.slice(part.from(), part.to()), progress)) {
                all.add(part);
            }
        }
        return new ThreeWayMerge(new Change(clean), new Change(all), their.asChange(), all.size() - clean.size());
    }

    /** One text's differences from the base, and how many have been dealt with. */
    private static final class Side {
        private final Text text;
        private final List<Hunk> hunks;
        private int next;

        Side(Text base, Text text, Progress progress) {
            this.text = text;
            this.hunks = Differ.compare(base, text, DiffOptions.EXACT, progress);
        }

        boolean hasNext() {
            return next < hunks.size();
        }

        Hunk peek() {
            return hunks.get(next);
        }

        /** Passes the next difference, and returns where it ends in the base. */
        long take() {
            return hunks.get(next++).left().to();
        }

        boolean comesBefore(Side other) {
            Hunk.Side own = peek().left();
            Hunk.Side others = other.peek().left();
            return own.from() != others.from() ? own.from() < others.from() : own.to() <= others.to();
        }

        /** Where an offset of the base is in this text, given that it lies just after the differences passed. */
        long offsetOf(long inBase) {
            return next == 0
                    ? inBase
                    : inBase
                            - hunks.get(next - 1).left().to()
                            + hunks.get(next - 1).right().to();
        }

        boolean overlaps(long from, long to, Side other) {
            if (!hasNext() || peek().left().from() > to) {
                return false;
            }
            Hunk.Side own = peek().left();
            boolean bothInsertHere = from == to && own.from() == own.to();
            return own.from() < to || bothInsertHere || other.stopsInsideLine(to);
        }

        /** Whether lines that were added at an offset of the base would join this text's last, unfinished one. */
        private boolean stopsInsideLine(long inBase) {
            long offset = offsetOf(inBase);
            return offset > 0 && offset == text.length() && new TextCursor(text).byteAt(offset - 1) != '\n';
        }

        Change asChange() {
            List<Change.Part> parts = new ArrayList<>();
            for (Hunk hunk : hunks) {
                Text lines = text.slice(hunk.right().from(), hunk.right().to());
                parts.add(new Change.Part(hunk.left().from(), hunk.left().to(), lines));
            }
            return new Change(parts);
        }
    }
}
