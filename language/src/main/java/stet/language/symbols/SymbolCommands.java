package stet.language.symbols;

import static stet.language.symbols.SymbolsFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stet.commands.file.FileArgument;
import stet.commands.motion.MotionCommands;
import stet.commands.tools.ToolVariables;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.edit.Carets;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.view.Geometry;
import stet.core.workspace.PanelModel;
import stet.text.column.Escapes;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.ReadBudget;

/** Commands that list declarations and go to them. */
public final class SymbolCommands {
    private static final Param<SymbolIndex.Scope> IN = Param.choice("in", SymbolIndex.Scope.DOCUMENT);
    private static final Param<String> NAME = Param.text("name").optional();
    private static final int MOST_LISTED = 100_000;

    public static final List<Command> ALL = List.of(
            Command.named("outline").with(IN).does(SymbolCommands::outline),
            Command.named("go-to-symbol").with(NAME, IN).jumps().does((session, arguments) -> {
                List<Symbol> all = SymbolIndex.of(session).in(arguments.get(IN));
                choose(
                        session,
                        arguments.find(NAME).map(name -> named(all, name)).orElse(all),
                        arguments.find(NAME));
            }),
            Command.named("go-to-declaration").with(NAME).jumps().does(SymbolCommands::declaration),
            stepping("next-function", true),
            stepping("previous-function", false),
            Command.named("show-tip").does((session, arguments) -> {
                SymbolIndex.of(session).in(SymbolIndex.Scope.OPEN);
                session.languageSupport()
                        .hover(
                                session,
                                session.view(),
                                session.view().selection().primary().from());
                if (session.view().popup().isEmpty()) {
                    session.dialogue().remark(MESSAGES.get("symbols.no-tip"));
                }
            }),
            Command.named("refresh-symbols").inMenu("symbols").does((session, arguments) -> {
                SymbolIndex.of(session).forget();
                session.workspace().panel().model().ifPresent(PanelModel::refresh);
            }));

    private SymbolCommands() {}

    private static List<Symbol> named(List<Symbol> all, String name) {
        return all.stream().filter(symbol -> symbol.name().equals(name)).toList();
    }

    private static void outline(Session session, Arguments arguments) {
        List<Symbol> symbols = SymbolIndex.of(session).in(arguments.get(IN));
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
        String name = arguments.find(NAME).orElseGet(() -> ToolVariables.word(session));
        if (name.isBlank()) {
            throw MESSAGES.failure("find.no-word");
        }
        SymbolIndex index = SymbolIndex.of(session);
        Optional<List<Symbol>> tagged = index.tagged(name).filter(found -> !found.isEmpty());
        List<Symbol> found = tagged.orElseGet(() -> named(index.in(SymbolIndex.Scope.DOCUMENT), name));
        choose(session, found.isEmpty() ? named(index.in(SymbolIndex.Scope.ALL), name) : found, Optional.of(name));
    }

    private static void choose(Session session, List<Symbol> symbols, Optional<String> name) {
        if (symbols.isEmpty()) {
            throw name.map(one -> MESSAGES.failure("symbols.unknown", one))
                    .orElseGet(() -> MESSAGES.failure("symbols.none"));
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
        Palette.pick(session.dialogue(), MESSAGES.get("symbols.title"), entries)
                .ifPresent(chosen -> go(session, symbols.get(Integer.parseInt(chosen.substring(1)))));
    }

    /** The line may have moved since it was indexed, so the nearest one that has its text is taken. */
    static void go(Session session, Symbol symbol) {
        Optional<Document> open = session.workspace().documents().stream()
                .filter(document -> SymbolIndex.keyOf(document).equals(symbol.file()))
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
        return Command.named(name).with(MotionCommands.SELECT).jumps().does((session, arguments) -> {
            long line = session.view()
                            .text()
                            .lineOf(
                                    session.view().selection().primary().head(),
                                    ReadBudget.unlimited(session.dialogue().progress()))
                    + 1;
            List<Symbol> beyond = SymbolIndex.of(session).of(session.document()).stream()
                    .filter(symbol -> symbol.isFunction(session.settings())
                            && (forward ? symbol.line() > line : symbol.line() < line))
                    .toList();
            if (beyond.isEmpty()) {
                session.dialogue().remark(MESSAGES.get("symbols.no-more"));
                return;
            }
            MotionCommands.go(
                    session,
                    session.view().selection().isEmpty() ? arguments : arguments.with(MotionCommands.SELECT, true),
                    offsetOf(session, beyond.get(forward ? 0 : beyond.size() - 1)));
        });
    }
}
