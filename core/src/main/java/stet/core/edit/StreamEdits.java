package stet.core.edit;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.document.Provenance;
import stet.core.param.Arguments;
import stet.core.view.Rectangles;
import stet.core.view.View;
import stet.core.view.WordBoundaries;
import stet.text.encoding.Carrier;
import stet.text.encoding.Transcoder;
import stet.text.file.ChangeWriter;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.file.StreamedContents;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.transform.LineTransform;
import stet.text.transform.ParallelTransform;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Makes commands out of jobs that read a stretch of text and write another in its place. They stream, whatever its size. */
public final class StreamEdits {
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

        /** The same stretches, if they are so many that they should not be listed. */
        default Optional<SelectionWalk> walk(Session session) {
            return Optional.empty();
        }
    }

    private record WalkedScope(Scope listed, Function<Session, Optional<SelectionWalk>> walks) implements Scope {
        @Override
        public List<Range> of(Session session, Arguments arguments) {
            return listed.of(session, arguments);
        }

        @Override
        public Optional<SelectionWalk> walk(Session session) {
            return walks.apply(session);
        }
    }

    /** The selected lines, or all. */
    public static final Scope LINES = new WalkedScope(
            (session, arguments) -> isUnselected(session)
                    ? all(session)
                    : Rectangles.lines(session.view().selection(), session.geometry()),
            SelectionWalk::ofLines);

    /** The selected text, or all. */
    public static final Scope TEXT = new WalkedScope(
            (session, arguments) -> session.view().selection().isEmpty() ? all(session) : spread(session),
            session -> session.view().selection().isEmpty() ? Optional.empty() : SelectionWalk.ofText(session));

    /** The selected text, or the word at each caret. */
    public static final Scope WORDS = new WalkedScope((session, arguments) -> words(session), SelectionWalk::ofText);

    public static final Scope DOCUMENT = (session, arguments) -> all(session);

    /** In a larger text, finding a caret's line again would take a count of the lines. */
    private static final int LARGEST_RECOUNTED = 64 << 20;

    private StreamEdits() {}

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

    private static List<Range> words(Session session) {
        WordBoundaries words = session.geometry().words();
        return Rectangles.spread(session.view().selection(), session.geometry())
                .transform(range ->
                        range.isEmpty() && !session.view().selection().isBlock() ? words.around(range.head()) : range)
                .ranges();
    }

    public static Command command(Command.Builder command, Scope scope, Plan plan) {
        return command.streamedBy((session, arguments) -> streamed(session, arguments, scope, plan))
                .does((session, arguments) -> run(session, arguments, scope, plan));
    }

    /** A job that changes each line by itself, on all cores. */
    public static Job eachLine(Supplier<? extends LineTransform> transforms) {
        return (text, range, out, progress) -> ParallelTransform.run(transforms, text, range, out, progress);
    }

    /** A job that changes the lines in order. */
    public static Job inTurn(Supplier<? extends LineTransform> transforms) {
        return (text, range, out, progress) -> transforms.get().run(text, range, out, progress);
    }

    private static Optional<Contents> streamed(Session session, Arguments arguments, Scope scope, Plan plan) {
        Text text = session.view().text();
        // A small result is made first, so that nothing is written if it fails or changes nothing.
        if (text.length() <= session.setup().storage().memoryLimit()
                || !session.mode().hasLines()) {
            run(session, arguments, scope, plan);
            return Optional.empty();
        }
        Optional<SelectionWalk> walk = scope.walk(session);
        List<Range> listed = walk.isPresent() ? List.of() : scope.of(session, arguments);
        List<Runnable> afterwards = new ArrayList<>();
        Job job = plan.of(session, arguments, afterwards::add);
        return Optional.of(new StreamedContents((out, progress) -> {
            TextCursor cursor = new TextCursor(text);
            long[] done = {0};
            Consumer<Range> rewrite = range -> {
                cursor.copy(done[0], range.from(), out);
                job.write(text, range, out, progress);
                done[0] = range.to();
            };
            walk.ifPresentOrElse(many -> many.forEach(progress, rewrite), () -> listed.forEach(rewrite));
            cursor.copy(done[0], text.length(), out);
            text.verify();
            afterwards.forEach(Runnable::run);
        }));
    }

    public static void run(Session session, Arguments arguments, Scope scope, Plan plan) {
        Text text = Carets.lines(session).text();
        session.document().checkWritable();
        Optional<SelectionWalk> walk = scope.walk(session);
        List<Range> ranges = walk.map(many -> List.of(many.span())).orElseGet(() -> scope.of(session, arguments));
        List<Runnable> afterwards = new ArrayList<>();
        Job job = plan.of(session, arguments, afterwards::add);
        Storage storage = session.setup().storage();
        List<Change.Part> parts = walk.isPresent()
                ? mergedParts(session, walk.get(), job)
                : session.dialogue()
                        .work(MESSAGES.get("working"), progress -> partsOf(text, ranges, job, storage, progress));
        if (parts.isEmpty()) {
            session.dialogue().remark(MESSAGES.get("rewrite.same"));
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

    /** The results for any number of stretches, merged into a few parts. */
    private static List<Change.Part> mergedParts(Session session, SelectionWalk walk, Job job) {
        Text text = session.view().text();
        try (ChangeWriter writer = session.changeWriter()) {
            return session.dialogue().work(MESSAGES.get("working"), progress -> {
                walk.forEach(
                        progress, range -> LineEdits.put(writer, range, out -> job.write(text, range, out, progress)));
                Change change = writer.finish();
                text.verify();
                return text.apply(change).isLike(text, progress) ? List.of() : change.parts();
            });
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
        ReadBudget budget = ReadBudget.unlimited(session.dialogue().progress());
        Text now = view.text();
        LongUnaryOperator kept = offset -> {
            long start = offsets.map(offset, OffsetMap.Side.BEFORE);
            long end = offsets.map(offset, OffsetMap.Side.AFTER);
            if (start == end) {
                return start;
            }
            long from = offsets.inverse().map(start, OffsetMap.Side.BEFORE);
            long lines = old.lineOf(offset, budget) - old.lineOf(from, budget);
            long line = lines == 0
                    ? start
                    : now.startOfLine(
                                    now.lineOf(start, budget) + lines,
                                    session.dialogue().progress())
                            .orElse(end);
            return new TextCursor(now)
                    .boundary(Math.min(
                            Math.min(end, now.lineEnd(Math.min(line, end), budget)),
                            line + offset - Math.max(from, old.lineStart(offset, budget))));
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
    public static void result(Session session, String name, StreamedContents.Maker maker) {
        result(session, name, Provenance.of(session.document()), maker);
    }

    /** Gives a long result: to a person as a new document, and to a script's caller as it is made. */
    public static void result(Session session, String name, Provenance from, StreamedContents.Maker given) {
        StreamedContents.Maker maker = new Transcoder(from.carrier(), Carrier.NONE).convert(given);
        if (!session.dialogue().isInteractive()) {
            session.dialogue().output(new StreamedContents(maker));
            return;
        }
        Storage storage = session.setup().storage();
        Text text = session.dialogue()
                .work(MESSAGES.get("working"), progress -> storage.hold(new StreamedContents(maker), progress));
        if (text.isEmpty()) {
            session.dialogue().remark(MESSAGES.get("rewrite.nothing"));
            return;
        }
        Document document = TextTransfer.documentOf(name, text, from.confidential());
        // It can be made again, so closing it need not ask.
        document.noteSaved();
        session.workspace().add(document);
    }

    /** Gives a job the active document's text as plain UTF-8, and makes what it writes fit to go back. */
    public static Job inPlain(Session session, Job job) {
        Carrier carrier = Carrier.of(session.document().format());
        Storage storage = session.setup().storage();
        if (!carrier.carries()) {
            return job;
        }
        return (text, range, out, progress) -> {
            Transcoder outward = new Transcoder(carrier, Carrier.NONE);
            Text part = text.slice(range.from(), range.to());
            Text plain = outward.convert(part, storage, progress);
            if (outward.hasLost()) {
                throw MESSAGES.failure("encoding.cannot-pipe", carrier.name());
            }
            // The text around it stays, so that a failure names the right line.
            Text whole = plain == part ? text : text.apply(Change.of(range.from(), range.to(), plain));
            Range place = new Range(range.from(), range.from() + plain.length());
            outward.reverse()
                    .convert((taker, own) -> job.write(whole, place, taker, own))
                    .make(out, progress);
        };
    }
}
