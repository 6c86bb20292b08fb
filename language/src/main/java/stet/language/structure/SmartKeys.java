package stet.language.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.LineEdits;
import stet.core.edit.TextInput;
import stet.core.settings.EditSetting;
import stet.core.settings.Settings;
import stet.core.view.Folds;
import stet.core.view.Geometry;
import stet.language.definition.Language;
import stet.language.lexer.DocumentLexers;
import stet.language.lexer.LexerCache;
import stet.language.lexer.TokenLine;
import stet.text.bytes.Utf8;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** What typing does in a language: closing brackets and tags, and indenting. Each method returns false to leave the key as it is. */
public final class SmartKeys {
    private static final String OPENERS = "([{<\"'`";
    private static final String CLOSERS = ")]}>\"'`";
    private static final int NEAR = 64 << 10;
    private static final Set<String> NEVER_CLOSED = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    private final Session session;
    private final Language language;
    private final Settings settings;
    private final Geometry geometry;
    private final TextCursor cursor;
    private final List<Range> ranges;
    private final String closed;

    public SmartKeys(Session session, Language language) {
        this.session = session;
        this.language = language;
        settings = session.settings();
        geometry = session.geometry();
        cursor = geometry.cursor();
        ranges = session.view().selection().ranges();
        closed = settings.get(StructureSetting.AUTO_CLOSE) && !session.isOverwriting()
                ? settings.get(StructureSetting.AUTO_CLOSE_CHARACTERS)
                : "";
    }

    private boolean isClosed(int index) {
        return index >= 0 && closed.indexOf(OPENERS.charAt(index)) >= 0;
    }

    private LexerCache lexing() {
        return DocumentLexers.of(session).quick(session.document());
    }

    public boolean type(char typed) {
        int opener = OPENERS.indexOf(typed);
        int closer = CLOSERS.indexOf(typed);
        if (isClosed(closer)
                && ranges.stream()
                        .allMatch(range -> range.isEmpty()
                                && cursor.byteAt(range.head()) == typed
                                && cursor.byteAt(range.head() - 1) != '\\')) {
            // Typed over, so that a run of typing stays one undo step.
            Carets.edit(
                    session,
                    Carets.Landing.AFTER,
                    range -> new Change.Part(range.head(), range.head() + 1, Text.of("" + typed)));
            return true;
        }
        if (isClosed(opener)
                && ranges.stream().allMatch(range -> !range.isEmpty() || mayClose(range.head(), opener == closer))) {
            surround("" + typed, "" + CLOSERS.charAt(opener));
            return true;
        }
        return ranges.size() == 1
                && ranges.get(0).isEmpty()
                && (typed == '>'
                        ? closeTag(ranges.get(0).head())
                        : closer >= 0
                                && closer < 3
                                && (passCloser(ranges.get(0).head(), closer)
                                        || realign(ranges.get(0).head(), closer)));
    }

    private boolean mayClose(long caret, boolean quote) {
        int next = cursor.byteAt(caret);
        int before = cursor.codeBefore(caret);
        TokenLine line = lexing().around(caret);
        boolean inText = caret > line.start()
                && !line.isCodeAt(caret - 1)
                && (line.contextAt(caret - 1) == LanguageSupport.Context.COMMENTS
                        || !line.isCodeAt(caret)
                        || "\"'`".indexOf(before) < 0);
        return (next <= ' ' || ")]}>,;:".indexOf(next) >= 0)
                && !inText
                && !(quote && before > 0 && (Character.isLetterOrDigit(before) || before == '\\'));
    }

    private void surround(String open, String close) {
        List<Change.Part> parts = new ArrayList<>();
        List<Range> after = new ArrayList<>();
        long opening = Utf8.encode(open).length;
        for (Range range : ranges) {
            long shift = after.size() * (opening + Utf8.encode(close).length) + opening;
            parts.add(Carets.replacing(Range.caret(range.from()), Text.of(open)));
            parts.add(Carets.replacing(Range.caret(range.to()), Text.of(close)));
            after.add(new Range(range.anchor() + shift, range.head() + shift));
        }
        session.view()
                .edit(
                        new Change(parts),
                        Selection.of(after, session.view().selection().primaryIndex()));
    }

    /** The name of the tag that {@code text} ends by opening. */
    private Optional<String> tagOpenedBy(String text) {
        Matcher tag = java.util.regex.Pattern.compile("<(\\p{L}[-\\w:.]*+)(?:\\s[^<>]*+)?(?<!/)>$")
                .matcher(text);
        return language.kind() == Language.Kind.MARKUP
                        && tag.find()
                        && !(language.ignoresCase()
                                && NEVER_CLOSED.contains(tag.group(1).toLowerCase(Locale.ROOT)))
                ? Optional.of(tag.group(1))
                : Optional.empty();
    }

