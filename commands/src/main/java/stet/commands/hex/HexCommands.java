package stet.commands.hex;

import static stet.commands.hex.HexFeature.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stet.commands.file.OpenCommands;
import stet.commands.file.ReloadCommands;
import stet.commands.motion.MotionCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.store.DocumentStore;
import stet.core.store.FileBytes;
import stet.core.store.ReadOptions;
import stet.core.view.View;
import stet.text.bytes.HexPairs;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.FileStamp;

/** Switching between text and bytes, and commands that take bytes or offsets. */
public final class HexCommands {
    private static final Param<byte[]> BYTES = Param.of("hex", Param.Kind.TEXT, HexPairs::parse);
    private static final Param<Long> COUNT = Param.number("count", 1, Long.MAX_VALUE);
    private static final Param<Long> TIMES = COUNT.orElse("1");

    private static final long LONGEST_INSERTED = 1L << 30;

    public static final Command GO_TO_OFFSET = Command.named("go-to-offset", Access.EDITOR)
            .with(OpenCommands.OFFSET, MotionCommands.SELECT)
            .jumps()
            .does((session, arguments) -> {
                // In text the offsets are the file's only if its bytes are the text's.
                if (!session.document().format().isDirect()
                        || session.document().format().byteOrderMark()) {
                    toHex(session);
                }
                Text text = session.view().text();
                long caret = session.view().selection().primary().head();
                MotionCommands.go(
                        session,
                        arguments,
                        Math.min(
                                text.length(),
                                arguments.get(OpenCommands.OFFSET).from(() -> caret, text::length, 0)));
            });

    public static final List<Command> ALL = List.of(
            Command.named("toggle-hex", Access.EDITOR).does((session, arguments) -> {
                if (session.document().holdsBytes()) {
                    toText(session);
                } else {
                    toHex(session);
                }
            }),
            GO_TO_OFFSET,
            bytewise("insert-bytes").with(BYTES, TIMES).does(HexCommands::insert),
            bytewise("delete-bytes").with(COUNT).does((session, arguments) -> {
                long from = requireHex(session).selection().primary().from();
                long to = from
                        + Math.min(arguments.get(COUNT), session.view().text().length() - from);
                session.view().edit(Change.of(from, to, Text.EMPTY), Selection.caret(from));
            }),
            bytewise("inspect-bytes").does((session, arguments) -> {
                List<String> rows = ByteValues.table(
                        requireHex(session).text(),
                        session.view().selection().primary().from());
                session.dialogue()
                        .report(rows.stream()
                                .filter(row -> !row.isEmpty())
                                .map(row -> row.replaceAll(" +", "="))
                                .collect(Collectors.joining(" ")));
            }));

    private HexCommands() {}

    private static Command.Builder bytewise(String name) {
        return Command.named(name, Access.EDITOR)
                .availableWhen(session -> session.document().holdsBytes());
    }

    private static View requireHex(Session session) {
        if (!session.document().holdsBytes()) {
            throw MESSAGES.failure("hex.needed");
        }
        return session.view();
    }

    private static void insert(Session session, Arguments arguments) {
        Range range = requireHex(session).selection().primary();
        byte[] bytes = arguments.get(BYTES);
        if (arguments.get(TIMES) > LONGEST_INSERTED / Math.max(1, bytes.length)) {
            throw MESSAGES.failure("hex.too-many");
        }
        long length = arguments.get(TIMES) * bytes.length;

        session.view()
                .edit(
                        Change.of(range.from(), range.to(), Text.of(bytes).repeat(arguments.get(TIMES))),
                        Selection.caret(range.from() + length));
    }

