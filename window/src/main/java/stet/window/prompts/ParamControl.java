package stet.window.prompts;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import stet.core.keys.Key;
import stet.core.param.Names;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.prompt.PromptHistory;
import stet.core.settings.NamedColors;
import stet.text.column.Escapes;
import stet.window.input.KeyNames;
import stet.window.look.Fonts;
import stet.window.look.Look;

/** The control that suits a parameter or a setting. */
final class ParamControl {
    private final JComponent component;
    private final Supplier<String> getter;
    private final Consumer<String> setter;

    private ParamControl(JComponent component, Supplier<String> getter, Consumer<String> setter) {
        this.component = component;
        this.getter = getter;
        this.setter = setter;
    }

    JComponent component() {
        return component;
    }

    String value() {
        return getter.get();
    }

    void set(String value) {
        if (!value.equals(value())) {
            setter.accept(value);
        }
    }

    /** {@code changed} runs at each change, and {@code entered} when Enter is pressed in a list that can be typed in. */
    static ParamControl of(Form.Field field, Names names, Runnable changed, Runnable entered) {
        ParamControl control = make(field, names, changed, entered);
        control.component.getAccessibleContext().setAccessibleName(field.label());
        control.component.getAccessibleContext().setAccessibleDescription(field.help());
        return control;
    }

    private static ParamControl make(Form.Field field, Names names, Runnable changed, Runnable entered) {
        Param<?> param = field.param();
        if (param.kind() == Param.Kind.FLAG) {
            JCheckBox box = new JCheckBox(field.label(), field.value().equals("true"));
            box.addActionListener(event -> changed.run());
            return new ParamControl(
                    box, () -> Boolean.toString(box.isSelected()), value -> box.setSelected(value.equals("true")));
        }
        if (param.kind() == Param.Kind.CHOICE || param.kind() == Param.Kind.FONT) {
            Set<String> choices =
                    new LinkedHashSet<>(param.kind() == Param.Kind.FONT ? Fonts.fixedWidthFamilies() : param.choices());
            if (!field.value().isEmpty() || !param.isRequired()) {
                choices.add(field.value());
            }
            List<String> values = List.copyOf(choices);
            JComboBox<String> list = new JComboBox<>(values.stream()
                    .map(value -> Look.literal(param.name().equals("name") ? value : names.choice(value)))
                    .toArray(String[]::new));
            list.setSelectedIndex(Math.max(0, values.indexOf(field.value())));
            list.addActionListener(event -> changed.run());
            return new ParamControl(
                    list,
                    () -> values.get(list.getSelectedIndex()),
                    value -> list.setSelectedIndex(Math.max(0, values.indexOf(value))));
        }
        if (param.kind() == Param.Kind.NAME) {
            JComboBox<String> list = new JComboBox<>(param.choices().toArray(new String[0]));
            list.setEditable(true);
            ListCellRenderer<? super String> plain = list.getRenderer();
            list.setRenderer((cells, value, index, chosen, focused) -> plain.getListCellRendererComponent(
                    cells,
                    value == null || names.choice(value).equalsIgnoreCase(value)
                            ? value
                            : value + "  ·  " + names.choice(value),
                    index,
                    chosen,
                    focused));
            list.setSelectedItem(field.value());
            list.getEditor().selectAll();
            list.getEditor().addActionListener(event -> entered.run());
            list.addActionListener(event -> changed.run());
            return new ParamControl(list, () -> String.valueOf(list.getEditor().getItem()), list::setSelectedItem);
        }
        JTextField text =
                param.kind() == Param.Kind.SECRET ? new JPasswordField(field.value()) : new JTextField(field.value());
        text.selectAll();
        Look.onEdit(text, changed);
        Look.bind(
                text,
                "UP",
                () -> PromptHistory.step(field.history(), text.getText(), 1).ifPresent(text::setText));
        Look.bind(
                text,
                "DOWN",
                () -> PromptHistory.step(field.history(), text.getText(), -1).ifPresent(text::setText));
        Look.bind(text, "alt DOWN", () -> dropHistory(text, field.history()));
        if (param.kind() == Param.Kind.KEYS) {
            captureKeys(text);
        }
        if (param.kind() == Param.Kind.COLOR) {
            addChooser(text);
        }
        return new ParamControl(text, text::getText, text::setText);
    }

    private static void dropHistory(JTextField text, List<String> history) {
        JPopupMenu popup = new JPopupMenu();
        history.stream()
                .limit(20)
                .forEach(earlier -> popup.add(
                                Look.literal(Escapes.visible(earlier.substring(0, Math.min(80, earlier.length())))))
                        .addActionListener(event -> text.setText(earlier)));
        if (!history.isEmpty()) {
            popup.show(text, 0, text.getHeight());
        }
    }

    /** A key that a field has no use for is written into it. Any other is typed by its name. */
    private static void captureKeys(JTextField text) {
        text.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                KeyNames.of(event).filter(Key::isCommanding).ifPresent(key -> {
                    text.replaceSelection(key + " ");
                    event.consume();
                });
            }

            @Override
            public void keyTyped(KeyEvent event) {
                if (event.isAltDown() != event.isControlDown() || event.isMetaDown()) {
                    event.consume();
                }
            }
        });
    }

    private static void addChooser(JTextField text) {
        JButton swatch =
                Look.flat(new JButton(Look.WORDS.get("form.choose-color")), Look.WORDS.get("form.choose-color"));
        Runnable paint = () -> {
            Color color = NamedColors.parse(text.getText()).stream()
                    .mapToObj(Color::new)
                    .findFirst()
                    .orElse(text.getBackground());
            swatch.setIcon(new Icon() {
                @Override
                public void paintIcon(Component on, Graphics g, int x, int y) {
                    g.setColor(color);
                    g.fillRect(x, y, getIconWidth(), getIconHeight());
                }

                @Override
                public int getIconWidth() {
                    return UIScale.scale(40);
                }

                @Override
                public int getIconHeight() {
                    return UIScale.scale(14);
                }
            });
        };
        swatch.addActionListener(event -> Optional.ofNullable(JColorChooser.showDialog(
                        text,
                        swatch.getText(),
                        new Color(NamedColors.parse(text.getText()).orElse(0)),
                        false))
                .ifPresent(color -> text.setText(NamedColors.hex(color.getRGB() & 0xFFFFFF))));
        Look.onEdit(text, paint);
        paint.run();
        text.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, swatch);
    }
}
