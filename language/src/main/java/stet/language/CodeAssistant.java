package stet.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.editor.command.Assistant;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.frame.Colouring;
import stet.editor.frame.Tinted;
import stet.editor.keys.MenuItem;
import stet.editor.settings.CodeSetting;
import stet.editor.settings.Settings;
import stet.editor.settings.Tint;
import stet.editor.settings.ToolSetting;
import stet.editor.view.Popup;
import stet.editor.view.View;
import stet.language.completing.Completing;
import stet.language.completing.Stops;
import stet.language.completing.Templates;
import stet.language.highlighting.ColorTips;
import stet.language.highlighting.Highlights;
import stet.language.kinds.Language;
import stet.language.kinds.Languages;
import stet.language.lexing.Lexing;
import stet.language.lexing.Line;
import stet.language.lexing.Syntax;
import stet.language.spelling.Proofreader;
import stet.language.spelling.Speller;
import stet.language.spelling.Spelling;
import stet.language.structure.Mates;
import stet.language.structure.SmartTyping;
import stet.language.symbols.SymbolTips;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.work.Progress;

/** Passes the editor's questions about a language to the package that knows. */
final class CodeAssistant implements Assistant {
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
    public Colouring colouring(Session session, View view) {
        Language language = Languages.of(session).of(view.document());
        return new Colouring() {
            @Override
            public List<List<Tinted>> tints(List<Range> inSight) {
                return inSight.isEmpty() ? List.of() : tintsOf(session, view, language, inSight);
            }

            @Override
            public boolean hasBlocks() {
                return language.isStructured();
            }
        };
    }

    private static List<List<Tinted>> tintsOf(Session session, View view, Language language, List<Range> inSight) {
        Settings settings = session.settingsOf(view.document());
        boolean colours =
                settings.get(CodeSetting.SYNTAX_COLORS) && !settings.get(ToolSetting.TABLE) && !language.isPlain();
        Optional<Proofreader> proofreader =
                settings.get(CodeSetting.SPELL) ? Speller.of(session).ifLoaded(settings, language) : Optional.empty();
        Optional<Lexing> lexing = colours || proofreader.isPresent()
                ? Syntax.of(session).forDrawing(view.document(), inSight.get(0).from())
                : Optional.empty();
        Highlights highlights = new Highlights(session, settings, language);
        List<Range> brackets = lexing.filter(one -> language.isStructured()
                        && settings.get(CodeSetting.MATCH_BRACKETS)
                        && view.selection().isEmpty())
                .map(one -> bracketsAt(one, view.selection().primary().head(), inSight))
                .orElse(List.of());
        List<List<Tinted>> rows = new ArrayList<>();
        for (Range range : inSight) {
            List<Tinted> row = new ArrayList<>();
            lexing.map(one -> one.around(range.from())).ifPresent(line -> {
                for (Line.Token token : colours ? line.tokens() : List.<Line.Token>of()) {
                    if (token.to() > range.from() && token.from() < range.to()) {
                        row.add(new Tinted(new Range(token.from(), token.to()), token.ink()));
                    }
                }
                proofreader.ifPresent(reader -> reader.suspects(view.text(), line, range)
                        .forEach(suspect -> row.add(new Tinted(suspect.range(), Tint.MISSPELLING))));
            });
            highlights.add(view.text(), range, row);
            brackets.stream()
                    .filter(one -> one.from() >= range.from() && one.to() <= range.to())
                    .forEach(one -> row.add(new Tinted(one, Tint.BRACKET)));
            rows.add(row);
        }
        return rows;
    }

    private static List<Range> bracketsAt(Lexing lexing, long caret, List<Range> inSight) {
        Range near = new Range(
                Math.max(inSight.get(0).from(), caret - Lexing.LONGEST),
                Math.min(inSight.get(inSight.size() - 1).to(), caret + Lexing.LONGEST));
        return caret < near.anchor() || caret > near.head()
                ? List.of()
                : new Mates(lexing, near, new Progress())
                        .ofBracket(caret, "()[]{}")
                        .map(match -> List.of(match.own(), match.mate()))
                        .orElse(List.of());
    }

    @Override
    public void strike(Session session, Stroke stroke, String typed, Runnable plain) {
        Language language = language(session);
        Optional<SmartTyping> smart =
                language.isStructured() ? Optional.of(new SmartTyping(session, language)) : Optional.empty();
        switch (stroke) {
            case TYPE, NEW_LINE -> {
                boolean key = typed.codePointCount(0, typed.length()) == 1;
                if (key && Templates.beforeDelimiter(session, typed)) {
                    return;
                }
                if (!key
                        || !language.isStructured()
                        || !(stroke == Stroke.TYPE
                                ? new SmartTyping(session, language).type(typed.charAt(0))
                                : new SmartTyping(session, language).newLine())) {
                    plain.run();
                }
                if (key && !Templates.atOnce(session)) {
                    Completing.offer(session, language);
                }
            }
            case BACKSPACE -> {
                boolean offering = session.view().popup().filter(Popup::isList).isPresent();
                if (smart.filter(SmartTyping::backspace).isEmpty()) {
                    plain.run();
                }
                if (offering) {
                    Completing.offer(session, language);
                }
            }
            case TAB, BACK_TAB -> {
                if (!Stops.of(session).step(stroke == Stroke.TAB)
                        && !(stroke == Stroke.TAB && Templates.onTab(session))) {
                    plain.run();
                }
            }
            case ESCAPE -> {
                Stops.of(session).end();
                plain.run();
            }
        }
    }

    @Override
    public List<Range> stretches(Session session, Context context) {
        return Syntax.of(session).stretches(context);
    }

    @Override
    public void hover(Session session, View view, long offset) {
        view.setPopup(
                session.settingsOf(view.document()).get(CodeSetting.COLOR_TIPS)
                        ? ColorTips.at(view.text(), offset).orElse(null)
                        : null);
        if (view.popup().isEmpty()) {
            SymbolTips.show(session, view, offset);
        }
    }

    @Override
    public void doubleClicked(Session session) {
        long at = session.view().selection().primary().from();
        List<Tinted> tints = new ArrayList<>();
        if (session.settings().get(CodeSetting.LINKS) == CodeSetting.Links.CLICKABLE) {
            new Highlights(session, session.settings(), language(session))
                    .add(session.view().text(), Range.caret(at), tints);
        }
        tints.stream()
                .filter(one -> one.tint() == Tint.LINK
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
        return Spelling.offers(session);
    }
}
