package stet.editor.files;

import static stet.editor.Strings.SAID;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.param.Address;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Prompt;
import stet.editor.settings.EncodingNames;
import stet.editor.settings.FileSetting;
import stet.editor.workspace.Pane;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.store.Stamp;

/** Commands that read a document's file again, and what is done when another program changes one. */
public final class Reloading {
    private static final Param<Encoding> ENCODING = EncodingNames.param("encoding");
    private static final Param<Boolean> DISCARD = Param.flag("discard", false);

    /** How much of the old end of a file must be as it was, for growth to be taken as only that. */
    private static final int SEAM = 4096;

    public static final List<Command> ALL = List.of(
            Command.named("reload").with(DISCARD).does((session, arguments) -> {
                Document document = session.document();
                document.checkWhole();
                if (arguments.get(DISCARD) || mayDiscard(session)) {
                    document.path()
                            .flatMap(Address::of)
                            .ifPresent(address ->
                                    session.setup().registry().servers().fetch(session, address));
                    reload(session, document, readingFor(document));
                }
            }),
            Command.named("reopen")
                    .with(ENCODING, EncodingParam.RECORD_LENGTH, EncodingParam.RECORD_END, DISCARD)
                    .availableWhen(Reloading::hasFile)
                    .suggesting(session -> Arguments.NONE.with(
                            ENCODING,
                            Converting.nameOf(session.document().format().origin())))
                    .does((session, arguments) -> {
                        if (!hasFile(session)) {
                            throw SAID.failure(
                                    "reload.no-file", session.document().name());
                        }
                        if (arguments.get(DISCARD) || mayDiscard(session)) {
                            session.document().set(Document.Flag.HEX, false);
                            reload(session, session.document(), EncodingParam.readingOf(arguments, 0));
                            session.document().set(Document.Flag.ENCODING_CHOSEN, true);
                            session.document().set(Document.Flag.ENCODING_UNSURE, false);
                        }
                    }),
            Command.named("toggle-follow")
                    .availableWhen(session -> hasFile(session)
                            && session.document().path().flatMap(Address::of).isEmpty())
                    .does((session, arguments) -> {
                        Document document = session.document();
                        document.set(Document.Flag.FOLLOWING, !document.is(Document.Flag.FOLLOWING));
                        if (document.is(Document.Flag.FOLLOWING)) {
                            session.view().select(Range.caret(document.text().length()));
                        }
                    }),
            Command.named("toggle-read-only").does((session, arguments) -> Locking.toggle(session, session.document())),
            Command.named("extract-edits")
                    .availableWhen(session -> session.document().isModified())
                    .does((session, arguments) -> EditListing.show(session)));

    private Reloading() {}

    private static boolean hasFile(Session session) {
        return session.document().origin().stamp() != null;
    }

    private static boolean mayDiscard(Session session) {
        List<String> answers = List.of(SAID.get("answer.reload"), SAID.get("answer.cancel"));
        return !session.document().isModified()
                || session.dialogue()
                        .ask(new Prompt.Question(
                                SAID.get("reload.question", session.document().name()), answers))
                        .equals(Optional.of(0));
    }

    private static Reading readingFor(Document document) {
        FileFormat format = document.origin().format();
        return new Reading(
                document.is(Document.Flag.ENCODING_CHOSEN) ? format.encoding() : null,
                format.records(),
                Reading.SOUGHT_AT_ONCE);
    }

    /** Reads a document's file again. An untitled document is emptied. */
    public static void reload(Session session, Document document, Reading reading) {
        Storage storage = session.setup().storage();
        Origin next = Origin.of(Text.EMPTY);
        Path file = document.path().orElse(null);
        if (file != null && document.isHex()) {
            next = session.dialogue()
                    .work(
                            SAID.get("open.working", document.name()),
                            progress -> Reading.bytesOf(file, storage, progress));
        } else if (file != null) {
            Secrets.Unlocked unlocked = Secrets.unlock(
                    session,
                    reading,
                    session.dialogue()
                            .work(
                                    SAID.get("open.working", document.name()),
                                    progress -> reading.read(file, storage, progress)),
                    document.name(),
                    document.secret());
            Reading.Raw raw = unlocked.raw();
            document.setSecret(unlocked.secret());
            next = session.dialogue()
                    .work(SAID.get("open.working", document.name()), progress -> raw.decode(storage, progress));
            document.set(Document.Flag.ENCODING_UNSURE, !raw.sure());
        }
        Text old = document.text();
        // A large text may read the very file that has been rewritten, so it can be neither compared nor undone to.
        boolean small = Math.max(
                        document.origin().text().length(),
                        Math.max(old.length(), next.text().length()))
                <= storage.memoryLimit();
        long shared = Math.min(old.length(), next.text().length());
        OffsetMap offsets = small
                ? difference(old, next.text())
                : Change.of(
                                shared,
                                old.length(),
                                next.text().slice(shared, next.text().length()))
                        .offsets();
        document.checkpoints().clear();
        document.reloaded(next, offsets, small);
    }

