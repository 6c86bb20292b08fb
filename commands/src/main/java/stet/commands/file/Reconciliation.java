package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.param.Arguments;
import stet.core.prompt.Prompt;
import stet.core.store.DocumentStore;
import stet.core.store.ReadOptions;
import stet.core.workspace.Workspace;
import stet.text.diff.DiffOptions;
import stet.text.diff.Differ;
import stet.text.diff.ThreeWayMerge;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** Brings together a document's unsaved edits and what another program has done to its file meanwhile. */
final class Reconciliation {
    /** What a save is to do next. */
    enum Outcome {
        /** Write the file, unless it has left the state that was judged. Text appended to it meanwhile is kept. */
        WRITE,
        /** Write it, unless it has left that state in any way. */
        REPLACE,
        /** Write it whatever happens to it: the user is dropping the end of a log that may still be growing. */
        FORCE,
        SAVE_ELSEWHERE,
        STOP
    }

    /**
     * The other program's version, and how it goes into the document.
     *
     * @param theirs shares with the document's text all that both have left alone
     * @param before the format that the file had
     */
    private record Merge(
            Origin theirs,
            FileFormat before,
            Change keepingMine,
            Change takingTheirs,
            int conflicts,
            boolean appends) {}

    private final Session session;
    private final Document document;
    private final Path file;
    private final Storage storage;
    private @Nullable FileStamp now;
    private DiskState state;

    /** The container that the file was in when it was last read for a merge. */
    private Envelope theirEnvelope = Envelope.NONE;

    /** Judges the file as it is now. */
    Reconciliation(Session session, Document document, Path file) {
        this.session = session;
        this.document = document;
        this.file = file;
        this.storage = session.setup().storage();
        FileStamp stamp = FileStamp.of(file).orElse(null);
        Origin origin = document.origin();
        Storage files = storage;
        this.now = stamp;
        this.state = session.dialogue()
                .work(
                        MESSAGES.get("outside.comparing", document.name()),
                        progress -> DiskState.of(origin, file, stamp, files, progress));
    }

    DiskState state() {
        return state;
    }

    /** The stamp of the file as it was judged. */
    @Nullable
    FileStamp stamp() {
        return now;
    }

    /** Asks what a save should do about any changes, and merges them if that is the answer. */
    Outcome beforeSave() {
        if (state == DiskState.SAME || state == DiskState.MISSING) {
            return Outcome.WRITE;
        }
        document.text().verify();
        if (now != null && now.size() == 0) {
            return choose(MESSAGES.get("save.emptied", document.name()), "save", "save-as", "cancel");
        }
        Merge merge = merge().orElse(null);
        if (state == DiskState.SAME) {
            return Outcome.WRITE;
        }
        // A script can do nothing about conflicts. Enter must not be the key that destroys someone's work.
        if (merge == null || (merge.conflicts() > 0 && !session.dialogue().isInteractive())) {
            return choose(MESSAGES.get("save.newer", document.name()), "cancel", "replace", "save-as");
        }
        Outcome outcome = merge.conflicts() > 0
                ? choose(
                        MESSAGES.get("save.conflicts", document.name(), MESSAGES.count("conflicts", merge.conflicts())),
                        "merge",
                        "save-as",
                        "replace",
                        "cancel")
                : choose(
                        MESSAGES.get(merge.appends() ? "save.appended" : "save.mergeable", document.name()),
                        "keep-both",
                        "replace",
                        "cancel");
        if (outcome == Outcome.WRITE) {
            return take(merge) ? outcome : Outcome.STOP;
        }
        return outcome == Outcome.REPLACE && merge.appends() ? Outcome.FORCE : outcome;
    }

    /** Merges with no question. Returns false if that leaves conflicts. */
    boolean mergeNow() {
        if (state == DiskState.SAME || state == DiskState.MISSING) {
            return true;
        }
        document.text().verify();
        Merge merge = merge().orElseThrow(() -> MESSAGES.failure("merge.impossible", document.name()));
        if (merge.conflicts() > 0 && !session.dialogue().isInteractive()) {
            throw MESSAGES.failure("merge.conflicts", document.name(), MESSAGES.count("conflicts", merge.conflicts()));
        }
        return take(merge);
    }

