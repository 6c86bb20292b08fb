package stet.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.keys.MenuItem;
import stet.core.render.Decoration;
import stet.core.render.Decorator;
import stet.core.settings.ColorRole;
import stet.core.settings.Settings;
import stet.core.settings.ToolSetting;
import stet.core.view.Popup;
import stet.core.view.View;
import stet.language.completion.CompletionCommands;
import stet.language.completion.TemplateCommands;
import stet.language.completion.TemplateStops;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.language.highlight.ColorTips;
import stet.language.highlight.HighlightSetting;
import stet.language.highlight.Highlights;
import stet.language.lexer.DocumentLexers;
import stet.language.lexer.LexerCache;
import stet.language.lexer.TokenLine;
import stet.language.spelling.Speller;
import stet.language.spelling.SpellingCommands;
import stet.language.spelling.SpellingSetting;
import stet.language.spelling.WordScanner;
import stet.language.structure.BracketMatcher;
import stet.language.structure.SmartKeys;
import stet.language.symbols.SymbolTips;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.work.Progress;

/** Passes the editor's questions about a language to the package that knows. */
final class CodeSupport implements LanguageSupport {

    private static Language language(Session session) {
        return Languages.of(session).of(session.document());
    }

    @Override
    public String languageOf(Session session, Document document) {
        return Languages.of(session).of(document).name();
    }

    @Override
    public String languageTitle(Session session) {
        return language(session).isPlain() ? "" : language(session).title();
    }

    @Override
    public Decorator decorator(Session session, View view) {
        Language language = Languages.of(session).of(view.document());
        return new Decorator() {
            @Override
            public List<List<Decoration>> tints(List<Range> inSight) {
                return inSight.isEmpty() ? List.of() : tintsOf(session, view, language, inSight);
            }

            @Override
            public boolean hasBlocks() {
                return language.isStructured();
            }
        };
    }

    private static List<List<Decoration>> tintsOf(Session session, View view, Language language, List<Range> inSight) {
        Settings settings = session.settingsOf(view.document());
        boolean colours =
                settings.get(HighlightSetting.SYNTAX_COLORS) && !settings.get(ToolSetting.TABLE) && !language.isPlain();
        Optional<WordScanner> proofreader = settings.get(SpellingSetting.SPELL)
                ? Speller.of(session).ifLoaded(settings, language)
                : Optional.empty();
        Optional<LexerCache> lexing = colours || proofreader.isPresent()
                ? DocumentLexers.of(session)
                        .forDrawing(view.document(), inSight.get(0).from())
                : Optional.empty();
        Highlights highlights = new Highlights(session, settings, language);
        List<Range> brackets = lexing.filter(one -> language.isStructured()
                        && settings.get(HighlightSetting.MATCH_BRACKETS)
                        && view.selection().isEmpty())
                .map(one -> bracketsAt(one, view.selection().primary().head(), inSight))
                .orElse(List.of());
        List<List<Decoration>> rows = new ArrayList<>();
        for (Range range : inSight) {
            List<Decoration> row = new ArrayList<>();
            lexing.map(one -> one.around(range.from())).ifPresent(line -> {
                for (TokenLine.Token token : colours ? line.tokens() : List.<TokenLine.Token>of()) {
                    if (token.to() > range.from() && token.from() < range.to()) {
                        row.add(new Decoration(new Range(token.from(), token.to()), token.ink()));
                    }
                }
                proofreader.ifPresent(reader -> reader.suspects(view.text(), line, range)
                        .forEach(suspect -> row.add(new Decoration(suspect.range(), ColorRole.MISSPELLING))));
            });
            highlights.add(view.text(), range, row);
            brackets.stream()
                    .filter(one -> one.from() >= range.from() && one.to() <= range.to())
                    .forEach(one -> row.add(new Decoration(one, ColorRole.BRACKET)));
            rows.add(row);
        }
        return rows;
    }

    private static List<Range> bracketsAt(LexerCache lexing, long caret, List<Range> inSight) {
        Range near = new Range(
                Math.max(inSight.get(0).from(), caret - LexerCache.LONGEST),
                Math.min(inSight.get(inSight.size() - 1).to(), caret + LexerCache.LONGEST));
        return caret < near.anchor() || caret > near.head()
                ? List.of()
                : new BracketMatcher(lexing, near, new Progress())
                        .ofBracket(caret, "()[]{}")
                        .map(match -> List.of(match.own(), match.mate()))
                        .orElse(List.of());
    }

    @Override
    public void handleKey(Session session, Stroke stroke, String typed, Runnable plain) {
        Language language = language(session);
        Optional<SmartKeys> smart =
                language.isStructured() ? Optional.of(new SmartKeys(session, language)) : Optional.empty();
        switch (stroke) {
            case TYPE, NEW_LINE -> {
                boolean key = typed.codePointCount(0, typed.length()) == 1;
                if (key && TemplateCommands.beforeDelimiter(session, typed)) {
                    return;
                }
                if (!key
                        || !language.isStructured()
                        || !(stroke == Stroke.TYPE
                                ? new SmartKeys(session, language).type(typed.charAt(0))
                                : new SmartKeys(session, language).newLine())) {
                    plain.run();
                }
                if (key && !TemplateCommands.atOnce(session)) {
                    CompletionCommands.offer(session, language);
                }
            }
            case BACKSPACE -> {
                boolean offering = session.view().popup().filter(Popup::isList).isPresent();
                if (smart.filter(SmartKeys::backspace).isEmpty()) {
                    plain.run();
                }
                if (offering) {
                    CompletionCommands.offer(session, language);
                }
            }
            case TAB, BACK_TAB -> {
                if (!TemplateStops.of(session).step(stroke == Stroke.TAB)
                        && !(stroke == Stroke.TAB && TemplateCommands.onTab(session))) {
                    plain.run();
                }
            }
            case ESCAPE -> {
                TemplateStops.of(session).end();
                plain.run();
            }
        }
    }

    @Override
    public List<Range> stretches(Session session, Context context) {
        return DocumentLexers.of(session).stretches(context);
    }

    @Override
    public void hover(Session session, View view, long offset) {
        view.setPopup(
                session.settingsOf(view.document()).get(HighlightSetting.COLOR_TIPS)
                        ? ColorTips.at(view.text(), offset).orElse(null)
                        : null);
        if (view.popup().isEmpty()) {
            SymbolTips.show(session, view, offset);
        }
    }

    @Override
    public void doubleClicked(Session session) {
        long at = session.view().selection().primary().from();
        List<Decoration> tints = new ArrayList<>();
        if (session.settings().get(HighlightSetting.LINKS) == HighlightSetting.Links.CLICKABLE) {
            new Highlights(session, session.settings(), language(session))
                    .add(session.view().text(), Range.caret(at), tints);
        }
        tints.stream()
                .filter(one -> one.tint() == ColorRole.LINK
                        && one.range().from() <= at
                        && at < one.range().to())
                .findFirst()
                .ifPresent(link -> {
                    session.view().selectQuietly(Selection.of(link.range()));
                    session.run("open-at-caret");
                });
    }

    @Override
    public List<MenuItem> offers(Session session) {
        return SpellingCommands.offers(session);
    }
}
