package stet.commands.rectangle;

import static stet.commands.rectangle.RectangleFeature.MESSAGES;

import java.util.Collections;
import java.util.List;
import stet.text.column.Columns;
import stet.text.column.Escapes;

/** The characters of one style of line, by the arms that they have: 1 up, 2 down, 4 left and 8 right. */
record LineStyle(List<String> characters) {
    static final int UP = 1;
    static final int DOWN = 2;
    static final int LEFT = 4;
    static final int RIGHT = 8;

    static final List<String> STYLES =
            List.of("single", "double", "double-across", "double-down", "heavy", "rounded", "dashed", "block", "ascii");
    private static final List<String> TABLES = List.of(
            " │││─┘┐┤─└┌├─┴┬┼",
            " ║║║═╝╗╣═╚╔╠═╩╦╬",
            " │││═╛╕╡═╘╒╞═╧╤╪",
            " ║║║─╜╖╢─╙╓╟─╨╥╫",
            " ┃┃┃━┛┓┫━┗┏┣━┻┳╋",
            " │││─╯╮┤─╰╭├─┴┬┼",
            " ╎╎╎╌┘┐┤╌└┌├╌┴┬┼",
            " ███████████████",
            " |||-+++-+++-+++");

    /** Takes the name of a style, or one character to draw with. */
    static LineStyle parse(String style) {
        if (STYLES.contains(style)) {
            return new LineStyle(TABLES.get(STYLES.indexOf(style))
                    .chars()
                    .mapToObj(Character::toString)
                    .toList());
        }
        if (Columns.widthOf(style) != 1
                || Escapes.needsEscape(style.codePointAt(0))
                || !Escapes.visible(style).equals(style)) {
            throw MESSAGES.failure("draw.bad-style", style, String.join(", ", STYLES));
        }
        return new LineStyle(Collections.nCopies(16, style));
    }

    /** The arms that a character has in any style. */
    static int armsOf(int code) {
        for (String table : TABLES) {
            if (code > ' ' && table.lastIndexOf(code) >= 0) {
                return table.lastIndexOf(code);
            }
        }
        return 0;
    }

    static int opposite(int arm) {
        return arm == UP || arm == LEFT ? arm << 1 : arm >> 1;
    }

    String with(int arms) {
        return characters.get(arms);
    }
}
