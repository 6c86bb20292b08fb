package stet.language.symbols;

import static stet.language.symbols.SymbolsFeature.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.workspace.TablePanel;
import stet.text.column.Escapes;

/** The symbols of some files, for the panel. It follows the active document and its edits. */
final class Outline extends TablePanel<Symbol> {
    private final Session session;
    private final SymbolIndex.Scope scope;
    private List<Symbol> symbols = List.of();
    private List<Object> madeFrom = List.of();

    Outline(Session session, SymbolIndex.Scope scope) {
        super(
                "outline",
                Stream.of("name", "kind", "file")
                        .limit(scope == SymbolIndex.Scope.DOCUMENT ? 2 : 3)
                        .map(key -> MESSAGES.get("heading." + key))
                        .toList());
        this.session = session;
        this.scope = scope;
    }

    @Override
    public String title() {
        return MESSAGES.get(
                "symbols.in." + scope.name(), Escapes.visible(session.document().name()));
    }

    @Override
    protected List<Symbol> things() {
        SymbolIndex index = SymbolIndex.of(session);
        if (session.mode().hasLines() && session.view().text().length() < 8 << 20) {
            index.follow(session.document(), index.known(session.document()).isEmpty(), () -> {});
        }
        List<Object> state = List.of(index.version(), session.document());
        symbols = state.equals(madeFrom) ? symbols : index.knownIn(scope);
        madeFrom = state;
        return symbols;
    }

    @Override
    protected List<String> cells(Symbol symbol) {
        return List.of(
                symbol.name() + symbol.signature(),
                symbol.kind(),
                String.valueOf(
                        session.settings().get(SymbolSetting.SYMBOL_PATHS)
                                ? symbol.file()
                                : symbol.file().getFileName()));
    }

    @Override
    protected int depth(Symbol symbol) {
        return scope == SymbolIndex.Scope.DOCUMENT ? symbol.depth() : 0;
    }

    @Override
    protected void take(Symbol symbol) {
        session.workspace()
                .jumps()
                .leave(session.document(), session.view().selection().primary().head());
        SymbolCommands.go(session, symbol);
        session.workspace().panel().setFocused(false);
    }

    @Override
    public void refresh() {
        SymbolIndex.of(session).forget();
        SymbolIndex.of(session).in(scope);
    }
}
