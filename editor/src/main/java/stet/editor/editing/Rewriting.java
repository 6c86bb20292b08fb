package stet.editor.editing;

import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import stet.editor.command.Command;
import stet.editor.command.Handover;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Mark;
import stet.editor.document.Marks;
import stet.editor.document.Provenance;
import stet.editor.param.Arguments;
import stet.editor.view.Rectangles;
import stet.editor.view.View;
import stet.editor.view.Words;
import stet.text.bytes.ByteSink;
import stet.text.encoding.Carrier;
import stet.text.encoding.Transcoder;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.file.Streamed;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Effort;
import stet.text.work.Progress;

/** Makes commands out of jobs that read a stretch of text and write another in its place. They stream, whatever its size. */
public final class Rewriting {
    /** It runs on another thread, once for each selected stretch. */
    public interface Job {
        void write(Text text, Range range, TextCursor.Taker out, Progress progress);
    }

    /** Sets a job up. {@code afterwards} takes what is to be done once it has run, such as saying how it went. */
    public interface Plan {
        Job of(Session session, Arguments arguments, Consumer<Runnable> afterwards);
    }

    /** Says which stretches a command works on. */
    public interface Scope {
        List<Range> of(Session session, Arguments arguments);
    }

    /** The selected lines, or all. */
    public static final Scope LINES = (session, arguments) -> isUnselected(session)
            ? all(session)
            : Rectangles.lines(session.view().selection(), session.geometry());

    /** The selected text, or all. */
    public static final Scope TEXT =
            (session, arguments) -> session.view().selection().isEmpty() ? all(session) : spread(session);

    /** The selected text, or the word at each caret. */
    public static final Scope WORDS = (session, arguments) -> {
        Words words = session.geometry().words();
        return Rectangles.spread(session.view().selection(), session.geometry())
                .transform(range ->
                        range.isEmpty() && !session.view().selection().isBlock() ? words.around(range.head()) : range)
                .ranges();
    };

    public static final Scope DOCUMENT = (session, arguments) -> all(session);

    /** In a larger text, finding a caret's line again would take a count of the lines. */
    private static final int LARGEST_RECOUNTED = 64 << 20;

    private Rewriting() {}

    public static boolean isUnselected(Session session) {
        Selection selection = session.view().selection();
        return selection.isEmpty() && (!selection.isBlock() || Rectangles.isFreeCaret(selection));
    }

    private static List<Range> all(Session session) {
        return List.of(new Range(0, session.view().text().length()));
    }

    private static List<Range> spread(Session session) {
        return Rectangles.spread(session.view().selection(), session.geometry()).ranges();
    }

    public static Command command(Command.Builder command, Scope scope, Plan plan) {
        return command.streamedBy((session, arguments) -> streamed(session, arguments, scope, plan))
                .does((session, arguments) -> run(session, arguments, scope, plan));
    }

    /** A job that changes each line by itself, on all cores. */
    public static Job eachLine(Supplier<UnaryOperator<String>> changers) {
        return (text, range, out, progress) ->
                Pieces.of(text, range, null, progress).rewriteEach(progress, () -> changing(changers.get()), out);
    }

    /** A job that changes the lines in order. */
    public static Job inTurn(Supplier<UnaryOperator<String>> changers) {
        return (text, range, out, progress) ->
                Pieces.of(text, range, null, progress).rewriteInTurn(progress, changing(changers.get()), out);
    }

    private static BiConsumer<Piece, ByteSink> changing(UnaryOperator<String> change) {
        return (line, made) -> {
            made.write(change.apply(line.string()));
            line.copyLineEndTo(made);
        };
    }

    private static Optional<Contents> streamed(Session session, Arguments arguments, Scope scope, Plan plan) {
        Text text = session.view().text();
        List<Range> ranges = scope.of(session, arguments);
        // A small result is made first, so that nothing is written if it fails or changes nothing.
        if (text.length() <= session.setup().storage().memoryLimit()
                || session.document().isHex()) {
            run(session, arguments, scope, plan);
            return Optional.empty();
        }
        List<Runnable> afterwards = new ArrayList<>();
        Job job = plan.of(session, arguments, afterwards::add);
        return Optional.of(new Streamed((out, progress) -> {
            TextCursor cursor = new TextCursor(text);
            long done = 0;
            for (Range range : ranges) {
                cursor.copy(done, range.from(), out);
                job.write(text, range, out, progress);
                done = range.to();
            }
            cursor.copy(done, text.length(), out);
            text.verify();
            afterwards.forEach(Runnable::run);
        }));
    }

    public static void run(Session session, Arguments arguments, Scope scope, Plan plan) {
        Text text = Carets.lines(session).text();
        session.document().checkWritable();
        List<Range> ranges = scope.of(session, arguments);
        List<Runnable> afterwards = new ArrayList<>();
        Job job = plan.of(session, arguments, afterwards::add);
        Storage storage = session.setup().storage();
        List<Change.Part> parts =
                session.dialogue().work(SAID.get("working"), progress -> partsOf(text, ranges, job, storage, progress));
        if (parts.isEmpty()) {
            session.dialogue().remark(SAID.get("rewrite.same"));
        } else {
            apply(session, ranges, new Change(parts));
        }
        afterwards.forEach(Runnable::run);
    }

