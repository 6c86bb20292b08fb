package stet.macro.boxer.language;

import static stet.macro.play.MacroMessages.MESSAGES;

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
        return MESSAGES.get("file-line-column", file, line, column);
    }

    Failure failure(String key, Object... values) {
        return MESSAGES.failure(key, values).at(place());
    }
}
