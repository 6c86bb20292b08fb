package stet.editor.grepping;

import static stet.editor.Strings.SAID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.document.Provenance;
import stet.editor.editing.Rewriting;
import stet.editor.files.Opening;
import stet.editor.files.Seeking;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.searching.QueryParams;
import stet.editor.searching.Replacing;
import stet.editor.settings.FileFilter;
import stet.editor.settings.ToolSetting;
import stet.editor.workspace.Listing;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.file.Tree;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.Search;
import stet.text.search.Template;
import stet.text.work.Progress;

/** Commands that find files, and find and replace in them. */
public final class Grepping {
    private enum Report {
        LINES,
        GROUPED,
        FILES,
        COUNTS,
        MISSING
    }

    private enum To {
        PANEL,
        DOCUMENT,
        TABS
    }

    static final Param<Boolean> QUEUE = Param.flag("queue", false);
    private static final int MOST_LISTED = 100_000;
    private static final int MOST_TABS = 200;
    private static final Param<String> FOLDERS =
            Param.of("path", Param.Kind.PATH, Function.identity()).optional();
    private static final Param<String> FILES = Param.text("files").optional();
    private static final Param<Boolean> SUBFOLDERS = Param.flag("subfolders", true);
    private static final Param<Boolean> HIDDEN = Param.flag("hidden", false);
    private static final Param<Boolean> IGNORED = Param.flag("ignored", false);
    private static final Param<Boolean> OPEN = Param.flag("open", false);
    private static final Param<Report> REPORT = Param.choice("report", Report.LINES);
    private static final Param<To> TO = Param.choice("to", To.PANEL);
    private static final Param<Long> MOST =
            Param.number("most", 1, Long.MAX_VALUE).optional();
    private static final Param<Boolean> APPLY = Param.flag("apply", false);
    private static final List<Param<?>> WALK = List.of(SUBFOLDERS, HIDDEN, IGNORED);

    public static final List<Command> ALL = List.of(
            Command.named("find-in-files")
                    .with(QueryParams.FIND, FOLDERS, FILES)
                    .with(QueryParams.USUAL)
                    .with(WALK)
                    .with(OPEN, REPORT, TO, MOST, QUEUE)
                    .with(QueryParams.RARE)
                    .needsNoText()
                    .suggesting(Grepping::suggested)
                    .does(Grepping::find),
            Command.named("replace-in-files")
                    .with(QueryParams.FIND, QueryParams.WITH, FOLDERS, FILES)
                    .with(QueryParams.USUAL)
                    .with(WALK)
                    .with(QueryParams.FIRST_IN_LINE, APPLY)
                    .with(QueryParams.RARE)
                    .needsNoText()
                    .suggesting(Grepping::suggested)
                    .does(Grepping::replace),
            Command.named("apply-replacements")
                    .availableWhen(session ->
                            results(session).filter(Results::replaces).isPresent())
                    .does((session, arguments) -> results(session)
                            .filter(Results::replaces)
                            .ifPresent(results -> {
                                List<String> faults = results.apply();
                                session.workspace().panel().close();
                                tell(session, faults);
                            })),
            Command.named("find-files")
                    .with(Param.text("files"), FOLDERS)
                    .with(WALK)
                    .with(TO)
                    .needsNoText()
                    .suggesting(Grepping::suggested)
                    .does((session, arguments) -> {
                        List<Path> files = filesOf(session, arguments, new ArrayList<>());
                        show(
                                session,
                                arguments.with(REPORT, "files"),
                                null,
                                files.stream()
                                        .map(file -> new Hit(file, -1, 0, Range.caret(0), new byte[0], new byte[0]))
                                        .toList());
                    }),
            withResults("results-panel", (session, results) -> {
                if (session.workspace().panel().listing().equals(Optional.of(results))) {
                    session.workspace().panel().setFocused(true);
                } else {
                    session.workspace().panel().show(results);
                }
            }),
            withResults("next-result", (session, results) -> results.step(true)),
            withResults("previous-result", (session, results) -> results.step(false)));

    private Grepping() {}

    private static Optional<Results> results(Session session) {
        return session.workspace()
                .panel()
                .results()
                .filter(Results.class::isInstance)
                .map(Results.class::cast);
    }

    private static Command withResults(String name, BiConsumer<Session, Listing> action) {
        return Command.named(name)
                .availableWhen(session -> session.workspace().panel().results().isPresent())
                .does((session, arguments) ->
                        session.workspace().panel().results().ifPresent(results -> action.accept(session, results)));
    }

    private static Arguments suggested(Session session) {
        Range range = session.view().selection().primary();
        Range word = range.isEmpty()
                        && session.settings().get(ToolSetting.FIND_TAKES_WORD)
                        && session.geometry().words().touchesWord(range.head())
                ? session.geometry().words().around(range.head())
                : range;
        Arguments query = QueryParams.of(session.finder()).with(FOLDERS, rootOf(session));
        return word.isEmpty() || word.length() > 200
                ? query
                : query.with(
                                QueryParams.FIND,
                                session.view()
                                        .text()
                                        .string(word.from(), word.to())
                                        .lines()
                                        .findFirst()
                                        .orElse(""))
                        .with(QueryParams.REGEX, false);
    }

