package stet.editor.files;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stet.editor.clipping.Clipboards;
import stet.editor.command.Command;
import stet.editor.command.Handover;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.journal.Journalled;
import stet.editor.journal.Journals;
import stet.editor.marks.MarkMemory;
import stet.text.encoding.Carrier;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Selection;

/** Brings back unsaved work from the journals that other runs of Stet have left. */
public final class Recovering {
    public static final List<Command> ALL = List.of(Command.named("recover").does((session, arguments) -> {
        if (restore(session, journal -> true) == 0) {
            session.dialogue().remark(SAID.get("recover.nothing"));
        }
    }));

    private Recovering() {}

    /** Restores what belongs to the open files; or with {@code all}, everything that is not suspect. */
    public static void atStart(Session session, boolean all) {
        restore(
                session,
                journal -> !journal.isSuspect()
                        && (all
                                || journal.documentPath()
                                        .flatMap(session.workspace()::documentOn)
                                        .isPresent()));
    }

    /** Returns how many journals there were. */
    private static int restore(Session session, Predicate<Journals.Abandoned> wanted) {
        Journals journals = session.setup().journals();
        List<Journals.Abandoned> found = journals == null
                ? List.of()
                : journals.abandoned(session.setup().storage());
        List<String> said = new ArrayList<>();
        List<String> plain = new ArrayList<>();
        long left = 0;
        try {
            for (Journals.Abandoned journal : found) {
                if (journal.isEmpty()) {
                    journal.delete();
                } else if (wanted.test(journal)) {
                    restore(session, requireNonNull(journals), journal, plain, said);
                } else {
                    left++;
                }
            }
        } finally {
            found.forEach(Journals.Abandoned::close);
        }
        boolean amiss = !said.isEmpty();
        if (!plain.isEmpty()) {
            said.add(0, SAID.get("recover.done", String.join(", ", plain)));
        }
        if (left > 0) {
            said.add(SAID.count("recover.left", left));
        }
        if (amiss) {
            session.dialogue().warn(String.join(" ", said));
        } else if (!said.isEmpty()) {
            session.dialogue().report(String.join(" ", said));
        }
        return found.size();
    }

    /** Adds the document's name to {@code plain} if it is back as it was, and otherwise says in {@code amiss} what became of it. */
    private static void restore(
            Session session, Journals journals, Journals.Abandoned abandoned, List<String> plain, List<String> amiss) {
        Storage storage = session.setup().storage();
        Journalled edits = session.dialogue()
                .work(SAID.get("recover.working"), progress -> abandoned.read(storage, progress))
                .orElse(null);
        if (edits == null) {
            amiss.add(SAID.get("recover.unreadable", abandoned.file()));
            return;
        }
        Document document =
                edits.path().flatMap(file -> reopen(session, file, edits)).orElse(null);
        String outcome = "recover.done";
        if (document != null) {
            journals.restoring(document);
            document.set(Document.Flag.READ_ONLY, false);
            Change change = edits.change();
            Selection caret = Selection.caret(
                    change.isEmpty()
                            ? 0
                            : change.offsets().map(change.parts().get(0).to(), OffsetMap.Side.AFTER));
            session.view().edit(change, caret);
            document.setFormat(edits.format().fittedLike(document.format()), caret);
            document.commit(null, 0);
            // Marks that were set in the edited text could not be placed until now.
            MarkMemory.restore(session, document);
        } else {
            boolean whole = edits.base().copy().isPresent();
            Origin origin = whole
                    ? new Origin(edits.text(), edits.format(), null)
                    : Origin.of(Handover.converted(
                            session,
                            EditListing.of(edits.name(), edits.change()),
                            Carrier.of(edits.format()),
                            Carrier.NONE));
            document = new Document(
                    edits.path().isPresent() ? SAID.get("recover.name", edits.name()) : edits.name(), null, origin);
            session.workspace().add(document);
            Clipboards.adopt(session, document);
            journals.restoring(document);
            outcome = edits.path().isEmpty() ? outcome : whole ? "recover.both" : "recover.listed";
        }
        document.set(Document.Flag.HEX, edits.hex() && !outcome.equals("recover.listed"));
        document.set(Document.Flag.OPENED_AS_BYTES, document.is(Document.Flag.HEX));
        // The old journal goes only when the new one is on the disk.
        journals.note(session.workspace().documents(), true);
        journals.flush();
        abandoned.delete();
        if (outcome.equals("recover.done")) {
            plain.add(edits.name());
        } else {
            amiss.add(SAID.get(outcome, edits.name()));
        }
    }

    /** Opens the file as it was opened then. Returns its document if the edits fit it. */
    private static Optional<Document> reopen(Session session, Path file, Journalled edits) {
        FileFormat format = edits.base().format();
        try {
            Opening.open(session, file);
            Document document = session.document();
            boolean bytes = format.isDirect() && !format.byteOrderMark();
            if (bytes && edits.hex() && !document.isHex() && !document.isModified()) {
                // The edits were made to the file's own bytes.
                session.run("toggle-hex");
            }
            boolean readAlike = document.format().origin().equals(format.encoding()) && format.records() == null;
            if (!readAlike && !document.isModified() && document.origin().stamp() != null) {
                Reloading.reload(session, document, new Reading(format.encoding(), format.records(), 0));
                document.set(Document.Flag.ENCODING_CHOSEN, !edits.hex());
            }
            return Optional.of(document).filter(opened -> !opened.isModified() && edits.fits(opened.origin()));
        } catch (Failure e) {
            return Optional.empty();
        }
    }
}
