package stet.window.area;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.im.InputMethodRequests;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.accessibility.AccessibleText;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import stet.core.loop.EditorLoop;
import stet.core.loop.PaneInput;
import stet.core.render.PaneFrame;
import stet.core.render.PopupBox;
import stet.core.settings.DisplaySetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.window.look.AwtColors;
import stet.window.look.CellFont;
import stet.window.look.Fonts;

/** Shows one pane's frame. It holds no text of its own, and repaints only the rows that changed. */
public final class TextArea extends JComponent {

    private final PaneInput input;
    private final Composition composition;
    private final javax.swing.Timer blinker = new javax.swing.Timer(0, event -> blink());
    private Settings settings;
    private RowPainter painter;
    private PaneFrame frame = PaneFrame.BLANK;
    private boolean overwriting;
    private boolean inPanel;
    private boolean caretLit = true;
    private boolean held;
    private Dimension cells = new Dimension();
    private @Nullable Runnable afterFirstText;

    TextArea(EditorLoop loop, PaneInput input, Settings settings) {
        this.input = input;
        this.settings = settings;
        this.painter = painterFor(settings);
        this.composition = new Composition(this, loop.keys()::type);
        setOpaque(true);
        setFocusable(true);
        setFocusTraversalKeysEnabled(false);
        setCursor(Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR));
        enableInputMethods(true);
        addInputMethodListener(composition);
        addPropertyChangeListener("graphicsConfiguration", event -> restyle());
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                wakeCaret();
                repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
                blinker.stop();
                repaint();
            }
        });
    }

    private RowPainter painterFor(Settings wanted) {
        // A bare component is measured without the smoothing that the rest of the window has.
        Object smoothing = UIManager.get(RenderingHints.KEY_TEXT_ANTIALIASING);
        boolean chosen = smoothing != null && !smoothing.equals(RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
        putClientProperty(
                RenderingHints.KEY_TEXT_ANTIALIASING, chosen ? smoothing : RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return new RowPainter(
                new CellFont(Fonts.of(wanted), this),
                AwtColors.of(wanted),
                wanted.get(DisplaySetting.HIGHLIGHT_LINE),
                UIScale.scale(wanted.number(InterfaceSetting.LEFT_PADDING)));
    }

    private void restyle() {
        painter = painterFor(settings);
        reportSize();
        repaint();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        reportSize();
    }

    private void reportSize() {
        Dimension now = new Dimension(
                (int) ((getWidth() - painter.padding()) / cell().width() - 0.5f), getHeight() / cell().height());
        if (!now.equals(cells) && getHeight() > 0) {
            cells = now;
            input.resize(now.height, now.width);
        }
    }

    void show(PaneFrame next, Settings nextSettings, boolean nextOverwriting, boolean nextInPanel) {
        PaneFrame old = frame;
        boolean restyled = nextSettings != settings
                || nextOverwriting != overwriting
                || nextInPanel != inPanel
                || next.margin() != frame.margin();
        inPanel = nextInPanel;
        frame = next;
        settings = nextSettings;
        overwriting = nextOverwriting;
        if (accessibleContext instanceof Spoken spoken) {
            spoken.announce(old);
        }
        if (restyled) {
            restyle();
            wakeCaret();
            return;
        }
        int rows = Math.max(old.rows().size(), next.rows().size());
        int first = rows;
        int last = -1;
        for (int row = 0; row < rows; row++) {
            boolean inBoth = row < old.rows().size() && row < next.rows().size();
            if (!inBoth
                    || old.gutter() != next.gutter()
                    || !old.rows().get(row).equals(next.rows().get(row))) {
                first = Math.min(first, row);
                last = row;
            }
        }
        for (PopupBox balloon : Objects.equals(old.balloon(), next.balloon())
                ? List.<PopupBox>of()
                : Stream.of(old.balloon(), next.balloon())
                        .filter(Objects::nonNull)
                        .toList()) {
            first = Math.min(first, balloon.row());
            last = Math.max(last, balloon.row() + balloon.labels().size() - 1);
        }
        if (last >= 0 && isShowing()) {
            wakeCaret();
            paintImmediately(0, first * cell().height(), getWidth(), (last - first + 1) * cell().height());
            getToolkit().sync();
        }
    }

    private void wakeCaret() {
        if (!caretLit) {
            blink();
        }
        int millis = settings.number(InterfaceSetting.CARET_BLINK);
        blinker.stop();
        if (isFocusOwner() && millis > 0) {
            blinker.setInitialDelay(millis);
            blinker.setDelay(millis);
            blinker.start();
        }
    }

    /** Hides the pointer until it moves, if the settings ask. */
    public void typing() {
        if (settings.get(InterfaceSetting.HIDE_POINTER) && getCursor().getType() != Cursor.CUSTOM_CURSOR) {
            setCursor(getToolkit()
                    .createCustomCursor(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), new Point(), ""));
        }
    }

    /** Keeps the caret lit, as it must be while it shows where dragged text would land. */
    void setHeld(boolean on) {
        held = on;
        wakeCaret();
    }

    private void blink() {
        caretLit = !caretLit || held;
        for (int row = 0; row < frame.rows().size(); row++) {
            if (!frame.rows().get(row).carets().isEmpty()) {
                repaint(0, row * cell().height(), getWidth(), cell().height());
            }
        }
    }

    /** Runs an action once, after text has been painted. */
    public void afterFirstText(Runnable action) {
        afterFirstText = action;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics;
        Rectangle clip = g.getClipBounds();
        int height = cell().height();
        g.setColor(painter.colors().background());
        g.fillRect(clip.x, clip.y, clip.width, clip.height);
        cell().prepare(g);
        for (int row = clip.y / height; row < frame.rows().size() && row * height < clip.y + clip.height; row++) {
            painter.paint(g, frame.rows().get(row), frame.gutter(), row * height, getWidth());
            if (caretLit && isFocusOwner() && !inPanel) {
                painter.paintCarets(
                        g,
                        frame.rows().get(row),
                        frame.gutter(),
                        row * height,
                        settings.get(overwriting ? InterfaceSetting.OVERWRITE_CARET : InterfaceSetting.CARET));
            }
        }
        if (frame.margin() >= 0) {
            painter.paintMargin(g, frame, clip);
        }
        PopupBox balloon = frame.balloon();
        if (balloon != null) {
            painter.paintBalloon(g, balloon, frame.gutter());
        }
        if (!composition.composed().isEmpty()) {
            painter.paintComposed(g, composition.composed(), caretBounds());
        }
        if (afterFirstText != null && !frame.rows().isEmpty()) {
            SwingUtilities.invokeLater(afterFirstText);
            afterFirstText = null;
        }
    }

    CellFont cell() {
        return painter.font();
    }

    Settings settings() {
        return settings;
    }

    public PaneFrame frame() {
        return frame;
    }

    /** Where a cell of the text is. */
    public Rectangle boundsOf(int row, int column) {
        int x = Math.round(painter.textLeft(frame.gutter()) + column * cell().width());
        return new Rectangle(x, row * cell().height(), Math.round(cell().width()), cell().height());
    }

    /** The cell of the primary caret, or the first if the caret is out of sight. */
    public Rectangle caretBounds() {
        PaneFrame.Cell caret = frame.caret().orElse(new PaneFrame.Cell(0, 0));
        return boundsOf(caret.row(), caret.column());
    }

    int rowAt(int y) {
        return Math.floorDiv(y, cell().height());
    }

    double columnAt(int x) {
        return (x - painter.textLeft(frame.gutter())) / cell().width();
    }

    @Override
    public InputMethodRequests getInputMethodRequests() {
        return composition;
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new Spoken();
        }
        return accessibleContext;
    }

    /** What a screen reader is told. */
    private final class Spoken extends AccessibleJComponent {
        private boolean read;

        @Override
        public AccessibleRole getAccessibleRole() {
            return AccessibleRole.TEXT;
        }

        @Override
        public AccessibleStateSet getAccessibleStateSet() {
            AccessibleStateSet states = super.getAccessibleStateSet();
            states.addAll(new AccessibleState[] {AccessibleState.MULTI_LINE, AccessibleState.EDITABLE});
            return states;
        }

        @Override
        public AccessibleText getAccessibleText() {
            read = true;
            return new TextInSight(TextArea.this, frame);
        }

        /** Costs nothing until someone has asked for the text. */
        void announce(PaneFrame old) {
            if (read) {
                TextInSight before = new TextInSight(TextArea.this, old);
                TextInSight now = new TextInSight(TextArea.this, frame);
                if (!before.text().equals(now.text())) {
                    firePropertyChange(ACCESSIBLE_TEXT_PROPERTY, null, now.getCaretPosition());
                }
                firePropertyChange(ACCESSIBLE_CARET_PROPERTY, before.getCaretPosition(), now.getCaretPosition());
                firePropertyChange(ACCESSIBLE_SELECTION_PROPERTY, before.getSelectedText(), now.getSelectedText());
            }
        }
    }
}
