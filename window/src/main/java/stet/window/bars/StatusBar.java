package stet.window.bars;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.jspecify.annotations.Nullable;
import stet.core.loop.Activity;
import stet.core.loop.EditorLoop;
import stet.core.screen.Screen;
import stet.core.screen.StatusField;
import stet.core.settings.DisplaySetting;
import stet.window.look.Look;

/** The bottom line: what was last said or what is under way, and fields about the document, most of them buttons. */
public final class StatusBar extends JPanel {
    private final EditorLoop loop;
    private final JLabel message = new JLabel();
    private final JPanel fields = new JPanel();
    private final List<Field> buttons = new ArrayList<>();
    private @Nullable JProgressBar progress;
    private String said = "";
    private String hint = "";
    private String busy = "";
    private boolean wanted = true;
    private boolean capitals;

    private final class Field extends JButton {
        private StatusField field;

        Field(StatusField first) {
            field = first;
            Look.flat(this, "");
            setMargin(new Insets(2, 8, 2, 8));
            addActionListener(event -> {
                if (!field.line().isEmpty()) {
                    loop.run(
                            (event.getModifiers() & ActionEvent.SHIFT_MASK) == 0
                                    ? field.line()
                                    : field.line().replace("next-", "previous-"));
                }
            });
        }

        void show(StatusField next) {
            field = next;
            setText(next.text());
            setContentAreaFilled(!next.line().isEmpty());
            getAccessibleContext().setAccessibleName(next.text());
        }

        @Override
        public String getToolTipText(MouseEvent event) {
            return field.help().get();
        }
    }

    public StatusBar(EditorLoop loop) {
        super(new BorderLayout(UIScale.scale(8), 0));
        this.loop = loop;
        setBorder(Look.ruled(true, Look.padding(1, 10, 1, 4)));
        fields.setLayout(new BoxLayout(fields, BoxLayout.X_AXIS));
        add(message, BorderLayout.CENTER);
        add(fields, BorderLayout.EAST);
    }

    /** Keeps a changing field from laying out the whole window on every key. */
    @Override
    public boolean isValidateRoot() {
        return getHeight() > 0;
    }

    public void show(Screen screen) {
        List<StatusField> status = screen.status();
        for (int i = 0; i < Math.max(status.size(), buttons.size()); i++) {
            if (i == buttons.size()) {
                buttons.add(new Field(status.get(i)));
                fields.add(buttons.get(i));
            }
            buttons.get(i).setVisible(i < status.size());
            if (i < status.size()) {
                buttons.get(i).show(status.get(i));
            }
        }
        Screen.Notice notice = screen.notice();
        said = notice == null || notice.error() ? "" : notice.text();
        wanted = screen.settings().get(DisplaySetting.STATUS_BAR);
        update();
    }

    /** Shows whether Caps Lock is on. */
    public void showLocks() {
        try {
            boolean on = getToolkit().getLockingKeyState(KeyEvent.VK_CAPS_LOCK);
            if (on != capitals) {
                capitals = on;
                update();
            }
        } catch (UnsupportedOperationException e) {
            capitals = false;
        }
    }

    public void hint(String text) {
        hint = text;
        update();
    }

    public void showActivity(Optional<Activity> activity) {
        if (activity.isPresent() && progress == null) {
            progress = new JProgressBar(0, 1000);
            add(progress, BorderLayout.WEST);
        }
        if (progress != null) {
            double fraction = activity.map(Activity::fraction).orElse(0.0);
            progress.setVisible(activity.isPresent());
            progress.setIndeterminate(activity.isPresent() && fraction <= 0);
            progress.setValue((int) (1000 * fraction));
        }
        busy = activity.map(Activity::label).orElse("");
        update();
    }

    private void update() {
        message.setText(Look.literal(
                !busy.isEmpty()
                        ? busy
                        : !hint.isEmpty() ? hint : said.isEmpty() && capitals ? Look.WORDS.get("caps-lock") : said));
        if (isVisible() != (wanted || !busy.isEmpty())) {
            setVisible(!isVisible());
            getParent().revalidate();
        }
    }
}
