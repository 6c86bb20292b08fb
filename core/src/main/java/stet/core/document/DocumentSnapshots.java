package stet.core.document;

import org.jspecify.annotations.Nullable;
import stet.text.rope.Change;
import stet.text.rope.Text;
import stet.text.store.BackingFiles;

/**
 * Has snapshots made of what one document's unsaved work rests on: its own file from the first edit, and any other
 * file from the moment that text of it comes in. An ordinary key press costs nothing here.
 */
final class DocumentSnapshots {
    private @Nullable Text covered;
    private BackingFiles own = new BackingFiles();
    private boolean travelled;

    /** Protects the text that was read or saved, which a merge will need too, and any that undo has led to. */
    void cover(Origin origin, Text text) {
        if (covered != origin.text()) {
            covered = origin.text();
            own = covered.backing();
            own.protect();
        }
        if (travelled) {
            travelled = false;
            text.backing().protect();
        }
    }

    void inserted(Change change, Origin origin) {
        BackingFiles added = new BackingFiles();
        for (Change.Part part : change.parts()) {
            part.text().addTo(added, 0, part.text().length());
        }
        if (added.isExposed()) {
            added.protectApartFrom(
                    covered == origin.text() ? own : origin.text().backing());
        }
    }

    /** Notes an undo or a redo, whose text may rest on other files than the present one. */
    void travelled() {
        travelled = true;
    }
}
