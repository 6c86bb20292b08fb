package stet.editor.editing;

import java.util.ArrayList;
import java.util.List;
import stet.editor.Strings;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Carets.Landing;
import stet.editor.param.Param;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.view.Geometry;
import stet.editor.workspace.Clipboard;
import stet.text.bytes.LineEnds;
import stet.text.file.ChangeWriter;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;

/** Cut, copy and paste. */
public final class Clipping {
    public static final Param<String> TEXT = Param.text("text").optional();

    public static final Command PASTE = Command.named("paste")
            .with(TEXT)
            .does((session, arguments) -> paste(
                    session,
                    arguments
                            .find(TEXT)
                            .map(text -> new Clipboard.Clip(Text.of(text), null, false))
                            .orElseGet(session.clipboard()::get)));

    public static final List<Command> ALL = List.of(
            Command.named("cut").availableWhen(Clipping::hasSomething).does((session, arguments) -> {
                if (hasSomething(session)) {
                    Geometry geometry = session.geometry();
                    copy(session);
                    boolean lines = session.view().selection().isEmpty();
                    Carets.edit(
                            session.view(),
                            Landing.AFTER,
                            range -> Carets.replacing(lines ? geometry.line(range.head()) : range, Text.EMPTY));
                }
            }),
            Command.named("copy").availableWhen(Clipping::hasSomething).does((session, arguments) -> {
                if (hasSomething(session)) {
                    copy(session);
                }
            }),
            PASTE);

    private Clipping() {}

    private static boolean hasSomething(Session session) {
        return !session.view().selection().isEmpty()
                || (session.settings().get(Setting.COPY_LINE)
                        && !session.view().text().isEmpty());
    }

    /** The selected ranges with line ends between them, or if there are none, the carets' lines. */
    public static Text selectedText(Session session) {
        Geometry geometry = session.geometry();
        LineEnd lineEnd = session.document().format().lineEnd();
        boolean lines = session.view().selection().isEmpty();
        Selection source = lines
                ? session.view().selection().transform(geometry::lines)
                : session.view().selection();
        List<Change.Part> pieces = new ArrayList<>();
        for (Range range : source.ranges()) {
            if (!lines && !pieces.isEmpty()) {
                pieces.add(new Change.Part(0, 0, Text.of(lineEnd.string())));
            }
            pieces.add(new Change.Part(0, 0, geometry.text().slice(range.from(), range.to())));
            if (lines
                    && (range.isEmpty() || !LineEnds.isLineEnd(geometry.cursor().byteAt(range.to() - 1)))) {
                pieces.add(new Change.Part(0, 0, Text.of(lineEnd.string())));
            }
        }
        return Text.EMPTY.apply(new Change(pieces));
    }

    private static void copy(Session session) {
        if (session.document().isHex() && session.view().selection().isEmpty()) {
            // There are no lines, so the byte at the caret is taken.
            long caret = session.view().selection().primary().head();
            session.view()
                    .select(new Range(
                            Math.min(caret, session.view().text().length() - 1),
                            session.geometry().after(caret)));
        }
        Text text = selectedText(session);
        LineEnd lineEnd = session.document().format().lineEnd();
        if (!session.clipboard()
                .put(new Clipboard.Clip(
                        text, lineEnd, session.view().selection().isEmpty()))) {
            session.dialogue().remark(Strings.SAID.get("copy.stet-only", Messages.size(text.length())));
        }
    }

    /** Pastes a clip at each caret, with the document's own line ends. */
    public static void paste(Session session, Clipboard.Clip clip) {
        if (clip.text().isEmpty()) {
            session.dialogue().remark(Strings.SAID.get("paste.nothing"));
            return;
        }
        LineEnd lineEnd = session.document().format().lineEnd();
        Text text = clip.lineEnd() == lineEnd || session.document().isHex()
                ? clip.text()
                : converted(session, clip.text(), lineEnd);
        Geometry geometry = session.geometry();
        Settings settings = session.settings();
        if (clip.wholeLines()
                && !session.document().isHex()
                && session.view().selection().isEmpty()) {
            Carets.edit(
                    session.view(),
                    Landing.UNMOVED,
                    range -> Carets.replacing(Range.caret(geometry.lineStart(range.head())), text));
        } else {
            Landing landing = settings.get(Setting.PASTE_MOVES_CARET) ? Landing.AFTER : Landing.BEFORE;
            Carets.edit(session.view(), landing, range -> Carets.replacing(Carets.target(range, settings), text));
        }
    }

    private static Text converted(Session session, Text text, LineEnd lineEnd) {
        if (text.length() <= 1 << 20) {
            return Text.of(lineEnd.forAll(text.string(0, text.length())));
        }
        Search search = Search.of(Query.literal("\n"));
        try (ChangeWriter writer =
                new ChangeWriter(text, new long[0], session.setup().storage())) {
            return session.dialogue().work(Strings.SAID.get("paste.working"), progress -> {
                search.replace(text, 0, text.length(), search.template("\n", lineEnd), writer, progress);
                return text.apply(writer.finish());
            });
        }
    }
}
