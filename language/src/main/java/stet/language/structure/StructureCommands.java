package stet.language.structure;

import static stet.language.structure.StructureFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.commands.motion.MotionCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.language.definition.Language;
import stet.language.lexer.DocumentLexers;
import stet.language.lexer.LexerCache;
import stet.text.rope.Range;

/** Commands that go between matching marks, and comment lines out and in. */
public final class StructureCommands {
    private static final Param<Boolean> BLOCK = Param.flag("block", false);
    private static final Param<Boolean> ADVANCE = Param.flag("advance", false);

    public static final List<Command> ALL = List.of(
            Command.named("find-mate", Access.TEXT)
                    .with(MotionCommands.SELECT)
                    .jumps()
                    .does(StructureCommands::findMate),
            Command.named("toggle-comment", Access.TEXT).with(BLOCK).does((session, arguments) -> {
                Comments comments = new Comments(session);
                if (!comments.remove()) {
                    comments.add(arguments.get(BLOCK));
                }
            }),
            Command.named("comment", Access.TEXT).with(BLOCK, ADVANCE).does((session, arguments) -> {
                boolean selected = !session.view().selection().isEmpty();
                new Comments(session).add(arguments.get(BLOCK) && (selected || !arguments.get(ADVANCE)));
                if (arguments.get(ADVANCE) && !selected) {
                    session.view().moveLines(session.geometry(), 1, false);
                }
            }),
            Command.named("uncomment", Access.TEXT).inMenu("commenting").does((session, arguments) -> {
                if (!new Comments(session).remove()) {
                    session.dialogue().remark(MESSAGES.get("comment.none-here"));
                }
            }));

    private StructureCommands() {}

    private static void findMate(Session session, Arguments arguments) {
        Geometry geometry = Carets.lines(session);
        LexerCache lexing = DocumentLexers.of(session).exact(session.document());
        BracketMatcher mates =
                new BracketMatcher(lexing, new Range(0, geometry.text().length()), geometry.progress());
        Range range = session.view().selection().primary();
        List<String> pairs = new ArrayList<>(
                List.of(session.settings().get(StructureSetting.WORD_PAIRS).split("\\s+", -1)));
        pairs.addAll(lexing.language().words("pairs"));
        mates.tagAt(range.head())
                .filter(pair -> lexing.language().kind() == Language.Kind.MARKUP)
                .ifPresent(pairs::add);
        boolean onBracket = "()[]{}".indexOf(geometry.cursor().byteAt(range.head())) >= 0;
        BracketMatcher.Match match = (onBracket
                        ? Optional.<BracketMatcher.Match>empty()
                        : mates.ofWords(range.head(), pairs))
                .or(() -> mates.ofBracket(range.head(), "()[]{}"))
                .or(() -> mates.ofBracket(range.head(), "<>"))
                .orElseThrow(() -> MESSAGES.failure("mate.none"));
        boolean forward = match.mate().from() > match.own().from();
        if (range.isEmpty() && !arguments.get(MotionCommands.SELECT)) {
            session.view().select(Range.caret(match.mate().from()));
            return;
        }
        session.view()
                .select(new Range(
                        !range.isEmpty()
                                ? range.anchor()
                                : forward ? match.own().from() : match.own().to(),
                        forward ? match.mate().to() : match.mate().from()));
    }
}
