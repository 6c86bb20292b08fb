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
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import stet.core.Strings;
import stet.core.loop.EditorLoop;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.settings.Settings;
import stet.text.message.Failure;
import stet.window.look.AwtColors;
import stet.window.look.Fonts;
import stet.window.look.Look;

/** A form made from a command's parameters, with a fitting control for each. */
final class FormCard extends Card {

    private final Form form;
    private final EditorLoop loop;
    private final Settings settings;
    private final List<ParamControl> controls = new ArrayList<>();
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
        help.setRows(3);
        add(title, BorderLayout.NORTH);
        add(scrolling(grid), BorderLayout.CENTER);
        JButton cancel = button(Strings.MESSAGES.get("answer.cancel"), false, () -> loop.answer(form, null));
        List<JButton> buttons = new ArrayList<>(List.of(button(Look.WORDS.get("form.ok"), true, this::submit), cancel));
        if (!form.command().isEmpty()) {
            Runnable explain = () -> loop.explain(form.command());
            buttons.add(button(loop.names().get("menu.help"), false, explain));
            onKey("F1", explain);
        }
        Box foot = Box.createVerticalBox();
        foot.add(help);
        foot.add(row(buttons));
        add(foot, BorderLayout.SOUTH);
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
        ParamControl control = ParamControl.of(field, loop.names(), this::showSample, this::submit);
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

    /** Shows the font that the form's values would give. */
    private void showSample() {
        if (sample.getParent() == null) {
            return;
        }
        Settings wanted = settings;
        try {
            for (int i = 0; i < controls.size(); i++) {
                Param<?> param = form.fields().get(i).param();
                wanted = param.isSetting() ? wanted.with(param, controls.get(i).value()) : wanted;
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
                    form.read(controls.stream().map(control -> control.value()).toList()));
        } catch (Failure e) {
            help.setForeground(AwtColors.of(settings).error());
            help.setText(e.getMessage());
        }
    }

    @Override
    JComponent firstFocus() {
        return controls.get(0).component();
    }
}
