package stet.commands.file;

import static java.util.Objects.requireNonNull;
import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.commands.clipboard.ClipboardCommands;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.journal.JournalContents;
import stet.core.journal.Journals;
import stet.core.journal.TextCheck;
import stet.core.store.BackgroundReader;
import stet.core.store.DocumentStore;
import stet.core.store.ReadOptions;
import stet.text.encoding.Carrier;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Delta;
import stet.text.rope.OffsetMap;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.FileLocator;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/**
 * Puts one journal's document back as it was. If its file has changed since, the document still gets its own old
 * text, and saving it merges the two as it would have without the crash.
 */
final class JournalReplay {
    /** What became of the work. Each but the first has a message, which takes the document's name. */
    enum Outcome {
        ALREADY_SAVED(""),
        SEEMS_SAVED("recover.seems-saved"),
        EXACT("recover.done"),
        SPOT_CHECKED("recover.spot-checked"),
        FILE_CHANGED("recover.changed"),
        FILE_MISSING("recover.missing"),
        OWN_TAB("recover.both"),
        LISTED("recover.listed"),
        DAMAGED("recover.damaged"),
        MISMATCH("recover.mismatch");

        final String message;

        Outcome(String message) {
            this.message = message;
        }
    }

    private final Session session;
    private final Journals journals;
    private final JournalContents journal;
    private final JournalContents.Base base;
    private final Storage storage;

    JournalReplay(Session session, Journals journals, JournalContents journal) {
        this.session = session;
        this.journals = journals;
        this.journal = journal;
        this.base = journal.base();
        this.storage = session.setup().storage();
    }

    /** When this returns, what it has restored is in a new journal. */
    Outcome run() {
        Document document = journal.path().flatMap(this::open).orElse(null);
        Origin now = document == null ? null : present(document);
        TextCheck check = journal.last().check();
        Text saved = now != null && mayBeSaved(now) ? now.text() : null;
        boolean matches = saved != null && check != null && work(progress -> check.matches(saved, progress));
        if (matches && requireNonNull(check).isWhole()) {
            return Outcome.ALREADY_SAVED;
        }
        boolean created = now != null && base.stamp() == null && now.stamp() != null;
        Text inFile = now == null || base.omitted() || created ? null : baseIn(now.text());
        Text old = inFile != null ? inFile : baseElsewhere();
        if (old == null) {
            Text blank = Text.blank(base.check().length());
            Text edited = journal.replay(blank);
            if (matches && hasNewText(requireNonNull(saved), Delta.between(blank, edited))) {
                return Outcome.SEEMS_SAVED;
            }
            Text model = EditReport.withoutBase(journal.name(), blank, edited);
            Carrier carrier = Carrier.of(journal.last().format());
            addTab(Origin.of(TextTransfer.converted(session, model, carrier, Carrier.NONE)), false);
            return Outcome.LISTED;
        }
        Text text = journal.replay(old);
        if (matches && work(progress -> text.isLike(requireNonNull(saved), progress))) {
            return Outcome.ALREADY_SAVED;
        }
        if (check != null && isKnown(check) && !work(progress -> check.matches(text, progress))) {
            addTab(new Origin(text, journal.last().format(), null), true);
            return Outcome.MISMATCH;
        }
        boolean unchanged = now != null && Objects.equals(sizeAndTime(now.stamp()), sizeAndTime(base.stamp()));
        Outcome outcome;
        if (document == null || document.isModified() || (base.omitted() && !unchanged)) {
            addTab(new Origin(text, journal.last().format(), null), true);
            outcome = journal.path().isEmpty() ? Outcome.EXACT : Outcome.OWN_TAB;
        } else if (now != null && (base.omitted() || (inFile != null && mayTakeRest(now, inFile)))) {
            Text appended = base.omitted()
                    ? Text.EMPTY
                    : now.text().slice(old.length(), now.text().length());
            restore(
                    document,
                    now,
                    text.concat(AppendedText.following(
                            old,
                            text,
                            appended,
                            journal.last().format(),
                            journal.last().hex())),
                    false);
            boolean sure = unchanged || base.omitted() || base.check().isWhole() || !appended.isEmpty();
            outcome = sure ? Outcome.EXACT : Outcome.SPOT_CHECKED;
        } else {
            outcome = restoreOverChanged(document, old, text);
        }
        return journal.damaged() && outcome == Outcome.EXACT ? Outcome.DAMAGED : outcome;
    }

