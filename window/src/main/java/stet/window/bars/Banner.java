package stet.window.bars;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.kordamp.ikonli.codicons.Codicons;
import stet.core.loop.EditorLoop;
import stet.core.screen.Screen;
import stet.core.settings.DisplaySetting;
import stet.window.look.AwtColors;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** A strip above the text for errors, and for everything said while the status bar is hidden. */
public final class Banner extends JPanel {
    private final JTextArea message = new JTextArea();

    public Banner(EditorLoop loop) {
        super(new BorderLayout());
        JButton close = Look.flat(new JButton(new Glyph(Codicons.CLOSE)), Look.WORDS.get("dismiss"));
        close.addActionListener(event -> loop.dismissNotice());
        message.setEditable(false);
        message.setFocusable(false);
        message.setOpaque(false);
        message.setLineWrap(true);
        message.setWrapStyleWord(true);
        message.setBorder(Look.padding(3, 0, 3, 8));
        setBorder(Look.ruled(false, Look.padding(4, 12, 4, 6)));
        add(message, BorderLayout.CENTER);
        add(close, BorderLayout.EAST);
    }

    /** What the banner has to say on this screen. */
    public static Optional<Screen.Notice> noticeOf(Screen screen) {
        return Optional.ofNullable(screen.notice())
                .filter(notice -> notice.error() || !screen.settings().get(DisplaySetting.STATUS_BAR));
    }

    public void show(Screen screen) {
        Optional<Screen.Notice> notice = noticeOf(screen);
        setVisible(notice.isPresent());
        if (notice.isPresent() && !notice.get().text().equals(message.getText())) {
            // A wrapping text area knows its height only once it has a width.
            message.setSize(getParent().getWidth() - UIScale.scale(60), Short.MAX_VALUE);
            message.setText(notice.get().text());
        }
        setBackground(
                notice.filter(Screen.Notice::error).isPresent()
                        ? AwtColors.of(screen.settings()).errorBackground()
                        : null);
    }
}
