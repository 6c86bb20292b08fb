package stet.commands.clipboard;

import static stet.commands.clipboard.ClipboardFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Provenance;
import stet.core.edit.Carets;
import stet.core.edit.RectangleEdits;
import stet.core.edit.SelectionWalk;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.EditSetting;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.View;
import stet.core.workspace.Clip;
import stet.core.workspace.Clipboard;
import stet.text.block.BlockEdit;
import stet.text.block.Rectangle;
import stet.text.bytes.LineEnds;
import stet.text.file.Storage;
import stet.text.lines.LineJoiner;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Cut and copy. */
public final class CopyCommands {
    /** What is taken. */
    private enum What {
        AUTO,
        SELECTION,
        LINE
    }

    static final Param<String> CLIPBOARD = EditSetting.CLIPBOARD.optional();
    private static final Param<What> WHAT = Param.choice("what", What.AUTO);
    private static final Param<Boolean> APPEND = Param.flag("append", false);

    public static final List<Command> ALL = List.of(
            taking("cut", true),
            taking("copy", false),
            Command.named("copy-path", Access.TEXT)
                    .availableWhen(session -> session.document().path().isPresent())
                    .does((session, arguments) -> put(
                            session,
                            arguments,
                            Clip.of(Text.of(session.document()
                                    .path()
                                    .map(path ->
                                            Address.shown(path.toAbsolutePath().normalize()))
                                    .orElse(session.document().name()))))));

    private CopyCommands() {}

    static String nameIn(Session session, Arguments arguments) {
        return arguments.find(CLIPBOARD).orElse(session.settings().get(EditSetting.CLIPBOARD));
    }

    private static Command taking(String name, boolean cuts) {
        return Command.named(name, Access.TEXT)
                .with(WHAT, APPEND, CLIPBOARD)
                .availableWhen(session -> hasSomething(session, What.AUTO))
                .does((session, arguments) -> {
                    if (hasSomething(session, arguments.get(WHAT))) {
                        take(session, arguments, cuts);
                    }
                });
    }

    private static boolean hasSomething(Session session, What what) {
        boolean line =
                what == What.LINE || (what == What.AUTO && session.settings().get(ClipboardSetting.COPY_LINE));
        return !session.view().selection().isEmpty()
                || (line && !session.view().text().isEmpty());
    }

    private static void take(Session session, Arguments arguments, boolean cuts) {
        View view = session.view();
        if (!session.mode().hasLines() && view.selection().isEmpty()) {
            // There are no lines, so the byte at the caret is taken.
            long caret = view.selection().primary().head();
            view.select(new Range(
                    Math.min(caret, view.text().length() - 1),
                    session.geometry().after(caret)));
        }
        boolean lines = session.mode().hasLines()
                && (arguments.get(WHAT) == What.LINE || view.selection().isEmpty());
        Clip clip = lines ? selectedLines(session) : selected(session);
        if (arguments.get(APPEND)) {
            clip = appended(session, session.clipboard().get(nameIn(session, arguments)), clip);
        }
        Optional<SelectionWalk> many =
                !cuts ? Optional.empty() : lines ? SelectionWalk.ofLines(session) : SelectionWalk.ofText(session);
        if (many.isPresent() && (lines || !view.selection().isBlock())) {
            many.get().delete(session);
        } else if (cuts && lines) {
            List<Range> gone = Rectangles.lines(view.selection(), session.geometry());
            Change change = new Change(gone.stream()
                    .map(range -> Carets.replacing(range, Text.EMPTY))
                    .toList());
            Change added = LineJoiner.after(view.text(), change);
            Selection after = Selection.of(gone, 0).map(change.offsets());
            view.edit(change, after);
            if (!added.isEmpty()) {
                OffsetMap offsets = added.offsets();
                view.edit(
                        added, after.transform(range -> Range.caret(offsets.map(range.head(), OffsetMap.Side.AFTER))));
            }
        } else if (cuts && view.selection().isBlock()) {
            RectangleEdits.clear(session, RectangleEdits.selected(session));
        } else if (cuts) {
            Carets.edit(session, Carets.Landing.AFTER, range -> Carets.replacing(range, Text.EMPTY));
        } else if (session.settings().get(ClipboardSetting.COPY_DESELECTS)) {
            view.selectQuietly(Selection.caret(view.selection().primary().head()));
        }
        view.setSelecting(false);
        put(session, arguments, clip);
    }

