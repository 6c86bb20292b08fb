package stet.commands.marks;

import static stet.commands.marks.MarksFeature.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.edit.Carets;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.view.Folds;
import stet.core.view.Geometry;
import stet.text.message.Messages;
import stet.text.rope.Range;

/** Commands that fold blocks away by their indentation. No text changes. */
public final class FoldCommands {
    private static final int MOST = 100_000;
    private static final Param<Long> LEVEL = Param.number("level", 1, 100).orElse("1");

    public static final List<Command> ALL = List.of(
            Command.named("toggle-fold", Access.EDITOR)
                    .does((session, arguments) -> toggle(
                            session,
                            Carets.lines(session)
                                    .lineStart(
                                            session.view().selection().primary().head()))),
            Command.named("fold-all", Access.EDITOR).with(LEVEL).does(FoldCommands::foldAll),
            Command.named("unfold-all", Access.EDITOR)
                    .inMenu("folding")
                    .availableWhen(session ->
                            !session.document().marks().ofKind(Mark.Kind.FOLD).isEmpty())
                    .does((session, arguments) -> {
                        session.document()
                                .setMarks(session.document().marks().without(mark -> mark.kind() == Mark.Kind.FOLD));
                        session.view().select(session.view().selection());
                    }));

    private FoldCommands() {}

    /** Unfolds the block under a line; or else folds that, or the block that the line is in. */
    public static void toggle(Session session, long line) {
        Geometry geometry = session.geometry();
        Marks marks = session.document().marks();
        long next = geometry.pastLine(line);
        Marks rest =
                marks.without(mark -> mark.kind() == Mark.Kind.FOLD && mark.offset() > line && mark.offset() <= next);
        if (rest != marks) {
            session.document().setMarks(rest);
            return;
        }
        Optional<Range> block = Folds.blockUnder(geometry, line);
        int indent = Folds.indentFrom(geometry, line);
        for (long at = line; block.isEmpty() && at > 0 && indent > 0; ) {
            geometry.progress().check();
            at = geometry.lineAway(at, -1);
            int above = Folds.indentOf(geometry, at);
            block = above >= 0 && above < indent ? Folds.blockUnder(geometry, at) : block;
        }
        fold(session, List.of(block.orElseThrow(() -> MESSAGES.failure("fold.none"))));
    }

    private static void foldAll(Session session, Arguments arguments) {
        Geometry geometry = Carets.lines(session);
        List<Range> blocks = new ArrayList<>();
        Deque<Long> open = new ArrayDeque<>();
        long at = 0;
        while (at < geometry.text().length()) {
            geometry.progress().advance(at, geometry.text().length());
            while (!open.isEmpty() && open.peek() < at) {
                open.pop();
            }
            Optional<Range> block = Folds.blockUnder(geometry, at);
            if (block.isPresent() && open.size() + 1 == arguments.get(LEVEL)) {
                blocks.add(block.get());
                at = block.get().to();
            } else {
                block.ifPresent(range -> open.push(range.to()));
            }
            if (blocks.size() > MOST) {
                throw MESSAGES.failure("marks.too-many", Messages.number(MOST));
            }
            at = geometry.pastLine(at);
        }
        session.document().setMarks(session.document().marks().without(mark -> mark.kind() == Mark.Kind.FOLD));
        fold(session, blocks);
    }

    private static void fold(Session session, List<Range> blocks) {
        Marks marks = session.document().marks();
        long id = marks.nextId();
        session.document()
                .setMarks(marks.with(IntStream.range(0, blocks.size())
                        .mapToObj(i -> new Mark(Mark.Kind.FOLD, id + i, blocks.get(i), ""))
                        .toList()));
        Geometry geometry = session.geometry();
        geometry.folds()
                .around(session.view().selection().primary().head())
                .ifPresent(hidden -> session.view().select(Range.caret(geometry.before(hidden.from()))));
    }
}
