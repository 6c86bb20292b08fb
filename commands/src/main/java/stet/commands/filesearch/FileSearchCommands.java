package stet.commands.filesearch;

import static stet.commands.filesearch.FileSearchFeature.MESSAGES;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.commands.file.OpenCommands;
import stet.commands.project.Project;
import stet.commands.search.QueryParams;
import stet.commands.search.ReplaceCommands;
import stet.commands.search.SearchSetting;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.document.Provenance;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.FileFilter;
import stet.core.store.DocumentStore;
import stet.core.workspace.PanelModel;
import stet.text.bytes.ByteSink;
import stet.text.column.Escapes;
import stet.text.file.FileNames;
import stet.text.file.FileWalker;
import stet.text.message.Messages;
import stet.text.pattern.LineSpan;
import stet.text.rope.Range;
import stet.text.rope.TextCursor;
import stet.text.search.ReplacementTemplate;
import stet.text.search.Search;
import stet.text.work.Progress;

/** Commands that find files, and find and replace in them. */
public final class FileSearchCommands {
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
                    .suggesting(FileSearchCommands::suggested)
                    .does(FileSearchCommands::find),
            Command.named("replace-in-files")
                    .with(QueryParams.FIND, QueryParams.WITH, FOLDERS, FILES)
                    .with(QueryParams.USUAL)
                    .with(WALK)
                    .with(QueryParams.FIRST_IN_LINE, APPLY)
                    .with(QueryParams.RARE)
                    .needsNoText()
                    .suggesting(FileSearchCommands::suggested)
                    .does(FileSearchCommands::replace),
            Command.named("apply-replacements")
                    .inMenu("results")
                    .availableWhen(session ->
                            results(session).filter(ResultsPanel::replaces).isPresent())
                    .does((session, arguments) ->
                            results(session).filter(ResultsPanel::replaces).ifPresent(ResultsPanel::apply)),
            Command.named(ReplacementUndo.COMMAND)
                    .needsNoText()
                    .availableWhen(ReplacementUndo::isAvailable)
                    .does((session, arguments) -> ReplacementUndo.run(session)),
            Command.named("find-files")
                    .with(Param.text("files"), FOLDERS)
                    .with(WALK)
                    .with(TO)
                    .needsNoText()
                    .suggesting(FileSearchCommands::suggested)
                    .does((session, arguments) -> {
                        FileSet set = filesOf(session, arguments, false);
                        List<FileMatch> hits = set.files().stream()
                                .map(file -> FileMatch.ofFile(file, ""))
                                .toList();
                        if (goesToDocument(session, arguments)) {
                            StreamEdits.result(
                                    session,
                                    MESSAGES.get("grep.document"),
                                    // Open documents are searched as they stand.
                                    Provenance.plain(session.workspace().documents().stream()
                                            .anyMatch(Document::isConfidential)),
                                    (out, progress) -> hits.forEach(printer(Report.FILES, false, out, progress)));
                            showSkipped(session, arguments, set.unlisted());
                        } else {
                            show(session, arguments, null, hits, set.unlisted(), false);
                        }
                    }),
            withResults("results-panel", (session, results) -> {
                if (session.workspace().panel().model().equals(Optional.of(results))) {
                    session.workspace().panel().setFocused(true);
                } else {
                    session.workspace().panel().show(results);
                }
            }),
            withResults("next-result", (session, results) -> results.step(true)),
            withResults("previous-result", (session, results) -> results.step(false)));

    private FileSearchCommands() {}

    private static Optional<ResultsPanel> results(Session session) {
        return session.workspace()
                .panel()
                .results()
                .filter(ResultsPanel.class::isInstance)
                .map(ResultsPanel.class::cast);
    }

    private static Command withResults(String name, BiConsumer<Session, PanelModel> action) {
        return Command.named(name)
                .availableWhen(session -> session.workspace().panel().results().isPresent())
                .does((session, arguments) ->
                        session.workspace().panel().results().ifPresent(results -> action.accept(session, results)));
    }

    private static Arguments suggested(Session session) {
        Range range = session.view().selection().primary();
        Range word = range.isEmpty()
                        && session.settings().get(SearchSetting.FIND_TAKES_WORD)
                        && session.geometry().words().touchesWord(range.head())
                ? session.geometry().words().around(range.head())
                : range;
        Arguments query = session.searchState().asArguments().with(FOLDERS, rootOf(session));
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
        return session.dialogue().isInteractive() ? Project.checkoutOf(OpenCommands.folder(session)) : Path.of("");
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

    /** A folder is not entered if a pattern such as {@code !build/*} leaves out all that is in it. */
    private static Predicate<String> entered(String patterns) {
        String whole = Stream.of(patterns.split("[; ]+", -1))
                .filter(pattern -> pattern.startsWith("!") && pattern.endsWith("/*"))
                .map(pattern -> pattern.substring(1))
                .collect(Collectors.joining(";"));
        return folder -> !FileFilter.matches(whole, folder);
    }

    private static Path keyOf(Document document) {
        return document.path().orElse(Param.toPath(document.name()));
    }

    private static FileSet filesOf(Session session, Arguments arguments, boolean eachOnce) {
        if (arguments.get(OPEN)) {
            return FileSet.of(session.workspace().documents().stream()
                    .map(FileSearchCommands::keyOf)
                    .toList());
        }
        String patterns = arguments.find(FILES).orElse("");
        FileWalker tree = new FileWalker(
                wanted(patterns),
                arguments.get(SUBFOLDERS) ? entered(patterns) : folder -> false,
                arguments.get(HIDDEN),
                arguments.get(IGNORED));
        List<Path> roots = rootsOf(session, arguments);
        return session.dialogue().work(MESSAGES.get("quick-open.working"), progress -> {
            FileSet set = FileSet.under(roots, tree, progress);
            return eachOnce ? set.eachOnce(roots, progress) : set;
        });
    }

    /** Open documents with unsaved changes are searched as they stand. */
    private static FileSearch searchOf(
            Session session, Arguments arguments, FileSet set, Search search, @Nullable ReplacementTemplate template) {
        Map<Path, Origin> unsaved = new HashMap<>();
        List<Document> open = session.workspace().documents().stream()
                .filter(document -> arguments.get(OPEN)
                        || (document.isModified() && document.path().isPresent()))
                .toList();
        open.forEach(document -> {
            Origin now = new Origin(document.text(), document.format(), null);
            unsaved.put(keyOf(document).toAbsolutePath().normalize(), now);
            // A document that was opened through a link is met under the name of the file itself.
            document.path().ifPresent(file -> unsaved.putIfAbsent(FileSet.real(file), now));
        });
        return new FileSearch(
                set,
                search,
                search.lineSpan() == LineSpan.ALWAYS,
                template,
                new DocumentStore(session).reader(),
                unsaved,
                open.stream().anyMatch(Document::isConfidential));
    }

    /** Passes on what a kind of report shows of the search: each line, or for each file its first line or none. */
    private static void collect(
            FileSearch search,
            Report report,
            long most,
            List<SkippedFile> skips,
            Progress progress,
            Consumer<FileMatch> out) {
        search.run(progress, new FileSearch.Sink() {
            private long left = most;

            @Override
            public boolean hit(FileMatch hit) {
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
                    out.accept(FileMatch.ofFile(file, report == Report.COUNTS ? Long.toString(hits) : ""));
                    left--;
                }
            }

            @Override
            public void skipped(SkippedFile skip) {
                skips.add(skip);
            }
        });
    }

    private static void find(Session session, Arguments given) {
        Arguments arguments =
                given.get(TO) == To.TABS && given.get(REPORT) != Report.MISSING ? given.with(REPORT, "files") : given;
        Search search = QueryParams.search(session.searchState(), arguments);
        // The form passes on a replacement that the find bar held.
        Map<String, String> own = new HashMap<>(arguments.written());
        own.remove("with");
        search(session, new Arguments(own), search, null);
    }

    private static boolean goesToDocument(Session session, Arguments arguments) {
        return !session.dialogue().isInteractive() || arguments.get(TO) == To.DOCUMENT;
    }

    private static void search(
            Session session, Arguments arguments, Search search, @Nullable ReplacementTemplate template) {
        if (search.lineSpan() == LineSpan.ALWAYS) {
            throw MESSAGES.failure(template == null ? "grep.spans-lines" : "grep.spans-lines-preview");
        }
        FileSearch fileSearch =
                searchOf(session, arguments, filesOf(session, arguments, template != null), search, template);
        List<SkippedFile> skips = new ArrayList<>();
        Report report = arguments.get(REPORT);
        long most = arguments.find(MOST).orElse(Long.MAX_VALUE);
        if (goesToDocument(session, arguments)) {
            Document before = session.document();
            StreamEdits.result(
                    session,
                    MESSAGES.get("grep.document"),
                    (out, progress) -> collect(
                            fileSearch,
                            report,
                            most,
                            skips,
                            progress,
                            printer(report, template != null, out, progress)));
            if (session.document() != before && fileSearch.isConfidential()) {
                session.document().set(Document.Flag.CONFIDENTIAL, true);
            }
            showSkipped(session, arguments, skips);
        } else {
            List<FileMatch> hits = session.dialogue().work(MESSAGES.get("find.working"), progress -> {
                List<FileMatch> found = new ArrayList<>();
                collect(fileSearch, report, Math.min(MOST_LISTED, most), skips, progress, found::add);
                return found;
            });
            show(session, arguments, search, hits, skips, fileSearch.isConfidential());
            if (hits.size() == MOST_LISTED) {
                session.dialogue().warn(MESSAGES.get("grep.too-many", Messages.number(MOST_LISTED)));
            }
        }
        if (search.lineSpan() == LineSpan.SOMETIMES) {
            session.dialogue().warn(MESSAGES.get("grep.within-lines"));
        }
    }

    /** Names what a search left out, when its results have gone elsewhere than the panel. */
    private static void showSkipped(Session session, Arguments arguments, List<SkippedFile> skips) {
        if (!session.dialogue().isInteractive()) {
            skips.forEach(skip -> session.dialogue().warn(skip.reason()));
        } else if (!skips.isEmpty()) {
            String title = MESSAGES.count("grep.skipped", skips.size());
            Path root = rootsOf(session, arguments).get(0);
            new ResultsPanel(session, title, null, Arguments.NONE, root, List.of(), skips).show();
            session.workspace().panel().setFocused(false);
        }
    }

    /** Writes {@code file:line:text}, as grep does; or under each file's name, only the line and the text. */
    private static Consumer<FileMatch> printer(
            Report report, boolean replaces, TextCursor.Taker out, Progress progress) {
        ByteSink row = new ByteSink(256);
        List<Path> last = new ArrayList<>();
        return hit -> {
            String name = Escapes.visible(FileNames.written(hit.file()));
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
            FileMatch.LongLine whole = hit.whole();
            if (whole == null) {
                row.write(replaces ? hit.plain().replaced() : hit.plain().text());
            } else {
                out.take(row.array(), 0, row.size());
                row.clear();
                (replaces ? whole.replaced() : whole.text()).make(out, progress);
            }
            row.put('\n');
            out.take(row.array(), 0, row.size());
        };
    }

    private static void show(
            Session session,
            Arguments arguments,
            @Nullable Search search,
            List<FileMatch> hits,
            List<SkippedFile> skips,
            boolean confidential) {
        if (hits.isEmpty() && skips.isEmpty()) {
            session.dialogue()
                    .remark(
                            search == null
                                    ? MESSAGES.get("rewrite.nothing")
                                    : MESSAGES.get("find.none", search.query().find()));
            return;
        }
        if (arguments.get(TO) == To.TABS && hits.size() > MOST_TABS) {
            throw MESSAGES.failure("open.too-many", arguments.find(FILES).orElse("*"), MOST_TABS);
        }
        Path root = rootsOf(session, arguments).get(0);
        ResultsPanel results = new ResultsPanel(
                session,
                MESSAGES.get(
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
                hits,
                skips);
        results.setConfidential(confidential);
        if (arguments.get(TO) == To.TABS) {
            results.openAll();
            showSkipped(session, arguments, skips);
        } else {
            results.show();
        }
    }

    private static void replace(Session session, Arguments arguments) {
        Search search = QueryParams.search(session.searchState(), arguments);
        ReplacementTemplate template = ReplaceCommands.template(search, session, arguments);
        if (!arguments.get(APPLY)) {
            search(session, arguments, search, template);
            return;
        }
        List<SkippedFile> skips = new ArrayList<>();
        FileSearch fileSearch = searchOf(session, arguments, filesOf(session, arguments, true), search, null);
        Map<Path, List<FileMatch>> chosen = session.dialogue().work(MESSAGES.get("find.working"), progress -> {
            Map<Path, List<FileMatch>> found = new LinkedHashMap<>();
            collect(fileSearch, Report.FILES, Long.MAX_VALUE, skips, progress, hit -> found.put(hit.file(), List.of()));
            return found;
        });
        new FileReplacement(session, search, arguments.get(QueryParams.WITH), skips)
                .apply(chosen, rootsOf(session, arguments).get(0));
    }
}
