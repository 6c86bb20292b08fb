package stet.language.completing;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.util.List;
import stet.editor.command.Session;
import stet.editor.editing.Typing;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.workspace.Panel;
import stet.editor.workspace.Roster;
import stet.language.spelling.WordList;
import stet.language.tools.Variables;

/** The words of the active document, for the panel, from where they can be put on the user's lists. */
final class Gathered extends Roster<String> {
    static final Param<WordList.Name> TO = Param.choice("to", WordList.Name.COMPLETIONS);
    static final Param<String> WORD = Param.text("word").optional();

    private final Session session;
    private List<String> words = List.of();

    Gathered(Session session) {
        super("word-panel", List.of(SAID.get("heading.word")));
        this.session = session;
        refresh();
    }

    @Override
    public void refresh() {
        words = List.copyOf(Vocabulary.of(session).of(session.document(), true));
    }

    @Override
    public String title() {
        return NAMES.get("word-panel");
    }

    @Override
    protected List<String> things() {
        return words;
    }

    @Override
    protected List<String> cells(String word) {
        return List.of(word);
    }

    @Override
    protected void take(String word) {
        Typing.insert(session, word);
        session.workspace().panel().setFocused(false);
    }

    /** Adds the word that is named, or those chosen in this panel, or the one at the caret. */
    static void file(Session session, Arguments arguments) {
        Panel panel = session.workspace().panel();
        List<String> chosen = arguments.has(WORD)
                ? List.of(arguments.get(WORD))
                : panel.isFocused() && panel.listing().orElseThrow() instanceof Gathered gathered
                        ? gathered.thingsOf(panel.chosen())
                        : List.of(Variables.word(session));
        chosen.forEach(WordList.of(session, arguments.get(TO))::add);
    }
}
