package stet.editor.searching;

import static stet.editor.Strings.SAID;
import static stet.editor.searching.QueryParams.FIND;
import static stet.editor.searching.QueryParams.IGNORE_CASE;
import static stet.editor.searching.QueryParams.REGEX;
import static stet.editor.searching.QueryParams.WITH;
import static stet.editor.searching.QueryParams.WORD;

import java.util.List;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.param.Arguments;
import stet.editor.workspace.Finder;
import stet.text.file.ChangeWriter;
import stet.text.file.EditedStream;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.search.Search;
import stet.text.search.Template;

/** Commands that replace matches. */
public final class Replacing {
    public static final Command REPLACE_NEXT = replacing("replace-next").does(Replacing::replaceNext);
    public static final Command REPLACE_ALL =
            replacing("replace-all").streamedBy(Replacing::replacedStream).does(Replacing::replaceAll);

    public static final List<Command> ALL = List.of(
            Command.named("replace").does((session, arguments) -> Finding.openBar(session, Finder.Bar.REPLACE)),
            REPLACE_NEXT,
            REPLACE_ALL);

    private Replacing() {}

    private static Command.Builder replacing(String name) {
        return Command.named(name)
                .with(FIND, WITH, REGEX, IGNORE_CASE, WORD, QueryParams.HEX)
                .suggesting(session -> QueryParams.of(session.finder()));
    }

    private static Template template(Search search, Session session, Arguments arguments) {
        return search.template(arguments.get(WITH), session.document().format().lineEnd());
    }

    /** Replaces the selection if it is a match, then selects the next one, so each is seen before it is replaced. */
    private static void replaceNext(Session session, Arguments arguments) {
        session.finder().setQuery(QueryParams.queryOf(arguments));
        session.finder().setReplacement(arguments.get(WITH));
        session.finder().noteReplacing();
        Search search = session.finder().search();
        Template template = template(search, session, arguments);
        Text text = session.view().text();
        Range range = session.view().selection().primary();
        Optional<Text> replacement = session.dialogue()
                .work(SAID.get("find.working"), progress -> search.replacementFor(text, range, template, progress));
        replacement.ifPresent(with -> session.view()
                .edit(Change.of(range.from(), range.to(), with), Selection.caret(range.from() + with.length())));
        Finding.find(session, false, false);
    }

    private static Optional<Contents> replacedStream(Session session, Arguments arguments) {
        Search search = QueryParams.search(session.finder(), arguments);
        Template template = template(search, session, arguments);
        Text text = session.view().text();
        EditedStream.Edit edit = (out, progress) -> search.replace(text, 0, text.length(), template, out, progress);
        return search.next(text, 0, true, session.dialogue().progress()).map(first -> EditedStream.of(text, edit));
    }

    private static void replaceAll(Session session, Arguments arguments) {
        record Replaced(Change change, long count) {}

        Search search = QueryParams.search(session.finder(), arguments);
        Template template = template(search, session, arguments);
        session.finder().noteReplacing();
        Text text = session.view().text();
        try (ChangeWriter writer = session.changeWriter()) {
            Replaced replaced = session.dialogue().work(SAID.get("replace.working"), progress -> {
                long count = search.replace(text, 0, text.length(), template, writer, progress);
                return new Replaced(writer.finish(), count);
            });
            session.view().edit(replaced.change());
            if (session.dialogue().isInteractive()) {
                session.dialogue()
                        .remark(
                                replaced.count() == 0
                                        ? SAID.get("find.none", search.query().find())
                                        : SAID.count("replaced", replaced.count()));
            }
        }
    }
}
