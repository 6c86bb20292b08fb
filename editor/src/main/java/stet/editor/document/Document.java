package stet.editor.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.column.Checkpoints;
import stet.text.file.FileFormat;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.LineEnd;
import stet.text.rope.OffsetMap;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/**
 * A text with a name and a history.
 *
 * <p>Changes gather in an open step until {@link #commit} or {@link #rollBack}, which is how one command becomes one
 * undo step, and how a command that fails leaves no trace.
 */
public final class Document {
    /** Something that holds offsets into the document. */
    public interface Watcher {
        void moved(OffsetMap offsets);

        /** The offsets that it holds. */
        long[] offsets();
    }

    private final History history = new History();
    private final Checkpoints checkpoints = new Checkpoints();
    private final List<Watcher> watchers = new ArrayList<>();
    private final FileFormat format;
    private String name;
    private @Nullable Path path;
    private Text text;

    /** The text as it was last read or saved. */
    private Text original;

    /** The same, or null while that text is nowhere but here. */
    private @Nullable Text saved;

    private @Nullable Instant fileTime;
    private History.@Nullable Step open;

    /** A document with the given file contents. One with no path and some text counts as modified. */
    public Document(String name, @Nullable Path path, Text contents) {
        this.name = name;
        this.path = path;
        // With no line end to go by, a script must still give the same bytes on every platform.
        this.format = FileFormat.of(contents, LineEnd.LF);
        this.text = format.decode(contents);
        this.original = text;
        this.saved = path != null || text.isEmpty() ? text : null;
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public Text text() {
        return text;
    }

    public FileFormat format() {
        return format;
    }

    /** The bytes that a save would write. */
    public Contents contents() {
        return format.encode(text);
    }

    public Checkpoints checkpoints() {
        return checkpoints;
    }

    public boolean isModified() {
        return text != saved;
    }

    /** Notes that the present text is now in {@code file}. */
    public void savedAs(Path file) {
        path = file;
        name = String.valueOf(file.getFileName());
        saved = text;
        original = text;
        history.endRun();
        noteFileTime();
    }

    /** Goes back to the text that was last read or saved, and forgets the history. */
    public void discardChanges() {
        if (isModified()) {
            Change change = Change.of(0, text.length(), original);
            text = original;
            saved = original;
            open = null;
            history.clear();
            tell(change.offsets());
        }
    }

    /** When the file was last written, as of opening or saving it. */
    public Optional<Instant> fileTime() {
        return Optional.ofNullable(fileTime);
    }

    public void noteFileTime() {
        try {
            fileTime = path == null ? null : Files.getLastModifiedTime(path).toInstant();
        } catch (IOException e) {
            fileTime = null;
        }
    }

    public void watch(Watcher watcher) {
        watchers.add(watcher);
    }

    public void unwatch(Watcher watcher) {
        watchers.remove(watcher);
    }

    /** Every offset that a watcher holds. */
    public long[] watchedOffsets() {
        long[] all = new long[0];
        for (Watcher watcher : watchers) {
            long[] more = watcher.offsets();
            all = Arrays.copyOf(all, all.length + more.length);
            System.arraycopy(more, 0, all, all.length - more.length, more.length);
        }
        return all;
    }

    /** Applies a change. The selections are what undo and redo bring back. */
    public void apply(Change change, Selection before, Selection after) {
        if (change.isEmpty()) {
            return;
        }
        Text changed = text.apply(change);
        OffsetMap offsets = change.offsets();
        History.Step step = open != null ? open : new History.Step(new History.State(text, before));
        step.changes.add(offsets);
        step.after = new History.State(changed, after);
        open = step;
        text = changed;
        tell(offsets);
    }

    /**
     * Closes the open step.
     *
     * @param run names a kind of edit, such as typing, whose consecutive steps are undone together
     * @param limit the most steps to keep, or 0 for all
     */
    public void commit(@Nullable String run, long limit) {
        if (open != null) {
            history.add(open, run, limit);
            open = null;
        } else {
            history.endRun();
        }
    }

    /** Takes back the open step, and returns the selection from before it. */
    public Optional<Selection> rollBack() {
        History.Step step = open;
        open = null;
        return step == null ? Optional.empty() : Optional.of(revert(step));
    }

    public boolean canUndo() {
        return open != null || history.canUndo();
    }

    public boolean canRedo() {
        return open == null && history.canRedo();
    }

    /** Undoes a step, which must exist, and returns the selection from before it. */
    public Selection undo() {
        commit(null, 0);
        return revert(history.undo());
    }

    /** Redoes a step, which must exist, and returns the selection from after it. */
    public Selection redo() {
        History.Step step = history.redo();
        text = step.after.text();
        step.changes.forEach(this::tell);
        return step.after.selection();
    }

    public void clearHistory() {
        commit(null, 0);
        history.clear();
    }

    private Selection revert(History.Step step) {
        text = step.before.text();
        for (int i = step.changes.size() - 1; i >= 0; i--) {
            tell(step.changes.get(i).inverse());
        }
        return step.before.selection();
    }

    private void tell(OffsetMap offsets) {
        checkpoints.edited(offsets);
        for (Watcher watcher : watchers) {
            watcher.moved(offsets);
        }
    }
}
