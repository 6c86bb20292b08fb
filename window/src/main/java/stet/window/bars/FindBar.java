package stet.window.bars;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchWithHistoryIcon;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import stet.core.loop.EditorLoop;
import stet.core.prompt.PromptHistory;
import stet.core.screen.FindView;
import stet.core.screen.Screen;
import stet.core.workspace.SearchState;
import stet.text.column.Escapes;
import stet.text.rope.LineEnd;
import stet.text.search.Query;
import stet.window.look.AwtColors;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** The find and replace bar. The editor does the searching; this only edits the query. */
public final class FindBar extends JPanel {
    /** Stands for a line end in a field, which has only one line to show. */
    private static final char LINE_END = '⏎';

    private final EditorLoop loop;
    private final JTextField find = field("find");
    private final JTextField with = field("replace");
    private final JToggleButton matchCase = option(Codicons.CASE_SENSITIVE, "match-case", "alt C");
    private final JToggleButton word = option(Codicons.WHOLE_WORD, "whole-word", "alt W");
    private final JToggleButton regex = option(Codicons.REGEX, "regex", "alt R");
    private final JLabel summary = new JLabel();
    private final JPanel replaceButtons = new JPanel(new FlowLayout(FlowLayout.LEADING, UIScale.scale(4), 0));
    private final JButton expand = new JButton();
    private List<String> history = List.of();
    private List<String> replacements = List.of();
    private boolean showing;

    private int openings;

