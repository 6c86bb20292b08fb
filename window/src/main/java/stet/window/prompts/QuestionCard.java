package stet.window.prompts;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import stet.core.keys.MenuItem;
import stet.core.loop.EditorLoop;
import stet.core.prompt.Prompt;
import stet.text.column.Escapes;
import stet.window.look.Look;

/** A question with a button for each answer. Alt with an answer's letter gives it too. */
final class QuestionCard extends Card {
    private final List<JButton> buttons = new ArrayList<>();

    QuestionCard(Prompt.Question question, EditorLoop loop) {
        super(() -> loop.answer(question, null));
        int[] mnemonics = MenuItem.mnemonics(question.answers());
        for (String answer : question.answers()) {
            int index = buttons.size();
            JButton button = button(answer, index == 0, () -> loop.answer(question, index));
            if (mnemonics[index] >= 0) {
                button.setMnemonic(answer.charAt(mnemonics[index]));
                button.setDisplayedMnemonicIndex(mnemonics[index]);
                onKey(
                        "alt " + Character.toUpperCase(answer.charAt(mnemonics[index])),
                        () -> loop.answer(question, index));
            }
            Look.bind(button, "RIGHT", button::transferFocus);
            Look.bind(button, "LEFT", button::transferFocusBackward);
            buttons.add(button);
        }
        add(
                paragraph(question.title().lines().map(Escapes::visible).collect(Collectors.joining("\n"))),
                BorderLayout.CENTER);
        add(row(buttons), BorderLayout.SOUTH);
    }

    @Override
    JComponent firstFocus() {
        return buttons.get(0);
    }
}
