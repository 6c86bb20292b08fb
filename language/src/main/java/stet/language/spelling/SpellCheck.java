package stet.language.spelling;

import static stet.language.spelling.SpellingFeature.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stet.commands.format.ParagraphCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.edit.Carets;
import stet.core.view.Geometry;
import stet.core.view.Popup;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.language.lexer.LexerCache;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** A check of spelling that is under way. It stops at each suspect with a list of what can be done, and each choice leads on. */
final class SpellCheck {
    enum In {
        DOCUMENT,
        WORD,
        PARAGRAPH,
        SELECTION,
        REST,
        ALL
    }

    private static final int STRIDE = 64 << 10;
    private static final int SUGGESTIONS = 8;

    private final Session session;
    private final Deque<Document> later = new ArrayDeque<>();
    private @Nullable Document document;

    /** How much of the text lies past the stretch that is checked, which corrections do not change. */
    private long tail;

    private @Nullable Range stop;
    private boolean marked;

    private SpellCheck(Session session) {
        this.session = session;
    }

    static SpellCheck of(Session session) {
        return session.part(SpellCheck.class, SpellCheck::new);
    }

    static Range rangeOf(Session session, In in) {
        Geometry geometry = Carets.lines(session);
        Range range = session.view().selection().primary();
        if (in == In.SELECTION && range.isEmpty()) {
            throw MESSAGES.failure("save.no-selection");
        }
        return switch (in) {
            case DOCUMENT, ALL -> new Range(0, geometry.text().length());
            case WORD -> geometry.words().around(range.from());
            case PARAGRAPH -> ParagraphCommands.paragraph(session, false);
            case SELECTION -> range;
            case REST -> new Range(range.from(), geometry.text().length());
        };
    }

    /** Gives the suspects of a stretch to {@code taker} until it returns false. Any thread may run the result. */
    static Consumer<Progress> scan(Session session, Range range, Predicate<WordScanner.Suspect> taker) {
        WordScanner proofreader = Speller.of(session).proofreader();
        Language language = Languages.of(session).of(session.document());
        Text text = session.view().text();
        long first = session.geometry().lineStart(range.from());
        return progress -> {
            LexerCache lexing = new LexerCache(language, text);
            long done = range.from();
            for (LineCursor lines = new LineCursor(lexing.cursor(), first, Math.max(first, range.to() - 1));
                    lines.advance(); ) {
                for (long at = Math.max(lines.start(), range.from());
                        at < Math.min(lines.end(), range.to());
                        at += STRIDE) {
                    progress.advance(at - range.from(), range.length());
                    for (WordScanner.Suspect suspect : proofreader.suspects(
                            text,
                            lexing.at(lines.start()),
                            new Range(at, Math.min(at + STRIDE, Math.min(lines.end(), range.to()))))) {
                        if (suspect.range().to() > done
                                && suspect.range().from() < range.to()
                                && !taker.test(suspect)) {
                            return;
                        }
                        done = Math.max(done, suspect.range().to());
                    }
                }
            }
        };
    }

    void begin(In in) {
        Range range = rangeOf(session, in);
        later.clear();
        session.workspace().documents().stream()
                .filter(other -> in == In.ALL && other != session.document() && !other.holdsBytes())
                .forEach(later::add);
        document = session.document();
        tail = session.view().text().length() - range.to();
        marked = false;
        if (!goOn(range.from())) {
            session.dialogue().remark(MESSAGES.get("spell.none"));
        }
    }

    /** Whether the selection is the suspect that it stopped at. */
    boolean isAtStop() {
        return document == session.document()
                && session.view().selection().primary().equals(stop);
    }

    void noteMarked() {
        marked = true;
    }

    boolean hasLater() {
        return !later.isEmpty();
    }

    /** Goes to the next suspect from an offset on, or ends. */
    void resume(long from) {
        if (!goOn(from)) {
            session.view()
                    .selectQuietly(
                            Selection.caret(session.view().selection().primary().to()));
            if (marked) {
                session.run("start-of-file");
                session.run("find find=### then=caret");
            }
            session.dialogue().remark(MESSAGES.get("spell.done"));
        }
    }

    private boolean goOn(long from) {
        List<WordScanner.Suspect> found = new ArrayList<>();
        long end = session.view().text().length() - tail;
        Consumer<Progress> scan = scan(session, new Range(Math.min(from, end), end), suspect -> !found.add(suspect));
        session.dialogue().work(MESSAGES.get("spell.working"), progress -> {
            scan.accept(progress);
            return found;
        });
        later.retainAll(session.workspace().documents());
        if (found.isEmpty() && !later.isEmpty()) {
            document = later.remove();
            session.workspace().show(document);
            tail = 0;
            return goOn(0);
        }
        stop = found.isEmpty() ? null : found.get(0).range();
        found.forEach(suspect -> {
            session.view().select(suspect.range());
            session.view()
                    .setPopup(new Popup(
                            suspect.range().from(),
                            SpellingCommands.choices(session, suspect, SUGGESTIONS, true),
                            0,
                            -1));
        });
        return stop != null;
    }
}
