package stet.language.symbols;

import java.util.List;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.settings.Settings;
import stet.core.view.Popup;
import stet.core.view.View;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Shows where and how the name under the pointer is declared. */
public final class SymbolTips {
    private static final int MOST = 3;

    private SymbolTips() {}

    public static void show(Session session, View view, long offset) {
        Settings settings = session.settingsOf(view.document());
        if (settings.get(SymbolSetting.SYMBOL_TIPS) == SymbolSetting.Tips.OFF
                || Languages.of(session).of(view.document()).kind() != Language.Kind.CODE
                || view.text().length() > 8 << 20) {
            return;
        }
        Text text = view.text();
        Selection selection = view.selection();
        Range word = session.geometry(view).words().around(Math.min(text.length(), offset + 1));
        Runnable showing = () -> {
            if (view.text() == text
                    && view.selection().equals(selection)
                    && word.length() < 200
                    && view.popup().filter(Popup::isList).isEmpty()) {
                view.setPopup(
                        Popup.tip(word.from(), linesFor(session, text.string(word.from(), word.to()), settings), -1));
            }
        };
        SymbolIndex index = SymbolIndex.of(session);
        index.sources().forEach(document -> index.follow(document, true, showing));
        showing.run();
    }

    private static List<String> linesFor(Session session, String name, Settings settings) {
        SymbolSetting.Tips wanted = settings.get(SymbolSetting.SYMBOL_TIPS);
        return SymbolIndex.of(session).knownIn(SymbolIndex.Scope.ALL).stream()
                .filter(symbol -> symbol.name().equals(name)
                        && (wanted == SymbolSetting.Tips.ALL
                                || symbol.isFunction(settings) == (wanted == SymbolSetting.Tips.FUNCTIONS)))
                .limit(MOST)
                .flatMap(symbol -> Stream.of(
                        symbol.text().strip().replace('\t', ' ').replaceAll(" ?\\{$", ""),
                        "  " + symbol.kind() + ", " + symbol.file().getFileName() + ":" + symbol.line()))
                .toList();
    }
}