    public FindBar(EditorLoop loop) {
        super(new GridBagLayout());
        this.loop = loop;
        setBorder(Look.ruled(false, Look.padding(4, 6, 4, 6)));

        JToolBar options = new JToolBar();
        List.of(matchCase, word, regex).forEach(options::add);
        JButton past = Look.flat(new JButton(new FlatSearchWithHistoryIcon(true)), Look.WORDS.get("find.history"));
        past.addActionListener(event -> showHistory());
        find.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_COMPONENT, past);
        find.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, options);

        JPanel steps = new JPanel(new FlowLayout(FlowLayout.LEADING, UIScale.scale(2), 0));
        steps.add(command(Codicons.ARROW_UP, "find-previous"));
        steps.add(command(Codicons.ARROW_DOWN, "find-next"));
        JPanel results = new JPanel(new BorderLayout(UIScale.scale(6), 0));
        results.add(steps, BorderLayout.WEST);
        results.add(summary, BorderLayout.CENTER);
        results.setPreferredSize(new Dimension(0, results.getPreferredSize().height));
        replaceButtons.add(replacing("replace-one", "replace-next"));
        replaceButtons.add(replacing("replace-all", "replace-all"));
        Look.flat(expand, Look.WORDS.get("find.toggle-replace"));
        expand.addActionListener(event -> {
            SearchState.Bar other = with.isVisible() ? SearchState.Bar.FIND : SearchState.Bar.REPLACE;
            loop.post(session -> session.searchState().setBar(other));
        });
        JButton close = Look.flat(new JButton(new Glyph(Codicons.CLOSE)), Look.WORDS.get("dismiss"));
        close.addActionListener(event -> loop.run("escape"));

        place(expand, 0, 0, 0);
        place(find, 1, 0, 1);
        place(results, 2, 0, 1);
        place(close, 3, 0, 0);
        place(with, 1, 1, 1);
        place(replaceButtons, 2, 1, 1);
        bindKeys();
    }

    private void place(JComponent part, int column, int row, double weight) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
        cell.weightx = weight;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = UIScale.scale(new Insets(row == 0 ? 0 : 4, 2, 0, 2));
        if (weight > 0) {
            // Equal claims keep the field from changing width as its neighbours come and go.
            part.setPreferredSize(new Dimension(UIScale.scale(200), part.getPreferredSize().height));
            part.setMinimumSize(new Dimension(0, part.getPreferredSize().height));
        }
        add(part, cell);
    }

    private void bindKeys() {
        Look.bind(find, "ENTER", () -> loop.run("find-next"));
        Look.bind(find, "shift ENTER", () -> loop.run("find-previous"));
        Look.bind(find, "UP", () -> promptHistory(1));
        Look.bind(find, "DOWN", () -> promptHistory(-1));
        Look.bind(
                with,
                "UP",
                () -> PromptHistory.step(replacements, textOf(with), 1).ifPresent(with::setText));
        Look.bind(
                with,
                "DOWN",
                () -> PromptHistory.step(replacements, textOf(with), -1).ifPresent(with::setText));
        Look.bind(with, "ENTER", () -> loop.findBar().run("replace-next"));
        for (String keys : List.of("alt A", "ctrl alt ENTER", "meta alt ENTER")) {
            Look.bind(this, keys, () -> {
                if (with.isVisible()) {
                    loop.findBar().run("replace-all");
                }
            });
        }
        for (JTextField field : List.of(find, with)) {
            field.setFocusTraversalKeysEnabled(false);
            Runnable toOther = () -> focus(field.equals(find) && with.isVisible() ? with : find);
            Look.bind(field, "TAB", toOther);
            Look.bind(field, "alt T", () -> field.replaceSelection("\t"));
            Look.bind(field, "shift TAB", toOther);
        }
    }

    private JTextField field(String key) {
        JTextField field = new JTextField();
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, Look.WORDS.get("find." + key));
        field.getAccessibleContext().setAccessibleName(Look.WORDS.get("find." + key));
        field.getDocument().putProperty("filterNewlines", false);
        ((javax.swing.text.AbstractDocument) field.getDocument())
                .setDocumentFilter(new javax.swing.text.DocumentFilter() {
                    @Override
                    public void replace(
                            FilterBypass bypass,
                            int offset,
                            int length,
                            @Nullable String text,
                            javax.swing.text.AttributeSet style)
                            throws javax.swing.text.BadLocationException {
                        bypass.replace(
                                offset,
                                length,
                                text == null ? "" : LineEnd.LF.forAll(text).replace('\n', LINE_END),
                                style);
                    }
                });
        Look.onEdit(field, this::edited);
        return field;
    }

    private JToggleButton option(Codicons icon, String key, String keyStroke) {
        JToggleButton button = Look.flat(new JToggleButton(new Glyph(icon)), Look.WORDS.get("find." + key));
        button.addActionListener(event -> edited());
        registerKeyboardAction(
                event -> button.doClick(0), KeyStroke.getKeyStroke(keyStroke), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        return button;
    }

    private JButton command(Codicons icon, String name) {
        String label = loop.names().get(name) + " (" + loop.setup().keymap().labelFor(name) + ")";
        JButton button = Look.flat(new JButton(new Glyph(icon)), label);
        button.addActionListener(event -> loop.run(name));
        return button;
    }

    private JButton replacing(String key, String command) {
        JButton button = new JButton(Look.WORDS.get("find." + key));
        button.setToolTipText(Look.WORDS.get("find." + key + ".help"));
        button.setFocusable(false);
        button.addActionListener(event -> loop.findBar().run(command));
        return button;
    }

    private static String textOf(JTextField field) {
        return field.getText().replace(LINE_END, '\n');
    }

    private void edited() {
        if (!showing) {
            Query query = new Query(textOf(find), regex.isSelected(), !matchCase.isSelected(), word.isSelected());
            loop.findBar().edit(query, textOf(with));
        }
    }

    private void promptHistory(int step) {
        PromptHistory.step(history, textOf(find), step).ifPresent(find::setText);
    }

    private void showHistory() {
        JPopupMenu popup = new JPopupMenu();
        for (String earlier : history.subList(0, Math.min(history.size(), 20))) {
            String label = Escapes.visible(earlier.length() > 80 ? earlier.substring(0, 80) + "…" : earlier);
            popup.add(Look.literal(label)).addActionListener(event -> find.setText(earlier));
        }
        if (history.isEmpty()) {
            popup.add(Look.WORDS.get("find.no-history")).setEnabled(false);
        }
        popup.show(find, 0, find.getHeight());
    }

    private static void focus(JTextField field) {
        field.selectAll();
        field.requestFocusInWindow();
    }

    /** Returns true if the bar was just asked for, and has taken the focus. */
    public boolean show(Screen screen) {
        FindView view = screen.find();
        boolean replacing = view.bar() == SearchState.Bar.REPLACE;
        setVisible(view.bar() != SearchState.Bar.CLOSED);
        if (expand.getIcon() == null || with.isVisible() != replacing) {
            with.setVisible(replacing);
            replaceButtons.setVisible(replacing);
            expand.setIcon(new Glyph(replacing ? Codicons.CHEVRON_DOWN : Codicons.CHEVRON_RIGHT));
        }
        history = view.history();
        replacements = view.replacements();
        find.putClientProperty(
                FlatClientProperties.PLACEHOLDER_TEXT,
                Look.WORDS.get(view.bar() == SearchState.Bar.FILTER ? "find.filter" : "find.find"));
        summary.setText(Look.literal(view.summary()));
        summary.setToolTipText(view.tone() == FindView.Tone.BAD_PATTERN ? Look.literal(view.summary()) : null);
        summary.setForeground(
                view.tone() == FindView.Tone.PLAIN
                        ? getForeground()
                        : AwtColors.of(screen.settings()).error());
        find.putClientProperty(FlatClientProperties.OUTLINE, view.tone() == FindView.Tone.BAD_PATTERN ? "error" : null);
        // An older screen must not take back what has been typed since.
        if (!loop.isCurrent(screen)) {
            return false;
        }
        showFields(view);
        boolean opened = view.openings() != openings && isVisible();
        openings = view.openings();
        if (opened) {
            focus(find);
        }
        return opened;
    }

    private void showFields(FindView view) {
        showing = true;
        if (!textOf(find).equals(view.query().find())) {
            find.setText(view.query().find());
        }
        if (!textOf(with).equals(view.replacement())) {
            with.setText(view.replacement());
        }
        matchCase.setSelected(!view.query().ignoreCase());
        word.setSelected(view.query().word());
        regex.setSelected(view.query().regex());
        showing = false;
    }
}
