package stet.language.highlight;

import java.util.List;
import java.util.Optional;
import stet.core.settings.NamedColors;
import stet.core.view.Popup;
import stet.language.lexer.DecodedRange;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Shows the colour that a value in the text stands for. */
public final class ColorTips {
    private ColorTips() {}

    /** A bare name counts only as a value, after an equals sign or a colon. */
    public static Optional<Popup> at(Text text, long offset) {
        TextCursor cursor = new TextCursor(text);
        DecodedRange near = new DecodedRange(
                text, cursor.boundary(Math.max(0, offset - 40)), cursor.boundary(Math.min(text.length(), offset + 40)));
        return java.util.regex.Pattern.compile(
                        "#\\p{XDigit}{3,6}\\b|rgb\\([\\d, ]+\\)|(?<=[=:][ \"']{0,2})[a-zA-Z]+\\b")
                .matcher(near.string())
                .results()
                .filter(found -> near.range(found).from() <= offset
                        && offset < near.range(found).to())
                .findFirst()
                .flatMap(found -> NamedColors.parse(found.group()).stream()
                        .mapToObj(rgb -> Popup.tip(
                                near.range(found).from(),
                                List.of(NamedColors.hex(rgb) + "  rgb(" + (rgb >> 16) + ", " + ((rgb >> 8) & 0xFF)
                                        + ", " + (rgb & 0xFF) + ")"),
                                rgb))
                        .findFirst());
    }
}
