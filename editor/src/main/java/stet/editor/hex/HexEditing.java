package stet.editor.hex;

import static stet.editor.Strings.SAID;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.files.Opening;
import stet.editor.files.Reading;
import stet.editor.frame.ByteValues;
import stet.editor.moving.Moving;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.view.View;
import stet.text.bytes.HexPairs;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.store.Stamp;

/** Switching between text and bytes, and commands that take bytes or offsets. */
public final class HexEditing {
    private static final Param<byte[]> BYTES = Param.of("hex", Param.Kind.TEXT, HexPairs::parse);
    private static final Param<Long> COUNT = Param.number("count", 1, Long.MAX_VALUE);
    private static final Param<Long> TIMES = COUNT.orElse("1");

    private static final long LONGEST_INSERTED = 1L << 30;

    public static final List<Command> ALL = List.of(
            Command.named("toggle-hex").does((session, arguments) -> {
                if (session.document().isHex()) {
                    toText(session);
                } else if (session.document().secret().isPresent()) {
                    throw SAID.failure("secret.no-hex");
                } else {
                    session.document().checkWhole();
                    toHex(session);
                }
            }),
            Command.named("go-to-offset")
                    .with(Opening.OFFSET, Moving.SELECT)
                    .jumps()
                    .does((session, arguments) -> {
                        // In text the offsets are the file's only if its bytes are the text's.
                        if (!session.document().format().isDirect()
                                || session.document().format().byteOrderMark()) {
                            toHex(session);
                        }
                        Text text = session.view().text();
                        long caret = session.view().selection().primary().head();
                        Moving.go(
                                session,
                                arguments,
                                Math.min(
                                        text.length(),
                                        arguments.get(Opening.OFFSET).from(() -> caret, text::length, 0)));
                    }),
            bytewise("insert-bytes").with(BYTES, TIMES).does(HexEditing::insert),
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

    private HexEditing() {}

    private static Command.Builder bytewise(String name) {
        return Command.named(name).availableWhen(session -> session.document().isHex());
    }

    private static View requireHex(Session session) {
        if (!session.document().isHex()) {
            throw SAID.failure("hex.needed");
        }
        return session.view();
    }

    private static void insert(Session session, Arguments arguments) {
        Range range = requireHex(session).selection().primary();
        byte[] bytes = arguments.get(BYTES);
        if (arguments.get(TIMES) > LONGEST_INSERTED / Math.max(1, bytes.length)) {
            throw SAID.failure("hex.too-many");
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
        FileFormat format = document.format();
        document.set(Document.Flag.HEX, true);
        if (document.isHex()) {
            return;
        }
        Storage storage = session.setup().storage();
        Text head =
                document.text().slice(0, session.view().selection().primary().head());
        Contents contents = document.contents();
        Optional<Path> unchanged = document.path()
                .filter(file -> !document.isModified()
                        && Stamp.of(file)
                                .equals(Optional.ofNullable(document.origin().stamp())));
        try {
            Text bytes = session.dialogue()
                    .work(
                            SAID.get("convert.working"),
                            progress -> unchanged.isPresent()
                                    ? storage.open(unchanged.get(), progress)
                                    : storage.hold(contents, progress));
            long caret = session.dialogue()
                    .work(
                            SAID.get("convert.working"),
                            progress -> format.encode(head, document.name()).length(progress));
            document.swap(bytes, FileFormat.PLAIN, caret);
            document.noteTextFormat(format);
            session.view().select(Range.caret(caret));
        } catch (RuntimeException e) {
            document.set(Document.Flag.HEX, false);
            throw e;
        }
    }

    private static void toText(Session session) {
        Document document = session.document();
        Storage storage = session.setup().storage();
        Text bytes = document.text();
        long caret = session.view().selection().primary().head();
        Reading reading = document.textFormat()
                .map(format -> new Reading(format.encoding(), format.records(), 0))
                .orElse(new Reading(
                        document.is(Document.Flag.OPENED_AS_BYTES) ? null : Encoding.UTF8,
                        null,
                        Reading.SOUGHT_AT_ONCE));
        Reading.Raw raw = session.dialogue()
                .work(SAID.get("convert.working"), progress -> reading.examine(bytes, null, progress));
        if (!raw.format().isDirect() || raw.format().byteOrderMark() || document.is(Document.Flag.OPENED_AS_BYTES)) {
            Origin decoded =
                    session.dialogue().work(SAID.get("convert.working"), progress -> raw.decode(storage, progress));
            int mark = raw.format().markLength();
            long whole = Math.max(0, caret - mark)
                    / raw.format().encoding().unit()
                    * raw.format().encoding().unit();
            caret = session.dialogue()
                    .work(
                            SAID.get("convert.working"),
                            progress -> raw.format().decodePart(bytes.slice(mark, mark + whole), storage, progress))
                    .length();
            document.swap(
                    decoded.text(),
                    decoded.format(),
                    Math.min(caret, decoded.text().length()));
        }
        document.set(Document.Flag.HEX, false);
        document.set(Document.Flag.OPENED_AS_BYTES, false);
        session.view().select(Range.caret(caret));
    }
}
