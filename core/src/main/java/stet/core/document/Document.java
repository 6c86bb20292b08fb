package stet.core.document;

import static stet.core.Strings.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.text.column.Checkpoints;
import stet.text.encoding.FileFormat;
import stet.text.encoding.Secret;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.FileStamp;

/**
 * A text with a name and a history.
 *
 * <p>Changes gather in an open step until {@link #commit} or {@link #rollBack}, which is how one command becomes one
 * undo step, and how a command that fails leaves no trace.
 */
public final class Document {
    /** The refusal of an edit to a document that the user has locked, or whose file is read-only. */
    public static final class ReadOnly extends Failure {
        ReadOnly(String message) {
            super(message);
        }
    }

    /** Hears of each change to the text, after it has been made. */
    public interface Watcher {
        void changed(DocumentChange change);

        /** The offsets that it holds. A change of millions of parts merges them, but never across one of these. */
        default long[] offsets() {
            return new long[0];
        }
    }

    /** Something that may be true of a document besides its text. A feature declares its own as constants. */
    public static final class Flag {
        /** Edits are refused. */
        public static final Flag READ_ONLY = new Flag();

        /** Another Stet had the file's lock, which is why edits are refused. */
        public static final Flag LOCKED_OUT = new Flag();

        /** The file is no longer as it was read, and the user has been told. */
        public static final Flag CHANGED_OUTSIDE = new Flag();

        /** The file is gone, so this may be the only copy. */
        public static final Flag DELETED = new Flag();

        /** Only the start of the file has been seen, and that is ASCII. */
        public static final Flag ENCODING_UNSURE = new Flag();

        /** The encoding was chosen and not detected. */
        public static final Flag ENCODING_CHOSEN = new Flag();

        /** Its text is to be taken as raw bytes; see {@link Document#holdsBytes}. */
        public static final Flag BYTES = new Flag();

        /** It was read without detecting its encoding. */
        public static final Flag OPENED_AS_BYTES = new Flag();

        /** It has text that is in no file, such as piped text. */
        public static final Flag UNFILED = new Flag();

        /** It has text that came from an encrypted document; see {@link Document#isConfidential}. */
        public static final Flag CONFIDENTIAL = new Flag();
    }

    /** How much of its start may tell a document's language. */
    public static final int FIRST_LINE = 100;

    private static final int BINARY_SAMPLE = 8192;

    private final History history = new History();
    private final Checkpoints checkpoints = new Checkpoints();
    private final List<Watcher> watchers = new ArrayList<>();
    private final Set<Flag> flags = new HashSet<>();
    private final DocumentSettings ownSettings = new DocumentSettings();
    private final DocumentSnapshots protection = new DocumentSnapshots();
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private String name;
    private @Nullable Path path;
    private Origin origin;
    private Text text;
    private FileFormat format;
    private @Nullable FileFormat textFormat;
    private History.@Nullable Step open;
    private Marks marks = Marks.NONE;
    private @Nullable Consumer<Text> saveHandler;

    private long editsSinceSave;
    private @Nullable Excerpt excerpt;
    private Envelope envelope = Envelope.NONE;
    private @Nullable Text unmarked;

    /** One with no path and some text counts as modified. */
    public Document(String name, @Nullable Path path, Origin origin) {
        this.name = name;
        this.path = path;
        this.origin = origin;
        this.text = origin.text();
        this.format = origin.format();
        set(Flag.UNFILED, path == null && !text.isEmpty());
    }

    public String name() {
        return name;
    }

    /** Names it without touching its file. */
    public void setName(String next) {
        name = next;
    }

    /** A document that shows one stretch of this one, and edits it. */
    public Document narrowedTo(Range range) {
        Document part =
                new Document("<> " + name, null, new Origin(text.slice(range.from(), range.to()), format, null));
        Excerpt link = new Excerpt(this, range.from());
        part.excerpt = link;
        part.ownSettings.set(ownSettings.get());
        watch(link);

        return part;
    }

    /** The document that this is a narrowing of, or else this one. */
    public Document whole() {
        return excerpt == null ? this : excerpt.whole;
    }

