package stet.macro.boxer.language;

import static stet.macro.play.MacroMessages.MESSAGES;

import stet.macro.play.SourceFailure;
import stet.macro.play.SourcePlace;
import stet.text.message.Failure;

/** A word, constant or sign of the source. {@code value} is a constant's value, and otherwise the text. */
record Token(Kind kind, String text, Object value, String file, int line, int column) {
    enum Kind {
        WORD,
        CONSTANT,
        SIGN,
        END
    }

    boolean is(String word) {
        return kind != Kind.CONSTANT && text.equals(word);
    }

    String place() {
        return new SourcePlace(file, line, column).label();
    }

    Failure failure(String key, Object... values) {
        return new SourceFailure(new SourcePlace(file, line, column), MESSAGES.failure(key, values));
    }
}