    private static Clip appended(Session session, Clip old, Clip more) {
        if (old.text().isEmpty()) {
            return more;
        }
        if ((old.form() == Clip.Form.BLOCK) != (more.form() == Clip.Form.BLOCK)) {
            throw MESSAGES.failure("clipboard.mixed");
        }
        return old.followedBy(
                more, session.setup().storage(), session.dialogue().progress());
    }

    /** Puts a clip on the clipboard that the arguments name, or else the current one. */
    public static void put(Session session, Arguments arguments, Clip clip) {
        String name = nameIn(session, arguments);
        if (!session.clipboard().put(name, clip)) {
            session.dialogue()
                    .remark(MESSAGES.get(
                            name.equals(Clipboard.SYSTEM) ? "copy.stet-only" : "copy.not-kept",
                            Messages.size(clip.text().length())));
        }
    }

    /** The selected rectangle, or the selected ranges with line ends between them. */
    public static Clip selected(Session session) {
        if (session.view().selection().isBlock()) {
            return copyOf(session, RectangleEdits.selected(session));
        }
        LineEnd lineEnd = session.document().format().lineEnd();
        Optional<SelectionWalk> many = SelectionWalk.ofText(session);
        if (many.isPresent()) {
            return new Clip(
                    many.get().copy(session, Text.of(lineEnd.string())),
                    lineEnd,
                    Clip.Form.STREAM,
                    Provenance.of(session.document()));
        }
        List<Change.Part> pieces = new ArrayList<>();
        Geometry geometry = session.geometry();
        List<Range> shares = new ArrayList<>();
        long length = 0;
        boolean ended = true;
        for (Range range :
                Rectangles.spread(session.view().selection(), geometry).ranges()) {
            if (!ended) {
                pieces.add(new Change.Part(0, 0, Text.of(lineEnd.string())));
                length += lineEnd.string().length();
            }
            shares.add(new Range(length, length + range.length()));
            length += range.length();
            ended = !range.isEmpty() && LineEnds.isLineEnd(geometry.cursor().byteAt(range.to() - 1));
            pieces.add(new Change.Part(0, 0, session.view().text().slice(range.from(), range.to())));
        }
        int carets = session.view().selection().ranges().size();
        return new Clip(
                Text.EMPTY.apply(new Change(pieces)),
                lineEnd,
                Clip.Form.STREAM,
                Provenance.of(session.document()),
                carets > 1 && carets == shares.size() ? shares : List.of());
    }

    public static Clip copyOf(Session session, Rectangle rectangle) {
        Geometry geometry = session.geometry();
        LineEnd lineEnd = session.document().format().lineEnd();
        Storage storage = session.setup().storage();
        return new Clip(
                session.dialogue()
                        .work(
                                MESSAGES.get("block.copying"),
                                progress -> BlockEdit.copy(
                                        Rectangles.slots(rectangle, geometry, progress), lineEnd, storage)),
                lineEnd,
                Clip.Form.BLOCK,
                Provenance.of(session.document()));
    }

    private static Clip selectedLines(Session session) {
        Geometry geometry = session.geometry();
        LineEnd lineEnd = session.document().format().lineEnd();
        Optional<SelectionWalk> many = SelectionWalk.ofLines(session);
        if (many.isPresent()) {
            Text ending = Text.of(lineEnd.string());
            Text all = many.get().copy(session, ending);
            boolean ended = LineEnds.isLineEnd(new TextCursor(all).byteAt(all.length() - 1));
            return new Clip(
                    ended ? all : all.concat(ending), lineEnd, Clip.Form.LINES, Provenance.of(session.document()));
        }
        List<Change.Part> pieces = new ArrayList<>();
        for (Range range : Rectangles.lines(session.view().selection(), geometry)) {
            pieces.add(new Change.Part(0, 0, geometry.text().slice(range.from(), range.to())));
            if (range.isEmpty() || !LineEnds.isLineEnd(geometry.cursor().byteAt(range.to() - 1))) {
                pieces.add(new Change.Part(0, 0, Text.of(lineEnd.string())));
            }
        }
        return new Clip(
                Text.EMPTY.apply(new Change(pieces)), lineEnd, Clip.Form.LINES, Provenance.of(session.document()));
    }
}
