package stet.language.symbols;

import static stet.language.symbols.SymbolsFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.commands.file.FileArgument;
import stet.commands.file.OpenCommands;
import stet.commands.project.Project;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Param;
import stet.core.settings.FileFilter;
import stet.core.store.FileBytes;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.text.file.FileWalker;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.Progress;

/** The symbols that are known. Nothing is indexed until a command or a tip asks. */
public final class SymbolIndex {
    /** Which files are meant. */
    enum Scope {
        DOCUMENT,
        OPEN,
        PROJECT,
        EXTRA,
        ALL
    }

    private record Known(Text text, List<Symbol> symbols) {}

    private static final int MOST_FILES = 50_000;
    private static final int PAUSE_MILLIS = 700;

    private final Session session;
    private final Map<Document, Known> documents = new WeakHashMap<>();
    private final Set<Document> pending = Collections.newSetFromMap(new WeakHashMap<>());
    private final Map<String, List<Symbol>> onDisk = new HashMap<>();
    private int version;

    private SymbolIndex(Session session) {
        this.session = session;
    }

    public static SymbolIndex of(Session session) {
        return session.part(SymbolIndex.class, SymbolIndex::new);
    }

    static Path keyOf(Document document) {
        return document.path()
                .map(path -> path.toAbsolutePath().normalize())
                .orElseGet(() -> Param.toPath(document.name()));
    }

    /** Grows whenever something has been indexed. */
    int version() {
        return version;
    }

    void forget() {
        documents.clear();
        onDisk.clear();
        pending.clear();
        version++;
    }

    /** A name from which Ctags tells the language, even if that was chosen by hand. */
    private String nameFor(Document document) {
        List<String> patterns = Languages.of(session).of(document).words("files");
        boolean told = patterns.isEmpty()
                || FileFilter.matches(String.join(";", patterns), document.name())
                || Languages.of(session).of(document).isPlain();
        return told ? document.name() : patterns.get(0).replace('*', 'x');
    }

    private Function<Progress, Known> job(Document document) {
        Text text = document.text();
        // Ctags is a program, and reads a copy on disk.
        if (session.restrictedMode().isRestricted() || document.isConfidential()) {
            return progress -> new Known(text, List.of());
        }
        Ctags ctags = Ctags.of(session);
        String name = nameFor(document);
        Path key = keyOf(document);
        return progress -> new Known(
                text,
                ctags.of(text, name, key, progress).stream()
                        .sorted(Comparator.comparingLong(Symbol::line))
                        .toList());
    }

    private boolean isStale(Document document) {
        Known known = documents.get(document);
        return known == null || known.text() != document.text();
    }

    /** A document's symbols as it stands. */
    List<Symbol> of(Document document) {
        if (isStale(document)) {
            documents.put(document, session.dialogue().work(MESSAGES.get("symbols.working"), job(document)));
            version++;
        }
        return known(document);
    }

    List<Symbol> known(Document document) {
        Known known = documents.get(document);
        return known == null ? List.of() : known.symbols();
    }

    /** Brings a document's symbols up to date in the background. After a failure that is not tried again. */
    void follow(Document document, boolean soon, Runnable then) {
        if (isStale(document) && pending.add(document)) {
            Function<Progress, Known> job = job(document);
            session.dialogue()
                    .<Optional<Known>>runInBackground(
                            soon ? 0 : PAUSE_MILLIS,
                            progress -> {
                                try {
                                    return Optional.of(job.apply(progress));
                                } catch (Failure e) {
                                    return Optional.empty();
                                }
                            },
                            result -> result.ifPresent(known -> {
                                documents.put(document, known);
                                pending.remove(document);
                                version++;
                                then.run();
                            }));
        }
    }

    /** The open documents that may declare something, the active one first. */
    List<Document> sources() {
        return Stream.concat(
                        Stream.of(session.document()),
                        session.workspace().documents().stream()
                                .filter(document ->
                                        Languages.of(session).of(document).kind() == Language.Kind.CODE
                                                && document.text().length() < 8 << 20))
                .distinct()
                .toList();
    }