    private static List<Change.Part> partsOf(
            Text text, List<Range> ranges, Job job, Storage storage, Progress progress) {
        try (Spill spill = new Spill(storage)) {
            long[] ends = new long[ranges.size() + 1];
            for (int i = 0; i < ranges.size(); i++) {
                job.write(text, ranges.get(i), spill::write, progress);
                ends[i + 1] = spill.size();
            }
            text.verify();
            Text made = spill.finish();
            List<Change.Part> parts = new ArrayList<>();
            for (int i = 0; i < ranges.size(); i++) {
                Text part = made.slice(ends[i], ends[i + 1]);
                if (!part.isLike(text.slice(ranges.get(i).from(), ranges.get(i).to()), progress)) {
                    parts.add(Carets.replacing(ranges.get(i), part));
                }
            }
            return parts;
        }
    }

    /** What was selected stays so. Carets and marks within keep their lines' numbers and their places in them. */
    private static void apply(Session session, List<Range> ranges, Change change) {
        View view = session.view();
        Selection before = view.selection();
        Text old = view.text();
        OffsetMap offsets = change.offsets();
        Marks marks = session.document().marks().without(mark -> mark.kind() == Mark.Kind.EDIT);
        long top = view.unsettledViewport().top();
        view.edit(change);
        Effort effort = Effort.unlimited(session.dialogue().progress());
        Text now = view.text();
        LongUnaryOperator kept = offset -> {
            long start = offsets.map(offset, OffsetMap.Side.BEFORE);
            long end = offsets.map(offset, OffsetMap.Side.AFTER);
            if (start == end) {
                return start;
            }
            long from = offsets.inverse().map(start, OffsetMap.Side.BEFORE);
            long lines = old.lineOf(offset, effort) - old.lineOf(from, effort);
            long line = lines == 0
                    ? start
                    : now.startOfLine(
                                    now.lineOf(start, effort) + lines,
                                    session.dialogue().progress())
                            .orElse(end);
            return new TextCursor(now)
                    .boundary(Math.min(
                            Math.min(end, now.lineEnd(Math.min(line, end), effort)),
                            line + offset - Math.max(from, old.lineStart(offset, effort))));
        };
        session.document()
                .setMarks(session.document()
                        .marks()
                        .without(mark -> mark.kind() != Mark.Kind.EDIT)
                        .with(marks
                                .without(mark -> mark.kind() == Mark.Kind.JUMP && old.length() > LARGEST_RECOUNTED)
                                .all()
                                .stream()
                                .map(mark -> mark.at(new Range(
                                        kept.applyAsLong(mark.offset()),
                                        kept.applyAsLong(mark.range().to()))))
                                .toList()));
        Selection whole = Selection.of(ranges, 0)
                .transform(range -> new Range(
                        offsets.map(range.from(), OffsetMap.Side.BEFORE),
                        offsets.map(range.to(), OffsetMap.Side.AFTER)));
        if (before.isBlock()) {
            view.land(Selection.of(
                    new Range(
                            kept.applyAsLong(before.primary().anchor()),
                            kept.applyAsLong(before.primary().head())),
                    before.block().orElseThrow()));
        } else if (!before.isEmpty() || old.length() > LARGEST_RECOUNTED) {
            view.land(before.isEmpty() ? Selection.caret(whole.primary().from()) : whole);
        } else {
            view.unsettledViewport().scrollTo(session.geometry(), kept.applyAsLong(Math.min(top, old.length())));
            view.land(before.transform(range -> Range.caret(kept.applyAsLong(range.head()))));
        }
    }

    /** Gives a long result that is made from the active document. */
    public static void result(Session session, String name, Streamed.Maker maker) {
        result(session, name, Provenance.of(session.document()), maker);
    }

    /** Gives a long result: to a person as a new document, and to a script's caller as it is made. */
    public static void result(Session session, String name, Provenance from, Streamed.Maker given) {
        Streamed.Maker maker = new Transcoder(from.carrier(), Carrier.NONE).convert(given);
        if (!session.dialogue().isInteractive()) {
            session.dialogue().output(new Streamed(maker));
            return;
        }
        Storage storage = session.setup().storage();
        Text text =
                session.dialogue().work(SAID.get("working"), progress -> storage.hold(new Streamed(maker), progress));
        if (text.isEmpty()) {
            session.dialogue().remark(SAID.get("rewrite.nothing"));
            return;
        }
        Document document = Handover.documentOf(name, text, from.confidential());
        // It can be made again, so closing it need not ask.
        document.noteSaved();
        session.workspace().add(document);
    }
}