    private String before(long offset) {
        return geometry.text()
                .string(cursor.boundary(cursor.pastLastLineEnd(Math.max(0, offset - 500), offset)), offset);
    }

    private boolean closeTag(long caret) {
        String typed = before(caret) + ">";
        String ending = typed.substring(Math.max(0, typed.lastIndexOf("</")));
        long past = caret + Utf8.encode(ending).length;
        // An end tag that is typed out takes the place of the one that was put in for it.
        if (settings.get(StructureSetting.CLOSE_TAGS)
                && ending.startsWith("</")
                && past <= geometry.text().length()
                && geometry.text().string(caret, past).equals(ending)) {
            Carets.edit(session, Carets.Landing.AFTER, range -> new Change.Part(caret, past, Text.of(">")));
            return true;
        }
        Optional<String> tag = tagOpenedBy(before(caret) + ">")
                .filter(name -> settings.get(StructureSetting.CLOSE_TAGS)
                        && closed.indexOf('<') < 0
                        && lexing().around(caret).contextAt(caret - 1) != LanguageSupport.Context.COMMENTS);
        tag.ifPresent(name -> surround(">", "</" + name + ">"));
        return tag.isPresent();
    }

    /** On a blank line, a closing bracket is not typed again if the block's own already stands on the next. */
    private boolean passCloser(long caret, int kind) {
        long start = geometry.lineStart(caret);
        long next = geometry.pastLine(caret);
        long at = geometry.indentEnd(next);
        if (!isClosed(kind)
                || geometry.indentEnd(start) != geometry.lineEnd(caret)
                || next == start
                || cursor.byteAt(at) != CLOSERS.charAt(kind)) {
            return false;
        }
        boolean own = new BracketMatcher(lexing(), new Range(Math.max(0, caret - NEAR), at + 1), geometry.progress())
                .ofBracket(at, "" + OPENERS.charAt(kind) + CLOSERS.charAt(kind))
                .filter(match ->
                        Folds.indentOf(geometry, geometry.lineStart(match.mate().from()))
                                == Folds.indentOf(geometry, next))
                .isPresent();
        if (own) {
            session.view().edit(Change.of(start, next, Text.EMPTY), Selection.caret(at + 1 - (next - start)));
        }
        return own;
    }

    /** A closing bracket that starts its line goes under the start of its opener's. */
    private boolean realign(long caret, int kind) {
        long start = geometry.lineStart(caret);
        if (!settings.get(StructureSetting.SMART_INDENT) || caret == start || geometry.indentEnd(start) != caret) {
            return false;
        }
        Carets.edit(
                session, Carets.Landing.AFTER, range -> Carets.replacing(range, Text.of("" + CLOSERS.charAt(kind))));
        LexerCache lexing = lexing();
        new BracketMatcher(lexing, new Range(Math.max(0, caret - NEAR), caret + 1), geometry.progress())
                .ofBracket(caret, "" + OPENERS.charAt(kind) + CLOSERS.charAt(kind))
                .filter(match -> lexing.around(caret).isCodeAt(caret))
                .ifPresent(match -> {
                    long line = geometry.lineStart(match.mate().from());
                    session.view().edit(Change.of(start, caret, geometry.text().slice(line, geometry.indentEnd(line))));
                });
        return true;
    }

    public boolean backspace() {
        boolean paired = ranges.stream().allMatch(range -> {
            int index = OPENERS.indexOf(cursor.byteAt(range.head() - 1));
            return range.isEmpty() && isClosed(index) && cursor.byteAt(range.head()) == CLOSERS.charAt(index);
        });
        if (paired) {
            Carets.edit(
                    session,
                    Carets.Landing.AFTER,
                    range -> new Change.Part(range.head() - 1, range.head() + 1, Text.EMPTY));
        }
        return paired;
    }

