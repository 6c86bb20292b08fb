package stet.language.lexer;

import static stet.language.definition.LanguageMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.core.view.Rectangles;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.text.message.Messages;
import stet.text.rope.LineCursor;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** The lexing of each open document, kept in step with its edits. */
public final class DocumentLexers {
    private static final int PAUSE_MILLIS = 100;

    private static final class Followed implements Document.Watcher {
        final LexerCache lexing;
        boolean catchingUp;
        long editedFrom;

        Followed(LexerCache lexing) {
            this.lexing = lexing;
        }

        @Override
        public void changed(DocumentChange change) {
            OffsetMap offsets = change.offsets();
            editedFrom = Math.min(editedFrom, offsets.firstChangeFrom(0));
            lexing.editedAt(offsets.firstChangeFrom(0));
        }
    }

    private final Session session;
    private final Map<Document, Followed> documents = new WeakHashMap<>();
    private final Map<Language, Lexer> lexers = new HashMap<>();
    private final Set<Language> loading = new HashSet<>();

    private DocumentLexers(Session session) {
        this.session = session;
    }

    public static DocumentLexers of(Session session) {
        return session.part(DocumentLexers.class, DocumentLexers::new);
    }

    public Lexer lexerOf(Language language) {
        return lexers.computeIfAbsent(language, Lexer::of);
    }

    private Followed followed(Document document) {
        Language language = Languages.of(session).of(document);
        Followed followed = documents.get(document);
        if (followed == null || !followed.lexing.language().equals(language)) {
            if (followed != null) {
                document.unwatch(followed);
            }
            followed = new Followed(new LexerCache(language, lexerOf(language), document.text()));
            documents.put(document, followed);
            document.watch(followed);
        }
        return followed;
    }

    /** For a command, which may wait to be right. */
    public LexerCache exact(Document document) {
        return followed(document).lexing.over(document.text(), LexerCache.FAR);
    }

    /** For a key, which may not. */
    public LexerCache quick(Document document) {
        return followed(document).lexing.over(document.text(), LexerCache.NEAR);
    }

    /** For drawing from an offset on. A lexer that is not loaded, or a state that has to be guessed, is left to the background. */
    public Optional<LexerCache> forDrawing(Document document, long top) {
        Language language = Languages.of(session).of(document);
        Text text = document.text();
        if (!language.isPlain() && !lexers.containsKey(language) && loading.add(language)) {
            session.dialogue()
                    .runInBackground(0, progress -> Lexer.of(language), lexer -> lexers.putIfAbsent(language, lexer));
        }
        if (!language.isPlain() && !lexers.containsKey(language)) {
            return Optional.empty();
        }
        Followed followed = followed(document);
        TokenLine first = quick(document).around(top);
        if (!first.sure()
                && top <= LexerCache.FAR
                && !followed.catchingUp
                && language.kind() != Language.Kind.DATA
                && !language.isPlain()) {
            followed.catchingUp = true;
            followed.editedFrom = Long.MAX_VALUE;
            session.dialogue()
                    .runInBackground(
                            PAUSE_MILLIS,
                            progress -> {
                                LexerCache own = new LexerCache(language, text);
                                own.at(first.start());
                                return own;
                            },
                            own -> {
                                followed.lexing.adopt(own, followed.editedFrom);
                                followed.catchingUp = false;
                            });
        }
        return Optional.of(followed.lexing);
    }

    /** The stretches of the active document that are of one kind. Code includes its keywords. */
    public List<Range> stretches(LanguageSupport.Context wanted) {
        Language language = Languages.of(session).of(session.document());
        Text text = session.view().text();
        return session.dialogue().work(MESSAGES.get("find.working"), progress -> {
            LexerCache lexing = new LexerCache(language, text);
            List<Range> found = new ArrayList<>();
            long code = 0;
            for (LineCursor lines = LineCursor.over(text); lines.advance(); ) {
                progress.advance(lines.start(), text.length());
                for (TokenLine.Token token : lexing.at(lines.start()).tokens()) {
                    if (wanted == LanguageSupport.Context.CODE
                            && (token.context() == LanguageSupport.Context.COMMENTS
                                    || token.context() == LanguageSupport.Context.STRINGS)) {
                        add(code, token.from(), found);
                        code = token.to();
                    } else if (wanted != LanguageSupport.Context.CODE && token.context() == wanted) {
                        add(token.from(), token.to(), found);
                    }
                }
            }
            add(code, wanted == LanguageSupport.Context.CODE ? text.length() : code, found);
            return found;
        });
    }

    private static void add(long from, long to, List<Range> found) {
        boolean joins = !found.isEmpty() && found.get(found.size() - 1).to() == from;
        if (from < to) {
            found.add(new Range(joins ? found.remove(found.size() - 1).from() : from, to));
        }
        if (found.size() > Rectangles.MOST_CARETS) {
            throw MESSAGES.failure("language.too-many", Messages.number(Rectangles.MOST_CARETS));
        }
    }
}