    private static Path rootOf(Session session) {
        return session.dialogue().isInteractive() ? Seeking.projectOf(Opening.folder(session)) : Path.of("");
    }

    private static List<Path> rootsOf(Session session, Arguments arguments) {
        return arguments
                .find(FOLDERS)
                .map(all -> Stream.of(all.split(";", -1))
                        .map(String::strip)
                        .map(Param::toPath)
                        .toList())
                .orElseGet(() -> List.of(rootOf(session)));
    }

    /** Wildcards with a slash are for a file's path, and others for its name. Those after a ! leave files out. */
    private static Predicate<String> wanted(String patterns) {
        List<String> all = Stream.of(patterns.split("[; ]+", -1))
                .filter(pattern -> !pattern.isEmpty())
                .toList();
        BiPredicate<String, String> fits = (pattern, path) ->
                FileFilter.matches(pattern, pattern.contains("/") ? path : path.substring(path.lastIndexOf('/') + 1));
        boolean any = all.stream().allMatch(pattern -> pattern.startsWith("!"));
        return path -> all.isEmpty()
                || ((any || all.stream().anyMatch(pattern -> fits.test(pattern, path)))
                        && all.stream()
                                .noneMatch(
                                        pattern -> pattern.startsWith("!") && fits.test(pattern.substring(1), path)));
    }

    private static Path keyOf(Document document) {
        return document.path().orElse(Param.toPath(document.name()));
    }

    private static List<Path> filesOf(Session session, Arguments arguments, List<String> faults) {
        if (arguments.get(OPEN)) {
            return session.workspace().documents().stream().map(Grepping::keyOf).toList();
        }
        Tree tree = new Tree(
                wanted(arguments.find(FILES).orElse("")),
                arguments.get(SUBFOLDERS),
                arguments.get(HIDDEN),
                arguments.get(IGNORED));
        List<Path> roots = rootsOf(session, arguments);
        return session.dialogue().work(SAID.get("quick-open.working"), progress -> {
            List<Path> files = new ArrayList<>();
            roots.forEach(root -> files.addAll(tree.list(root, progress, fault -> faults.add(fault.getMessage()))));
            return files;
        });
    }

    /** Open documents with unsaved changes are searched as they stand. */
    private static FileSearch searchOf(
            Session session, Arguments arguments, Search search, @Nullable Template template) {
        Map<Path, Origin> unsaved = new HashMap<>();
        session.workspace().documents().stream()
                .filter(document -> arguments.get(OPEN)
                        || (document.isModified() && document.path().isPresent()))
                .forEach(document -> unsaved.put(
                        keyOf(document).toAbsolutePath().normalize(),
                        new Origin(document.text(), document.format(), null)));
        return new FileSearch(search, template, session.setup().storage(), unsaved);
    }

    /** Passes on what a kind of report shows of the search: each line, or for each file its first line or none. */
    private static void collect(
            FileSearch search,
            List<Path> files,
            Report report,
            long most,
            List<String> faults,
            Progress progress,
            Consumer<Hit> out) {
        search.run(files, progress, new FileSearch.Sink() {
            private long left = most;

            @Override
            public boolean hit(Hit hit) {
                boolean shown = report == Report.LINES || report == Report.GROUPED;
                if (shown && left > 0) {
                    out.accept(hit);
                    left--;
                }
                return left > 0;
            }

            @Override
            public void done(Path file, long hits) {
                if (left > 0
                        && (report == Report.MISSING
                                ? hits == 0
                                : hits > 0 && (report == Report.FILES || report == Report.COUNTS))) {
                    out.accept(new Hit(
                            file,
                            -1,
                            0,
                            Range.caret(0),
                            Utf8.encode(report == Report.COUNTS ? Long.toString(hits) : ""),
                            new byte[0]));
                    left--;
                }
            }

            @Override
            public void failed(Failure failure) {
                faults.add(failure.getMessage());
            }
        });
    }

    private static void find(Session session, Arguments given) {
        Arguments arguments =
                given.get(TO) == To.TABS && given.get(REPORT) != Report.MISSING ? given.with(REPORT, "files") : given;
        Search search = QueryParams.search(session.finder(), arguments);
        // The form passes on a replacement that the find bar held.
        Map<String, String> own = new HashMap<>(arguments.written());
        own.remove("with");
        List<String> faults = search(session, new Arguments(own), search, null);
        faults.stream()
                .limit(session.dialogue().isInteractive() ? 1 : Long.MAX_VALUE)
                .forEach(session.dialogue()::warn);
    }