    /** Text that has been appended to the file cannot follow a result that has been switched to or from hex. */
    private boolean mayTakeRest(Origin now, Text start) {
        FileFormat last = journal.last().format();
        return now.text().length() == start.length()
                || (last.origin().equals(now.format().origin())
                        && Objects.equals(last.records(), now.format().records()));
    }

    private static @Nullable String sizeAndTime(@Nullable FileStamp stamp) {
        return stamp == null ? null : stamp.size() + " " + stamp.modified();
    }

    /** A text whose file had been destroyed could not be summed. */
    private static boolean isKnown(TextCheck check) {
        return !(check instanceof TextCheck.Sum sum) || sum.value() != Text.UNKNOWN;
    }

    private Optional<Document> open(Path file) {
        try {
            OpenCommands.open(session, file);
            return session.workspace().documentOn(file.toAbsolutePath());
        } catch (Failure e) {
            return Optional.empty();
        }
    }

    /** The document's file, read as it was read then. Null if it cannot be. */
    private @Nullable Origin present(Document document) {
        Origin origin = document.origin();
        FileFormat wanted = base.format().asSaved();
        boolean alike = origin.format().savesLike(wanted)
                && origin.format().origin().equals(wanted.origin())
                && Objects.equals(origin.format().records(), wanted.records());
        if (origin.stamp() == null) {
            return base.stamp() == null ? origin : null;
        }
        if (journal.last().hex() && origin.isWrapped() && !base.omitted()) {
            // The edits were made to the container's own bytes.
            return new DocumentStore(session).readBytes(document.path().orElseThrow());
        }
        return alike || base.omitted() ? origin : read(document.path().orElseThrow());
    }

    private @Nullable Origin read(Path file) {
        try {
            BackgroundReader reader = new DocumentStore(session).reader();
            FileFormat format = base.format().asSaved();
            return work(progress ->
                            reader.read(file, ReadOptions.of(format), progress).decodeAs(format, storage, progress))
                    .orElse(null);
        } catch (Failure e) {
            return null;
        }
    }

    /** Whether the file is as Stet would have left it by dying just after a save, apart from its text. */
    private boolean mayBeSaved(Origin now) {
        return now.stamp() != null
                && !(journal.last().unfiled() && Objects.equals(sizeAndTime(now.stamp()), sizeAndTime(base.stamp())))
                && now.format().savesLike(journal.last().format())
                && (now.kind() == Origin.Kind.ENCRYPTED)
                        == journal.envelope().secret().isPresent();
    }

    /** Whether a text of the result's length has all that the edits added, each piece in its place. */
    private boolean hasNewText(Text text, Delta edits) {
        return work(progress -> {
            long at = 0;
            for (Delta.Piece piece : edits.pieces()) {
                long end = at + piece.text().length();
                if (piece.isNew() && !piece.text().isLike(text.slice(at, end), progress)) {
                    return false;
                }
                at = end;
            }
            return true;
        });
    }

    /** The start of a text, if that is the base. */
    private @Nullable Text baseIn(Text text) {
        TextCheck check = base.check();
        if (text.length() < check.length()) {
            return null;
        }
        Text start = text.slice(0, check.length());
        try {
            // A copy is the better evidence where only spots were summed.
            Text copy = check.isWhole() ? null : base.copy().orElse(null);
            return work(progress -> copy != null ? copy.isLike(start, progress) : check.matches(start, progress))
                    ? start
                    : null;
        } catch (Failure e) {
            return null;
        }
    }

