package stet.commands.filter;

import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.document.Document;
import stet.core.edit.Carets;
import stet.core.settings.CodeSetting;
import stet.text.rope.Range;

/** Commands that confine all others to some lines. The lines get a tab of their own, whose edits go straight to the whole. */
public final class NarrowCommands {
    public static final List<Command> ALL = List.of(
            Command.named("narrow", Access.EDITOR)
                    .availableWhen(session -> session.document().whole() == session.document())
                    .does((session, arguments) -> {
                        Document whole = session.document();
                        whole.checkWhole();
                        Range selected = session.view().selection().primary();
                        Range lines = Carets.lines(session).lines(selected);
                        String language = session.languageSupport().languageOf(session, whole);
                        session.view().select(Range.caret(selected.head()));
                        session.workspace().addBeside(whole.narrowedTo(lines));
                        session.setHere(CodeSetting.LANGUAGE, language);
                        session.view().select(Range.caret(Math.min(lines.length(), selected.head() - lines.from())));
                    }),
            Command.named("widen", Access.EDITOR)
                    .availableWhen(session -> session.document().whole() != session.document())
                    .does((session, arguments) -> {
                        Document part = session.document();
                        if (part.whole() != part) {
                            long caret = part.start()
                                    + session.view().selection().primary().head();
                            session.workspace().show(part.whole());
                            session.workspace().close(part);
                            session.view().select(Range.caret(caret));
                        }
                    }));

    private NarrowCommands() {}
}
