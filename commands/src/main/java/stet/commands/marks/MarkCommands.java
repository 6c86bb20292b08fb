package stet.commands.marks;

import static stet.commands.marks.MarksFeature.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import stet.commands.lines.LineCommands;
import stet.commands.motion.MotionCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.edit.Carets;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.WordBoundaries;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** Commands that set marks and go to them. */
public final class MarkCommands {
    private static final int MOST = 100_000;
    private static final Param<Long> DIGIT = Param.number("number", 0, 9);
    private static final Param<Boolean> EVERY = Param.flag("all", false);

    public static final List<Command> ALL = List.of(
            Command.named("toggle-bookmark", Access.EDITOR).does((session, arguments) -> toggleBookmarks(session)),
            stepping("next-bookmark", Mark.Kind.BOOKMARK, true),
            stepping("previous-bookmark", Mark.Kind.BOOKMARK, false),
            Command.named("go-to-bookmark", Access.EDITOR)
                    .with(DIGIT, MotionCommands.SELECT)
                    .jumps()
                    .does((session, arguments) -> MotionCommands.go(
                            session,
                            arguments,
                            marks(session, Mark.Kind.BOOKMARK).stream()
                                    .filter(mark -> mark.label()
                                            .equals(arguments.get(DIGIT).toString()))
                                    .findFirst()
                                    .orElseThrow(() -> MESSAGES.failure("marks.no-number", arguments.get(DIGIT)))
                                    .offset())),
            Command.named("bookmark-panel", Access.EDITOR)
                    .with(EVERY)
                    .does((session, arguments) ->
                            session.workspace().panel().show(new BookmarkPanel(session, arguments.get(EVERY)))),
            clearing("clear-bookmarks", Mark.Kind.BOOKMARK),
            Command.named("delete-bookmarked-lines", Access.EDITOR)
                    .availableWhen(
                            session -> !marks(session, Mark.Kind.BOOKMARK).isEmpty())
                    .does((session, arguments) -> {
                        List<Range> carets = marks(session, Mark.Kind.BOOKMARK).stream()
                                .map(mark -> Range.caret(mark.offset()))
                                .toList();
                        if (!carets.isEmpty()) {
                            LineCommands.delete(
                                    session, Rectangles.lines(Selection.of(carets, 0), Carets.lines(session)));
                        }
                    }),
            Command.named("toggle-text-mark", Access.EDITOR).does((session, arguments) -> toggleTextMarks(session)),
            stepping("next-text-mark", Mark.Kind.TEXT, true),
            stepping("previous-text-mark", Mark.Kind.TEXT, false),
            clearing("clear-text-marks", Mark.Kind.TEXT),
            retracing("go-back", true),
            retracing("go-forward", false),
            Command.named("go-to-last-edit", Access.EDITOR)
                    .jumps()
                    .availableWhen(session -> !marks(session, Mark.Kind.EDIT).isEmpty())
                    .does((session, arguments) -> marks(session, Mark.Kind.EDIT)
                            .forEach(mark -> session.view().select(Range.caret(mark.offset())))));

    private MarkCommands() {}

    private static List<Mark> marks(Session session, Mark.Kind kind) {
        return session.document().marks().ofKind(kind);
    }

    /** If any caret's line has a bookmark, clears those. Otherwise marks them all. */
    private static void toggleBookmarks(Session session) {
        Geometry geometry = session.geometry();
        Marks marks = session.document().marks();
        Map<Long, Long> carets = new TreeMap<>();
        session.view()
                .selection()
                .ranges()
                .forEach(range -> carets.putIfAbsent(geometry.lineStart(range.head()), range.head()));
        Marks rest = marks.without(
                mark -> mark.kind() == Mark.Kind.BOOKMARK && carets.containsKey(geometry.lineStart(mark.offset())));
        if (rest != marks) {
            session.document().setMarks(rest);
            return;
        }
        Deque<String> digits = new ArrayDeque<>(List.of("1", "2", "3", "4", "5", "6", "7", "8", "9", "0"));
        marks.all().forEach(mark -> digits.remove(mark.label()));
        List<Mark> added = new ArrayList<>();
        long id = marks.nextId();
        for (long caret : carets.values()) {
            // Covering a character makes it follow the line when another is opened before it.
            added.add(new Mark(
                    Mark.Kind.BOOKMARK,
                    id++,
                    new Range(caret, Math.min(geometry.lineEnd(caret), geometry.after(caret))),
                    Objects.requireNonNullElse(digits.poll(), "")));
        }
        add(session, marks, added);
    }

