package stet.language.symbols;

import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.editing.Carets;
import stet.editor.files.FileArgument;
import stet.editor.moving.Moving;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.view.Geometry;
import stet.editor.workspace.Listing;
import stet.language.tools.Variables;
import stet.text.column.Escapes;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.Effort;

/** Commands that list declarations and go to them. */
public final class Navigating {
    private static final Param<Index.Scope> IN = Param.choice("in", Index.Scope.DOCUMENT);
    private static final Param<String> NAME = Param.text("name").optional();
    private static final int MOST_LISTED = 100_000;

    public static final List<Command> ALL = List.of(
            Command.named("outline").with(IN).does(Navigating::outline),
            Command.named("go-to-symbol").with(NAME, IN).jumps().does((session, arguments) -> {
                List<Symbol> all = Index.of(session).in(arguments.get(IN));
                choose(
                        session,
                        arguments.find(NAME).map(name -> named(all, name)).orElse(all),
                        arguments.find(NAME));
            }),
            Command.named("go-to-declaration").with(NAME).jumps().does(Navigating::declaration),
            stepping("next-function", true),
            stepping("previous-function", false),
            Command.named("show-tip").does((session, arguments) -> {
                Index.of(session).in(Index.Scope.OPEN);
                session.assistant()
                        .hover(
                                session,
                                session.view(),
                                session.view().selection().primary().from());
                if (session.view().popup().isEmpty()) {
                    session.dialogue().remark(SAID.get("symbols.no-tip"));
                }
            }),
            Command.named("refresh-symbols").does((session, arguments) -> {
                Index.of(session).forget();
                session.workspace().panel().listing().ifPresent(Listing::refresh);
            }));

    private Navigating() {}

    private static List<Symbol> named(List<Symbol> all, String name) {
        return all.stream().filter(symbol -> symbol.name().equals(name)).toList();
    }

    private static void outline(Session session, Arguments arguments) {
        List<Symbol> symbols = Index.of(session).in(arguments.get(IN));
        if (session.dialogue().isInteractive()) {
            session.workspace().panel().show(new Outline(session, arguments.get(IN)));
            return;
        }
        symbols.forEach(symbol -> session.dialogue()
                .report(symbol.file().getFileName() + ":" + symbol.line() + ":" + symbol.kind() + " " + symbol.name()
                        + symbol.signature()));
    }

    /** Looks in the document, then in a tags file if there is one, and otherwise in everything else. */
    private static void declaration(Session session, Arguments arguments) {
        String name = arguments.find(NAME).orElseGet(() -> Variables.word(session));
        if (name.isBlank()) {
            throw SAID.failure("find.no-word");
        }
        Index index = Index.of(session);
        Optional<List<Symbol>> tagged = index.tagged(name).filter(found -> !found.isEmpty());
        List<Symbol> found = tagged.orElseGet(() -> named(index.in(Index.Scope.DOCUMENT), name));
        choose(session, found.isEmpty() ? named(index.in(Index.Scope.ALL), name) : found, Optional.of(name));
    }

    private static void choose(Session session, List<Symbol> symbols, Optional<String> name) {
        if (symbols.isEmpty()) {
            throw name.map(one -> SAID.failure("symbols.unknown", one)).orElseGet(() -> SAID.failure("symbols.none"));
        }
        if (name.isPresent() && (symbols.size() == 1 || !session.dialogue().isInteractive())) {
            go(session, symbols.get(0));
            return;
        }
        List<Palette.Entry> entries = IntStream.range(0, Math.min(MOST_LISTED, symbols.size()))
                .mapToObj(i -> {
                    Symbol symbol = symbols.get(i);
                    return new Palette.Entry(
                            "#" + i,
                            Escapes.visible(symbol.name() + symbol.signature()),
                            "",
                            Escapes.visible(symbol.text().strip()) + " ",
                            Escapes.visible(symbol.kind() + "  " + symbol.file().getFileName()
                                    + (symbol.line() > 0 ? ":" + symbol.line() : "")));
                })
                .toList();
        Palette.pick(session.dialogue(), SAID.get("symbols.title"), entries)
                .ifPresent(chosen -> go(session, symbols.get(Integer.parseInt(chosen.substring(1)))));
    }

    /** The line may have moved since it was indexed, so the nearest one that has its text is taken. */
    static void go(Session session, Symbol symbol) {
        Optional<Document> open = session.workspace().documents().stream()
                .filter(document -> Index.keyOf(document).equals(symbol.file()))
                .findFirst();
        if (open.isEmpty() && !Files.isRegularFile(symbol.file())) {
            throw Failure.ofFile("file.cannot-open", symbol.file(), new NoSuchFileException(""));
        }
        open.ifPresentOrElse(
                session.workspace()::show, () -> new FileArgument(symbol.file(), Arguments.NONE).open(session));
        session.view().select(Range.caret(offsetOf(session, symbol)));
    }

    private static long offsetOf(Session session, Symbol symbol) {
        Geometry geometry = Carets.lines(session);
        Text text = geometry.text();
        long noted = text.startOfLine(Math.max(0, symbol.line() - 1), geometry.progress())
                .orElse(text.length());
        List<Range> alike = symbol.text().isEmpty()
                ? List.of()
                : Search.of(Query.literal(symbol.text())).around(text, 0, text.length(), 1000, geometry.progress());
        long line = geometry.lineStart(alike.stream()
                .min(Comparator.comparingLong(range -> Math.abs(range.from() - noted)))
                .map(Range::from)
                .orElse(noted));
        return Search.of(new Query(symbol.name(), false, false, true))
                .next(text, line, geometry.lineEnd(line), true, geometry.progress())
                .map(Range::from)
                .orElse(line);
    }

    private static Command stepping(String name, boolean forward) {
        return Command.named(name).with(Moving.SELECT).jumps().does((session, arguments) -> {
            long line = session.view()
                            .text()
                            .lineOf(
                                    session.view().selection().primary().head(),
                                    Effort.unlimited(session.dialogue().progress()))
                    + 1;
            List<Symbol> beyond = Index.of(session).of(session.document()).stream()
                    .filter(symbol -> symbol.isFunction(session.settings())
                            && (forward ? symbol.line() > line : symbol.line() < line))
                    .toList();
            if (beyond.isEmpty()) {
                session.dialogue().remark(SAID.get("symbols.no-more"));
                return;
            }
            Moving.go(
                    session,
                    session.view().selection().isEmpty() ? arguments : arguments.with(Moving.SELECT, true),
                    offsetOf(session, beyond.get(forward ? 0 : beyond.size() - 1)));
        });
    }
}