    private Outcome choose(String question, String... keys) {
        session.workspace().show(document);
        List<String> answers =
                List.of(keys).stream().map(key -> MESSAGES.get("answer." + key)).toList();
        String chosen = session.dialogue()
                .ask(new Prompt.Question(question, answers))
                .map(index -> keys[index])
                .orElse("cancel");
        return switch (chosen) {
            case "keep-both", "merge" -> Outcome.WRITE;
            case "replace", "save" -> Outcome.REPLACE;
            case "save-as" -> Outcome.SAVE_ELSEWHERE;
            default -> Outcome.STOP;
        };
    }

    /** Nothing if the old text or the new one cannot be read, or they differ too much to compare. */
    private Optional<Merge> merge() {
        Text mine = document.text();
        try {
            Origin base = base();
            Origin theirs = readTheirs(base);
            FileFormat format = document.format();
            boolean hex = document.holdsBytes();
            Merge merge = work(progress -> merge(base, mine, theirs, format, hex, progress));
            now = theirs.stamp();
            boolean same =
                    merge.theirs().text() == base.text() && theirs.format().savesLike(base.format());
            if (same) {
                state = DiskState.SAME;
                adoptTheirEnvelope();
            }
            return Optional.of(merge);
        } catch (Failure e) {
            return Optional.empty();
        }
    }

    /** {@code format} and {@code hex} are those of the document. */
    private Merge merge(Origin old, Text mine, Origin theirs, FileFormat format, boolean hex, Progress progress) {
        Text base = old.text();
        Text text = theirs.text();
        // After an append only the end of the old text is compared: it differs if the file had stopped inside a
        // character.
        long seam = state == DiskState.APPENDED
                ? Math.max(0, base.length() - storage.shape().extent())
                : 0;
        if (text.length() >= base.length()
                && base.slice(seam, base.length()).isLike(text.slice(seam, base.length()), progress)) {
            Text added = text.slice(base.length(), text.length());
            Change change =
                    Change.of(mine.length(), mine.length(), AppendedText.following(base, mine, added, format, hex));
            return new Merge(theirs.with(base.concat(added), theirs.stamp()), old.format(), change, change, 0, true);
        }
        ThreeWayMerge merge = ThreeWayMerge.of(base, mine, text, progress);
        return new Merge(
                theirs.with(base.apply(merge.ofBase()), theirs.stamp()),
                old.format(),
                merge.keepingMine(),
                merge.takingTheirs(),
                merge.conflicts(),
                false);
    }

    /** The text that was read or saved, in the same form as the document's: it may have been switched to or from hex. */
    private Origin base() {
        Origin origin = document.origin();
        FileFormat then = origin.format();
        FileFormat present = document.format();
        boolean wasBytes = then.isDirect() && !then.byteOrderMark();
        if (document.holdsBytes() && !wasBytes) {
            Contents bytes = then.encode(origin.text(), document.name());
            return new Origin(work(progress -> storage.hold(bytes, progress)), FileFormat.PLAIN, origin.stamp());
        }
        if (!document.holdsBytes()
                && wasBytes
                && (!present.origin().isUtf8() || present.records() != null || present.byteOrderMark())) {
            ReadOptions reading = new ReadOptions(present.origin(), present.records(), 0);
            return work(progress ->
                    reading.examine(origin.text(), origin.stamp(), progress).decode(storage, progress));
        }
        return origin;
    }

    private Origin readTheirs(Origin base) {
        DocumentStore store = new DocumentStore(session);
        if (document.holdsBytes()) {
            return store.readBytes(file);
        }
        FileFormat format = base.format();
        boolean convertible = !document.is(Document.Flag.ENCODING_CHOSEN);
        ReadOptions.Raw raw = store.read(file, document.name(), ReadOptions.of(format), document.envelope())
                .like(format, convertible);
        theirEnvelope = raw.envelope();
        Origin asBefore = work(progress -> raw.decode(storage, progress));
        Origin theirs = convertible && state == DiskState.CHANGED && format.records() == null
                ? work(progress -> asConverted(raw, base.text(), asBefore.text(), progress))
                        .orElse(asBefore)
                : asBefore;
        if (!raw.envelope().isPlain()) {
            return theirs.with(raw.envelope().kind());
        }
        // The format also says what the document's carried bytes mean, which must not change under it.
        return theirs.format().savesLike(format) ? theirs.with(format) : theirs;
    }