    /** The base from the journal's own copy, or from the file that a log was rotated to. */
    private @Nullable Text baseElsewhere() {
        Text copy = base.copy().orElse(null);
        if (copy != null && copy.length() == base.check().length()) {
            return copy;
        }
        FileStamp then = base.stamp();
        if (then != null && journal.path().isPresent()) {
            for (Path rotated : FileLocator.rotatedCopiesOf(journal.path().get(), then.size())) {
                Origin candidate = read(rotated);
                Text found = candidate == null ? null : baseIn(candidate.text());
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private Outcome restoreOverChanged(Document document, Text old, Text text) {
        boolean missing = document.origin().stamp() == null;
        Origin.Kind kind = base.format().isDirect() ? Origin.Kind.READ : Origin.Kind.ENCODED;
        if (document.envelope().kind() == Origin.Kind.WRAPPED) {
            kind = Origin.Kind.WRAPPED;
        }
        restore(document, new Origin(old, base.format(), base.stamp(), kind), text, true);
        document.set(Document.Flag.CHANGED_OUTSIDE, true);
        document.set(Document.Flag.DELETED, missing);
        keep(document, true);
        return missing ? Outcome.FILE_MISSING : Outcome.FILE_CHANGED;
    }

    /** Gives an unmodified document its old origin, and then the edits as one undo step. */
    private void restore(Document document, Origin origin, Text text, boolean keptLater) {
        journals.restoring(document);
        session.workspace().show(document);
        if (origin != document.origin()) {
            boolean detected = document.format().origin().equals(origin.format().origin());
            document.reloaded(
                    origin,
                    Change.of(0, document.text().length(), origin.text()).offsets(),
                    false);
            document.set(
                    Document.Flag.ENCODING_CHOSEN, !detected && !journal.last().hex());
            document.set(Document.Flag.ENCODING_UNSURE, false);
        }
        document.set(Document.Flag.READ_ONLY, false);
        Change change = base.omitted()
                ? work(progress -> origin.text().changeTo(text, progress))
                : text.changeFrom(origin.text());
        Selection caret = Selection.caret(
                change.isEmpty()
                        ? 0
                        : change.offsets().map(change.parts().get(0).to(), OffsetMap.Side.AFTER));
        session.view().edit(change, caret);
        FileFormat format = journal.last().format();
        // Version 1 does not note an encoding's peculiarities.
        document.setFormat(journal.last().check() == null ? format.fittedLike(document.format()) : format, caret);
        document.set(Document.Flag.UNFILED, journal.last().unfiled());
        restoreState(document, true);
        document.commit(null, 0);
        // Marks that were set in the edited text could not be placed until now.
        OpenCommands.announce(session, document);
        if (!keptLater) {
            keep(document, false);
        }
    }

    private void addTab(Origin origin, boolean whole) {
        String name = journal.path().isPresent() ? MESSAGES.get("recover.name", journal.name()) : journal.name();
        Document document = new Document(name, null, origin);
        restoreState(document, whole);
        journal.path().ifPresent(file -> RecoveredTab.note(document, file));
        session.workspace().add(document);
        ClipboardCommands.adopt(session, document);
        journals.restoring(document);
        keep(document, false);
    }

    /** Gives a document the container and the hex view that it had. */
    private void restoreState(Document document, boolean whole) {
        // The journal knows only whether the document was encrypted. Any other container is the one that its file has.
        if (!journal.envelope().isPlain()
                || document.secret().isPresent()
                || journal.last().hex()) {
            document.setEnvelope(journal.envelope());
        }
        document.set(Document.Flag.BYTES, whole && journal.last().hex());
        document.set(Document.Flag.OPENED_AS_BYTES, document.is(Document.Flag.BYTES));
    }

    private void keep(Document document, boolean withBase) {
        journals.note(session.workspace().documents(), other -> other == document || session.wantsJournal(other));
        work(progress -> {
            journals.keep(document, withBase, progress);
            return true;
        });
    }

    private <T> T work(Function<Progress, T> work) {
        return session.dialogue().work(MESSAGES.get("recover.working"), work);
    }
}