    List<Symbol> in(Scope scope) {
        (scope == Scope.DOCUMENT ? List.of(session.document()) : scope == Scope.EXTRA ? List.<Document>of() : sources())
                .forEach(this::of);
        if (scope == Scope.PROJECT || scope == Scope.ALL) {
            load(projectKey(), List.of(Project.of(session).folder()), true);
        }
        if (scope == Scope.EXTRA || scope == Scope.ALL) {
            String listed = session.settings().get(SymbolSetting.INDEX_FILES);
            load(
                    listed,
                    Stream.of(listed.split(";", -1))
                            .filter(name -> !name.isBlank())
                            .flatMap(name -> FileArgument.expand(name.strip()).stream())
                            .map(Param::toPath)
                            .toList(),
                    false);
        }
        return knownIn(scope);
    }

    private String projectKey() {
        return "project " + Project.of(session).folder();
    }

    /** Outside a checkout only the folder itself is indexed, since that may be the home folder. */
    private void load(String key, List<Path> roots, boolean checkoutsOnly) {
        boolean deep = !checkoutsOnly || Project.of(session).isOpen();
        Ctags ctags = Ctags.of(session);
        String code = Languages.of(session).all().stream()
                .filter(language -> language.kind() == Language.Kind.CODE
                        && !language.name().matches("json.*|yaml"))
                .flatMap(language -> language.words("files").stream())
                .collect(Collectors.joining(";"));
        if (!onDisk.containsKey(key)) {
            onDisk.put(key, session.dialogue().work(MESSAGES.get("symbols.working"), progress -> {
                List<Path> files = roots.stream()
                        .flatMap(root -> new FileWalker(
                                        path -> FileFilter.matches(code, path.substring(path.lastIndexOf('/') + 1)),
                                        deep || Files.exists(root.resolve(".git")),
                                        false,
                                        false)
                                .list(root.toAbsolutePath().normalize(), progress, (folder, fault) -> {}).stream())
                        .toList();
                if (files.size() > MOST_FILES) {
                    throw MESSAGES.failure("symbols.too-many-files", Messages.number(MOST_FILES));
                }
                return files.isEmpty() ? List.<Symbol>of() : ctags.of(files, progress);
            }));
            version++;
        }
    }

    /** What has been indexed of a scope. An open document stands in for its file. */
    List<Symbol> knownIn(Scope scope) {
        List<Document> open =
                scope == Scope.DOCUMENT ? List.of(session.document()) : scope == Scope.EXTRA ? List.of() : sources();
        Set<Path> taken = open.stream()
                .filter(documents::containsKey)
                .map(SymbolIndex::keyOf)
                .collect(Collectors.toSet());
        List<String> keys =
                new ArrayList<>(scope == Scope.PROJECT || scope == Scope.ALL ? List.of(projectKey()) : List.of());
        keys.addAll(
                scope == Scope.EXTRA || scope == Scope.ALL
                        ? List.of(session.settings().get(SymbolSetting.INDEX_FILES))
                        : List.of());
        return Stream.concat(
                        open.stream().flatMap(document -> known(document).stream()),
                        keys.stream()
                                .flatMap(key -> onDisk.getOrDefault(key, List.of()).stream())
                                .filter(symbol -> !taken.contains(symbol.file())))
                .toList();
    }

    /** Every name that has been indexed, for completion. */
    public Stream<String> names() {
        return Stream.concat(documents.values().stream().map(Known::symbols), onDisk.values().stream())
                .flatMap(List::stream)
                .map(Symbol::name);
    }

    /** The declarations of a name in the nearest {@code tags} file, or nothing if there is no such file. */
    Optional<List<Symbol>> tagged(String name) {
        Optional<Path> tags = Stream.iterate(
                        OpenCommands.folder(session).normalize(), Objects::nonNull, Path::getParent)
                .flatMap(folder -> Stream.of(folder.resolve("tags"), folder.resolve(".tags")))
                .filter(Files::isRegularFile)
                .findFirst();
        Storage storage = session.setup().storage();
        Search search = Search.of(Query.literal(name + "\t")
                .with(new Query.Extras(stet.text.search.SearchSyntax.USUAL, false, true, false, false)));
        return tags.map(file -> session.dialogue().work(MESSAGES.get("find.working"), progress -> {
            Text text = new FileBytes(storage).open(file, progress);
            return search.around(text, 0, text.length(), 1000, progress).stream()
                    .map(found -> text.string(
                            found.from(),
                            new TextCursor(text)
                                    .nextLineEnd(found.from(), Math.min(text.length(), found.from() + 10_000))))
                    .flatMap(line ->
                            Symbol.parse(
                                    line,
                                    path -> file.resolveSibling(Param.toPath(path))
                                            .normalize())
                                    .stream())
                    .toList();
        }));
    }
}