    /**
     * The file in the encoding that it now seems to have, if that is another one and gives back more of the old text.
     * Detection alone could be misled by a few new lines.
     */
    private Optional<Origin> asConverted(ReadOptions.Raw raw, Text base, Text asBefore, Progress progress) {
        ReadOptions.Raw detected =
                new ReadOptions(null, null, ReadOptions.SOUGHT_AT_ONCE).examine(raw.contents(), raw.stamp(), progress);
        if (detected.format().encoding().equals(raw.format().encoding())) {
            return Optional.empty();
        }
        return Optional.of(detected.decode(storage, progress))
                .filter(read -> bytesLost(base, read.text(), progress) < bytesLost(base, asBefore, progress));
    }

    /** How much of the base lies in lines that another text lacks. */
    private static long bytesLost(Text base, Text other, Progress progress) {
        return Differ.compare(base, other, DiffOptions.EXACT, progress).stream()
                .mapToLong(hunk -> hunk.left().to() - hunk.left().from())
                .sum();
    }

    private <T> T work(Function<Progress, T> work) {
        return session.dialogue().work(MESSAGES.get("outside.comparing", document.name()), work);
    }

    /**
     * If the other program has encrypted or otherwise wrapped a plain file, that is one of its changes, and a save must not
     * put its text back in clear. What the user has chosen for the document stands.
     */
    private void adoptTheirEnvelope() {
        Origin.Kind was = document.origin().kind();
        if (document.envelope().isPlain() && was != Origin.Kind.ENCRYPTED && was != Origin.Kind.WRAPPED) {
            document.setEnvelope(theirEnvelope);
        }
    }

    /** Returns false if there are conflicts, which it shows. */
    private boolean take(Merge merge) {
        Workspace workspace = session.workspace();
        Text mine = document.text();
        Selection selection = workspace
                .activePane()
                .viewOf(document)
                .map(view -> view.selection())
                .orElse(Selection.caret(0));
        FileFormat format = document.format();
        FileFormat theirs = merge.theirs().format();
        // A conversion is one of their changes too, unless the user has also chosen an encoding.
        boolean converted = format.savesLike(merge.before()) && !format.savesLike(theirs);
        adoptTheirEnvelope();
        document.merged(
                merge.keepingMine(), merge.theirs().mergedAfter(document.origin(), merge.conflicts() > 0), selection);
        if (converted) {
            document.setFormat(
                    format.withEncoding(theirs.encoding(), theirs.byteOrderMark()),
                    selection.map(merge.keepingMine().offsets()));
        }
        if (merge.conflicts() == 0) {
            return true;
        }
        // Both sides have all that merged cleanly, so only the conflicts show as differences.
        Document other = new Document(
                MESSAGES.get("merge.theirs", document.name()),
                null,
                new Origin(mine.apply(merge.takingTheirs()), document.format(), null));
        other.noteSaved();
        other.set(Document.Flag.READ_ONLY, true);
        other.set(Document.Flag.CONFIDENTIAL, document.isConfidential());
        workspace.addBeside(other);
        workspace.show(document);
        String conflicts = MESSAGES.count("conflicts", merge.conflicts());
        if (document.holdsBytes()) {
            other.set(Document.Flag.BYTES, true);
            other.set(Document.Flag.OPENED_AS_BYTES, true);
            session.dialogue().warn(MESSAGES.get("merge.left-in-hex", document.name(), conflicts, other.name()));
            return false;
        }
        compareWith(other);
        session.dialogue()
                .warn(MESSAGES.get(
                        "merge.left",
                        document.name(),
                        conflicts,
                        session.setup().keymap().labelFor("next-difference"),
                        session.setup().keymap().labelFor("copy-difference")));
        return false;
    }

    private void compareWith(Document other) {
        session.workspace().show(other);
        int tab = session.workspace().documents().indexOf(document) + 1;
        session.run(new Invocation(
                session.setup().registry().named("compare"), new Arguments(Map.of("tab", Integer.toString(tab)))));
    }
}
