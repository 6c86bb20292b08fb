package stet.window.prompts;

import static stet.core.Strings.MESSAGES;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.Scrollable;
import org.kordamp.ikonli.codicons.Codicons;
import stet.core.loop.EditorLoop;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.prompt.Prompt;
import stet.core.prompt.SettingsPrompt;
import stet.core.settings.SettingTable;
import stet.window.look.AwtColors;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** All the settings, by page or by a search. A change applies at once, and one that is typed when its field is left. */
final class SettingsCard extends Card {
    private record Line(Param<?> setting, ParamControl control, JButton reset) {}

    /** As wide as its viewport, so that the help wraps. */
    private static final class Rows extends JPanel implements Scrollable {
        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return UIScale.scale(new Dimension(500, 440));
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle shown, int orientation, int direction) {
            return UIScale.scale(20);
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle shown, int orientation, int direction) {
            return shown.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return false;
        }
    }

    private final EditorLoop loop;
    private final JTextField search = new JTextField();
    private final JComboBox<String> scope;
    private final JList<String> pages;
    private final Rows rows = new Rows();
    private final JTextArea fault = paragraph("");
    private final List<Line> lines = new ArrayList<>();

    /** Changes that wait for the editor to answer the one before. An empty one closes the card. */
    private final Deque<Optional<SettingsPrompt.Edit>> waiting = new ArrayDeque<>();

    private SettingsPrompt prompt;
    private boolean showing;

    SettingsCard(SettingsPrompt first, EditorLoop loop) {
        super(() -> {});
        this.loop = loop;
        this.prompt = first;
        pages = new JList<>(
                first.table().pages().stream().map(first.table()::title).toArray(String[]::new));
        scope = new JComboBox<>(first.scopes().stream().map(Look::literal).toArray(String[]::new));
        scope.setSelectedIndex(first.scope());
        scope.addActionListener(
                event -> send(Optional.of(new SettingsPrompt.Edit(scope.getSelectedIndex(), null, null))));
        scope.getAccessibleContext().setAccessibleName(Look.WORDS.get("settings.scope"));
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, MESSAGES.get("settings.search"));
        search.getAccessibleContext().setAccessibleName(MESSAGES.get("settings.search"));
        Look.onEdit(search, this::fill);
        Look.bind(
                search,
                "ENTER",
                () -> lines.stream()
                        .limit(1)
                        .forEach(line -> line.control().component().requestFocusInWindow()));
        pages.setFixedCellHeight(UIScale.scale(28));
        pages.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        pages.setSelectedIndex(prompt.table().pages().stream()
                .map(SettingTable.Page::name)
                .toList()
                .indexOf(first.page()));
        pages.addListSelectionListener(event -> {
            search.setText("");
            fill();
        });
        pages.getAccessibleContext().setAccessibleName(first.title());
        pages.setOpaque(false);
        pages.setBorder(Look.padding(0, 0, 0, 10));
        rows.setLayout(new GridBagLayout());
        JScrollPane scroller = new JScrollPane(rows);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        JPanel head = new JPanel(new BorderLayout(UIScale.scale(10), 0));
        head.add(search, BorderLayout.CENTER);
        head.add(scope, BorderLayout.EAST);
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(fault, BorderLayout.CENTER);
        foot.add(
                row(List.of(
                        button(loop.names().get("open-settings"), false, () -> loop.run("open-settings")),
                        button(MESSAGES.get("answer.close"), true, this::close))),
                BorderLayout.EAST);
        add(head, BorderLayout.NORTH);
        add(pages, BorderLayout.WEST);
        add(scroller, BorderLayout.CENTER);
        add(foot, BorderLayout.SOUTH);
        onKey("ESCAPE", this::close);
        onKey(
                "F1",
                () -> loop.explain(lines.stream()
                        .filter(line -> line.control().component().isFocusOwner())
                        .map(line -> CommandCall.of("set")
                                .with("name", line.setting().name())
                                .toString())
                        .findFirst()
                        .orElse("settings")));
        fill();
    }

    private void fill() {
        rows.removeAll();
        lines.clear();
        for (Param<?> setting : search.getText().isBlank()
                ? prompt.table()
                        .pages()
                        .get(Math.max(0, pages.getSelectedIndex()))
                        .settings()
                : prompt.matching(search.getText()).stream().limit(40).toList()) {
            addLine(setting);
        }
        showValues();
        rows.scrollRectToVisible(new Rectangle());
        rows.revalidate();
        rows.repaint();
    }

    private void addLine(Param<?> setting) {
        int index = lines.size();
        Runnable commit =
                () -> lines.stream().filter(line -> line.setting() == setting).forEach(this::commit);
        boolean typed = !Set.of(Param.Kind.FLAG, Param.Kind.CHOICE, Param.Kind.FONT, Param.Kind.NAME)
                .contains(setting.kind());
        ParamControl control = ParamControl.of(
                new Form.Field(
                        setting,
                        prompt.table().title(setting),
                        prompt.table().help(setting),
                        prompt.values().written(setting),
                        List.of()),
                loop.names(),
                typed ? () -> {} : commit,
                commit);
        JComponent field = control.component();
        JButton reset = Look.flat(new JButton(new Glyph(Codicons.DISCARD)), Look.WORDS.get("settings.reset"));
        reset.setFocusable(true);
        reset.addActionListener(event -> {
            field.requestFocusInWindow();
            send(Optional.of(new SettingsPrompt.Edit(scope.getSelectedIndex(), setting, null)));
        });
        JTextArea help = paragraph(prompt.table().help(setting));
        help.setEnabled(false);
        help.setBorder(Look.padding(1, 2, 10, 0));
        help.setSize(UIScale.scale(540), Short.MAX_VALUE);
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                rows.scrollRectToVisible(field.getBounds().union(help.getBounds()));
            }

            @Override
            public void focusLost(FocusEvent event) {
                commit.run();
            }
        });
        if (typed) {
            Look.bind(field, "ENTER", commit);
        }
        if (setting.kind() != Param.Kind.FLAG) {
            JLabel label = new JLabel(prompt.table().title(setting));
            label.setBorder(Look.padding(0, 2, 0, 8));
            field.setPreferredSize(new Dimension(UIScale.scale(250), field.getPreferredSize().height));
            field.setMinimumSize(field.getPreferredSize());
            place(label, 0, 2 * index, 1);
        }
        place(field, setting.kind() == Param.Kind.FLAG ? 0 : 1, 2 * index, setting.kind() == Param.Kind.FLAG ? 2 : 1);
        place(reset, 2, 2 * index, 1);
        place(help, 0, 2 * index + 1, 3);
        lines.add(new Line(setting, control, reset));
    }

    private void place(JComponent part, int column, int row, int span) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
        cell.gridwidth = span;
        cell.weightx = column == 0 ? 1 : 0;
        cell.fill = GridBagConstraints.HORIZONTAL;
        rows.add(part, cell);
    }

    private void showValues() {
        showing = true;
        for (Line line : lines) {
            line.control().set(prompt.values().written(line.setting()));
            line.reset().setEnabled(prompt.own().contains(line.setting().name()));
        }
        fault.setForeground(AwtColors.of(prompt.values()).error());
        fault.setText(prompt.fault());
        showing = false;
    }

    private void commit(Line line) {
        if (!showing && !line.control().value().equals(prompt.values().written(line.setting()))) {
            send(Optional.of(new SettingsPrompt.Edit(
                    prompt.scope(), line.setting(), line.control().value())));
        }
    }

    private void close() {
        lines.forEach(this::commit);
        send(Optional.empty());
    }

    private void send(Optional<SettingsPrompt.Edit> edit) {
        if (!waiting.contains(edit)) {
            waiting.add(edit);
        }
        loop.answer(prompt, waiting.getFirst().orElse(null));
    }

    @Override
    boolean takes(Prompt<?> next) {
        if (!(next instanceof SettingsPrompt fresh) || !fresh.title().equals(prompt.title())) {
            return false;
        }
        prompt = fresh;
        waiting.poll();
        if (waiting.isEmpty()) {
            showValues();
        } else {
            loop.answer(prompt, waiting.getFirst().orElse(null));
        }
        return true;
    }

    @Override
    int leastWidth() {
        return UIScale.scale(840);
    }

    @Override
    JComponent firstFocus() {
        return search;
    }
}
