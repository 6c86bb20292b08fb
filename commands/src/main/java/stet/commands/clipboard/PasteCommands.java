package stet.commands.clipboard;

import static stet.commands.clipboard.ClipboardFeature.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.document.Provenance;
import stet.core.edit.Carets;
import stet.core.edit.RectangleEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.Settings;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.ShownLines;
import stet.core.workspace.Clip;
import stet.text.block.BlockEdit;
import stet.text.block.Rectangle;
import stet.text.bytes.LineEnds;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.file.ChangeWriter;
import stet.text.rope.Change;
import stet.text.rope.LineCursor;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.ReadBudget;

/** Paste, and dropping dragged text. */
public final class PasteCommands {
    public static final Param<String> TEXT = Param.text("text").optional();
    public static final Command PASTE = Command.named("paste", Access.TEXT)
            .with(TEXT, CopyCommands.CLIPBOARD)
            .does((session, arguments) -> paste(
                    session,
                    arguments
                            .find(TEXT)
                            .map(text -> session.clipboard().received(TextTransfer.leaving(session, text)))
                            .orElseGet(() -> session.clipboard().get(CopyCommands.nameIn(session, arguments)))));

    private PasteCommands() {}

    /** Pastes a clip at each caret, with the document's own line ends. With a share or a line for each caret, each gets its own. */
    public static void paste(Session session, Clip given) {
        if (given.text().isEmpty()) {
            session.dialogue().remark(MESSAGES.get("paste.nothing"));
            return;
        }
        Document document = session.document();
        document.checkWritable();
        Selection selection = session.view().selection();
        if (session.mode().hasLines()
                && !selection.isBlock()
                && !given.pieces().isEmpty()
                && given.pieces().size() == Carets.of(session).ranges().size()) {
            pasteShares(session, given);
            return;
        }
        Text own = TextTransfer.into(session, document, given.text(), given.provenance());
        if (!own.isEmpty()) {
            pasteWhole(session, new Clip(own, given.lineEnd(), given.form(), Provenance.of(document)));
        }
    }

    /** Gives each caret what was copied at the caret in its place, line ends and all. */
    private static void pasteShares(Session session, Clip clip) {
        LineEnd lineEnd = session.document().format().lineEnd();
        Iterator<Text> shares = clip.pieces().stream()
                .map(piece -> TextTransfer.into(
                        session, session.document(), clip.text().slice(piece.from(), piece.to()), clip.provenance()))
                .map(share -> clip.lineEnd() == lineEnd ? share : converted(session, share, lineEnd))
                .toList()
                .iterator();
        Carets.edit(session, Carets.Landing.AFTER, range -> Carets.replacing(range, shares.next()));
    }

    /** Gives each caret a line. Whole lines keep their ends, and go above the carets' lines if nothing is selected. */
    private static void pasteLines(Session session, Clip clip) {
        boolean whole = clip.form() == Clip.Form.LINES;
        boolean above = whole && session.view().selection().isEmpty();
        Text ending = whole ? Text.of(session.document().format().lineEnd().string()) : Text.EMPTY;
        Geometry geometry = session.geometry();
        LineCursor lines = LineCursor.over(clip.text());
        Carets.edit(
                session,
                above ? Carets.Landing.UNMOVED : Carets.Landing.AFTER,
                range -> Carets.replacing(
                        above ? Range.caret(geometry.lineStart(range.head())) : range,
                        lines.advance()
                                ? clip.text().slice(lines.start(), lines.end()).concat(ending)
                                : Text.EMPTY));
    }

    private static void pasteWhole(Session session, Clip clip) {
        boolean hasLines = session.mode().hasLines();
        Selection selection = session.view().selection();
        boolean tall = selection.isBlock()
                && RectangleEdits.selected(session).top()
                        < RectangleEdits.selected(session).bottom();
        if (hasLines && clip.form() == Clip.Form.BLOCK && selection.ranges().size() == 1) {
            Text first = clip.text()
                    .slice(
                            0,
                            clip.text()
                                    .lineEnd(
                                            0,
                                            ReadBudget.unlimited(
                                                    session.dialogue().progress())));
            if (tall && linesIn(session, clip.text()) == 1 && RectangleEdits.takes(session, first)) {
                RectangleEdits.put(session, first, session.isOverwriting());
            } else {
                pasteBlock(session, clip.text());
            }
        } else if (RectangleEdits.takes(session, clip.text())) {
            RectangleEdits.put(session, clip.text(), false);
        } else if (hasLines
                && Carets.of(session).ranges().size() > 1
                && linesIn(session, clip.text())
                        == session.view().selection().ranges().size()) {
            pasteLines(session, clip);
        } else {
            pasteStream(session, clip);
        }
    }

