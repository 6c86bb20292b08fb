package stet.window.area;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputMethodEvent;
import java.awt.event.InputMethodListener;
import java.awt.font.TextHitInfo;
import java.awt.im.InputMethodRequests;
import java.text.AttributedCharacterIterator;
import java.text.AttributedCharacterIterator.Attribute;
import java.text.AttributedString;
import java.text.CharacterIterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.text.column.Columns;

/** Input methods. Text being composed is only drawn; it enters the document when it is committed. */
final class Composition implements InputMethodListener, InputMethodRequests {
    private final TextArea area;
    private final Consumer<String> commit;
    private String composed = "";

    Composition(TextArea area, Consumer<String> commit) {
        this.area = area;
        this.commit = commit;
    }

    String composed() {
        return composed;
    }

    @Override
    public void inputMethodTextChanged(InputMethodEvent event) {
        StringBuilder all = new StringBuilder();
        AttributedCharacterIterator text = event.getText();
        if (text != null) {
            for (char c = text.first(); c != CharacterIterator.DONE; c = text.next()) {
                all.append(c);
            }
        }
        if (event.getCommittedCharacterCount() > 0) {
            commit.accept(all.substring(0, event.getCommittedCharacterCount()));
        }
        composed = all.substring(event.getCommittedCharacterCount());
        area.repaint();
        event.consume();
    }

    @Override
    public void caretPositionChanged(InputMethodEvent event) {
        event.consume();
    }

    /** Tells the input method where to put its window of candidates. */
    @Override
    public Rectangle getTextLocation(@Nullable TextHitInfo offset) {
        int index = offset == null ? 0 : Math.max(0, Math.min(composed.length(), offset.getInsertionIndex()));
        Rectangle caret = area.caretBounds();
        Point origin = area.isShowing() ? area.getLocationOnScreen() : new Point();
        int along = Math.round(
                Columns.widthOf(composed.substring(0, index)) * area.cell().width());
        return new Rectangle(origin.x + caret.x + along, origin.y + caret.y, 0, caret.height);
    }

    @Override
    public @Nullable TextHitInfo getLocationOffset(int x, int y) {
        return null;
    }

    // The document's offsets do not fit an int, so input methods are shown no text around the caret.

    @Override
    public int getInsertPositionOffset() {
        return 0;
    }

    @Override
    public AttributedCharacterIterator getCommittedText(int from, int to, Attribute @Nullable [] attributes) {
        return new AttributedString("").getIterator();
    }

    @Override
    public int getCommittedTextLength() {
        return 0;
    }

    @Override
    public @Nullable AttributedCharacterIterator cancelLatestCommittedText(Attribute @Nullable [] attributes) {
        return null;
    }

    @Override
    public AttributedCharacterIterator getSelectedText(Attribute @Nullable [] attributes) {
        return new AttributedString("").getIterator();
    }
}
