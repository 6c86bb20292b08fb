package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.journal.Journals;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.store.DocumentStore;
import stet.core.store.Location;
import stet.text.message.Messages;
import stet.text.work.Progress;

/** Commands that close documents. None drops a change unless the user says so. */
public final class CloseCommands {
    /** What becomes of unsaved changes. */
    private enum Unsaved {
        ASK,
        SAVE,
        DISCARD
    }

    /** The list in the state store of the files that were closed lately. */
    public static final String RECENT = "recent";

    private static final long WORTH_COLLECTING = 64 << 20;
    private static final int COLLECT_AFTER_MILLIS = 2000;

    private static final Param<Boolean> KEEP = Param.flag("keep", false);
    private static final Param<Unsaved> UNSAVED = Param.choice("unsaved", Unsaved.ASK);

    public static final Command CLOSE = Command.named("close", Access.EDITOR)
            .with(UNSAVED)
            .does((session, arguments) -> close(session, List.of(session.document()), arguments));

    public static final List<Command> ALL = List.of(
            CLOSE,
            Command.named("close-all", Access.EDITOR)
                    .with(UNSAVED)
                    .does((session, arguments) ->
                            close(session, session.workspace().documents(), arguments)),
            Command.named("close-others", Access.EDITOR)
                    .with(UNSAVED)
                    .availableWhen(session -> session.workspace().documents().size() > 1)
                    .does((session, arguments) -> {
                        List<Document> others =
                                new ArrayList<>(session.workspace().documents());
                        others.remove(session.document());
                        close(session, others, arguments);
                    }),
            Command.named("exit", Access.EDITOR).with(UNSAVED, KEEP).does(CloseCommands::exit));

    private CloseCommands() {}

    private static void exit(Session session, Arguments arguments) {
        // In batch mode the flags say what becomes of the text, so there is nothing to ask.
        boolean flagsDecide = !session.dialogue().isInteractive() && arguments.get(UNSAVED) == Unsaved.ASK;
        if (arguments.get(KEEP)) {
            keep(session);
        } else if (flagsDecide) {
            session.end();
        } else if (mayLeaveClipboard(session)
                && settle(session, session.workspace().documents(), arguments.get(UNSAVED), canKeep(session))) {
            end(session);
        }
    }

    private static boolean mayLeaveClipboard(Session session) {
        long most = 1000 * session.generalSettings().get(FileSetting.CLIPBOARD_WARNING);
        long held = session.clipboard().own().text().length();
        List<String> answers = List.of(MESSAGES.get("answer.exit"), MESSAGES.get("answer.cancel"));
        return most == 0
                || held <= most
                || session.dialogue()
                        .ask(new Prompt.Question(MESSAGES.get("close.clipboard", Messages.size(held)), answers))
                        .equals(Optional.of(0));
    }

    private static void end(Session session) {
        session.tellFeatures(feature -> feature.exiting(session));

        session.end();
    }

    private static void remember(Session session, List<Document> documents) {
        List<Path> files =
                documents.stream().flatMap(document -> document.path().stream()).toList();
        int most = session.generalSettings().number(FileSetting.RECENT_FILES);
        session.setup().memory().addPaths(RECENT, files, most);
        session.tellFeatures(feature -> feature.closing(session, documents));
        if (session.generalSettings().get(FileSetting.DESKTOP_RECENT)) {
            DesktopRecent.add(files, session.setup().storage());
        }
    }

    private static boolean canKeep(Session session) {
        return session.setup().journals() != null && unkeepable(session).isEmpty();
    }

    /** A modified document that has no journal. */
    private static Optional<Document> unkeepable(Session session) {
        return session.workspace().documents().stream()
                .filter(document -> document.isModified() && !session.wantsJournal(document))
                .findFirst();
    }

