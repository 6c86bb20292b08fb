package stet.language.structure;

import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Carets;
import stet.editor.moving.Moving;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.CodeSetting;
import stet.editor.view.Geometry;
import stet.language.kinds.Language;
import stet.language.lexing.Lexing;
import stet.language.lexing.Syntax;
import stet.text.rope.Range;

/** Commands that go between matching marks, and comment lines out and in. */
public final class Structuring {
    private static final Param<Boolean> BLOCK = Param.flag("block", false);
    private static final Param<Boolean> ADVANCE = Param.flag("advance", false);

    public static final List<Command> ALL = List.of(
            Command.named("find-mate").with(Moving.SELECT).jumps().does(Structuring::findMate),
            Command.named("toggle-comment").with(BLOCK).does((session, arguments) -> {
                Comments comments = new Comments(session);
                if (!comments.remove()) {
                    comments.add(arguments.get(BLOCK));
                }
            }),
            Command.named("comment").with(BLOCK, ADVANCE).does((session, arguments) -> {
                boolean selected = !session.view().selection().isEmpty();
                new Comments(session).add(arguments.get(BLOCK) && (selected || !arguments.get(ADVANCE)));
                if (arguments.get(ADVANCE) && !selected) {
                    session.view().moveLines(session.geometry(), 1, false);
                }
            }),
            Command.named("uncomment").does((session, arguments) -> {
                if (!new Comments(session).remove()) {
                    session.dialogue().remark(SAID.get("comment.none-here"));
                }
            }));

    private Structuring() {}

    private static void findMate(Session session, Arguments arguments) {
        Geometry geometry = Carets.lines(session);
        Lexing lexing = Syntax.of(session).exact(session.document());
        Mates mates = new Mates(lexing, new Range(0, geometry.text().length()), geometry.progress());
        Range range = session.view().selection().primary();
        List<String> pairs = new ArrayList<>(
                List.of(session.settings().get(CodeSetting.WORD_PAIRS).split("\\s+", -1)));
        pairs.addAll(lexing.language().words("pairs"));
        mates.tagAt(range.head())
                .filter(pair -> lexing.language().kind() == Language.Kind.MARKUP)
                .ifPresent(pairs::add);
        boolean onBracket = "()[]{}".indexOf(geometry.cursor().byteAt(range.head())) >= 0;
        Mates.Match match = (onBracket ? Optional.<Mates.Match>empty() : mates.ofWords(range.head(), pairs))
                .or(() -> mates.ofBracket(range.head(), "()[]{}"))
                .or(() -> mates.ofBracket(range.head(), "<>"))
                .orElseThrow(() -> SAID.failure("mate.none"));
        boolean forward = match.mate().from() > match.own().from();
        if (range.isEmpty() && !arguments.get(Moving.SELECT)) {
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
