package stet.core.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stet.text.rope.Change;
import stet.text.rope.Selection;
import stet.text.rope.Text;

class DocumentChangeTest {
    private final Document document = new Document("a", null, Origin.of(Text.of("one")));
    private final List<DocumentChange> heard = new ArrayList<>();

    private void insert(long at, String text) {
        document.apply(Change.of(at, at, Text.of(text)), Selection.caret(0), Selection.caret(0));
    }

    @Test
    void eachChangeSaysItsCauseAndLeadsFromItsTextBeforeToItsTextAfter() {
        document.watch(heard::add);
        insert(0, "a");
        insert(4, "b");
        document.commit(null, 0);
        document.undo();
        document.redo();
        Change append = Change.of(5, 5, Text.of("c"));
        document.reloaded(Origin.of(document.text().apply(append)), append.offsets(), true);
        document.reloaded(Origin.of(Text.of("x")), Change.of(0, 6, Text.of("x")).offsets(), true);
        assertThat(heard)
                .extracting(change -> change.cause().name())
                .containsExactly("EDIT", "EDIT", "UNDO", "REDO", "APPEND", "RELOAD");
        for (DocumentChange change : heard) {
            Text made = change.before().apply(change.offsets().toChange(change.after()));
            assertThat(made.string(0, made.length()))
                    .isEqualTo(change.after().string(0, change.after().length()));
        }
    }
}
