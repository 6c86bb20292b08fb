package stet.core.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.document.DerivedState;
import stet.core.document.DocumentChange;
import stet.text.filter.LineFilter;
import stet.text.filter.LineSet;
import stet.text.search.Search;
import stet.text.work.Progress;

/** The lines of a view that pass its filter. */
public final class ViewFilter implements DerivedState {
    private final View view;
    private final LineFilter filter;
    private @Nullable Update latest;

    ViewFilter(View view, LineFilter filter) {
        this.view = view;
        this.filter = filter;
    }

    ViewFilter copyFor(View other) {
        return new ViewFilter(other, filter.copy());
    }

    public Search search() {
        return filter.search();
    }

    public boolean isInverted() {
        return filter.isInverted();
    }

    /** While it is stale, lines near an edit are missing. */
    public LineSet lines() {
        return filter.lines();
    }

    void changed(DocumentChange change) {
        filter.edited(change.offsets());
    }

    @Override
    public boolean isStale() {
        return filter.staleLength() >= 0;
    }

    /** Later edits do not spoil the scan. Its lines are carried through them, and only what they touched is stale again. */
    @Override
    public Update beginUpdate() {
        long length = filter.staleLength();
        LineFilter.Scan scan = filter.begin(view.text());
        latest = new Update() {
            @Override
            public long length() {
                return length;
            }

            @Override
            public Runnable compute(Progress progress) {
                LineSet found = scan.run(progress);
                return () -> filter.finish(scan, found);
            }

            @Override
            public boolean isObsolete() {
                return latest != this;
            }
        };
        return latest;
    }

    @Override
    public void abandon() {
        if (view.filter().equals(Optional.of(this))) {
            view.setFilter(null);
        }
    }
}
