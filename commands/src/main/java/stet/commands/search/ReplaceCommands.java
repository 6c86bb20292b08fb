package stet.commands.search;

import static stet.commands.search.SearchFeature.MESSAGES;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.core.workspace.SearchState;
import stet.text.bytes.HexPairs;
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
import stet.text.search.ReplacementTemplate;
import stet.text.search.Search;
import stet.text.work.Progress;

/** Commands that replace matches. */
public final class ReplaceCommands {
    /** How the replacement is read. */
    private enum Reading {
        ALIKE,
        TEXT,
        HEX
    }

    private interface Job {
        long replace(Replacements out, Progress progress);
    }

    private static final Param<Reading> WITH_AS = Param.choice("with-as", Reading.ALIKE);
    private static final Param<Boolean> SAME_LENGTH = Param.flag("same-length", false);
    private static final Param<Boolean> CONFIRM = Param.flag("confirm", false);

    public static final Command REPLACE_NEXT = replacing("replace-next")
            .with(QueryParams.HEX, WITH_AS)
            .with(QueryParams.RARE)
            .does(ReplaceCommands::replaceNext);
    public static final Command REPLACE_ALL = replacing("replace-all")
            .with(
                    QueryParams.IN,
                    QueryParams.ONLY,
                    CONFIRM,
                    QueryParams.FIRST_IN_LINE,
                    QueryParams.HEX,
                    WITH_AS,
                    SAME_LENGTH)
            .with(QueryParams.RARE)
            .streamedBy(ReplaceCommands::replacedStream)
            .does(ReplaceCommands::replaceAll);

    public static final List<Command> ALL = List.of(
            Command.named("replace", Access.EDITOR)
                    .does((session, arguments) -> FindCommands.openBar(session, SearchState.Bar.REPLACE)),
            REPLACE_NEXT,
            REPLACE_ALL,
            Command.named("replace-again", Access.EDITOR)
                    .availableWhen(ReplaceCommands::canRepeat)
                    .does((session, arguments) -> {
                        if (canRepeat(session)) {
                            replaceAll(session, session.searchState().lastReplacing());
                        }
                    }));

    private ReplaceCommands() {}

    private static boolean canRepeat(Session session) {
        return session.searchState().lastReplacing().has(QueryParams.FIND);
    }

    private static Command.Builder replacing(String name) {
        return Command.named(name, Access.EDITOR)
                .with(QueryParams.FIND, QueryParams.WITH)
                .with(QueryParams.USUAL)
                .suggesting(session -> session.searchState().asArguments());
    }

    public static ReplacementTemplate template(Search search, Session session, Arguments arguments) {
        LineEnd lineEnd = !session.mode().hasLines()
                ? LineEnd.LF
                : session.document().format().lineEnd();
        String with = session.searchState().expanded(arguments.get(QueryParams.WITH), search.query());
        boolean hex =
                arguments.get(WITH_AS) == Reading.ALIKE ? search.query().hex() : arguments.get(WITH_AS) == Reading.HEX;
        if (arguments.get(SAME_LENGTH)) {
            int found = search.query().hex()
                    ? HexPairs.parse(search.query().find()).length
                    : Utf8.encode(search.query().find()).length;
            int put = hex ? HexPairs.parse(with).length : Utf8.encode(with).length;
            if (found != put || search.query().regex()) {
                throw MESSAGES.failure(
                        search.query().regex() ? "replace.length-unknown" : "replace.lengths-differ", found, put);
            }
        }
        session.searchState().rememberReplacement(arguments.get(QueryParams.WITH));
        return arguments.get(WITH_AS) == Reading.TEXT
                ? ReplacementTemplate.literal(with, lineEnd)
                : search.template(with, hex, lineEnd);
    }

    /** Replaces within ranges of a text. It may run on any thread. */
    private static Job job(Text text, List<Range> ranges, Search search, ReplacementTemplate template) {
        return (out, progress) -> {
            long count = 0;
            for (Range range : ranges) {
                // Ending the text where the range does keeps a match from running out of it.
                count += search.replace(text.slice(0, range.to()), range.from(), range.to(), template, out, progress);
            }
            return count;
        };
    }

    /** Replaces the selection if it is a match, then selects the next one, so each is seen before it is replaced. */
    private static void replaceNext(Session session, Arguments arguments) {
        session.searchState().setQuery(QueryParams.queryOf(arguments));
        session.searchState().setReplacement(arguments.get(QueryParams.WITH));
        session.searchState().noteReplacing();
        Search search = session.searchState().search();
        replaceOne(session, session.view().selection().primary(), search, template(search, session, arguments));
        FindCommands.find(session, false, false);
    }

