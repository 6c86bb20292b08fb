package stet.commands.table;

import stet.text.bytes.Utf8;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The lines of a text, its runs of characters that are not blank, and its characters other than line ends. */
final class WordCount {
    private long lines;
    private long words;
    private long characters;
    private boolean inWord;

    private WordCount() {}

    static WordCount of(Text text, Progress progress) {
        WordCount all = new WordCount();
        Pieces.of(text, new Range(0, text.length()), null, progress)
                .<WordCount>run(progress, own -> WordCount::of, all::add, line -> {
                    CharacterBlocks.each(line.content(), line.progress(), all::count);
                    all.endLine();
                });
        return all;
    }

    private static WordCount of(Piece piece) {
        WordCount own = new WordCount();
        while (piece.advance()) {
            own.count(piece.bytes(), piece.start(), piece.end() - piece.start());
            own.endLine();
        }
        return own;
    }

    /** Takes the next stretch of a line. */
    private void count(byte[] bytes, int from, int length) {
        int at = from;
        while (at < from + length) {
            int code = Utf8.codeAt(bytes, at, from + length);
            boolean blank = code <= ' ' || (code > 0x7F && Character.isWhitespace(code));
            words += !blank && !inWord ? 1 : 0;
            characters++;
            inWord = !blank;
            at += Utf8.lengthOf(code);
        }
    }

    private void endLine() {
        lines++;
        inWord = false;
    }

    private void add(WordCount more) {
        lines += more.lines;
        words += more.words;
        characters += more.characters;
    }

    long lines() {
        return lines;
    }

    long words() {
        return words;
    }

    long characters() {
        return characters;
    }
}
