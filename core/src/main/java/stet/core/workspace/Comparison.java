package stet.core.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import stet.core.document.Document;
import stet.core.view.DiffSide;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.text.diff.DiffOptions;
import stet.text.diff.Differ;
import stet.text.diff.Hunk;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Two documents side by side, their differences, and the keeping of their panes level. */
public final class Comparison {
    private final Document left;
    private final Document right;
    private final DiffOptions diffOptions;
    private final List<Document.Watcher> watchers = List.of(new Follower(true), new Follower(false));
    private List<Hunk> hunks = List.of();
    private boolean stale = true;

    /** Each pane's top and left column when they were last level, by which the one that has moved is known. */
    private List<Long> level = List.of(-1L, -1L, -1L, -1L);

    private boolean leftLeads = true;

    public Comparison(Document left, Document right, DiffOptions diffOptions) {
        this.left = left;
        this.right = right;
        this.diffOptions = diffOptions;
        left.watch(watchers.get(0));
        right.watch(watchers.get(1));
    }

    public Document document(boolean onLeft) {
        return onLeft ? left : right;
    }

    public boolean has(Document document) {
        return document == left || document == right;
    }

    public DiffOptions diffOptions() {
        return diffOptions;
    }

    /** Since an edit they are only near the truth, until the texts have been compared again. */
    public List<Hunk> hunks() {
        return hunks;
    }

    public boolean isStale() {
        return stale;
    }

    /** The comparing of the texts as they are now. Any thread may run it. */
    public Function<Progress, List<Hunk>> job() {
        Text leftText = left.text();
        Text rightText = right.text();
        return progress -> Differ.compare(leftText, rightText, diffOptions, progress);
    }

    public void update(List<Hunk> found) {
        hunks = found;
        stale = false;
    }

    public DiffSide side(boolean onLeft) {
        return new DiffSide(hunks, onLeft, document(!onLeft).text(), diffOptions, 0);
    }

    void end(Workspace workspace) {
        left.unwatch(watchers.get(0));
        right.unwatch(watchers.get(1));
        workspace
                .panes()
                .forEach(pane -> Stream.of(left, right)
                        .flatMap(document -> pane.viewOf(document).stream())
                        .forEach(view -> view.setDiffSide(null)));
    }

    /** Gives the views their sides, and scrolls one to where the other has gone. */
    public void align(Workspace workspace, Function<View, Geometry> geometries) {
        List<View> views = new ArrayList<>();
        for (boolean onLeft : new boolean[] {true, false}) {
            Stream.concat(Stream.of(workspace.activePane()), workspace.tiles().panes().stream())
                    .map(Pane::view)
                    .filter(view -> view.document() == document(onLeft)
                            && !view.document().isHex())
                    .findFirst()
                    .ifPresent(view -> {
                        view.setDiffSide(side(onLeft));
                        views.add(view);
                    });
        }
        if (views.size() < 2) {
            return;
        }
        List<Long> now = placesOf(views, geometries);
        boolean leftMoved = !now.subList(0, 2).equals(level.subList(0, 2));
        boolean rightMoved = !now.subList(2, 4).equals(level.subList(2, 4));
        leftLeads =
                (leftMoved && rightMoved) ? workspace.view() != views.get(1) : leftMoved || (!rightMoved && leftLeads);
        follow(views.get(leftLeads ? 0 : 1), views.get(leftLeads ? 1 : 0), geometries);
        level = placesOf(views, geometries);
    }

    private static List<Long> placesOf(List<View> views, Function<View, Geometry> geometries) {
        return views.stream()
                .map(view -> view.viewport(geometries.apply(view)))
                .flatMap(viewport -> Stream.of(viewport.top(), viewport.left()))
                .toList();
    }

    private void follow(View leader, View follower, Function<View, Geometry> geometries) {
        DiffSide own = side(leftLeads);
        DiffSide other = side(!leftLeads);
        Geometry geometry = geometries.apply(follower);
        long top = leader.unsettledViewport().top();
        int index = own.floor(top);
        long target = Math.min(top, follower.text().length());
        long leading = 0;
        if (top == 0 && index >= 0) {
            leader.setDiffSide(own.leading(own.own(0).lines() == 0 ? own.fillers(0) : 0));
            leading = other.own(0).lines() == 0 ? other.fillers(0) : 0;
        } else if (index >= 0 && top < own.own(index).to()) {
            long passed = linesBetween(leader.text(), own.own(index).from(), top);
            boolean beside = passed < other.own(index).lines();
            target = beside
                    ? below(follower.text(), other.own(index).from(), passed)
                    : other.own(index).to();
            leading = beside ? 0 : own.own(index).lines() - passed;
        } else if (diffOptions.equals(DiffOptions.EXACT)) {
            target = index < 0
                    ? target
                    : other.own(index).to() + top - own.own(index).to();
        } else {
            target = below(
                    follower.text(),
                    index < 0 ? 0 : other.own(index).to(),
                    linesBetween(leader.text(), index < 0 ? 0 : own.own(index).to(), top));
        }
        follower.setDiffSide(other.leading(leading));
        follower.unsettledViewport()
                .scrollTo(geometry, Math.min(target, follower.text().length()));
        follower.unsettledViewport().setLeft(leader.unsettledViewport().left());
    }

    private static long linesBetween(Text text, long from, long to) {
        ReadBudget budget = ReadBudget.unlimited(new Progress());
        return text.lineOf(to, budget) - text.lineOf(from, budget);
    }

    private static long below(Text text, long offset, long lines) {
        return text.startOfLine(linesBetween(text, 0, offset) + lines, new Progress())
                .orElse(text.length());
    }

    private final class Follower implements Document.Watcher {
        private final boolean onLeft;

        Follower(boolean onLeft) {
            this.onLeft = onLeft;
        }

        @Override
        public void moved(OffsetMap offsets) {
            stale = true;
            hunks = hunks.stream()
                    .map(hunk -> {
                        Hunk.Side side = hunk.side(onLeft);
                        Hunk.Side moved = new Hunk.Side(
                                offsets.map(side.from(), OffsetMap.Side.BEFORE),
                                offsets.map(side.to(), OffsetMap.Side.BEFORE),
                                side.line(),
                                side.lines());
                        return onLeft ? new Hunk(moved, hunk.right()) : new Hunk(hunk.left(), moved);
                    })
                    .toList();
        }

        @Override
        public long[] offsets() {
            return new long[0];
        }
    }
}