    /** Unless the text is the file's very bytes, it is swapped for them. */
    private static void toHex(Session session) {
        Document document = session.document();
        if (document.whole().secret().isPresent()) {
            throw MESSAGES.failure("secret.no-hex");
        }
        document.checkWhole();
        if (!document.envelope().isPlain()) {
            readAgain(session, true);
            return;
        }
        FileFormat format = document.format();
        document.set(Document.Flag.BYTES, true);
        if (document.holdsBytes()) {
            return;
        }
        Storage storage = session.setup().storage();
        Text head =
                document.text().slice(0, session.view().selection().primary().head());
        Contents contents = document.encoded();
        Optional<Path> unchanged = document.path()
                .filter(file -> !document.isModified()
                        && FileStamp.of(file)
                                .equals(Optional.ofNullable(document.origin().stamp())));
        try {
            Text bytes = session.dialogue()
                    .work(
                            MESSAGES.get("convert.working"),
                            progress -> unchanged.isPresent()
                                    ? new FileBytes(storage).open(unchanged.get(), progress)
                                    : storage.hold(contents, progress));
            long caret = session.dialogue()
                    .work(
                            MESSAGES.get("convert.working"),
                            progress -> format.encode(head, document.name()).length(progress));
            document.swap(bytes, FileFormat.PLAIN, caret);
            document.noteTextFormat(format);
            session.view().select(Range.caret(caret));
        } catch (RuntimeException e) {
            document.set(Document.Flag.BYTES, false);
            throw e;
        }
    }

    /** A container's bytes have no offsets in common with its text, so the file is read again and undo stops here. */
    private static void readAgain(Session session, boolean asBytes) {
        Document document = session.document();
        if (document.isModified() || document.origin().stamp() == null) {
            throw MESSAGES.failure("hex.save-first", document.name());
        }
        FileFormat format = document.format();
        document.set(Document.Flag.BYTES, asBytes);
        try {
            if (asBytes) {
                Origin bytes =
                        new DocumentStore(session).readBytes(document.path().orElseThrow());
                document.reloaded(
                        bytes,
                        Change.of(0, document.text().length(), bytes.text()).offsets(),
                        false);
                document.setEnvelope(Envelope.NONE);
                document.noteTextFormat(format);
            } else {
                ReloadCommands.reload(
                        session,
                        document,
                        document.textFormat().map(ReadOptions::of).orElse(ReadOptions.DETECT));
                document.clearHistory();
            }
        } catch (RuntimeException e) {
            document.set(Document.Flag.BYTES, !asBytes);
            throw e;
        }
        document.set(Document.Flag.OPENED_AS_BYTES, asBytes);
        session.view().select(Range.caret(0));
    }

    private static void toText(Session session) {
        Document document = session.document();
        if (document.origin().stamp() != null && new DocumentStore(session).isWrapped(document.text())) {
            readAgain(session, false);
            return;
        }
        Storage storage = session.setup().storage();
        Text bytes = document.text();
        long caret = session.view().selection().primary().head();
        ReadOptions reading = document.textFormat()
                .map(ReadOptions::of)
                .orElse(new ReadOptions(
                        document.is(Document.Flag.OPENED_AS_BYTES) ? null : Encoding.UTF8,
                        null,
                        ReadOptions.SOUGHT_AT_ONCE));
        ReadOptions.Raw raw = session.dialogue()
                .work(MESSAGES.get("convert.working"), progress -> reading.examine(bytes, null, progress));
        if (!raw.format().isDirect() || raw.format().byteOrderMark() || document.is(Document.Flag.OPENED_AS_BYTES)) {
            Origin decoded =
                    session.dialogue().work(MESSAGES.get("convert.working"), progress -> raw.decode(storage, progress));
            int mark = raw.format().markLength();
            long whole = Math.max(0, caret - mark)
                    / raw.format().encoding().unit()
                    * raw.format().encoding().unit();
            caret = session.dialogue()
                    .work(
                            MESSAGES.get("convert.working"),
                            progress -> raw.format().decodePart(bytes.slice(mark, mark + whole), storage, progress))
                    .length();
            document.swap(
                    decoded.text(),
                    decoded.format(),
                    Math.min(caret, decoded.text().length()));
        }
        document.set(Document.Flag.BYTES, false);
        document.set(Document.Flag.OPENED_AS_BYTES, false);
        session.view().select(Range.caret(caret));
    }
}