    private static void replaceOne(Session session, Range range, Search search, ReplacementTemplate template) {
        Text text = session.view().text();
        session.dialogue()
                .work(MESSAGES.get("find.working"), progress -> search.replacementFor(text, range, template, progress))
                .ifPresent(with -> session.view()
                        .edit(
                                Change.of(range.from(), range.to(), with),
                                Selection.caret(range.from() + with.length())));
    }

    private static Optional<Contents> replacedStream(Session session, Arguments arguments) {
        if (arguments.get(QueryParams.IN) != QueryParams.In.DOCUMENT || arguments.get(CONFIRM)) {
            replaceAll(session, arguments);
            return Optional.empty();
        }
        Search search = QueryParams.search(session.searchState(), arguments);
        Text text = session.view().text();
        Job job = job(text, QueryParams.ranges(session, arguments), search, template(search, session, arguments));
        return search.next(text, 0, true, session.dialogue().progress())
                .map(first -> EditedStream.of(text, job::replace));
    }

    private static void replaceAll(Session session, Arguments arguments) {
        Search search = QueryParams.search(session.searchState(), arguments);
        session.searchState().noteReplacing();
        session.searchState().setLastReplacing(arguments);
        Run run = new Run(
                session, search, arguments.get(CONFIRM) && session.dialogue().isInteractive());
        QueryParams.inEach(session, arguments, () -> {
            if (arguments.get(QueryParams.IN) != QueryParams.In.ALL
                    || !session.document().is(Document.Flag.READ_ONLY)) {
                run.through(QueryParams.ranges(session, arguments), template(search, session, arguments));
            }
        });
        session.searchState().setReplacedCount(run.count);
        session.dialogue()
                .remark(
                        run.count == 0 && !arguments.get(CONFIRM)
                                ? MESSAGES.get("find.none", search.query().find())
                                : MESSAGES.count("replaced", run.count));
    }

    /** One command's replacing, which may ask at each match until it is told to do the rest or to stop. */
    private static final class Run {
        private final Session session;
        private final Search search;
        private boolean asks;
        private boolean stopped;
        long count;

        Run(Session session, Search search, boolean asks) {
            this.session = session;
            this.search = search;
            this.asks = asks;
        }

        void through(List<Range> ranges, ReplacementTemplate template) {
            Deque<Range> left = new ArrayDeque<>(ranges);
            long length = session.view().text().length();
            long shift = 0;
            while (asks && !stopped && !left.isEmpty()) {
                Range range = left.remove();
                long rest = confirmEach(range.from() + shift, length - range.to(), template);
                shift = session.view().text().length() - length;
                if (rest >= 0) {
                    left.addFirst(new Range(rest - shift, range.to()));
                }
            }
            long moved = shift;
            if (!stopped && !left.isEmpty()) {
                replace(
                        left.stream()
                                .map(range -> new Range(range.anchor() + moved, range.head() + moved))
                                .toList(),
                        template);
            }
        }

        /** Returns where the user said to do all the rest, or -1. */
        private long confirmEach(long from, long tail, ReplacementTemplate template) {
            List<String> answers = Stream.of("replace", "skip", "all", "stop")
                    .map(key -> MESSAGES.get("answer." + key))
                    .toList();
            long at = from;
            for (boolean first = true; ; first = false) {
                Text text = session.view().text().slice(0, session.view().text().length() - tail);
                long start = at;
                boolean evenEmpty = first;
                Optional<Range> match = start > text.length()
                        ? Optional.empty()
                        : session.dialogue()
                                .work(
                                        MESSAGES.get("find.working"),
                                        progress -> search.next(text, start, evenEmpty, progress));
                if (match.isEmpty()) {
                    return -1;
                }
                FindCommands.show(session, match.get());
                int answer = session.dialogue()
                        .ask(new Prompt.Question(MESSAGES.get("replace.question"), answers))
                        .orElse(3);
                stopped = answer == 3;
                asks = answer < 2;
                if (answer >= 2) {
                    return stopped ? -1 : match.get().from();
                }
                if (answer == 0) {
                    replaceOne(session, match.get(), search, template);
                    count++;
                }
                at = session.view().selection().primary().to();
                at = search.query().extras().firstInLine()
                        ? Math.max(at + 1, session.geometry().pastLine(at))
                        : at;
            }
        }

        private void replace(List<Range> ranges, ReplacementTemplate template) {
            Job job = job(session.view().text(), ranges, search, template);
            try (ChangeWriter writer = session.changeWriter()) {
                session.view().edit(session.dialogue().work(MESSAGES.get("replace.working"), progress -> {
                    count += job.replace(writer, progress);
                    return writer.finish();
                }));
            }
        }
    }
}