    private static void add(Session session, Marks marks, List<Mark> added) {
        if (marks.all().size() + added.size() > MOST) {
            throw MESSAGES.failure("marks.too-many", Messages.number(MOST));
        }
        session.document().setMarks(marks.with(added));
    }

    /** Clears the text marks that the selection touches. If there are none, marks it, or the words at its carets. */
    private static void toggleTextMarks(Session session) {
        WordBoundaries words = session.geometry().words();
        NavigableMap<Long, Range> ranges = new TreeMap<>();
        Rectangles.spread(session.view().selection(), session.geometry())
                .transform(range -> range.isEmpty() ? words.around(range.head()) : range)
                .ranges()
                .forEach(range -> ranges.put(range.from(), range));
        Marks marks = session.document().marks();
        Marks rest = marks.without(mark -> {
            Map.Entry<Long, Range> near = ranges.lowerEntry(mark.range().to());
            return mark.kind() == Mark.Kind.TEXT
                    && near != null
                    && near.getValue().to() > mark.offset();
        });
        List<Mark> added = new ArrayList<>();
        long id = marks.nextId();
        for (Range range : ranges.values()) {
            if (rest == marks && !range.isEmpty()) {
                added.add(new Mark(Mark.Kind.TEXT, id++, new Range(range.from(), range.to()), ""));
            }
        }
        add(session, rest, added);
        if (!added.isEmpty()) {
            session.view()
                    .selectQuietly(
                            Selection.caret(session.view().selection().primary().head()));
        }
    }

    private static Command stepping(String name, Mark.Kind kind, boolean forward) {
        return Command.named(name, Access.EDITOR)
                .with(MotionCommands.SELECT)
                .jumps()
                .availableWhen(session -> !marks(session, kind).isEmpty())
                .does((session, arguments) -> {
                    List<Mark> all = marks(session, kind);
                    long caret = session.view().selection().primary().head();
                    Range here = kind == Mark.Kind.BOOKMARK
                            ? new Range(
                                    session.geometry().lineStart(caret),
                                    session.geometry().lineEnd(caret))
                            : Range.caret(caret);
                    List<Mark> ahead = all.stream()
                            .filter(mark -> forward ? mark.offset() > here.to() : mark.offset() < here.from())
                            .toList();
                    List<Mark> among = ahead.isEmpty() ? all : ahead;
                    if (among.isEmpty()) {
                        session.dialogue().remark(MESSAGES.get("marks.none"));
                    } else {
                        MotionCommands.go(
                                session,
                                arguments,
                                among.get(forward ? 0 : among.size() - 1).offset());
                    }
                });
    }

    private static Command clearing(String name, Mark.Kind kind) {
        return Command.named(name, Access.EDITOR)
                .availableWhen(session -> !marks(session, kind).isEmpty())
                .does((session, arguments) ->
                        session.document().setMarks(session.document().marks().without(mark -> mark.kind() == kind)));
    }

    private static Command retracing(String name, boolean back) {
        return Command.named(name, Access.EDITOR).does((session, arguments) -> {
            if (!session.workspace().jumps().step(back)) {
                session.dialogue().remark(MESSAGES.get(back ? "jumps.no-earlier" : "jumps.no-later"));
            }
        });
    }
}
