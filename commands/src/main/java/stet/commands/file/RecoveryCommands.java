package stet.commands.file;

import static java.util.Objects.requireNonNull;
import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.journal.AbandonedJournal;
import stet.core.journal.JournalContents;
import stet.core.journal.Journals;
import stet.core.store.DocumentStore;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.work.Cancelled;

/** Brings back unsaved work from the journals that other runs of Stet have left. */
public final class RecoveryCommands {
    public static final List<Command> ALL = List.of(Command.named("recover").does((session, arguments) -> {
        if (restore(session, journal -> true) == 0) {
            session.dialogue().remark(MESSAGES.get("recover.nothing"));
        }
    }));

    private RecoveryCommands() {}

    /** Restores the journals of the open files, or with {@code all} every journal. One whose last recovery crashed Stet is left. */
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
    private static int restore(Session session, Predicate<AbandonedJournal> wanted) {
        Journals journals = session.setup().journals();
        List<AbandonedJournal> found = journals == null ? List.of() : journals.abandoned();
        List<String> said = new ArrayList<>();
        List<String> plain = new ArrayList<>();
        long left = 0;
        try {
            for (AbandonedJournal journal : found) {
                if (journal.isEmpty()) {
                    journal.delete();
                } else if (!wanted.test(journal) || !restore(session, requireNonNull(journals), journal, plain, said)) {
                    left++;
                }
            }
        } finally {
            found.forEach(AbandonedJournal::close);
        }
        boolean amiss = !said.isEmpty();
        if (!plain.isEmpty()) {
            said.add(0, MESSAGES.get("recover.done", String.join(", ", plain)));
        }
        if (left > 0) {
            said.add(MESSAGES.count("recover.left", left));
        }
        if (amiss) {
            session.dialogue().warn(String.join(" ", said));
        } else if (!said.isEmpty()) {
            session.dialogue().report(String.join(" ", said));
        }
        return found.size();
    }

    /**
     * Adds the document's name to {@code plain} if it is back as it was, and otherwise says in {@code amiss} what became
     * of it. Returns false if the user has put it off.
     */
    private static boolean restore(
            Session session, Journals journals, AbandonedJournal abandoned, List<String> plain, List<String> amiss) {
        abandoned.setSuspect(true);
        try {
            Text bytes = session.dialogue().work(MESSAGES.get("recover.working"), abandoned::copy);
            String name = abandoned.documentName();
            JournalContents journal = abandoned
                    .read(bytes, step -> envelopeOf(session, abandoned, step))
                    .orElse(null);
            if (journal == null) {
                amiss.add(MESSAGES.get("recover.unreadable", abandoned.file()));
                return true;
            }
            JournalReplay.Outcome outcome = new JournalReplay(session, journals, journal).run();
            if (outcome == JournalReplay.Outcome.EXACT) {
                plain.add(name);
            } else if (outcome != JournalReplay.Outcome.ALREADY_SAVED) {
                amiss.add(MESSAGES.get(outcome.message, name));
            }
            abandoned.delete();
        } catch (Cancelled e) {
            abandoned.setSuspect(false);
            return false;
        } catch (Failure e) {
            // The journal stays, and the other documents still come back.
            abandoned.setSuspect(false);
            amiss.add(e.getMessage());
        }
        return true;
    }

    /** The key of an encrypted journal is first taken to be that of its file, which is opened for it. */
    private static Envelope envelopeOf(Session session, AbandonedJournal abandoned, Text step) {
        Optional<Path> file = abandoned.documentPath().filter(Files::isRegularFile);
        file.ifPresent(path -> OpenCommands.open(session, path));
        String name = abandoned.documentPath().isPresent()
                ? MESSAGES.get("recover.name", abandoned.documentName())
                : abandoned.documentName();
        Envelope known = file.flatMap(session.workspace()::documentOn)
                .map(Document::envelope)
                .orElse(Envelope.NONE);
        return new DocumentStore(session).unwrap(step, name, known).envelope();
    }
}