    private static List<String> search(
            Session session, Arguments arguments, Search search, @Nullable Template template) {
        List<String> faults = new ArrayList<>();
        List<Path> files = filesOf(session, arguments, faults);
        FileSearch fileSearch = searchOf(session, arguments, search, template);
        Report report = arguments.get(REPORT);
        if (!session.dialogue().isInteractive() || arguments.get(TO) == To.DOCUMENT) {
            Rewriting.result(
                    session,
                    SAID.get("grep.document"),
                    // Open documents are searched as they stand.
                    Provenance.plain(session.workspace().documents().stream().anyMatch(Document::isConfidential)),
                    (out, progress) -> collect(
                            fileSearch,
                            files,
                            report,
                            arguments.find(MOST).orElse(Long.MAX_VALUE),
                            faults,
                            progress,
                            printer(report, template != null, out)));
            return faults;
        }
        long most = Math.min(MOST_LISTED, arguments.find(MOST).orElse(Long.MAX_VALUE));
        List<Hit> hits = session.dialogue().work(SAID.get("find.working"), progress -> {
            List<Hit> found = new ArrayList<>();
            collect(fileSearch, files, report, most, faults, progress, found::add);
            return found;
        });
        show(session, arguments, search, hits);
        if (hits.size() == MOST_LISTED) {
            session.dialogue().warn(SAID.get("grep.too-many", Messages.number(MOST_LISTED)));
        }
        return faults;
    }

    /** Writes {@code file:line:text}, as grep does; or under each file's name, only the line and the text. */
    private static Consumer<Hit> printer(Report report, boolean replaces, TextCursor.Taker out) {
        ByteSink row = new ByteSink(256);
        List<Path> last = new ArrayList<>();
        return hit -> {
            String name = Escapes.visible(hit.file().toString());
            row.clear();
            if (report == Report.GROUPED && !last.contains(hit.file())) {
                row.write((last.isEmpty() ? "" : "\n") + name + "\n");
                last.clear();
                last.add(hit.file());
            }
            row.write(
                    hit.line() < 0
                            ? name + (report == Report.COUNTS ? ":" : "")
                            : (report == Report.GROUPED ? "" : name + ":") + (hit.line() + 1) + ":");
            row.write(replaces ? hit.plain().replaced() : hit.plain().text());
            row.put('\n');
            out.take(row.array(), 0, row.size());
        };
    }

    private static void show(Session session, Arguments arguments, @Nullable Search search, List<Hit> hits) {
        if (!session.dialogue().isInteractive() || arguments.get(TO) == To.DOCUMENT) {
            Rewriting.result(
                    session,
                    SAID.get("grep.document"),
                    (out, progress) -> hits.forEach(printer(Report.FILES, false, out)));
            return;
        }
        if (hits.isEmpty()) {
            session.dialogue()
                    .remark(
                            search == null
                                    ? SAID.get("rewrite.nothing")
                                    : SAID.get("find.none", search.query().find()));
            return;
        }
        if (arguments.get(TO) == To.TABS && hits.size() > MOST_TABS) {
            throw SAID.failure("open.too-many", arguments.find(FILES).orElse("*"), MOST_TABS);
        }
        Path root = rootsOf(session, arguments).get(0);
        Results results = new Results(
                session,
                SAID.get(
                                "grep.title",
                                search == null
                                        ? ""
                                        : search.query().find()
                                                + (arguments.has(QueryParams.WITH)
                                                        ? " → " + arguments.get(QueryParams.WITH)
                                                        : ""),
                                arguments.find(FILES).orElse("*"),
                                root)
                        .strip(),
                search,
                arguments,
                root,
                hits);
        if (arguments.get(TO) == To.TABS) {
            results.open(results.items(""));
        } else {
            session.workspace().panel().show(results);
        }
    }

    private static void replace(Session session, Arguments arguments) {
        Search search = QueryParams.search(session.finder(), arguments);
        Template template = Replacing.template(search, session, arguments);
        if (!arguments.get(APPLY)) {
            search(session, arguments, search, template).stream().limit(1).forEach(session.dialogue()::warn);
            return;
        }
        List<String> faults = new ArrayList<>();
        List<Path> files = filesOf(session, arguments, faults);
        FileSearch fileSearch = searchOf(session, arguments, search, null);
        Map<Path, List<Hit>> chosen = session.dialogue().work(SAID.get("find.working"), progress -> {
            Map<Path, List<Hit>> found = new LinkedHashMap<>();
            collect(
                    fileSearch,
                    files,
                    Report.FILES,
                    Long.MAX_VALUE,
                    faults,
                    progress,
                    hit -> found.put(hit.file(), List.of()));
            return found;
        });
        faults.addAll(FileReplacing.apply(session, search, arguments, chosen));
        tell(session, faults);
    }

    private static void tell(Session session, List<String> faults) {
        if (faults.isEmpty()) {
            return;
        }
        if (!session.dialogue().isInteractive()) {
            faults.forEach(session.dialogue()::warn);
            throw new Failure(SAID.count("grep.failed", faults.size()));
        }
        session.workspace().addUntitled(Text.of(String.join("\n", faults) + "\n"));
        session.dialogue().warn(SAID.count("grep.failed", faults.size()));
    }
}
