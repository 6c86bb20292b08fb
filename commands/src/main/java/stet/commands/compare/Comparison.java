package stet.commands.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.document.DerivedState;
import stet.core.document.Document;
import stet.core.view.DiffSide;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.workspace.Pane;
import stet.core.workspace.Workspace;
import stet.text.diff.DiffOptions;
import stet.text.diff.Differ;
import stet.text.diff.Hunk;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Two documents side by side, their differences, and the keeping of their panes level. */
public final class Comparison implements DerivedState {
    /** Holds the session's one comparison. */
    private static final class Current {
        @Nullable
        Comparison comparison;
    }

    private final Session session;
    private final Document left;
    private final Document right;
    private final DiffOptions diffOptions;
    private List<Hunk> hunks = List.of();
    private boolean stale = true;

    /** Each pane's top and left column when they were last level, by which the one that has moved is known. */
    private List<Long> level = List.of(-1L, -1L, -1L, -1L);

    private boolean leftLeads = true;

    private Comparison(Session session, Document left, Document right, DiffOptions diffOptions) {
        this.session = session;
        this.left = left;
        this.right = right;
        this.diffOptions = diffOptions;
    }

    private static Current current(Session session) {
        return session.part(Current.class, unused -> new Current());
    }

    /** The session's comparison. It ends when either of its documents is closed. */
    public static Optional<Comparison> of(Session session) {
        Comparison comparison = current(session).comparison;
        if (comparison != null
                && !session.workspace().documents().containsAll(List.of(comparison.left, comparison.right))) {
            comparison.abandon();
        }
        return Optional.ofNullable(current(session).comparison);
    }

    /** Starts one, in place of any other. */
    static void start(Session session, Document left, Document right, DiffOptions diffOptions) {
        of(session).ifPresent(Comparison::abandon);
        current(session).comparison = new Comparison(session, left, right, diffOptions);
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

    @Override
    public boolean isStale() {
        return stale;
    }

    @Override
    public Update beginUpdate() {
        Text leftText = left.text();
        Text rightText = right.text();
        return new Update() {
            @Override
            public long length() {
                return leftText.length() + rightText.length();
            }

            @Override
            public Runnable compute(Progress progress) {
                List<Hunk> found = Differ.compare(leftText, rightText, diffOptions, progress);
                return () -> {
                    if (!isObsolete()) {
                        hunks = found;
                        stale = false;
                    }
                };
            }

            @Override
            public boolean isObsolete() {
                return left.text() != leftText || right.text() != rightText;
            }
        };
    }

    public DiffSide side(boolean onLeft) {
        return new DiffSide(hunks, onLeft, document(!onLeft).text(), diffOptions, 0);
    }

    @Override
    public void abandon() {
        current(session).comparison = null;
        session.workspace()
                .panes()
                .forEach(pane -> Stream.of(left, right)
                        .flatMap(document -> pane.viewOf(document).stream())
                        .forEach(view -> view.setDiffSide(null)));
    }

    /** Gives the views their sides, and scrolls one to where the other has gone. */
    void align() {
        Workspace workspace = session.workspace();
        List<View> views = new ArrayList<>();
        for (boolean onLeft : new boolean[] {true, false}) {
            // A document may be in several panes, of which only one is kept level. The others must not keep old hunks.
            workspace.panes().stream()
                    .flatMap(pane -> pane.viewOf(document(onLeft)).stream())
                    .filter(view -> view.diffSide().isPresent())
                    .forEach(view -> view.setDiffSide(side(onLeft)));
            Stream.concat(Stream.of(workspace.activePane()), workspace.tiles().panes().stream())
                    .map(Pane::view)
                    .filter(view -> view.document() == document(onLeft)
                            && session.modeOf(view).hasLines())
                    .findFirst()
                    .ifPresent(view -> {
                        view.setDiffSide(side(onLeft));
                        views.add(view);
                    });
        }
        if (views.size() < 2) {
            return;
        }
        List<Long> now = placesOf(views);
        boolean leftMoved = !now.subList(0, 2).equals(level.subList(0, 2));
        boolean rightMoved = !now.subList(2, 4).equals(level.subList(2, 4));
        leftLeads =
                (leftMoved && rightMoved) ? workspace.view() != views.get(1) : leftMoved || (!rightMoved && leftLeads);
        follow(views.get(leftLeads ? 0 : 1), views.get(leftLeads ? 1 : 0));
        level = placesOf(views);
    }

    private List<Long> placesOf(List<View> views) {
        return views.stream()
                .map(view -> view.viewport(session.geometry(view)))
                .flatMap(viewport -> Stream.of(viewport.top(), viewport.left()))
                .toList();
    }

    private void follow(View leader, View follower) {
        DiffSide own = side(leftLeads);
        DiffSide other = side(!leftLeads);
        Geometry geometry = session.geometry(follower);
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

    /** Carries the differences through a change to any document. */
    void changed(Document document, OffsetMap offsets) {
        if (document == left) {
            carry(true, offsets);
        }
        if (document == right) {
            carry(false, offsets);
        }
    }

    private void carry(boolean onLeft, OffsetMap offsets) {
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
}
