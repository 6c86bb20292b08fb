package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.core.settings.EncodingNames;
import stet.core.store.DocumentStore;
import stet.core.store.EncodingParams;
import stet.core.store.Location;
import stet.core.store.ReadOptions;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Commands that read a document's file again, and what is done when another program changes one. */
public final class ReloadCommands {
    /** The carets go to the end as the file grows. */
    public static final Document.Flag FOLLOWING = new Document.Flag();

    private static final Param<Encoding> ENCODING = EncodingNames.param("encoding");
    private static final Param<Boolean> DISCARD = Param.flag("discard", false);

    public static final List<Command> ALL = List.of(
            Command.named("reload", Access.EDITOR).with(DISCARD).does((session, arguments) -> {
                Document document = session.document();
                document.checkWhole();
                if (arguments.get(DISCARD) || mayDiscard(session)) {
                    document.path().map(new DocumentStore(session)::locate).ifPresent(Location::fetch);
                    reload(session, document);
                }
            }),
            Command.named("merge-from-disk", Access.EDITOR)
                    .availableWhen(session -> session.document().whole().is(Document.Flag.CHANGED_OUTSIDE))
                    .does((session, arguments) ->
                            merge(session, session.document().whole())),
            Command.named("reopen", Access.EDITOR)
                    .with(ENCODING, EncodingParams.RECORD_LENGTH, EncodingParams.RECORD_END, DISCARD)
                    .availableWhen(ReloadCommands::hasFile)
                    .suggesting(session -> Arguments.NONE.with(
                            ENCODING,
                            EncodingCommands.nameOf(session.document().format().origin())))
                    .does((session, arguments) -> {
                        if (!hasFile(session)) {
                            throw MESSAGES.failure(
                                    "reload.no-file", session.document().name());
                        }
                        if (arguments.get(DISCARD) || mayDiscard(session)) {
                            session.document().set(Document.Flag.BYTES, false);
                            reload(session, session.document(), EncodingParams.readingOf(arguments, 0));
                            session.document().set(Document.Flag.ENCODING_CHOSEN, true);
                            session.document().set(Document.Flag.ENCODING_UNSURE, false);
                        }
                    }),
            Command.named("toggle-follow", Access.EDITOR)
                    .availableWhen(session -> hasFile(session)
                            && session.document()
                                    .path()
                                    .map(new DocumentStore(session)::locate)
                                    .filter(Location::isRemote)
                                    .isEmpty())
                    .does((session, arguments) -> {
                        Document document = session.document();
                        document.set(FOLLOWING, !document.is(FOLLOWING));
                        if (document.is(FOLLOWING)) {
                            session.view().select(Range.caret(document.text().length()));
                        }
                    }),
            Command.named("toggle-read-only", Access.EDITOR)
                    .does((session, arguments) -> FileLocks.toggle(session, session.document())),
            Command.named("extract-edits")
                    .availableWhen(session -> session.document().isModified())
                    .does((session, arguments) -> EditReport.show(session)));

    private ReloadCommands() {}

    private static boolean hasFile(Session session) {
        return session.document().origin().stamp() != null;
    }

    private static boolean mayDiscard(Session session) {
        List<String> answers = List.of(MESSAGES.get("answer.reload"), MESSAGES.get("answer.cancel"));
        return !session.document().isModified()
                || session.dialogue()
                        .ask(new Prompt.Question(
                                MESSAGES.get(
                                        "reload.question", session.document().name()),
                                answers))
                        .equals(Optional.of(0));
    }

    private static void merge(Session session, Document document) {
        Path file = document.path()
                .filter(path -> !new DocumentStore(session).locate(path).isRemote() && Files.isRegularFile(path))
                .orElseThrow(() -> MESSAGES.failure("reload.no-file", document.name()));
        Reconciliation changes = new Reconciliation(session, document, file);
        if (changes.mergeNow()) {
            boolean same = changes.state() == DiskState.SAME;
            if (same) {
                document.restamp(changes.stamp());
            }
            session.dialogue().remark(MESSAGES.get(same ? "merge.nothing" : "merge.done", document.name()));
        }
    }

    /** Reads a document's file again, in the encoding that was chosen for it or else the one that it now seems to have. */
    public static void reload(Session session, Document document) {
        FileFormat format = document.origin().format();
        reload(
                session,
                document,
                new ReadOptions(
                        document.is(Document.Flag.ENCODING_CHOSEN) ? format.encoding() : null,
                        format.records(),
                        ReadOptions.SOUGHT_AT_ONCE));
    }

    /** Reads a document's file again. An untitled document is emptied. */
    public static void reload(Session session, Document document, ReadOptions reading) {
        Origin next = document.path()
                .map(file -> read(session, document, file, reading))
                .orElse(Origin.of(Text.EMPTY));
        Text old = document.text();
        Text text = next.text();
        // Text that is read from a file which has been rewritten can be neither compared nor undone to.
        boolean readable = !old.backing().isExposed();
        document.checkpoints().clear();
        if (readable
                && Math.max(old.length(), text.length())
                        <= session.setup().storage().memoryLimit()) {
            // Sharing what is unchanged keeps the carets on their text, and a second copy out of the history.
            Change change = old.changeTo(text, new Progress());
            document.reloaded(next.with(old.apply(change), next.stamp()), change.offsets(), true);
        } else {
            long shared = Math.min(old.length(), text.length());
            Change change = Change.of(shared, old.length(), text.slice(shared, text.length()));
            document.reloaded(next, change.offsets(), readable);
        }
    }

    private static Origin read(Session session, Document document, Path file, ReadOptions reading) {
        DocumentStore store = new DocumentStore(session);
        if (document.holdsBytes()) {
            Origin bytes = store.readBytes(file);
            // The bytes include those of any container.
            document.setEnvelope(Envelope.NONE);
            return bytes;
        }
        ReadOptions.Raw raw = store.read(file, document.name(), reading, document.envelope());
        Origin origin = store.decode(raw, document.name());
        document.setEnvelope(raw.envelope());
        document.set(Document.Flag.ENCODING_UNSURE, !raw.sure());
        return origin;
    }
}
