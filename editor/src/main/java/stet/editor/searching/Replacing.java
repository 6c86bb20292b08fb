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
import stet.editor.param.Param;
import stet.editor.view.Rectangles;
import stet.editor.workspace.Finder;
import stet.text.bytes.HexPairs;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.file.ChangeWriter;
import stet.text.file.EditedStream;
import stet.text.file.Replacements;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.Search;
import stet.text.search.Template;
import stet.text.work.Progress;

/** Commands that replace matches. */
public final class Replacing {
    /** How the replacement is read. */
    private enum Reading {
        ALIKE,
        TEXT,
        HEX
    }

    private interface Job {
        long replace(Replacements out, Progress progress);
    }

    private enum Scope {
        DOCUMENT,
        SELECTION,
        REST
    }

    private static final Param<Reading> WITH_AS = Param.choice("with-as", Reading.ALIKE);
    private static final Param<Boolean> SAME_LENGTH = Param.flag("same-length", false);
    private static final Param<Scope> IN = Param.choice("in", Scope.DOCUMENT);

    public static final Command REPLACE_NEXT = replacing("replace-next").does(Replacing::replaceNext);
    public static final Command REPLACE_ALL = replacing("replace-all")
            .with(IN, WITH_AS, SAME_LENGTH)
            .streamedBy(Replacing::replacedStream)
            .does(Replacing::replaceAll);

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
        LineEnd lineEnd = session.document().isHex()
                ? LineEnd.LF
                : session.document().format().lineEnd();
        boolean hex =
                arguments.get(WITH_AS) == Reading.ALIKE ? search.query().hex() : arguments.get(WITH_AS) == Reading.HEX;
        if (arguments.get(SAME_LENGTH)) {
            int found = search.query().hex()
                    ? HexPairs.parse(search.query().find()).length
                    : Utf8.encode(search.query().find()).length;
            int put = hex ? HexPairs.parse(arguments.get(WITH)).length : Utf8.encode(arguments.get(WITH)).length;
            if (found != put || search.query().regex()) {
                throw SAID.failure(
                        search.query().regex() ? "replace.length-unknown" : "replace.lengths-differ", found, put);
            }
        }
        return search.template(arguments.get(WITH), hex, lineEnd);
    }

    /** Replaces in the part of the text that the arguments name, and returns the count. It may run on any thread. */
    private static Job job(Session session, Search search, Arguments arguments) {
        Template template = template(search, session, arguments);
        Text text = session.view().text();
        List<Range> ranges = switch (arguments.get(IN)) {
            case DOCUMENT -> List.of(new Range(0, text.length()));
            case REST -> List.of(new Range(session.view().selection().primary().from(), text.length()));
            case SELECTION ->
                Rectangles.spread(session.view().selection(), session.geometry())
                        .ranges();
        };
        boolean cut = arguments.get(IN) == Scope.SELECTION;
        return (out, progress) -> {
            long count = 0;
            for (Range range : ranges) {
                // Ending the text where the range does keeps a match from running out of it.
                count += cut && range.isEmpty()
                        ? 0
                        : search.replace(
                                text.slice(0, range.to()),
                                range.from(),
                                range.to()
                                        - (cut
                                                        && range.to() < text.length()
                                                        && LineEnds.isLineEnd(
                                                                new TextCursor(text).byteAt(range.to() - 1))
                                                ? 1
                                                : 0),
                                template,
                                out,
                                progress);
            }
            return count;
        };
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
        Text text = session.view().text();
        EditedStream.Edit edit = job(session, search, arguments)::replace;
        return search.next(text, 0, true, session.dialogue().progress()).map(first -> EditedStream.of(text, edit));
    }

    private static void replaceAll(Session session, Arguments arguments) {
        record Replaced(Change change, long count) {}

        Search search = QueryParams.search(session.finder(), arguments);
        Job job = job(session, search, arguments);
        session.finder().noteReplacing();
        try (ChangeWriter writer = session.changeWriter()) {
            Replaced replaced = session.dialogue().work(SAID.get("replace.working"), progress -> {
                long count = job.replace(writer, progress);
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