    /** After an opener the new line is indented, and a closer that follows the caret gets a line of its own. */
    public boolean newLine() {
        if (settings.get(StructureSetting.SMART_INDENT)
                && settings.get(EditSetting.AUTO_INDENT)
                && !session.isOverwriting()
                && ranges.size() == 1
                && ranges.get(0).isEmpty()
                && endBlock(ranges.get(0).head())) {
            return true;
        }
        if (!settings.get(StructureSetting.SMART_INDENT)
                || !settings.get(EditSetting.AUTO_INDENT)
                || session.isOverwriting()
                || !ranges.stream().allMatch(range -> range.isEmpty() && opensBlock(range.head()))) {
            return false;
        }
        Text lineEnd = Text.of(session.document().format().lineEnd().string());
        List<Change.Part> parts = new ArrayList<>();
        List<Range> after = new ArrayList<>();
        long shift = 0;
        for (Range range : ranges) {
            long caret = range.head();
            Text outer = lineEnd.concat(TextInput.indentation(geometry, caret));
            Text inner = outer.concat(Text.of(step(caret)));
            boolean between = ")]}".indexOf(cursor.byteAt(caret)) >= 0
                    || (cursor.byteAt(caret) == '<' && cursor.byteAt(caret + 1) == '/');
            parts.add(Carets.replacing(range, between ? inner.concat(outer) : inner));
            after.add(Range.caret(caret + shift + inner.length()));
            shift += parts.get(parts.size() - 1).text().length();
        }
        session.view()
                .edit(
                        new Change(parts),
                        Selection.of(after, session.view().selection().primaryIndex()));
        return true;
    }

    private boolean opensBlock(long caret) {
        TokenLine line = lexing().around(caret);
        long end = caret;
        while (end > line.start()
                && (LineEdits.isBlank(cursor.byteAt(end - 1))
                        || line.contextAt(end - 1) == LanguageSupport.Context.COMMENTS)) {
            end--;
        }
        String code = language.ignoresCase() ? before(end).toLowerCase(Locale.ROOT) : before(end);
        return end > line.start()
                && line.isCodeAt(end - 1)
                && ("([{".indexOf(cursor.byteAt(end - 1)) >= 0
                        || tagOpenedBy(code).isPresent()
                        || language.words("indent-after").stream()
                                .anyMatch(word -> word.length() == 1
                                        ? code.endsWith(word)
                                        : (" " + code.replaceAll("[\\t;)]", " ")).endsWith(" " + word)));
    }

    /** One level of indentation: as the nearest indented line above has it, or else as the settings say. */
    private String step(long caret) {
        long line = geometry.lineStart(caret);
        for (int i = 0; i < 200 && line > 0 && !language.name().equals("makefile"); i++) {
            long above = geometry.lineAway(line, -1);
            int deeper = Folds.indentOf(geometry, line) - Folds.indentOf(geometry, above);
            if (deeper > 1 && deeper <= 8 && Folds.indentOf(geometry, above) >= 0) {
                return cursor.byteAt(line) == '\t' ? "\t" : " ".repeat(deeper);
            }
            line = above;
        }
        boolean spaces = settings.get(EditSetting.INSERT_SPACES)
                || cursor.byteAt(geometry.lineStart(caret)) == ' '
                || language.name().matches("yaml|python");
        return spaces && !language.name().equals("makefile")
                ? " ".repeat(settings.number(EditSetting.TAB_WIDTH))
                : "\t";
    }

    /** A word that closes a pair goes under the start of its opener's line, and after one that leaves a block the next line goes out a level. */
    private boolean endBlock(long caret) {
        long start = geometry.lineStart(caret);
        long indentEnd = geometry.indentEnd(start);
        String code = before(caret).strip();
        if (indentEnd == start
                || caret != geometry.lineEnd(caret)
                || code.isEmpty()
                || !lexing().around(caret).isCodeAt(indentEnd)) {
            return false;
        }
        Text lineEnd = Text.of(session.document().format().lineEnd().string());
        if (language.words("outdent-after").contains(code.split("[ (]", -1)[0]) && !opensBlock(caret)) {
            Carets.edit(
                    session,
                    Carets.Landing.AFTER,
                    range -> Carets.replacing(
                            range,
                            lineEnd.concat(geometry.text()
                                    .slice(
                                            start,
                                            Math.max(
                                                    start,
                                                    indentEnd - step(caret).length())))));
            return true;
        }
        Optional<Text> indent = new BracketMatcher(
                        lexing(), new Range(Math.max(0, caret - NEAR), caret), geometry.progress())
                .ofWords(indentEnd, language.words("pairs"))
                .filter(match -> match.mate().from() < start)
                .map(match -> geometry.text()
                        .slice(
                                geometry.lineStart(match.mate().from()),
                                geometry.indentEnd(match.mate().from())));
        indent.ifPresent(text -> session.view()
                .edit(
                        new Change(List.of(
                                new Change.Part(start, indentEnd, text),
                                new Change.Part(caret, caret, lineEnd.concat(text)))),
                        Selection.caret(caret - (indentEnd - start) + 2 * text.length() + lineEnd.length())));
        return indent.isPresent();
    }
}