    /** Where its text starts in the whole. */
    public long start() {
        return excerpt == null ? 0 : excerpt.from;
    }

    /** What it is encrypted with when it is saved. */
    public Optional<Secret> secret() {
        return envelope.secret();
    }

    /** The container that it is saved in. */
    public Envelope envelope() {
        return envelope;
    }

    public void setEnvelope(Envelope next) {
        envelope = next;
    }

    /** Whether its text must not reach the disk in clear unless the user asks for that. */
    public boolean isConfidential() {
        return whole().secret().isPresent() || whole().is(Flag.CONFIDENTIAL);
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

    public Origin origin() {
        return origin;
    }

    /** Its text as encoded bytes, before any container is put around them. */
    public Contents encoded() {
        return format.encode(text, name);
    }

    public Checkpoints checkpoints() {
        return checkpoints;
    }

    public DocumentSettings ownSettings() {
        return ownSettings;
    }

    public Marks marks() {
        return marks;
    }

    public void setMarks(Marks next) {
        marks = next;
    }

    /** What takes the text when it is saved, if that is no file. */
    public Optional<Consumer<Text>> saveHandler() {
        return Optional.ofNullable(saveHandler);
    }

    public void setSaveHandler(Consumer<Text> taker) {
        saveHandler = taker;
    }

    /** Called when it is closed. A narrowing stops following the whole document. */
    public void detach() {
        if (excerpt != null) {
            excerpt.whole.unwatch(excerpt);
        }
    }

    public long editsSinceSave() {
        return editsSinceSave;
    }

    /** Whether a step is open. */
    public boolean isChanging() {
        return open != null;
    }

    /**
     * State that a feature keeps for this document, made when it is first asked for and dropped with the document. If it is
     * a {@link Watcher}, it hears of every change from then on.
     */
    public <T> T part(Class<T> kind, Function<Document, T> maker) {
        Object part = parts.get(kind);
        if (part == null) {
            part = maker.apply(this);
            parts.put(kind, part);
            if (part instanceof Watcher watcher) {
                watch(watcher);
            }
        }
        return kind.cast(part);
    }

    public boolean is(Flag flag) {
        return flags.contains(flag);
    }

    public void set(Flag flag, boolean on) {
        if (on) {
            flags.add(flag);
        } else {
            flags.remove(flag);
        }
    }

    /** Whether its text is raw bytes, with no characters or lines, as a hex view shows them. That lapses if undo goes back to text that is not the file's very bytes. */
    public boolean holdsBytes() {
        return is(Flag.BYTES) && format.isDirect() && !format.byteOrderMark();
    }

    /** The format that it had as text, before it was swapped for its bytes. */
    public Optional<FileFormat> textFormat() {
        return Optional.ofNullable(textFormat);
    }

    public void noteTextFormat(FileFormat former) {
        textFormat = former;
    }

    /** Takes another text and format that would be saved as the same bytes. Undo passes back through the swap. */
    public void swap(Text next, FileFormat nextFormat, long caret) {
        boolean modified = isModified() || isEdited();
        if (next != text) {
            OffsetMap offsets = Change.of(0, text.length(), next).offsets();
            begin(Selection.caret(0)).leavesBytes = holdsBytes();
            step(
                    offsets,
                    new History.State(next, nextFormat, Selection.caret(caret)),
                    Selection.caret(0),
                    DocumentChange.Cause.RELOAD);
            commit(null, 0);
        }
        format = nextFormat;
        textFormat = null;
        if (!modified) {
            origin = new Origin(next, nextFormat, origin.stamp());
        }
    }

    /** Whether closing it would lose something. */
    public boolean isModified() {
        return (isEdited() && (text != unmarked || is(Flag.UNFILED))) || is(Flag.DELETED);
    }

    /** Whether it differs from what was read or saved. */
    public boolean isEdited() {
        return excerpt == null && (text != origin.text() || !format.savesLike(origin.format()) || is(Flag.UNFILED));
    }

    /** Notes that the present text is now in {@code file}, which was left with the given stamp. */
    public void savedAs(Path file, @Nullable FileStamp stamp) {
        renamed(file);
        saveHandler = null;
        noteSaved(stamp);
    }

    /** Notes that its file has been given another name. */
    public void renamed(Path file) {
        path = file;
        name = String.valueOf(file.getFileName());
        ownSettings.setLanguage(null);
    }

    /** Lets the present text count as unchanged, though its file may hold another. */
    public void unmark() {
        unmarked = text;
        set(Flag.UNFILED, false);
    }

    /** Notes that the present text is kept somewhere, though not in a file. */
    public void noteSaved() {
        noteSaved(path().flatMap(FileStamp::of).orElse(null));
    }

    private void noteSaved(@Nullable FileStamp stamp) {
        if (open != null && open.originAfter != null) {
            // If a later part of the command fails, what the other program wrote must stay in the text.
            commit(null, 0);
        }
        editsSinceSave = 0;
        unmarked = null;
        Origin.Kind kind = format.isDirect() ? Origin.Kind.READ : Origin.Kind.ENCODED;
        origin = new Origin(text, format, stamp, envelope.isPlain() ? kind : envelope.kind());
        flags.removeAll(List.of(Flag.UNFILED, Flag.CHANGED_OUTSIDE, Flag.DELETED, Flag.ENCODING_UNSURE));
        history.endRun();
    }

    /** Just after a save, takes the same bytes as they are read from the new file. */
    public void rebase(Text same) {
        if (open != null) {
            open.after = new History.State(same, format, open.after.selection());
        } else {
            history.replace(text, same);
        }
        Text before = text;
        text = same;
        origin = origin.with(same, origin.stamp()).with(Origin.Kind.READ);
        tell(before, List.of(), DocumentChange.Cause.RELOAD);
    }

    /**
     * Takes the same bytes in a form that needs less memory, and makes the open step's changes one. Undoing the step
     * then restores the text and the marks as ever, but moves other panes' carets only roughly.
     */
    public void compact(Text same) {
        if (open != null && excerpt == null) {
            OffsetMap all = open.composed().merged();
            open.changes.clear();
            open.changes.add(all);
            open.after = new History.State(same, format, open.after.selection());
            text = same;
        }
    }

    /** Notes that its file still holds what was read or saved, under a new stamp. */
    public void restamp(@Nullable FileStamp now) {
        if (!FileStamp.isIdentical(now, origin.stamp())) {
            origin = origin.with(origin.text(), now);
        }
        flags.removeAll(List.of(Flag.CHANGED_OUTSIDE, Flag.DELETED));
    }

    /**
     * Takes what the file holds now.
     *
     * @param offsets where that moves carets
     * @param undoable whether the text before can still be read, and so stays in the history
     */
    public void reloaded(Origin next, OffsetMap offsets, boolean undoable) {
        commit(null, 0);
        if (next.text() != text || !next.format().savesLike(format)) {
            Selection place = Selection.caret(Math.min(
                    offsets.firstChangeFrom(0),
                    Math.min(text.length(), next.text().length())));
            History.Step step = begin(place);
            boolean appends = offsets.changed().isPresent() && offsets.firstChangeFrom(0) >= text.length();
            step(
                    offsets,
                    new History.State(next.text(), next.format(), place),
                    place,
                    appends ? DocumentChange.Cause.APPEND : DocumentChange.Cause.RELOAD);
            step.marksAfter = marks;
            history.addReload(step);
            open = null;
        }
        if (!undoable) {
            history.clear();
        }
        format = next.format();
        origin = next;
        flags.removeAll(List.of(Flag.UNFILED, Flag.CHANGED_OUTSIDE, Flag.DELETED));
    }

    /**
     * Takes in what another program has changed, as part of the open step.
     *
     * @param change those changes, as they apply to the present text
     * @param theirs what the file holds now
     */
    public void merged(Change change, Origin theirs, Selection selection) {
        apply(change, selection, selection.map(change.offsets()));
        History.Step step = begin(selection);
        step.originBefore = step.originBefore == null ? origin : step.originBefore;
        step.originAfter = theirs;
        origin = theirs;
        flags.removeAll(List.of(Flag.CHANGED_OUTSIDE, Flag.DELETED));
    }

    /** Once it has unsaved work, starts copying what it reads from users' files, where others could destroy it. */
    public void protect() {
        if (isModified()) {
            protection.cover(origin, text);
        }
    }

    /** Goes back to the text that was last read or saved, and forgets the history. */
    public void discardChanges() {
        commit(null, 0);
        // Undoing, where that leads there, leaves carets and marks on their text.
        if (history.reaches(origin.text())) {
            while (text != origin.text()) {
                revert(history.undo());
            }
            history.clear();
        }
        if (isModified()) {
            reloaded(origin, Change.of(0, text.length(), origin.text()).offsets(), false);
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
        long[] all = new long[2 * marks.all().size()];
        for (int i = 0; i < all.length; i += 2) {
            all[i] = marks.all().get(i / 2).range().from();
            all[i + 1] = marks.all().get(i / 2).range().to();
        }
        for (Watcher watcher : watchers) {
            long[] more = watcher.offsets();
            all = Arrays.copyOf(all, all.length + more.length);
            System.arraycopy(more, 0, all, all.length - more.length, more.length);
        }
        return all;
    }

    /** Applies a change. The selections are what undo and redo bring back. */
    public void apply(Change change, Selection before, Selection after) {
        if (!change.isEmpty()) {
            checkWritable();
            History.State next = new History.State(text.apply(change), format, after);
            History.Step step = begin(before);
            if (excerpt != null) {
                step.wholeBefore = step.wholeBefore != null ? step.wholeBefore : excerpt.marksOfWhole();
                excerpt.pass(change);
                step.wholeAfter = excerpt.marksOfWhole();
            }
            protection.inserted(change, origin);
            marks = marks.surviving(change, text);
            step(change.offsets(), next, before, DocumentChange.Cause.EDIT);
            Change.Part first = change.parts().get(0);
            long place =
                    change.parts().size() == 1 ? first.from() + first.text().length() : first.from();
            marks = marks.with(List.of(new Mark(Mark.Kind.EDIT, 0, Range.caret(place), "")));
            editsSinceSave++;
        }
    }

    /** Changes how the text will be saved, as part of the open step. */
    public void setFormat(FileFormat next, Selection selection) {
        checkWhole();
        checkWritable();
        step(OffsetMap.NONE, new History.State(text, next, selection), selection, DocumentChange.Cause.EDIT);
    }

    /** Fails for a narrowing. */
    public void checkWhole() {
        if (excerpt != null) {
            throw MESSAGES.failure("narrow.widen-first");
        }
    }

    public void checkWritable() {
        if (excerpt != null) {
            excerpt.check(text);
        }
        if (is(Flag.READ_ONLY)) {
            throw is(Flag.LOCKED_OUT)
                    ? MESSAGES.failure("lock.held", name)
                    : new ReadOnly(MESSAGES.get("read-only", name));
        }
    }

    /** Notes the selection that the open step ends with. */
    public void noteSelection(Selection after) {
        if (open != null) {
            open.after = new History.State(text, format, after);
        }
    }

    private History.Step begin(Selection before) {
        open = open != null ? open : new History.Step(new History.State(text, format, before), marks);
        return open;
    }

    private void step(OffsetMap offsets, History.State after, Selection before, DocumentChange.Cause cause) {
        Text old = text;
        History.Step step = begin(before);
        step.changes.add(offsets);
        step.after = after;
        text = after.text();
        format = after.format();
        tell(old, List.of(offsets), cause);
    }

    /**
     * Closes the open step.
     *
     * @param run names a kind of edit, such as typing, whose consecutive steps are undone together
     * @param limit the most steps to keep, or 0 for all
     */
    public void commit(@Nullable String run, long limit) {
        if (open != null) {
            open.marksAfter = marks;
            history.add(open, run, limit);
            open = null;
        } else {
            history.endRun();
        }
        protect();
    }

    /** Takes back the open step, and returns the selection from before it. */
    public Optional<Selection> rollBack() {
        History.Step step = open;
        open = null;
        if (step == null) {
            return Optional.empty();
        }
        Selection before = revert(step);
        marks = step.marksBefore;
        return Optional.of(before);
    }

    /**
     * Closes the open step, so that what follows can be undone a step at a time. Running the result then makes all of
     * that, and the step that was closed, one open step again.
     */
    public Runnable splitSteps(Selection now) {
        History.Checkpoint checkpoint = history.checkpoint();
        History.Step whole = new History.Step(
                open != null ? open.before : new History.State(text, format, now),
                open != null ? open.marksBefore : marks);
        if (open != null) {
            whole.changes.addAll(open.changes);
        }
        commit(null, 0);
        Watcher recorder = change -> whole.changes.add(change.offsets());
        watch(recorder);
        return () -> {
            unwatch(recorder);
            commit(null, 0);
            History.Step last = history.last();
            if (last != null && history.resetTo(checkpoint)) {
                whole.after = new History.State(text, format, last.after.selection());
                open = whole;
            }
        };
    }

    public boolean canUndo() {
        return open != null || history.canUndo();
    }

    public boolean canRedo() {
        return open == null && history.canRedo();
    }

    /** Undoes a step, which must exist, and returns the selection from before it. */
    public Selection undo() {
        checkWritable();
        commit(null, 0);
        History.Step step = history.undo();
        Selection before = revert(step);
        passToWhole(step, true);
        return before;
    }

    private void passToWhole(History.Step step, boolean undone) {
        if (excerpt != null) {
            Change change = (undone ? step.composed().inverse() : step.composed()).toChange(text);
            excerpt.travel(
                    change, undone ? step.wholeAfter : step.wholeBefore, undone ? step.wholeBefore : step.wholeAfter);
        }
    }

    /** Redoes a step, which must exist, and returns the selection from after it. */
    public Selection redo() {
        checkWritable();
        History.Step step = history.redo();
        Text old = text;
        text = step.after.text();
        protection.travelled();
        passToWhole(step, false);
        if (origin == step.originBefore && step.originAfter != null) {
            origin = step.originAfter;
            set(Flag.CHANGED_OUTSIDE, false);
        }
        if (step.leavesBytes) {
            set(Flag.BYTES, false);
        }
        format = step.after.format();
        Marks now = marks;
        tell(old, step.changes, DocumentChange.Cause.REDO);
        marks = now.restored(step.marksBefore, step.marksAfter, marks);
        return step.after.selection();
    }

    public void clearHistory() {
        commit(null, 0);
        history.clear();
    }

    private Selection revert(History.Step step) {
        Text old = text;
        text = step.before.text();
        format = step.before.format();
        protection.travelled();
        if (origin == step.originAfter && step.originBefore != null) {
            origin = step.originBefore;
            set(Flag.CHANGED_OUTSIDE, true);
        }
        if (step.leavesBytes) {
            set(Flag.BYTES, true);
            textFormat = step.after.format();
        }
        Marks now = marks;
        List<OffsetMap> backwards = new ArrayList<>();
        for (int i = step.changes.size() - 1; i >= 0; i--) {
            backwards.add(step.changes.get(i).inverse());
        }
        tell(old, backwards, DocumentChange.Cause.UNDO);
        marks = now.restored(step.marksAfter, step.marksBefore, marks);
        return step.before.selection();
    }

    /** Carries the marks through some changes in turn, and then tells the watchers of them as one. */
    private void tell(Text before, List<OffsetMap> changes, DocumentChange.Cause cause) {
        for (OffsetMap each : changes) {
            marks = marks.map(each);
        }
        OffsetMap offsets = OffsetMap.composed(changes);
        checkpoints.edited(offsets);
        if (offsets.firstChangeFrom(0) < FIRST_LINE) {
            ownSettings.setLanguage(null);
        }
        DocumentChange change = new DocumentChange(before, text, offsets, cause);
        for (Watcher watcher : List.copyOf(watchers)) {
            watcher.changed(change);
        }
    }

    /** Whether blanks and layout may be changed unasked. In data, a blank at the end of a line counts as much as any other byte. */
    public boolean isTidiable() {
        return !is(Flag.READ_ONLY)
                && !holdsBytes()
                && format.records() == null
                && text.string(0, Math.min(text.length(), BINARY_SAMPLE)).indexOf('\0') < 0;
    }
}
