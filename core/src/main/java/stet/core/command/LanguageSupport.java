package stet.core.command;

import java.util.List;
import stet.core.document.Document;
import stet.core.keys.MenuItem;
import stet.core.render.Decorator;
import stet.core.view.View;
import stet.text.rope.Range;

/** What knowledge of languages adds to the editor's own commands and drawing. */
public interface LanguageSupport {
    LanguageSupport NONE = new LanguageSupport() {};

    /** The keys whose effect a language may change, as by closing a bracket or indenting. */
    enum Stroke {
        TYPE,
        NEW_LINE,
        BACKSPACE,
        TAB,
        BACK_TAB,
        ESCAPE
    }

    /** The kinds of text that a search can be limited to, such as comments. */
    enum Context {
        ANYWHERE,
        CODE,
        COMMENTS,
        STRINGS,
        KEYWORDS
    }

    /** The name of a document's language, as a section of the settings has it. */
    default String languageOf(Session session, Document document) {
        return "plain";
    }

    /** The active document's language for the status bar, or nothing. */
    default String languageTitle(Session session) {
        return "";
    }

    default Decorator decorator(Session session, View view) {
        return Decorator.NONE;
    }

    /** Carries out a key. {@code plain} does what it would with no language. */
    default void handleKey(Session session, Stroke stroke, String typed, Runnable plain) {
        plain.run();
    }

    /** The ranges of the active document that are of one kind, such as its comments, in order. */
    default List<Range> stretches(Session session, Context context) {
        return context == Context.CODE
                ? List.of(new Range(0, session.view().text().length()))
                : List.of();
    }

    /** Shows any tip for the text that the pointer rests on. */
    default void hover(Session session, View view, long offset) {}

    /** Follows a double click, which has selected a word. */
    default void doubleClicked(Session session) {}

    /** What the context menu should offer first for the text at the caret. */
    default List<MenuItem> offers(Session session) {
        return List.of();
    }
}
