package stet.language.completion;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** The places of the template that was last inserted, which Tab goes through. They grow with what is typed in them. */
public final class TemplateStops implements Document.Watcher {
    private final Session session;
    private List<List<Range>> places = List.of();
    private @Nullable Document document;
    private int current;

    private TemplateStops(Session session) {
        this.session = session;
    }

    public static TemplateStops of(Session session) {
        return session.part(TemplateStops.class, TemplateStops::new);
    }

    void begin(List<List<Range>> inOrder) {
        end();
        places = inOrder;
        document = session.document();
        document.watch(this);
        go(0);
    }

    public void end() {
        if (document != null) {
            document.unwatch(this);
        }
        document = null;
    }

    /** Returns false if the caret is in no template's place. */
    public boolean step(boolean forward) {
        long caret = session.view().selection().primary().head();
        if (document != session.document()
                || places.get(current).stream().noneMatch(place -> place.from() <= caret && caret <= place.to())) {
            end();
            return false;
        }
        go(Math.max(0, current + (forward ? 1 : -1)));
        return true;
    }

    private void go(int index) {
        current = index;
        session.view().land(Selection.of(places.get(index), 0));
        if (index == places.size() - 1) {
            end();
        }
    }

    @Override
    public void changed(DocumentChange change) {
        OffsetMap offsets = change.offsets();
        places = IntStream.range(0, places.size())
                .mapToObj(i -> places.get(i).stream()
                        .map(place -> i == current
                                ? new Range(
                                        offsets.map(place.from(), OffsetMap.Side.BEFORE),
                                        offsets.map(place.to(), OffsetMap.Side.AFTER))
                                : place.map(offsets))
                        .toList())
                .toList();
    }

    @Override
    public long[] offsets() {
        return places.stream()
                .flatMap(List::stream)
                .flatMapToLong(place -> LongStream.of(place.from(), place.to()))
                .toArray();
    }
}