    /** One replacement that turns the one text into the other, so that carets before and after it keep their place. */
    private static OffsetMap difference(Text old, Text next) {
        byte[] a = old.bytes(0, old.length());
        byte[] b = next.bytes(0, next.length());
        int start = Arrays.mismatch(a, b);
        if (start < 0) {
            return OffsetMap.NONE;
        }
        int end = 0;
        while (end < Math.min(a.length, b.length) - start && a[a.length - 1 - end] == b[b.length - 1 - end]) {
            end++;
        }
        return Change.of(start, a.length - end, next.slice(start, b.length - end))
                .offsets();
    }

    /** Deals with a file that is no longer as it was read. Unsaved edits are never dropped. */
    public static void changedOutside(Session session, Document document) {
        Path file = document.path().orElse(null);
        Stamp now = file == null ? null : Stamp.of(file).orElse(null);
        if (file == null || Objects.equals(now, document.origin().stamp())) {
            // A file that was moved away may have been moved back.
            document.set(Document.Flag.DELETED, false);
            document.set(Document.Flag.CHANGED_OUTSIDE, false);
            return;
        }
        boolean following = document.is(Document.Flag.FOLLOWING);
        boolean reloads =
                following || session.settings().get(FileSetting.OUTSIDE_CHANGES) == FileSetting.OutsideChanges.RELOAD;
        document.set(Document.Flag.DELETED, now == null && !following);
        if (now != null && reloads && !document.isEdited()) {
            long end = document.text().length();
            if (!append(session, document, file, now)) {
                reload(session, document, readingFor(document));
                end = 0;
                session.dialogue().remark(SAID.get("outside.reloaded", document.name()));
            }
            if (following) {
                follow(session, document, end);
            }
        } else if (!document.is(Document.Flag.CHANGED_OUTSIDE) && (now != null || !following)) {
            // A followed log is missing for a moment each time that it is rotated.
            document.set(Document.Flag.CHANGED_OUTSIDE, true);
            session.dialogue().warn(SAID.get(now == null ? "outside.deleted" : "outside.changed", document.name()));
        }
    }

    /** Carets that were at the old end go to the new one. Someone who has moved up to read is left there. */
    private static void follow(Session session, Document document, long oldEnd) {
        for (Pane pane : session.workspace().tiles().panes()) {
            pane.viewOf(document)
                    .filter(view -> view.selection().isEmpty()
                            && view.selection().primary().head() >= oldEnd)
                    .ifPresent(view -> view.select(Range.caret(document.text().length())));
        }
    }

    /** Adds what a large file has grown by, which keeps its lines counted. Returns false if it did not just grow. */
    private static boolean append(Session session, Document document, Path file, Stamp now) {
        Storage storage = session.setup().storage();
        Origin old = document.origin();
        Stamp before = old.stamp();
        if (before == null
                || !before.key().equals(now.key())
                || now.size() <= before.size()
                || before.size() <= storage.memoryLimit()) {
            return false;
        }
        try {
            Text contents = storage.open(file, session.dialogue().progress());
            long kept = old.text().length();
            long seam = Math.min(SEAM, kept);
            boolean same = old.format().isDirect()
                    && kept + old.format().markLength() == before.size()
                    && contents.length() >= now.size()
                    && Arrays.equals(
                            contents.bytes(before.size() - seam, before.size()),
                            old.text().bytes(kept - seam, kept));
            if (!same) {
                return false;
            }
            Text tail = contents.slice(before.size(), now.size());
            // The whole text moves to the new opening of the file, so that neither memory nor open files pile up.
            Text grown = contents.slice(old.format().markLength(), now.size()).countedLike(old.text());
            document.reloaded(
                    new Origin(grown, old.format(), now),
                    Change.of(kept, kept, tail).offsets(),
                    false);
            return true;
        } catch (Failure e) {
            return false;
        }
    }
}