    private static void pasteStream(Session session, Clip clip) {
        LineEnd lineEnd = session.document().format().lineEnd();
        boolean hasLines = session.mode().hasLines();
        Text text = clip.lineEnd() == lineEnd || !hasLines ? clip.text() : converted(session, clip.text(), lineEnd);
        Geometry geometry = session.geometry();
        Settings settings = session.settings();
        if (clip.form() == Clip.Form.LINES
                && hasLines
                && session.view().selection().isEmpty()) {
            Carets.edit(
                    session,
                    Carets.Landing.UNMOVED,
                    range -> Carets.replacing(Range.caret(geometry.lineStart(range.head())), text));
        } else {
            Carets.Landing landing =
                    settings.get(ClipboardSetting.PASTE_MOVES_CARET) ? Carets.Landing.AFTER : Carets.Landing.BEFORE;
            Carets.edit(session, landing, range -> Carets.replacing(Carets.target(range, settings), text));
        }
    }

    private static long linesIn(Session session, Text text) {
        long ends = session.dialogue().work(MESSAGES.get("paste.working"), text::countLineEnds);
        return ends + (LineEnds.isLineEnd(new TextCursor(text).byteAt(text.length() - 1)) ? 0 : 1);
    }

    /** Lays lines down one below the other from the selection's top left corner. */
    private static void pasteBlock(Session session, Text rows) {
        Selection selection = session.view().selection();
        long top = session.geometry().lineStart(selection.primary().from());
        long left = selection.isBlock()
                ? selection.block().orElseThrow().left()
                : session.geometry().columnOf(selection.primary().from());
        long count = linesIn(session, rows);
        // Clearing the selection may change which lines pass the filter, and the rows belong on those that the user
        // saw.
        BitSet hidden = ShownLines.of(session.geometry())
                .map(shown -> shown.hiddenBelow(top, count, session.dialogue().progress()))
                .orElseGet(BitSet::new);
        if (selection.isBlock()) {
            RectangleEdits.clear(session, RectangleEdits.selected(session));
        } else {
            Carets.edit(session, Carets.Landing.AFTER, range -> Carets.replacing(range, Text.EMPTY));
        }
        long bottom = RectangleEdits.lineBelow(session, top, count - 1 + hidden.cardinality());
        long width = new Columns(
                        new TextCursor(rows),
                        session.settings().tabStops(),
                        new Checkpoints(),
                        session.dialogue().progress())
                .placeAt(0, Long.MAX_VALUE)
                .column();
        LineCursor lines = LineCursor.over(rows);
        Rectangle after = RectangleEdits.rewrite(
                session,
                new Rectangle(top, bottom, left, session.isOverwriting() ? left + width : left),
                hidden,
                (slot, out) -> {
                    if (lines.advance()) {
                        lines.copyTo(out);
                    }
                    if (slot.endsLine()) {
                        BlockEdit.trim(out);
                    }
                });
        boolean moves = session.settings().get(ClipboardSetting.PASTE_MOVES_CARET);
        session.view()
                .land(Selection.caret(
                        session.geometry().offsetAt(moves ? after.bottom() : top, moves ? left + width : left)));
    }

    /** A text with line ends of one kind. */
    public static Text converted(Session session, Text text, LineEnd lineEnd) {
        if (text.length() <= 1 << 20) {
            return Text.of(lineEnd.forAll(text.string(0, text.length())));
        }
        Search search = Search.of(Query.literal("\n"));
        try (ChangeWriter writer =
                new ChangeWriter(text, new long[0], session.setup().storage())) {
            return session.dialogue().work(MESSAGES.get("paste.working"), progress -> {
                search.replace(text, 0, text.length(), search.template("\n", lineEnd), writer, progress);
                return text.apply(writer.finish());
            });
        }
    }

    /** Moves or copies the selected text to an offset outside it, as one undo step. */
    public static void drop(Session session, long offset, boolean copies) {
        Range range = session.view().selection().primary();
        if (offset > range.from() && offset < range.to()) {
            return;
        }
        Command dropping = Command.named("drop", Access.TEXT).leadsToOthers().does((unused, arguments) -> {
            List<Range> parts =
                    Rectangles.spread(Selection.of(range), session.geometry()).ranges();
            Text text = session.view().text();
            Text dragged = Text.EMPTY.apply(new Change(parts.stream()
                    .map(part -> new Change.Part(0, 0, text.slice(part.from(), part.to())))
                    .toList()));
            List<Change.Part> edits = new ArrayList<>();
            parts.stream().filter(part -> !copies).forEach(part -> edits.add(Carets.replacing(part, Text.EMPTY)));
            boolean earlier = offset <= range.from();
            edits.add(earlier ? 0 : edits.size(), new Change.Part(offset, offset, dragged));
            long start = earlier || copies ? offset : offset - dragged.length();
            session.view().edit(new Change(edits), Selection.of(new Range(start, start + dragged.length())));
        });
        session.run(new Invocation(dropping, Arguments.NONE));
    }
}
