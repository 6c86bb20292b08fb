package stet.text.column;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.text.Samples;
import stet.text.bytes.Utf8;
import stet.text.rope.Change;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

class ColumnsTest {
    @ParameterizedTest
    @CsvSource({
        "abc,3",
        "日本,4",
        "e\u0301,1",
        "😀,2",
        "👩\u200D👩\u200D👧,2",
        "🇫🇷🇩🇪,4",
        "❤\uFE0F,2",
        "\u1112\u1161\u11AB,2",
        "a\u202Eb,10"
    })
    void widths(String string, int width) {
        assertThat(Columns.widthOf(string)).isEqualTo(width);
    }

    @Test
    void controlsAndInvalidBytesAreAsWideAsTheirEscapes() {
        String awkward = "\0\u001B\u007F\u0085\uDC93\uFEFF";
        assertThat(Escapes.visible(awkward)).isEqualTo("^@^[^?<U+0085>\\x93<U+FEFF>");
        assertThat(Columns.widthOf(awkward)).isEqualTo(Escapes.visible(awkward).length());
    }

    @Test
    void graphemesAgreeWithIcuInBothDirections() {
        List<String> pieces = List.of(
                "a", "\r", "\n", "\u0301", "\u200D", "👩", "🏽", "🇫", "\uFE0F", "\u1112", "\u1161", "\u11AB", "한",
                "\u0600", "\u0E33", "日", "©", "\0");
        Random random = new Random(1);
        BreakIterator icu = BreakIterator.getCharacterInstance(Locale.ROOT);
        for (int round = 0; round < 5000; round++) {
            String string = Samples.string(random, pieces, 10);
            Graphemes graphemes = new Graphemes(new TextCursor(Samples.tiny(string)));
            icu.setText(string);
            long at = 0;
            for (int end = icu.next(); end != BreakIterator.DONE; end = icu.next()) {
                long expected = Utf8.encode(string.substring(0, end)).length;
                assertThat(graphemes.next(at)).as(string).isEqualTo(expected);
                assertThat(graphemes.previous(expected)).as(string).isEqualTo(at);
                at = expected;
            }
        }
    }

    @Test
    void checkpointsGiveTheSameColumnsAsMeasuringAfreshThroughEdits() {
        List<String> pieces = List.of("a", "plain words here", "\t", "日", "\u0301", "\uDC93", "\uDCC3", "😀", "b\n");
        Progress progress = new Progress();
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            Text text = Text.of(Samples.string(random, pieces, 60));
            Checkpoints checkpoints = new Checkpoints(3);
            for (int step = 0; step < 30; step++) {
                TextCursor cursor = new TextCursor(text);
                Columns columns = new Columns(cursor, TabStops.every(4), checkpoints, progress);
                Graphemes graphemes = new Graphemes(cursor);
                long start = text.lineStart(random.nextLong(text.length() + 1), ReadBudget.unlimited(progress));
                long column = 0;
                long at = start;
                while (at < text.length() && cursor.lineEndLength(at) == 0) {
                    assertThat(columns.columnOf(start, at)).isEqualTo(column);
                    long next = graphemes.next(at);
                    int width = graphemes.width(column, TabStops.every(4));
                    assertThat(columns.placeAt(start, column + width - 1)).isEqualTo(new Place(at, column));
                    column += width;
                    at = next;
                }
                assertThat(columns.placeAt(start, column + 9)).isEqualTo(new Place(at, column));
                long from = random.nextLong(text.length() + 1);
                Change change = Change.of(
                        from,
                        Math.min(text.length(), from + random.nextInt(5)),
                        Text.of(Samples.string(random, pieces, 2)));
                text = text.apply(change);
                checkpoints.edited(change.offsets());
            }
        }
    }
}
