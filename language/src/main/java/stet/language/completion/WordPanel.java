package stet.language.completion;

import static stet.language.completion.CompletionFeature.MESSAGES;

import java.util.List;
import stet.commands.tools.ToolVariables;
import stet.core.command.Session;
import stet.core.edit.TextInput;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.workspace.Panel;
import stet.core.workspace.TablePanel;
import stet.language.spelling.WordList;

/** The words of the active document, for the panel, from where they can be put on the user's lists. */
final class WordPanel extends TablePanel<String> {
    static final Param<WordList.Name> TO = Param.choice("to", WordList.Name.COMPLETIONS);
    static final Param<String> WORD = Param.text("word").optional();

    private final Session session;
    private List<String> words = List.of();

    WordPanel(Session session) {
        super("word-panel", List.of(MESSAGES.get("heading.word")));
        this.session = session;
        refresh();
    }

    @Override
    public void refresh() {
        words = List.copyOf(Vocabulary.of(session).of(session.document(), true));
    }

    @Override
    public String title() {
        return session.names().get("word-panel");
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
        TextInput.insert(session, word);
        session.workspace().panel().setFocused(false);
    }

    /** Adds the word that is named, or those chosen in this panel, or the one at the caret. */
    static void file(Session session, Arguments arguments) {
        Panel panel = session.workspace().panel();
        List<String> chosen = arguments.has(WORD)
                ? List.of(arguments.get(WORD))
                : panel.isFocused() && panel.model().orElseThrow() instanceof WordPanel gathered
                        ? gathered.thingsOf(panel.chosen())
                        : List.of(ToolVariables.word(session));
        chosen.forEach(WordList.of(session, arguments.get(TO))::add);
    }
}
