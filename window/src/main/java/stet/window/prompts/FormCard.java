package stet.window.prompts;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import stet.editor.Strings;
import stet.editor.loop.EditorLoop;
import stet.editor.param.Param;
import stet.editor.prompt.Form;
import stet.editor.prompt.Recall;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.text.message.Failure;
import stet.window.look.Colors;
import stet.window.look.Fonts;
import stet.window.look.Look;

/** A form made from a command's parameters, with a fitting control for each. */
final class FormCard extends Card {
    private record Control(JComponent component, Supplier<String> value) {}

    private final Form form;
    private final EditorLoop loop;
    private final Settings settings;
    private final List<Control> controls = new ArrayList<>();
    private final JTextArea help = paragraph("");
    private final JLabel sample = new JLabel(Look.WORDS.get("form.sample"));

    FormCard(Form form, EditorLoop loop, Settings settings) {
        super(() -> loop.answer(form, null));
        this.form = form;
        this.loop = loop;
        this.settings = settings;
        JLabel title = new JLabel(form.title());
        title.putClientProperty(FlatClientProperties.STYLE_CLASS, "h4");
        JPanel grid = new JPanel(new GridBagLayout());
        for (Form.Field field : form.fields()) {
            addField(grid, field);
        }
        if (form.fields().stream().anyMatch(field -> field.param().kind() == Param.Kind.FONT)) {
            sample.setPreferredSize(UIScale.scale(new Dimension(0, 56)));
            grid.add(sample, cell(1, controls.size()));
            showSample();
        }
        help.setRows(2);
        grid.add(help, cell(1, controls.size() + 1));
        add(title, BorderLayout.NORTH);
        add(scrolling(grid), BorderLayout.CENTER);
        JButton cancel = button(Strings.SAID.get("answer.cancel"), false, () -> loop.answer(form, null));
        add(row(List.of(button(Look.WORDS.get("form.ok"), true, this::submit), cancel)), BorderLayout.SOUTH);
        onKey("ENTER", this::submit);
    }

    /** In a low window the fields scroll, instead of being squeezed out of sight. */
    private static JScrollPane scrolling(JPanel grid) {
        JScrollPane scroller = new JScrollPane(grid);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scroller.getViewport().addChangeListener(event -> {
            grid.setPreferredSize(null);
            grid.setPreferredSize(new Dimension(scroller.getViewport().getWidth(), grid.getPreferredSize().height));
        });
        return scroller;
    }

    private static GridBagConstraints cell(int column, int row) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
        cell.weightx = column;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = UIScale.scale(new Insets(3, 0, 3, column == 0 ? 12 : 0));
        return cell;
    }

    private void addField(JPanel grid, Form.Field field) {
        Control control = controlFor(field);
        if (field.param().kind() != Param.Kind.FLAG) {
            JLabel label = new JLabel(field.label());
            label.setLabelFor(control.component());
            grid.add(label, cell(0, controls.size()));
        }
        control.component().addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                help.setForeground(Look.faint());
                help.setText(field.help());
                grid.scrollRectToVisible(control.component().getBounds());
            }
        });
        grid.add(control.component(), cell(1, controls.size()));
        controls.add(control);
    }

    private Control controlFor(Form.Field field) {
        Param<?> param = field.param();
        if (param.kind() == Param.Kind.FLAG) {
            JCheckBox box = new JCheckBox(field.label(), field.value().equals("true"));
            return new Control(box, () -> Boolean.toString(box.isSelected()));
        }
        if (param.kind() == Param.Kind.CHOICE || param.kind() == Param.Kind.FONT) {
            Set<String> choices =
                    new LinkedHashSet<>(param.kind() == Param.Kind.FONT ? Fonts.fixedWidthFamilies() : param.choices());
            if (!field.value().isEmpty() || !param.isRequired()) {
                choices.add(field.value());
            }
            List<String> values = List.copyOf(choices);
            JComboBox<String> list =
                    new JComboBox<>(values.stream().map(Look::literal).toArray(String[]::new));
            list.setSelectedIndex(Math.max(0, values.indexOf(field.value())));
            list.addActionListener(event -> showSample());
            return new Control(list, () -> values.get(list.getSelectedIndex()));
        }
        if (param.kind() == Param.Kind.NAME) {
            JComboBox<String> list = new JComboBox<>(param.choices().toArray(new String[0]));
            list.setEditable(true);
            list.setSelectedItem(field.value());
            list.getEditor().selectAll();
            list.getEditor().addActionListener(event -> submit());
            return new Control(list, () -> String.valueOf(list.getEditor().getItem()));
        }
        JTextField text = new JTextField(field.value());
        text.selectAll();
        Look.onEdit(text, this::showSample);
        Look.bind(text, "UP", () -> recall(text, field.history(), 1));
        Look.bind(text, "DOWN", () -> recall(text, field.history(), -1));
        return new Control(text, text::getText);
    }

    private static void recall(JTextField text, List<String> history, int step) {
        Recall.step(history, text.getText(), step).ifPresent(text::setText);
    }

    /** Shows the font that the form's values would give. */
    private void showSample() {
        if (sample.getParent() == null) {
            return;
        }
        Settings wanted = settings;
        try {
            for (int i = 0; i < controls.size(); i++) {
                Param<?> param = form.fields().get(i).param();
                wanted = Setting.ALL.contains(param)
                        ? wanted.with(param, controls.get(i).value().get())
                        : wanted;
            }
            sample.setFont(Fonts.of(wanted));
        } catch (Failure e) {
            // A size that is half typed leaves the sample as it was.
        }
    }

    private void submit() {
        try {
            loop.answer(
                    form,
                    form.read(controls.stream()
                            .map(control -> control.value().get())
                            .toList()));
        } catch (Failure e) {
            help.setForeground(Colors.of(settings).error());
            help.setText(e.getMessage());
        }
    }

    @Override
    JComponent firstFocus() {
        return controls.get(0).component();
    }
}