    /** Leaves with the unsaved documents in their journals, or fails and stays. */
    private static void keep(Session session) {
        Journals journals = session.setup().journals();
        if (unkeepable(session).filter(Document::isConfidential).isPresent()) {
            throw MESSAGES.failure(
                    "close.cannot-keep-confidential",
                    unkeepable(session).orElseThrow().name());
        }
        if (journals == null || !canKeep(session)) {
            throw MESSAGES.failure("close.cannot-keep");
        }
        // A file may have been deleted since the last look at it, or with nobody looking.
        session.workspace().documents().stream()
                .filter(document -> document.origin().stamp() != null && !document.isModified())
                .filter(document -> document.path().filter(Files::notExists).isPresent())
                .forEach(document -> OutsideChange.notice(session, document));
        journals.note(session.workspace().documents(), session::wantsJournal);
        session.dialogue().write(MESSAGES.get("close.keeping"), progress -> {
            journals.keep(progress);
            return true;
        });
        remember(session, session.workspace().documents());
        end(session);
    }

    public static void close(Session session, List<Document> documents, Arguments arguments) {
        if (settle(session, documents, arguments.get(UNSAVED), false)) {
            boolean all = documents.size() == session.workspace().documents().size();
            documents.forEach(session.workspace()::close);
            releaseFiles(session, documents);
            if (all && session.generalSettings().get(FileSetting.MINIMIZE_WHEN_EMPTY)) {
                session.dialogue().request(Request.MINIMIZE);
            }
        }
    }

    /** Snapshots and spill files give back their space when they are collected, which an idle editor would never do. */
    private static void releaseFiles(Session session, List<Document> closed) {
        if (session.dialogue().isInteractive()
                && closed.stream().anyMatch(document -> document.text().length() > WORTH_COLLECTING)) {
            Progress unused = session.dialogue()
                    .runInBackground(
                            COLLECT_AFTER_MILLIS,
                            progress -> {
                                System.gc();
                                return true;
                            },
                            done -> {});
        }
    }

    /** Saves each modified document, or asks whether to drop its changes. Returns false if the user backed out. */
    private static boolean settle(Session session, List<Document> documents, Unsaved wanted, boolean mayKeep) {
        Document active = session.workspace().view().document();
        Deque<Document> modified = new ArrayDeque<>(documents);
        modified.removeIf(document -> !document.isModified());
        Unsaved forAll = wanted;
        while (!modified.isEmpty()) {
            Document document = modified.removeFirst();
            boolean save = forAll == Unsaved.SAVE;
            if (forAll == Unsaved.ASK) {
                session.workspace().show(document);
                String answer = ask(session, document, !modified.isEmpty(), mayKeep);
                if (answer.equals("keep")) {
                    keep(session);
                }
                if (answer.equals("cancel") || answer.equals("keep")) {
                    return false;
                }
                save = answer.startsWith("save");
                forAll = !answer.endsWith("-all") ? Unsaved.ASK : save ? Unsaved.SAVE : Unsaved.DISCARD;
            }
            if (save && !SaveCommands.save(session, document)) {
                return false;
            }
        }
        session.workspace().show(active);
        documents.stream().filter(document -> document.whole() == document).forEach(Document::discardChanges);
        DocumentStore store = new DocumentStore(session);
        documents.forEach(document -> document.path().map(store::locate).ifPresent(Location::dropCopy));
        remember(session, documents);
        return true;
    }

    private static String ask(Session session, Document document, boolean more, boolean mayKeep) {
        List<String> keys = new ArrayList<>(List.of("save", "discard"));
        keys.addAll(more ? List.of("save-all", "discard-all") : List.of());
        keys.addAll(mayKeep ? List.of("keep", "cancel") : List.of("cancel"));
        List<String> answers =
                keys.stream().map(key -> MESSAGES.get("answer." + key)).toList();
        return session.dialogue()
                .ask(new Prompt.Question(MESSAGES.get("close.question", document.name()), answers))
                .map(keys::get)
                .orElse("cancel");
    }
}
