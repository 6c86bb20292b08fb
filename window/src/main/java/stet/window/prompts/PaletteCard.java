package stet.window.prompts;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import stet.core.Strings;
import stet.core.loop.EditorLoop;
import stet.core.param.Completion;
import stet.core.prompt.Palette;
import stet.window.look.Look;

/** The command palette: a field, and the commands that fit it. */
final class PaletteCard extends Card {
    private static final int ROWS = 12;

    private final Palette palette;
    private final EditorLoop loop;
    private final JTextField typed = new JTextField();
    private final JList<Palette.Entry> list = new JList<>();
    private final JTextArea help = paragraph("");

    PaletteCard(Palette palette, EditorLoop loop) {
        super(() -> loop.answer(palette, null));
        this.palette = palette;
        this.loop = loop;
        typed.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, palette.title());
        typed.getAccessibleContext().setAccessibleName(palette.title());
        Look.onEdit(typed, this::filter);
        Look.bind(typed, "ENTER", this::choose);
        Look.bind(typed, "DOWN", () -> step(1));
        Look.bind(typed, "UP", () -> step(-1));
        Look.bind(typed, "PAGE_DOWN", () -> step(ROWS));
        Look.bind(typed, "PAGE_UP", () -> step(-ROWS));
        typed.setFocusTraversalKeysEnabled(false);
        Look.bind(typed, "TAB", this::complete);

        list.setFocusable(false);
        list.setVisibleRowCount(ROWS);
        list.setFixedCellHeight(UIScale.scale(26));
        list.setFixedCellWidth(UIScale.scale(100));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer(new Renderer());
        list.addListSelectionListener(event -> showHelp());
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                choose();
            }
        });
        JScrollPane scroller = new JScrollPane(list);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        help.setRows(2);
        help.setForeground(Look.faint());
        add(typed, BorderLayout.NORTH);
        add(scroller, BorderLayout.CENTER);
        add(help, BorderLayout.SOUTH);
        filter();
    }

    private Optional<Palette.Entry> selected() {
        return Optional.ofNullable(list.getSelectedValue());
    }

    private void filter() {
        list.setListData(palette.matching(typed.getText()).toArray(new Palette.Entry[0]));
        select(0);
        showHelp();
    }

    private void complete() {
        Completion completion = palette.complete(typed.getText(), Math.max(0, list.getSelectedIndex()));
        typed.setText(completion.text());
        if (!completion.candidates().isEmpty()) {
            help.setText(
                    String.join("  ", completion.candidates().stream().limit(12).toList()));
        }
    }

    private void showHelp() {
        help.setText(selected()
                .map(entry -> entry.help() + "\n" + entry.usage())
                .orElse(Strings.MESSAGES.get("palette.none")));
    }

    private void step(int by) {
        select(Math.max(0, Math.min(list.getModel().getSize() - 1, list.getSelectedIndex() + by)));
    }

    private void select(int index) {
        list.setSelectedIndex(index);
        list.ensureIndexIsVisible(index);
    }

    private void choose() {
        selected().ifPresent(entry -> loop.answer(palette, entry.line()));
    }

    @Override
    JComponent firstFocus() {
        return typed;
    }

    private static final class Renderer extends JPanel implements ListCellRenderer<Palette.Entry> {
        private final JLabel label = new JLabel();
        private final JLabel keys = new JLabel();

        Renderer() {
            super(new BorderLayout());
            setBorder(Look.padding(0, 8, 0, 8));
            add(label, BorderLayout.CENTER);
            add(keys, BorderLayout.EAST);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends Palette.Entry> list,
                Palette.Entry entry,
                int index,
                boolean selected,
                boolean focused) {
            Color onSelection = UIManager.getColor("List.selectionForeground");
            label.setText(Look.literal(entry.label()));
            keys.setText(Look.literal(entry.keys()));
            setBackground(selected ? UIManager.getColor("List.selectionBackground") : list.getBackground());
            label.setForeground(selected ? onSelection : list.getForeground());
            keys.setForeground(selected ? onSelection : Look.faint());
            return this;
        }
    }
}
